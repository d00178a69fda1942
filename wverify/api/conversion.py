"""Writing records in another layout."""

from collections.abc import Iterable, Iterator

from wverify.api.equivalence import ClaimedRecords
from wverify.api.inputs import Source, only_record, open_source
from wverify.api.on_request import OnRequest
from wverify.core.errors import InputError
from wverify.core.files import PathLike
from wverify.core.kinds import WILLIAMSON, Kind
from wverify.core.sequences import Record, from_checked_lines
from wverify.formats import matrix_output
from wverify.formats.suffixes import output_format
from wverify.formats.writers import WRITERS, why_unwritable, write_records


def convert(
    source: Source,
    to: str,
    *,
    kind: str | None = None,
    format: str | None = None,
    order: int | None = None,
) -> str:
    """The records of a source as text in another layout.

    `to` is "native", "json", "csv", "sage", "magma", "latex", "latex-table", "quaternion", "half"
    or "index-sets". The records need not be valid, and are not changed. A `kind` is needed for
    pairs and for entries 0, and "hadamard" keeps a matrix whole.

    >>> convert([[1, 1], [1, 1], [1, -1], [1, -1]], "native")
    '++ ++ +- +-\\n'
    """
    records = ClaimedRecords(open_source(source, format=format, order=order), kind)
    if not records.kind.whole_matrix:
        layout = output_format(WRITERS, None, str(to))
        return "".join(f"{line}\n" for line in spell_records(records, layout))
    if (layout := matrix_format(None, str(to))) in matrix_output.BINARY_FORMATS:
        raise InputError(f"{layout} is not text; `write_hadamard` writes it to a file")
    return b"".join(spell_matrix(records, layout)).decode()


def matrix_format(path: PathLike | None, to: str | None) -> str:
    """A matrix's native layout is its rows."""
    to = "rows" if str(to).lower() == "native" else to
    return output_format(matrix_output.MATRIX_FORMATS, path, to)


def spell_matrix(source: ClaimedRecords, layout: str) -> Iterator[bytes]:
    matrix = only_record(source).signs
    scale = matrix_output.fitting_scale(len(matrix))
    return matrix_output.encode_matrix([matrix], len(matrix), layout, scale)


def spell_records(source: ClaimedRecords, layout: str) -> Iterator[str]:
    """Refuses, before the first line, a record that would not read back."""
    records = list(source)
    for record in records:
        if reason := why_unwritable(record.signs, layout):
            raise InputError(f"{record.place}: {reason}")
    return write_records(records, layout, source.kind)


def spell_lines(lines: Iterable[str], layout: str, kind: Kind = WILLIAMSON) -> Iterable[str]:
    """Our own native lines in a layout that a suffix names, without holding them all."""
    records = OnRequest(lambda line: Record(from_checked_lines([line])[0]), lines)
    return lines if layout == "native" else write_records(records, layout, kind)
