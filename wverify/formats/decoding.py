"""From bytes to numbered lines, whatever the encoding and the line ends."""

import codecs
import gzip
import io
import re
import unicodedata
import zlib
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import BinaryIO, cast

from wverify.formats.model import MAX_HELD_BYTES, MAX_LINE_LENGTH, Context

Line = tuple[int, str]

GZIP_MAGIC = b"\x1f\x8b"
SNIFFED_BYTES = 4096

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_BINARY_KINDS = {
    b"%PDF-": "a PDF file; copy its text into a file",
    b"\xd0\xcf\x11\xe0": "an old workbook; save it as xlsx or CSV",
    GZIP_MAGIC: "compressed with gzip twice; unpack it",
    b"\xfd7zXZ": "compressed with xz; unpack it",
    b"\x89PNG": "a picture",
}
# A byte that is not UTF-8 arrives as a lone surrogate, and is taken for Windows-1252.
_WINDOWS_1252 = {
    0xDC00 + byte: bytes([byte]).decode("cp1252", errors="replace") for byte in range(128, 256)
}
# Ctrl-Z ends a file of DOS.
_INVISIBLE = dict.fromkeys([0x1A, 0xFEFF, 0x200B, 0x200C, 0x200D, 0x200E, 0x200F, 0x2060])
_LOOKALIKES = {
    **dict.fromkeys([0x00AD, 0x02D7, 0x2010, 0x2011, 0x2012, 0x2015, 0x2212, 0x2796], "-"),
    **dict.fromkeys([0x2018, 0x2019], "'"),
    **dict.fromkeys([0x201C, 0x201D], '"'),
    # The tall brackets that SymPy draws, and the borders of tables.
    **dict.fromkeys([*range(0x239B, 0x23AF), 0x2502, 0x2503, 0x2551], "|"),
}
_BARRED_ONE = re.compile("1[\u0304\u0305]")
# A line, and the blank ones after it: there may be millions, and they cost next to nothing so.
_LINE = re.compile(r"(.*+)\n(\s*\n)?")
_PLAIN_BYTES = bytes({10, *range(32, 127)} - {*b"#%/*<"})
_DATA = re.compile(rb"[-+\d]")
_COLOUR_CODE = re.compile(r"\x1b\[[0-9;]*m")
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x1f\x7f]")


def container_of(start: bytes) -> str:
    """The binary format of a file that begins so, or "" if it has none that we know."""
    # Safetensors begins with the length of a JSON header.
    magics = {GZIP_MAGIC: "gzip", b"\x93NUMPY": "npy", b"PK\x03\x04": "zip", b"MATLAB ": "mat"}
    found = next((name for magic, name in magics.items() if start.startswith(magic)), "")
    if found == "mat" and start[126:128] not in (b"IM", b"MI"):
        return ""
    return found or "safetensors" * (start[4:10] == b'\0\0\0\0{"')


def unpacked(stream: BinaryIO, context: Context) -> tuple[BinaryIO, int]:
    """A seekable stream without its gzip, and its size, which is counted only up to the limit."""
    stream.seek(0)
    if stream.read(len(GZIP_MAGIC)) != GZIP_MAGIC:
        size = stream.seek(0, io.SEEK_END)
    else:
        context.remark("compressed with gzip")
        stream.seek(0)
        stream, size = cast(BinaryIO, gzip.GzipFile(fileobj=stream, mode="rb")), 0
        while size <= MAX_HELD_BYTES and (block := stream.read(1 << 20)):
            size += len(block)
    context.oversized = size > MAX_HELD_BYTES
    stream.seek(0)
    if context.oversized:
        require_data(stream.read(1 << 20), context)
        stream.seek(0)
    return stream, size


