"""Removes what an interactive session adds to its values: prompts, echoes, types and rules."""

import re
from collections.abc import Iterable, Iterator

from wverify.formats.decoding import Line
from wverify.formats.model import Context

_PROMPT = re.compile(r"^(?:gap>|sage:|julia>|In ?\[\d+\]:=?|>{1,3}|\.{3,4}:?)(?:\s+|$)")
_REWRITES = [
    (re.compile(pattern), replacement)
    for pattern, replacement in (
        (r"^Out ?\[\d+\](?://\w+)?[=:]\s*", ""),
        (r"\bnp\.(?:u?int|float)\d+\(([^()]{1,8})\)", r"\1"),
        (r"(?<=[-(, ]1)L(?=[,)])", ""),  # R's integers
        (r"^\[\d+,\]\s+", ""),  # R's row headings
        (r"(?<=1)(,?) ?\.\.\.$", r"\1 \\"),  # MATLAB continues a line with three dots.
        (r"^([^-+#%]*[^\W\d] )# ?(?=\d+\b)", r"\1"),  # "Solution #2:" starts no comment.
    )
]
_TUPLE_START, _TUPLE_END = re.compile(r"<(?= ?\[)"), re.compile(r"(?<=\]) ?>")
_SUBDIVISION = re.compile(r"\[-{2,}+(?:\+-{2,}+)*+\]")
_SUBDIVIDED_ROW = re.compile(r"\[[-1 ]*+(?:\|[-1 ]*+)++\]")
_ASSIGNED_LIST = re.compile(r"(\w+:?=)([\[({][-+1,\[\](){}]++);?")


def without_console_marks(
    head: list[Line], lines: Iterator[Line], context: Context
) -> Iterator[Line]:
    """Only the rewrites that the start of the file calls for are tried on the rest."""
    texts = [text for _, text in head]
    rewrites = [rewrite for rewrite in _REWRITES if any(map(rewrite[0].search, texts))]
    if any(map(_TUPLE_START.search, texts)) and any(map(_TUPLE_END.search, texts)):
        rewrites += [(_TUPLE_START, "("), (_TUPLE_END, ")")]
    if rewrites:
        lines = ((number, _rewritten(text, rewrites)) for number, text in lines)
    if any(map(_SUBDIVISION.fullmatch, texts)) and any(map(_SUBDIVIDED_ROW.fullmatch, texts)):
        lines = _without_subdivisions(lines)
    return _without_prompts(lines, context) if any(map(_PROMPT.match, texts)) else lines


def _rewritten(text: str, rewrites: list[tuple[re.Pattern[str], str]]) -> str:
    for pattern, replacement in rewrites:
        text = pattern.sub(replacement, text)
    return text


def _without_subdivisions(lines: Iterable[Line]) -> Iterator[Line]:
    """Sage draws lines between the blocks of a block matrix."""
    subdivided = False
    for number, text in lines:
        if not (subdivided and _SUBDIVISION.fullmatch(text)):
            subdivided = _SUBDIVIDED_ROW.fullmatch(text) is not None
            yield number, text.replace("|", " ") if subdivided else text


def _without_prompts(lines: Iterable[Line], context: Context) -> Iterator[Line]:
    """GAP, Maple and Mathematica answer an assignment with its value, which is no second row."""
    target = awaited = ""
    held: list[Line] = []
    for number, line in lines:
        text = _PROMPT.sub("", line)
        piece = "".join(text.split()).removeprefix(target) if awaited else ""
        if awaited and awaited.startswith(piece) and (text == line or line.startswith(">   ")):
            held.append((number, text))
            if not (awaited := awaited.removeprefix(piece)):
                context.remark("the echo of an assignment is not read a second time")
                held = []
            continue
        yield from held
        held = []
        assigned = _ASSIGNED_LIST.fullmatch("".join(text.split())) if text != line else None
        target, awaited = assigned.groups() if assigned else ("", "")
        yield number, text
    yield from held
