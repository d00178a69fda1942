"""Opening a command's input files, and saying how they were read."""

from collections.abc import Iterator
from pathlib import Path

from wverify.api.inputs import Reading, describe_passed_over, is_text, open_source
from wverify.cli.output import note_lines, plain
from wverify.core.errors import InputError
from wverify.core.sequences import Record


def open_files(names: list[str], format: str | None, order: int | None) -> list[Reading]:
    """Opens all the files first, so that a wrong name is reported before any work."""
    if names.count("-") > 1:
        raise InputError("standard input can be read only once")
    if "" in names:
        raise InputError("a file name is empty")
    return [open_source(source_of(name), format=format, order=order) for name in names]


def load_files(names: list[str], format: str | None, order: int | None) -> Iterator[Record]:
    for reading in open_files(names, format, order):
        yield from reading
        say_how_read(reading)


def source_of(argument: str) -> str | Path:
    """Standard input, the sequences themselves, or a file."""
    return argument if argument == "-" or is_text(argument) else Path(argument)


def say_how_read(reading: Reading, *, with_passed_over: bool = True) -> None:
    """The lines passed over can be left out here, to stand beside the verdict."""
    if not reading.is_native:
        passed_over = "" if with_passed_over else describe_passed_over(reading.passed_over)
        layout, *remarks = (part for part in reading.description.split("; ") if part != passed_over)
        lines = [f"{reading.name}: read as {layout}", *(f"  {remark}" for remark in remarks)]
        note_lines(map(plain, lines))
