"""Checking the instances of a directory, as a job with one instance to a unit."""

import hashlib
from collections import deque
from dataclasses import dataclass
from pathlib import Path

from wverify.core.errors import InputError, WverifyError
from wverify.evidence.drat.instance import CheckedInstance, check_instance
from wverify.evidence.drat.manifest import FILE_NAME, Manifest, read_manifest
from wverify.runs.job import Job, Merger, Work
from wverify.runs.units import spread

Outcome = CheckedInstance | WverifyError


class CheckedInstances(Merger[Outcome]):
    """Takes outcomes in the order of their start, so the fault named does not depend on timing."""

    def __init__(self, count: int) -> None:
        self.instances: list[CheckedInstance] = []
        self._awaited = deque(spread(count))
        self._early: dict[int, Outcome] = {}

    def add(self, unit: int, result: Outcome) -> None:
        self._early[unit] = result
        while self._awaited and self._awaited[0] in self._early:
            outcome = self._early.pop(self._awaited.popleft())
            if isinstance(outcome, WverifyError):
                raise outcome
            self.instances.append(outcome)


@dataclass(frozen=True)
class ProofCheckJob(Job[CheckedInstances]):
    """It carries only a digest of the manifest, which can be megabytes long."""

    directory: Path
    instance_count: int
    manifest_digest: str

    packages = ("evidence/drat",)
    compiles = False
    saved = False  # A check takes nobody's word, not even that of an earlier check.
    stage = "Checking proofs"

    @classmethod
    def of(cls, directory: Path, manifest: Manifest) -> "ProofCheckJob":
        return cls(directory, len(manifest.instances), _digest(manifest))

    @property
    def title(self) -> str:
        return f"checking {self.directory}"

    @property
    def command(self) -> str:
        return f"check {self.directory}"

    def prepare(self, division: str | None) -> Work:
        manifest = read_manifest(self.directory)
        if _digest(manifest) != self.manifest_digest:
            raise InputError(f"{self.directory / FILE_NAME}: a worker sees another manifest here")
        return _Instances(self.directory, manifest)

    def merger(self) -> CheckedInstances:
        return CheckedInstances(self.instance_count)


class _Instances(Work):
    division = "instances"

    def __init__(self, directory: Path, manifest: Manifest) -> None:
        self._tasks = [
            (manifest.order, directory / name, sums) for name, sums in manifest.instances.items()
        ]
        self.unit_count = len(self._tasks)
        self.counts: dict[str, int] = {}

    def run_unit(self, unit: int) -> Outcome:
        try:
            return check_instance(*self._tasks[unit])
        except WverifyError as fault:
            return fault


def _digest(manifest: Manifest) -> str:
    return hashlib.sha256(manifest.to_json().encode()).hexdigest()
