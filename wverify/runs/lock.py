"""One live run to a state directory.

The lock is an open transaction on an empty SQLite file. The system drops it when its process dies,
forked workers do not inherit it, and it also holds between threads, on every platform.
"""

import os
import sqlite3
from contextlib import closing
from pathlib import Path, PurePath
from urllib.parse import quote

from wverify.core.errors import InputError, OutputError

LOCK = "lock"

# Long enough for `is_locked` to let go, and for a run that was just killed to vanish.
_PATIENCE_SECONDS = 1.0


class InUseError(InputError):
    """Another live run holds the state directory."""


def acquire(directory: Path) -> sqlite3.Connection:
    """Create and lock the directory; closing the result unlocks it."""
    try:
        directory.mkdir(parents=True, exist_ok=True)
        lock = sqlite3.connect((directory / LOCK).absolute(), timeout=_PATIENCE_SECONDS)
    except FileExistsError as error:
        raise InputError(f"{directory}: the state must be a directory, not a file") from error
    except (OSError, sqlite3.Error) as error:
        cause = getattr(error, "strerror", None) or error
        raise OutputError(f"{directory}: cannot write the state: {cause}") from error
    try:
        lock.execute("PRAGMA journal_mode = MEMORY")
        lock.execute("BEGIN EXCLUSIVE")
    except sqlite3.Error as error:
        lock.close()
        if error.sqlite_errorcode == sqlite3.SQLITE_BUSY:
            raise InUseError(f"{directory}: the state is in use by a live run") from error
        raise OutputError(f"{directory / LOCK}: cannot lock the state: {error}") from error
    return lock


def sqlite_uri(path: PurePath, mode: str) -> str:
    """Of an absolute path. `as_uri` makes a Windows server the host, which SQLite refuses."""
    spelled = quote(os.fsencode(path.as_posix()), safe="/:")
    return f"file://{'' if spelled.startswith('/') else '/'}{spelled}?mode={mode}"


def is_locked(directory: Path) -> bool:
    uri = sqlite_uri((directory / LOCK).absolute(), "ro")
    try:
        with closing(sqlite3.connect(uri, uri=True, timeout=0)) as lock:
            lock.execute("PRAGMA schema_version")
    except sqlite3.Error as error:
        return error.sqlite_errorcode == sqlite3.SQLITE_BUSY
    return False
