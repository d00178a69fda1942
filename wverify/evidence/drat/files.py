"""Reading an instance's files. The manifest vouches for them, so any fault is a false claim."""

import hashlib
import re
from dataclasses import dataclass
from pathlib import Path

from wverify.core.errors import ClaimError, InputError

Clause = tuple[int, ...]

_HEADER = re.compile(r"p cnf ([0-9]{1,9}) ([0-9]{1,18})")
_CLAUSE = re.compile(r"(?:-?[1-9][0-9]{0,8} )*0")


@dataclass(frozen=True)
class Document:
    path: Path
    text: str

    @classmethod
    def read(cls, path: Path, sha256: str) -> "Document":
        try:
            if not path.is_file():
                raise ClaimError(f"{path}: the manifest lists this file, but it is missing")
            data = path.read_bytes()
        except OSError as error:
            raise InputError(f"{path}: cannot read: {error.strerror}") from error
        if hashlib.sha256(data).hexdigest() != sha256:
            raise ClaimError(f"{path}: the file does not match its checksum in the manifest")
        return cls(path, data.decode("ascii", errors="replace"))

    def fault(self, cause: str, line: int | None = None) -> ClaimError:
        return ClaimError.at(self.path, line, cause)

    def clause_fault(self, position: int, cause: str) -> ClaimError:
        """The error for the clause at `position` in `clauses()`."""
        return self.fault(cause, position + 2)

    def clauses(self) -> list[Clause]:
        """Strict DIMACS: a header, then one clause on each line."""
        first, *lines = self.text.splitlines() or [""]
        header = _HEADER.fullmatch(first)
        if header is None:
            raise self.fault("expected the header 'p cnf VARIABLES CLAUSES'", 1)
        for position, line in enumerate(lines):
            if not _CLAUSE.fullmatch(line):
                raise self.clause_fault(position, "expected a clause that ends in 0")
        if int(header[2]) != len(lines):
            raise self.fault(f"the header promises {header[2]} clauses; there are {len(lines)}", 1)
        return [tuple(map(int, line.split()[:-1])) for line in lines]
