"""The pieces of one line: rows of signs, numbers, names, brackets and other text."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from enum import Enum, auto


class Kind(Enum):
    WORD = auto()  # +--+, 1--1 or 1001
    RUN = auto()  # separate entries: 1, -1, -1, 1
    NUMBER = auto()
    NAME = auto()  # before = or :
    OPEN = auto()
    CLOSE = auto()
    TEXT = auto()
    STRING = auto()  # quoted text or a function's name, which do not make a line prose
    DAMAGED = auto()


@dataclass(slots=True)
class Token:
    kind: Kind
    text: str
    """As written; for DAMAGED, the cause."""
    start: int
    signs: str = ""
    spelling: str = ""
    enclosed: bool = False
    """It has brackets or quotes to itself."""
    doubtful: bool = False


_DELIMITERS = r"""\s,;&|`<>\[\](){}"'=:"""
_END = rf"(?![^{_DELIMITERS}])"
_ENTRY = rf"(?:[+-]?[01](?:\.0*+)?+(?:[eE][+-]?0++)?+|[+-]){_END}"
_TOKEN = re.compile(
    rf"""(?P<open>[\[({{])|(?P<close>[\])}}])
    |(?P<key>\d++)\ *+(?::=?|->)
    |(?P<run>(?:-?1[ ,]++(?=-?1[ ,]))*+{_ENTRY}(?:[\s,;&|]++{_ENTRY})*+)
    |(?P<string>"(?:[^"\\\n]++|\\.)*+"|(?<![\w'])'[^'\n]*+'(?!\w))(?P<colon>\s*+(?::|->))?
    |(?P<name>[^\W\d]\w*+(?:\[\d+\]|\{{\w+\}}|\(\d+\))?+'?)\ *+(?::=|=|:|<-|->)
    |(?P<indexed>[^\W\d]\w*+(?:\[\d+\]|\{{\d+\}}))
    |(?P<call>[^\W\d][\w.]*+)(?=[(\[])
    |(?P<other>[^{_DELIMITERS}]++)""",
    re.VERBOSE,
)
_PLAIN_WORD = re.compile(r"[-+]+|[-1]+|[01]+")
_WORD_WITH_ZEROS = re.compile(r"[-+0]+|[-10]+")
_NUMBER = re.compile(r"[+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?", re.ASCII)
_SEPARATORS = str.maketrans(",;&|", "    ")
_WORD_SIGNS = str.maketrans("10", "+-")
_DECIMALS = re.compile(r"\.0*(?:[eE][+-]?0+)?|[eE][+-]?0+")


def tokenize(text: str, offset: int = 0, *, zeros: bool = False) -> Iterator[Token]:
    """With `zeros`, 0 is an entry of its own, and otherwise a spelling of -1."""
    for match in _TOKEN.finditer(text):
        group, start = match.lastgroup, offset + match.start()
        if group == "open":
            yield Token(Kind.OPEN, match[0], start)
        elif group == "close":
            yield Token(Kind.CLOSE, match[0], start)
        elif group == "run":
            yield from _runs(match[0], start, zeros)
        elif group == "string":
            yield from _string(match[0][1:-1], start, zeros)
        elif group == "other":
            yield _classified(match[0], start, zeros)
        elif group in ("key", "colon", "name"):
            name = match["key"] or match["name"] or match["string"][1:-1]
            yield Token(Kind.NUMBER if name.isdecimal() else Kind.NAME, name, start)
        else:
            yield Token(Kind.STRING, match[0] + "()" * (group == "call"), start)


def _runs(text: str, start: int, zeros: bool) -> Iterator[Token]:
    """The rows in a run of entries. In `1 1; 1 -1` the rarer separator divides two rows."""
    whole = _run(text, start, zeros)
    for separator in ";|&\t,":
        if separator in text and text.count(separator) != len(whole.signs) - 1:
            parts = [_run(part, start, zeros) for part in text.split(separator)]
            parts = [part for part in parts if part.signs or part.kind is Kind.DAMAGED]
            if 1 < len(parts) <= len(whole.signs) // 2:
                yield from parts
                return
    yield whole


def _run(text: str, start: int, zeros: bool) -> Token:
    plain = _DECIMALS.sub("", text) if "." in text or "e" in text or "E" in text else text
    bits = "0" in plain and not zeros
    spelling = "0/1" if bits else "1/-1" if "1" in plain else "+/-"
    if bits and "-" in plain:
        return Token(Kind.DAMAGED, "the entry 0 stands among entries 1 and -1", start)
    plain = plain.replace("+1", "1").replace("+0", "0") if "+" in plain else plain
    signs = plain.replace("-1", "-").replace("-0", "0").translate(_SEPARATORS).replace(" ", "")
    signs = signs.replace("1", "+") if zeros else signs.translate(_WORD_SIGNS)
    return Token(Kind.RUN, text, start, "".join(signs.split()), spelling)


def _string(content: str, start: int, zeros: bool) -> Iterator[Token]:
    """Quotes around rows act as brackets. Any other string is one token."""
    tokens = list(tokenize(content.replace("\\n", " "), start, zeros=zeros))
    if len(tokens) == 1 and tokens[0].kind is Kind.NUMBER:
        yield tokens[0]
    elif any(map(_is_surely_data, tokens)) or (
        tokens and all(token.signs or token.text in "[]()" for token in tokens)
    ):
        yield from (Token(Kind.OPEN, '"', start), *tokens, Token(Kind.CLOSE, '"', start))
    else:
        yield Token(Kind.STRING, content, start)


def _is_surely_data(token: Token) -> bool:
    mixed = len(token.signs) > 2 and "+" in token.signs and "-" in token.text
    return mixed or token.kind is Kind.DAMAGED or (token.kind is Kind.WORD and "+" in token.text)


def _classified(text: str, start: int, zeros: bool) -> Token:
    word = text.removesuffix(".")
    if zeros and _WORD_WITH_ZEROS.fullmatch(word):
        return Token(
            Kind.WORD, word, start, word.replace("1", "+"), "1/-" if "1" in word else "+/-"
        )
    if _PLAIN_WORD.fullmatch(word):
        spelling = "0/1" if "0" in word else "1/-" if "1" in word else "+/-"
        return Token(Kind.WORD, word, start, word.translate(_WORD_SIGNS), spelling)
    if cause := _damage(word):
        return Token(Kind.DAMAGED, cause, start)
    return Token(Kind.NUMBER if _NUMBER.fullmatch(text) else Kind.TEXT, text, start)


def _damage(word: str) -> str | None:
    """Why a word that is mostly signs is not a row; None if it is no attempt at one."""
    pluses, minuses, ones, zeros = map(word.count, "+-10")
    if pluses and pluses + minuses >= max(3, 0.6 * len(word)):
        return stray_symbol(word, "+-")
    if len(word) > 10 and "." not in word:
        if minuses and ones and minuses + ones >= 0.85 * len(word):
            return stray_symbol(word, "1-")
        if ones > 2 and zeros + ones >= 0.85 * len(word):
            return stray_symbol(word, "01")
    return None


def stray_symbol(word: str, alphabet: str) -> str:
    index = len(word) - len(word.lstrip(alphabet))
    return f"stray symbol {word[index]!r} at index {index} of {quoted(word)}"


def quoted(text: str) -> str:
    """A piece of the input, short enough for a message."""
    return repr(text if len(text) <= 24 else text[:21] + "...")
