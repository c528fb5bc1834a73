# Copyright 2026 The dfvs authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE_1_0.txt or copy at
# https://www.boost.org/LICENSE_1_0.txt)

"""Minimum feedback vertex and arc sets: the least to remove so that no cycle is left.

    cut = dfvs.minimum_feedback_arc_set(G, weight="cost", time_limit=10)
    G.remove_edges_from(cut)
    cut.cost, cut.lower_bound, cut.optimal

A graph is a NetworkX graph, an iterable of pairs or triples, a dict of successors,
or an integer NumPy array of shape (m, 2). It is never changed. SearchOptions
describes the keywords.
"""

from collections.abc import Generator, Iterable
from typing import Any, Unpack

from ._calls import Call
from ._core import Goal as _Goal
from ._graphs import Arc
from ._options import (
    CheckOptions,
    GraphLike,
    GreedyOptions,
    Numbering,
    SearchOptions,
    Values,
)
from ._results import CycleError, FeedbackSet, ProtectedCycleError

__all__ = [
    "Arc",
    "CheckOptions",
    "CycleError",
    "FeedbackSet",
    "GraphLike",
    "GreedyOptions",
    "Numbering",
    "ProtectedCycleError",
    "SearchOptions",
    "Values",
    "approximate_feedback_arc_set",
    "approximate_feedback_vertex_set",
    "approximate_negative_feedback_arc_set",
    "approximate_negative_feedback_vertex_set",
    "explain_feedback_arc_set",
    "explain_feedback_vertex_set",
    "explain_negative_feedback_arc_set",
    "explain_negative_feedback_vertex_set",
    "feedback_arc_set_order",
    "feedback_vertex_set_order",
    "for_each_minimum_feedback_arc_set",
    "for_each_minimum_feedback_vertex_set",
    "for_each_minimum_negative_feedback_arc_set",
    "for_each_minimum_negative_feedback_vertex_set",
    "greedy_feedback_arc_set",
    "greedy_feedback_vertex_set",
    "is_feedback_arc_set",
    "is_feedback_vertex_set",
    "is_negative_feedback_arc_set",
    "is_negative_feedback_vertex_set",
    "minimum_feedback_arc_set",
    "minimum_feedback_vertex_set",
    "minimum_negative_feedback_arc_set",
    "minimum_negative_feedback_vertex_set",
]

_VERTICES, _ARCS = False, True


def minimum_feedback_vertex_set(
    graph: GraphLike, **options: Unpack[SearchOptions]
) -> FeedbackSet[Any]:
    """The vertices of least weight whose removal leaves no cycle.

    This can take exponential time. At a limit it returns the best set so far, with
    a proven lower bound. See SearchOptions for the keywords.
    """
    return Call(_VERTICES, graph, options, SearchOptions).find(_Goal.minimum)


def approximate_feedback_vertex_set(
    graph: GraphLike, **options: Unpack[SearchOptions]
) -> FeedbackSet[Any]:
    """A good set of vertices whose removal leaves no cycle, soon."""
    return Call(_VERTICES, graph, options, SearchOptions).find(_Goal.approximate)


def greedy_feedback_vertex_set(
    graph: GraphLike, **options: Unpack[GreedyOptions]
) -> FeedbackSet[Any]:
    """An inclusion-minimal feedback vertex set at once, with no search."""
    return Call(_VERTICES, graph, options, GreedyOptions).find(_Goal.greedy)


def for_each_minimum_feedback_vertex_set(
    graph: GraphLike, **options: Unpack[SearchOptions]
) -> Generator[FeedbackSet[Any], None, None]:
    """Every set of vertices of least weight that leaves no cycle.

    Each is found when it is asked for. If a limit cuts the listing short, the
    iterator raises TimeoutError.
    """
    return Call(_VERTICES, graph, options, SearchOptions).find_all()


def is_feedback_vertex_set(
    graph: GraphLike,
    vertices: Iterable[Any],
    *,
    cycle_out: list[Any] | None = None,
    **options: Unpack[CheckOptions],
) -> bool:
    """Whether removing `vertices` leaves no cycle.

    If one is left, its vertices are appended to `cycle_out` in order.
    """
    return Call(_VERTICES, graph, options, CheckOptions).check(vertices, cycle_out)


