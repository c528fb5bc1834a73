# Copyright 2026 The dfvs authors.
# Distributed under the Boost Software License, Version 1.0.
# (See accompanying file LICENSE_1_0.txt or copy at
# https://www.boost.org/LICENSE_1_0.txt)

"""What the functions return and raise."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any, TypeVar, overload

Element = TypeVar("Element")


@dataclass(frozen=True)
class FeedbackSet(Sequence[Element]):
    """The vertices or arcs to remove, as they were given.

    Attributes:
        elements: The same, as a tuple.
        cost: Their weight, which is an int if all weights are.
        lower_bound: No feedback set weighs less.
        optimal: Whether the set is proven minimum.
        indices: Where each element stands among the graph's arcs or vertices.
            This tells apart parallel arcs that have no keys.
        work: The steps that were counted towards `work_limit`.
        out_of_memory: Whether a refused allocation ended the search.
    """

    elements: tuple[Element, ...]
    cost: float
    lower_bound: float
    optimal: bool
    indices: tuple[int, ...] = field(repr=False)
    work: int = field(default=0, repr=False, compare=False)
    out_of_memory: bool = field(default=False, repr=False)

    @overload
    def __getitem__(self, index: int) -> Element:
        ...

    @overload
    def __getitem__(self, index: slice) -> Sequence[Element]:
        ...

    def __getitem__(self, index: int | slice) -> Element | Sequence[Element]:
        return self.elements[index]

    def __iter__(self) -> Iterator[Element]:
        return iter(self.elements)

    def __len__(self) -> int:
        return len(self.elements)


class CycleError(ValueError):
    """A cycle is in the way. `cycle` lists its vertices or arcs in order."""

    def __init__(self, message: str, cycle: list[Any]) -> None:
        super().__init__(message, cycle)
        self.cycle = cycle

    def __str__(self) -> str:
        shown = [repr(element) for element in self.cycle[:10]]
        return f"{self.args[0]}: " + ", ".join(shown + ["..."] * (len(self.cycle) > 10))


class ProtectedCycleError(CycleError):
    """There is no feedback set, since nothing on `cycle` may be removed."""
