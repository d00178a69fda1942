"""The structure of each class in a list, and totals for each order."""

from array import array
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import compress
from typing import Any

import numpy as np
from numpy.typing import NDArray

from wverify.api.inputs import Source, load
from wverify.api.on_request import OnRequest
from wverify.catalog import store
from wverify.constructions.origins import ORIGINS, origins
from wverify.core.blocks import in_batches
from wverify.core.class_list import ClassList, Keys, canonical_keys
from wverify.core.diagnosis import find_faults
from wverify.core.equivalence import alternate, multipliers
from wverify.core.errors import ClaimError, InputError, LimitError
from wverify.core.sequences import Record, Signs
from wverify.core.symmetry import group_order, symmetries
from wverify.core.verification import are_williamson

MAX_ANALYZED_ORDER = 10_000
"""Every multiplier is tried, so the cost of a record grows as the square of its order."""

RowSumSets = tuple[tuple[int, ...], ...]


@dataclass(frozen=True, kw_only=True)
class AnalyzedClass:
    """The structure of one class, which its first record in the input stands for."""

    source: str
    """The name of the input that holds the record."""
    line: int
    """Where the record starts."""
    order: int
    """The length of the sequences."""
    row_sums: tuple[int, ...]
    """The sums of the members A, B, C and D, as the record has them."""
    row_sum_sets: RowSumSets
    """The row sums that occur in the class, without signs and sorted. E5 changes them, so an even
    order can have two sets."""
    quadruples: int
    """The number of distinct ordered quadruples in the class."""
    stabiliser: int
    """How many elements of the group E1-E5 leave a quadruple of the class as it is."""
    multipliers: tuple[int, ...]
    """The units u from 1 to n/2 whose E4 the other operations can undo."""
    origins: tuple[str, ...]
    """Those of "turyn", "doubling", "product" and "power-of-two" that reach the class."""


@dataclass(frozen=True, kw_only=True)
class AnalyzedOrder:
    """Totals over the input's classes of one order. Each tally maps a value to its classes."""

    order: int
    """The length of the sequences."""
    classes: int
    """How many classes of this order the input has."""
    quadruples: int
    """The ordered quadruples in those classes."""
    catalog_classes: int | None
    """How many classes the catalog counts in the order; None if it has not been computed."""
    complete: bool | None
    """Whether the input has exactly the catalog's classes, so that `quadruples` is the total of the
    whole order. None if the catalog cannot say."""
    row_sums: Mapping[RowSumSets, int]
    """The tally of `row_sum_sets`."""
    stabilisers: Mapping[int, int]
    """The tally of `stabiliser`."""
    multipliers: Mapping[tuple[int, ...], int]
    """The tally of `multipliers`."""
    origins: Mapping[tuple[str, ...], int]
    """The tally of `origins`. The empty tuple counts the classes that no construction reaches."""


@dataclass(frozen=True, kw_only=True, eq=False, repr=False)
class Analysis:
    """The structure of the classes in a source."""

    classes: Sequence[AnalyzedClass]
    """One for each class, in the order of the input."""
    orders: tuple[AnalyzedOrder, ...]
    """One for each order, increasing."""
    repeated: int
    """How many records were left out because an earlier record is in the same class."""

    def __repr__(self) -> str:
        orders = [each.order for each in self.orders]
        return f"<Analysis: orders {orders}, classes {len(self.classes):,}>"


def analyze(source: Source, *, format: str | None = None, order: int | None = None) -> Analysis:
    """The row sums, size, symmetry and origin of each class in a source, with totals by order.

    A record that is not a Williamson quadruple is a `ClaimError`.

    >>> (found,) = analyze(turyn(63)).classes
    >>> found.quadruples, found.multipliers, found.origins
    (1152, (1, 5, 25), ('turyn',))
    >>> analyze(catalog_classes(18)).orders[0].quadruples
    622080
    """
    return analyze_records(load(source, format=format, order=order))


