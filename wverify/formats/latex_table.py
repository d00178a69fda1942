"""Records as a numbered LaTeX table that fits the page and needs no package.

A tabular cannot break across pages, so a long list is cut into several, with running numbers.
"""

from collections.abc import Iterable, Iterator
from itertools import groupby, islice

from wverify.core.sequences import MEMBER_NAMES, Record, to_word

_ROWS_PER_PAGE = 40
_LINE_WIDTH = 56
# How many signs fit on one line of the class `article`, beside the number and the member's name.
_FONT_SIZES = ((46, "normalsize"), (59, "footnotesize"), (70, "scriptsize"))


def latex_table(records: Iterable[Record]) -> Iterator[str]:
    """Short members stand side by side, and long ones below each other."""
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
