"""Where a command's result goes, and in which format."""

import sys
from collections.abc import Collection, Iterable
from pathlib import Path

from wverify.api.conversion import matrix_format
from wverify.cli.output import emit_lines, writing_stdout
from wverify.core.errors import InputError
from wverify.core.files import PathLike, atomic_writer, check_destination, write_lines
from wverify.formats.matrix_output import BINARY_FORMATS
from wverify.formats.suffixes import output_format
from wverify.formats.writers import WRITERS


class Destination:
    """The file that -o names, or else standard output, unless --json needs that for its report.

    Make it and choose the format before the work is done, since either may be refused.
    """

    def __init__(
        self, output: Path | None, inputs: Collection[PathLike] = (), as_json: bool = False
    ) -> None:
        self.file, self._inputs = None if str(output) == "-" else output, inputs
        self.is_in_report = as_json and self.file is None
        """Then nothing is written here, and the JSON report has to hold the result."""
        if self.file:
            check_destination(self.file, inputs)

    def set_format(self, to: str | None = None) -> str:
        return output_format(WRITERS, self.file, to)

    def table_format(self, to: str | None) -> str:
        if self.is_in_report and to is not None:
            raise InputError("--json and --to cannot both use standard output; add -o FILE")
        return output_format(("text", "csv", "latex", "json"), self.file, to)

    def matrix_format(self, to: str | None) -> str:
        layout = matrix_format(self.file, to)
        if not self.file and layout in BINARY_FORMATS and sys.stdout and sys.stdout.isatty():
            raise InputError(f"{layout} is binary and standard output is a terminal; give -o FILE")
        if self.is_in_report and layout != "rows":
            raise InputError(f"with --json, {layout} needs -o FILE")
        return layout

    def write_lines(self, lines: Iterable[str]) -> None:
        if self.file:
            write_lines(self.file, lines, self._inputs)
        elif not self.is_in_report:
            emit_lines(lines)

    def write_bytes(self, pieces: Iterable[bytes]) -> None:
        if self.file:
            with atomic_writer(self.file, self._inputs) as stream:
                stream.writelines(pieces)
        elif not self.is_in_report:
            with writing_stdout():
                sys.stdout.buffer.writelines(pieces)

    def for_report(self, lines: Iterable[str], key: str = "lines") -> dict[str, object]:
        """The result, or the name of the file that has it."""
        return {"output": self.file} if self.file else {key: list(lines)}
