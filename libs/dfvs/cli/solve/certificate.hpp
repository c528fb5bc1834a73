// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// --certificate: writing the file, and reporting its check.

#ifndef DFVS_CLI_SOLVE_CERTIFICATE_HPP
#define DFVS_CLI_SOLVE_CERTIFICATE_HPP

#include "base/errors.hpp"
#include "solve/solve.hpp"

#include <fstream>

namespace dfvs_cli
{

// It is tried before the search, so that a wrong path costs no time. A regular
// file takes its name only when it is whole.
class certificate_file
{
public:
    certificate_file(const problem& p, const settings& s);
    certificate_file(const certificate_file&) = delete;
    certificate_file& operator=(const certificate_file&) = delete;
    ~certificate_file();

    // Proves what there is time for, and notes that in `result`. Returns what
    // went wrong, if anything did.
    std::optional<failure> write(answer& result);

private:
    void open();
    void discard();
    void prove(answer& result);
    [[noreturn]] void fail() const;

    const problem& m_problem;
    const settings& m_settings;
    std::string m_path;
    std::string m_unfinished_path; // empty for a pipe or a device
    std::ofstream m_out;
};

// Returns what the certificate shows of `set`, or throws if it is not valid.
std::string verify_certificate(
    const problem& p, const std::string& path, const element_list& set);

} // namespace dfvs_cli

#endif // DFVS_CLI_SOLVE_CERTIFICATE_HPP
