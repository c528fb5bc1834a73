# Copyright 2026 The dfvs authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE_1_0.txt or copy at
# https://www.boost.org/LICENSE_1_0.txt)

"""Finds the vertices or arcs that a caller names."""

from collections.abc import Iterable, Iterator, Mapping, Set
from functools import cached_property
from typing import Any

from ._graphs import TEXT, Graph, is_arc, is_one_of
from ._results import FeedbackSet


def is_bool(value: object) -> bool:
    return type(value).__name__ in ("bool", "bool_")  # NumPy's too


def same(one: object, other: object) -> bool:
    return one is other or bool(one == other)


class Lookup:
    """A pair names all arcs with those ends, and a triple those that equal it."""

    def __init__(self, graph: Graph, of_arcs: bool, signs: list[int] | None) -> None:
        self.graph, self.of_arcs, self.signs = graph, of_arcs, signs
        self._subgroups: dict[int, list[int]] = {}

    def all_named(self, items: Iterable[Any], what: str) -> set[int]:
        groups = {id(g): g for _, g in self._each(items, what)}
        return {i for group in groups.values() for i in group}

    def one_each(self, items: Iterable[Any]) -> list[int]:
        """Each mention of parallel arcs is of a further one, while there is one."""
        if self._is_of_this_graph(items):
            return list(items.indices)  # type: ignore[attr-defined]
        unused: dict[int, Iterator[int]] = {}
        indices = []
        for item, group in self._each(items, "the set"):
            if id(group) not in unused:
                if not all(self._are_alike(group[0], i) for i in group[1:]):
                    raise ValueError(f"{item!r} could be any of several arcs")
                unused[id(group)] = iter(group)
            indices.append(next(unused[id(group)], group[0]))
        return indices

    def still_there(self, items: Iterable[Any], what: str) -> list[int]:
        """For an earlier set, whose elements may have changed or gone."""
        if self._is_of_this_graph(items):
            return list(items.indices)  # type: ignore[attr-defined]
        unused: dict[int, Iterator[int]] = {}
        indices = []
        for item in self._items(items, what):
            group = self._named(item, what)
            if not group and self.of_arcs:
                group = self._named(item[:2], what)
            if group:
                indices.append(
                    next(unused.setdefault(id(group), iter(group)), group[0])
                )
        return indices

    def _is_of_this_graph(self, items: Iterable[Any]) -> bool:
        """Whether `items` is a result whose indices still hold."""
        return (
            isinstance(items, FeedbackSet)
            and max(items.indices, default=-1) < self.graph.count(self.of_arcs)
            and all(map(same, items, self.graph.pick(self.of_arcs, items.indices)))
        )

    def _are_alike(self, i: int, j: int) -> bool:
        return same(tuple(self.graph.arcs[i][2:]), tuple(self.graph.arcs[j][2:])) and (
            self.signs is None or self.signs[i] == self.signs[j]
        )

    def _items(self, items: Iterable[Any], what: str) -> Iterable[Any]:
        # The values of a dict would be ignored. NetworkX's views are sets too.
        is_dict = isinstance(items, Mapping) and not isinstance(items, Set)
        if is_dict or isinstance(items, TEXT) or not isinstance(items, Iterable):
            raise TypeError(f"{what} must be a collection of elements, not {items!r}")
        if not self.of_arcs and is_one_of(items, self._table):
            raise TypeError(f"{what} is the vertex {items!r}; pass a list")
        return items

    def _each(self, items: Iterable[Any], what: str) -> Iterator[tuple[Any, list[int]]]:
        for item in self._items(items, what):
            group = self._named(item, what)
            if not group:
                raise ValueError(f"{item!r}, in {what}, is not in the graph")
            yield item, group

    def _named(self, item: Any, what: str) -> list[int]:
        """The same list, whenever the same elements are named."""
        if self.of_arcs and not is_arc(item):
            raise TypeError(f"{item!r}, in {what}, is not a pair or a triple")
        try:
            group = self._table.get((item[0], item[1]) if self.of_arcs else item, [])
        except TypeError as error:
            raise TypeError(f"{item!r}, in {what}, is not hashable") from error
        if not self.of_arcs:
            # A mask is no list of vertices, though True == 1.
            if group and is_bool(item) != is_bool(self.graph.vertices[group[0]]):
                raise TypeError(f"{item!r}, in {what}, is not a vertex")
        elif group and len(item) == 3:
            arcs = self.graph.arcs
            equal = [i for i in group if same(tuple(arcs[i][2:]), (item[2],))]
            if len(equal) < len(group):
                return equal and self._subgroups.setdefault(equal[0], equal)
        return group

    @cached_property
    def _table(self) -> dict[Any, list[int]]:
        if not self.of_arcs:
            return {vertex: [i] for i, vertex in enumerate(self.graph.vertices)}
        table: dict[Any, list[int]] = {}
        for i, arc in enumerate(self.graph.arcs):
            group = table.setdefault((arc[0], arc[1]), [])
            group.append(i)
            if not self.graph.directed:
                table[arc[1], arc[0]] = group
        return table