def explain_feedback_vertex_set(
    graph: GraphLike, vertices: Iterable[Any], **options: Unpack[Numbering]
) -> list[tuple[Any, list[Any]]]:
    """Each of `vertices`, with a shortest cycle that only it breaks.

    The cycle starts with the vertex, and is empty if the set can do without it.
    """
    return Call(_VERTICES, graph, options, Numbering).explain(vertices)


def feedback_vertex_set_order(
    graph: GraphLike, vertices: Iterable[Any], **options: Unpack[Numbering]
) -> list[Any]:
    """The other vertices, ordered so that all arcs between them point forwards.

    Raises CycleError if the set leaves a cycle.
    """
    return Call(_VERTICES, graph, options, Numbering).order(vertices)


def minimum_feedback_arc_set(
    graph: GraphLike, **options: Unpack[SearchOptions]
) -> FeedbackSet[Arc]:
    """The arcs of least weight whose removal leaves no cycle.

    This can take exponential time. At a limit it returns the best set so far, with
    a proven lower bound. See SearchOptions for the keywords.
    """
    return Call(_ARCS, graph, options, SearchOptions).find(_Goal.minimum)


def approximate_feedback_arc_set(
    graph: GraphLike, **options: Unpack[SearchOptions]
) -> FeedbackSet[Arc]:
    """A good set of arcs whose removal leaves no cycle, soon."""
    return Call(_ARCS, graph, options, SearchOptions).find(_Goal.approximate)


def greedy_feedback_arc_set(
    graph: GraphLike, **options: Unpack[GreedyOptions]
) -> FeedbackSet[Arc]:
    """An inclusion-minimal feedback arc set at once, with no search."""
    return Call(_ARCS, graph, options, GreedyOptions).find(_Goal.greedy)


def for_each_minimum_feedback_arc_set(
    graph: GraphLike, **options: Unpack[SearchOptions]
) -> Generator[FeedbackSet[Arc], None, None]:
    """Every set of arcs of least weight that leaves no cycle.

    Each is found when it is asked for. If a limit cuts the listing short, the
    iterator raises TimeoutError.
    """
    return Call(_ARCS, graph, options, SearchOptions).find_all()


def is_feedback_arc_set(
    graph: GraphLike,
    arcs: Iterable[Arc],
    *,
    cycle_out: list[Any] | None = None,
    **options: Unpack[CheckOptions],
) -> bool:
    """Whether removing `arcs` leaves no cycle.

    If one is left, its arcs are appended to `cycle_out` in order.
    """
    return Call(_ARCS, graph, options, CheckOptions).check(arcs, cycle_out)


def explain_feedback_arc_set(
    graph: GraphLike, arcs: Iterable[Arc], **options: Unpack[Numbering]
) -> list[tuple[Arc, list[Arc]]]:
    """Each of `arcs`, with a shortest cycle that only it breaks.

    The cycle starts with the arc, and is empty if the set can do without it.
    """
    return Call(_ARCS, graph, options, Numbering).explain(arcs)


def feedback_arc_set_order(
    graph: GraphLike, arcs: Iterable[Arc], **options: Unpack[Numbering]
) -> list[Any]:
    """The vertices, ordered so that all arcs but `arcs` point forwards.

    Raises CycleError if the set leaves a cycle.
    """
    return Call(_ARCS, graph, options, Numbering).order(arcs)


def minimum_negative_feedback_vertex_set(
    graph: GraphLike, sign: Values = "sign", **options: Unpack[SearchOptions]
) -> FeedbackSet[Any]:
    """The vertices of least weight whose removal leaves no negative cycle.

    A cycle is negative if an odd number of its arcs are. `sign` is given as a
    weight is, with the values 1 or "+" or "positive", -1 or "-" or "negative", and
    "both". This can take exponential time. At a limit it returns the best set so
    far, with a proven lower bound. See SearchOptions for the keywords.
    """
    return Call(_VERTICES, graph, options, SearchOptions, sign).find(_Goal.minimum)


