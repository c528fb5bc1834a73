# Copyright 2026 The dfvs authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE_1_0.txt or copy at
# https://www.boost.org/LICENSE_1_0.txt)

"""What is read, and what is refused because it could be misread."""

import doctest
import math
import pickle
import subprocess
import sys
from decimal import Decimal
from fractions import Fraction
from pathlib import Path
from typing import Any

import networkx as nx
import numpy as np
import pytest

import dfvs
from dfvs import minimum_feedback_arc_set as arc_set
from dfvs import minimum_feedback_vertex_set as vertex_set

LOOP = [("a", "b"), ("b", "a")]


@pytest.mark.parametrize(
    "graph, error, text",
    [
        ("ab", TypeError, "str"),
        (None, TypeError, "NoneType"),
        (["ab", "ba"], TypeError, "'ab'"),
        ([b"ab"], TypeError, "b'ab'"),
        ([{1, 2}], TypeError, "{1, 2}"),
        ([(1,)], TypeError, "(1,)"),
        ([(1, 2, 3, 4)], TypeError, "(1, 2, 3, 4)"),
        ([[1, 2], [0, 2, 3]], ValueError, "[0, 2, 3]"),
        ([([1], 2)], TypeError, "([1], 2)"),
        ([(1, math.nan)], ValueError, "nan"),
        ([(1, np.float32("nan"))], ValueError, "nan"),
        ({"a": "bc"}, TypeError, "'a'"),
        ({("a", "b"): 3}, TypeError, "('a', 'b')"),
        ({(0, 0): (0, 1), (0, 1): (0, 0)}, TypeError, "(0, 0)"),
        (np.array([[0.0, 1.5]]), TypeError, "float64"),
        (np.eye(2, dtype=bool), TypeError, "bool"),
        (np.ma.array([[0, 1]], mask=[[0, 1]]), TypeError, "masked"),
        (np.array([[0, 1], [1, -1]]), ValueError, "(1, -1)"),
        (np.eye(3, dtype=int), ValueError, "(3, 3)"),
        (np.arange(2), ValueError, "(2,)"),
        (nx.path_graph(3).edges, TypeError, "graph itself"),
        (nx.path_graph(3).adj, TypeError, "graph itself"),
        (nx.grid_2d_graph(2, 2).nodes, TypeError, "graph itself"),
        (nx.MultiDiGraph(LOOP).edges, TypeError, "graph itself"),
    ],
)
def test_bad_graphs(graph: Any, error: type[Exception], text: str) -> None:
    with pytest.raises(error) as caught:
        arc_set(graph)
    assert text in str(caught.value)


@pytest.mark.parametrize("dtype", ["i1", "u1", ">i4", "i8", "u8"])
def test_arrays_of_any_layout(dtype: str) -> None:
    top = np.iinfo(dtype).max
    arcs = np.array([[top, 3, 3, 5], [3, top, 5, 3]], dtype).T[::-1]
    assert list(vertex_set(arcs)) == [3]
    cut = arc_set(arcs, weight=np.array([1, 2, 2, 1], dtype))
    assert list(cut) == [(5, 3), (top, 3)] and type(cut[0][0]) is int
    assert dfvs.is_feedback_arc_set(arcs, arcs[list(cut.indices)])


def test_a_full_range_of_small_integers() -> None:
    ring = np.array([(v, (v + 1) % 256) for v in range(256)], np.uint8)
    assert list(vertex_set(ring, weight=np.arange(256, 0, -1))) == [255]


def test_other_iterables() -> None:
    def one_list() -> Any:
        arc: list[str] = []
        for arc[:] in LOOP:
            yield arc

    rows = list(np.array([[0, 1], [1, 0]]))
    for graph in one_list(), iter(LOOP), set(LOOP), nx.DiGraph(LOOP).edges, rows:
        assert arc_set(graph).cost == 1


