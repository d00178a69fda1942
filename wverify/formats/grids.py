"""Web pages and workbooks as lines, with a tab between the cells of a row."""

import re
import warnings
import zipfile
from collections.abc import Iterator
from html.parser import HTMLParser
from itertools import zip_longest
from typing import BinaryIO

from wverify.formats.decoding import Line, cleaned
from wverify.formats.model import Context
from wverify.formats.tables import ENTRY
from wverify.formats.text import flat
from wverify.formats.tree import GroupKind

_LINE_ENDS = {"br", "div", "li", "dd", "dt", "tr", "caption", "title", "p"}
_PARAGRAPH_ENDS = {"table", "pre", "hr", "ul", "ol", "h1", "h2", "h3", "h4", "h5", "h6"}
_HIDDEN = ("script", "style")


def page_lines(text: str, context: Context) -> Iterator[Line]:
    """The text that a browser shows. Scripts, attributes and comments go to the account."""
    context.found("HTML")
    page = _Page(text.split("\n"), context)
    try:
        page.feed(text)
        page.close()
    except AssertionError:  # The parser's answer to a broken declaration.
        raise context.error(page.getpos()[0], "this is not well-formed HTML") from None
    page.handle_endtag("table")
    return iter(page.lines)


class _Page(HTMLParser):
    """Places come from `getpos`, since newer Pythons hold back what they are fed."""

    def __init__(self, source: list[str], context: Context) -> None:
        super().__init__()
        self.lines: list[Line] = []
        self._source, self._context, self._hidden = source, context, False
        self._cells = [""]
        self._headings: set[int] = set()
        self._numbers: list[int] = []

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        for name, value in attrs:
            if value and name not in ("style", "class", "d", "transform"):
                self._unshown(value, "margin")
        if tag in ("td", "th"):
            if len(self._cells) == 1:
                self._end_line()
            self._headings |= {len(self._cells)} if tag == "th" else set()
            self._cells.append("")
        self._cells[-1] += "^" * (tag == "sup")
        self._boundary(tag)
        self._hidden |= tag in _HIDDEN

    def handle_endtag(self, tag: str) -> None:
        self._hidden &= tag not in _HIDDEN
        self._boundary(tag)

    def handle_comment(self, data: str) -> None:
        line, comments = self.getpos()[0], self._context.account.comment_lines
        comments.update(range(line + 1, line + data.count("\n") + 1))
        self._unshown(data, "comment")

    def unknown_decl(self, data: str) -> None:
        self._unshown(data, "margin")

    def handle_data(self, data: str) -> None:
        if self._hidden:
            return self._unshown(data, "margin")
        first = self.getpos()[0]
        for number, part in enumerate(data.split("\n"), first):
            if number > first:
                self._boundary("br")
                blank = not "".join(self._source[number - 1 : number]).strip()
                self.lines += [(number, "")] * (blank and len(self._cells) == 1)
            self._cells[-1] += part
            self._numbers += [number] * bool(part.strip())
        return None

    def _unshown(self, data: str, bracket: GroupKind) -> None:
        lines = enumerate(data.split("\n"), self.getpos()[0])
        self._context.account.enter([flat(x, n, self._context, bracket) for n, x in lines])

    def _boundary(self, tag: str) -> None:
        if len(self._cells) > 1 and tag not in ("tr", "table"):
            self._cells[-1] += " " * (tag in _LINE_ENDS or tag in _PARAGRAPH_ENDS)
        elif tag in _LINE_ENDS or tag in _PARAGRAPH_ENDS:
            self._end_line()
            self.lines += [(self.getpos()[0], "")] * (tag in _PARAGRAPH_ENDS)

    def _end_line(self) -> None:
        if self._numbers:
            first = self._numbers[0]
            cells = [cleaned(" ".join(cell.split()), first, self._context) for cell in self._cells]
            # Headings that number the rows or columns of a matrix would pass for entries.
            counts = {k for k in self._headings if re.fullmatch(r"\d{0,5}", cells[k])}
            others = [cell for k, cell in enumerate(cells) if k and k not in counts]
            row = others if all(map(ENTRY.fullmatch, others)) else cells[1:]
            self._context.account.join(first, self._numbers)
            self.lines.append((first, "\t".join(row) or cells[0]))
        self._cells, self._headings, self._numbers = [""], set(), []


def workbook_lines(stream: BinaryIO, context: Context) -> Iterator[Line]:
    """The rows of every sheet, hidden or not, numbered through. Notes go to the account."""
    import openpyxl

    context.found("a workbook")
    with warnings.catch_warnings(action="ignore"):
        books = [openpyxl.load_workbook(stream, True, data_only=only) for only in (True, False)]
    number = cells = 0
    for values, formulas in zip(books[0].worksheets, books[1].worksheets, strict=True):
        if number:
            context.remark(f"row 1 of sheet {values.title!r} counts as line {number + 1}")
            yield number, "\f"
        values.reset_dimensions(), formulas.reset_dimensions()
        for row, written in zip(values.values, formulas.values, strict=True):
            number, cells = number + 1, cells + len(row) + 1
            context.hold_in_memory("a workbook", 16 * cells)
            # A formula that was never calculated has no value, and must not look empty.
            shown = (b if a is None else a for a, b in zip_longest(row, written))
            texts = ("" if cell is None else " ".join(str(cell).split()) for cell in shown)
            if text := cleaned("\t".join(texts).rstrip("\t"), number, context):
                context.account.enter_line(number, text)
            yield number, text
    archive = zipfile.ZipFile(stream)
    for name in filter(re.compile(r"(?i)xl/.*(comment|drawing).*\.xml").match, archive.namelist()):
        notes = re.sub(r"<[^<>]*>", " ", archive.read(name).decode(errors="replace"))
        context.account.enter([flat(" ".join(notes.split()), 1, context)])
