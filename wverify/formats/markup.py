"""HTML as the text that a browser shows: a table's row is a line, with tabs between its cells."""

import re
from collections.abc import Iterator
from html.parser import HTMLParser

from wverify.formats.decoding import Line, cleaned
from wverify.formats.model import Context

_HTML = re.compile(r"(?i)<(?:!doctype html|html|body|table|tr|td|pre)(?:\s[^<>]*)?>|</(?:p|li)>")
_LINE_ENDS = {"br", "div", "li", "dd", "dt", "tr", "caption", "title", "p"}
_PARAGRAPH_ENDS = {"table", "pre", "hr", "ul", "ol", "h1", "h2", "h3", "h4", "h5", "h6"}
_HIDDEN = ("script", "style")
_ENTRY = re.compile(r"[-+]?[01](?:\.0*)?|[-+]")


def without_html(head: list[Line], lines: Iterator[Line], context: Context) -> Iterator[Line]:
    if not any("<" in text and _HTML.search(text) for _, text in head):
        return lines
    context.found("HTML")
    return _Page(context).text_of(lines)


class _Page(HTMLParser):
    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context, self._hidden = context, False
        self._number = 1
        self._cells = [""]
        self._headings: set[int] = set()
        self._sources: list[int] = []
        self._ready: list[Line] = []

    def text_of(self, lines: Iterator[Line]) -> Iterator[Line]:
        for self._number, text in lines:
            if not text and len(self._cells) == 1:
                self._ready.append((self._number, ""))
            try:
                self.feed(f"{text}\n")
            except AssertionError:  # The parser's answer to a broken declaration.
                raise self._context.error(self._number, "this is not well-formed HTML") from None
            yield from self._ready
            self._ready.clear()
        self.close()
        self._end_line()
        yield from self._ready

    def handle_starttag(self, tag: str, attrs: object) -> None:
        if tag in ("td", "th"):
            if len(self._cells) == 1:
                self._end_line()
            self._headings |= {len(self._cells)} if tag == "th" else set()
            self._cells.append("")
        elif tag == "sup":
            self._cells[-1] += "^"
        else:
            self._boundary(tag)
        self._hidden = self._hidden or tag in _HIDDEN

    def handle_endtag(self, tag: str) -> None:
        self._hidden = self._hidden and tag not in _HIDDEN
        self._boundary(tag)

    def handle_data(self, data: str) -> None:
        for index, part in enumerate([] if self._hidden else data.split("\n")):
            if index:
                self._boundary("br")
            self._cells[-1] += part
            if part.strip() and self._number not in self._sources[-1:]:
                self._sources.append(self._number)

    def _boundary(self, tag: str) -> None:
        if tag not in _LINE_ENDS and tag not in _PARAGRAPH_ENDS:
            return
        if len(self._cells) > 1 and tag not in ("tr", "table"):
            self._cells[-1] += " "
            return
        self._end_line()
        if tag in _PARAGRAPH_ENDS:
            self._ready.append((self._number, ""))

    def _end_line(self) -> None:
        if self._sources:
            first = self._sources[0]
            cells = [cleaned(" ".join(cell.split()), first, self._context) for cell in self._cells]
            self._context.ledger.join(first, self._sources)
            self._ready.append((first, "\t".join(self._unnumbered(cells)) or cells[0]))
        self._cells, self._headings, self._sources = [""], set(), []

    def _unnumbered(self, cells: list[str]) -> list[str]:
        """Headings that number the rows or columns of a matrix would pass for entries."""
        numbers = {
            place for place in self._headings if cells[place].isdecimal() or not cells[place]
        }
        others = [cell for place, cell in enumerate(cells) if place and place not in numbers]
        return others if all(map(_ENTRY.fullmatch, others)) else cells[1:]