def test_weights_in_every_form() -> None:
    graph = nx.DiGraph([("a", "b", {"cost": 5}), ("b", "a", {"cost": 2})])
    by_arc = nx.get_edge_attributes(graph, "cost")
    forms: list[Any] = ["cost", lambda u, v, data: data["cost"], by_arc, [5, 2]]
    for weight in forms:
        for given in graph, nx.to_dict_of_dicts(graph):
            cut = arc_set(given, weight=weight)
            assert list(cut) == [("b", "a")] and repr(cut.cost) == "2"
    triples = [("a", "b", 5), ("b", "a", 2)]
    assert arc_set(triples, weight="weight")[0] is triples[1]
    assert arc_set(triples).cost == 1
    nx.set_node_attributes(graph, {"a": 3, "b": 1.5}, "cost")
    assert vertex_set(graph, weight="cost").cost == 1.5
    for weight in Fraction(1, 2), Decimal("0.5"), np.float32(0.5):
        assert arc_set(LOOP, weight=[1, weight]).cost == 0.5


@pytest.mark.parametrize("other", [1, 1.5])
@pytest.mark.parametrize(
    "weight",
    [-1, -0.5, math.nan, math.inf, Decimal("sNaN"), Fraction(1, 10**400)]
    + [True, np.True_, None, "3", 1j, [1]],
)
def test_bad_weights(weight: Any, other: float) -> None:
    with pytest.raises((TypeError, ValueError), match=r"\('b', 'a'\)"):
        arc_set(LOOP, weight=[other, weight])


def test_missing_weights() -> None:
    graph = nx.DiGraph([("a", "b", {"cost": 5}), ("b", "a", {})])
    with pytest.raises(ValueError, match=r"\('b', 'a'\) has no attribute 'cost'"):
        arc_set(graph, weight="cost")
    with pytest.raises(ValueError, match="'b' has no weight"):
        vertex_set(graph, weight={"a": 1})
    with pytest.raises(ValueError, match="7 has no weight"):
        vertex_set(np.array([[0, 7]]), weight=[1, 1])


def test_huge_weights_are_exact_or_refused() -> None:
    assert arc_set(LOOP, weight=[2**61 + 1, 2**61]).cost == 2**61
    assert arc_set(LOOP, weight=[10**30, 7]).cost == 7
    assert arc_set(LOOP, weight=np.array([2**64 - 1, 7], np.uint64)).cost == 7
    weights: Any
    for weights in [10**31, 10**30], [2**63, 2**63 - 1], [10**400, 0.5]:
        with pytest.raises(ValueError, match=r"\('a', 'b'\)"):
            arc_set(LOOP, weight=weights)


@pytest.mark.parametrize("error", [KeyError, StopIteration, OverflowError])
def test_an_error_in_a_weight_function_passes(error: type[Exception]) -> None:
    def weight(*_: Any) -> int:
        raise error

    for find in arc_set, vertex_set:
        with pytest.raises(error):
            find(LOOP, weight=weight)


def test_the_graph_is_copied_before_a_function_can_change_it() -> None:
    graph: Any
    for graph in nx.DiGraph(LOOP), list(LOOP), {"a": ["b"], "b": ["a"]}:
        cut = arc_set(graph, weight=lambda u, v, _: graph.clear() or ord(u))
        assert list(cut) == [("a", "b")]
    arcs = np.array([[1, 2], [2, 1]])
    assert list(arc_set(arcs, weight=lambda u, v, _: arcs.fill(0) or u)) == [(1, 2)]


def test_multigraphs_keep_their_keys() -> None:
    graph = nx.MultiGraph()
    graph.add_edges_from([(0, 1, key, {"w": ord(key)}) for key in "zxy"])
    assert list(arc_set(graph, keep=[(1, 0, "x")], weight="w")) == [
        (0, 1, "z"),
        (0, 1, "y"),
    ]
    with pytest.raises(dfvs.ProtectedCycleError):
        arc_set(graph, keep=[(1, 0)])
    with pytest.raises(ValueError, match="several"):
        dfvs.is_feedback_arc_set(graph, [(0, 1)])
    assert not dfvs.is_feedback_arc_set(graph, [(0, 1, "x"), (1, 0, "x")])
    graph.remove_edges_from(arc_set(graph, weight="w"))
    assert list(graph.edges) == [(0, 1, "z")]


