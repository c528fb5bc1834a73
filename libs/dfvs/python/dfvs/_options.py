# Copyright 2026 The dfvs authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE_1_0.txt or copy at
# https://www.boost.org/LICENSE_1_0.txt)

"""The types of the arguments. None stands for a keyword that is left out."""

from collections.abc import Callable, Iterable, Mapping
from datetime import timedelta
from typing import Any, TypedDict

# NetworkX's graphs, dicts and arrays are all iterable.
GraphLike = Iterable[Any]
Values = str | Callable[..., Any] | Mapping[Any, Any] | Iterable[Any]


class Numbering(TypedDict, total=False):
    """The keyword that every function takes.

    numbered_by: A distinct sort key for each vertex, given as a weight is. Ties
        then follow these keys, and not the order in which the graph was listed.
    """

    numbered_by: Values | None


class CheckOptions(Numbering, total=False):
    """The keywords of the is_ functions: those of Numbering, and these.

    keep: The elements that may not be removed.
    only_removing: The only elements that may be removed.
    allow_protected_cycles: Lets a cycle stay if nothing on it may be removed.
    """

    keep: Iterable[Any] | None
    only_removing: Iterable[Any] | None
    allow_protected_cycles: bool


class GreedyOptions(CheckOptions, total=False):
    """The keywords of the greedy_ functions: those of CheckOptions, and this.

    weight: An attribute's name, a function f(vertex) or f(tail, head, attributes),
        a mapping from the elements, or a sequence. Without it each weighs 1.
    """

    weight: Values | None


class SearchOptions(GreedyOptions, total=False):
    """The keywords of the searches: those of GreedyOptions, and these.

    time_limit: Seconds, after which the best set so far is returned.
    work_limit: The same in counted steps, for the same set on every machine.
    start_from: An earlier set, of which the search keeps what it can.
    threads: The most threads to use, 1 by default; 0 is one for each core.
    seed: Chooses among equally good sets.
    disabled: Techniques to switch off, with commas between them.
    """

    time_limit: float | timedelta | None
    work_limit: int | None
    start_from: Iterable[Any] | None
    threads: int
    seed: int
    disabled: str | None
