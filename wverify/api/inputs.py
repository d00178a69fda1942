"""The one reader behind every API function and command."""

import hashlib
import io
import os
import re
import sys
import tempfile
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager, suppress
from itertools import islice
from pathlib import Path
from typing import Any

from wverify.core.arguments import whole_number
from wverify.core.errors import ClaimError, InputError, LimitError
from wverify.core.kinds import WILLIAMSON, Kind, kind_named
from wverify.core.sequences import SET_SIZES, Record, to_line
from wverify.formats import decoding, model
from wverify.formats.model import Context, Item, MatrixRecord, PlainMatrix

Source = Any
"""A path, "-", text, bytes, an open file, nested lists, an array, a Record, or a list of these."""

_FILE_NAME = re.compile(r"[^\n]*(?:\.[A-Za-z]\w*|/[\w.-]*)|[A-Za-z_][\w.-]*")
_SIGNS = re.compile(r"[-+]{2}|[-+],? [-+]|1[ ,]+-?1|\+0|0\+|\[[01], ?[01]")
_SPOOLED_IN_MEMORY = 1 << 24
_HINTS = {
    "legendre": "pairs are read with --as legendre",
    "t-sequences": "entries 0 are read with --as t-sequences",
    "propus": "three rows A, B, D are read with --as propus",
}
_LINES_NAMED = 5


class _Copy(tempfile.SpooledTemporaryFile[bytes]):
    """What a pipe held. It lasts as long as a reading has it."""

    def __del__(self) -> None:
        self.close()


class Reading:
    """The records of one source. Iterating reads it; `description` is complete after that."""

    def __init__(self, source: Any, context: Context, allow_empty: bool) -> None:
        """The source is a file's Path, a seekable stream, or Python values."""
        self._source, self._context, self._allow_empty = source, context, allow_empty
        self._is_file = isinstance(source, Path | io.IOBase)
        self.name, self.kind = context.name, context.kind

    def as_kind(self, name: str) -> "Reading":
        """The same source, to be read for records of this kind."""
        if (kind := kind_named(name)) is self.kind:
            return self
        return Reading(self._source, self._fresh(kind), self._allow_empty)

    def _fresh(self, kind: Kind) -> Context:
        return Context(self.name, self._context.format, self._context.order, kind)

    @property
    def description(self) -> str:
        """How the source was read, with the reason for each choice."""
        context = self._context
        parts = [", ".join(context.layouts) or "no records", *context.remarks, context.comment]
        return "; ".join(filter(None, [*parts, describe_passed_over(self.passed_over)]))

    @property
    def comment(self) -> str:
        """The warning, if a comment holds a record."""
        return self._context.comment

    @property
    def passed_over(self) -> tuple[int, ...]:
        """The numbers of the non-blank lines that gave no data."""
        return self._context.account.passed_over

    @property
    def is_native(self) -> bool:
        """Nothing but native lines, so there is nothing to say about how it was read."""
        context = self._context
        plain = not (context.remarks or self.passed_over)
        return plain and set(context.layouts) <= {model.NATIVE_LAYOUT}

    @property
    def sha256(self) -> str:
        """Of the source's bytes; for Python objects, of their native lines."""
        if not self._is_file:
            lines = "".join(f"{to_line(record.signs)}\n" for record in self)
            return hashlib.sha256(lines.encode()).hexdigest()
        with self._opened() as stream:
            position = stream.tell()
            stream.seek(0)
            digest = hashlib.file_digest(stream, "sha256")
            stream.seek(position)
        return digest.hexdigest()

    def __iter__(self) -> Iterator[Record]:
        """If the kind is a whole matrix, its rows are the members."""
        for item in self.items():
            matrix = item.matrix if isinstance(item, MatrixRecord) else item
            if not isinstance(matrix, PlainMatrix):
                yield matrix
            elif self.kind.whole_matrix:
                yield Record(matrix.entries, matrix.source, matrix.line)
            elif isinstance(item, Record) and (matrix.hadamard or self.kind is WILLIAMSON):
                yield item
            else:
                what = "Hadamard, but holds no sequences" if matrix.hadamard else "not Hadamard"
                place = f"{item.source}, line {item.line}"
                raise ClaimError(f"{place}: the matrix is {what}: {matrix.reason}")

    def items(self) -> Iterator[Item]:
        """The records, and the matrices from which none can be recovered."""
        try:
            yield from self._items()
        except InputError as error:
            if not isinstance(error, LimitError) and (hint := self._hint()):
                raise InputError(f"{error}; {hint}") from None
            raise

    def _items(self) -> Iterator[Item]:
        context = self._context = self._fresh(self.kind)
        empty = True
        for item in self._read(context):
            empty = False
            yield item
        text = empty and self.passed_over and model.EMPTY_LIST not in context.layouts
        keyed = isinstance(self._source, Mapping) or "named arrays" in context.layouts
        if empty and (text or keyed or not self._allow_empty):
            cause = ", only text" if text else ": the input is empty"
            raise context.error(1, f"no sequences found{cause}")

    def _hint(self) -> str | None:
        """The flag under which the start of an unreadable source holds records of another shape."""
        context = self._context
        asked = context.sizes != SET_SIZES or context.zeros or context.wants_matrix
        if asked or _is_list_of_files(self._source):
            return None
        # Each try may read all of a long text again.
        for name, hint in _HINTS.items() if len(self.passed_over) < 10_000 else ():
            with suppress(InputError):
                for item in list(islice(self.as_kind(name)._items(), 16)):
                    if isinstance(item, Record) and _is_like_a_relative(item):
                        return hint
        return None

    def _read(self, context: Context) -> Iterator[Item]:
        # Commands that read no file need not wait for the reader's patterns to compile.
        from wverify.formats.reader import read_stream, read_value

        if self._is_file:
            with self._opened() as stream:
                yield from read_stream(stream, context)
        elif _is_list_of_files(self._source):
            for path in self._source:
                reading = open_source(
                    path, format=context.format, order=context.order, allow_empty=self._allow_empty
                ).as_kind(self.kind.name)
                yield from reading.items()
                context.found(reading.description)
        else:
            context.found("Python values")
            yield from read_value(self._source, context)

    @contextmanager
    def _opened(self) -> Iterator[Any]:
        source = self._source
        with _reporting_errors(self._context), ExitStack() as stack:
            yield stack.enter_context(source.open("rb")) if isinstance(source, Path) else source