def test_signs() -> None:
    find = dfvs.minimum_negative_feedback_arc_set
    assert find([(0, 1, "+"), (1, 0, "-")]).cost == 1
    assert find(nx.DiGraph([(0, 1, {"sign": -1}), (1, 0, {"sign": -1})])).cost == 0
    sign: Any
    for sign in 0, 2, True, None, "inhibits", [1]:
        with pytest.raises(ValueError, match=r"\('b', 'a'\)"):
            find(LOOP, [1, sign])
    with pytest.raises(TypeError, match="directed"):
        find(nx.Graph(LOOP), [1])
    with pytest.raises(ValueError, match="negative"):
        find(LOOP, [1, 1], allow_protected_cycles=True)
    with pytest.raises(ValueError, match="several"):
        dfvs.is_negative_feedback_arc_set([(0, 0), (0, 0)], [(0, 0)], [1, -1])


@pytest.mark.parametrize(
    "options",
    [
        {"keep": "ab"},
        {"keep": [7]},
        {"keep": [[0]]},
        {"keep": (0, 1)},
        {"keep": {0: False}},
        {"keep": [True, False]},
        {"only_removing": np.array([True, False])},
        {"start_from": (0, 1)},
        {"weight": True},
        {"weight": [1] * 5},
        {"weights": "cost"},
        {"numbered_by": lambda _: 0},
        {"numbered_by": lambda _: math.nan},
        {"time_limit": -1},
        {"time_limit": math.nan},
        {"time_limit": True},
        {"time_limit": "1"},
        {"work_limit": 1.5},
        {"threads": -1},
        {"seed": 2**64},
        {"allow_protected_cycles": "no"},
        {"disabled": "no_such_rule"},
    ],
    ids=str,
)
def test_bad_options(options: Any) -> None:
    with pytest.raises((TypeError, ValueError)):
        vertex_set([*LOOP, (0, 1), (1, (0, 1)), ((0, 1), 0)], **options)


def test_bad_arcs_in_options() -> None:
    options: Any
    for options in {"keep": ["ab"]}, {"keep": ("a", "b")}, {"start_from": ["ab"]}:
        with pytest.raises(TypeError, match="not a pair"):
            arc_set(LOOP, **options)
    with pytest.raises(ValueError, match="3 weights for 2 arcs"):
        arc_set(LOOP, weight=[1, 2, 3])
    with pytest.raises(ValueError, match="may not be removed"):
        dfvs.is_feedback_arc_set(LOOP, LOOP[:1], keep=LOOP[:1])
    with pytest.raises(TypeError, match="directed"):
        dfvs.feedback_arc_set_order(nx.Graph(LOOP), [])


def test_an_earlier_set_may_have_changed_or_gone() -> None:
    for tail, head in LOOP:
        earlier = [("x", "y", 1), (tail, head, "old")]
        cut = arc_set([(*arc, "new") for arc in LOOP], start_from=earlier)
        assert list(cut) == [(tail, head, "new")]


def test_numbered_by_decides_ties() -> None:
    arcs = [("c", "z"), ("a", "z"), ("b", "z")]
    assert dfvs.feedback_arc_set_order(arcs, []) == list("cabz")
    assert dfvs.feedback_arc_set_order(arcs, [], numbered_by=str) == list("abcz")


def test_results_and_errors_can_cross_processes() -> None:
    assert pickle.loads(pickle.dumps(arc_set(LOOP))) == arc_set(LOOP)
    with pytest.raises(dfvs.ProtectedCycleError, match="'a'") as caught:
        vertex_set(LOOP, keep=["a", "b"])
    assert sorted(pickle.loads(pickle.dumps(caught.value)).cycle) == ["a", "b"]


def test_neither_networkx_nor_numpy_is_imported() -> None:
    program = (
        "import dfvs, sys; dfvs.minimum_feedback_arc_set([[0, 0]], weight=[1]);"
        "assert not {'numpy', 'networkx'} & set(sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", program]).returncode == 0


def test_the_manual() -> None:
    page = (Path(__file__).parents[2] / "doc/python.md").read_text()
    examples = doctest.DocTestParser().get_doctest(
        page.replace("```", ""), {}, "python.md", None, 0
    )
    failed, attempted = doctest.DocTestRunner().run(examples)
    assert attempted and not failed
