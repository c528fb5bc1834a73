// Copyright 2026 The dfvs authors.
// Distributed under the Boost Software License, Version 1.0.
// (See accompanying file LICENSE_1_0.txt or copy at
// https://www.boost.org/LICENSE_1_0.txt)

// The engines, apart from the bindings so that both compile side by side.

#include <boost/graph/dfvs/src.hpp>
