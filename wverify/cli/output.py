"""Printing: results go to standard output, and everything else to standard error.

A styled `Line` is coloured and wrapped on a terminal, and plain anywhere else.
"""

import json
import os
import shutil
import sys
from collections.abc import Iterable, Iterator, Sized
from contextlib import contextmanager, suppress
from dataclasses import asdict
from datetime import datetime
from itertools import islice
from typing import IO, TYPE_CHECKING, Any

from wverify.core.errors import OutputError, visible

if TYPE_CHECKING:
    from rich.console import Console

Line = list[tuple[str, str]]
"""Pieces of text, each with a Rich style."""

INTERRUPTED = 130
"""The exit code after Ctrl-C."""

_LINES_PER_WRITE = 256
_PIPED_WIDTH = 80


class ReaderGoneError(OutputError):
    """The other end of the pipe has read enough, as `head` does."""

    exit_code = 141
    """What a shell reports of a tool that SIGPIPE has ended."""


def console(*, stderr: bool = False) -> "Console":
    """A Rich console on which strings stay text: style with `rich.text.Text`, not markup."""
    from rich.console import Console

    class PipeAwareConsole(Console):
        def on_broken_pipe(self) -> None:
            # Rich would exit with 1, which here means that a claim is false.
            raise ReaderGoneError

    return PipeAwareConsole(stderr=stderr, markup=False, highlight=False, emoji=False)


def note(*lines: str) -> None:
    """A diagnostic on standard error. That nobody can read it changes no result."""
    try:
        print(*map(visible, lines), sep="\n", file=sys.stderr, flush=True)
    except OSError:
        discard(sys.stderr)


def discard(stream: IO[str]) -> None:
    """Otherwise Python's own flush fails again at exit, and replaces the exit code."""
    os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


@contextmanager
def writing_stdout() -> Iterator[None]:
    """Turns a closed or full standard output into our own error."""
    if sys.stdout is None:
        raise OutputError("standard output is closed")
    try:
        yield
        sys.stdout.flush()
    except BrokenPipeError as error:
        raise ReaderGoneError from error
    except OSError as error:
        raise OutputError(f"standard output: cannot write: {error.strerror or error}") from error


def emit_lines(lines: Iterable[str]) -> None:
    with writing_stdout():
        if isinstance(lines, Sized):  # Not a stream, so nobody waits for a line.
            remaining = iter(lines)
            while block := list(islice(remaining, _LINES_PER_WRITE)):
                # Unbuffered, Python overlooks a write that was cut short; the next one fails.
                sys.stdout.writelines(("\n".join(block), "\n"))
        else:
            sys.stdout.writelines(f"{line}\n" for line in lines)


def emit_json(report: object) -> None:
    """The report may hold dataclasses, paths and times."""
    emit_lines([json.dumps(report, default=_for_json)])


def _for_json(value: Any) -> object:
    if isinstance(value, os.PathLike):
        return os.fspath(value)
    return value.isoformat() if isinstance(value, datetime) else asdict(value)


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


def counted(count: int, singular: str, plural: str | None = None) -> str:
    """For example "1 record" and "69,960 classes"."""
    plural = plural or singular + ("es" if singular.endswith("s") else "s")
    return f"{count:,} {singular if count == 1 else plural}"


def some(items: list[str], limit: int) -> str:
    """A list in a sentence, cut short if it is long."""
    more = f" and {len(items) - limit:,} more" if len(items) > limit else ""
    return ", ".join(items[:limit]) + more
