"""A line in a record's place is a record.

Each line that gives data leaves its frame: what leads in to its rows, the words around them, and
how many and how long they are. A line that gives none must fit no frame of its file.
"""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from enum import IntEnum
from typing import NamedTuple

from wverify.core.errors import InputError
from wverify.formats.garbled import SHORTEST, is_irregular, symbols_of
from wverify.formats.ledger import Ledger

_FIELD = re.compile(r"""=+|(?:&#?\w+;|[^\s,;&|()\[\]{}<>"'`=:])++""")
_DIGITS = re.compile(r"(?:^-)?\d+")
_NUMBER = re.compile(r"[-+]?\d+\.?")
_WITHOUT_DIGITS = str.maketrans("", "", "0123456789")
_SURVEYED_LENGTH = 1 << 22
# A file has a few frames. Past this many, each line has a name of its own, and they teach nothing.
_MOST_SAMPLES = 512
_MOST_SUSPECTS = 1 << 14
# In a document, only lines this close to data are its neighbours.
_REACH = 12
# Four words of a sentence are hardly ever all this long, or all of one length above the second.
_LONGER_THAN_WORDS, _LONGER_THAN_CHANCE = 16, 5


class _Fit(IntEnum):
    NONE = 0
    MEMBER = 1
    """It could be one member, and also a ruler, a word or a page number."""
    RECORD = 2


class Sample(NamedTuple):
    """A line that holds rows."""

    head: str
    """The text before its first row."""
    others: Iterable[str]
    """The text between its rows and after them."""
    rows: int
    length: int
    spaced: bool
    spelled: str


@dataclass
class _Frame:
    head: list[str]
    rows: int
    spaced: bool
    words: set[str] = field(default_factory=lambda: {"=", "..."})
    lengths: set[int] = field(default_factory=set)
    alphabet: set[str] = field(default_factory=lambda: {"+", "-"})


