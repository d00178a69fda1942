"""Where commands write: results to standard output or a file, everything else to standard error."""

import json
import os
import sys
from collections.abc import Callable, Collection, Iterable, Iterator, Mapping, Sized
from contextlib import contextmanager
from itertools import islice
from pathlib import Path
from typing import IO, TYPE_CHECKING, Annotated

import typer

from wverify.core.errors import InputError, OutputError, visible
from wverify.core.files import PathLike, atomic_writer, check_destination, write_lines
from wverify.core.kinds import WILLIAMSON, Kind

if TYPE_CHECKING:
    from rich.console import Console

JsonOption = Annotated[bool, typer.Option("--json", help="Print one JSON object.")]
OutputOption = Annotated[
    Path | None,
    typer.Option("--output", "-o", metavar="FILE", help="Write here instead of standard output."),
]

_LINES_PER_WRITE = 256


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


@contextmanager
def showing_notices() -> Iterator[None]:
    """The API logs what a user should read once, such as where a checkpoint is."""
    import logging

    class Notes(logging.Handler):
        def emit(self, record: logging.LogRecord) -> None:
            note(record.getMessage())

    logger, handler = logging.getLogger("wverify"), Notes()
    level = logger.level
    logger.setLevel(logging.INFO)
    logger.addHandler(handler)
    try:
        yield
    finally:
        logger.removeHandler(handler)
        logger.setLevel(level)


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


def emit_lines(
    lines: Iterable[str], output: Path | None = None, inputs: Iterable[PathLike] = ()
) -> None:
    """Plain result lines, to `output` (atomically, never over `inputs`) or standard output."""
    if output is not None and str(output) != "-":
        write_lines(output, lines, inputs)
        return
    with writing_stdout():
        if isinstance(lines, Sized):  # Not a stream, so nobody waits for a line.
            remaining = iter(lines)
            while some := list(islice(remaining, _LINES_PER_WRITE)):
                # Unbuffered, Python overlooks a write that was cut short; the next one fails.
                sys.stdout.writelines(("\n".join(some), "\n"))
        else:
            sys.stdout.writelines(f"{line}\n" for line in lines)


def emit_bytes(pieces: Iterable[bytes], file: Path | None, inputs: Iterable[PathLike]) -> None:
    if file is None:
        with writing_stdout():
            sys.stdout.buffer.writelines(pieces)
    else:
        with atomic_writer(file, inputs) as stream:
            stream.writelines(pieces)


def matrix_layout(file: Path | None, to: str | None) -> str:
    """The format in which to write a matrix, which is never binary on a terminal."""
    from wverify.api.conversion import BINARY_FORMATS, matrix_format

    layout = matrix_format(file, to)
    if file is None and layout in BINARY_FORMATS and sys.stdout and sys.stdout.isatty():
        raise InputError(f"{layout} is binary and standard output is a terminal; give -o FILE")
    return layout


def checked_file(output: Path | None, inputs: Iterable[PathLike] = ()) -> Path | None:
    """The file to write, or None for standard output. Call it before the work is done."""
    if output is None or str(output) == "-":
        return None
    check_destination(output, inputs)
    return output


def set_writer(
    output: Path | None, inputs: Collection[PathLike] = (), kind: Kind = WILLIAMSON
) -> Callable[[Iterable[str]], None]:
    """What emits native lines in the layout that the suffix of `output` names.

    Make it before the work is done, since it refuses a suffix that it cannot honour. Give it lines
    that can be gone through twice.
    """
    from wverify.api.conversion import WRITERS, output_format, spell_lines

    layout = output_format(WRITERS, output)
    return lambda lines: emit_lines(spell_lines(lines, layout, kind), output, inputs)


def emit_json(report: Mapping[str, object]) -> None:
    emit_lines([json.dumps(report)])


def counted(count: int, singular: str, plural: str | None = None) -> str:
    """For example "1 record" and "69,960 records"."""
    return f"{count:,} {singular if count == 1 else plural or singular + 's'}"
