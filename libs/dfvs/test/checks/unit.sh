#!/bin/sh
# Everything that CMake builds, with the default compiler and every library.

cmake -S . -B build -DBUILD_TESTING=ON -DDFVS_WERROR=ON
cmake --build build -j "$JOBS"
cd build && ctest -j "$JOBS" --output-on-failure
