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

import base64
import hashlib
import json
import os
import sqlite3
import time
from collections import deque
from collections.abc import Collection, Iterable, Iterator, Sequence
from contextlib import closing, contextmanager
from dataclasses import asdict, dataclass
from itertools import chain
from pathlib import Path
from typing import Any

import numpy as np

from wverify.core.class_list import ClassList, Keys
from wverify.core.errors import InputError, OutputError, SearchError
from wverify.runs.fingerprint import FAULTY, RELEASED
from wverify.runs.job import ClassJob, Found, Plan
from wverify.runs.ledger import Ledger
from wverify.runs.lock import sqlite_uri
from wverify.runs.units import Finished

FORMAT_VERSION = 2
DATABASE = "state.sqlite"
BYTES_PER_ROW = 1 << 20
"""One unit can find millions of classes, and SQLite's rows end at a gigabyte."""

Json = dict[str, Any]

_APPLICATION_ID = int.from_bytes(b"wvfy")
_BUSY_SECONDS = 60.0
_ACCESS_ERRORS = ("SQLITE_BUSY", "SQLITE_CANTOPEN", "SQLITE_READONLY", "SQLITE_IOERR")
_TABLES = (
    "CREATE TABLE run (plan TEXT NOT NULL, progress TEXT NOT NULL, sha256 TEXT NOT NULL)",
    "CREATE TABLE units (unit INTEGER NOT NULL, result TEXT NOT NULL, sha256 TEXT NOT NULL)",
)


@dataclass(frozen=True)
class Saved:
    """What a state directory holds."""

    spec: Json
    """The order, the engine and the screen."""
    ledger: Ledger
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
        return _plan_of(json.loads(_read_run_row(database)[0]))


def read_state(directory: Path, command: str | None = None) -> Saved | None:
    """Check every row and merge the whole; None if nothing was ever saved here.

    Given a `command`, it refuses the state of any other.
    """
    if not os.path.lexists(directory / DATABASE):
        return None
    with _reading(directory) as database:
        if database.execute("PRAGMA integrity_check(1)").fetchone() != ("ok",):
            raise ValueError("SQLite's integrity check fails")
        plan_text, progress = _read_run_row(database)
        stored = json.loads(plan_text)
        spec, theirs = stored["spec"], stored.get("command") or search_command(stored["spec"])
        if command not in (None, theirs):
            raise InputError(f"{directory}: the state is of `{theirs}`, not of `{command}`")
        order = int(spec["order"])
        ledger = Ledger(order, _plan_of(stored))
        rows = database.execute("SELECT unit, result, sha256 FROM units ORDER BY rowid")
        faulty = _add_units(_checked(rows, plan_text), ledger, order)
        if (count := ledger.done + len(faulty)) != progress["units"]:
            raise ValueError(f"it holds {count} units, not the {progress['units']} it saved")
        return Saved(spec, ledger, faulty, float(progress["saved_at"]), float(progress["pace"]))


def search_command(spec: Json) -> str:
    """The command that runs a search, which is all that state of version 1 can hold."""
    unscreened = " --no-screen" if spec["engine"] == "sat" and not spec["screen"] else ""
    return f"enumerate {spec['order']} --engine {spec['engine']}{unscreened}"


@contextmanager
def _reading(directory: Path) -> Iterator[sqlite3.Connection]:
    try:
        with closing(_connect(directory / DATABASE)) as database:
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


def _connect(path: Path) -> sqlite3.Connection:
    # Not read-only even for readers, who must undo the half of a commit that a kill left behind.
    uri = sqlite_uri(path.absolute(), "rw")
    return sqlite3.connect(uri, uri=True, timeout=_BUSY_SECONDS, isolation_level=None)


def _check_format(database: sqlite3.Connection, directory: Path) -> None:
    if database.execute("PRAGMA application_id").fetchone() != (_APPLICATION_ID,):
        raise ValueError(f"{DATABASE} is not a wverify state file")
    (version,) = database.execute("PRAGMA user_version").fetchone()
    if not 1 <= version <= FORMAT_VERSION:
        raise InputError(
            f"{directory}: the state has format version {version}, and this wverify reads "
            f"versions 1 to {FORMAT_VERSION}"
        )
    # Comparing the schema also keeps a stranger's views and triggers from ever running.
    if database.execute("SELECT sql FROM sqlite_master").fetchall() != [(t,) for t in _TABLES]:
        raise ValueError("its tables have changed")


def _read_run_row(database: sqlite3.Connection) -> tuple[str, Json]:
    runs = database.execute("SELECT plan, progress, sha256 FROM run").fetchall()
    if len(runs) != 1 or _checksum(*runs[0][:2]) != runs[0][2]:
        raise ValueError("the description of the run fails its checksum")
    return runs[0][0], json.loads(runs[0][1])


def _plan_of(stored: Json) -> Plan:
    return Plan(int(stored["unit_count"]), stored["division"], stored["counts"])


