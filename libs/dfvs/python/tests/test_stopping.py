# Copyright 2026 The dfvs authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE_1_0.txt or copy at
# https://www.boost.org/LICENSE_1_0.txt)

"""Limits, Ctrl-C, threads, and listings that are left unfinished."""

import itertools
import os
import signal
import subprocess
import sys
import threading
from datetime import timedelta
from typing import Any

import networkx as nx
import pytest

import dfvs

# No search ends on this graph unless it is stopped.
HARD = nx.gnm_random_graph(1000, 8000, seed=1, directed=True)
# It has 2^60 optima.
PAIRS = [(v, v ^ 1) for v in range(120)]


def thread_ids() -> set[str]:
    return set(os.listdir("/proc/self/task"))


@pytest.mark.parametrize("limit", [0, 0.05, timedelta(milliseconds=50)])
def test_a_time_limit_gives_a_set_and_a_bound(limit: Any) -> None:
    found = dfvs.minimum_feedback_vertex_set(HARD, time_limit=limit, threads=2)
    assert not found.optimal and found.lower_bound < found.cost == len(found)
    assert nx.is_directed_acyclic_graph(HARD.subgraph(set(HARD) - set(found)))


def test_a_work_limit_gives_the_same_set() -> None:
    first, second, other = (
        dfvs.approximate_feedback_vertex_set(HARD, work_limit=10**8, seed=seed)
        for seed in (1, 1, 2)
    )
    assert first == second != other and first.work == second.work > 10**6
    assert not first.out_of_memory


def test_a_listing_that_is_cut_short_says_so() -> None:
    for graph in HARD, PAIRS:
        with pytest.raises(TimeoutError):
            list(dfvs.for_each_minimum_feedback_vertex_set(graph, work_limit=10**5))


def test_listings_are_lazy_and_independent() -> None:
    one, other = (dfvs.for_each_minimum_feedback_arc_set(PAIRS) for _ in range(2))
    taken = list(itertools.islice(zip(one, other), 50))
    assert len({a for a, b in taken if a == b}) == 50


@pytest.mark.skipif(sys.platform != "linux", reason="counts threads in /proc")
def test_an_abandoned_listing_leaves_no_thread() -> None:
    before = thread_ids()
    for _ in range(50):
        next(dfvs.for_each_minimum_feedback_vertex_set(PAIRS))
    assert len(thread_ids() - before) <= 2  # the kernel lags behind a join


def test_the_interpreter_exits_beside_a_listing_and_a_search() -> None:
    program = f"""if True:
        import dfvs, threading, time
        sets = dfvs.for_each_minimum_feedback_vertex_set({PAIRS})
        next(sets)
        hard = [(v, (v * v * k + k) % 997) for v in range(997) for k in range(1, 9)]
        search = dfvs.minimum_feedback_vertex_set
        threading.Thread(target=search, args=[hard], daemon=True).start()
        time.sleep(0.1)
    """
    done = subprocess.run([sys.executable], input=program.encode(), timeout=60)
    assert done.returncode == 0


@pytest.mark.parametrize("threads", [1, 2])
@pytest.mark.parametrize("lists", [False, True])
def test_ctrl_c_from_a_thread_that_needs_the_lock(lists: bool, threads: int) -> None:
    # A shell's background job starts with the signal ignored.
    handler = signal.signal(signal.SIGINT, signal.default_int_handler)
    timer = threading.Timer(0.2, signal.raise_signal, [signal.SIGINT])
    with pytest.raises(KeyboardInterrupt):
        timer.start()
        if lists:
            next(dfvs.for_each_minimum_feedback_arc_set(HARD, threads=threads))
        else:
            dfvs.minimum_feedback_arc_set(HARD, threads=threads)
    timer.join()
    signal.signal(signal.SIGINT, handler)
    assert dfvs.minimum_feedback_arc_set(PAIRS).cost == 60
