#!/bin/sh
# The tests under clang's sanitizers.

# configure_sanitized FOLDER SANITIZERS
configure_sanitized() {
    cmake -S . -B "$1" -DCMAKE_CXX_COMPILER=clang++ -DCMAKE_BUILD_TYPE=Sanitize \
        -DCMAKE_CXX_FLAGS="-fsanitize=$2 -fno-sanitize-recover=all" \
        -DDFVS_DEBUG_ENGINES=ON -DDFVS_WERROR=ON
}

configure_sanitized build/address address,undefined
# Graphviz's parser does not free what it has read of a bad file.
echo leak:libcgraph >build/address/leaks
export LSAN_OPTIONS="suppressions=$PWD/build/address/leaks:print_suppressions=0"
# The examples and benchmarks reach no code that these do not.
cmake --build build/address -j "$JOBS" --target dfvs_tests
(cd build/address && ctest -j "$JOBS" --output-on-failure -R '^(engines|interface|parameterized|cli)_') || exit

# None of the optional libraries is needed.
find libs/dfvs/cli/input -name '*.cpp' -exec printf '#include "%s"\n' {} + |
    clang++ -std=c++17 -I. -Ilibs/dfvs/cli -Wall -Wextra -Werror -fsyntax-only -x c++ -

configure_sanitized build/thread thread
cmake --build build/thread -j "$JOBS" --target engines_agreement engines_anytime interface_stopping
cd build/thread && ctest --output-on-failure -R 'engines_agreement|engines_anytime|interface_stopping'
