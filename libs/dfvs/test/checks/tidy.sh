#!/bin/sh
# clang-tidy on every source file, and through them on every header.

cmake -S . -B build/tidy -DCMAKE_CXX_COMPILER=clang++ -DDFVS_BUILD_FUZZERS=ON \
    -DCMAKE_DISABLE_PRECOMPILE_HEADERS=ON >/dev/null

# Files that CMake compiles together are checked together.
find build/tidy -name 'unity_*.cxx' >build/tidy/files
xargs sed -n 's|^#include ".*/\(libs/dfvs/.*\)"|\1|p' <build/tidy/files >build/tidy/joined

find libs -name '*.cpp' | grep -Fvxf build/tidy/joined >>build/tidy/files

xargs -n 1 -P "$JOBS" clang-tidy -p build/tidy --quiet \
    --checks=-bugprone-suspicious-include <build/tidy/files 2>build/tidy/log
