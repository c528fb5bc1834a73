// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Reading a file or a pipe, and gzip.

#include "base/process.hpp"
#include "input/text/text_file.hpp"

#include <array>
#include <cerrno>
#include <cstring>
#include <memory>

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#ifdef DFVS_HAS_ZLIB
#include <zlib.h>
#endif

namespace dfvs_cli
{
namespace
{

using chunk = std::array<char, 1U << 16U>;

// Checks the limits as the text grows, since a pipe may never end.
struct text_builder
{
    void check_size(std::uintmax_t bytes) const
    {
        if (bytes > max_file_bytes)
            file.fail(0, "the text is larger than the limit of 2 GiB");
    }

    void append(std::string_view bytes)
    {
        check_size(file.text.size() + bytes.size());
        if (bytes.find('\n') != bytes.npos || bytes.find('\r') != bytes.npos)
            line_bytes = 0;
        else if ((line_bytes += bytes.size()) > max_line_bytes)
            file.fail(0, "a line is longer than the limit of 256 MiB");
        file.text += bytes;
    }

    text_file& file;
    std::size_t line_bytes = 0;
};

// The signal may have ended the writer too, so what has come may be a part.
void wait_for_pipe(int descriptor, const text_file& file)
{
    pollfd wanted{descriptor, POLLIN, 0};
    int ready = 0;
    while (ready <= 0)
    {
        ready = ::poll(&wanted, 1, 100);
        if (stop_signals_received() > 0)
            throw failure("stopped while reading " + file.name, exit_no_answer);
    }
}

void read_all(int descriptor, text_file& file)
{
    text_builder builder{file};
    struct stat status = {};
    const bool regular
        = ::fstat(descriptor, &status) == 0 && S_ISREG(status.st_mode);
    if (regular)
    {
        builder.check_size(static_cast<std::uintmax_t>(status.st_size));
        file.text.reserve(static_cast<std::size_t>(status.st_size));
    }
    chunk bytes;
    for (;;)
    {
        if (!regular)
            wait_for_pipe(descriptor, file);
        const ssize_t count = ::read(descriptor, bytes.data(), bytes.size());
        if (count == 0)
            return;
        if (count > 0)
            builder.append({bytes.data(), static_cast<std::size_t>(count)});
        else if (errno != EINTR && errno != EAGAIN)
            file.fail(0, std::strerror(errno));
    }
}

#ifdef DFVS_HAS_ZLIB
void gunzip(text_file& file)
{
    std::string packed;
    packed.swap(file.text);
    z_stream stream = {};
    constexpr int gzip_wrapper = 16;
    if (inflateInit2(&stream, MAX_WBITS + gzip_wrapper) != Z_OK)
        throw std::bad_alloc();
    const std::unique_ptr<z_stream, int (*)(z_stream*)> guard(
        &stream, inflateEnd);
    stream.next_in = reinterpret_cast<Bytef*>(packed.data());
    stream.avail_in = static_cast<uInt>(packed.size());

    text_builder builder{file};
    chunk bytes;
    for (;;)
    {
        stream.next_out = reinterpret_cast<Bytef*>(bytes.data());
        stream.avail_out = static_cast<uInt>(bytes.size());
        const int status = inflate(&stream, Z_NO_FLUSH);
        if (status == Z_MEM_ERROR)
            throw std::bad_alloc();
        if (status != Z_OK && status != Z_STREAM_END)
            file.fail(0, "the gzip data is damaged or cut short");
        builder.append({bytes.data(), bytes.size() - stream.avail_out});
        if (status != Z_STREAM_END)
            continue;
        // Another member may follow, or padding.
        if (packed.find_first_not_of('\0', packed.size() - stream.avail_in)
            == packed.npos)
            return;
        inflateReset(&stream);
    }
}
#else
void gunzip(text_file& file)
{
    file.fail(0, not_built("reading gzip", "zlib"));
}
#endif

text_file load_file(const std::string& path)
{
    text_file file(path == "-" ? "standard input" : path, "");
    if (path == "-")
        read_all(STDIN_FILENO, file);
    else
    {
        const int descriptor = ::open(path.c_str(), O_RDONLY);
        if (descriptor < 0 && errno == EINTR)
            throw failure("stopped while opening " + path, exit_no_answer);
        if (descriptor < 0)
            file.fail(0, std::strerror(errno));
        const std::unique_ptr<const int, void (*)(const int*)> guard(
            &descriptor, [](const int* open) { ::close(*open); });
        read_all(descriptor, file);
    }
    if (starts_with(file.text, "\x1F\x8B"))
        gunzip(file);
    return file;
}

} // namespace

std::size_t text_file::line_of(std::string_view wanted) const
{
    const auto is_in_word = [&](std::size_t at)
    { return at < text.size() && (is_letter(text[at]) || is_digit(text[at])); };
    for (std::size_t at = text.find(wanted); at != text.npos;
         at = text.find(wanted, at + std::max<std::size_t>(wanted.size(), 1)))
        if (!is_in_word(at - 1) && !is_in_word(at + wanted.size()))
            return line_at(text, at);
    return 0;
}

std::string extension_of(const text_file& file)
{
    std::string name = lower_case(file.name.substr(file.name.rfind('/') + 1));
    name.resize(name.size() - (ends_with(name, ".gz") ? 3 : 0));
    return contains(name, ".") ? name.substr(name.rfind('.')) : name;
}

void with_file(const std::string& path, bool quiet,
    const std::function<void(text_file&)>& read)
{
    text_file file = load_file(path);
    read(file);
    if (!quiet)
        std::for_each(file.said.remarks.begin(), file.said.remarks.end(), tell);
    for (const std::string& warning : file.said.warnings)
        tell("warning: " + warning);
}

} // namespace dfvs_cli
