"""The search, as a job."""

from dataclasses import dataclass
from pathlib import Path

from wverify.core.errors import InputError
from wverify.runs.class_job import ClassJob
from wverify.runs.job import Json, Plan, Work, short_digest
from wverify.runs.state import search_command
from wverify.search import pipeline
from wverify.search.spec import SearchSpec


@dataclass(frozen=True)
class SearchJob(ClassJob):
    search: SearchSpec
    proof_dir: Path | None = None

    packages = ("search",)

    @property
    def title(self) -> str:
        return f"order {self.search.order}"

    @property
    def command(self) -> str:
        return search_command(self.spec)

    @property
    def spec(self) -> Json:
        return {name: getattr(self.search, name) for name in ("order", "engine", "screen")}

    @property
    def warms_up(self) -> bool:
        # Without the screen a unit is all SAT solver, which may run long and keep signals waiting.
        return self.search.screen

    def memory_needed(self) -> tuple[int, int]:
        return pipeline.memory_needed(self.search)

    def prepare(self, division: str | None) -> Work:
        return _SearchWork(pipeline.Search(self.search, division), self.proof_dir)

    def checkpoint_name(self, plan: Plan) -> str:
        """As release 0.1.0 named it, whose checkpoints must still be found."""
        digest = short_digest(1, self.search.screen, plan.division, plan.unit_count, self.proof_dir)
        return f"{self.search.order}-{self.search.engine}-{digest}"


class _SearchWork:
    def __init__(self, search: pipeline.Search, proof_dir: Path | None) -> None:
        self._search, self._proof_dir = search, proof_dir
        self.unit_count = search.unit_count
        self.division = search.division
        self.counts = search.counts
        self.atypical_units = search.atypical_units

    def run_unit(self, unit: int) -> pipeline.UnitResult:
        if self._proof_dir is not None and not self._proof_dir.is_dir():
            raise InputError(f"{self._proof_dir}: a worker cannot see the proof directory")
        return self._search.run_unit(unit, self._proof_dir)
