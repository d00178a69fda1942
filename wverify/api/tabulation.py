"""Results as tables, for the screen, a spreadsheet or a paper."""

import json
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

from wverify.api.analysis import Analysis, AnalyzedClass, AnalyzedOrder, RowSumSets
from wverify.api.catalog import CatalogRow
from wverify.api.tabular import TABLE_FORMS, Cell, Table, csv_lines, csv_text, latex_lines
from wverify.catalog.published import published_count
from wverify.core.errors import InputError
from wverify.core.symmetry import group_order
from wverify.formats.suffixes import output_format

MOST_CLASSES_LISTED = 100
_FEW_CLASSES = 5
_PAPERS_LAST_ORDER = 70

_CSV_HEADINGS = (
    *("source", "line", "order", "row_sum_a", "row_sum_b", "row_sum_c", "row_sum_d"),
    *("row_sum_sets", "quadruples", "stabiliser", "multipliers", "origins"),
)


def tabulate(result: Analysis | Sequence[CatalogRow], to: str) -> str:
    """What `analyze` or `catalog_table` returned, as the text of a table in "csv" or "latex".

    >>> print(tabulate(catalog_table(18), "csv").splitlines()[1][:16])
    18,23,622080,23,
    """
    form = output_format(TABLE_FORMS, None, str(to))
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
        return latex_lines(Table("Williamson sequences, from wverify's catalog", headings, cells))
    return csv_lines(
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
        return csv_lines(_CSV_HEADINGS, map(_csv_row, analysis.classes))
    if form == "json":
        return _json_lines(analysis)
    return (line for table in analysis_tables(analysis) for line in latex_lines(table))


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
    return [csv_text(each.source), each.line, each.order, *sums, *_symmetry(each), origins]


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
