# Copyright 2026 The dfvs authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE_1_0.txt or copy at
# https://www.boost.org/LICENSE_1_0.txt)

"""Every function, on every form of graph, against a search of all subsets."""

import itertools
import random
from collections.abc import Collection
from dataclasses import dataclass
from typing import Any

import networkx as nx
import numpy as np
import pytest

import dfvs

NAMES = ["a", (0, 1), 0, 1, frozenset({2}), ("a", "b", "c")]
DIRECTED = ["pairs", "triples", "dict", "array", "DiGraph", "MultiDiGraph"]
KINDS = [(form, signed) for form in DIRECTED for signed in (False, True)]
KINDS += [("Graph", False), ("MultiGraph", False)]


@dataclass
class Instance:
    graph: Any
    vertices: list[Any]
    arcs: list[Any]
    of_arcs: bool
    directed: bool
    signs: list[Any] | None

    @property
    def elements(self) -> list[Any]:
        return self.arcs if self.of_arcs else self.vertices

    def call(self, pattern: str, *arguments: Any, **options: Any) -> Any:
        name = f"feedback_{'arc' if self.of_arcs else 'vertex'}_set"
        if self.signs is not None:
            name, options["sign"] = "negative_" + name, self.signs
        return getattr(dfvs, pattern.format(name))(self.graph, *arguments, **options)

    def cycles(self) -> set[frozenset[int]]:
        """The elements of each simple cycle that counts."""
        steps = [(i, arc[0], arc[1]) for i, arc in enumerate(self.arcs)]
        if not self.directed:
            steps += [(i, head, tail) for i, tail, head in steps]
        found = set()

        def extend(path: list[Any], used: list[int]) -> None:
            for i, tail, head in steps:
                if tail != path[-1] or i in used:
                    continue
                if head not in path:
                    extend(path + [head], used + [i])
                elif head == path[0] and self.counts(used + [i]):
                    on_path = map(self.vertices.index, path)
                    found.add(frozenset(used + [i] if self.of_arcs else on_path))

        for vertex in self.vertices:
            extend([vertex], [])
        return found

    def counts(self, arcs: list[int]) -> bool:
        signs: list[Any] = [-1] if self.signs is None else [self.signs[i] for i in arcs]
        return "both" in signs or signs.count(-1) % 2 == 1


def generate(rng: random.Random, form: str, signed: bool, of_arcs: bool) -> Instance:
    names: list[Any] = NAMES
    if form == "array":
        names = rng.sample(range(rng.choice([8, 2**62])), 6)
    names = rng.sample(names, rng.randint(2, 6))
    arcs: list[Any] = [tuple(rng.choices(names, k=2)) for _ in range(rng.randint(0, 9))]
    vertices = list(dict.fromkeys(end for arc in arcs for end in arc))
    graph: Any = arcs
    if form == "triples":
        graph = arcs = [(*arc, {"id": i}) for i, arc in enumerate(arcs)]
    elif form == "array":
        graph, vertices = np.array(arcs, np.int64).reshape(-1, 2), sorted(vertices)
    elif form == "dict":
        graph = {v: [head for tail, head in arcs if tail == v] for v in names}
        vertices, arcs = names, [(v, head) for v in graph for head in graph[v]]
    elif form != "pairs":
        graph = getattr(nx, form)()
        graph.add_nodes_from(names)
        graph.add_edges_from(arcs)
        vertices, arcs = names, list(graph.edges)
    signs = rng.choices([1, -1, "both"], [4, 4, 1], k=len(arcs)) if signed else None
    return Instance(graph, vertices, arcs, of_arcs, form in DIRECTED, signs)


def breaks(removed: Collection[int], cycles: set[frozenset[int]]) -> bool:
    return all(not cycle.isdisjoint(removed) for cycle in cycles)


def minimal_sets(free: list[int], cycles: set[frozenset[int]]) -> list[tuple[int, ...]]:
    return [
        chosen
        for size in range(len(free) + 1)
        for chosen in itertools.combinations(free, size)
        if breaks(chosen, cycles)
        and not any(breaks(set(chosen) - {i}, cycles) for i in chosen)
    ]


