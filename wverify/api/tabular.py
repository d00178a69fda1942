"""Tables of results, written as CSV or as LaTeX."""

import csv
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import chain
from types import SimpleNamespace

Cell = int | float | str | None
"""None is a cell with nothing to report."""

TABLE_FORMS = ("csv", "latex")

# A tabular cannot break across pages, and longtable would need a package.
_ROWS_PER_PAGE = 40
_LATEX = str.maketrans(
    {symbol: f"\\{symbol}" for symbol in "#$%&_{}"}
    | {"\\": r"\textbackslash{}", "~": r"\textasciitilde{}", "^": r"\textasciicircum{}"}
    | {"<": r"\textless{}", ">": r"\textgreater{}", "|": r"\textbar{}"}
    | {"[": "{[}", "*": "{*}"}  # After a row's end they would be read as its options.
    | dict.fromkeys(map(chr, range(32)), " ")
)


@dataclass(frozen=True)
class Table:
    title: str
    headings: Sequence[str]
    rows: Sequence[Sequence[Cell]]
    is_tally: bool = False
    """Whether the last column is a distribution, which the screen shows with bars."""

    def numeric_columns(self) -> list[bool]:
        places = range(len(self.headings))
        return [not any(isinstance(row[place], str) for row in self.rows) for place in places]


def spell(cell: Cell, nothing: str = "-") -> str:
    """A cell as a reader wants it, with thousands set apart."""
    return nothing if cell is None else cell if isinstance(cell, str) else f"{cell:,}"


def csv_lines(headings: Sequence[str], rows: Iterable[Sequence[Cell]]) -> Iterator[str]:
    writer = csv.writer(SimpleNamespace(write=str))  # So that `writerow` returns its line.
    return (writer.writerow(row).removesuffix("\r\n") for row in chain([headings], rows))


def csv_text(text: str) -> str:
    """A user's text, marked so that no spreadsheet runs it as a formula."""
    return f"'{text}" if text.startswith(tuple("=+-@\t\r")) else text


def latex_lines(table: Table) -> Iterator[str]:
    """A `tabular` for each page of rows, small enough for `article`. They need no package."""
    columns = "".join("r" if numeric else "l" for numeric in table.numeric_columns())
    for start in range(0, len(table.rows) or 1, _ROWS_PER_PAGE):
        yield r"\begin{center}\footnotesize\setlength{\tabcolsep}{3pt}"
        yield table.title.translate(_LATEX) + r"\\*[1ex]"
        yield rf"\begin{{tabular}}{{{columns}}}"
        yield from (r"\hline", _latex_row(table.headings), r"\hline")
        yield from map(_latex_row, table.rows[start : start + _ROWS_PER_PAGE])
        yield from (r"\hline", r"\end{tabular}", r"\end{center}")


def _latex_row(cells: Sequence[Cell]) -> str:
    return " & ".join(spell(cell, "--").translate(_LATEX) for cell in cells) + r" \\"
