"""`wverify show`: the sequences, their PAF and their PSD, drawn in the terminal."""

from collections.abc import Iterator
from itertools import groupby
from typing import Annotated

import numpy as np
from numpy.typing import NDArray
from typer import Option

from wverify import Verdict, paf, psd
from wverify.api.verification import judge
from wverify.cli import options
from wverify.cli.inputs import load_files
from wverify.cli.output import Line, emit_json, note, plain, print_lines, width
from wverify.cli.verdicts import MEMBER_STYLES, headline, member_lines, to_json
from wverify.core.errors import InputError
from wverify.core.sequences import MEMBER_NAMES, Record, to_word

_RECORDS_DRAWN = 3
_SHIFTS_DRAWN = 50
_ENTRIES_DRAWN = 700
_NARROWEST_PICTURE = 11


def show(
    file: options.File,
    number: Annotated[
        int | None, Option("--record", metavar="K", min=1, help="Only the K-th record, from 1.")
    ] = None,
    everything: Annotated[bool, Option("--all", help="Every record and every shift.")] = False,
    format: options.Format = None,
    order: options.Order = None,
    as_json: options.Json = False,
) -> None:
    """Draw the sequences, their PAF and their PSD.

    Shifts run to n/2, since both functions are symmetric. Records need not be valid.
    """
    records, total = [], 0
    for total, record in enumerate(load_files([file], format, order), 1):
        if total == number or (number is None and (everything or total <= _RECORDS_DRAWN)):
            records.append(record)
    if not records:
        raise InputError(f"{file}: there is no record {number}; the last is {total:,}")
    drawn = zip(records, judge(records), strict=True)
    if as_json:
        emit_json({"records": total, "shown": [_json_record(*pair) for pair in drawn]})
    else:
        print_lines(line for pair in drawn for line in _drawing(*pair, everything))
    if number is None and total > len(records):
        note(f"These are {len(records)} of {total:,} records; --record K or --all shows others.")


def _json_record(record: Record, verdict: Verdict) -> dict[str, object]:
    members = record.signs
    return to_json(verdict) | {"paf": paf(members).tolist(), "psd": psd(members).round(9).tolist()}


def _drawing(record: Record, verdict: Verdict, everything: bool) -> Iterator[Line]:
    members, order = record.signs, record.order
    entries = order if everything else min(order, _ENTRIES_DRAWN)
    shifts = order // 2 + 1 if everything else min(order // 2 + 1, _SHIFTS_DRAWN)
    marked = {(member, index) for member, i in verdict.asymmetries for index in (i, order - i)}
    yield headline(verdict)
    yield from member_lines([to_word(row[:entries]) for row in members], marked)
    yield plain("")
    yield plain("PAF: complementary when the sum is 0 at every shift but 0", "bold")
    yield from _paf_table(paf(members)[:, :shifts])
    yield plain("")
    yield plain(f"PSD: complementary when every bar ends at {members.size}", "bold")
    yield from _psd_table(psd(members)[:, :shifts], members.size)
    if shifts <= order // 2:
        yield plain(f"Only the first {shifts} shifts are drawn; --all draws everything.", "dim")
    yield plain("")


def _table(cells: list[list[str]], wrong: list[bool]) -> tuple[Line, list[Line], int]:
    """The heading and rows for cells[shift] = [A, B, ..., sum], and the room left beside them."""
    size = 1 + max(3, *(len(cell) for row in cells for cell in row))
    margin = max(3, len(str(len(cells))))
    styles = MEMBER_STYLES[: len(cells[0]) - 1]
    names = [(f"{name:>{size}}", style) for name, style in zip(MEMBER_NAMES, styles, strict=False)]
    heading = [(f"{'s':>{margin}}", "dim"), *names, (f"{'sum':>{size}}", "bold")]
    rows = [
        [
            (f"{shift:>{margin}}", "dim"),
            ("".join(f"{cell:>{size}}" for cell in row[:-1]), ""),
            (f"{row[-1]:>{size}}{'!' if is_wrong else ' '} ", "bold red" if is_wrong else "green"),
        ]
        for shift, (row, is_wrong) in enumerate(zip(cells, wrong, strict=True))
    ]
    return heading, rows, max(_NARROWEST_PICTURE, width() - margin - size * len(cells[0]) - 3)


def _paf_table(values: NDArray[np.int64]) -> Iterator[Line]:
    """Negative values stack to the left of an axis and positive ones to the right, in balance."""
    columns = np.vstack([values, values.sum(axis=0)]).T.tolist()
    wrong = [bool(shift and column[-1]) for shift, column in enumerate(columns)]
    heading, rows, room = _table([list(map(str, column)) for column in columns], wrong)
    side = (room - 1) // 2
    left, right = np.maximum(-values, 0), np.maximum(values, 0)
    scale = side / max(side, *left.sum(axis=0)[1:], *right.sum(axis=0)[1:], 1)
    yield from (heading, rows[0])
    for shift in range(1, len(rows)):
        negative = _bar(left[:, shift] * scale)[::-1]
        gap = " " * (side - sum(len(text) for text, _ in negative))
        yield [*rows[shift], (gap, ""), *negative, ("|", "dim"), *_bar(right[:, shift] * scale)]


def _psd_table(values: NDArray[np.float64], target: int) -> Iterator[Line]:
    totals = values.sum(axis=0)
    digits = 1 if len(values) == 4 else 0
    cells = [[f"{value:.{digits}f}" for value in row] for row in np.vstack([values, totals]).T]
    heading, rows, room = _table(cells, (np.abs(totals - target) > 1e-6 * target).tolist())
    scale = room / max(target, totals.max())
    yield heading
    for shift, row in enumerate(rows):
        yield [*row, *_bar(values[:, shift] * scale)]


def _bar(lengths: NDArray[np.float64]) -> Line:
    """Each member's share in its own letter, so that the picture needs no colour."""
    ends = np.floor(np.cumsum(lengths) + 0.5 + 1e-6)
    owners = np.searchsorted(ends, np.arange(ends[-1]), side="right").tolist()
    return [
        (MEMBER_NAMES[member] * len(list(cells)), f"reverse {MEMBER_STYLES[member]}")
        for member, cells in groupby(owners)
    ]
