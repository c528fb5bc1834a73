// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Runs one measurement in a process of its own, for its CPU time and memory.

#ifndef BOOST_GRAPH_DFVS_BENCH_PROCESS_HPP
#define BOOST_GRAPH_DFVS_BENCH_PROCESS_HPP

#include <cerrno>
#include <csignal>
#include <cstdio>
#include <iostream>
#include <memory>
#include <string>
#include <system_error>

#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace bench
{

[[noreturn]] inline void fail(const char* call)
{
    throw std::system_error(errno, std::generic_category(), call);
}

// A nameless file that child processes can read and write.
class scratch_file
{
public:
    scratch_file()
        : m_file(std::tmpfile(), [](std::FILE* file) { std::fclose(file); })
    {
        if (!m_file)
            fail("tmpfile");
    }

    // Positioned at the start.
    int descriptor() const
    {
        lseek(fileno(m_file.get()), 0, SEEK_SET);
        return fileno(m_file.get());
    }

    std::string contents() const
    {
        std::string text;
        char block[1 << 16];
        const int from = descriptor();
        for (ssize_t size; (size = read(from, block, sizeof block)) > 0;)
            text.append(block, size);
        return text;
    }

private:
    std::unique_ptr<std::FILE, void (*)(std::FILE*)> m_file;
};

struct process_report
{
    enum
    {
        succeeded,
        failed,
        timed_out
    } outcome;
    double cpu_seconds;
    double peak_bytes;
};

// Calls body() in a child whose standard output is `output`, for at most
// `limit` seconds by the clock.
template <class Body>
process_report run_in_child(
    const scratch_file& output, unsigned limit, Body body)
{
#ifdef __GLIBC__
    // Memory that this process has freed would count towards the child's peak.
    malloc_trim(0);
#endif
    std::cout.flush();
    const pid_t child = fork();
    if (child < 0)
        fail("fork");
    if (child == 0)
    {
        setpgid(0, 0);
        dup2(output.descriptor(), STDOUT_FILENO);
        alarm(limit);
        try
        {
            body();
            _exit(std::cout.flush() ? 0 : 1);
        }
        catch (const std::exception& error)
        {
            std::cerr << error.what() << '\n';
            _exit(1);
        }
    }

    // The child stays unreaped, and its group id taken, until what it started
    // has been ended too.
    siginfo_t ended;
    waitid(P_PID, child, &ended, WEXITED | WNOWAIT);
    kill(-child, SIGKILL);
    int status = 0;
    rusage usage{};
    if (wait4(child, &status, 0, &usage) < 0)
        fail("wait4");

    const auto seconds = [](timeval t)
    {
        return static_cast<double>(t.tv_sec)
            + 1e-6 * static_cast<double>(t.tv_usec);
    };
    const bool late = WIFSIGNALED(status) && WTERMSIG(status) == SIGALRM;
    return {late          ? process_report::timed_out
            : status == 0 ? process_report::succeeded
                          : process_report::failed,
        seconds(usage.ru_utime) + seconds(usage.ru_stime),
        1024.0 * static_cast<double>(usage.ru_maxrss)};
}

// Replaces this process by a shell command, whose $0 is `argument`.
[[noreturn]] inline void become(
    const std::string& command, const std::string& argument = "sh")
{
    execl("/bin/sh", "sh", "-c", command.c_str(), argument.c_str(), nullptr);
    fail("execl");
}

} // namespace bench

#endif // BOOST_GRAPH_DFVS_BENCH_PROCESS_HPP
