"""Knowing that a file is the whole result of a finished search, once its state is gone."""

import hashlib
import json
from contextlib import suppress
from dataclasses import asdict, dataclass, fields
from pathlib import Path
from typing import Self

from wverify.core.errors import OutputError
from wverify.core.files import write_lines
from wverify.runs.fingerprint import FAULTY, fingerprint
from wverify.runs.search_job import SearchJob

_FORMAT = 1
_MIXED = "mixed"
"""In place of a fingerprint. Any code that is listed as faulty may have had a part."""


@dataclass(frozen=True)
class Receipt:
    """One that is missing, damaged or of another format only means that the search runs again."""

    format: int
    command: str
    code: str
    sha256: str
    classes: int
    certified: bool
    seconds: float

    @classmethod
    def of(
        cls, command: str, output: Path, classes: int, certified: bool, seconds: float, mixed: bool
    ) -> Self:
        """`mixed` says that other code computed some of the units."""
        try:
            sha256, _ = _measure(output)
        except OSError as error:
            raise OutputError(f"{output}: cannot read back: {error.strerror or error}") from error
        code = _MIXED if mixed else fingerprint(SearchJob.packages)
        return cls(_FORMAT, command, code, sha256, classes, certified, round(seconds, 3))

    @classmethod
    def read(cls, path: Path, command: str, output: Path) -> Self | None:
        """The receipt at `path`, if it vouches that this command wrote `output` as it is now."""
        with suppress(OSError, ValueError, TypeError, RecursionError):
            receipt = cls(**json.loads(path.read_bytes()))
            if (
                all(type(getattr(receipt, field.name)) is field.type for field in fields(cls))
                and (receipt.format, receipt.command) == (_FORMAT, command)
                and not (FAULTY if receipt.code == _MIXED else receipt.code in FAULTY)
                and (receipt.sha256, receipt.classes) == _measure(output)
            ):
                return receipt
        return None

    def write(self, path: Path) -> None:
        write_lines(path, [json.dumps(asdict(self))])


def _measure(path: Path) -> tuple[str, int]:
    """The checksum of a file, and its number of lines."""
    digest, lines = hashlib.sha256(), 0
    with path.open("rb") as stream:
        while block := stream.read(1 << 20):
            digest.update(block)
            lines += block.count(b"\n")
    return digest.hexdigest(), lines
