"""How long computations report to a display, since the library prints nothing."""

from collections.abc import Callable
from dataclasses import dataclass


@dataclass(frozen=True)
class Progress:
    """How far a computation has come."""

    stage: str
    """What it is doing, such as "Searching"."""
    done: int = 0
    """The steps of this stage that are finished."""
    total: int | None = None
    """All its steps, or None if that is not known."""
    detail: str = ""
    """A remark, such as the number of classes so far."""


ProgressCallback = Callable[[Progress], None]


def ignore_progress(progress: Progress) -> None:
    """The callback for callers who do not watch."""


def format_bytes(count: float) -> str:
    return f"{count / 2**20:,.0f} MiB" if count < 2**30 else f"{count / 2**30:,.1f} GiB"
