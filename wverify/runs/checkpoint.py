"""When a run saves its state, and which state it may resume."""

import hashlib
import os
import shutil
import sqlite3
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path

from wverify.core.errors import InputError, OutputError
from wverify.runs import lock
from wverify.runs.ledger import Ledger, are_quadruples
from wverify.runs.state import DATABASE, FORMAT_VERSION, StateWriter, damaged, read_state
from wverify.runs.units import Finished, Notify, Plan
from wverify.search.spec import SearchSpec

COMMIT_SECONDS = 2.0
AUTOMATIC_AFTER_SECONDS = 10.0

# However slow the disk, commits take at most this share of the time, or come this often.
_COMMIT_SHARE = 0.01
LONGEST_WAIT_SECONDS = 20.0

Vet = Callable[[Ledger], None]
"""Raises InputError if saved work cannot serve this run."""


class Checkpoint:
    """The state in a directory that the user named. What does not fit is refused, untouched."""

    def __init__(self, directory: Path, spec: SearchSpec, notify: Notify) -> None:
        self.directory = directory
        self._spec = spec
        self._notify = notify
        self._lock: sqlite3.Connection | None = None
        self._writer: StateWriter | None = None
        self._saved: Ledger | None = None
        self._unsaved: list[Finished] = []
        self._cpu_seconds = 0.0
        self._started = time.monotonic()
        self._due = self._started + COMMIT_SECONDS

    def open(self) -> None:
        """Make every refusal that needs no tables."""
        if not os.path.exists(self.directory / lock.LOCK):
            self._load()  # So that a refusal does not even leave a lock file.
        self._lock = lock.acquire(self.directory)
        self._saved = self._load()

    def resume(self, plan: Plan, vet: Vet | None) -> Ledger:
        """The work saved so far, which may be none."""
        ledger = self._accept(plan, vet)
        self._writer = StateWriter(self.directory, plan)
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
        """The result has reached the user."""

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
        except BaseException:
            if self._lock is not None and os.path.exists(self.directory / DATABASE):
                with suppress(OSError):
                    self._notify(
                        f"The checkpoint is in {self.directory}; the same command resumes."
                    )
            raise

    def _load(self) -> Ledger | None:
        saved = read_state(self.directory)
        if saved is None:
            return None
        if (spec := saved.ledger.plan.spec) != self._spec:
            raise InputError(
                f"{self.directory}: the state is of `{command(spec)}`, "
                f"not of `{command(self._spec)}`"
            )
        if not are_quadruples(sorted(saved.ledger.classes), spec.order, canonical=True):
            raise damaged(self.directory, f"it lists what is no class of order {spec.order}")
        return saved.ledger

    def _accept(self, plan: Plan, vet: Vet | None) -> Ledger:
        self._started = time.monotonic()
        if self._saved is None:
            return Ledger(plan)
        saved = self._saved.plan
        if (saved.division, saved.unit_count) != (plan.division, plan.unit_count):
            raise InputError(
                f"{self.directory}: the state has another division of the work ({saved.division}, "
                f"{saved.unit_count:,} units; now {plan.division}, {plan.unit_count:,} units); "
                "finish it with the wverify that began it, or start in a new directory"
            )
        if vet is not None:
            vet(self._saved)
        self._notify(
            f"Resuming from {self.directory}: "
            f"{self._saved.done:,} of {plan.unit_count:,} units are done."
        )
        return self._saved


class AutomaticCheckpoint(Checkpoint):
    """The state in the user's cache: made once a run proves long, removed once it has a result.

    The user did not ask for it, so no trouble with it stops the run.
    """

    def __init__(self, spec: SearchSpec, proof_dir: Path | None, notify: Notify) -> None:
        super().__init__(Path(), spec, notify)
        self._proof_dir = proof_dir
        self._plan: Plan | None = None

    def open(self) -> None:
        """The directory is named after the plan, which is not known yet."""

    def resume(self, plan: Plan, vet: Vet | None) -> Ledger:
        self._plan = plan
        self._started = time.monotonic()
        self._due = self._started + AUTOMATIC_AFTER_SECONDS
        for directory in _automatic_directories(self._name(plan)):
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
        return Ledger(plan)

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
            self.directory = cache_directory() / f"{self._name(plan)}-{number}"
            if not os.path.lexists(self.directory):
                break
        self._lock = lock.acquire(self.directory)
        self._writer = StateWriter(self.directory, plan)
        self._notify(f"Checkpointing in {self.directory}; the same command resumes from there.")

    def _name(self, plan: Plan) -> str:
        identity = FORMAT_VERSION, plan.spec.screen, plan.division, plan.unit_count, self._proof_dir
        digest = hashlib.sha256(ascii(identity).encode()).hexdigest()[:8]
        return f"{plan.spec.order}-{plan.spec.engine}-{digest}"


def cache_directory() -> Path:
    from platformdirs import user_cache_path

    return Path(os.environ.get("WVERIFY_CACHE_DIR") or user_cache_path("wverify")) / "runs"


def _automatic_directories(name: str) -> list[Path]:
    try:
        return sorted(cache_directory().glob(f"{name}-*"))
    except OSError:
        return []


def command(spec: SearchSpec) -> str:
    """The command that runs this search."""
    unscreened = " --no-screen" if spec.engine == "sat" and not spec.screen else ""
    return f"enumerate {spec.order} --engine {spec.engine}{unscreened}"
