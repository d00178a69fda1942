"""The state directory: finished units and their results in SQLite.

`state.sqlite` has one row for the run and one or more for each unit. A row is JSON with a SHA-256
that also covers the plan, and the rows count each other, so none can change, vanish or come from
another search unnoticed. It uses a rollback journal, as WAL fails on network file systems.
"""

import hashlib
import json
import os
import sqlite3
import time
from collections import defaultdict
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager
from dataclasses import asdict, dataclass
from itertools import chain
from pathlib import Path
from typing import Any

from wverify.core.errors import InputError, OutputError, SearchError
from wverify.runs.ledger import Ledger
from wverify.runs.units import Finished, Plan
from wverify.search.pipeline import UnitResult
from wverify.search.spec import SearchSpec

FORMAT_VERSION = 1
DATABASE = "state.sqlite"
CLASSES_PER_ROW = 50_000
"""One unit can find millions of classes, and SQLite's rows end at a gigabyte."""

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

    ledger: Ledger
    saved_at: float
    """Seconds since the epoch."""
    pace: float
    """CPU seconds of finished work per second, in the latest sitting."""


def read_state(directory: Path) -> Saved | None:
    """Check every row and return the whole; None if nothing was ever saved here."""
    if not os.path.lexists(directory / DATABASE):
        return None
    try:
        with closing(_connect(directory / DATABASE)) as database:
            database.execute("BEGIN")
            _check_format(database, directory)
            runs = database.execute("SELECT plan, progress, sha256 FROM run").fetchall()
            rows = database.execute("SELECT unit, result, sha256 FROM units").fetchall()
        return _decode(runs, rows)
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
    uri = f"{path.absolute().as_uri()}?mode=rw"
    return sqlite3.connect(uri, uri=True, timeout=_BUSY_SECONDS, isolation_level=None)


def _check_format(database: sqlite3.Connection, directory: Path) -> None:
    if database.execute("PRAGMA application_id").fetchone() != (_APPLICATION_ID,):
        raise ValueError(f"{DATABASE} is not a wverify state file")
    (version,) = database.execute("PRAGMA user_version").fetchone()
    if version != FORMAT_VERSION:
        raise InputError(
            f"{directory}: the state has format version {version}, and this wverify reads "
            f"version {FORMAT_VERSION}"
        )
    # Comparing the schema also keeps a stranger's views and triggers from ever running.
    if database.execute("SELECT sql FROM sqlite_master").fetchall() != [(t,) for t in _TABLES]:
        raise ValueError("its tables have changed")
    if database.execute("PRAGMA integrity_check(1)").fetchone() != ("ok",):
        raise ValueError("SQLite's integrity check fails")


def _decode(runs: list[Any], rows: list[Any]) -> Saved:
    if len(runs) != 1 or _digest(*runs[0][:2]) != runs[0][2]:
        raise ValueError("the description of the run fails its checksum")
    plan_text, progress = runs[0][0], json.loads(runs[0][1])
    plan = json.loads(plan_text)
    spec = SearchSpec(int(plan["spec"]["order"]), plan["spec"]["engine"], plan["spec"]["screen"])
    ledger = Ledger(Plan(spec, int(plan["unit_count"]), plan["division"], plan["counts"]))
    firsts = []
    parts: defaultdict[int, dict[int, list[str]]] = defaultdict(dict)
    while rows:
        unit, text, checksum = rows.pop()
        if _digest(plan_text, unit, text) != checksum:
            raise ValueError(f"unit {unit} fails its checksum")
        row = json.loads(text)
        if "part" in row:
            parts[unit][row["part"]] = row["classes"]
        else:
            firsts.append((unit, row))
    for unit, row in firsts:
        numbers = range(1, row.get("parts", 1))
        if len(parts[unit]) != len(numbers):
            raise ValueError(f"unit {unit} lacks some of its classes")
        rest = (line for number in numbers for line in parts[unit][number])
        result = UnitResult(unit, tuple(map(str, chain(row["classes"], rest))), row["counts"])
        ledger.add(Finished(result, row["seconds"]))
    if ledger.done != progress["units"]:
        raise ValueError(f"it holds {ledger.done} units, not the {progress['units']} it saved")
    return Saved(ledger, float(progress["saved_at"]), float(progress["pace"]))


def _digest(*parts: object) -> str:
    return hashlib.sha256("\n".join(map(str, parts)).encode()).hexdigest()


class StateWriter:
    """Adds units to the state in a directory whose lock the caller holds."""

    def __init__(self, directory: Path, plan: Plan) -> None:
        self._directory = directory
        with self._writing():
            if not (directory / DATABASE).exists():
                self._create(plan)
            self._database = _connect(directory / DATABASE)
            [(self._plan_text, progress)] = self._database.execute("SELECT plan, progress FROM run")
        self._progress = progress

    def append(self, units: Sequence[Finished], pace: float) -> None:
        """Commit these units and their results together, or none of them."""
        count = json.loads(self._progress)["units"] + len(units)
        row = _run_row(self._plan_text, count, pace)
        with self._writing(), self._database as database:
            database.execute("BEGIN IMMEDIATE")
            # Some cluster file systems keep locks within a node; then this stops the second run.
            update = "UPDATE run SET plan = ?, progress = ?, sha256 = ? WHERE progress = ?"
            if database.execute(update, (*row, self._progress)).rowcount != 1:
                raise InputError(f"{self._directory}: the state is in use by another run")
            database.executemany("INSERT INTO units VALUES (?, ?, ?)", self._rows(units))
        self._progress = row[1]

    def close(self) -> None:
        self._database.close()

    def _rows(self, units: Sequence[Finished]) -> Iterator[tuple[int, str, str]]:
        for finished in units:
            result, seconds = finished.result, round(finished.seconds, 6)
            starts = range(0, max(1, len(result.classes)), CLASSES_PER_ROW)
            first = {"counts": result.counts, "seconds": seconds, "parts": len(starts)}
            for part, start in enumerate(starts):
                classes = {"classes": result.classes[start : start + CLASSES_PER_ROW]}
                text = json.dumps(classes | ({"part": part} if part else first))
                yield result.unit, text, _digest(self._plan_text, result.unit, text)

    def _create(self, plan: Plan) -> None:
        """The file appears whole, so an empty one is damage and not a run that was killed."""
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
                row = _run_row(json.dumps(asdict(plan)), 0, 0.0)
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
    return plan_text, progress, _digest(plan_text, progress)
