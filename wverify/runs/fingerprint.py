"""Telling apart the code that computed a unit, which a version number does not."""

import hashlib
from functools import cache
from pathlib import Path

from wverify.core.version import __version__

RELEASED = "0.1.0"
"""Stands for the code behind state of version 1, which has no fingerprints."""

FAULTY: dict[str, str] = {}
"""Fingerprints whose results may be wrong, each with its fault. Their saved units run again."""

_PACKAGE = Path(__file__).parent.parent


@cache
def fingerprint(packages: tuple[str, ...]) -> str:
    """The version, and a digest of the source of these subpackages or files, `core` and `runs`."""
    digest = hashlib.sha256()
    paths = [path for name in {"core", "runs", *packages} for path in _sources(name)]
    for name, path in sorted((path.relative_to(_PACKAGE).as_posix(), path) for path in paths):
        # A checkout on Windows may have other line ends.
        source = path.read_bytes().replace(b"\r\n", b"\n")
        digest.update(f"{name} {len(source)}\n".encode() + source)
    return f"{__version__}+{digest.hexdigest()[:16]}"


def _sources(package: str) -> list[Path]:
    """Only what can be imported: editors leave files such as `.#pool.py`."""
    place = _PACKAGE / package
    paths = [place] if place.is_file() else place.rglob("*.py")
    return [path for path in paths if path.stem.isidentifier()]
