"""Adding units to a state directory, whose format `state.py` describes."""

import json
import sqlite3
import time
from collections.abc import Collection, Iterator, Sequence
from contextlib import closing, contextmanager
from dataclasses import asdict
from pathlib import Path
from typing import Any

from wverify.core.errors import InputError, OutputError
from wverify.runs.job import Merger, Plan
from wverify.runs.state import APPLICATION_ID, DATABASE, FORMAT_VERSION, TABLES, checksum, connect
from wverify.runs.units import Finished


class StateWriter:
    """Adds units to the state in a directory whose lock the caller holds."""

    def __init__(
        self, directory: Path, plan: Plan, merger: Merger[Any], code: str, faulty: Collection[int]
    ) -> None:
        """`code` is the fingerprint of new units. The first commit deletes the `faulty` units."""
        self._directory, self._merger, self._code, self._faulty = directory, merger, code, faulty
        with self._writing():
            if not (directory / DATABASE).exists():
                self._create(plan)
            self._database = connect(directory / DATABASE)
            [(self._plan_text, progress)] = self._database.execute("SELECT plan, progress FROM run")
        self._progress = progress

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
            rows, seconds = self._merger.encode(finished.result), round(finished.seconds, 6)
            first = {"seconds": seconds, "code": self._code, "parts": len(rows)}
            for part, row in enumerate(rows):
                text = json.dumps(row | ({"part": part} if part else first))
                yield finished.unit, text, checksum(self._plan_text, finished.unit, text)

    def _create(self, plan: Plan) -> None:
        """The file appears whole, so an empty one is damage and not a run that was killed."""
        draft = self._directory / f"{DATABASE}.part"
        draft.unlink(missing_ok=True)
        stored = asdict(plan)
        del stored["atypical_units"]
        try:
            with closing(sqlite3.connect(draft.absolute())) as database, database:
                database.execute("PRAGMA journal_mode = MEMORY")
                database.execute("BEGIN")
                database.execute(f"PRAGMA application_id = {APPLICATION_ID}")
                database.execute(f"PRAGMA user_version = {FORMAT_VERSION}")
                for table in TABLES:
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
    return plan_text, progress, checksum(plan_text, progress)
