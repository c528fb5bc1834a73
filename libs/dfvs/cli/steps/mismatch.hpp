// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// A rule or a pattern that may not pick what its writer meant.

#ifndef BOOST_GRAPH_DFVS_CLI_STEPS_MISMATCH_HPP
#define BOOST_GRAPH_DFVS_CLI_STEPS_MISMATCH_HPP

#include <string>

namespace dfvs_cli
{

struct mismatch
{
    std::string finding;

    // It protects nothing, or misses something by a slip. To drop nothing is no
    // error, since one command line often serves graphs with and without tests.
    bool is_error = false;
};

} // namespace dfvs_cli

#endif // BOOST_GRAPH_DFVS_CLI_STEPS_MISMATCH_HPP
