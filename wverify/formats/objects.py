"""Python lists, dictionaries and NumPy arrays, and `.npy` files. `line` counts their rows."""

import math
import warnings
from collections.abc import Callable, Iterable, Iterator, Mapping
from numbers import Number
from tokenize import TokenError
from typing import Any, BinaryIO

import numpy as np
from numpy.typing import NDArray

from wverify.core.sequences import SET_SIZES, Record, Signs, to_word
from wverify.formats.layout import Arranged, arrange, smallest_matrix
from wverify.formats.limits import MAX_NESTING
from wverify.formats.matrices import check_matrix_size
from wverify.formats.model import Context, Draft, Group, Row, Stated, is_member_name
from wverify.formats.scanner import ROWS_PER_GROUP, native_words
from wverify.formats.tokens import Kind, quoted, tokenize

TextReader = Callable[[str], Iterable[Arranged]]


def load_npy(stream: BinaryIO, size: int, context: Context) -> NDArray[Any]:
    """The array in a `.npy` file of `size` bytes. Pickled objects are refused."""
    readers = np.lib.format
    try:
        with warnings.catch_warnings(action="ignore"):
            old = readers.read_magic(stream) == (1, 0)
            header = readers.read_array_header_1_0 if old else readers.read_array_header_2_0
            shape, _, dtype = header(stream)
            if dtype.kind not in "biufUS" or not dtype.itemsize:
                raise ValueError("it holds neither numbers nor strings")
            if min(shape, default=0) < 1 or math.prod(shape) * dtype.itemsize > size:
                raise ValueError("it is empty or cut short")
            stream.seek(0)
            return readers.read_array(stream, allow_pickle=False)
    except (ValueError, TypeError, SyntaxError, TokenError, OverflowError, RecursionError) as error:
        cause = str(error).partition("\n")[0][:100]
        raise context.error(None, f"not a readable .npy file: {cause}") from None


