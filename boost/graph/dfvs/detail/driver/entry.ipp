// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The definitions behind entry.hpp.

#ifndef BOOST_GRAPH_DFVS_DETAIL_DRIVER_ENTRY_IPP
#define BOOST_GRAPH_DFVS_DETAIL_DRIVER_ENTRY_IPP

#include <boost/graph/dfvs/detail/driver/entry.hpp>

#endif // BOOST_GRAPH_DFVS_DETAIL_DRIVER_ENTRY_IPP
