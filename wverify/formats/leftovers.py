"""The tests for text that gave no data: does it hold a member or a record after all?

However its signs are spelled, a member is two symbols at a member's length, and prose hardly ever
is. Masks, index sets and formulas have a look of their own. `account` weighs what is found here.
"""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise
from operator import itemgetter

from wverify.formats.runs import fields_of, is_symmetric, stray_symbol
from wverify.formats.tree import Node, quoted, text_of

# Shorter stretches of two symbols turn up in words and numbers by chance.
SHORTEST = 7
OMEGA = re.compile(r"1 ?[-+] ?2 ?\*? ?\(?(?:w|\u03c9|\\?omega)[_ {\[]*\d")

# A symbol may be several characters, as in `-%2B-`, `+&minus;+` and `\p\m`.
_SYMBOL = re.compile(r"&#?\w+;|%\w\w|\\[a-z]+|\\?.")
_LETTERS = re.compile(r"(?i)(?=.*\w)[-+ijkqxyz]{3,}")
_ALPHABETS_OF_RUNS = ({"+", "-"}, {"1", "-"}, {"1", "0"}, {"1", "-1"}, {"+1", "-1"}, {"0", "-1"})
_SET = r"[\[{(]\s*+((?:(?:\\pm ?|\u00b1)?\d{1,4}\b[\s,]*+)*+)\\?[\]})]"
_BETWEEN_SETS = r"[\s,;:=&|$\\]|and\b|<- ?c?|[^\W\d]\w*+(?=\W*?(?:[:=]|<-))"
_SETS = re.compile(rf"(?:{_SET}(?:{_BETWEEN_SETS})*+){{2,}}")
_LAST_FOUR_NUMBERS = re.compile(r"(?i)(?:\b(?:0[xb])?[\da-f]++\b[\s,;&|\])}]*){4}$")
# Any four numbers could be masks, so a name, their spelling or a line to themselves must say so.
_SAYS_MASKS = re.compile(r"(?i)mask|\bhex|\b0[xb]|\b0[\da-f]{2}|^(?!0\W1)(?:\d++[ ,\t]*+){4,5}$")
# As in `W[3][1] = 1`, `W(3, 1) = 1`, `W$D[2] <- 1`, `D *= -1`, `del D[0]` and `D.reverse()`.
_ALTERATION = re.compile(
    r"""(?<![\w.$])(?:del\ (?=\w+\[)|(?=\w++(?:
    (?:[.$]\w+)?(?:\[[^=\n]{0,60}?\]|[({][^=\n]{0,60}?[)}])++\ *(?:[-+*:]?=(?!=)|<-)
    |\ *\.?[-+*]=|(?:\[\w+\])*\.(?:reverse|sort|pop|insert|remove)\()))(\w+)""",
    re.VERBOSE,
)
_BITS = str.maketrans("+-0", "010")

Masks = tuple[int, ...]


def rows_in_two_symbols(text: str) -> Iterator[Sequence[str]]:
    """Words, and stretches of words, in two symbols. Those that are runs have their own test."""
    fields = fields_of(text)
    # Among other words, "see" and "100" are only words.
    sentence = len({*"".join(fields[-4:])}) > 3
    rows: list[Sequence[str]] = []
    spaced = [word for word in text.split() if len(word) >= SHORTEST and word not in fields[:99]]
    for word in fields + spaced:
        if len(word) >= SHORTEST or not (word.isdigit() or (word.isalpha() and sentence)):
            symbols = _SYMBOL.findall(word if word.count(".") > 1 else word.removesuffix("."))
            rows.append(word if len(symbols) == len(word) else symbols)
    for piece in re.split(r"[\[\](){}:=]", text.replace("~", " ")):
        stretch: list[str] = []
        for field in fields_of(piece):
            if len({*stretch[-64:], field}) > 2:
                rows.append(stretch)
                stretch = [*next(groupby(reversed(stretch)))[1]]
            stretch.append(field)
        rows.append(stretch)
    for row in rows:
        if len(row) > 2 and len({*row}) == 2 and {*row} not in _ALPHABETS_OF_RUNS:
            yield from [] if _is_ruler(row) or are_correlations(row) else [row]


