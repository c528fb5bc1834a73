# Copyright 2026 The dfvs authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE_1_0.txt or copy at
# https://www.boost.org/LICENSE_1_0.txt)

"""The one path from a public function to the library and back."""

import math
import threading
import time
from collections.abc import Generator, Iterable, Mapping
from datetime import timedelta
from numbers import Integral, Real
from typing import Any

from . import _core
from ._graphs import read_graph
from ._lookup import Lookup, is_bool
from ._results import CycleError, FeedbackSet, ProtectedCycleError
from ._values import checked_signs, checked_weights, values_of

UNSIGNED = object()


def on_main_thread() -> bool:
    return threading.current_thread() is threading.main_thread()


def whole_number(name: str, value: Any, bits: int) -> int:
    if type(value) is not int and (is_bool(value) or not isinstance(value, Integral)):
        raise TypeError(f"{name} must be an integer, not {value!r}")
    if not 0 <= int(value) < 2**bits:
        raise ValueError(f"{name} must be from 0 to 2^{bits} - 1, not {value!r}")
    return int(value)


def seconds(limit: Any) -> float:
    if isinstance(limit, timedelta):
        limit = limit.total_seconds()
    if is_bool(limit) or not isinstance(limit, Real):
        raise TypeError(f"time_limit must be seconds or a timedelta, not {limit!r}")
    if not float(limit) >= 0:
        raise ValueError(f"time_limit must be 0 or more, not {limit!r}")
    return float(limit)


