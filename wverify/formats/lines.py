"""Which tokens of a line are data. Text may be passed over; a damaged row may not."""

import re
from collections import Counter
from itertools import pairwise

from wverify.formats.tokens import Kind, Token, quoted, stray_symbol, tokenize

MEMBER_LABEL = re.compile(r"[A-Za-dw-z]_?\{?\d*\}?'?|[e-h]|\w+\[\d+\]")
ORDER_NAME = re.compile(r"(?i)n|v|w?_?order|length")

# Lists under these names hold small integers that could pass for signs.
METADATA_NAME = re.compile(
    r"(?i).*(sum|square|shift|paf|psd|decomp|version|shape|indices|multiplier|rotation|counts).*"
)
_ENUMERATOR = re.compile(r"^[\[(]?(\d+)[\])] +(?=[-+\w])")
_QUOTED_ENTRY = re.compile(r"""(["'])([+-]?\d(?:\.0+)?|[+-])\1(?!\s*:)""")
_REMARK = re.compile(r"[^\W\d]{2}.*|/\w+|\.")
_WORD = re.compile(r"[^\W\d]{2}")
_GLOSS = re.compile(
    r"""(?<![-+\w])["']?(?:[-+]|-1)["']?\ *(?:=|:|->|=>|\u2192)\ *["']?(?:[-+]?1|[-+])(?![-+\w])
    |(?<![-+\w])[01]\ *(?:=|->|=>|\u2192)\ *[-+]1(?![-+\w])
    |(?<![-+\w])1\ *(?:=|->|=>|\u2192)\ *["']?\+(?![-+\w])
    |(?i:entries|alphabet|symbols|signs)["']?\ *[:=]\W*?(?:\+?1\W+1|\+\W*-)[^-+\w]*$""",
    re.VERBOSE,
)
_ALPHABET = re.compile(
    r"(?<![-+\d] )(?<![-+\d], )(?<![-+\d],)(?:0, ?[-+]?1, ?[-+]?1|[-+]?1, ?0, ?[-+]?1|1, ?-1, ?0)"
    r"(?!,? ?[-+\d])"
)
# Three signs in a word, three entries in a list, or three rows of one or two entries.
_ROW_OF_ANY_ORDER = re.compile(
    r"""[-+]{3}|[-1]{3}|[01]{3}|(?:[-+]1){3}
    |(?<![\w.])(?:(?:[-+]?[01](?:\.0*)?|[-+])[\s,;&|]+){2}(?:[-+]?[01]|[-+])(?![^\W_]|[ "']*[=:])
    |(?:(?:[-+]{2}|[(\[{]\ ?[-+]?1(?:,?\ ?[-+]?1)?\ ?[)\]}]).*?){3}""",
    re.VERBOSE,
)
_LONGEST_LEGEND = 500
_BULLETS = ("-", "*", "\u2022")
# Shorter rows turn up in sentences by chance.
_CONVINCING_LENGTH = 8


class DamagedLineError(Exception):
    """The cause, and its offset in the line."""


def unquote_entries(text: str) -> str:
    return _QUOTED_ENTRY.sub(r"\2", text) if '"' in text or "'" in text else text


def data_tokens(text: str, document: bool, zeros: bool = False) -> list[Token]:
    """The tokens of a line, in which only real rows still have `signs`.

    A `document` has formulas and tables of its own, so there short rows are in doubt.
    """
    tokens = list(tokenize(_ENUMERATOR.sub(r"\1: ", text), zeros=zeros))
    if _is_legend(text, tokens):
        return [_as_text(token) for token in tokens]
    for token in tokens:
        if token.kind is Kind.DAMAGED and not (document and "entry 0" in token.text):
            raise DamagedLineError(token.text, token.start)
    _demote_arguments(tokens)
    tokens = _enclose_rows(_without_metadata(tokens))
    _demote_numbers(tokens)
    if document:
        _demote_table_figures(tokens)
    numbers = sum(token.kind is Kind.NUMBER for token in tokens)
    prose = any(map(is_prose, tokens)) or (document and numbers > 1)
    _check_runs(tokens, prose, document)
    _check_words(tokens, prose)
    if not document and len(tokens) > 2 and all(token.kind is Kind.NUMBER for token in tokens):
        stray = next((token for token in tokens if token.text not in ("1", "-1")), tokens[0])
        raise DamagedLineError(f"the entry {quoted(stray.text)} is not 1 or -1", stray.start)
    rows = [token for token in tokens if token.signs]
    if prose:
        _keep_convincing(rows)
    # Short rows in a text may be examples, but three alike are most of a record.
    alike = Counter(len(row.signs) for row in rows if "+" in row.signs and "-" in row.signs)
    for row in rows:
        length = len(row.signs)
        few = length < 3 or alike[length] < 3
        row.doubtful = (prose or document) and length < _CONVINCING_LENGTH and few
    if len(tokens) == 1 and re.fullmatch(r"-{3,}|\d{1,3}", tokens[0].text):
        tokens[0].doubtful = True
    return tokens


