# Copyright 2026 The dfvs authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE_1_0.txt or copy at
# https://www.boost.org/LICENSE_1_0.txt)

"""Measures what the package adds to the library, in processor time.

    overhead.py small
    overhead.py large PROGRAM    PROGRAM is native.cpp, compiled
    overhead.py igraph FOLDER    FOLDER holds gzipped PACE files
"""

import gzip
import multiprocessing
import statistics
import subprocess
import sys
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

import igraph
import networkx
import numpy

import dfvs

IGRAPH_LIMIT = 15


def timed(call: Callable[[], Any], times: int = 1) -> tuple[float, Any]:
    start = time.process_time()
    for _ in range(times):
        result = call()
    return (time.process_time() - start) / times, result


def small() -> None:
    """Milliseconds for 100 random graphs of 25 vertices and 50 arcs."""
    graphs = [networkx.gnm_random_graph(25, 50, s, directed=True) for s in range(100)]
    forms = {
        "pairs": [list(g.edges) for g in graphs],
        "array": [numpy.array(g.edges) for g in graphs],
        "NetworkX": graphs,
    }
    for goal in "minimum", "greedy":
        for elements in "vertex", "arc":
            find = getattr(dfvs, f"{goal}_feedback_{elements}_set")
            for form, given in forms.items():
                ms = [1000 * timed(partial(find, g), 20)[0] for g in given]
                print(
                    f"{find.__name__} {form}: median {statistics.median(ms):.3f},"
                    f" mean {statistics.mean(ms):.3f}, longest {max(ms):.3f}"
                )


def large(program: str) -> None:
    """Medians of nine runs each, in turn, on 250,000 vertices and 10^6 arcs."""
    generator = numpy.random.default_rng(1)
    uniform = generator.integers(250_000, size=(1_000_000, 2))
    # Arcs are short, and one in a hundred points backwards.
    tails = uniform[:, 0]
    steps = generator.integers(1, 20, len(tails))
    steps[generator.random(len(tails)) < 0.01] *= -1
    layered = numpy.column_stack([tails, (tails + steps).clip(0)])
    for name, arcs, goal in ("uniform", uniform, "greedy"), (
        "layered",
        layered,
        "minimum",
    ):
        text = "\n".join(f"{tail} {head}" for tail, head in arcs.tolist())
        for elements in "vertex", "arc":
            find = getattr(dfvs, f"{goal}_feedback_{elements}_set")
            ours, native = [], []
            for _ in range(9):
                seconds, found = timed(partial(find, arcs))
                ours.append(seconds)
                printed = subprocess.check_output(
                    [program, goal, elements], input=text, text=True
                ).split()
                native.append(float(printed[0]))
            ratio = statistics.median(a / b for a, b in zip(ours, native))
            print(
                f"{find.__name__} {name}:"
                f" {statistics.median(ours):.3f} s for {found.cost},"
                f" C++ {statistics.median(native):.3f} s for {printed[1]},"
                f" ratio {ratio:.2f}",
                flush=True,
            )


def with_igraph(arcs: list[tuple[int, int]]) -> tuple[float, Any]:
    graph = igraph.Graph(arcs, directed=True)
    return timed(partial(graph.feedback_arc_set, method="ip"))


def beside_igraph(folder: str) -> None:
    """Seconds to prove a minimum arc set."""
    for path in sorted(Path(folder).glob("*.gr.gz")):
        lines = gzip.decompress(path.read_bytes()).decode().splitlines()
        rows = [line.split() for line in lines if not line.startswith("%")][1:]
        arcs = [(v, int(head) - 1) for v, row in enumerate(rows) for head in row]
        ours, cut = timed(partial(dfvs.minimum_feedback_arc_set, arcs))
        # igraph has no time limit, so it runs in a process that can be ended.
        with multiprocessing.Pool(1) as pool:
            try:
                theirs, other = pool.apply_async(with_igraph, [arcs]).get(IGRAPH_LIMIT)
                assert len(other) == cut.cost
                shown = f"{theirs:.4f}"
            except multiprocessing.TimeoutError:
                shown = f">{IGRAPH_LIMIT}"
            except igraph.InternalError:
                shown = "refused"
        print(path.name, len(arcs), cut.cost, f"{ours:.4f}", shown, flush=True)


if __name__ == "__main__":
    match sys.argv[1:]:
        case ["small"]:
            small()
        case ["large", program]:
            large(program)
        case ["igraph", folder]:
            beside_igraph(folder)
        case _:
            sys.exit(__doc__)