@pytest.mark.parametrize("of_arcs", [False, True])
@pytest.mark.parametrize("form, signed", KINDS)
def test_searches(form: str, signed: bool, of_arcs: bool) -> None:
    rng = random.Random(1)
    refused = tied = 0
    for _ in range(120):
        case = generate(rng, form, signed, of_arcs)
        elements, cycles = case.elements, case.cycles()
        options: dict[str, Any] = {}
        weights: list[float] = [1] * len(elements)
        if rng.random() < 0.7:
            unit = rng.choice([1, 0.25, 2**55 + 1])
            weights = [unit * rng.randint(0, 4) for _ in elements]
            options["weight"] = weights if of_arcs else dict(zip(elements, weights))
        kept = [e for e in elements if rng.random() < 0.2]
        free = [i for i, e in enumerate(elements) if e not in kept]
        if rng.random() < 0.5:
            options["keep"] = kept
        else:
            options["only_removing"] = [elements[i] for i in free]
        if rng.random() < 0.3:
            options["numbered_by"] = {v: rng.random() for v in case.vertices}
        if not signed and rng.random() < 0.3:
            options["allow_protected_cycles"] = True
            cycles = {cycle for cycle in cycles if not cycle.isdisjoint(free)}
        start = {"start_from": [e for e in elements if rng.random() < 0.3]}

        minimal = minimal_sets(free, cycles)
        if not minimal:
            with pytest.raises(dfvs.ProtectedCycleError) as caught:
                case.call("minimum_{}", **options)
            assert caught.value.cycle and all(e in kept for e in caught.value.cycle)
            with pytest.raises(dfvs.ProtectedCycleError):
                next(case.call("for_each_minimum_{}", **options))
            refused += 1
            continue
        costs = {chosen: sum(weights[i] for i in chosen) for chosen in minimal}
        least = min(costs.values())
        optima = list(case.call("for_each_minimum_{}", **options, **start))
        assert sorted(found.indices for found in optima) == sorted(
            chosen for chosen in minimal if costs[chosen] == least
        )
        tied += len(optima) > 1
        best = case.call("minimum_{}", **options, **start)
        assert best.optimal
        results = [best, *optima, case.call("approximate_{}", **options)]
        if not signed:
            results.append(case.call("greedy_{}", **options))
        for found in results:
            assert list(found) == [elements[i] for i in found.indices]
            assert found.lower_bound <= least <= found.cost == costs[found.indices]
            assert not found.optimal or found.lower_bound == found.cost
        again = case.call("minimum_{}", **options, start_from=optima[-1])
        assert again.indices == optima[-1].indices
        options.pop("weight", None)
        assert case.call("is_{}", best, **options)
    assert refused and tied


@pytest.mark.parametrize("of_arcs", [False, True])
@pytest.mark.parametrize("form, signed", KINDS)
def test_checks_reasons_and_orders(form: str, signed: bool, of_arcs: bool) -> None:
    rng = random.Random(2)
    outcomes = set()
    for _ in range(120):
        case = generate(rng, form, signed, of_arcs)
        elements, cycles = case.elements, case.cycles()
        if signed and any(elements.count(e) > 1 for e in elements):
            continue  # a pair cannot say which of its arcs is meant
        removed = [i for i in range(len(elements)) if rng.random() < 0.5]
        given = [elements[i] for i in removed]
        if of_arcs and not case.directed:
            given = [(arc[1], arc[0], *arc[2:]) for arc in given]
        left: list[Any] = []
        valid = case.call("is_{}", iter(given), cycle_out=left)
        assert valid is breaks(removed, cycles) and valid is not bool(left)
        outcomes.add(valid)

        if case.directed and not signed and not valid:
            with pytest.raises(dfvs.CycleError):
                case.call("{}_order", given)
        elif case.directed and not signed:
            order = case.call("{}_order", given)
            rest = [v for v in case.vertices if of_arcs or v not in given]
            assert len(order) == len(rest) and set(order) == set(rest)
            for i, (tail, head, *_) in enumerate(case.arcs):
                if i not in removed if of_arcs else {tail, head} <= set(rest):
                    assert order.index(tail) < order.index(head)

        if signed and not valid:
            with pytest.raises(dfvs.CycleError):
                case.call("explain_{}", given)
            continue
        reasons = case.call("explain_{}", given)
        for i, (element, cycle) in zip(removed, reasons, strict=True):
            own = [len(c) for c in cycles if c.intersection(removed) == {i}]
            assert element == elements[i] and len(cycle) == min(own, default=0)
            assert cycle[:1] in ([], [element])
    assert outcomes == {False, True}