def _is_legend(text: str, tokens: list[Token]) -> bool:
    """Prose is not damage: a legend speaks of the signs one at a time, and holds no row of them."""
    if len(text) > _LONGEST_LEGEND:
        return False
    if not (is_gloss(text) or any(t.kind is Kind.TEXT and _WORD.match(t.text) for t in tokens)):
        return False
    return not _ROW_OF_ANY_ORDER.search(_ALPHABET.sub(" and ", _GLOSS.sub(" and ", text)))


def is_gloss(text: str) -> bool:
    """Such as `+ = 1`, which is a legend without a word."""
    return len(text) <= _LONGEST_LEGEND and _GLOSS.search(text) is not None


def _as_text(token: Token) -> Token:
    """Numbers stay, since one of them may be the order."""
    if token.signs or token.kind is Kind.DAMAGED:
        _demote(token, Kind.NUMBER if token.text.isdigit() else Kind.TEXT)
    return token


def is_prose(token: Token) -> bool:
    return token.kind is Kind.TEXT and not MEMBER_LABEL.fullmatch(token.text)


def _without_metadata(tokens: list[Token]) -> list[Token]:
    """Drops the numbers after a name such as `row_sums`."""
    kept, dropping, depth = [], False, 0
    for token in tokens:
        if token.kind is Kind.NAME:
            dropping, depth = bool(METADATA_NAME.fullmatch(token.text[:100])), 0
        elif dropping and token.kind in (Kind.OPEN, Kind.CLOSE):
            depth += 1 if token.kind is Kind.OPEN else -1
            dropping = depth > 0
        elif dropping and (_is_figure(token)):
            continue
        else:
            dropping = False
        kept.append(token)
    return kept


def _is_figure(token: Token) -> bool:
    if token.kind is Kind.WORD:
        return token.text.removeprefix("-").isdigit() and len(token.text) < 6
    return token.kind is Kind.NUMBER or (token.kind is Kind.RUN and len(token.signs) <= 8)


def _enclose_rows(tokens: list[Token]) -> list[Token]:
    """Removes the brackets that hold just one row."""
    kept: list[Token] = []
    for token in tokens:
        closes_row = token.kind is Kind.CLOSE and len(kept) > 1 and kept[-1].signs
        if closes_row and kept[-2].kind is Kind.OPEN and not kept[-1].enclosed:
            kept[-1].enclosed = True
            del kept[-2]
        else:
            kept.append(token)
    return kept


def _demote(token: Token, kind: Kind) -> None:
    token.kind, token.signs = kind, ""


def _demote_arguments(tokens: list[Token]) -> None:
    """In `Matrix(4, 11, ...)` the 11 is a size."""
    in_call = [False]
    for before, token in pairwise(tokens):
        if token.kind is Kind.OPEN:
            in_call.append(token.text == "(" and before.kind is Kind.STRING)
        elif token.kind is Kind.CLOSE:
            del in_call[max(1, len(in_call) - 1) :]
        elif in_call[-1] and token.kind is Kind.WORD and re.fullmatch(r"\d{2,4}", token.text):
            _demote(token, Kind.NUMBER)


def _demote_numbers(tokens: list[Token]) -> None:
    """Tells the numbers 1, 10 and 11, and bullets, from the rows that are spelled alike."""
    for name, value in pairwise(tokens):
        short_number = value.signs and len(value.text) < 8 and value.text[0].isdigit()
        named = name.kind is Kind.NAME or name.text.lower() == "order"
        labelled = MEMBER_LABEL.fullmatch(name.text) and not ORDER_NAME.fullmatch(name.text)
        if short_number and named and not labelled and re.fullmatch(r"\d+(\.0*)?", value.text):
            _demote(value, Kind.NUMBER)
    rows = [token for token in tokens if token.signs]
    words = [row for row in rows if row.kind is Kind.WORD and row.spelling == "+/-"]
    if len(words) >= 4:
        for row in rows:
            if row.spelling != "+/-" and len(words) in (4, 8) and len(rows) != 8:
                _demote(row, Kind.NUMBER)
    elif len(rows) == 2 and len(words) == 1 and rows[0] is words[0] and "+" in rows[0].text:
        if rows[1].text in ("0", "1", "-1", "10", "11", "-11"):  # The member's row sum.
            _demote(rows[1], Kind.NUMBER)
    elif len(rows) in (2, 3, 5, 9) and rows[0] is tokens[0] and not rows[0].enclosed:
        counts = re.fullmatch(r"\d{1,5}\.?", rows[0].text)
        if counts and (len(rows[0].signs), rows[0].kind) != (len(rows[1].signs), rows[1].kind):
            _demote(rows[0], Kind.NUMBER)
    if len(tokens) > 1 and tokens[0].text in _BULLETS and len(rows) != 4:
        _demote(tokens[0], Kind.STRING)


