"""Jobs whose units find classes of one order: the search and the audit."""

import base64
from abc import abstractmethod
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Protocol

import numpy as np

from wverify.core.class_list import ClassList, ClassUnion, Keys, member_bytes
from wverify.core.errors import InputError
from wverify.runs.job import Job, Json, Merger

BYTES_PER_ROW = 1 << 20
"""One unit can find millions of classes, and SQLite's rows end at a gigabyte."""

# A list is copied as it is sent, saved and merged.
_COPIES = 4


class Findings(Protocol):
    """The result of a unit."""

    @property
    def classes(self) -> ClassList:
        """Another unit may find the same class."""

    @property
    def counts(self) -> Mapping[str, int]:
        """Cases kept by each stage."""


@dataclass(frozen=True)
class Found:
    classes: ClassList
    counts: Mapping[str, int]


class FoundClasses(Merger[Findings]):
    """The union of the units' classes, and the sums of their counts."""

    def __init__(self, order: int) -> None:
        self.order = order
        self.classes = ClassUnion(order)
        self.sat_instances: dict[int, int] = {}
        """For each unit, how many instances the SAT solver ran."""
        self.least_class: dict[int, str] = {}
        """For each unit that found any."""
        self._totals: Counter[str] = Counter()
        self._stages: list[str] = []

    @property
    def counts(self) -> dict[str, int]:
        """In the order of the stages. Any that only other code knew come last."""
        return {stage: self._totals[stage] for stage in (*self._stages, *sorted(self._totals))}

    def add(self, unit: int, result: Findings) -> None:
        counts = _plain(result.counts)
        self.classes.add(result.classes)
        if len(result.classes):
            self.least_class[unit] = result.classes[0]
        self._totals.update(counts)
        # A unit that ends early names only some of the stages.
        if len(counts) >= len(self._stages):
            self._stages = list(counts)
        self.sat_instances[unit] = counts.get("sat_instances", 0)

    def detail(self) -> str:
        count = len(self.classes)
        return f"{count:,} {'class' if count == 1 else 'classes'}"

    def spare_bytes(self) -> int:
        return bytes_for_classes(len(self.classes), self.order) // 2

    def encode(self, result: Findings) -> list[Json]:
        blocks = [block.keys.tobytes() for block in result.classes.blocks(BYTES_PER_ROW)]
        rows: list[Json] = [{"keys": base64.b64encode(keys).decode()} for keys in blocks or [b""]]
        rows[0]["counts"] = _plain(result.counts)
        return rows

    def decode(self, rows: Iterator[Json]) -> Findings:
        first = next(rows)
        keys = np.concatenate([self._keys(first), *map(self._keys, rows)])
        return Found(ClassList.of_keys(keys, self.order), first["counts"])

    def check_saved(self) -> None:
        classes = self.classes.sorted()
        if not (classes.are_williamson().all() and classes.are_canonical().all()):
            raise self._false_class()

    def _keys(self, row: Json) -> Keys:
        if "keys" in row:
            return np.frombuffer(
                base64.b64decode(row["keys"]), ClassList.empty(self.order).keys.dtype
            )
        try:  # Version 1 has lines.
            return ClassList.of(row["classes"], self.order).keys
        except InputError:
            raise self._false_class() from None

    def _false_class(self) -> ValueError:
        return ValueError(f"it lists what is no class of order {self.order}")


class ClassJob(Job[FoundClasses]):
    """Its units return `Findings`. Its `spec` has the `order`, `engine` and `screen`."""

    @property
    @abstractmethod
    def spec(self) -> Json: ...

    def merger(self) -> FoundClasses:
        return FoundClasses(self.spec["order"])

    def result_bytes(self) -> int:
        """No formula counts the classes. These bounds lie above every count that is known, and
        multiples of 8 have by far the most. A run that outgrows memory all the same is stopped.
        """
        order = self.spec["order"]
        digits = min(order / 4, 18) if order % 8 else min(0.3 * order, 24)
        return bytes_for_classes(2**digits, order)


def bytes_for_classes(count: float, order: int) -> int:
    """The most that a run holds for this many classes, in all its processes."""
    return int(count * _COPIES * 4 * member_bytes(order))


def _plain(counts: Mapping[str, int]) -> dict[str, int]:
    return {stage: int(count) for stage, count in counts.items()}