class Call:
    """A caller's problem, in numbers. `keywords` is the TypedDict of `options`."""

    def __init__(
        self,
        of_arcs: bool,
        given: Any,
        options: Mapping[str, Any],
        keywords: Any,
        sign: Any = UNSIGNED,
    ) -> None:
        started = time.monotonic()
        for name in options:
            if name not in keywords.__optional_keys__:
                raise TypeError(
                    f"unexpected keyword argument {name!r}; this function takes "
                    + ", ".join(sorted(keywords.__optional_keys__))
                )
        self.of_arcs = of_arcs
        self.graph = graph = read_graph(given)
        self.core = _core.Problem(
            of_arcs, graph.directed, graph.count(False), graph.ends
        )
        self.bare_name = "weight" if sign is UNSIGNED else "sign"
        self.lookup = Lookup(graph, of_arcs, self._read_signs(sign))
        self.weights: Any = None
        self.kept: set[int] = set()
        if options:
            given = {k: value for k, value in options.items() if value is not None}
            self._read_maps(given)
            self._read_options(given, started)

    def find(self, goal: _core.Goal) -> FeedbackSet[Any]:
        found = self._checked(self.core.find, goal)
        indices = found.elements
        return FeedbackSet(
            tuple(self._pick(indices)),
            found.cost,
            found.lower_bound,
            found.optimal,
            tuple(indices),
            found.work,
            found.out_of_memory,
        )

    def find_all(self) -> Generator[FeedbackSet[Any], None, None]:
        listing = _core.Listing(self.core)
        try:
            while isinstance(found := self._checked(listing.next), list):
                found.sort()
                cost = self._cost(found)
                elements = tuple(self._pick(found))
                yield FeedbackSet(elements, cost, cost, True, tuple(found))
        finally:
            listing.stop()  # a traceback may keep it alive
        if found.out_of_memory:
            raise MemoryError("the memory ran out before all minimum sets were listed")
        if not found.listed_all:
            raise TimeoutError("the search ended before all minimum sets were listed")

    def check(self, items: Iterable[Any], cycle_out: list[Any] | None) -> bool:
        indices = self.lookup.one_each(items)
        for element in self._pick([i for i in indices if i in self.kept]):
            raise ValueError(f"{element!r}, in the set, may not be removed")
        cycle = self.core.surviving_cycle(indices)
        if cycle_out is not None:
            cycle_out.extend(self._pick(cycle))
        return not cycle

    def explain(self, items: Iterable[Any]) -> list[tuple[Any, list[Any]]]:
        indices = self.lookup.one_each(items)
        if self.lookup.signs is not None:
            self._refuse_cycles(indices, "the set leaves a negative cycle")
        cycles = self.core.private_cycles(indices, on_main_thread())
        return list(zip(self._pick(indices), [self._pick(c) for c in cycles]))

    def order(self, items: Iterable[Any]) -> list[Any]:
        if not self.graph.directed:
            raise TypeError("an order needs a directed graph")
        indices = self.lookup.one_each(items)
        order = self.core.order(indices)
        if order is None:
            self._refuse_cycles(indices, "the set leaves a cycle")
        assert order is not None
        return self.graph.pick(False, order)

    def _pick(self, indices: list[int]) -> list[Any]:
        return self.graph.pick(self.of_arcs, indices)

    def _cost(self, indices: list[int]) -> float:
        if self.weights is None:
            return len(indices)
        weights: list[float] = [self.weights[i] for i in indices]
        return sum(weights) if self.weights.typecode == "q" else math.fsum(weights)

    def _refuse_cycles(self, indices: list[int], message: str) -> None:
        if cycle := self.core.surviving_cycle(indices):
            raise CycleError(message, self._pick(cycle))

    def _checked(self, search: Any, *arguments: Any) -> Any:
        try:
            found = search(*arguments, on_main_thread())
        except OverflowError as error:
            (heaviest,) = self._pick([self.weights.index(max(self.weights))])
            raise ValueError(
                f"the sum of the weights overflows; the heaviest is {heaviest!r}"
            ) from error
        if isinstance(found, _core.Outcome) and found.infeasible:
            raise ProtectedCycleError(
                "a cycle is wholly protected", self._pick(found.elements)
            )
        return found

    def _read_signs(self, sign: Any) -> list[int] | None:
        if sign is UNSIGNED:
            return None
        if not self.graph.directed:
            raise TypeError("negative cycles need a directed graph")
        values = values_of(self.graph, True, "sign", sign, self.bare_name)
        signs = checked_signs(self.graph, values)
        self.core.set_signs(signs)
        return signs

    def _read_maps(self, options: Mapping[str, Any]) -> None:
        graph, of_arcs = self.graph, self.of_arcs
        if "weight" in options:
            values = values_of(
                graph, of_arcs, "weight", options["weight"], self.bare_name
            )
            self.weights = checked_weights(graph, of_arcs, values)
            self.core.set_weights(self.weights, self.weights.typecode == "q")
        everything = range(graph.count(of_arcs))
        if "keep" in options:
            self.kept = self.lookup.all_named(options["keep"], "keep")
        if "only_removing" in options:
            free = self.lookup.all_named(options["only_removing"], "only_removing")
            self.kept |= set(everything) - free
        if self.kept:
            self.core.kept = [i in self.kept for i in everything]
        if "start_from" in options:
            self.core.start = self.lookup.still_there(
                options["start_from"], "start_from"
            )
        if "numbered_by" in options:
            keys = values_of(graph, False, "number", options["numbered_by"], "")
            order = sorted(range(len(keys)), key=keys.__getitem__)
            for i, j in zip(order, order[1:]):
                if not keys[i] < keys[j]:
                    both = " and ".join(map(repr, graph.pick(False, [i, j])))
                    raise ValueError(f"numbered_by does not tell apart {both}")
            self.core.ranks = sorted(range(len(keys)), key=order.__getitem__)

    def _read_options(self, options: Mapping[str, Any], started: float) -> None:
        allow = options.get("allow_protected_cycles", False)
        if not is_bool(allow):
            raise TypeError(f"allow_protected_cycles must be a bool, not {allow!r}")
        if allow:
            self.core.allow_protected_cycles()
        disabled = options.get("disabled", "")
        if not isinstance(disabled, str):
            raise TypeError(f"disabled must be a string, not {disabled!r}")
        self.core.set_search(
            whole_number("work_limit", options.get("work_limit", 2**64 - 1), 64),
            whole_number("threads", options.get("threads", 1), 32),
            whole_number("seed", options.get("seed", 0), 64),
            disabled,
        )
        if "time_limit" in options and seconds(options["time_limit"]) < math.inf:
            spent = time.monotonic() - started
            self.core.set_time_limit(max(seconds(options["time_limit"]) - spent, 0))
