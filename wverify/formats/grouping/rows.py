"""Which runs on a line, or in a list, are rows. The others are numbers, dashes or damage.

In a list, a record's sibling is a record or an error.
"""

import re
from collections import Counter
from itertools import groupby, pairwise

from wverify.formats.grouping.literals import SMALLEST_TABLE
from wverify.formats.leftovers import are_correlations
from wverify.formats.model import Context
from wverify.formats.runs import damage, fields_of, is_marked
from wverify.formats.tree import Node, leaves, quoted, runs_in, text_of

ORDER_NAME = re.compile(r"(?i)n|v|w?_?order|length")
MEMBERS_NAME = re.compile(r"(?i)members|sequences|quadruple")

_LABEL = re.compile(r"(?![NV]$)[A-Za-dw-z]_?\{?\d*\}?'?|[e-h]|\w+(?:\[\w*\])+")
_NUMBER = re.compile(r"[-+]?(\d{1,7})(?:\.0*)?")
# A legend such as `+ = 1` is prose without a word.
_GLOSS = re.compile(r"""(?<![-+\w])(?:[-+]|-1|0|1(?= *=))["']? *(?:=|->|:) *["']?[-+]?[-+1]\b""")
# Shorter rows turn up in sentences and among settings by chance.
_CONVINCING = 8


def label_of(node: Node) -> str:
    return node.text if node.kind in ("name", "word") and _LABEL.fullmatch(node.text) else ""


def is_prose(node: Node) -> bool:
    return node.kind == "word" and not label_of(node)


def rows_on_line(items: list[Node], context: Context) -> list[Node]:
    """Each with its `doubt`."""
    runs, document = [item for item in items if item.word], context.genre == "document"
    if len(items) == len(runs) == 1:
        ruler_or_page = not runs[0].enclosed and re.fullmatch(r"-{3,}|\d{1,3}", runs[0].text)
        runs[0].doubt = "alone" if ruler_or_page or (document and not runs[0].word[1:]) else ""
        return runs
    if not runs or all(item.enclosed for item in items):
        return runs
    names = {b: a for a, b in pairwise(items) if a.kind == "name" or a.text.lower() == "order"}
    settings = {b for b, a in names.items() if not (label_of(a) or MEMBERS_NAME.match(a.text))}
    settings |= {b for b, a in names.items() if "[" in a.text and not (b.enclosed or b.word[1:])}
    runs = [run for run in runs if not _is_figure(run, run in settings, document)]
    if sum(not run.spaced for run in runs) < 3:
        broken = _broken_rows(items, context)
        runs = [run for run in runs if run not in broken]
    runs = _alike_or_no_numbers(runs)
    legend = all(len(run.word) < 4 for run in runs) and _GLOSS.search(text_of(items[:50]))
    numbers = sum(item.kind in ("number", "call") for item in items)
    prose = bool(legend or (document and numbers > 1) or any(map(is_prose, items)))
    alike = Counter(len(run.word) for run in runs if run.word[1:] and run.text != "--")
    runs = _convincing(runs, alike, names) if prose else runs
    for run in runs:
        length = len(run.word)
        few = length < _CONVINCING and (length < 3 or alike[length] < 3)
        if few or ("+" not in run.word and alike[length] < 4):
            single = not run.enclosed and (length == 1 or (numbers > 1 and run.text.isdigit()))
            run.doubt = "sentence" if prose else "setting" if run in settings or single else ""
    return runs


def _is_figure(run: Node, is_setting: bool, in_document: bool) -> bool:
    """As in `count = 11`, or in a row of a paper's table, such as `0.00 & 1 & 1`."""
    if is_setting and (number := _NUMBER.fullmatch(run.text)):
        return len(number[1]) < 5
    short = "." in run.text or len(run.word) < _CONVINCING
    return in_document and run.spaced and run.spelling == "0/1" and short


def _alike_or_no_numbers(runs: list[Node]) -> list[Node]:
    """The rows on a line are alike. What differs from them, and is spelled as numbers, is that."""
    sorts = {run: (len(run.word), run.spaced, run.enclosed) for run in runs}
    weights = Counter[tuple[int, bool, bool]]()
    for run, sort in sorts.items():
        weights[sort] += len(run.word) * (2 if "+" in run.text else 1)
    main = max(weights, key=weights.__getitem__, default=(0, False, False))

    def is_number(run: Node) -> bool:
        odd = sorts[run] != main and weights[sorts[run]] <= _CONVINCING and not run.enclosed
        return odd and bool((run.spaced and not main[1]) or _NUMBER.fullmatch(run.text))

    return [run for run in runs if not is_number(run)]


def _convincing(runs: list[Node], alike: Counter[int], names: dict[Node, Node]) -> list[Node]:
    """In a sentence, `-`, `--`, `10` and `{1, -1}` are no rows, nor is a short run by long ones."""
    lengths = {length for length, count in alike.items() if count > 2}
    has_long_rows = any(len(run.word) >= _CONVINCING for run in runs)
    for run in runs:
        plain = (run.enclosed or is_marked(run)) and run.spelling != "0/1/-1" and not has_long_rows
        shortest = _CONVINCING if not plain else 1 if run in names else 3
        if len(run.word) >= shortest and run.text.strip("-."):
            lengths.add(len(run.word))
    return [run for run in runs if len(run.word) in lengths and (run.enclosed or run.word[1:])]


