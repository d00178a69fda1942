"""The state directory: finished units and their results in SQLite.

`state.sqlite` has one row for the run and one or more for each unit. A row is JSON with a SHA-256
that also covers the plan, and the rows count each other, so none can change, vanish or come from
another run unnoticed. It uses a rollback journal, as WAL fails on network file systems.

    table   columns                  the checksum is of these, joined by newlines
    run     plan, progress, sha256   plan, progress
    units   unit, result, sha256     plan, unit, result

The plan has the unit count, the division and the first stages' counts; progress has the units
saved, time and pace; a result has classes, counts and CPU seconds. Classes are the keys of
`core/class_list.py` in base 64. A unit with over 1 MiB of them has several rows: the first gives
the number of `parts`, and each of the others its `part`.

Version 2 adds the command to the plan, and to each unit the fingerprint of its code. It admits the
rows of version 1, so old state is resumed by adding to it.
"""

import hashlib
import json
import os
import sqlite3
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass
from itertools import chain
from pathlib import Path
from typing import Any, Generic

from wverify.core.errors import InputError, SearchError
from wverify.runs.fingerprint import FAULTY, RELEASED
from wverify.runs.job import Json, Merged, Plan
from wverify.runs.ledger import Ledger
from wverify.runs.lock import sqlite_uri
from wverify.runs.units import Finished

FORMAT_VERSION = 2
DATABASE = "state.sqlite"
APPLICATION_ID = int.from_bytes(b"wvfy")

_BUSY_SECONDS = 60.0
_ACCESS_ERRORS = ("SQLITE_BUSY", "SQLITE_CANTOPEN", "SQLITE_READONLY", "SQLITE_IOERR")
TABLES = (
    "CREATE TABLE run (plan TEXT NOT NULL, progress TEXT NOT NULL, sha256 TEXT NOT NULL)",
    "CREATE TABLE units (unit INTEGER NOT NULL, result TEXT NOT NULL, sha256 TEXT NOT NULL)",
)


@dataclass(frozen=True)
class Saved(Generic[Merged]):
    """What a state directory holds."""

    ledger: Ledger[Merged]
    faulty: dict[int, str]
    """The units that the ledger leaves out, each with the fingerprint of its faulty code."""
    saved_at: float
    """Seconds since the epoch."""
    pace: float
    """CPU seconds of finished work per second, in the latest sitting."""


def read_plan(directory: Path) -> Plan | None:
    """A quick look, which checks no unit. None if nothing was ever saved here."""
    if not os.path.lexists(directory / DATABASE):
        return None
    with _reading(directory) as database:
        return _parse_plan(_run_row(database)[0])


def read_state(directory: Path, merger_for: Callable[[Plan], Merged]) -> Saved[Merged] | None:
    """Check every row and merge the whole; None if nothing was ever saved here."""
    if not os.path.lexists(directory / DATABASE):
        return None
    with _reading(directory) as database:
        if database.execute("PRAGMA integrity_check(1)").fetchone() != ("ok",):
            raise ValueError("SQLite's integrity check fails")
        plan_text, progress = _run_row(database)
        plan = _parse_plan(plan_text)
        ledger = Ledger(plan, merger_for(plan))
        rows = database.execute("SELECT unit, result, sha256 FROM units ORDER BY rowid")
        faulty = _add_units(_checked(rows, plan_text), ledger)
        if (count := ledger.done + len(faulty)) != progress["units"]:
            raise ValueError(f"it holds {count} units, not the {progress['units']} it saved")
        return Saved(ledger, faulty, float(progress["saved_at"]), float(progress["pace"]))


def search_command(spec: Json) -> str:
    """The command that runs a search, which is all that state of version 1 can hold."""
    unscreened = " --no-screen" if spec["engine"] == "sat" and not spec["screen"] else ""
    return f"enumerate {spec['order']} --engine {spec['engine']}{unscreened}"


@contextmanager
def _reading(directory: Path) -> Iterator[sqlite3.Connection]:
    try:
        with closing(connect(directory / DATABASE)) as database:
            database.execute("BEGIN")
            _check_format(database, directory)
            yield database
    except InputError:
        raise
    except (sqlite3.Error, ValueError, TypeError, KeyError, AttributeError, SearchError) as error:
        if getattr(error, "sqlite_errorname", "").startswith(_ACCESS_ERRORS):
            raise InputError(f"{directory}: cannot read the state: {error}") from error
        raise damaged(directory, str(error)) from error


def damaged(directory: Path, cause: str) -> InputError:
    return InputError(f"{directory}: the state is damaged ({cause}); start in a new directory")


def connect(path: Path) -> sqlite3.Connection:
    # Not read-only even for readers, who must undo the half of a commit that a kill left behind.
    uri = sqlite_uri(path.absolute(), "rw")
    return sqlite3.connect(uri, uri=True, timeout=_BUSY_SECONDS, isolation_level=None)


def _check_format(database: sqlite3.Connection, directory: Path) -> None:
    if database.execute("PRAGMA application_id").fetchone() != (APPLICATION_ID,):
        raise ValueError(f"{DATABASE} is not a wverify state file")
    (version,) = database.execute("PRAGMA user_version").fetchone()
    if not 1 <= version <= FORMAT_VERSION:
        raise InputError(
            f"{directory}: the state has format version {version}, and this wverify reads "
            f"versions 1 to {FORMAT_VERSION}"
        )
    # Comparing the schema also keeps a stranger's views and triggers from ever running.
    if database.execute("SELECT sql FROM sqlite_master").fetchall() != [(t,) for t in TABLES]:
        raise ValueError("its tables have changed")


def _run_row(database: sqlite3.Connection) -> tuple[str, Json]:
    runs = database.execute("SELECT plan, progress, sha256 FROM run").fetchall()
    if len(runs) != 1 or checksum(*runs[0][:2]) != runs[0][2]:
        raise ValueError("the description of the run fails its checksum")
    return runs[0][0], json.loads(runs[0][1])


def _parse_plan(text: str) -> Plan:
    plan = json.loads(text)
    command = plan.get("command") or search_command(plan["spec"])
    return Plan(command, plan["spec"], int(plan["unit_count"]), plan["division"], plan["counts"])


def _checked(rows: Iterable[Any], plan_text: str) -> Iterator[tuple[int, Json]]:
    for unit, text, expected in rows:
        if checksum(plan_text, unit, text) != expected:
            raise ValueError(f"unit {unit} fails its checksum")
        yield unit, json.loads(text)


def _add_units(rows: Iterator[tuple[int, Json]], ledger: Ledger[Any]) -> dict[int, str]:
    """A row at a time, as a unit of version 1 can be a gigabyte of text. Returns the faulty."""

    def later_parts(unit: int, count: int) -> Iterator[Json]:
        for part in range(1, count):
            owner, row = next(rows, (None, {}))
            if (owner, row.get("part")) != (unit, part):
                raise ValueError(f"unit {unit} lacks some of its rows")
            yield row

    faulty = {}
    for unit, first in rows:
        if "part" in first:
            raise ValueError(f"unit {unit} lacks some of its rows")
        rest, code = later_parts(unit, first.get("parts", 1)), first.get("code", RELEASED)
        if code in FAULTY:
            faulty[unit] = code
            deque(rest, maxlen=0)
        else:
            ledger.add(Finished(unit, ledger.so_far.decode(chain([first], rest)), first["seconds"]))
            ledger.resumed[code] += 1
    return faulty


def checksum(*parts: object) -> str:
    return hashlib.sha256("\n".join(map(str, parts)).encode()).hexdigest()
