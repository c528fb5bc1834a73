// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The release of these headers, in the form of BOOST_VERSION:
// 100000 * major + 100 * minor + patch.

#ifndef BOOST_GRAPH_DFVS_VERSION_HPP
#define BOOST_GRAPH_DFVS_VERSION_HPP

#define BOOST_GRAPH_DFVS_VERSION 200000

#endif // BOOST_GRAPH_DFVS_VERSION_HPP
