# Copyright 2026 The dfvs authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE_1_0.txt or copy at
# https://www.boost.org/LICENSE_1_0.txt)

"""Copies a caller's graph and numbers its vertices, or refuses it."""

import struct
import sys
from array import array
from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property
from numbers import Number
from typing import Any

Arc = Any  # a pair or a triple, as it was given
TEXT = (str, bytes, bytearray)
MAX_VOLUME = 2**30

# Other views would lose what the graph knows: that its edges have no direction,
# that a third item is a key, or that the items are vertices.
PLAIN_VIEWS = {"OutEdgeView", "OutEdgeDataView", "InEdgeView", "InEdgeDataView"}


def is_array(value: object) -> bool:
    # Whoever has an array has imported NumPy.
    numpy = sys.modules.get("numpy")
    return numpy is not None and isinstance(value, numpy.ndarray)


def is_arc(item: Any) -> bool:
    ordered = isinstance(item, (tuple, list)) or (is_array(item) and item.ndim == 1)
    return ordered and len(item) in (2, 3)


def is_one_of(collection: object, vertices: Mapping[Any, Any]) -> bool:
    """Whether what should hold vertices could be meant as a single one."""
    try:
        return isinstance(collection, (tuple, frozenset)) and collection in vertices
    except TypeError:
        return False


class Graph:
    """Arc i leads from vertex number ends[2 * i] to ends[2 * i + 1]."""

    directed = True
    has_keys = False
    vertices: list[Any]
    arcs: list[Arc]
    ends: Any
    # For each arc, a mapping of its attributes or one bare value.
    arc_data: list[Any] | None = None
    vertex_data: list[Any] | None = None

    def count(self, of_arcs: bool) -> int:
        return len(self.ends) // 2 if of_arcs else len(self.vertices)

    def elements(self, of_arcs: bool) -> list[Any]:
        return self.arcs if of_arcs else self.vertices

    def pick(self, of_arcs: bool, indices: Sequence[int]) -> list[Any]:
        elements = self.elements(of_arcs)
        return [elements[i] for i in indices]


class ListedGraph(Graph):
    def __init__(self, arcs: list[Arc], vertices: Iterable[Any] = ()) -> None:
        numbers = {vertex: i for i, vertex in enumerate(vertices)}
        number = numbers.setdefault
        ends = []
        try:
            for arc in arcs:
                ends.append(number(arc[0], len(numbers)))
                ends.append(number(arc[1], len(numbers)))
        except TypeError as error:
            raise TypeError(f"an end of the arc {arc!r} is not hashable") from error
        for vertex in numbers:
            # Each NaN would be a vertex of its own, and stands for a missing one.
            if (
                type(vertex) is not int
                and isinstance(vertex, Number)
                and vertex != vertex
            ):
                raise ValueError(f"the vertex {vertex!r} is not equal to itself")
        self.vertices, self.arcs, self.ends = list(numbers), arcs, array("I", ends)


