"""From bytes to numbered lines, whatever the encoding and the line ends."""

import codecs
import io
import re
import unicodedata
from collections.abc import Iterator
from typing import BinaryIO

from wverify.formats.limits import MAX_LINE_LENGTH
from wverify.formats.model import Context

Line = tuple[int, str]

NPY_MAGIC = b"\x93NUMPY"
SNIFFED_BYTES = 4096

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_BINARY_KINDS = {
    b"%PDF-": "a PDF file; copy its text into a file",
    b"PK\x03\x04": "a zip archive or a workbook; unpack it, or save it as CSV",
    b"\x1f\x8b": "compressed with gzip; unpack it",
    b"\xfd7zXZ": "compressed with xz; unpack it",
    b"\x89PNG": "a picture",
}
# A byte that is not UTF-8 arrives as a lone surrogate, and is taken for Windows-1252.
_WINDOWS_1252 = {
    0xDC00 + byte: bytes([byte]).decode("cp1252", errors="replace") for byte in range(128, 256)
}
_INVISIBLE = dict.fromkeys([0xFEFF, 0x200B, 0x200C, 0x200D, 0x200E, 0x200F, 0x2060])
_LOOKALIKES = {
    **dict.fromkeys([0x00AD, 0x02D7, 0x2010, 0x2011, 0x2012, 0x2015, 0x2212, 0x2796], "-"),
    **dict.fromkeys([0x2018, 0x2019], "'"),
    **dict.fromkeys([0x201C, 0x201D], '"'),
}
_BARRED_ONE = re.compile("1[\u0304\u0305]")
_COLOUR_CODE = re.compile(r"\x1b\[[0-9;]*m")
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x1f\x7f]")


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


def decoded_lines(stream: BinaryIO, context: Context) -> Iterator[Line]:
    """The lines of a seekable stream, which is left open. En and em dashes stay as they are."""
    encoding = detect_encoding(stream.read(SNIFFED_BYTES), context)
    stream.seek(0)
    errors = "surrogateescape" if encoding == "utf-8" else "strict"
    text = io.TextIOWrapper(stream, encoding=encoding, errors=errors)
    number = 0
    try:
        while line := text.readline(MAX_LINE_LENGTH + 1):
            number += 1
            if len(line) > MAX_LINE_LENGTH:
                cause = f"the line is longer than the limit of {MAX_LINE_LENGTH:,} characters"
                raise context.past_limit(number, cause)
            yield number, _cleaned(line.strip(" \n"), number, context)
    except UnicodeError:
        raise context.error(number + 1, f"binary data, or broken {encoding.upper()}") from None
    finally:
        if not stream.closed:
            text.detach()


def _cleaned(line: str, number: int, context: Context) -> str:
    if not line.isascii():
        line = unicodedata.normalize("NFKC", line.translate(_WINDOWS_1252))
        line = line.translate(_INVISIBLE | _LOOKALIKES).strip(" ")
        line = _BARRED_ONE.sub("-", line)
    if not line.isprintable():
        line = _COLOUR_CODE.sub("", line)
        if control := _CONTROL.search(line):
            raise context.error(number, f"binary data, not text (byte {ord(control[0]):#04x})")
    return line
