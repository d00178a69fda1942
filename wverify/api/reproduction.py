"""The tables, examples and theorems of Bright, Kotsireas and Ganesh, established afresh."""

import os
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace

from wverify.api.construct.sequences import eight, turyn
from wverify.api.enumeration import Enumeration, enumerating, progress_argument, run_options
from wverify.api.equivalence import canon, canonical
from wverify.api.proving import prove
from wverify.catalog import published
from wverify.core.arguments import whole_number
from wverify.core.errors import ClaimError, InputError, UndecidedError
from wverify.core.progress import Progress, ProgressCallback
from wverify.core.sequences import from_line
from wverify.core.verification import is_williamson
from wverify.search.spec import SearchSpec
from wverify.smt import theorems
from wverify.smt.records import certify_lines
from wverify.smt.shortcuts import SHORTCUTS

_ORDERS = {
    1: range(2, 71, 2),
    2: range(2, max(published.CNF_HOURS) + 1, 2),
    3: range(3, 71, 6),
    4: range(1, 36, 2),
}


@dataclass(frozen=True, kw_only=True)
class ReproducedRow:
    """One order of one of the paper's tables. None stands where it has no figure."""

    order: int
    """The length of the sequences."""
    published: int
    """The paper's count of classes. In Table 4 they are classes of 8-Williamson sequences."""
    found: int
    """Our count."""
    cpu_seconds: float
    """What the row cost us, in all processes."""
    published_hours: float | None = None
    """What it cost the authors. In Table 2 this is their time with the CNF encoding."""
    instances: int | None = None
    """Our SAT instances, before the screen."""
    published_instances: int | None = None
    """The paper's SAT instances."""
    encoding_seconds: Mapping[str, float] = field(default_factory=dict)
    """In Table 2, the solver's CPU seconds under "cnf", "programmatic" and "strong"."""

    @property
    def agrees(self) -> bool:
        """Whether the two counts of classes are equal."""
        return self.found == self.published


@dataclass(frozen=True, kw_only=True)
class PaperClaim:
    """An example, a theorem or a misprint of the paper."""

    name: str
    """Which one it is. A theorem has its name in `prove`."""
    agrees: bool
    """Whether it came out as it should: valid, proved, or refuted if it is a misprint."""
    finding: str
    """What came out, in words."""


@dataclass(frozen=True, kw_only=True)
class Reproduction:
    """Our results beside the paper's. True only if they all agree."""

    tables: Mapping[int, tuple[ReproducedRow, ...]]
    """The rows of each table that was computed, by the table's number in the paper."""
    claims: tuple[PaperClaim, ...]
    """The examples and theorems. Empty if one table was asked for."""

    @property
    def agrees(self) -> bool:
        """Whether every row and every claim agrees."""
        rows = (row for table in self.tables.values() for row in table)
        return all(row.agrees for row in rows) and all(claim.agrees for claim in self.claims)

    def __bool__(self) -> bool:
        return self.agrees


def reproduce(
    table: int | None = None,
    *,
    up_to: int | None = None,
    jobs: int | None = None,
    progress: ProgressCallback | None = None,
) -> Reproduction:
    """Compute the paper's Tables 1, 3 and 4 afresh, and check its examples and theorems.

    `table` asks for that one table alone, and `up_to` leaves out the rows that need an enumeration
    of a higher order. The whole takes minutes.

    >>> [(row.order, row.published, row.found) for row in reproduce(3, up_to=10).tables[3]]
    [(3, 1, 1), (9, 3, 3)]
    """
    work, show = Reproducer(table, up_to, jobs), progress_argument(progress)
    tables = {
        number: tuple(work.row(number, order, show) for order in orders)
        for number, orders in work.orders.items()
    }
    return Reproduction(tables=tables, claims=() if table else work.claims(show))


