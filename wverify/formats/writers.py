"""The layouts that `convert` writes. The reader reads each back to the same records."""

import json
from collections.abc import Callable, Iterable, Iterator
from itertools import groupby, islice

import numpy as np

from wverify.core.kinds import WILLIAMSON, Kind
from wverify.core.sequences import MEMBER_NAMES, Record, Signs, mirror, to_line, to_word
from wverify.formats.notations import quaternions

JSON_VERSION = 1
HALF_HEADING = "# half rows: each symmetric member from x[0] to x[n/2]"
INDEX_SETS_HEADING = "# index sets: the places, from 0, where each member is -1"
_ROWS_PER_PAGE = 40
_LINE_WIDTH = 56
# How many signs fit on one line of the class `article`, beside the number and the member's name.
_FONT_SIZES = ((46, "normalsize"), (59, "footnotesize"), (70, "scriptsize"))

Writer = Callable[[Iterable[Record]], Iterator[str]]
"""It may go through the records twice."""


def _native(records: Iterable[Record]) -> Iterator[str]:
    return (to_line(record.signs) for record in records)


def _json(records: Iterable[Record]) -> Iterator[str]:
    yield f'{{"format": "wverify-sequences", "version": {JSON_VERSION}, "records": ['
    yield from _with_commas(
        "  " + json.dumps({"order": record.order, "members": list(map(to_word, record.signs))})
        for record in records
    )
    yield "]}"


def _csv(records: Iterable[Record]) -> Iterator[str]:
    """Integers, since a spreadsheet would take a word such as `+--` for a formula."""
    width = max((record.order for record in records), default=0)
    yield ",".join(["record", "order", "member", *(f"x{index}" for index in range(width))])
    for number, record in enumerate(records, 1):
        padding = "," * (width - record.order)
        for name, member in zip(MEMBER_NAMES, record.signs, strict=False):
            yield f"{number},{record.order},{name},{_integers(member, ',')}{padding}"


def _sage(records: Iterable[Record], name: str = WILLIAMSON.name) -> Iterator[str]:
    yield f"{name} = ["
    yield from _with_commas(map(_nested_lists, records))
    yield "]"


def _magma(records: Iterable[Record], name: str = WILLIAMSON.name) -> Iterator[str]:
    yield f"{name} := ["
    yield from _with_commas(map(_nested_lists, records))
    yield "];"


def _latex(records: Iterable[Record]) -> Iterator[str]:
    """`\\verb` keeps TeX from joining -- into a dash."""
    for record in records:
        yield r"\begin{center}"
        for name, member in zip(MEMBER_NAMES, record.signs, strict=False):
            yield rf"${name} = {{}}$\verb|{to_word(member)}| \\"
        yield r"\end{center}"


def _latex_table(records: Iterable[Record]) -> Iterator[str]:
    """Short members stand side by side, and long ones below each other. It needs no package.

    A tabular cannot break across pages, so a long list is cut into several, with running numbers.
    """
    for (size, order), alike in groupby(enumerate(records, 1), lambda item: item[1].signs.shape):
        side_by_side = size * (order + 2) <= _LINE_WIDTH  # A gap is as wide as two signs.
        names = [f"${name}$" for name in MEMBER_NAMES[:size]]
        heading = ["No.", *(names if side_by_side else ["member", "entries"])]
        font = next((name for most, name in _FONT_SIZES if order <= most), "tiny")
        while page := list(islice(alike, _ROWS_PER_PAGE // (1 if side_by_side else size))):
            yield rf"\begin{{center}}\{font}"
            yield rf"\begin{{tabular}}{{r{'l' * (len(heading) - 1)}}}"
            yield from (r"\hline", _row(heading), r"\hline")
            for number, record in page:
                # \verb keeps TeX from joining -- into a dash, and the full stop keeps the number
                # from being read back as an order.
                words = [rf"\verb|{to_word(member)}|" for member in record.signs]
                if side_by_side:
                    yield _row([f"{number}.", *words])
                else:
                    numbers = [f"{number}.", *[""] * (size - 1)]
                    yield from map(_row, zip(numbers, names, words, strict=True))
            yield from (r"\hline", r"\end{tabular}", r"\end{center}")


def _row(cells: Iterable[str]) -> str:
    return " & ".join(cells) + r" \\"


def _quaternion(records: Iterable[Record]) -> Iterator[str]:
    yield quaternions.HEADING
    yield from (quaternions.to_letters(record.signs) for record in records)


def _half(records: Iterable[Record]) -> Iterator[str]:
    yield HALF_HEADING
    for record in records:
        yield f"n = {record.order}: {to_line(record.signs[:, : record.order // 2 + 1])}"


def _index_sets(records: Iterable[Record]) -> Iterator[str]:
    yield INDEX_SETS_HEADING
    for record in records:
        places = (", ".join(map(str, np.flatnonzero(row < 0).tolist())) for row in record.signs)
        sets = (f"{name} = {{{each}}}" for name, each in zip(MEMBER_NAMES, places, strict=False))
        yield f"n = {record.order}: {', '.join(sets)}"


def _integers(member: Signs, separator: str) -> str:
    return separator.join(to_word(member)).replace("-", "-1").replace("+", "1")


def _nested_lists(record: Record) -> str:
    return "  [" + ",\n   ".join(f"[{_integers(row, ', ')}]" for row in record.signs) + "]"


def _with_commas(items: Iterable[str]) -> Iterator[str]:
    previous = None
    for item in items:
        if previous is not None:
            yield f"{previous},"
        previous = item
    if previous is not None:
        yield previous


WRITERS: dict[str, Writer] = {
    "native": _native,
    "json": _json,
    "csv": _csv,
    "sage": _sage,
    "magma": _magma,
    "latex": _latex,
    "quaternion": _quaternion,
    "half": _half,
    "index-sets": _index_sets,
    "latex-table": _latex_table,
}


def write_records(records: Iterable[Record], format: str, kind: Kind) -> Iterator[str]:
    """In a program, the list is named after the kind."""
    if program := {"sage": _sage, "magma": _magma}.get(format):
        return program(records, kind.name.replace("-", "_"))
    return WRITERS[format](records)


def why_unwritable(members: Signs, format: str) -> str:
    """What `format` would lose of these members, or "" if it spells them whole."""
    if format in ("quaternion", "index-sets") and not members.all():
        return f"the format {format} has no way to spell an entry 0"
    if format == "quaternion" and len(members) != 4:
        return f"quaternion letters spell 4 members, not {len(members)}"
    if format == "half" and (lopsided := (members != mirror(members)).any(axis=1)).any():
        return f"member {MEMBER_NAMES[lopsided.argmax()]} is not symmetric, so it has no half row"
    return ""
