"""What a list in brackets may hold. A record's sibling is a record or an error."""

import re
from itertools import pairwise

from wverify.formats.grouping.lines import MEMBERS_NAME, report_damage, stray_entry
from wverify.formats.grouping.literals import SMALLEST_TABLE
from wverify.formats.model import Context
from wverify.formats.runs import fields_of
from wverify.formats.tree import Node, leaves, quoted, runs_in, text_of


def holds_no_rows(items: list[Node], name: str, context: Context) -> bool:
    return _is_damaged_row(items, context) or _are_figures(items, name)


def _is_damaged_row(items: list[Node], context: Context) -> bool:
    """Entries with something else among them. If so, the account is told."""
    if any(item.kind in ("list", "string", "section", "name") or item.enclosed for item in items):
        return False
    spaced, runs = sum(item.spaced for item in items), len(runs_in(items))
    if damaged := 0 < spaced < len(items) and runs < spaced + 3:
        report_damage(items, context)
    return damaged


def _are_figures(items: list[Node], name: str) -> bool:
    """Does a list under some name hold other numbers, among which 1 and -1 only happen to be?"""
    inside = [leaf for leaf in leaves(items if name else ()) if leaf.text]
    if (
        not name
        or MEMBERS_NAME.match(name)
        or any(leaf.kind in ("name", "whole") for leaf in inside)
    ):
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
