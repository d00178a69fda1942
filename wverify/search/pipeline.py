"""One work unit from start to end: match, screen, uncompress, verify, remove equivalents."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from wverify.core.class_list import ClassList, ClassUnion
from wverify.core.equivalence import canonical_lines
from wverify.core.errors import SearchError
from wverify.core.sequences import Signs, to_lines
from wverify.core.words import Words, to_words
from wverify.search.instance import Instance, route_type
from wverify.search.spec import SearchSpec

_QUADRUPLES_PER_BATCH = 1 << 16


@dataclass(frozen=True)
class UnitResult:
    """Plain data, small enough to send between processes and to store."""

    unit: int
    classes: ClassList
    """Another unit may find the same class."""
    counts: dict[str, int]
    """Cases kept by each stage; summed over the units they are the run's summary."""


def memory_needed(spec: SearchSpec) -> tuple[int, int]:
    """Upper estimates of the bytes in shared tables and in each worker's buffers."""
    return route_type(spec.order).memory_needed(spec.order)


class Search:
    """The tables of one search, and the means to run its units in any order or process."""

    def __init__(self, spec: SearchSpec, division: str | None = None) -> None:
        """`division` is that of saved work, which the route follows if it still can."""
        self.spec = spec
        self._route = route_type(spec.order)(spec.order, spec.screen, division)
        self.unit_count = self._route.unit_count
        self.division = self._route.division
        self.counts = dict(self._route.counts)
        self.atypical_units = self._route.atypical_units
        if spec.engine == "sat":
            from wverify.search.sat.lookup import load_kernels

            load_kernels()

    def run_unit(self, unit: int, proof_dir: Path | None = None) -> UnitResult:
        tally: Counter[str] = Counter()
        totals = {"sat_instances": 0, "sat_refuted": 0, "quadruples": 0}
        found = ClassUnion(self.spec.order)
        for batch in _gathered(self._quadruples(unit, proof_dir, tally, totals)):
            totals["quadruples"] += len(batch)
            found.add(ClassList.of_words(batch, self.spec.order))
        classes = found.sorted()
        if not classes.are_williamson().all():
            raise SearchError(f"unit {unit} produced a quadruple that is not Williamson")
        return UnitResult(unit, classes, {**tally, "instances": tally["instances"], **totals})

    def _quadruples(
        self, unit: int, proof_dir: Path | None, tally: Counter[str], totals: dict[str, int]
    ) -> Iterator[Words]:
        for number, instance in enumerate(self._route.instances(unit, tally)):
            lifts = instance.screened_lifts
            if self.spec.engine != "algebraic" or lifts is None:
                proof = None if proof_dir is None else proof_dir / f"{unit}-{number}"
                lifts = self._uncompress(instance, proof)
                totals["sat_instances"] += 1
                totals["sat_refuted"] += not len(lifts)
            if len(lifts):
                yield from _with_siblings(instance, lifts)

    def _uncompress(self, instance: Instance, proof: Path | None) -> Signs:
        from wverify.search.sat.uncompress import uncompress

        encoding = "cnf" if self.spec.engine == "cnf" else "strong"
        lifts = uncompress(instance, encoding=encoding, proof=proof)
        screened = instance.screened_lifts
        # Lifts in one class can fall into different classes above a sibling, so each must be there.
        lines = canonical_lines if instance.siblings is None else to_lines
        if screened is not None and (disputed := set(lines(lifts)) ^ set(lines(screened))):
            raise SearchError(
                f"the SAT solver and the screen disagree on {instance.compression.tolist()}; "
                f"only one of them found {min(disputed)}"
            )
        return lifts


def _with_siblings(instance: Instance, lifts: Signs) -> Iterator[Words]:
    """Every U solution of a skeleton with every V solution: x = (U + V, U - V).

    U and V have disjoint supports, so the word of x is the union of their negative entries.
    In batches, because one skeleton of order 72 has millions.
    """
    if instance.siblings is None:
        yield to_words(lifts)
        return
    differences = to_words(np.where(np.tile(instance.compression, 2) == 0, lifts, np.int8(0)))
    sums = to_words(np.tile(instance.siblings, 2))
    step = max(1, _QUADRUPLES_PER_BATCH // len(lifts))
    for start in range(0, len(sums), step):
        yield (sums[start : start + step, None] | differences).reshape(-1, 4)


def _gathered(parts: Iterable[Words]) -> Iterator[Words]:
    """Joins small batches: most instances have too few lifts to repay NumPy's overhead."""
    waiting: list[Words] = []
    count = 0
    for part in parts:
        waiting.append(part)
        count += len(part)
        if count >= _QUADRUPLES_PER_BATCH // 2:
            yield np.concatenate(waiting)
            waiting, count = [], 0
    if waiting:
        yield np.concatenate(waiting)
