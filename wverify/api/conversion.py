"""Writing records in another layout."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from wverify.api.inputs import Source, load
from wverify.core.errors import InputError
from wverify.core.sequences import Record, from_checked_lines
from wverify.formats.suffixes import output_format as output_format
from wverify.formats.writers import WRITERS as WRITERS
from wverify.formats.writers import why_unwritable

__all__ = ["convert"]


def convert(source: Source, to: str, *, format: str | None = None, order: int | None = None) -> str:
    """The records of a source as text in another layout.

    `to` is "native", "json", "csv", "sage", "magma", "latex", "latex-table", "quaternion", "half"
    or "index-sets". The records need not be valid, and are not changed.

    >>> convert([[1, 1], [1, 1], [1, -1], [1, -1]], "native")
    '++ ++ +- +-\\n'
    """
    layout = output_format(WRITERS, None, to)
    records = list(load(source, format=format, order=order))
    return "".join(f"{line}\n" for line in spell_records(records, layout))


def spell_records(records: Sequence[Record], layout: str) -> Iterator[str]:
    """Refuses, before the first line, a record that would not read back."""
    for record in records:
        if reason := why_unwritable(record.signs, layout):
            raise InputError(f"{record.place}: {reason}")
    return WRITERS[layout](records)


def spell_lines(lines: Iterable[str], layout: str) -> Iterable[str]:
    """Our own native lines in a layout that a suffix names, without holding them all."""
    return lines if layout == "native" else WRITERS[layout](_RecordsOnRequest(lines))


@dataclass(frozen=True)
class _RecordsOnRequest:
    lines: Iterable[str]

    def __iter__(self) -> Iterator[Record]:
        return (Record(from_checked_lines([line])[0]) for line in self.lines)
