#!/bin/sh
# clang-tidy on every source file, and through them on every header.

cmake -S . -B build/tidy -DCMAKE_CXX_COMPILER=clang++ -DDFVS_BUILD_FUZZERS=ON \
    -DCMAKE_DISABLE_PRECOMPILE_HEADERS=ON >/dev/null

# Files that CMake compiles together are checked together.
find build/tidy -name 'unity_*.cxx' >build/tidy/files
xargs sed -n 's|^#include ".*/\(libs/dfvs/.*\)"|\1|p' <build/tidy/files >build/tidy/joined

find libs -name '*.cpp' ! -path 'libs/dfvs/python/*' |
    grep -Fvxf build/tidy/joined >>build/tidy/files

# CMake does not build the Python package, so its flags are given here.
python_headers=$("${PYTHON:-/usr/bin/python3}" -m pybind11 --includes)
# shellcheck disable=SC2086 # a list of flags
clang-tidy --quiet libs/dfvs/python/src/module.cpp libs/dfvs/python/bench/native.cpp -- \
    -std=c++17 -Wall -Wextra -Werror -I. $python_headers -DBOOST_ALLOW_DEPRECATED_HEADERS \
    -DBOOST_GRAPH_DFVS_SEPARATE_COMPILATION 2>build/tidy/log

xargs -n 1 -P "$JOBS" clang-tidy -p build/tidy --quiet \
    --checks=-bugprone-suspicious-include <build/tidy/files 2>build/tidy/log