def _demote_table_figures(tokens: list[Token]) -> None:
    """A paper's tables are full of short runs such as `0.00 & 1 & 1`."""
    for token in tokens:
        figures = token.kind is Kind.RUN and token.spelling == "0/1"
        if figures and ("." in token.text or len(token.signs) < _CONVINCING_LENGTH):
            _demote(token, Kind.NUMBER)


def _check_runs(tokens: list[Token], prose: bool, document: bool) -> None:
    """Refuses a list of entries with something else in it, and drops other lists of numbers."""
    beside_words = sum(token.kind is Kind.WORD for token in tokens) >= 4
    start = 0
    for end in range(len(tokens) + 1):
        if end == len(tokens) or _ends_list(tokens[end]):
            if end > start and not beside_words:
                listed = start > 0 and end < len(tokens) and tokens[end].kind is Kind.CLOSE
                listed = listed and tokens[start - 1].kind is Kind.OPEN
                named = start > 1 and _names_other_data(tokens[start - 2])
                _check_list(tokens[start:end], listed, listed and not (prose or named), document)
            start = end + 1


def _ends_list(token: Token) -> bool:
    return token.enclosed or token.kind in (Kind.OPEN, Kind.CLOSE, Kind.NAME) or token.text == "and"


def _names_other_data(token: Token) -> bool:
    if token.kind is Kind.NAME:
        return not MEMBER_LABEL.fullmatch(token.text)
    return token.kind is Kind.STRING


def _check_list(items: list[Token], listed: bool, must_be_row: bool, document: bool) -> None:
    runs = [item for item in items if item.kind is Kind.RUN]
    if not listed and runs:
        # Text may lead in to a row or follow it.
        items = items[next(i for i, item in enumerate(items) if item is runs[0]) :]
        while items[-1].kind is Kind.STRING or _REMARK.fullmatch(items[-1].text):
            items.pop()
    strays = [item for item in items if item.kind is not Kind.RUN]
    if not strays or (not runs and any(stray.kind is not Kind.NUMBER for stray in strays)):
        return
    entries = sum(len(run.signs) for run in runs)
    if document:
        damaged = entries >= max(6, 3 * len(strays)) and any("-" in run.text for run in runs)
    else:
        damaged = must_be_row or entries >= max(2, 2 * len(strays))
    if damaged:
        raise DamagedLineError(
            f"the entry {quoted(strays[0].text)} is not 1 or -1", strays[0].start
        )
    for run in runs:
        _demote(run, Kind.NUMBER)


def _check_words(tokens: list[Token], prose: bool) -> None:
    """Refuses text that stands where a word of signs should."""
    pieces = [token for token in tokens if token.kind not in (Kind.OPEN, Kind.CLOSE, Kind.NAME)]
    words = [piece for piece in pieces if piece.kind is Kind.WORD or piece.spelling == "+/-"]
    texts = [piece for piece in pieces if piece.kind in (Kind.TEXT, Kind.STRING, Kind.NUMBER)]
    if not texts:
        return
    signs = sum(piece.text.count("+") + piece.text.count("-") for piece in pieces)
    length = sum(len(piece.text.replace(" ", "")) for piece in pieces)
    signed = sum("+" in piece.text or "-" in piece.text for piece in pieces)
    members = sum(len(word.signs) if word.kind is Kind.RUN else 1 for word in words)
    like_record = len(pieces) >= 4 and signed >= 3 and 2 * signs >= length and members < 4
    for text in texts:
        if text.kind is not Kind.TEXT:
            continue
        symbol = not any(map(str.isalnum, text.text)) and text.text.strip(".")
        dangling = text is pieces[-1] and not prose
        among_words = len(words) > 2 and len(words) >= 2 * len(texts) and (symbol or dangling)
        if among_words or (like_record and text.text.strip("+-") != text.text):
            raise DamagedLineError(stray_symbol(text.text, "+-"), text.start)


def _keep_convincing(rows: list[Token]) -> None:
    """In a sentence, `-`, `1`, `--` and `10` are not sequences."""
    candidates = [row for row in rows if len(row.signs) > 1 or row.enclosed]
    alike = Counter(len(row.signs) for row in candidates if row.text.strip("-"))
    lengths = {len(row.signs) for row in candidates if _is_convincing(row)}
    lengths |= {length for length, count in alike.items() if count >= 3}
    for row in rows:
        if len(row.signs) not in lengths or (len(row.signs) == 1 and not row.enclosed):
            _demote(row, Kind.NUMBER if row.text.isdigit() else Kind.TEXT)


def _is_convincing(row: Token) -> bool:
    if not row.text.strip("-"):
        return False
    marked = row.enclosed or "+" in row.text or ("-" in row.text and "1" in row.text)
    return len(row.signs) >= (3 if marked else _CONVINCING_LENGTH)