class Frames:
    """The frames of one text, and the lines that have yet to be held against them."""

    def __init__(self, ledger: Ledger) -> None:
        self.in_document = False
        self.familiar: set[tuple[str, int, int]] = set()
        """The heads, counts and lengths of which further samples teach nothing."""
        self._ledger = ledger
        self._samples: dict[tuple[str, int, int], tuple[Sample, list[int]]] = {}
        self._suspects: list[tuple[int, str, bool]] = []
        self._misplaced: tuple[int, str] | None = None

    def add_sample(self, line: int, sample: Sample) -> None:
        """It counts once its line has given data, which for a short row is settled later."""
        key = sample.head.translate(_WITHOUT_DIGITS), sample.rows, sample.length
        if (known := self._samples.get(key)) is None:
            if len(self._samples) < _MOST_SAMPLES:
                self._samples[key] = sample._replace(others=list(sample.others)), [line]
        elif len(known[1]) < 16:
            known[1].append(line)
        else:
            self.familiar.add(key)

    def suspect(self, line: int, text: str, *, unread: bool = False) -> None:
        """`unread` says that this text gives no data, even if more of its line does."""
        if _FIELD.search(text):
            self._suspects.append((line, text[:_SURVEYED_LENGTH], unread))
        if len(self._suspects) == 2 * _MOST_SUSPECTS:
            # Memory stays bounded; the later half may have its neighbours still to come.
            early = [each for each in self._suspects[:_MOST_SUSPECTS] if each[2]]
            self._misplaced = self._misplaced or self._first_record(early)
            del self._suspects[:_MOST_SUSPECTS]

    def check(self, source: str, *, members_missing: bool = False) -> None:
        if found := self._misplaced or self._first_record(sorted(self._suspects), members_missing):
            raise InputError.at(source, found[0], _cause(found[1]))

    def _frames(self) -> list[_Frame]:
        frames: dict[tuple[object, ...], _Frame] = {}
        for sample, lines in self._samples.values():
            if any(map(self._ledger.gave_data, lines)):
                head = _outline(_FIELD.findall(sample.head))
                new = _Frame(head, sample.rows, sample.spaced)
                frame = frames.setdefault((*head, sample.rows, sample.spaced), new)
                frame.words.update(_outline(_FIELD.findall(" ".join(sample.others))))
                frame.lengths.add(sample.length)
                frame.alphabet.update(sample.spelled)
        return list(frames.values())

    def _first_record(
        self, suspects: list[tuple[int, str, bool]], members_missing: bool = False
    ) -> tuple[int, str] | None:
        frames, ledger = self._frames(), self._ledger
        members: list[tuple[int, str, int]] = []
        fits: dict[str, tuple[_Fit, int, str]] = {}
        for line, text, unread in suspects if frames else ():
            if ledger.gave_data(line) and not unread:
                continue
            if self.in_document and not ledger.has_data_within(line - _REACH, line + _REACH):
                continue
            fields = _FIELD.findall(text)
            outline = _outline(fields)
            if text not in fits:
                fits[text] = max(_fit(frame, text, fields, outline) for frame in frames)
            fit, size, body = fits[text]
            known = any(size in frame.lengths for frame in frames)
            lost = members_missing and known
            if fit is _Fit.RECORD or (fit is _Fit.MEMBER and lost and not body.isdigit()):
                return line, body
            if _is_bare_head(outline, frames) and self._nothing_follows(line, text, frames):
                return line, ""
            if fit is _Fit.MEMBER:
                # One lost member shows in the count of the others; only a whole record can hide.
                members = [m for m in members if line - m[0] < 8][-7:]
                members = [m for m in members if not ledger.has_data_within(m[0], line)]
                members.append((line, body, size))
                alike = [m[1] for m in members if abs(m[2] - size) <= known]
                if len(alike) > 2 and (known or len(set(alike)) > 1):
                    return members[0][:2]
        return None

    def _nothing_follows(self, line: int, text: str, frames: list[_Frame]) -> bool:
        """A label may stand above its rows, and a bare number may be a heading or a page's."""
        ordinary = text.strip().isdigit() or not all(frame.head for frame in frames)
        return not ordinary or self._ledger.is_last(line)


def _outline(fields: list[str]) -> list[str]:
    """Any number stands for any other."""
    return [_DIGITS.sub("0", each) for each in fields]


def _is_bare_head(outline: list[str], frames: list[_Frame]) -> bool:
    return any(outline == frame.head for frame in frames)


def _fit(frame: _Frame, text: str, fields: list[str], outline: list[str]) -> tuple[_Fit, int, str]:
    """How well a line fits, and the size and the text of what stands in the place of its rows."""
    headed = bool(frame.head) and outline[: len(frame.head)] == frame.head
    # 28 = 1 + 9 + 9 + 9 starts with a number too, but is an equation.
    headed = headed and fields[len(frame.head) :][:1] != ["="]
    numbered = len(fields) > 2 and not frame.spaced and _NUMBER.fullmatch(fields[0])
    start = len(frame.head) if headed else 1 if numbered else 0
    pairs = zip(fields[start:], outline[start:], strict=True)
    body = [each for each, shape in pairs if shape == "0" or shape not in frame.words]
    if "0" in frame.words and len(body) > 1 and _NUMBER.fullmatch(body[-1]):
        body.pop()  # A row sum or a time, as its neighbours have.
    if not body:
        return _Fit.NONE, 0, ""
    # A table's row with its number and all its cells, whatever is in them.
    cells = sum(map(text.count, "&|,;\t")) + 1
    if headed and not frame.spaced and 1 < frame.rows == len(body) <= cells:
        return _Fit.RECORD, 0, " ".join(body)
    # Any two words have two values between them; entries repeat, or are short.
    like_entries = len(set(body)) < len(body) or max(map(len, body)) <= 2
    spaced = frame.spaced and len(body) > 1 and like_entries and _has_two_symbols(body)
    entries = body if spaced else symbols_of("".join(body))
    judge = _fit_after_head if headed else _fit_without_head
    return judge(frame, body, entries), len(entries), " ".join(body)


