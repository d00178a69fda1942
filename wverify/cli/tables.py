"""Tables of results as text."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from rich import box
from rich.table import Table as RichTable

from wverify.api.tabulation import Table, spell
from wverify.cli.output import console, emit_lines, printable, writing_stdout

_BAR_WIDTH = 30
_UNLIMITED_WIDTH = 10_000


def show_tables(tables: Iterable[Table]) -> None:
    """On standard output, each followed by an empty line. In a pipe no row is folded."""
    with writing_stdout():
        screen = console()
        if not screen.is_terminal:
            emit_lines(text_lines(tables, screen.encoding))
            return
        for table in tables:
            narrow = max(map(len, text_lines([table]))) >= screen.width
            screen.print(_drawn(table, screen.encoding, narrow), "")


def text_lines(tables: Iterable[Table], encoding: str = "utf-8") -> Iterator[str]:
    """The same without colour, in characters that the encoding has."""
    screen = console()
    options = replace(screen.options.update(width=_UNLIMITED_WIDTH), encoding=encoding.lower())
    for table in tables:
        for line in [*screen.render_lines(_drawn(table, options.encoding), options, pad=False), []]:
            yield "".join(piece.text for piece in line).rstrip()


def _drawn(table: Table, encoding: str, narrow: bool = False) -> RichTable:
    """A cell that is too wide is folded, never cut short; on a `narrow` screen, at any " / "."""
    result = RichTable(
        title=table.title,
        title_justify="left",
        title_style="bold",
        box=box.SIMPLE_HEAD,
        show_edge=False,
        collapse_padding=True,
        min_width=len(table.title),
    )
    for heading, numeric in zip(table.headings, table.numeric_columns(), strict=True):
        result.add_column(heading, justify="right" if numeric else "left", overflow="fold")
    counts = [row[-1] for row in table.rows if table.is_tally and isinstance(row[-1], int)]
    if with_bars := len(counts) > 1:
        result.add_column(style="cyan", overflow="crop")
    block = "█" if encoding.startswith("utf") else "#"
    for place, row in enumerate(table.rows):
        cells = [printable(spell(cell), encoding) for cell in row]
        if narrow:
            cells = [cell.replace(" / ", " /\n") for cell in cells]
        bar = [block * -(-_BAR_WIDTH * counts[place] // max(counts))] if with_bars else []
        result.add_row(*cells, *bar)
    return result
