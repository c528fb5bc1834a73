#!/bin/sh
# The headers compile, each alone and without warnings, with both compilers,
# three standards and two releases of Boost. DFVS_ALL_COMBINATIONS=1 compiles
# every public header alone in every combination, and not just in one.

work=build/portability
mkdir -p $work
newer=$work/boost/usr/include
if [ ! -d $newer ] && (cd $work && apt-get download -qq libboost1.81-dev 2>download.log); then
    dpkg-deb -x $work/libboost1.81-dev_*.deb $work/boost
fi
if [ ! -d $newer ]; then
    echo "Boost 1.81 is not available; only the installed release is checked."
    newer=/usr/include
fi

common="-I. -isystem /usr/include/coin -Wall -Wextra -Wpedantic -Werror -fsyntax-only"
alone() {
    for header in boost/graph/*.hpp boost/graph/dfvs/*.hpp $2; do
        case $header in
        */src.hpp) echo "$1 $common -DBOOST_GRAPH_DFVS_SEPARATE_COMPILATION -include $header -x c++ /dev/null" ;;
        *) echo "$1 $common -include $header -x c++ /dev/null" ;;
        esac
    done
}

{
    alone "g++ -std=c++14" "$(find boost/graph/dfvs/detail -name '*.hpp')"
    for compiler in g++ clang++; do
        for standard in 14 17 20; do
            for boost in "" "-isystem $newer"; do
                compile="$compiler -std=c++$standard $boost"
                echo "$compile $common -DWITH_CLP libs/dfvs/test/usage/consumer/main.cpp"
                [ -z "${DFVS_ALL_COMBINATIONS:-}" ] || alone "$compile" ""
            done
        done
    done
} | xargs -L 1 -P "$JOBS" env 2>$work/log || { cat $work/log; exit 1; }

# The two compilers choose the same sets, not merely sets of the same cost.
if [ -x build/dfvs ] && [ -x build/address/dfvs ]; then
    awk 'BEGIN { for (i = 0; i < 330; i++) print i % 60, (i * i * 7 + int(i / 60) * 11 + 1) % 61 }' >$work/graph.txt
    for flags in "--algorithm heuristic" "--algorithm heuristic --arcs"; do
        for build in build build/address; do
            # shellcheck disable=SC2086 # a list of flags
            $build/dfvs --quiet $flags $work/graph.txt >"$work/$(basename $build).set"
        done
        cmp $work/build.set $work/address.set
    done
fi