def approximate_negative_feedback_vertex_set(
    graph: GraphLike, sign: Values = "sign", **options: Unpack[SearchOptions]
) -> FeedbackSet[Any]:
    """A good set of vertices whose removal leaves no negative cycle, soon."""
    return Call(_VERTICES, graph, options, SearchOptions, sign).find(_Goal.approximate)


def for_each_minimum_negative_feedback_vertex_set(
    graph: GraphLike, sign: Values = "sign", **options: Unpack[SearchOptions]
) -> Generator[FeedbackSet[Any], None, None]:
    """Every set of vertices of least weight that leaves no negative cycle.

    Each is found when it is asked for. If a limit cuts the listing short, the
    iterator raises TimeoutError.
    """
    return Call(_VERTICES, graph, options, SearchOptions, sign).find_all()


def is_negative_feedback_vertex_set(
    graph: GraphLike,
    vertices: Iterable[Any],
    sign: Values = "sign",
    *,
    cycle_out: list[Any] | None = None,
    **options: Unpack[CheckOptions],
) -> bool:
    """Whether removing `vertices` leaves no negative cycle.

    If one is left, its vertices are appended to `cycle_out` in order.
    """
    return Call(_VERTICES, graph, options, CheckOptions, sign).check(
        vertices, cycle_out
    )


def explain_negative_feedback_vertex_set(
    graph: GraphLike,
    vertices: Iterable[Any],
    sign: Values = "sign",
    **options: Unpack[Numbering],
) -> list[tuple[Any, list[Any]]]:
    """Each of `vertices`, with a shortest negative cycle that only it breaks.

    The cycle starts with the vertex, and is empty if the set can do without it.
    Raises CycleError if the set leaves a negative cycle.
    """
    return Call(_VERTICES, graph, options, Numbering, sign).explain(vertices)


def minimum_negative_feedback_arc_set(
    graph: GraphLike, sign: Values = "sign", **options: Unpack[SearchOptions]
) -> FeedbackSet[Arc]:
    """The arcs of least weight whose removal leaves no negative cycle.

    A cycle is negative if an odd number of its arcs are. `sign` is given as a
    weight is, with the values 1 or "+" or "positive", -1 or "-" or "negative", and
    "both". This can take exponential time. At a limit it returns the best set so
    far, with a proven lower bound. See SearchOptions for the keywords.
    """
    return Call(_ARCS, graph, options, SearchOptions, sign).find(_Goal.minimum)


def approximate_negative_feedback_arc_set(
    graph: GraphLike, sign: Values = "sign", **options: Unpack[SearchOptions]
) -> FeedbackSet[Arc]:
    """A good set of arcs whose removal leaves no negative cycle, soon."""
    return Call(_ARCS, graph, options, SearchOptions, sign).find(_Goal.approximate)


def for_each_minimum_negative_feedback_arc_set(
    graph: GraphLike, sign: Values = "sign", **options: Unpack[SearchOptions]
) -> Generator[FeedbackSet[Arc], None, None]:
    """Every set of arcs of least weight that leaves no negative cycle.

    Each is found when it is asked for. If a limit cuts the listing short, the
    iterator raises TimeoutError.
    """
    return Call(_ARCS, graph, options, SearchOptions, sign).find_all()


def is_negative_feedback_arc_set(
    graph: GraphLike,
    arcs: Iterable[Arc],
    sign: Values = "sign",
    *,
    cycle_out: list[Any] | None = None,
    **options: Unpack[CheckOptions],
) -> bool:
    """Whether removing `arcs` leaves no negative cycle.

    If one is left, its arcs are appended to `cycle_out` in order.
    """
    return Call(_ARCS, graph, options, CheckOptions, sign).check(arcs, cycle_out)


def explain_negative_feedback_arc_set(
    graph: GraphLike,
    arcs: Iterable[Arc],
    sign: Values = "sign",
    **options: Unpack[Numbering],
) -> list[tuple[Arc, list[Arc]]]:
    """Each of `arcs`, with a shortest negative cycle that only it breaks.

    The cycle starts with the arc, and is empty if the set can do without it. Raises
    CycleError if the set leaves a negative cycle.
    """
    return Call(_ARCS, graph, options, Numbering, sign).explain(arcs)
