# Copyright 2026 The dfvs authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE_1_0.txt or copy at
# https://www.boost.org/LICENSE_1_0.txt)

from typing import Any

class Goal:
    minimum: Goal
    approximate: Goal
    greedy: Goal

class Outcome:
    elements: list[int]
    cost: float
    lower_bound: float
    listed_all: bool
    out_of_memory: bool
    work: int
    optimal: bool
    infeasible: bool

class Problem:
    ranks: list[int]
    kept: list[bool]
    start: list[int]
    def __init__(
        self, of_arcs: bool, directed: bool, vertex_count: int, ends: Any, /
    ) -> None: ...
    def set_signs(self, signs: list[int], /) -> None: ...
    def set_weights(self, weights: Any, are_integers: bool, /) -> None: ...
    def allow_protected_cycles(self) -> None: ...
    def set_time_limit(self, seconds: float, /) -> None: ...
    def set_search(
        self, work_limit: int, threads: int, seed: int, disabled: str, /
    ) -> None: ...
    def find(self, goal: Goal, on_main_thread: bool, /) -> Outcome: ...
    def surviving_cycle(self, removed: list[int], /) -> list[int]: ...
    def private_cycles(
        self, removed: list[int], on_main_thread: bool, /
    ) -> list[list[int]]: ...
    def order(self, removed: list[int], /) -> list[int] | None: ...

class Listing:
    def __init__(self, problem: Problem, /) -> None: ...
    def stop(self) -> None: ...
    def next(self, on_main_thread: bool, /) -> list[int] | Outcome: ...
