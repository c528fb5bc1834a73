// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

#include "base/process.hpp"

#include "base/errors.hpp"
#include "base/names.hpp"

#include <atomic>
#include <cerrno>
#include <chrono>
#include <csignal>
#include <cstring>

#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

namespace dfvs_cli
{
namespace
{

std::chrono::steady_clock::time_point start_time;
std::atomic<int> signal_count{0};

void count_signal(int) { ++signal_count; }

bool write_all(int descriptor, std::string_view text)
{
    while (!text.empty())
    {
        const ssize_t written = ::write(descriptor, text.data(), text.size());
        if (written >= 0)
            text.remove_prefix(static_cast<std::size_t>(written));
        else if (errno == EAGAIN)
        {
            pollfd wanted{descriptor, POLLOUT, 0};
            ::poll(&wanted, 1, -1);
        }
        else if (errno != EINTR)
            return false;
    }
    return true;
}

[[noreturn]] void fail_to_write()
{
    throw failure(
        std::string("cannot write the answer: ") + std::strerror(errno));
}

} // namespace

void start_process()
{
    start_time = std::chrono::steady_clock::now();
    // A file that is opened later must not take the place of one that is
    // closed. Using these fails as that would have.
    for (int standard : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO})
        if (::fcntl(standard, F_GETFD) == -1)
            ::open("/dev/null", standard == STDIN_FILENO ? O_WRONLY : O_RDONLY);
    for (int signal : {SIGINT, SIGTERM, SIGHUP})
    {
        // As nohup and a shell's background job ask.
        struct sigaction action = {};
        ::sigaction(signal, nullptr, &action);
        if (action.sa_handler != SIG_IGN)
            action.sa_handler = count_signal;
        ::sigaction(signal, &action, nullptr);
    }
    // A file size limit then shows as a failed write.
    std::signal(SIGXFSZ, SIG_IGN);
}

double seconds_since_start()
{
    return std::chrono::duration<double>(
        std::chrono::steady_clock::now() - start_time)
        .count();
}

int stop_signals_received() { return signal_count; }

bool messages_go_to_terminal() { return ::isatty(STDERR_FILENO) != 0; }

void write_message(std::string_view text) { write_all(STDERR_FILENO, text); }

void tell(const std::string& text)
{
    write_message("dfvs: " + printable(text) + "\n");
}

output& output::operator<<(std::string_view text)
{
    constexpr std::size_t block_size = 1U << 16U;
    m_buffer += text;
    if (m_buffer.size() >= block_size)
        flush();
    return *this;
}

void output::flush()
{
    if (!write_all(STDOUT_FILENO, m_buffer))
        fail_to_write();
    m_buffer.clear();
}

void output::close()
{
    flush();
    // A network file system may report a full disk only now.
    if (::close(STDOUT_FILENO) != 0 && errno != EINTR)
        fail_to_write();
}

} // namespace dfvs_cli
