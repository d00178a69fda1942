"""Rewrites that need a look at the start of the whole file, and the removal of comments."""

import re
from collections.abc import Iterable, Iterator

from wverify.formats.decoding import Line
from wverify.formats.model import Context

_EN_DASH, _EM_DASH = "\u2013", "\u2014"
_DASHES = str.maketrans({_EN_DASH: "-", _EM_DASH: "-"})
_LIGATURES = str.maketrans({_EN_DASH: "--", _EM_DASH: "---"})
_DASHED_WORD = re.compile(f"(?<!\\w)[-+{_EN_DASH}{_EM_DASH}]{{2,}}+(?!\\w)")
_ONES_WORD = re.compile(r"(?<![\w.+-])(?!-1(?![1+-]))[1+-]{2,}+(?![\w.])")
_SIGNED_ONES = re.compile(r"(?:[+-]?1)++")
_DECIMAL_COMMA = re.compile(r"(?<![^;\t \[(])([+-]?1),0+(?![^;\t \])])")

_DETACHED_MINUS = re.compile(r"(?<=[,\[({]) ?- 1(?= ?[,\])}])")
_GRID_BORDER = re.compile(r"\+(?:[-=]{2,}\+)+")

_COMMENT = re.compile(r"""("[^"]*")|(?<![^\s,;\])}])(?:#(?!DIV|N/A|NAME|REF|VALUE|NUM)|%|//)""")
_SEPARATORS = set(" \t,;&|()[]{}\"'\\")
_BOLD = re.compile(r"(?<![\w)])\*\*([^*]+)\*\*")
_BLOCK_COMMENT_START = re.compile(r"(?<!\S)(/\*|\(\*(?!,))")

_LATEX = re.compile(
    r"\\(?:\\$|documentclass|newcommand|begin\{|section|verb\W|texttt|mathtt|bar\b|overline)"
)
_LATEX_DATA = re.compile(r"[-+1]\$? *&.*\\\\|\$[^$]*[-+1], ?[-+1][^$]*\$|\$[^$]*[-+]{3}[^$]*\$")
_MACRO = re.compile(r"(\\[a-zA-Z]+) ?")
_MACRO_DEFINITION = re.compile(
    r"\\(?:(?:re)?newcommand\*?|def)\{?(\\[a-zA-Z]+)\}?\{((?:[^{}]|\{[^{}]{0,20}\}){1,30})\}"
)
_LATEX_REWRITES = [
    (re.compile(pattern), replacement)
    for pattern, replacement in (
        (r"\\verb\*?([^\w\s])(.{0,500000}?)\1", r" \2 "),
        (r"\\(?:bar|overline) ?(?:\{1\}|1)", "-"),
        (r"\\h?phantom\{[^{}]*\}|\\(?:left|right|[bB]igg?[lr]?)\b|\\!|\{\}|\$", ""),
        (r"\\(?:text[a-z]{0,2}|math[a-z]{2,3}|mbox)\{([^{}]*)\}", r"\1"),
        (r"\{([-+]1?|1)\}", r"\1"),
        (r"\\\\(?:\[[^\]]{0,20}\])?", "\n"),
        (r"\\(?:begin|end)\{[^{}]*\}(?:\{[^{}]*\})?", "\n\n"),
        (r"&\s*=\s*&?", "="),
        (r"\\([{}])", r"\1"),
        (r"\\(?:q?quad|hline|(?:top|mid|bottom)rule|tt|small|[,;: \[\]()])|[~`'\"]", " "),
    )
]


def is_latex(head: list[Line]) -> bool:
    return any(_LATEX.search(text) or _LATEX_DATA.search(text[:500]) for _, text in head)


def with_plain_dashes(head: list[Line], lines: Iterator[Line], context: Context) -> Iterator[Line]:
    """TeX joins -- and --- into dashes; they are parted if that makes the words equally long."""
    sample = "\n".join(text for _, text in head)
    dashes = _DASHES
    if not sample.isascii():
        words = [word for word in _DASHED_WORD.findall(sample) if "+" in word]
        if _lengths(word.translate(_LIGATURES) for word in words) < _lengths(words):
            context.remark("en and em dashes read as -- and ---, which makes the lengths equal")
            dashes = _LIGATURES
    return (line if line[1].isascii() else (line[0], line[1].translate(dashes)) for line in lines)


def with_plain_entries(head: list[Line], lines: Iterator[Line], context: Context) -> Iterator[Line]:
    """Where a spelling has two readings, the one that makes the words equally long is taken."""
    sample = "\n".join(text for _, text in head)
    signed = _has_unspaced_integers(_ONES_WORD.findall(sample))
    if signed:
        context.remark("entries are 1 and -1 without spaces")
    decimal_comma = re.search(r"-1,0+[;\t]|1,0+[;\t]-1,0", sample) is not None
    grid = any(text.startswith("|") and text.endswith("|") for _, text in head)
    # `~` is LaTeX's space, unless it has taken the place of the minus sign.
    tied = any("~" in text and "-" in text for _, text in head)
    for number, text in lines:
        text = "|--|" if grid and _GRID_BORDER.fullmatch(text) else text
        if "~" in text and ("-" in text or (tied and "1" in text)):
            text = text.replace("~", " ")
        text = _DETACHED_MINUS.sub("-1", text) if "- 1" in text else text
        text = _ONES_WORD.sub(_signs_of_integers, text) if signed else text
        yield number, _DECIMAL_COMMA.sub(r"\1", text) if decimal_comma else text