class ObjectReader:
    """Walks nested values. Unlike in a text, nothing here may be passed over as a title."""

    def __init__(self, context: Context, read_text: TextReader) -> None:
        self._context, self._read_text, self._count = context, read_text, 0

    def read(self, value: Any, depth: int = 0, stated: Stated | None = None) -> Iterator[Arranged]:
        context, stated = self._context, stated or Stated()
        if depth > MAX_NESTING:
            raise context.past_limit(None, f"nested deeper than the limit of {MAX_NESTING}")
        if isinstance(value, Record):
            self._count += 1
            self._check_shape(value)
            yield value
        elif isinstance(value, str):
            yield from self._text(value, stated)
        elif isinstance(value, Mapping):
            yield from self._mapping(value, depth, stated)
        elif isinstance(value, np.ndarray) and value.dtype.kind in "biuf" and value.ndim:
            yield from self._array(np.asarray(value), stated)
        elif isinstance(value, np.ndarray) and value.ndim:
            items = np.char.decode(value, "latin-1") if value.dtype.kind == "S" else value
            yield from self.read(items.tolist(), depth + 1, stated)
        elif hasattr(value, "members"):
            yield from self.read(value.members, depth + 1, stated)
        elif isinstance(value, Iterable) and not isinstance(value, np.ndarray):
            yield from self._list(list(value), depth, stated)
        else:
            raise context.error(None, f"cannot read sequences from {type(value).__name__} values")

    def _check_shape(self, record: Record) -> None:
        """A pair or T-sequences that were read as such are no more welcome here than in a file."""
        shape, signs = self._context.shape, record.signs
        if len(signs) not in shape.sizes:
            raise self._context.error(self._count, f"a set has 4 or 8 members, not {len(signs)}")
        if not (shape.zeros or signs.all()):
            raise self._context.error(self._count, "the entry 0 stands among entries 1 and -1")

    def _text(self, text: str, stated: Stated) -> Iterator[Arranged]:
        self._count += 1
        if words := native_words(text):
            yield Draft(words, self._count, stated, certain=True)
            return
        found = list(self._read_text(text))
        if not found:
            raise self._context.error(self._count, f"{quoted(text)} holds no sequences")
        for item in found:
            yield item._replace(line=self._count) if isinstance(item, Draft) else item

    def _mapping(self, value: Mapping[Any, Any], depth: int, stated: Stated) -> Iterator[Arranged]:
        if isinstance(order := value.get("order"), int):
            stated = Stated(order=order)
        names = sorted(key for key in value if isinstance(key, str) and is_member_name(key))
        contents = [value[key] for key in ("members", "sequences", "records") if key in value]
        if names or contents:
            yield from self.read(
                contents[0] if contents else map(value.get, names), depth + 1, stated
            )
            return
        for key, item in value.items():
            yield from self.read(item, depth + 1, Stated(number=key if type(key) is int else None))

    def _list(self, items: list[Any], depth: int, stated: Stated) -> Iterator[Arranged]:
        if not items and depth:
            raise self._context.error(self._count + 1, "a list is empty")
        if items and all(isinstance(item, Number | np.bool_) for item in items):
            items = [items]
        if not items or self._row(items[0], stated) is None:
            for item in items:
                yield from self.read(item, depth + 1, stated)
            return
        rows = []
        for place, item in enumerate(items):
            if (row := self._row(item, stated)) is None:
                raise self._context.error(self._count + 1, f"item {place} is not a row of signs")
            rows.append(row)
        yield from self._arranged(rows)

    def _row(self, value: Any, stated: Stated) -> Row | None:
        """`value` as one row, or None if it is something larger."""
        line = self._count + 1
        if isinstance(value, np.ndarray) and value.ndim == 1:
            value = value.tolist()
        if isinstance(value, list | tuple) and value:
            if all(isinstance(entry, Number | np.bool_) for entry in value):
                signs, spelling = self._signs(np.array(value, dtype=object)[None])
                return Row(to_word(signs[0]), line, spelling, True, stated=stated)
            if len(value) in SET_SIZES or not all(isinstance(entry, str) for entry in value):
                return None
            value = "".join(value) if all(len(entry) == 1 for entry in value) else None
        if not isinstance(value, str) or native_words(value):
            return None
        tokens = list(tokenize(value.replace("\u2212", "-"), zeros=self._context.shape.zeros))
        if len(tokens) != 1:
            return None
        if tokens[0].kind is Kind.DAMAGED:
            raise self._context.error(line, tokens[0].text)
        token, spaced = tokens[0], tokens[0].kind is Kind.RUN
        return (
            Row(token.signs, line, token.spelling, spaced, stated=stated) if token.signs else None
        )

    def _array(self, array: NDArray[Any], stated: Stated) -> Iterator[Arranged]:
        if array.ndim > 2:
            for part in array:
                shape = self._context.shape
                if part.ndim == 2 and len(part) in shape.sizes and part.size and not shape.matrix:
                    self._count += 1
                    words = list(map(to_word, self._signs(part)[0]))
                    yield Draft(words, self._count, stated, certain=True)
                else:
                    yield from self._array(part, stated)
            return
        table = np.atleast_2d(array)
        if table.shape[0] == table.shape[1]:
            check_matrix_size(len(table), 1, self._context)
        if table.shape[1] == 0:
            raise self._context.error(self._count + 1, "the members are empty")
        step = len(table) if table.shape[1] in self._context.shape.sizes else ROWS_PER_GROUP
        for start in range(0, len(table), max(1, step)):
            signs, spelling = self._signs(table[start : start + step])
            line = self._count + 1
            rows = [Row(to_word(row), line, spelling, True, stated=stated) for row in signs]
            yield from self._arranged(rows)

    def _arranged(self, rows: list[Row]) -> Iterator[Arranged]:
        if not self._count and (matrix := smallest_matrix(rows, self._context)):
            self._count += 1
            yield matrix
            return
        for item in arrange(Group(rows, delimited=len(rows) <= 8), self._context):
            self._count += 1
            if isinstance(item, Draft):
                # The caller's own lists or shape say where each member ends.
                item = item._replace(line=self._count, certain=not item.flat and len(rows) <= 8)
            yield item

    def _signs(self, table: NDArray[Any]) -> tuple[Signs, str]:
        """Compared before any cast, which would turn 1.5 or 257 into 1."""
        plus, minus = table == 1, table == -1
        with_zeros = self._context.shape.zeros
        allowed = plus | minus | ((table == 0) & (with_zeros or not minus.any()))
        if not allowed.all():
            row, index = np.argwhere(~allowed)[0]
            cause = f"the entry {table[row, index]} at index {index} is not 1 or -1"
            raise self._context.error(self._count + 1, cause)
        if with_zeros:
            return plus.astype(np.int8) - minus.astype(np.int8), "1/-1"
        zeros = not minus.any() and not plus.all()
        return np.where(plus, np.int8(1), np.int8(-1)), "0/1" if zeros else "1/-1"
