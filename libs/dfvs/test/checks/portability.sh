#!/bin/sh
# The headers compile without warnings: each alone; with two compilers, three
# standards, two standard libraries and two releases of Boost; for Windows; after
# the macros of common platforms; and without RTTI, threads or exceptions.
# Nothing is skipped if it is missing.
#
# DFVS_OTHER_BOOST names the include folder of the second release of Boost. By
# default it is Debian's 1.81.

work=build/portability
mkdir -p $work
other=${DFVS_OTHER_BOOST:-$work/boost/usr/include}
if [ -z "${DFVS_OTHER_BOOST:-}" ] && [ ! -d "$other" ]; then
    (cd $work && apt-get download -qq libboost1.81-dev 2>download.log) &&
        dpkg-deb -x $work/libboost1.81-dev_*.deb $work/boost
fi
if [ ! -f "$other/boost/version.hpp" ]; then
    echo "There is no second release of Boost in $other; set DFVS_OTHER_BOOST." >&2
    exit 1
fi

warnings="-I. -DBOOST_ALLOW_DEPRECATED_HEADERS -Wall -Wextra -Wpedantic -Werror"
warnings="$warnings -Wconversion -Wsign-conversion -Wshadow"
syntax="$warnings -fsyntax-only"
consumer=libs/dfvs/test/usage/consumer/main.cpp
macros=libs/dfvs/test/usage/platform_macros.cpp
separate=-DBOOST_GRAPH_DFVS_SEPARATE_COMPILATION

# A header that is missing here would not be tested after the macros.
for header in boost/graph/*.hpp; do
    grep -q "<$header>" $macros || { echo "$macros lacks $header" >&2; exit 1; }
done
grep -rhE '^#include <' boost | sort -u | while read -r directive header; do
    path=$(echo "$header" | tr -d '<>')
    [ -f "$path" ] || echo "$directive $header"
done >$work/dependencies.hpp
# For speed, an inner header is alone only among the project's own.
clang++ -std=c++14 -fpch-instantiate-templates $separate \
    -DBOOST_ALLOW_DEPRECATED_HEADERS -x c++-header $work/dependencies.hpp -o $work/dependencies.pch
macros="-DDEPENDENCIES=<$work/dependencies.hpp> $macros"

cmake -S . -B build >/dev/null
cmake --build build --target dfvs_compiled >/dev/null
{
    # Unoptimised C++14 also shows that no constant needs a definition.
    echo "g++ -std=c++14 $warnings -fno-rtti -DBOOST_DISABLE_THREADS -DWITH_THREADS=0" \
        "$macros -o $work/with-libstdc++"
    echo "clang++ -std=c++14 -stdlib=libc++ $warnings -fno-rtti -DWITH_THREADS=1" \
        "$macros -pthread -o $work/with-libc++"
    # The library of the win32 model has no std::thread.
    echo "x86_64-w64-mingw32-g++-win32 -std=c++14 -isystem $other $syntax -DWITH_THREADS=0 $macros"
    echo "x86_64-w64-mingw32-g++-posix -std=c++17 -isystem $other $syntax -DWITH_THREADS=1" \
        "-include boost/graph/dfvs/detail/base/parallel.hpp $separate $macros"
    for compiler in g++ clang++; do
        echo "$compiler -std=c++17 $syntax $consumer"
        echo "$compiler -std=c++20 -isystem $other $syntax $consumer"
        echo "$compiler -std=c++14 -O2 -fno-exceptions -fno-rtti -ffast-math $warnings $separate" \
            "libs/dfvs/test/usage/no_exceptions.cpp build/libdfvs.a -pthread -o $work/bare-$compiler"
    done
    echo "g++ -std=c++14 $warnings -MD -c libs/dfvs/test/usage/consumer/light.cpp -o $work/light.o"
    # As a header, it instantiates no template that it does not need at once.
    alone="clang++ -std=c++14 $warnings $separate -o /dev/null -x c++-header"
    find boost -name '*.hpp' | while read -r header; do
        case $header in
        */detail/*) echo "$alone -include-pch $work/dependencies.pch $header" ;;
        *) echo "$alone $header" ;;
        esac
    done
} >$work/commands
xargs -L 1 -P "$JOBS" env <$work/commands 2>$work/log || { cat $work/log; exit 1; }

# The two compilers choose the same sets, not merely sets of the same cost.
$work/with-libstdc++ >$work/libstdc++.sets
$work/with-libc++ >$work/libc++.sets
test -s $work/libc++.sets
cmp $work/libstdc++.sets $work/libc++.sets

for program in "$work"/bare-*; do
    "$program" 2 | grep -qx solved
    "$program" nan | grep -q 'not a number'
    "$program" inf | grep -q 'infinite'
    "$program" technique | grep -q 'not a technique'
    "$program" hint | grep -q 'hint is not'
done

# The light headers bring in no engine, thread or clock.
if grep -E 'dfvs/detail/driver|/(chrono|thread|mutex)( |$)' $work/light.d; then exit 1; fi
