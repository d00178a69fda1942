"""Lines of styled text: coloured and wrapped on a terminal, and plain anywhere else."""

import os
import shutil
import sys
from collections.abc import Iterable, Iterator
from contextlib import suppress

from wverify.cli.output import console, emit_lines, note, writing_stdout
from wverify.core.errors import visible

Line = list[tuple[str, str]]
"""Pieces of text, each with a Rich style."""

MEMBER_STYLES = ("cyan", "magenta", "yellow", "blue", "green", "white", "bright_cyan", "bright_red")

_PIPED_WIDTH = 80


def plain(text: str, style: str = "") -> Line:
    return [(text, style)]


def _is_terminal() -> bool:
    return sys.stdout is not None and (sys.stdout.isatty() or bool(os.environ.get("FORCE_COLOR")))


def width() -> int:
    return max(40, shutil.get_terminal_size().columns) if _is_terminal() else _PIPED_WIDTH


def printable(text: str, encoding: str | None) -> str:
    encoding = encoding or "utf-8"
    return visible(text).encode(encoding, "backslashreplace").decode(encoding)


def print_lines(lines: Iterable[Line]) -> None:
    """On standard output."""
    with writing_stdout():
        if _is_terminal():
            _draw(lines, stderr=False)
        else:
            emit_lines(printable(_unstyled(line), sys.stdout.encoding).rstrip() for line in lines)


def note_lines(lines: Iterable[Line]) -> None:
    """On standard error."""
    if sys.stderr.isatty():
        with suppress(OSError):
            _draw(lines, stderr=True)
    else:
        note(*map(_unstyled, lines))


def _unstyled(line: Line) -> str:
    return "".join(text for text, _ in line)


def _draw(lines: Iterable[Line], *, stderr: bool) -> None:
    from rich.text import Text

    terminal = console(stderr=stderr)
    for line in lines:
        text = Text.assemble(*((printable(part, terminal.encoding), style) for part, style in line))
        indent = len(text) - len(text.plain.lstrip()) + 2
        if text.cell_len <= terminal.width:
            terminal.print(text)
            continue
        for index, part in enumerate(text.wrap(terminal, max(20, terminal.width - indent))):
            part.rstrip()
            terminal.print(Text(" " * indent * bool(index)) + part)


def some(items: list[str], limit: int) -> str:
    """A list in a sentence, cut short if it is long."""
    more = f" and {len(items) - limit:,} more" if len(items) > limit else ""
    return ", ".join(items[:limit]) + more


def member_lines(words: list[str], marked: set[tuple[int, int]], names: str) -> Iterator[Line]:
    """The members in blocks as wide as the screen, with ^ under each marked (member, index)."""
    order = len(words[0])
    step = order if order <= width() - 5 else (width() - 5) // 10 * 10
    for start in range(0, order, step):
        indices = range(start, min(start + step, order))
        if step < order:
            yield plain(f"     from index {start:,}", "dim")
        for member, word in enumerate(words):
            signs = [(word[i], "bold reverse red" * ((member, i) in marked)) for i in indices]
            yield [(f"  {names[member]}  ", MEMBER_STYLES[member]), *signs]
            carets = "".join("^" if (member, i) in marked else " " for i in indices).rstrip()
            if carets:
                yield plain(f"     {carets}", "red")