class Reproducer:
    """One row at a time, so that a command can show each when it is ready."""

    def __init__(self, table: int | None, up_to: int | None, jobs: int | None) -> None:
        if table is not None and whole_number(table, "the table") not in _ORDERS:
            raise InputError(f"the paper has the tables 1, 2, 3 and 4; got {table!r}")
        last = _ORDERS[1][-1] if up_to is None else whole_number(up_to, "the highest order")
        self.orders = {
            number: orders
            for number in ((int(table),) if table else (1, 3, 4))
            if (orders := [n for n in _ORDERS[number] if (2 * n if number == 4 else n) <= last])
        }
        if not self.orders:
            raise InputError(f"no row to compute needs only the orders up to {last}")
        self._options = run_options(jobs, None, None, None)
        self._enumerations: dict[int, Enumeration] = {}

    def row(self, table: int, order: int, progress: ProgressCallback) -> ReproducedRow:
        def show(step: Progress) -> None:
            progress(replace(step, stage=f"Order {order}: {step.stage}"))

        started, paper = _cpu_seconds(), published.published_count(order)
        assert paper is not None
        hours, instances, seconds = paper.hours, None, dict[str, float]()
        if table == 4:
            found = len(eight(self._enumerated(2 * order, show).classes, certify=True))
        elif table == 2:
            from wverify.search.sat.encodings import compare_encodings

            instances, lifts, seconds = compare_encodings(order, show)
            found, hours = len(canon(sorted(lifts))), published.CNF_HOURS.get(order)
        else:
            enumeration = self._enumerated(order, show)
            found, instances = len(enumeration), enumeration.instances
        return ReproducedRow(
            order=order,
            published=(paper.eight_classes or 0) if table == 4 else paper.classes,
            found=found,
            cpu_seconds=round(_cpu_seconds() - started, 2),
            published_hours=None if table == 4 else hours,
            instances=instances,
            published_instances=None if table == 4 else paper.instances,
            encoding_seconds=seconds,
        )

    def claims(self, progress: ProgressCallback) -> tuple[PaperClaim, ...]:
        quadruple, octuple = " ".join(published.QUADRUPLE_OF_63), " ".join(published.EIGHT_OF_35)
        ours_63, ours_70 = self._enumerations.get(63), self._enumerations.get(70)
        new = {"not equivalent to Turyn's": canonical(quadruple) != canonical(turyn(63))}
        if ours_63 is not None:
            new["in our list"] = canonical(quadruple) in ours_63.classes
        split = {"in our list": canonical(octuple) in eight(ours_70.classes)} if ours_70 else {}
        return (
            _example("example of order 63", quadruple, new),
            _example("8-Williamson example of order 35", octuple, split),
            *self._theorems(progress),
        )

    def _theorems(self, progress: ProgressCallback) -> Iterator[PaperClaim]:
        for theorem in (each for each in theorems.THEOREMS if each not in SHORTCUTS):
            (result,) = prove(theorem.name, jobs=self._options.jobs, progress=progress).results
            if result.status == "undecided":
                raise UndecidedError(f"{theorem.name} is undecided: {result.note}")
            proved = result.status == "proved"
            finding = "proved for all orders" if proved else f"refuted at order {result.order}"
            if theorem.known_false and not proved:
                finding += "; misprint: the rotation by (n - 1)/2 should be by (n + 1)/2"
            yield PaperClaim(
                name=theorem.name, agrees=proved != theorem.known_false, finding=finding
            )

    def _enumerated(self, order: int, progress: ProgressCallback) -> Enumeration:
        if order not in self._enumerations:
            spec, options = SearchSpec.of(order), replace(self._options, progress=progress)
            with enumerating(spec, options, certify=True, compare=False) as found:
                self._enumerations[order] = found
        return self._enumerations[order]


def _example(name: str, line: str, facts: dict[str, bool]) -> PaperClaim:
    try:
        certify_lines([line])
        facts = {"valid by Z3 and in exact integers": is_williamson(from_line(line))} | facts
    except ClaimError:
        facts = {"valid": False}
    words = (fact if holds else f"it is FALSE that it is {fact}" for fact, holds in facts.items())
    return PaperClaim(name=name, agrees=all(facts.values()), finding="; ".join(words))


def _cpu_seconds() -> float:
    """Of this process, and of its workers once they have ended."""
    return sum(os.times()[:4])
