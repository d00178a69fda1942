"""Results as tables, for the screen, a spreadsheet or a paper."""

import csv
import json
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import chain
from types import SimpleNamespace
from typing import Any

from wverify.api.analysis import Analysis, AnalyzedClass, AnalyzedOrder, RowSumSets
from wverify.api.catalog import CatalogRow
from wverify.catalog.published import published_count
from wverify.core.errors import InputError
from wverify.core.symmetry import group_order
from wverify.formats.suffixes import output_format

Cell = int | float | str | None
"""None is a cell with nothing to report."""

# A tabular cannot break across pages, and longtable would need a package.
_ROWS_PER_PAGE = 40
_LATEX = str.maketrans(
    {symbol: f"\\{symbol}" for symbol in "#$%&_{}"}
    | {"\\": r"\textbackslash{}", "~": r"\textasciitilde{}", "^": r"\textasciicircum{}"}
    | {"<": r"\textless{}", ">": r"\textgreater{}", "|": r"\textbar{}"}
    | {"[": "{[}", "*": "{*}"}  # After a row's end they would be read as its options.
    | dict.fromkeys(map(chr, range(32)), " ")
)

MOST_CLASSES_LISTED = 100
_FEW_CLASSES = 5
_PAPERS_LAST_ORDER = 70

