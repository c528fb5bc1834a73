#!/bin/sh
# Installs what is missing (on Debian and its relatives), builds, and then
# solves a graph or runs the checks.
set -eu

root=$(cd "$(dirname "$0")" && pwd)
all_checks="format unit sanitize portability packages python tidy"

required="g++ make cmake libboost-dev libboost-program-options-dev"
optional="zlib1g-dev libexpat1-dev libgraphviz-dev
    nlohmann-json3-dev libutf8proc-dev"
for_unit="libboost-test-dev"
for_other_checks="libboost-tools-dev clang libclang-rt-dev libc++-dev
    libc++abi-dev g++-mingw-w64-x86-64-posix g++-mingw-w64-x86-64-win32
    libx11-dev clang-format clang-tidy pkg-config shellcheck git dpkg-dev file
    python3-dev python3-pybind11 python3-setuptools python3-wheel python3-pip
    python3-build python3-pytest python3-mypy python3-flake8 black
    python3-networkx python3-numpy"

usage() {
    cat >&2 <<END
usage: $0 run FILE [OPTION]...   build the dfvs command and run it
       $0 test                   build and run the tests
       $0 test all|CHECK...      run every check, or some of:
                                 $all_checks
END
    exit 2
}

have() { command -v "$1" >/dev/null; }

as_root() {
    if [ "$(id -u)" -eq 0 ]; then "$@"; else have sudo && sudo "$@"; fi
}

compiles_with() {
    echo "#include <$1>" | "${CXX:-c++}" -x c++ -E - >/dev/null 2>&1
}

# Without apt, this can only say what is absent.
name_missing() {
    missing=
    for package in "$@"; do
        case $package in
        g++) have "${CXX:-c++}" ;;
        make | cmake | clang | clang-format | clang-tidy | shellcheck | git)
            have "$package" ;;
        libboost-dev) compiles_with boost/graph/graph_traits.hpp ;;
        libboost-program-options-dev) compiles_with boost/program_options.hpp ;;
        libboost-test-dev) compiles_with boost/test/unit_test.hpp ;;
        libboost-tools-dev) have b2 ;;
        *) true ;;
        esac || missing="$missing $package"
    done
    [ -n "$missing" ] || return 0
    echo "$0: install your system's equivalent of:$missing" >&2
    exit 1
}

install_missing() {
    if ! have apt-get || ! have dpkg-query; then
        name_missing "$@"
        return
    fi
    absent=
    for package in "$@"; do
        dpkg-query -W -f '${Status}' "$package" 2>/dev/null |
            grep -q 'ok installed' || absent="$absent $package"
    done
    [ -n "$absent" ] || return 0
    echo "Installing:$absent"
    # shellcheck disable=SC2086 # a list of names
    if ! as_root apt-get update -qq ||
        ! as_root env DEBIAN_FRONTEND=noninteractive \
            apt-get install -y -qq --no-install-recommends $absent; then
        echo "$0: could not install:$absent"
        name_missing "$@"
    fi
}

[ $# -gt 0 ] || usage
action=$1
shift
jobs=$(getconf _NPROCESSORS_ONLN)

# shellcheck disable=SC2086 # lists of names
case $action in
run)
    [ $# -gt 0 ] || usage
    # Standard input and output belong to the graph and the answer.
    {
        install_missing $required $optional
        cmake -S "$root" -B "$root/build" -DBUILD_TESTING=OFF >/dev/null
        cmake --build "$root/build" --target dfvs -j "$jobs"
    } </dev/null >&2
    exec "$root/build/dfvs" "$@"
    ;;
test)
    [ $# -gt 0 ] || set -- unit
    [ "$*" != all ] || set -- $all_checks
    for check in "$@"; do
        [ -f "$root/libs/dfvs/test/checks/$check.sh" ] || usage
    done
    [ "$*" != unit ] || for_other_checks=
    install_missing $required $optional $for_unit $for_other_checks
    cd "$root"
    for check in "$@"; do
        echo "== $check"
        started=$(date +%s)
        JOBS=$jobs sh -eu "libs/dfvs/test/checks/$check.sh"
        echo "== $check passed in $(($(date +%s) - started)) s"
    done
    ;;
*) usage ;;
esac
