"""What the workers need of a job: numbered units, and a function that runs one."""

import hashlib
from abc import ABC, abstractmethod
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from wverify.core.class_list import ClassList
from wverify.core.words import member_bytes
from wverify.runs.fingerprint import fingerprint

# A list is copied as it is sent, saved and merged.
_COPIES = 4


@dataclass(frozen=True)
class Plan:
    """How a job divides into units. Results combine only under equal plans."""

    unit_count: int
    division: str
    """Changes whenever a unit's number comes to mean other work, so that old state is refused."""
    counts: dict[str, int] = field(default_factory=dict)
    """Cases kept by the stages that run once."""
    atypical_units: int = 1
    """The first so many units are like unit 0, and the others like each other. It is not stored."""


class Work(NamedTuple):
    """A job with its tables built. Its units may run in any order and in any process."""

    plan: Plan
    run_unit: Callable[[int], Any]


class Job(ABC):
    """A request. It is pickled for the workers, so it holds no tables."""

    packages: tuple[str, ...]
    """The subpackages of wverify that compute a unit, besides `core` and `runs`."""
    stage: str
    """What to show beside the progress bar."""
    compiles = False
    """Whether units call numba kernels."""
    warms_up = False
    """Whether the parent should run one unit before it forks, to load the kernels for all."""
    result_bytes = 0
    """The memory to set aside for merging the results."""

    def __init__(self, title: str) -> None:
        """The title is the subject of a sentence, such as "order 72"."""
        self.title = title
        self.code = fingerprint(self.packages)

    def memory_needed(self) -> tuple[int, int]:
        """Upper estimates, without building anything, of bytes shared and bytes per worker."""
        return 0, 0

    @abstractmethod
    def prepare(self, division: str | None) -> Work:
        """Build the tables. `division` is that of saved work, to be followed if possible."""


class Found(NamedTuple):
    """What a unit of a `ClassJob` returns."""

    classes: ClassList
    """Another unit may find the same class."""
    counts: dict[str, int]
    """Cases kept by each stage."""


class ClassJob(Job):
    """The search or the audit of one order. Only these jobs have checkpoints."""

    command: str
    """The command that asks for this job. Only the same command may resume its state."""

    def __init__(self, title: str, order: int, engine: str, screen: bool) -> None:
        super().__init__(title)
        self.order = order
        self.spec: dict[str, Any] = {"order": order, "engine": engine, "screen": screen}
        # No formula counts the classes. These bounds lie above every count that is known, and
        # multiples of 8 have by far the most. A run that outgrows memory all the same is stopped.
        digits = min(order / 4, 18) if order % 8 else min(0.3 * order, 24)
        self.result_bytes = bytes_for_classes(2**digits, order)

    def checkpoint_name(self, plan: Plan) -> str:
        """Of the directory of an automatic checkpoint."""
        return f"{self.command.split()[0]}-{short_digest(self.command, plan.division)}"


def bytes_for_classes(count: float, order: int) -> int:
    """The most that a run holds for this many classes, in all its processes."""
    return int(count * _COPIES * 4 * member_bytes(order))


def short_digest(*identity: object) -> str:
    return hashlib.sha256(ascii(identity).encode()).hexdigest()[:8]
