#!/bin/sh
# clang-tidy on every source file, and through them on every header.

cmake -S . -B build/tidy -DCMAKE_CXX_COMPILER=clang++ -DDFVS_BUILD_FUZZERS=ON >/dev/null
find libs -name '*.cpp' -print0 |
    xargs -0 -n 1 -P "$JOBS" clang-tidy -p build/tidy --quiet 2>build/tidy/log
