"""Canonical lines, and the comparison of two sources as sets of classes under E1-E5."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from wverify.api.inputs import Source, load, only_record
from wverify.core.blocks import in_batches
from wverify.core.equivalence import (
    Transformation,
    canonical_batch,
    canonical_form,
    find_transformation,
)
from wverify.core.errors import SearchError
from wverify.core.sequences import MEMBER_NAMES, Record, to_line, to_lines
from wverify.core.verification import are_williamson

__all__ = ["Equivalence", "Match", "canon", "canonical", "equivalent"]


def canonical(source: Source, *, format: str | None = None, order: int | None = None) -> str:
    """The canonical line of one set: the least, in ASCII order, of the lines equivalent to it.

    The set need not be Williamson. For a source with several records, use `canon`.

    >>> canonical("-++ --- +-- +--")
    '+++ +-- +-- +--'
    """
    return to_line(canonical_form(only_record(load(source, format=format, order=order)).signs))


def canon(source: Source, *, format: str | None = None, order: int | None = None) -> list[str]:
    """One canonical line for each class in a source, sorted.

    >>> canon(["-++ --- +-- +--", "+++ +-- +-- +--"])
    ['+++ +-- +-- +--']
    """
    records = load(source, format=format, order=order)
    return sorted({line for line, _ in with_canonical_lines(records)})


def with_canonical_lines(records: Iterable[Record]) -> Iterator[tuple[str, Record]]:
    for alike, batch in in_batches(records):
        yield from zip(to_lines(canonical_batch(batch)), alike, strict=True)


def with_validity(records: Iterable[Record]) -> Iterator[tuple[Record, bool]]:
    for alike, batch in in_batches(records):
        yield from zip(alike, are_williamson(batch).tolist(), strict=True)


@dataclass(frozen=True, eq=False)
class Match:
    """Two records of one class."""

    first: Record
    second: Record

    @cached_property
    def transformation(self) -> Transformation:
        """Its `apply` maps the members of `first` to those of `second`."""
        source, target = self.first.signs, self.second.signs
        found = find_transformation(source, target)
        if found is None or not np.array_equal(found.apply(source), target):
            raise SearchError(f"{self.first.place}: no operations map it to {self.second.place}")
        return found

    @property
    def operations(self) -> tuple[str, ...]:
        """The same in words, to be applied in turn; empty if the records are identical."""
        steps, order = self.transformation, self.first.order
        operations = []
        if steps.multiplier != 1:
            operations.append(f"E4: replace each x[i] by x[{steps.multiplier}i mod {order}]")
        if steps.alternated:
            operations.append("E5: negate the entries at odd indices")
        if list(steps.permutation) != sorted(steps.permutation):
            operations.append(f"E1: reorder the members as {_names(steps.permutation)}")
        if steps.shifted:
            operations.append(f"E3: shift {_places(steps.shifted)} by {order // 2}")
        if steps.negated:
            operations.append(f"E2: negate {_places(steps.negated)}")
        return tuple(operations)


def _names(members: Iterable[int]) -> str:
    return ", ".join(MEMBER_NAMES[member] for member in members)


def _places(members: tuple[int, ...]) -> str:
    """By place, since a letter would be ambiguous after reordering."""
    ordinals = ("1st", "2nd", "3rd", "4th", "5th", "6th", "7th", "8th")
    return f"the {', '.join(ordinals[m] for m in members)} member{'s' * (len(members) > 1)}"


@dataclass(frozen=True, eq=False, repr=False)
class Equivalence:
    """Two sources compared, with a class's first record standing for it. True if none is alone."""

    matches: tuple[Match, ...]
    only_in_first: tuple[Record, ...]
    only_in_second: tuple[Record, ...]

    def __bool__(self) -> bool:
        return not (self.only_in_first or self.only_in_second)

    def __repr__(self) -> str:
        return (
            f"<Equivalence: {len(self.matches):,} in both, {len(self.only_in_first):,} only in "
            f"the first, {len(self.only_in_second):,} only in the second>"
        )


def equivalent(
    first: Source, second: Source, *, format: str | None = None, order: int | None = None
) -> Equivalence:
    """Whether two sources hold the same classes, and the operations that show it.

    >>> equivalent("+++ +-- +-- +--", "+++ -++ +-- +--").matches[0].operations
    ('E2: negate the 2nd member',)
    """
    return compare(
        load(first, format=format, order=order), load(second, format=format, order=order)
    )


def compare(first: Iterable[Record], second: Iterable[Record]) -> Equivalence:
    left, right = _first_of_each_class(first), _first_of_each_class(second)
    return Equivalence(
        tuple(Match(record, right[line]) for line, record in left.items() if line in right),
        tuple(record for line, record in left.items() if line not in right),
        tuple(record for line, record in right.items() if line not in left),
    )


def _first_of_each_class(records: Iterable[Record]) -> dict[str, Record]:
    classes: dict[str, Record] = {}
    for line, record in with_canonical_lines(records):
        classes.setdefault(line, record)
    return classes
