"""`--help` as panels, with the commands grouped by use. Rich is loaded only when it is shown."""

import inspect
from collections.abc import Iterator
from typing import Any

from wverify.cli.output import console

EXAMPLES = {
    "Check sequences that you have": {
        "verify": 'verify "+++ +-- +-- +--"',
        "show": "show sequences.txt",
        "analyze": "analyze 30.txt -o 30.csv",
        "canon": "canon sequences.txt",
        "equiv": "equiv mine.txt theirs.txt",
        "convert": "convert 30.txt --to latex-table",
    },
    "Find every class of an order": {
        "enumerate": "enumerate 30 -o 30.txt",
        "status": "status my-state-folder",
        "catalog": "catalog 60-70 --to latex",
        "reproduce": "reproduce --up-to 40",
    },
    "Make and check evidence": {
        "certify": "certify 30.txt --complete -o 30.json",
        "prove": "prove product-odd",
        "check": "check 30.json",
    },
    "Build by formula": {
        "construct order": "construct order 140",
        "construct hadamard": "construct hadamard 172 -o 172.png",
        "construct turyn": "construct turyn 69",
        "construct double": "construct double 21.txt",
        "construct product": "construct product 10.txt 7.txt",
        "construct eight": "construct eight 30.txt",
    },
}

_WIDEST = 100


def commands_under(group: Any, prefix: str = "") -> Iterator[tuple[str, Any]]:
    """Every command, with the words that run it."""
    for name, command in getattr(group, "commands", {}).items():
        yield prefix + name, command
        yield from commands_under(command, f"{prefix}{name} ")


def write_help(name: str, ctx: Any, formatter: Any) -> None:
    """Stands in for Click's `format_help` of the command that `name` runs."""
    from rich.panel import Panel
    from rich.table import Table
    from rich.text import Text

    def panel(title: str, rows: list[tuple[str, Text]]) -> None:
        grid = Table.grid(padding=(0, 2))
        grid.add_column(style="bold cyan", no_wrap=True)
        grid.add_column(overflow="fold")
        for row in rows:
            grid.add_row(*row)
        if rows:
            screen.print(Panel(grid, title=title, title_align="left", border_style="dim"))

    screen, commands = console(), dict(commands_under(ctx.command, f"{name} ".lstrip()))
    screen.width = min(screen.width, _WIDEST)
    with screen.capture() as captured:
        screen.print(ctx.get_usage(), style="bold")
        for paragraph in _paragraphs(ctx.command):
            screen.print(f"\n{paragraph}")
        screen.print()
        for title, examples in EXAMPLES.items():
            if name in examples:
                screen.print(Text.assemble("Example: ", (f"wverify {examples[name]}\n", "green")))
            rows = [
                (words, Text.assemble(_paragraphs(commands[words])[0], (f"\nwverify {x}", "green")))
                for words, x in examples.items()
                if words in commands
            ]
            panel(title, rows)
        for kind in ("argument", "option"):
            own = (each for each in ctx.command.get_params(ctx) if each.param_type_name == kind)
            records = filter(None, (each.get_help_record(ctx) for each in own))
            panel(f"{kind.title()}s", [(usage, Text(text)) for usage, text in records])
    formatter.write(captured.get())


def _paragraphs(command: Any) -> list[str]:
    return [" ".join(part.split()) for part in inspect.cleandoc(command.help or "").split("\n\n")]