def open_source(
    source: Source,
    *,
    format: str | None = None,
    order: int | None = None,
    allow_empty: bool = False,
) -> Reading:
    standard_input = isinstance(source, str) and source == "-"
    is_path = isinstance(source, os.PathLike) or (not standard_input and _is_file_name(source))
    name = os.fsdecode(source) if is_path else "<stdin>" if standard_input else "<input>"
    order = None if order is None else whole_number(order, "the order", limit=model.MAX_ORDER)
    context = Context(name, _checked_format(format), order)
    if "\0" in name:
        raise context.error(None, "cannot read: the name holds a NUL character")
    if standard_input and sys.stdin is None:
        raise context.error(None, "standard input is closed")
    with _reporting_errors(context):
        if is_path and os.path.isfile(name):
            source = Path(name)
        elif is_path:
            with open(name, "rb") as stream:
                source = _copied(stream, context)
        elif standard_input:
            source = _copied(getattr(sys.stdin, "buffer", sys.stdin), context)
        elif isinstance(source, str | bytes | bytearray):
            source = io.BytesIO(_as_bytes(source))
        elif hasattr(source, "read"):
            source = _copied(source, context)
        elif isinstance(source, Iterator):
            source = list(source)
    return Reading(source, context, allow_empty)


@contextmanager
def _reporting_errors(context: Context) -> Iterator[None]:
    try:
        yield
    except (OSError, UnicodeError) as error:
        cause = getattr(error, "strerror", None) or error
        raise context.error(None, f"cannot read: {cause}") from error


def _copied(stream: Any, context: Context) -> _Copy:
    """Keeps what can be read only once."""
    copy, start = _Copy(_SPOOLED_IN_MEMORY), b""
    while block := _as_bytes(stream.read(1 << 20)):
        # An endless stream of something else must not fill the disk.
        if not start and not decoding.container_of(block):
            decoding.detect_encoding(block[: decoding.SNIFFED_BYTES], context)
        start = start or block
        copy.write(block)
        if copy.tell() > model.MAX_HELD_BYTES:
            decoding.require_data(start, context)
    return copy


def describe_passed_over(lines: Sequence[int]) -> str:
    """A count and the first few numbers; empty if there are none."""
    if not lines:
        return ""
    numbers = ", ".join(map(str, lines[:_LINES_NAMED])) + ", ..." * (len(lines) > _LINES_NAMED)
    return f"{len(lines):,} line{'s' * (len(lines) > 1)} passed over: {numbers}"


def load(
    source: Source, *, format: str | None = None, order: int | None = None
) -> Iterator[Record]:
    """The records of a source, read as they are needed."""
    return iter(open_source(source, format=format, order=order))


def only_record(records: Iterable[Record]) -> Record:
    first, *others = islice(records, 2)
    if others:
        raise InputError(f"{others[0].place}: expected one set of sequences, and found more")
    return first


def _as_bytes(data: str | bytes | bytearray) -> bytes:
    return data.encode(errors="replace") if isinstance(data, str) else bytes(data)


def _is_file_name(source: Source) -> bool:
    """A string is text, unless a file has that name or it could only be a name."""
    if not isinstance(source, str) or len(source) > 4096 or not source.strip("+- \n"):
        return False
    if os.path.exists(source):
        return True
    letters = re.fullmatch(r"[-+ijkqxyzIJKQXYZ]+", source)
    return not (letters or re.search(r"\+[-+ ]|[\[=]", source)) and bool(
        _FILE_NAME.fullmatch(source)
    )


def is_text(argument: str) -> bool:
    """Is this command-line argument the sequences themselves? A mistyped file name is not."""
    return not _is_file_name(argument) and _SIGNS.search(argument) is not None


def _is_like_a_relative(record: Record) -> bool:
    """A pair has odd order, T-sequences are mostly 0, and of three rows one is not symmetric."""
    members, words = record.signs, str(record).split()
    if len(members) == 2:
        return record.order % 2 == 1 and record.order > 1
    twins = words[1] == words[2] and any(word[1:] != word[:0:-1] for word in words)
    return twins or 2 * int(abs(members).sum()) < members.size


def _is_list_of_files(value: Any) -> bool:
    if not isinstance(value, list | tuple) or not value:
        return False
    return all(
        isinstance(item, os.PathLike) or (_is_file_name(item) and os.path.exists(item))
        for item in value
    )


def _checked_format(format: str | None) -> str | None:
    name = None if format is None else str(format).lower()
    if name is None or name in model.SELF_EVIDENT_FORMATS:
        return None
    if name not in model.FORMATS:
        names = ", ".join([*model.FORMATS, *model.SELF_EVIDENT_FORMATS])
        raise InputError(f"the format must be one of {names}; got {format!r}")
    return name
