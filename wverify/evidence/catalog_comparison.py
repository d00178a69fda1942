"""Holding a finished search against the catalog, which the search itself never reads."""

from pathlib import Path
from typing import Literal

from wverify.catalog import store
from wverify.core.class_list import ClassList
from wverify.core.errors import OutputError, SuspectResultError
from wverify.core.files import unused_path, write_lines
from wverify.runs.checkpoint import cache_directory

_NAMED_CLASSES = 10


def compare_with_catalog(
    classes: ClassList, objections: list[str], checkpoint: Path | None, output: Path | None
) -> Literal["agrees", "absent"]:
    """On a difference, keep the run's list in a file marked as suspect, and raise.

    The SAT solver's `objections` then come first. `checkpoint` is where the run's units are saved,
    and `output` where its list was to go.
    """
    if summary := store.summary(classes.order):
        if classes.sha256() == summary.sha256:
            return "agrees"
        size, lost = summary.classes, store.examples(classes.order).without(classes)
        details = ["The catalog keeps only a checksum and a few examples of this list."]
        details += [f"  The run lacks {line}" for line in lost]
    elif (stored := store.class_list(classes.order)) is None:
        return "absent"
    elif stored == classes:
        return "agrees"
    else:
        size, details = len(stored), _named("Only in the catalog", stored.without(classes))
        details += _named("Only in the run", classes.without(stored))
    afresh = f"delete {checkpoint} and " if checkpoint else ""
    raise SuspectResultError(
        *objections,
        f"order {classes.order}: the run's list of {len(classes):,} differs from the catalog's "
        f"of {size:,}, so there is no result.",
        *details,
        _keep(classes, output),
        f"To start afresh, {afresh}run the same command. If the lists still differ, wverify has "
        "a fault; please report it.",
    )


def _named(heading: str, classes: ClassList) -> list[str]:
    if not classes:
        return []
    rest = len(classes) - _NAMED_CLASSES
    more = [f"  and {rest:,} more; compare the list with `wverify catalog {classes.order}`"]
    lines = [f"  {line}" for line in classes[:_NAMED_CLASSES]]
    return [f"{heading} ({len(classes):,}):", *lines, *(more if rest > 0 else [])]


def _keep(classes: ClassList, output: Path | None) -> str:
    """Beside the output file if there is one, else in the cache. It replaces nothing."""
    if output is None or (output.exists() and not output.is_file()):
        output = cache_directory() / f"order-{classes.order:03}.txt"
    path = unused_path(output.parent, f"{output.stem}.suspect", output.suffix)
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        write_lines(path, classes)
    except (OSError, OutputError) as error:
        return f"The run's list could not be kept: {error}."
    return f"The run's list is kept in {path}."
