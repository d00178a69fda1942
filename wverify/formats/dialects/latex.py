"""LaTeX's markup becomes spaces. A table's row is a line, and an environment a paragraph."""

import re
from collections.abc import Iterable, Iterator

from wverify.formats.decoding import Line

_LATEX = re.compile(
    r"""\\(?:\\$|\{|documentclass|newcommand|begin\{|section|verb\W|texttt|mathtt|bar\b|overline)
    |[-+1]\$?\ *&.*\\\\|\$[^$]*(?:[-+1],\ ?[-+1]|[-+]{3})[^$]*\$""",
    re.VERBOSE,
)
_BEFORE_COMMENT = re.compile(r"(?:\\verb\*?([^\w\s]).{0,100000}?\1|\\.|\d%|[^%])*+")
_MACRO = re.compile(r"(\\[a-zA-Z]+) ?")
_DEFINITION = re.compile(
    r"\\(?:(?:re)?newcommand\*?|def)\{?(\\[a-zA-Z]+)\}?\{((?:[^{}]|\{[^{}]{0,20}\}){1,30})\}"
)
_MARKUP = [
    (re.compile(pattern), replacement)
    for pattern, replacement in (
        (r"& \\verb\|([-+0]{1,2})\|", r"& [\1]"),  # So short a member could pass for a number.
        (r"\\verb\*?([^\w\s])(.{0,500000}?)\1", r" \2 "),
        (r"\\(?:bar|overline) ?(?:\{1\}|1)", "-"),
        (r"\\h?phantom\{[^{}]?\}|\\(?:left|right|[bB]igg?[lr]?)\b|\\!", ""),
        (r"(?<!\\)\{\}(?!,|$)", ""),  # Before a comma, or at the end, it may be an empty set.
        (r"\$", ""),
        (r"\\(?:text[a-z]{0,2}|math[a-z]{2,3}|mbox)\{([^{}]*)\}", r"\1"),
        (r"(?<!\\)\{([-+]1?|1)\}", r"\1"),
        (r"_\{(\w{1,9})(?:,(\w{1,9}))?\}", r"_\1\2"),
        (r"\\\\(?:\[[^\]]{0,20}\])?", "\n"),
        (r"\\(?:begin|end)\{[\w*]*\}(?:\{[a-z| ]*\})?", "\n\n"),
        (r"&\s*=\s*&?", "="),
        (r"\\([{}])", r"\1"),
        (r"\\(?:q?quad|hline|(?:top|mid|bottom)rule|tt|small|[,;: \[\]()])|[~`'\"]", " "),
    )
]


def is_latex(head: list[str]) -> bool:
    return any(map(_LATEX.search, head))


def without_markup(lines: Iterable[Line]) -> Iterator[Line]:
    entries: dict[str, str] = {}
    for number, line in lines:
        text = line if "%" not in line else next(_BEFORE_COMMENT.finditer(line))[0]
        comment = [line[len(text) + 1 :]] * (text != line)
        for name, body in _DEFINITION.findall(text):
            if (entry := _plain(body).strip()) in ("+", "-", "1", "-1"):
                entries[name] = entry
                text = text.replace(f"{name}}}{{{body}}}", "}").replace(f"{name}{{{body}}}", "")
        text, *comment = (
            _plain(_MACRO.sub(lambda use: entries.get(use[1], use[0]), each))
            for each in (text, *comment)
        )
        parts = [part.strip() for part in text.strip(" ").removesuffix("\n").split("\n")]
        if comment:
            parts[-1] = f"{parts[-1]} % {' '.join(comment[0].split())}".strip()
        if any(parts) or not line or "\n\n" in text:
            yield from ((number, part) for part in parts)


def _plain(text: str) -> str:
    for pattern, replacement in _MARKUP:
        text = pattern.sub(replacement, text)
    return text
