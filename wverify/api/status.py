"""How far a checkpointed run has come."""

from dataclasses import dataclass
from datetime import UTC, datetime
from pathlib import Path

from wverify.core.arguments import path_argument
from wverify.core.errors import InputError
from wverify.core.files import PathLike
from wverify.runs.lock import is_locked
from wverify.runs.state import read_state


@dataclass(frozen=True, kw_only=True)
class RunStatus:
    """A state directory as of its last commit."""

    order: int
    """The length of the sequences."""
    engine: str
    """Of the search, or "audit"."""
    screen: bool
    """Whether the search uses the screen."""
    running: bool
    """Whether a live run holds the directory."""
    complete: bool
    """Whether every unit is done. Until then `classes` is only a lower bound."""
    units: int
    """The pieces of work into which the run is divided."""
    units_done: int
    """Those that are finished and saved."""
    classes: int
    """How many classes they found."""
    cpu_seconds: float
    """What they took, in all sittings."""
    cpu_seconds_left: float | None
    """None until a unit has finished."""
    seconds_left: float | None
    """Wall time, at the pace of the latest sitting."""
    saved_at: datetime
    """The time of the last commit, in UTC."""


def run_status(directory: PathLike) -> RunStatus:
    """Read and check a state directory, without disturbing a run that is using it.

    >>> import tempfile, wverify
    >>> with tempfile.TemporaryDirectory() as state:
    ...     _ = wverify.enumerate_order(6, engine="algebraic", state=state)
    ...     status = run_status(state)
    >>> status.complete, status.classes
    (True, 1)
    """
    path = Path(path_argument(directory, "directory"))
    running = is_locked(path)
    saved = read_state(path)
    if saved is None:
        cause = "a run is still building its tables" if running else "no run has saved state here"
        raise InputError(f"{path}: {cause}")
    ledger, cpu_left = saved.ledger, saved.ledger.cpu_seconds_left
    return RunStatus(
        order=saved.spec["order"],
        engine=saved.spec["engine"],
        screen=saved.spec["screen"],
        running=running,
        complete=ledger.complete,
        units=ledger.plan.unit_count,
        units_done=ledger.done,
        classes=len(ledger.classes),
        cpu_seconds=ledger.cpu_seconds,
        cpu_seconds_left=cpu_left,
        seconds_left=cpu_left / saved.pace if cpu_left and saved.pace else cpu_left,
        saved_at=datetime.fromtimestamp(round(saved.saved_at), UTC),
    )