_CSV_HEADINGS = (
    *("source", "line", "order", "row_sum_a", "row_sum_b", "row_sum_c", "row_sum_d"),
    *("row_sum_sets", "quadruples", "stabiliser", "multipliers", "origins"),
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


def tabulate(result: Analysis | Sequence[CatalogRow], to: str) -> str:
    """What `analyze` or `catalog_table` returned, as the text of a table in "csv" or "latex".

    >>> print(tabulate(catalog_table(18), "csv").splitlines()[1][:16])
    18,23,622080,23,
    """
    form = output_format(("csv", "latex"), None, str(to))
    if isinstance(result, Analysis):
        lines = analysis_in(form, result)
    elif isinstance(result, Sequence) and all(isinstance(row, CatalogRow) for row in result):
        lines = catalog_in(form, result)
    else:
        raise InputError("only what `analyze` or `catalog_table` returns can be tabulated")
    return "".join(f"{line}\n" for line in lines)


def beyond_the_paper(rows: Sequence[CatalogRow]) -> Table:
    """Which programs found each count above order 70. The README holds this very table."""
    return Table(
        f"Above order {_PAPERS_LAST_ORDER}",
        ["order", "classes", "quadruples", "found by"],
        [
            [row.order, row.classes, row.quadruples, _finders(row)]
            for row in rows
            if row.order > _PAPERS_LAST_ORDER and row.found_by
        ],
    )


def catalog_in(form: str, rows: Sequence[CatalogRow]) -> Iterator[str]:
    """The table as "csv", "json" or "latex"."""
    if form == "json":
        return iter([json.dumps({"orders": list(map(vars, rows))})])
    headings = ["order", "classes", "quadruples", "published", "source", "found by"]
    cells = [
        [r.order, r.classes, r.quadruples, r.published_classes, source_label(r.order), _finders(r)]
        for r in rows
    ]
    if form == "latex":
        return _latex_lines(Table("Williamson sequences, from wverify's catalog", headings, cells))
    return _csv_lines(
        [*(heading.replace(" ", "_") for heading in headings), "status", "cpu_seconds"],
        ([*some, row.status, row.cpu_seconds] for some, row in zip(cells, rows, strict=True)),
    )


def _finders(row: CatalogRow) -> str | None:
    if row.audit_agrees is None:
        return "the search alone" if row.found_by else None
    return "the search and the audit" if row.audit_agrees else "the search; the audit DIFFERS"


def source_label(order: int) -> str | None:
    """The source of the order's published count, in one word."""
    published = published_count(order)
    return published.label if published else None


def analysis_in(form: str, analysis: Analysis) -> Iterator[str]:
    """As "csv", "json" or "latex". Millions of classes are never held as text."""
    if form == "csv":
        return _csv_lines(_CSV_HEADINGS, map(_csv_row, analysis.classes))
    if form == "json":
        return _json_lines(analysis)
    return (line for table in analysis_tables(analysis) for line in _latex_lines(table))


def analysis_tables(analysis: Analysis) -> Iterator[Table]:
    """The classes of a short list, the tallies of each order that has many, and the totals."""
    listed = len(analysis.classes) <= MOST_CLASSES_LISTED
    if listed:
        yield _class_table(analysis.classes)
    for order in analysis.orders:
        if order.classes > _FEW_CLASSES or not listed:
            yield from _tallies(order)
    yield Table(
        "Totals",
        ["order", "classes", "quadruples", "of no known origin", "against the catalog"],
        [
            [each.order, each.classes, each.quadruples, each.origins.get((), 0), _standing(each)]
            for each in analysis.orders
        ],
    )


def _class_table(classes: Sequence[AnalyzedClass]) -> Table:
    headings = ["line", "order", "row sums", "quadruples", "stabiliser", "multipliers", "origins"]
    rows: list[list[Cell]] = [
        [each.line, each.order, _sets(each.row_sum_sets), *_symmetry(each), _origins(each.origins)]
        for each in classes
    ]
    if len({each.source for each in classes}) > 1:
        named = [[each.source, *row] for each, row in zip(classes, rows, strict=True)]
        return Table("Classes", ["source", *headings], named)
    return Table("Classes", headings, rows)


def _tallies(totals: AnalyzedOrder) -> Iterator[Table]:
    def table(heading: str, counts: Iterable[tuple[Cell, int]]) -> Table:
        title = f"Order {totals.order}, by {heading}"
        return Table(title, [heading, "classes"], list(counts), is_tally=True)

    yield table("origin", ((_origins(x), n) for x, n in totals.origins.items()))
    yield table("row sums", ((_sets(x), n) for x, n in totals.row_sums.items()))
    yield table("multipliers", ((_spaced(x), n) for x, n in totals.multipliers.items()))
    yield Table(
        f"Order {totals.order}, by stabiliser",
        ["stabiliser", "quadruples in each", "classes"],
        [[x, group_order(totals.order) // x, n] for x, n in totals.stabilisers.items()],
        is_tally=True,
    )


def _standing(totals: AnalyzedOrder) -> str:
    if totals.catalog_classes is None:
        return "not computed"
    if totals.classes < totals.catalog_classes:
        return f"it has {totals.catalog_classes:,}"
    return "the same list" if totals.complete else "DIFFERS: please report it"


def _csv_row(each: AnalyzedClass) -> list[Cell]:
    sums: list[Cell] = [*each.row_sums, _sets(each.row_sum_sets)]
    origins = _spaced(each.origins)
    return [_csv_text(each.source), each.line, each.order, *sums, *_symmetry(each), origins]


def _symmetry(each: AnalyzedClass) -> list[Cell]:
    return [each.quadruples, each.stabiliser, _spaced(each.multipliers)]


def _origins(names: tuple[str, ...]) -> str:
    return ", ".join(names) or "none known"


def _json_lines(analysis: Analysis) -> Iterator[str]:
    orders = [{key: _listed(x) for key, x in vars(each).items()} for each in analysis.orders]
    yield f'{{"orders": {json.dumps(orders)}, "repeated": {analysis.repeated}, "classes": ['
    for number, each in enumerate(analysis.classes, 1):
        yield json.dumps(vars(each)) + "," * (number < len(analysis.classes))
    yield "]}"


def _listed(value: Any) -> Any:
    """A tally as a list, since a key in JSON can only be text."""
    if isinstance(value, Mapping):
        return [{"value": key, "classes": count} for key, count in value.items()]
    return value


def _spaced(values: Iterable[object]) -> str:
    return " ".join(map(str, values))


def _sets(sets: RowSumSets) -> str:
    return " / ".join(map(_spaced, sets))


def spell(cell: Cell, nothing: str = "-") -> str:
    """A cell as a reader wants it, with thousands set apart."""
    return nothing if cell is None else cell if isinstance(cell, str) else f"{cell:,}"


def _csv_lines(headings: Sequence[str], rows: Iterable[Sequence[Cell]]) -> Iterator[str]:
    writer = csv.writer(SimpleNamespace(write=str))  # So that `writerow` returns its line.
    return (writer.writerow(row).removesuffix("\r\n") for row in chain([headings], rows))


def _csv_text(text: str) -> str:
    """A user's text, marked so that no spreadsheet runs it as a formula."""
    return f"'{text}" if text.startswith(tuple("=+-@\t\r")) else text


def _latex_lines(table: Table) -> Iterator[str]:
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