def require_data(start: bytes, context: Context) -> None:
    """Only a list is streamed past the limit: without one, time would be spent for nothing."""
    if not _DATA.search(start.replace(b"\0", b"")) and not start.startswith(GZIP_MAGIC):
        cause = f"past the limit of {MAX_HELD_BYTES >> 30} GiB, and it starts with no sequences"
        raise context.past_limit(None, cause)


@contextmanager
def reporting_broken_gzip(context: Context) -> Iterator[None]:
    try:
        yield
    except (EOFError, zlib.error, gzip.BadGzipFile) as error:
        raise context.error(None, f"the gzip data is damaged or cut short: {error}") from None


def detect_encoding(start: bytes, context: Context) -> str:
    """The encoding of a file that begins with `start`; refuses what is plainly not text."""
    for mark, encoding in _BYTE_ORDER_MARKS:
        if start.startswith(mark):
            return encoding
    for magic, kind in _BINARY_KINDS.items():
        if start.startswith(magic):
            raise context.error(1, f"binary data, not text: it is {kind}")
    even, odd = start[0::2].count(0), start[1::2].count(0)
    if max(even, odd) > len(start) / 4 and min(even, odd) <= len(start) / 50:
        return "utf-16-le" if odd > even else "utf-16-be"
    if 0 in start:
        raise context.error(start.count(b"\n", 0, start.index(0)) + 1, "binary data, not text")
    return "utf-8"


def blocks(stream: BinaryIO, context: Context) -> Iterator[str]:
    """The text of a seekable stream, which is left open, in pieces that end with a line."""
    stream.seek(0)
    encoding = detect_encoding(stream.read(SNIFFED_BYTES), context)
    stream.seek(0)
    errors = "surrogateescape" if encoding == "utf-8" else "strict"
    text = io.TextIOWrapper(stream, encoding.replace("utf-8", "utf-8-sig"), errors)
    try:
        while block := text.read(1 << 18):
            yield block + text.readline(MAX_LINE_LENGTH + 1).removesuffix("\n") + "\n"
    except UnicodeError:
        raise context.error(None, f"binary data, or broken {encoding.upper()}") from None
    finally:
        if not stream.closed:
            text.detach()


def numbered_lines(pieces: Iterable[str], context: Context) -> Iterator[Line]:
    """Each line is entered in the account. Of several blank lines, one is passed on."""
    number, account = 0, context.account
    for block in pieces:
        # For speed: a block with nothing to clean, and with no blank line or comment.
        plain = block.isascii() and not block.encode().translate(None, _PLAIN_BYTES)
        plain &= len(block) < 1 << 20 and "\n\n" not in block and not block.isspace()
        lines = [*map(str.strip, block[:-1].split("\n"))] if plain else [""]
        if all(lines):
            account.enter_line(number + 1, "", len(lines))
            yield from enumerate(lines, number + 1)
            number += len(lines)
            continue
        for line, blanks in _LINE.findall(block):
            number += 1
            if len(line) > MAX_LINE_LENGTH:
                cause = f"the line is longer than the limit of {MAX_LINE_LENGTH:,} characters"
                raise context.past_limit(number, cause)
            text = cleaned(line.strip(" "), number, context)
            if text and not text.isspace():
                account.enter_line(number, text)
            yield number, text
            if blanks:
                yield number + 1, ""
                number += blanks.count("\n")


def cleaned(line: str, number: int, context: Context) -> str:
    """With lookalikes made plain. En and em dashes stay, since they have two readings."""
    if not line.isascii() or "\x1a" in line:
        # Normalising would turn 1 squared into 12.
        line = line.translate(_WINDOWS_1252).replace("\u00b2", "^2")
        line = unicodedata.normalize("NFKC", line)
        line = line.translate(_INVISIBLE | _LOOKALIKES).strip(" ")
        line = _BARRED_ONE.sub("-", line)
    if not line.isprintable():
        line = _COLOUR_CODE.sub("", line)
        if control := _CONTROL.search(line):
            raise context.error(number, f"binary data, not text (byte {ord(control[0]):#04x})")
    return line
