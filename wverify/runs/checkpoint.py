"""When a run saves its state, and which state it may resume."""

import os
import shutil
import sqlite3
import time
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path

from wverify.core.errors import InputError, OutputError, SuspectResultError
from wverify.runs import lock
from wverify.runs.fingerprint import FAULTY
from wverify.runs.job import ClassJob, Plan
from wverify.runs.ledger import Ledger
from wverify.runs.state import DATABASE, Saved, StateWriter, damaged, read_plan, read_state
from wverify.runs.units import Finished, Notify

COMMIT_SECONDS = 2.0
AUTOMATIC_AFTER_SECONDS = 10.0

# However slow the disk, commits take at most this share of the time, or come this often.
_COMMIT_SHARE = 0.01
LONGEST_WAIT_SECONDS = 20.0


class Checkpoint:
    """The state in a directory that the user named. What does not fit is refused, untouched."""

    def __init__(self, job: ClassJob, directory: Path, notify: Notify) -> None:
        self._job = job
        self.directory = directory
        self._notify = notify
        self._lock: sqlite3.Connection | None = None
        self._writer: StateWriter | None = None
        self._saved: Saved | None = None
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

    def resume(self, plan: Plan, vet: Callable[[Ledger], None]) -> Ledger:
        """The work saved so far, which may be none."""
        self._started, saved = time.monotonic(), self._saved
        ledger = self._accept(saved, plan, vet) if saved else Ledger(self._job.order, plan)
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
        faulty = self._saved.faulty if self._saved else {}
        self._writer = StateWriter(self.directory, self._job, plan, faulty)

    def _load(self) -> Saved | None:
        saved = read_state(self.directory, self._job.command)
        if saved is not None:
            classes = saved.ledger.classes.sorted()
            if not (classes.are_williamson().all() and classes.are_canonical().all()):
                raise damaged(self.directory, f"it lists what is no class of order {classes.order}")
        return saved

    def _accept(self, saved: Saved, plan: Plan, vet: Callable[[Ledger], None]) -> Ledger:
        ledger, old = saved.ledger, saved.ledger.plan
        if (old.division, old.unit_count) != (plan.division, plan.unit_count):
            raise InputError(
                f"{self.directory}: the state has another division of the work ({old.division}, "
                f"{old.unit_count:,} units; now {plan.division}, {plan.unit_count:,} units); "
                "finish it with the wverify that began it, or start in a new directory"
            )
        vet(ledger)
        done = f"{ledger.done:,} of {plan.unit_count:,} units are done"
        self._notify(f"Resuming from {self.directory}: {done}.")
        if other := ledger.other_code_units(self._job.code):
            self._notify(f"Another version of wverify computed {other:,} of them.")
        for code, units in Counter(saved.faulty.values()).items():
            self._notify(f"Running {units:,} again, as wverify {code} is faulty: {FAULTY[code]}.")
        ledger.plan = plan
        return ledger


class AutomaticCheckpoint(Checkpoint):
    """The state in the user's cache: made once a run proves long, removed once it has a result.

    The user did not ask for it, so no trouble with it stops the run.
    """

    def __init__(self, job: ClassJob, notify: Notify) -> None:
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

    def resume(self, plan: Plan, vet: Callable[[Ledger], None]) -> Ledger:
        self._plan = plan
        self._started = time.monotonic()
        self._due = self._started + AUTOMATIC_AFTER_SECONDS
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
            self._plan, self._due = None, self._started + COMMIT_SECONDS
            return ledger
        return Ledger(self._job.order, plan)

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
        stem = cache_directory() / "runs" / self._job.checkpoint_name(plan)
        paths = (Path(f"{stem}-{number}") for number in count(1))
        self.directory = next(path for path in paths if not os.path.lexists(path))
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
