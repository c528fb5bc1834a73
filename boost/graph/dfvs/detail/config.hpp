// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// What depends on how the headers are compiled.

#ifndef BOOST_GRAPH_DFVS_DETAIL_CONFIG_HPP
#define BOOST_GRAPH_DFVS_DETAIL_CONFIG_HPP

#include <boost/graph/dfvs/version.hpp>

#include <boost/config.hpp>

#ifdef BOOST_GRAPH_DFVS_SEPARATE_COMPILATION
#define BOOST_GRAPH_DFVS_DECL
#else
#define BOOST_GRAPH_DFVS_DECL inline
#endif

#endif // BOOST_GRAPH_DFVS_DETAIL_CONFIG_HPP