def _broken_rows(items: list[Node], context: Context) -> set[Node]:
    """Entries with something else among them are a damaged row, or some other list of numbers."""

    def divides(item: Node) -> bool:
        return item.enclosed or item.is_group or item.kind == "name" or item.text == "and"

    broken: set[Node] = set()
    for stretch in (list(same) for divider, same in groupby(items, divides) if not divider):
        # Text may lead in to a row, or follow it.
        while stretch and is_prose(stretch[-1]) and re.match(r"[^\W\d]{2}|[./]", stretch[-1].text):
            stretch.pop()
        start = next((k for k, item in enumerate(stretch) if item.spaced), len(stretch))
        if not all(item.spaced for item in stretch[start:]):
            _report_damage(stretch[start:], context)
            broken.update(item for item in stretch if item.spaced)
    return broken


def stray_entry(items: list[Node]) -> tuple[int, str]:
    """The line and the cause, for a list that has something other than entries in it."""
    stray = next((item for item in items if not item.spaced), items[0])
    return stray.line, damage(stray.text) or f"the entry {quoted(stray.text)} is not 1 or -1"


def _report_damage(items: list[Node], context: Context) -> None:
    """A list that is mostly entries was meant as a row, if it is long or as long as a member."""
    entries = sum(len(item.word) for item in items if item.spaced)
    strays = [item for item in items if not item.spaced]
    if entries < 2 * len(strays) or are_correlations(fields_of(text_of(items))):
        return
    # Programs and sentences have short lists of their own, such as "+ for 1".
    signed = entries > 3 and any("-1" in item.text for item in items)
    wordy = entries <= 4 and any(is_prose(item) and len(item.text) > 1 for item in strays)
    if signed or (context.genre in ("data", "values") and not wordy):
        long = entries > max(_CONVINCING, 4 * len(strays))
        context.account.suspect(*stray_entry(items), 0 if long else entries + len(strays))


def is_damaged_row(items: list[Node], context: Context) -> bool:
    """Entries with something else among them. If so, the account is told."""
    if any(item.kind in ("list", "string", "section", "name") or item.enclosed for item in items):
        return False
    spaced, runs = sum(item.spaced for item in items), len(runs_in(items))
    if damaged := 0 < spaced < len(items) and runs < spaced + 3:
        _report_damage(items, context)
    return damaged


def are_figures(items: list[Node], name: str) -> bool:
    """Does a list under some name hold other numbers, among which 1 and -1 only happen to be?"""
    inside = [leaf for leaf in leaves(items if name else ()) if leaf.text]
    if not inside or MEMBERS_NAME.match(name) or any(x.kind in ("name", "whole") for x in inside):
        return False
    numbers = sum(leaf.kind == "number" for leaf in inside)
    numbers += sum(
        item.kind == "run" and item.text.isdigit() for item in items if not item.word[4:]
    )
    if 4 * numbers > sum(len(leaf.word) for leaf in inside):
        return True
    # Beside 1 and -1, the values of a PAF or of a compression are odd.
    return numbers > 0 and all(field[-1] in "13579" for field in fields_of(text_of(inside)))


def check_siblings(group: Node, gave: dict[Node, bool], context: Context) -> None:
    """`gave` says which of the items gave rows.

    Under keys, a record's siblings are those that are named as it is but for a number.
    """
    keys: dict[Node, str] = {}
    values = dict(gave)
    for before, item in pairwise(gave):
        if before.kind == "name" or (before.kind == "number" and group.text == "{"):
            keys[item] = re.sub(r"\d+", "0", before.text)
            del values[before]
        elif (
            "word" in (before.kind, item.kind) and "," not in item.gap and before.line == item.line
        ):
            return  # It is no list, but a sentence or the statements of a program.
    if context.genre in ("document", "program"):
        runs = [run for run in runs_in(values) if len(run.word) > 2]
        if sum(len(run.word) for run in runs) < SMALLEST_TABLE or "-" not in text_of(runs):
            return
    families = {keys.get(item, "") for item in values if gave[item]}
    records = [item for item in values if gave[item] and not item.word]
    only_records = len(records) > 1 and all(gave[item] or item.kind == "hole" for item in values)
    # One record may have its order or its title before it, and in a tuple after it too.
    heading = len(records) < 2
    for item in values:
        heading &= item not in records[:1] or group.text == "("
        if gave[item] or not (only_records or keys.get(item, "") in families):
            continue
        is_title = heading and item not in keys and item.kind in ("number", "string", "run")
        if not (is_title or (item.kind == "word" and context.genre == "program")):
            raise context.error(*_no_record(item))


def _no_record(item: Node) -> tuple[int, str]:
    inside = [leaf for leaf in leaves([item]) if leaf.text and leaf.kind != "mark"]
    if item.is_group and inside and all(leaf.kind != "name" for leaf in inside):
        return stray_entry(inside)
    what = quoted(text_of(inside).lstrip(",:[ ")) if inside else "an empty list"
    return item.line, f"{what} stands in a record's place"
