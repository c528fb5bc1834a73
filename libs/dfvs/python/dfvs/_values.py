# Copyright 2026 The dfvs authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE_1_0.txt or copy at
# https://www.boost.org/LICENSE_1_0.txt)

"""Reads and checks the weights and signs of a graph's elements."""

import math
from array import array
from collections.abc import Mapping, Sequence
from decimal import Decimal
from numbers import Integral, Real
from typing import Any

from ._graphs import TEXT, ArrayGraph, Graph, is_array

# The library leaves an element of this weight out of every set, or refuses the
# sum. Either is right for a heavier one too.
HEAVIEST = 2**63 - 1

SIGNS = {1: 1, "+": 1, "positive": 1, -1: -1, "-": -1, "negative": -1, "both": 0}


def values_of(
    graph: Graph, of_arcs: bool, what: str, source: Any, bare_name: str
) -> list[Any]:
    """One value for each element. An arc's bare value is called `bare_name`."""

    def attributes() -> list[Any]:
        data = graph.arc_data if of_arcs else graph.vertex_data
        if data is None:
            return [{} for _ in graph.elements(of_arcs)]
        return [
            d if type(d) is dict or isinstance(d, Mapping) else {bare_name: d}
            for d in data
        ]

    def looked_up(tables: list[Any], keys: list[Any], name: str) -> list[Any]:
        values = []
        for element, table, key in zip(graph.elements(of_arcs), tables, keys):
            try:
                values.append(table[key])
            except KeyError:
                raise ValueError(f"{element!r} has no {name}") from None
        return values

    if isinstance(source, str):
        tables = attributes()
        return looked_up(tables, [source] * len(tables), f"attribute {source!r}")
    if isinstance(source, Mapping):
        keys = graph.elements(of_arcs)
        if of_arcs and not graph.has_keys:
            keys = [(arc[0], arc[1]) for arc in keys]
        return looked_up([source] * len(keys), keys, what)
    if callable(source):
        if not of_arcs:
            return [source(vertex) for vertex in graph.vertices]
        return [source(a[0], a[1], data) for a, data in zip(graph.arcs, attributes())]
    if isinstance(source, TEXT) or not (
        isinstance(source, Sequence) or (is_array(source) and source.ndim == 1)
    ):
        raise TypeError(
            f"{what} must be a name, a function, a mapping or a sequence,"
            f" not a {type(source).__name__}"
        )
    values: list[Any] = source.tolist() if is_array(source) else list(source)
    if of_arcs:
        if len(values) != graph.count(True):
            raise ValueError(f"{len(values)} {what}s for {graph.count(True)} arcs")
        return values
    if not isinstance(graph, ArrayGraph):
        raise TypeError(f"only an array's vertices take a sequence of {what}s")
    if graph.vertices and graph.vertices[-1] >= len(values):
        raise ValueError(f"{graph.vertices[-1]} has no {what}")
    return [values[vertex] for vertex in graph.vertices]


def checked_weights(graph: Graph, of_arcs: bool, values: list[Any]) -> "array[Any]":
    """Of type "q" if all are integers, and "d" otherwise."""

    def refusal(i: int, reason: str) -> str:
        (element,) = graph.pick(of_arcs, [i])
        return f"the weight of {element!r} is {values[i]!r}, which is {reason}"

    types = set(map(type, values))
    wrong = {t for t in types if t is bool or not issubclass(t, (Real, Decimal))}
    if wrong:
        first = next(i for i, value in enumerate(values) if type(value) in wrong)
        raise TypeError(refusal(first, "not a number"))
    if all(issubclass(t, Integral) for t in types):
        if min(values, default=0) < 0:
            raise ValueError(refusal(values.index(min(values)), "negative"))
        if int(max(values, default=0)) > HEAVIEST:
            values = [min(int(value), HEAVIEST) for value in values]
        return array("q", values)
    weights = array("d")
    for i, value in enumerate(values):
        try:
            weight = float(value)
        except (OverflowError, ValueError):
            weight = math.nan
        if not 0 <= weight < math.inf or (weight == 0 and value != 0):
            raise ValueError(refusal(i, "negative, or not a finite float"))
        weights.append(weight)
    return weights


def checked_signs(graph: Graph, values: list[Any]) -> list[int]:
    """1, -1, or 0 for both."""
    for i, value in enumerate(values):
        known = isinstance(value, (str, Real)) and value in SIGNS
        if not known or isinstance(value, bool):
            raise ValueError(
                f"the sign of {graph.arcs[i]!r} is {value!r}, not one of {list(SIGNS)}"
            )
    return [SIGNS[value] for value in values]