def garbled_rows(text: str) -> Iterator[Sequence[str]]:
    """Words, and lines of short entries, that have kept a sign but have any other symbols."""
    fields = fields_of(text)
    yield from (word for word in fields if "+" in word and word.strip("+-") and word[4:])
    entries = fields[bool(re.match(r"\w+ ?[:=]", text)) :]
    short = len(entries) > 4 and max(map(len, entries)) < 3
    if short and {*entries} & {"+", "-1"} and re.search(r"[^-+\d]", "".join(entries)):
        yield entries


def words_of_letters(text: str, beside_data: bool) -> Iterator[tuple[str, int]]:
    """Each word that may be a record in quaternion letters, with the order at which it tells."""
    fields = fields_of(text)
    for word in filter(_LETTERS.fullmatch, fields):
        # Programs and prose have x+y, xyz and xxxxx of their own.
        symmetric = is_symmetric(word) and len({*word}) > 1
        alone = not beside_data and word == fields[-1] and all(map(str.isdigit, fields[:-1]))
        if (alone and (symmetric or not word.isalpha())) or (
            symmetric and len({*word[1:]}) > 1 and word[4:]
        ):
            yield word, 0
        elif len(word) >= SHORTEST:
            yield word, len(word)


def altered_names(text: str, in_program: bool) -> list[str]:
    """Outside a program, A(z) = 1 + z is mathematics, so the new value has to be an entry."""
    entry = re.search(r"(?:=|<-) *(?:[-+]?1|-\w.*|[\"'][-+][\"'])[;: ]*$", text[-200:])
    return _ALTERATION.findall(text) if in_program or entry else []


def _is_ruler(row: Sequence[str]) -> bool:
    """Such as `-=-=-=-=` and `*=======*`."""
    changes = sum(a != b for a, b in pairwise(row)) + any(x[-1].isalnum() for x in {*row})
    return len(row) >= SHORTEST and (changes < 3 or row[2:] == row[:-2])


def are_correlations(entries: Sequence[str]) -> bool:
    """The values of a PAF are congruent modulo 4, and some are negative. 2 and -2 may be signs."""
    if not all(re.fullmatch(r"[-+]?\d{1,9}", entry) for entry in {*entries}):
        return False
    values = {*map(int, entries)}
    return len({value % 4 for value in values}) == 1 and -max(values) != min(values) < 0


def lost_record(line: list[Node]) -> tuple[str, int] | None:
    """The cause and the members' length, for a line of only numbers, or only words like members."""
    text = text_of(line)
    fields, kinds = fields_of(text), {leaf.kind for leaf in line}
    if len(fields) > 2 and kinds <= {"number", "end"} and not {*text} & {*"[&"}:
        return f"the entry {quoted(fields[0])} is not 1 or -1", len(fields)
    symbols = {*"".join(fields)}
    even = len(fields) in (4, 8) and len({*map(len, fields)}) == 1
    signs = [len(symbols) <= 2, bool(symbols & {*"+-"}) and len(fields) > 1, even]
    if "word" in kinds and (sum(signs) > 1 or (even and len(fields[0]) >= SHORTEST)):
        return stray_symbol(text, "+- "), len(fields[0])
    return None


def starts_like(line: list[Node], data: list[Node]) -> bool:
    """Has it the number or label of this line of data, and then nothing that reads as words?"""
    rows = [leaf for leaf in data if leaf.fate == "used"]
    lead = _outline(text_of(data[: data.index(rows[0])]) + rows[0].gap)
    outline = _outline(text_of(line))
    rest = outline.removeprefix(lead.rstrip("[({ "))
    # A bare number may be a page's, and 28 = 1 + 9 + 9 + 9 is an equation.
    if rest == outline or not re.search(r"\w", lead) or outline == "0" or rest[:2] == " =":
        return False
    if not (fields := fields_of(rest)):
        return line[0].line > data[0].line  # Above the data, it may be a heading.
    even = len({*map(len, fields)}) == 1 or len(re.findall(r"[&|,;\t]", rest)) >= len(rows) - 1
    same_bracket = lead[-1] in "[({" and lead[-1] in rest[:2]
    wordless = not re.match(r"[^-+\w]*[^\W_]", rest)
    return (even and len(fields) == len(rows) > 1) or same_bracket or wordless


