"""Tables of results on the screen."""

from typing import TYPE_CHECKING

from wverify.cli.output import visible

if TYPE_CHECKING:
    from rich.table import Table as RichTable

    from wverify.formats.tabular import Table


def drawn(table: "Table", styles: dict[str, str] | None = None) -> "RichTable":
    """`styles` colours the columns with these headings. A narrow cell is folded, never cut."""
    from rich import box
    from rich.table import Table as RichTable

    from wverify.formats.tabular import spell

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
        style = (styles or {}).get(heading)
        result.add_column(
            heading, justify="right" if numeric else "left", overflow="fold", style=style
        )
    for row in table.rows:
        result.add_row(*(visible(spell(cell)) for cell in row))
    return result


def as_text(table: "Table") -> list[str]:
    """The lines of the table, without colour."""
    from rich.console import Console

    screen = Console(stderr=True, color_system=None, markup=False)
    lines = screen.render_lines(drawn(table), pad=False)
    return ["".join(piece.text for piece in line).rstrip() for line in lines]
