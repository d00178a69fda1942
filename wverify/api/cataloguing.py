"""How a maintainer fills the catalog from `enumerate`. None of this is public."""

import os
import subprocess
import sys
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path

from wverify.api.ranges import parse_orders, range_specs
from wverify.catalog import store
from wverify.catalog.adoption import adopt, read_report
from wverify.catalog.packing import Entry
from wverify.core.errors import SearchError

__all__ = ["Entry", "adopt", "enumerate_and_adopt", "use_folder"]


def use_folder(folder: Path) -> None:
    """Read and write the catalog there, instead of in the package."""
    store.DATA_FOLDER = folder


def enumerate_and_adopt(
    orders: list[str], options: list[str], only_missing: bool, notify: Callable[[str], None]
) -> Iterator[Entry]:
    """Each of `orders` is N or A-B. Every order runs in a new process, to measure all its time."""
    wanted = {
        spec.order
        for first, last in map(parse_orders, orders)
        for spec in range_specs(first, first if last is None else last, None, True, None)
    }
    for order in sorted(wanted - set(store.stored_orders() if only_missing else ())):
        while (entry := _timed_run(["enumerate", str(order), *options])) is None:
            notify("The run resumed a checkpoint, so its time is unknown. Running it afresh.")
        yield entry


def _timed_run(arguments: list[str]) -> Entry | None:
    command = " ".join(["wverify", *arguments, "-o FILE --json"])
    with tempfile.TemporaryDirectory(prefix="wverify-") as scratch:
        result, report = Path(scratch, "result.txt"), Path(scratch, "report.json")
        started = _children_cpu_seconds()
        with report.open("wb") as stream:
            line = [sys.executable, "-m", "wverify", *arguments, "-o", str(result), "--json"]
            exit_code = subprocess.run(line, stdout=stream).returncode
        if exit_code:
            raise SearchError(f"`{command}` ended with exit code {exit_code}; it was not stored")
        if read_report(report).get("resumed_units"):
            return None
        return adopt(result, report, command=command, cpu_seconds=_children_cpu_seconds() - started)


def _children_cpu_seconds() -> float:
    times = os.times()
    return times.children_user + times.children_system
