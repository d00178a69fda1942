"""When a run saves its state, and which state it may resume."""

import os
import sqlite3
import time
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Generic

from wverify.core.errors import InputError, SuspectResultError
from wverify.runs import lock
from wverify.runs.fingerprint import FAULTY, fingerprint
from wverify.runs.job import Job, Merged, Plan
from wverify.runs.ledger import Ledger
from wverify.runs.state import DATABASE, Saved, damaged, read_state
from wverify.runs.state_writer import StateWriter
from wverify.runs.units import Finished, Notify

COMMIT_SECONDS = 2.0

# However slow the disk, commits take at most this share of the time, or come this often.
_COMMIT_SHARE = 0.01
LONGEST_WAIT_SECONDS = 20.0


class Checkpoint(Generic[Merged]):
    """The state in a directory that the user named. What does not fit is refused, untouched."""

    def __init__(self, job: Job[Merged], directory: Path, notify: Notify) -> None:
        self._job = job
        self.directory = directory
        self._notify = notify
        self._lock: sqlite3.Connection | None = None
        self._writer: StateWriter | None = None
        self._saved: Saved[Merged] | None = None
        self._unsaved: list[Finished] = []
        self._cpu_seconds = 0.0
        self._started = time.monotonic()
        self._due = self._started + COMMIT_SECONDS

    @property
    def place(self) -> Path | None:
        """The directory that holds this run's saved units, if one does."""
        held = self._lock is not None and os.path.exists(self.directory / DATABASE)
        return self.directory if held else None

    def open(self) -> str | None:
        """Make every refusal that needs no tables. Returns the division of the saved work."""
        if not os.path.exists(self.directory / lock.LOCK):
            self._load()  # So that a refusal does not even leave a lock file.
        self._lock = lock.acquire(self.directory)
        self._saved = self._load()
        return self._saved.ledger.plan.division if self._saved else None

    def resume(self, plan: Plan, vet: Callable[[Merged], None]) -> Ledger[Merged]:
        """The work saved so far, which may be none."""
        self._started, saved = time.monotonic(), self._saved
        ledger = self._accept(saved, plan, vet) if saved else Ledger(plan, self._job.merger())
        self._open_writer(plan)
        return ledger

    def record(self, finished: Sequence[Finished]) -> None:
        """Call at every tick; commits when it is time."""
        self._unsaved += finished
        self._cpu_seconds += sum(unit.seconds for unit in finished)
        if (now := time.monotonic()) >= self._due:
            self.commit()
            affordable = (time.monotonic() - now) / _COMMIT_SHARE
            self._due = now + min(max(COMMIT_SECONDS, affordable), LONGEST_WAIT_SECONDS)

    def commit(self) -> None:
        if self._writer is not None and self._unsaved:
            # Taken first: after an interrupt or a failure, running units again is the safe side.
            units, self._unsaved, writer, self._writer = self._unsaved, [], self._writer, None
            pace = self._cpu_seconds / max(time.monotonic() - self._started, 1e-3)
            try:
                writer.append(units, pace)
            except BaseException:
                writer.close()
                raise
            self._writer = writer

    def delivered(self) -> None:
        """The result has reached the user. A directory that the user named stays."""

    def close(self) -> None:
        for handle in (self._writer, self._lock):
            if handle is not None:
                handle.close()
        self._writer = self._lock = None

    @contextmanager
    def reminding(self) -> Iterator[None]:
        """If the block fails, say where the finished work is."""
        try:
            yield
        except SuspectResultError:
            raise
        except BaseException:
            if self.place is not None:
                with suppress(OSError):
                    self._notify(f"The checkpoint is in {self.place}; the same command resumes.")
            raise

    def _open_writer(self, plan: Plan) -> None:
        code, faulty = fingerprint(self._job.packages), self._saved.faulty if self._saved else {}
        self._writer = StateWriter(self.directory, plan, self._job.merger(), code, faulty)

    def _load(self) -> Saved[Merged] | None:
        saved = read_state(self.directory, self._merger_for)
        if saved is not None:
            try:
                saved.ledger.so_far.check_saved()
            except ValueError as error:
                raise damaged(self.directory, str(error)) from error
        return saved

    def _merger_for(self, plan: Plan) -> Merged:
        if plan.command != self._job.command:
            raise InputError(
                f"{self.directory}: the state is of `{plan.command}`, not of `{self._job.command}`"
            )
        return self._job.merger()

    def _accept(
        self, saved: Saved[Merged], plan: Plan, vet: Callable[[Merged], None]
    ) -> Ledger[Merged]:
        ledger, old = saved.ledger, saved.ledger.plan
        if (old.division, old.unit_count) != (plan.division, plan.unit_count):
            raise InputError(
                f"{self.directory}: the state has another division of the work ({old.division}, "
                f"{old.unit_count:,} units; now {plan.division}, {plan.unit_count:,} units); "
                "finish it with the wverify that began it, or start in a new directory"
            )
        vet(ledger.so_far)
        done = f"{ledger.done:,} of {plan.unit_count:,} units are done"
        self._notify(f"Resuming from {self.directory}: {done}.")
        if other := ledger.other_code_units(self._job):
            self._notify(f"Another version of wverify computed {other:,} of them.")
        for code, units in Counter(saved.faulty.values()).items():
            self._notify(f"Running {units:,} again, as wverify {code} is faulty: {FAULTY[code]}.")
        ledger.plan = plan
        return ledger
