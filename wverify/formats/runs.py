"""The spellings of a run of signs: `+--+`, `1--1`, `1001`, and entries such as `1, -1, -1, 1`."""

import re
from functools import lru_cache

from wverify.formats.tree import Node, content, made_of, quoted

DELIMITERS = r"""\s,;&|`<>\[\](){}"'=:"""
SCALED = "scaled by"
# R writes 1L, and C 1.0f.
_ENTRY = rf"(?:[+-]?[01](?:\.0*+)?+(?:[eE][+-]?0++)?+[fL]?+|[+-](?![\[(>]))(?![^{DELIMITERS}])"
# The first part only hurries through plain entries. The last is for a matrix times 1/sqrt(n).
ENTRIES = rf"""(?:-?1[ ,]++(?=-?1[ ,]))*+{_ENTRY}(?:[\s,;&|]++{_ENTRY})*+
    |[-+]?(?P<scale>0?\.\d++|[\d.]++e-\d++)(?:[\s,;&|]++[-+]?(?P=scale)(?![^{DELIMITERS}]))++"""
_FIELD = re.compile(rf"(?:&#?\w+;|[^{DELIMITERS}])++")
_NUMBER = re.compile(r"[+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?L?", re.ASCII)
_HOLE = re.compile(r"(?i)null|none|nan|na|n/a|nil|missing|fail|\.{2,}|\u22ee|\\[lcv]?dots")
_SEPARATORS, _SIGNS = str.maketrans(",;&|", "    "), str.maketrans("10", "+-")


def fields_of(text: str) -> list[str]:
    """What stands between the delimiters."""
    return _FIELD.findall(text)


def is_marked(run: Node) -> bool:
    """It is not spelled as a number or a dash would be."""
    return "+" in run.text or ("-" in run.text and "1" in run.text)


def is_symmetric(word: str) -> bool:
    return word[1:] == word[:0:-1]


def entry_runs(text: str, line: int, gap: str, zeros: bool) -> list[Node]:
    """The rows in some entries. In `1 1; 1 -1` the rarer separator divides two rows."""
    word, spelling = _spelled(text, zeros)
    for separator in filter(text.__contains__, ";|&\t,"):
        if 0 < text.count(separator) < len(word) // 2:
            parts = [part for part in text.split(separator) if part.strip(" ,;&|\t")]
            return [run for part in parts for run in entry_runs(part, line, f"{gap};", zeros)]
    return [Node("run", text, line, gap, [], word, spelling, spaced=True)]


@lru_cache(maxsize=1 << 13)  # Long lists reuse few members.
def plain_word(text: str) -> str:
    """For speed: the signs of `1, -1, 1` or `1 -1 1`, and "" for any other spelling."""
    spelled = text.replace(", ", ",").replace("-1", "-").replace("1", "+")
    word, gaps = spelled[::2], spelled[1::2]
    even = gaps in ("," * (len(word) - 1), " " * (len(word) - 1))
    return word if even and text.count("1") == len(word) and not word.strip("+-") else ""


@lru_cache(maxsize=1 << 12)  # Long lists reuse few members.
def _spelled(text: str, zeros: bool) -> tuple[str, str]:
    """The word and the spelling. With `zeros`, 0 is an entry, and otherwise it spells -1."""
    spelling = "1/-1" if "1" in text else "+/-"
    if (scale := re.search(r"\d*\.?\d+(?:e-\d+)?", text)) and 0 < float(scale[0]) < 1:
        text, spelling = text.replace(scale[0], "1"), f"{SCALED} {float(scale[0]):.6g}"
    if text.encode().translate(None, b"-1, "):
        text = re.sub(r"\.0*|[eE][+-]?0+|[fL]|\+(?=\d)|-(?=0)", "", text)
    if "0" in text and not zeros:
        spelling = "0/1/-1" if "-" in text else "0/1"
    word = "".join(text.replace("-1", "-").translate(_SEPARATORS).split())
    return word.replace("1", "+") if zeros else word.translate(_SIGNS), spelling


def classified(text: str, line: int, gap: str, zeros: bool) -> Node:
    """The leaf for something between two delimiters."""
    word = text.removesuffix(".")
    if re.fullmatch(r"[-+0]+|[-10]+" if zeros else r"[-+]+|[-1]+|[01]+", word):
        spelling = "0/1" if "0" in word and not zeros else "1/-" if "1" in word else "+/-"
        signs = word.replace("1", "+") if zeros else word.translate(_SIGNS)
        return Node("run", text, line, gap, [], signs, spelling)
    if _HOLE.fullmatch(text):
        return Node("hole", text, line, gap)
    return Node("number" if _NUMBER.fullmatch(text) else "word", text, line, gap)


def damage(word: str) -> str:
    """Why a word that is mostly signs is not a row; empty if it is no attempt at one."""
    if "+" in word and word.count("+") + word.count("-") >= max(3, 0.6 * len(word)):
        return stray_symbol(word, "+-")
    # Shorter words of these symbols are dates and numbers.
    for alphabet in ("1-", "01") if len(word) > 10 and "." not in word else ():
        if word.count("1") > 2 and sum(map(word.count, alphabet)) >= 0.85 * len(word):
            return stray_symbol(word, alphabet)
    return ""


def stray_symbol(word: str, alphabet: str) -> str:
    index = min(len(word) - len(word.lstrip(alphabet)), len(word) - 1)
    return f"stray symbol {word[index]!r} at index {index} of {quoted(word)}"


def join_pieces(group: Node) -> None:
    """Makes one run of a row that wraps, that has its entries in quotes, or is in several strings.

    Python and C join two strings that have no comma between them. MATLAB has no commas at all.
    """
    items = content(group.children)
    inner = [content(item.children) if item.kind == "string" else [item] for item in items]
    if len(items) < 2 or any(len(each) != 1 or each[0].kind != "run" for each in inner):
        return
    pieces = dict(zip(items, (each[0] for each in inner), strict=True))
    entries = all(x.spaced and (x is y or len(x.word) == 1) for y, x in pieces.items())
    commas = group.text[-1] == "(" or any("," in node.gap for node in group.children)
    if any(x.enclosed or {*x.gap} & {*"=:>"} for x in items[1:]) or items[0].enclosed:
        return
    if not (entries or (commas and items[0].kind == "string")):
        return
    rows: list[list[Node]] = [[]]
    for node in group.children:
        rows += [[]] if ";" in node.gap or ("," in node.gap and not entries) else []
        rows[-1] += [pieces[node]] if node in pieces else []
    if max(map(len, rows)) > 1:
        others = [node for node in group.children if node not in pieces]
        group.children = [*(made_of(row) for row in rows if row), *others]