def _lengths(words: Iterable[str]) -> int:
    return len(set(map(len, words)))


def _has_unspaced_integers(words: list[str]) -> bool:
    """Is `1-11` three entries, rather than four with `-` for -1?"""
    words = [word for word in words if word != "+1"]
    if len(words) < 4 or not all(map(_SIGNED_ONES.fullmatch, words)):
        return False
    short = [_without_ones(word) for word in words]
    if _lengths(short) != _lengths(words):
        return _lengths(short) < _lengths(words)
    plus_signs = any("+" in word for word in words)
    return plus_signs or (_all_symmetric(short) and not _all_symmetric(words))


def _all_symmetric(words: list[str]) -> bool:
    return all(word[1:] == word[:0:-1] for word in words)


def _without_ones(word: str) -> str:
    return word.replace("-1", "-").replace("+1", "+").replace("1", "+")


def _signs_of_integers(match: re.Match[str]) -> str:
    return _without_ones(match[0]) if _SIGNED_ONES.fullmatch(match[0]) else f"?{match[0]}"


def without_comments(lines: Iterable[Line], context: Context) -> Iterator[Line]:
    """The lines without `#`, `%`, `//`, `/* */` and `(* *)` comments or Markdown's fences."""
    closer, opened = "", 0
    for number, text in lines:
        had_text = bool(text)
        if closer:
            _, closed, text = text.partition(closer)
            closer = "" if closed else closer
        if "#" in text or "%" in text or "//" in text:
            whole, text = text, _before_comment(text)
            # With a sign respelled as #, the mark comes again and again, or has one companion.
            comment = whole[len(text) :]
            repeated = comment and comment.strip(comment[0]).count(comment[0]) > 1
            if repeated or len(set(comment) - _SEPARATORS) == 2:
                context.frames.suspect(number, whole)
        if "*" in text:
            text, unclosed = _without_block_comments(text)
            closer, opened = (unclosed, number) if unclosed else (closer, opened)
        text = text.strip(" ")
        if not had_text or (text and not (text[0] == "`" and re.fullmatch(r"```\w*", text))):
            yield number, text
    if closer:
        raise context.error(opened, "the comment that starts here is never closed")


def _before_comment(text: str) -> str:
    start = next((mark.start() for mark in _COMMENT.finditer(text) if not mark[1]), len(text))
    return text if _is_mistyped_sign(text, start) else text[:start]


def _is_mistyped_sign(text: str, start: int) -> bool:
    """In `#-- +-- +-- +++` the mark is damage, and in `#+++ +-- +-- +--` a comment."""
    words = text.split(maxsplit=8)
    if len(words) in (4, 8) and _lengths(words) == 1 and len(re.sub(r"[-+\s]", "", text)) == 1:
        return True
    rest = text[start + 1 :]
    signs = re.findall(r"[-+]+", rest)
    return rest.startswith(("+", "-")) and "+" in rest and len(signs) > 2 and _lengths(signs) > 1


def _without_block_comments(text: str) -> tuple[str, str]:
    """The text outside block comments, and the closer that is still awaited."""
    kept, position = [], 0
    while start := _BLOCK_COMMENT_START.search(text, position):
        kept.append(text[position : start.start()])
        closer = "*/" if start[1] == "/*" else "*)"
        position = text.find(closer, start.end()) + 2
        if position < 2:
            return " ".join(kept), closer
    return _BOLD.sub(r"\1", " ".join([*kept, text[position:]])), ""


def _without_markup(text: str) -> str:
    for pattern, replacement in _LATEX_REWRITES:
        text = pattern.sub(replacement, text)
    return text


def without_latex(lines: Iterable[Line]) -> Iterator[Line]:
    """The lines without markup. A table's row is a line, and an environment a paragraph."""
    entries: dict[str, str] = {}
    for number, text in lines:
        if not text:
            yield number, text
            continue
        for name, body in _MACRO_DEFINITION.findall(text):
            if (entry := _without_markup(body).strip()) in ("+", "-", "1", "-1"):
                entries[name] = entry
        if entries:
            text = _MACRO_DEFINITION.sub("", text)
            text = _MACRO.sub(lambda use: entries.get(use[1], use[0]), text)
        text = _without_markup(text)
        if text.strip() or "\n\n" in text:
            for part in text.strip(" ").removesuffix("\n").split("\n"):
                yield number, part.strip()
