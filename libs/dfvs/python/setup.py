# Copyright 2026 The dfvs authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE_1_0.txt or copy at
# https://www.boost.org/LICENSE_1_0.txt)

"""Builds the extension. It needs a C++17 compiler and the headers of Boost."""

import os
import re
import shutil
from pathlib import Path

from pybind11.setup_helpers import ParallelCompile, Pybind11Extension
from setuptools import setup
from setuptools.command.sdist import sdist

# An sdist has the headers beside this file, and a checkout at its root.
ROOT = Path("." if Path("boost").is_dir() else "../../..")


def version() -> str:
    header = (ROOT / "boost/graph/dfvs/version.hpp").read_text()
    (number,) = map(int, re.findall(r"DFVS_VERSION (\d+)", header))
    return f"{number // 100000}.{number // 100 % 1000}.{number % 100}"


class SdistWithHeaders(sdist):  # type: ignore[misc]
    def make_release_tree(self, base_dir: str, files: list[str]) -> None:
        super().make_release_tree(base_dir, files)
        shutil.copytree(ROOT / "boost", Path(base_dir, "boost"))
        shutil.copy(ROOT / "LICENSE_1_0.txt", base_dir)


core = Pybind11Extension(
    "dfvs._core",
    ["src/engines.cpp", "src/module.cpp"],
    include_dirs=[str(ROOT)],
    # So that a build in a checkout is not taken for current when they change.
    depends=[str(p) for p in [*Path("src").iterdir(), *ROOT.glob("boost/**/*.?pp")]],
    define_macros=[
        ("BOOST_ALLOW_DEPRECATED_HEADERS", None),
        ("BOOST_GRAPH_DFVS_SEPARATE_COMPILATION", None),
        ("NDEBUG", None),
    ],
    # Fused multiply-add would make a work_limit give other sets on other machines.
    extra_compile_args=(
        [] if os.name == "nt" else ["-O2", "-fno-fast-math", "-ffp-contract=off"]
    ),
    cxx_std=17,
)

with ParallelCompile("JOBS"):
    setup(version=version(), ext_modules=[core], cmdclass={"sdist": SdistWithHeaders})
