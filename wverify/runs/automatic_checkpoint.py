"""The checkpoint of a run that was given no directory for one."""

import os
import shutil
import time
from collections.abc import Callable
from contextlib import suppress
from itertools import count
from pathlib import Path

from wverify.core.errors import InputError, OutputError
from wverify.runs import checkpoint, lock
from wverify.runs.job import Job, Merged, Plan
from wverify.runs.ledger import Ledger
from wverify.runs.state import read_plan
from wverify.runs.units import Notify

AFTER_SECONDS = 10.0


class AutomaticCheckpoint(checkpoint.Checkpoint[Merged]):
    """The state in the user's cache: made once a run proves long, removed once it has a result.

    The user did not ask for it, so no trouble with it stops the run. For a job that is not `saved`,
    it is never made.
    """

    def __init__(self, job: Job[Merged], notify: Notify) -> None:
        super().__init__(job, Path(), notify)
        self._plan: Plan | None = None
        """Set for as long as the directory is still to be made."""

    def open(self) -> str | None:
        """Only look: the directory is named after the plan, which is not known yet."""
        for directory in _directories(""):
            with suppress(InputError):
                plan = read_plan(directory)
                ours = plan and directory.name.startswith(f"{self._job.checkpoint_name(plan)}-")
                if plan and ours and not lock.is_locked(directory):
                    return plan.division
        return None

    def resume(self, plan: Plan, vet: Callable[[Merged], None]) -> Ledger[Merged]:
        self._plan = plan if self._job.saved else None
        self._started = time.monotonic()
        self._due = self._started + AFTER_SECONDS
        for directory in _directories(f"{self._job.checkpoint_name(plan)}-"):
            self.directory = directory
            try:
                super().open()
                ledger = super().resume(plan, vet)
            except lock.InUseError:
                continue
            except (InputError, OutputError) as error:
                self._notify(f"Not resuming the automatic checkpoint. {error}")
                self.delivered()
                continue
            self._plan, self._due = None, self._started + checkpoint.COMMIT_SECONDS
            return ledger
        return Ledger(plan, self._job.merger())

    def commit(self) -> None:
        try:
            if self._plan is not None and time.monotonic() >= self._due:
                plan, self._plan = self._plan, None
                self._begin(plan)
            super().commit()
        except (InputError, OutputError) as error:
            self._notify(f"Going on without a checkpoint; --state DIR gives one. {error}")
        if self._plan is None:
            self._unsaved.clear()

    def delivered(self) -> None:
        if self._lock is not None:
            if self._writer is not None:
                self._writer.close()
            shutil.rmtree(self.directory, ignore_errors=True)
        self._saved = None
        self.close()

    def _begin(self, plan: Plan) -> None:
        for number in count(1):
            self.directory = (
                cache_directory() / "runs" / f"{self._job.checkpoint_name(plan)}-{number}"
            )
            if not os.path.lexists(self.directory):
                break
        self._lock = lock.acquire(self.directory)
        self._open_writer(plan)
        self._notify(f"Checkpointing in {self.directory}; the same command resumes from there.")


def cache_directory() -> Path:
    from platformdirs import user_cache_path

    return Path(os.environ.get("WVERIFY_CACHE_DIR") or user_cache_path("wverify"))


def _directories(prefix: str) -> list[Path]:
    try:
        return sorted((cache_directory() / "runs").glob(f"{prefix}*"))
    except OSError:
        return []