def _has_two_symbols(entries: Sequence[str]) -> bool:
    """However a row is respelled it has two symbols, and perhaps some of ours that were missed."""
    symbols = set(entries)
    if len(symbols) <= 2 or (len(symbols) == 3 and "-" in symbols and symbols & {*"+1"}):
        return True
    foreign = {symbol.lstrip("-") for symbol in symbols} - {"+", "", "1"}
    return not isinstance(entries, str) and len(foreign) == 1 and len(symbols) <= 4 < len(entries)


def _common_length(frame: _Frame, body: list[str]) -> int:
    """The length of the words, if they are as many as the frame's rows and all alike."""
    return len(body[0]) if len(body) == frame.rows and len(set(map(len, body))) == 1 else 0


def _fit_after_head(frame: _Frame, body: list[str], entries: Sequence[str]) -> _Fit:
    """After its neighbours' own numbering or label, little more is needed."""
    signed = {*entries} <= frame.alphabet or bool({*"".join(entries)} & {*"+-"})
    size = len(entries)
    repeats = frame.spaced and len(set(body)) < len(body)
    if _has_two_symbols(entries) and (signed or repeats or size >= min(3, *frame.lengths)):
        return _Fit.RECORD
    length = _common_length(frame, body)
    if frame.rows > 1 and (length > 1 or length in frame.lengths):
        return _Fit.RECORD
    as_many = len(body) == (max(frame.lengths) * frame.rows if frame.spaced else frame.rows)
    if as_many and not frame.spaced and frame.rows > 1 and _roughly(frame, body):
        return _Fit.RECORD
    return _Fit.MEMBER if length in frame.lengths or (as_many and frame.spaced) else _Fit.NONE


def _roughly(frame: _Frame, body: list[str]) -> bool:
    return any(all(abs(len(word) - n) <= n // 7 for word in body) for n in frame.lengths)


def _fit_without_head(frame: _Frame, body: list[str], entries: Sequence[str]) -> _Fit:
    """Here titles, headers and rulers have the same place, so the shape must be closer."""
    two, length = _has_two_symbols(entries), _common_length(frame, body)
    varied = two and len(set(entries)) > 1
    if frame.rows > 1 and length:
        known = length in frame.lengths and (two or length >= _LONGER_THAN_CHANCE)
        macros = length > 2 and len(set(entries)) == 3
        if varied or known or macros or length >= _LONGER_THAN_WORDS:
            return _Fit.RECORD
    if varied and is_irregular(entries):
        return _Fit.RECORD
    # The first row is whole, and the rest of the record may be cut off.
    first = len(entries) if frame.spaced else len(body[0])
    whole = first in frame.lengths or len(entries) in {n * frame.rows for n in frame.lengths}
    if varied and whole and (len(body) > 2 or (len(body) > 1 and {*entries} & {*"+-"})):
        return _Fit.RECORD
    if varied and whole and len(entries) >= SHORTEST and any(map(str.isalnum, entries)):
        return _Fit.RECORD
    alone = frame.rows == 1 and (frame.spaced or len(body) == 1)
    alone = alone and (len(entries) > 1 or 1 in frame.lengths)
    long_word = length in frame.lengths and length >= _LONGER_THAN_CHANCE
    return _Fit.MEMBER if alone and (two or long_word) else _Fit.NONE


def _cause(body: str) -> str:
    place = "this line stands in a record's place"
    stray = re.search(r"[^-+\s]" if re.search(r"\+|^\D*$", body) else r"[^-1\s]", body)
    if stray is None:
        return f"{place}, but is cut short"
    shown = body if len(body) <= 40 else f"{body[:37]}..."
    return f"stray symbol {stray[0]!r} in {shown!r}: {place}"
