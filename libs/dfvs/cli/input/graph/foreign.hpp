// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// Formats that people bring and the command does not read. Each is refused with
// the way to convert it.

#ifndef BOOST_GRAPH_DFVS_CLI_INPUT_GRAPH_FOREIGN_HPP
#define BOOST_GRAPH_DFVS_CLI_INPUT_GRAPH_FOREIGN_HPP

#include "input/text/text_file.hpp"

namespace dfvs_cli
{

// Before and after the file is decoded.
void refuse_foreign_bytes(const text_file& file);
void refuse_foreign_text(const text_file& file);

} // namespace dfvs_cli

#endif // BOOST_GRAPH_DFVS_CLI_INPUT_GRAPH_FOREIGN_HPP
