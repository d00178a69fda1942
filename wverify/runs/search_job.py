"""The search, as a job. It loads the search late, so that `certify` and `check` never do."""

from collections.abc import Mapping
from pathlib import Path

from wverify.core.errors import InputError
from wverify.runs.job import ClassJob, Found, Plan, Work, short_digest
from wverify.runs.state import search_command
from wverify.search.spec import SearchSpec


class SearchJob(ClassJob):
    packages = ("search",)
    stage = "Searching"
    compiles = True

    def __init__(self, search: SearchSpec, proof_dir: Path | None = None) -> None:
        super().__init__(f"order {search.order}", search.order, search.engine, search.screen)
        self.search, self.proof_dir = search, proof_dir
        self.command = search_command(self.spec)
        # Without the screen a unit is all SAT solver, which may run long and keep signals waiting.
        self.warms_up = search.screen

    def memory_needed(self) -> tuple[int, int]:
        from wverify.search import pipeline

        return pipeline.memory_needed(self.search)

    def prepare(self, division: str | None) -> Work:
        from wverify.search import pipeline

        search = pipeline.Search(self.search, division)

        def run_unit(unit: int) -> Found:
            if self.proof_dir is not None and not self.proof_dir.is_dir():
                raise InputError(f"{self.proof_dir}: a worker cannot see the proof directory")
            result = search.run_unit(unit, self.proof_dir)
            return Found(result.classes, _for_json(result.counts))

        count, counts = int(search.unit_count), _for_json(search.counts)
        return Work(Plan(count, search.division, counts, search.atypical_units), run_unit)

    def checkpoint_name(self, plan: Plan) -> str:
        """As release 0.1.0 named it, whose checkpoints must still be found."""
        digest = short_digest(1, self.search.screen, plan.division, plan.unit_count, self.proof_dir)
        return f"{self.order}-{self.search.engine}-{digest}"


def _for_json(counts: Mapping[str, int]) -> dict[str, int]:
    return {stage: int(count) for stage, count in counts.items()}
