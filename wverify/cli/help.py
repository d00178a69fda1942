"""`--help` as panels, with the commands grouped by use."""

import inspect
from typing import Any

from rich.panel import Panel
from rich.table import Table
from rich.text import Text

from wverify.cli.commands import COMMANDS, PANELS
from wverify.cli.output import console

_WIDEST = 100


def help_text(ctx: Any) -> str:
    """Of the command, or the group of commands, in this context of Click's."""
    name, screen = ctx.command_path.partition(" ")[2], console()
    screen.width = min(screen.width, _WIDEST)
    with screen.capture() as captured:
        screen.print(ctx.get_usage(), style="bold")
        for paragraph in _paragraphs(ctx.command.help):
            screen.print(f"\n{paragraph}")
        screen.print()
        if name in COMMANDS:
            screen.print(Text.assemble("Example: ", _example(name), "\n"))
        for title, rows in (_command_rows(name) | _parameter_rows(ctx)).items():
            grid = Table.grid(padding=(0, 2))
            grid.add_column(style="bold cyan", no_wrap=True)
            grid.add_column(overflow="fold")
            for row in rows:
                grid.add_row(*row)
            if rows:
                screen.print(Panel(grid, title=title, title_align="left", border_style="dim"))
    return captured.get()


def _command_rows(group: str) -> dict[str, list[tuple[str, Text]]]:
    def row(words: str) -> tuple[str, Text]:
        summary = _paragraphs(COMMANDS[words].function.__doc__)[0]
        return words, Text.assemble(summary, "\n", _example(words))

    return {
        title: [row(words) for words in commands if words.startswith(group) and words != group]
        for title, commands in PANELS.items()
    }


def _parameter_rows(ctx: Any) -> dict[str, list[tuple[str, Text]]]:
    rows: dict[str, list[tuple[str, Text]]] = {"Arguments": [], "Options": []}
    for parameter in ctx.command.get_params(ctx):
        usage, text = parameter.get_help_record(ctx)
        rows[f"{parameter.param_type_name.title()}s"].append((usage, Text(text)))
    return rows


def _example(words: str) -> Text:
    return Text(f"wverify {words} {COMMANDS[words].example}", "green")


def _paragraphs(text: str | None) -> list[str]:
    return [" ".join(part.split()) for part in inspect.cleandoc(text or "").split("\n\n")]