def _outline(text: str) -> str:
    """With numbers and labels made alike."""
    return re.sub(r"\b[A-Ha-h]\b", "A", re.sub(r"\d+", "0", " ".join(text[:300].split())))


def has_column_of_signs(text: str) -> bool:
    """Does a record's worth of entries recur at even steps, as in a table with one in each row?"""
    if text.count("-1") < 2:
        return False
    kinds = {"1": "+", "-1": "-"}
    outline = "".join(kinds.get(field, ".") for field in fields_of(text.replace("\n", " . ")))
    for step in range(2, 14):
        for found in re.finditer(rf"(?:[-+][+.]{{{step - 1}}}){{12,}}", outline + "." * step):
            column = found[0][::step]
            if column.count("+") > 2 and column.count("-") > 1 and "." in found[0][:-step]:
                return True
    return False


def masks_in(text: str) -> set[Masks]:
    """The four masks that end a line, in each base that they can have."""
    found = _SAYS_MASKS.search(text) and _LAST_FOUR_NUMBERS.search(text[-1000:])
    masks = fields_of(found[0]) if found else []
    bases: tuple[int, ...] = (16, 10) if "".join(masks).isdecimal() else (16,)
    bases = (2,) if all(re.fullmatch("0b[01]+", mask) for mask in masks) else bases
    return {tuple(int(mask, base) for mask in masks) for base in bases if masks}


def records_in(text: str, size: int, in_program: bool) -> Iterator[tuple[int, Masks]]:
    """The offset and the masks of each record's worth of masks, or of rising lists, in a row."""
    for found in re.finditer(rf"(?:\b0x[\da-fA-F]++\W*+(?:\w++\W*?[:=]\W*+)?){{{size}}}", text):
        masks = tuple(int(mask, 16) for mask in re.findall(r"\b0x[\da-fA-F]+", found[0]))
        yield from [(found.start(), masks)] if "\n" in found[0].strip() and not in_program else []
    for found in _SETS.finditer(text):
        lists = [[*map(int, re.findall(r"\d+", items))] for items in re.findall(_SET, found[0])]
        sets = [each for each in lists if each == sorted({*each})]
        # Citations have one number. A program has lists of its own, but hardly symmetric ones,
        # in which the first and the last index add up to the order.
        orders = [each[-1] + (each[0] or each[1]) if each[1:] else 0 for each in sets]
        order, count = max(Counter(filter(None, orders)).items(), key=itemgetter(1), default=(0, 0))
        named = re.findall(r"\b[B-D]\b", found[0])[:3] == ["B", "C", "D"]
        plain = sets == lists and not len(sets) % size and sum(map(bool, orders)) > 1
        if not (re.search(r"\\pm|\u00b1", found[0]) or (plain and (named or not in_program))):
            if count < 3 and not (named and count > 1):
                continue
            if len(sets) % size:
                sets = [x for x, own in zip(sets, orders, strict=True) if own in (0, order)]
        masks = tuple(sum(1 << index for index in each) for each in sets)
        for start in range(0, len(masks) - size + 1, size):
            yield found.start(), masks[start : start + size]


def as_masks(words: tuple[str, ...]) -> Iterator[Masks]:
    """A record in each layout of the bits: half rows without x0 and with it, and full rows."""
    half = len(words[0]) // 2
    for part in (slice(half, 0, -1), slice(half, None, -1), slice(None, None, -1), slice(None)):
        yield tuple(int(word[part].translate(_BITS) or "0", 2) for word in words)
