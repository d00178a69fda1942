"""What the runner needs of a job: numbered units, a function that runs one, and a way to merge."""

import hashlib
from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any, ClassVar, Generic, Protocol, TypeVar

Json = dict[str, Any]
Result = TypeVar("Result")


class Work(Protocol):
    """A job with its tables built. Its units may run in any order and in any process."""

    unit_count: int
    division: str
    """Changes whenever a unit's number comes to mean other work, so that old state is refused."""
    counts: dict[str, int]
    """Cases kept by the stages that run once."""
    atypical_units: int = 1
    """The first so many units are like unit 0, and the others like each other."""

    def run_unit(self, unit: int) -> Any:
        """What the job's `Merger` takes. It is pickled on its way from the worker."""


class Merger(ABC, Generic[Result]):
    """Combines the results of units, which come once each and in any order."""

    @abstractmethod
    def add(self, unit: int, result: Result) -> None: ...

    def detail(self) -> str:
        """What to show beside the progress bar."""
        return ""

    def spare_bytes(self) -> int:
        """The free memory that it needs to go on merging."""
        return 0

    def encode(self, result: Result) -> list[Json]:
        """A result as one or more rows of a checkpoint. Only a job that is saved needs this."""
        raise NotImplementedError

    def decode(self, rows: Iterator[Json]) -> Result:
        raise NotImplementedError

    def check_saved(self) -> None:
        """Raise ValueError if what came from a checkpoint can be shown to be false."""


Merged = TypeVar("Merged", bound=Merger[Any])


@dataclass(frozen=True)
class Plan:
    """How a job divides into units. Results combine only under equal plans."""

    command: str
    spec: Mapping[str, Any]
    unit_count: int
    division: str
    counts: dict[str, int]
    atypical_units: int = 1
    """It follows from the division, and is not stored."""


class Job(ABC, Generic[Merged]):
    """A request. Subclasses are small frozen dataclasses, since they travel to the workers."""

    packages: ClassVar[tuple[str, ...]]
    """The subpackages of wverify that compute a unit, besides `core` and `runs`."""
    compiles: ClassVar[bool] = True
    """Whether units call numba kernels."""
    saved: ClassVar[bool] = True
    """Whether runs are checkpointed."""
    stage: ClassVar[str] = "Searching"

    @property
    @abstractmethod
    def title(self) -> str:
        """The subject of a sentence, such as "order 72"."""

    @property
    @abstractmethod
    def command(self) -> str:
        """The command that asks for this job. Only the same command may resume its state."""

    @property
    def spec(self) -> Json:
        """What a reader of the state should know of the request."""
        return {}

    @property
    def warms_up(self) -> bool:
        """Whether the parent should run one unit before it forks, to load the kernels for all."""
        return self.compiles

    def memory_needed(self) -> tuple[int, int]:
        """Upper estimates, without building anything, of bytes shared and bytes per worker."""
        return 0, 0

    def result_bytes(self) -> int:
        """The memory to set aside for merging the results."""
        return 0

    @abstractmethod
    def prepare(self, division: str | None) -> Work:
        """Build the tables. `division` is that of saved work, to be followed if possible."""

    @abstractmethod
    def merger(self) -> Merged: ...

    def checkpoint_name(self, plan: Plan) -> str:
        """Of the directory of an automatic checkpoint."""
        return f"{self.command.split()[0]}-{short_digest(self.command, plan.division)}"

    def plan(self, work: Work) -> Plan:
        counts = {stage: int(count) for stage, count in work.counts.items()}
        units = int(work.unit_count)
        return Plan(self.command, self.spec, units, work.division, counts, work.atypical_units)


def short_digest(*identity: object) -> str:
    return hashlib.sha256(ascii(identity).encode()).hexdigest()[:8]