class ArrayGraph(Graph):
    """Its vertices are the numbers that occur, in ascending order."""

    def __init__(self, given: Any) -> None:
        numpy = sys.modules["numpy"]
        if given.dtype.kind not in "iu" or hasattr(given, "mask"):
            raise TypeError(
                f"an array of arcs must hold plain integers, not {given.dtype}"
                " or masked ones; for other vertices pass array.tolist()"
            )
        if given.shape[1:] != (2,):
            raise ValueError(f"an array of arcs has shape (m, 2), not {given.shape}")
        ends = numpy.asarray(given).ravel()
        if ends.min(initial=0) < 0:
            arc = tuple(ends.reshape(-1, 2)[ends.argmin() // 2].tolist())
            raise ValueError(f"the arc {arc} of the array has a negative end")
        largest = int(ends.max(initial=0))
        if largest <= len(ends):  # a table is then small, and spares a sort
            ends = ends.astype(numpy.intp, copy=False)
            occurs = numpy.zeros(largest + 1, bool)
            occurs[ends] = True
            labels = numpy.flatnonzero(occurs)
            self.ends = (occurs.cumsum() - 1).astype(numpy.uint32).take(ends)
        else:
            labels, numbers = numpy.unique(ends, return_inverse=True)
            self.ends = numbers.astype(numpy.uint32)
        self.labels = labels.astype(numpy.uint64)

    # The lists are made only if they are needed, since they are slow to make.
    @cached_property
    def vertices(self) -> list[Any]:  # type: ignore[override]
        return list(self.labels.tolist())

    @cached_property
    def arcs(self) -> list[Arc]:  # type: ignore[override]
        return self._pairs(self.ends)

    def count(self, of_arcs: bool) -> int:
        return len(self.ends) // 2 if of_arcs else len(self.labels)

    def pick(self, of_arcs: bool, indices: Sequence[int]) -> list[Any]:
        if not of_arcs:
            return list(self.labels.take(array("q", indices)).tolist())
        return self._pairs(self.ends.reshape(-1, 2).take(array("q", indices), axis=0))

    def _pairs(self, ends: Any) -> list[Arc]:
        return list(struct.iter_unpack("QQ", self.labels.take(ends.ravel()).data))


def from_networkx(given: Any) -> Graph:
    has_keys = given.is_multigraph()
    # A list of a view would first count its items, which takes as long again.
    rows = [*iter(given.edges(data=True, **{"keys": True} if has_keys else {}))]
    graph = ListedGraph([row[:-1] for row in rows], given)
    graph.directed, graph.has_keys = given.is_directed(), has_keys
    graph.arc_data = [row[-1] for row in rows]
    graph.vertex_data = [data for _, data in given.nodes(data=True)]
    return graph


def from_successors(given: Mapping[Any, Any]) -> Graph:
    arcs: list[Arc] = []
    data: list[Any] = []
    for tail, heads in given.items():
        if isinstance(heads, TEXT) or not isinstance(heads, Iterable):
            raise TypeError(
                f"the successors of {tail!r} must be a collection, not {heads!r}"
            )
        if is_one_of(heads, given):
            raise TypeError(f"the successors of {tail!r} are a vertex; pass a list")
        has_data = isinstance(heads, Mapping)
        for head in heads:
            arcs.append((tail, head))
            data.append(heads[head] if has_data else {})  # type: ignore[index]
    graph = ListedGraph(arcs, given)
    graph.arc_data = data
    return graph


def copy_of(arc: Any) -> Any:
    """An iterator may hand out one list, or one row, again and again."""
    if is_array(arc) and arc.ndim == 1:
        return tuple(arc.tolist())
    return arc.copy() if isinstance(arc, list) else arc


def from_arcs(given: Iterable[Any]) -> Graph:
    arcs = [arc if type(arc) is tuple else copy_of(arc) for arc in given]
    for arc in arcs:
        if not (type(arc) is tuple and 2 <= len(arc) <= 3 or is_arc(arc)):
            raise TypeError(f"an arc is a pair or a triple, and {arc!r} is neither")
        if len(arc) != len(arcs[0]):
            raise ValueError(f"pairs and triples are mixed: {arcs[0]!r} and {arc!r}")
    graph = ListedGraph(arcs)
    if arcs and len(arcs[0]) == 3:
        graph.arc_data = [arc[2] for arc in arcs]
    return graph


def read_graph(given: Any) -> Graph:
    kind = type(given)
    if hasattr(kind, "is_multigraph"):
        graph = from_networkx(given)
    elif kind.__module__.startswith("networkx."):
        if kind.__name__ not in PLAIN_VIEWS:
            raise TypeError(f"pass the NetworkX graph itself, not its {kind.__name__}")
        graph = from_arcs(given)
    elif is_array(given):
        graph = ArrayGraph(given)
    elif isinstance(given, Mapping):
        graph = from_successors(given)
    elif isinstance(given, Iterable) and not isinstance(given, TEXT):
        graph = from_arcs(given)
    else:
        raise TypeError(
            "a graph is a NetworkX graph, an iterable or an array of arcs,"
            f" or a dict of successors, not a {kind.__name__}"
        )
    if graph.count(False) + graph.count(True) > MAX_VOLUME:
        raise ValueError("the graph has more than 2^30 vertices and arcs")
    return graph