def analyze_records(records: Iterable[Record]) -> Analysis:
    # Millions of classes share a few thousand structures, so a record keeps only two numbers.
    numbers: dict[tuple[str, int, bytes], int] = {}
    structure_of, lines = array("q"), array("q")
    by_order: dict[int, tuple[list[Any], list[Any]]] = defaultdict(lambda: ([], []))
    for alike, batch in in_batches(records):
        _require_quadruples(alike, batch)
        order, keys = batch.shape[-1], canonical_keys(batch)
        by_order[order][0].append(keys)
        by_order[order][1].append(np.arange(len(lines), len(lines) + len(batch)))
        lines.extend(record.line for record in alike)
        structure_of.extend(
            numbers.setdefault((record.source, order, measures), len(numbers))
            for record, measures in zip(alike, _measures(batch, keys), strict=True)
        )
    structures, which = [_structure(*each) for each in numbers], np.asarray(structure_of)
    is_first, orders = np.zeros(len(lines), dtype=np.bool_), []
    for order in sorted(by_order):
        keys, places = (np.concatenate(parts) for parts in by_order.pop(order))
        keys, firsts = np.unique(keys, return_index=True)
        is_first[places[firsts]] = True
        used, counts = np.unique(which[places[firsts]], return_counts=True)
        weighted = [(structures[k], int(count)) for k, count in zip(used, counts, strict=True)]
        orders.append(_totals(ClassList(order, keys), weighted))
    classes = OnRequest(partial(_at_line, structures), np.column_stack([which, lines])[is_first])
    return Analysis(classes=classes, orders=tuple(orders), repeated=len(lines) - len(classes))


def _require_quadruples(records: list[Record], batch: Signs) -> None:
    place, (size, order) = records[0].place, batch.shape[1:]
    if size != 4:
        raise InputError(f"{place}: only quadruples can be analyzed, not sets of {size}")
    if order > MAX_ANALYZED_ORDER:
        raise LimitError(f"{place}: order {order:,} is past the limit of {MAX_ANALYZED_ORDER:,}")
    for row in np.flatnonzero(~are_williamson(batch)):
        raise ClaimError(f"{records[row].place}: not Williamson: {find_faults(batch[row])}")


def _measures(batch: Signs, keys: Keys) -> list[bytes]:
    """All that `_structure` needs of each quadruple, as a row of integers that can be hashed."""
    other_sums = (batch if batch.shape[-1] % 2 else alternate(batch)).sum(axis=2)
    sums = batch.sum(axis=2), np.sort(np.abs(other_sums), axis=1)
    table = np.column_stack([*sums, origins(batch, keys), *symmetries(batch)]).astype(np.int32)
    return [row.tobytes() for row in table]


def _structure(source: str, order: int, measures: bytes) -> AnalyzedClass:
    parts = np.split(np.frombuffer(measures, dtype=np.int32), np.cumsum([4, 4, len(ORIGINS), 1]))
    sums, other_sums, reached, (stabiliser,), undone = (part.tolist() for part in parts)
    return AnalyzedClass(
        source=source,
        line=0,
        order=order,
        row_sums=tuple(sums),
        row_sum_sets=tuple(sorted({tuple(sorted(map(abs, sums))), tuple(other_sums)})),
        quadruples=group_order(order) // stabiliser,
        stabiliser=stabiliser,
        multipliers=tuple(compress(multipliers(order), undone)),
        origins=tuple(compress(ORIGINS, reached)),
    )


def _totals(classes: ClassList, weighted: list[tuple[AnalyzedClass, int]]) -> AnalyzedOrder:
    def tally(attribute: str) -> dict[Any, int]:
        counts: Counter[Any] = Counter()
        for structure, count in weighted:
            counts[getattr(structure, attribute)] += count
        return dict(sorted(counts.items()))

    entry, complete = store.entry(classes.order), None
    if entry:
        complete = entry.classes == len(classes) and entry.sha256 == classes.sha256()
    return AnalyzedOrder(
        order=classes.order,
        classes=len(classes),
        quadruples=sum(structure.quadruples * count for structure, count in weighted),
        catalog_classes=entry.classes if entry else None,
        complete=complete,
        row_sums=tally("row_sum_sets"),
        stabilisers=tally("stabiliser"),
        multipliers=tally("multipliers"),
        origins=tally("origins"),
    )


def _at_line(structures: list[AnalyzedClass], number_and_line: NDArray[np.int64]) -> AnalyzedClass:
    number, line = map(int, number_and_line)
    return replace(structures[number], line=line)