def _checked(rows: Iterable[Any], plan_text: str) -> Iterator[tuple[int, Json]]:
    for unit, text, expected in rows:
        if _checksum(plan_text, unit, text) != expected:
            raise ValueError(f"unit {unit} fails its checksum")
        yield unit, json.loads(text)


def _add_units(rows: Iterator[tuple[int, Json]], ledger: Ledger, order: int) -> dict[int, str]:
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
            keys = np.concatenate([_keys_in(row, order) for row in chain([first], rest)])
            found = Found(ClassList.of_keys(keys, order), first["counts"])
            ledger.add(Finished(unit, found, first["seconds"]))
            ledger.resumed[code] += 1
    return faulty


def _keys_in(row: Json, order: int) -> Keys:
    if "keys" in row:
        return np.frombuffer(base64.b64decode(row["keys"]), ClassList.empty(order).keys.dtype)
    try:  # Version 1 has lines.
        return ClassList.of(row["classes"], order).keys
    except InputError:
        raise ValueError(f"it lists what is no class of order {order}") from None


def _checksum(*parts: object) -> str:
    return hashlib.sha256("\n".join(map(str, parts)).encode()).hexdigest()


class StateWriter:
    """Adds units to the state in a directory whose lock the caller holds."""

    def __init__(self, directory: Path, job: ClassJob, plan: Plan, faulty: Collection[int]) -> None:
        """The first commit deletes the `faulty` units."""
        self._directory, self._code, self._faulty = directory, job.code, faulty
        with self._writing():
            if not (directory / DATABASE).exists():
                self._create(job, plan)
            self._database = _connect(directory / DATABASE)
            runs = self._database.execute("SELECT plan, progress FROM run")
            [(self._plan_text, self._progress)] = runs

    def append(self, units: Sequence[Finished], pace: float) -> None:
        """Commit these units and their results together, or none of them."""
        count = json.loads(self._progress)["units"] + len(units) - len(self._faulty)
        row = _run_row(self._plan_text, count, pace)
        with self._writing(), self._database as database:
            database.execute("BEGIN IMMEDIATE")
            # Some cluster file systems keep locks within a node; then this stops the second run.
            update = "UPDATE run SET plan = ?, progress = ?, sha256 = ? WHERE progress = ?"
            if database.execute(update, (*row, self._progress)).rowcount != 1:
                raise InputError(f"{self._directory}: the state is in use by another run")
            database.execute(f"PRAGMA user_version = {FORMAT_VERSION}")
            if self._faulty:
                delete = "DELETE FROM units WHERE unit IN (SELECT value FROM json_each(?))"
                database.execute(delete, [json.dumps(list(self._faulty))])
            database.executemany("INSERT INTO units VALUES (?, ?, ?)", self._rows(units))
        self._progress, self._faulty = row[1], ()

    def close(self) -> None:
        self._database.close()

    def _rows(self, units: Sequence[Finished]) -> Iterator[tuple[int, str, str]]:
        for finished in units:
            classes, counts = finished.result
            parts = [block.keys.tobytes() for block in classes.blocks(BYTES_PER_ROW)] or [b""]
            seconds = round(finished.seconds, 6)
            first = {"counts": counts, "seconds": seconds, "code": self._code, "parts": len(parts)}
            for part, keys in enumerate(parts):
                row = {"keys": base64.b64encode(keys).decode()}
                text = json.dumps(row | ({"part": part} if part else first))
                yield finished.unit, text, _checksum(self._plan_text, finished.unit, text)

    def _create(self, job: ClassJob, plan: Plan) -> None:
        """The file appears whole, so an empty one is damage and not a run that was killed."""
        stored = {"command": job.command, "spec": job.spec, **asdict(plan)}
        del stored["atypical_units"]
        draft = self._directory / f"{DATABASE}.part"
        draft.unlink(missing_ok=True)
        try:
            with closing(sqlite3.connect(draft.absolute())) as database, database:
                database.execute("PRAGMA journal_mode = MEMORY")
                database.execute("BEGIN")
                database.execute(f"PRAGMA application_id = {_APPLICATION_ID}")
                database.execute(f"PRAGMA user_version = {FORMAT_VERSION}")
                for table in _TABLES:
                    database.execute(table)
                row = _run_row(json.dumps(stored), 0, 0.0)
                database.execute("INSERT INTO run VALUES (?, ?, ?)", row)
            # SQLite would play the journal of a deleted state into the new one.
            (self._directory / f"{DATABASE}-journal").unlink(missing_ok=True)
            draft.replace(self._directory / DATABASE)
        finally:
            draft.unlink(missing_ok=True)

    @contextmanager
    def _writing(self) -> Iterator[None]:
        try:
            yield
        except (sqlite3.Error, OSError) as error:
            cause = getattr(error, "strerror", None) or error
            raise OutputError(f"{self._directory}: cannot write the state: {cause}") from error


def _run_row(plan_text: str, units: int, pace: float) -> tuple[str, str, str]:
    progress = json.dumps({"units": units, "saved_at": time.time(), "pace": pace})
    return plan_text, progress, _checksum(plan_text, progress)
