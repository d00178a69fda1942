"""Members as integers in which a set bit is -1. The order has to be given."""

import re
from collections.abc import Iterable, Iterator
from decimal import Decimal
from itertools import islice
from statistics import median_high

from wverify.formats.model import Context, signs_of
from wverify.formats.runs import fields_of
from wverify.formats.shapes.symmetry import symmetry_evidence
from wverify.formats.tree import Node, content, quoted, statements

_MASK = re.compile(r"(?:0[xX])?[0-9a-fA-F]+")
_MEMBER_NAME = re.compile(r"[a-hw-z]|\w*(?:[\dA-H]|_[a-h])")
_NUMBER = re.compile(r"(?i)\d|^[a-f]{2,}$")
_WORD = re.compile(r"(?i)(?![a-f]*$|(.)\1|.x[a-f]+$)[^\W\d]{2,}\W?|[np]\.?")
_BIT_SIGNS = str.maketrans("01", "+-")


def _lines(nodes: Iterable[Node]) -> Iterator[list[tuple[Node, str]]]:
    """What may be masks on each line, or in each list, with the leaf that holds it."""
    for statement in statements(nodes):
        items, fields = content(statement), []
        for before, item, after in zip([None, *items], items, [*items[1:], None], strict=False):
            # One number under a name that is no member's is a setting.
            named = before and before.kind == "name" and not _MEMBER_NAME.fullmatch(before.text)
            setting = named and (not after or after.kind == "name")
            if item.is_group:
                yield from _lines(item.children)
            elif item.kind != "name" and not setting and not (after and ":" in after.gap):
                fields += [(item, field) for field in fields_of(item.text)]
        # The order, a count or a member's name may stand in front.
        lead = r"[A-H]" if len(fields) == 2 else r"\d{1,6}\.?" if len(fields) in (5, 9) else None
        fields = fields[1:] if lead and re.fullmatch(lead, fields[0][1]) else fields
        # A line with numbers and no words is a record, whatever else it holds.
        numbers = sum(bool(_NUMBER.search(text)) for _, text in fields)
        words = sum(bool(_WORD.fullmatch(text)) for _, text in fields)
        if numbers > 3 or (numbers and not words):
            yield fields


def has_masks(head: list[Node], context: Context) -> bool:
    """Most lines are a few whole numbers, unsigned, with digits that rows of signs do not have."""
    lines = [[text for _, text in line] for line in islice(_lines(head), 400)]
    fields = [field for line in lines for field in line]
    if len(fields) < 3 or max(map(len, lines)) > 9 or not {1, 2, 4, 8} & {*map(len, lines)}:
        return False
    signed = sum(field[0] in "+-" or "." in field for field in fields)
    # Words of 0 and 1, or of 1 and -, are read as signs, even with a stray symbol or two.
    digits = "".join(fields)
    others = 1 - sum(map(digits.count, "01+-")) / len(digits)
    plain = context.genre == "data" and 10 * signed <= len(fields)
    return plain and others >= (0.2 if context.order else 0.4)


def with_masks_as_runs(head: list[Node], nodes: Iterable[Node], context: Context) -> Iterator[Node]:
    """`head` is the start of `nodes`, and settles the base and the meaning of the bits."""
    sample = [pair for line in islice(_lines(head), 400) for pair in line]
    if (order := context.order) is None:
        line = sample[0][0].line if sample else None
        raise context.error(line, "these look like bit masks, which need the order: give --order N")
    # One mistyped letter does not turn decimal masks into hexadecimal ones.
    lettered = sum(not mask.isdigit() for _, mask in sample)
    base = 16 if context.format == "hex" or lettered > max(1, len(sample) // 8) else 10
    values = [_value(mask, base, leaf.line, context) for leaf, mask in sample]
    width, reverse, padding = _bit_layout(values, order, context)
    context.found(f"{'hexadecimal' if base == 16 else 'decimal'} masks")

    def run_of(leaf: Node, mask: str) -> Node:
        value = _value(mask, base, leaf.line, context)
        if value >> (width + padding) or value % (1 << padding):
            cause = f"the mask {quoted(mask)} does not fit the {width} bits of order {order}"
            raise context.error(leaf.line, cause)
        word = _word(value >> padding, width, reverse)
        return Node("run", word, leaf.line, ",", [], word, "masks", enclosed=True)

    for statement in statements(nodes):
        for fields in list(_lines(statement)):
            first, runs = fields[0][0], [run_of(leaf, mask) for leaf, mask in fields]
            for leaf, _ in fields:
                leaf.erase()
            first.kind, first.text, first.children = "list" if runs[1:] else "section", "[", runs
        yield from statement


def _value(field: str, base: int, line: int, context: Context) -> int:
    prefixed = field[:2] in ("0x", "0X")
    if not _MASK.fullmatch(field) or not (base == 16 or prefixed or field.isdigit()):
        raise context.error(line, f"{quoted(field)} is not a decimal mask (--format hex reads hex)")
    if len(field) > (context.order or 0) + 20:
        raise context.error(line, f"the mask {quoted(field)} is too long for order {context.order}")
    # int() refuses long decimal strings.
    return int(field, 16) if base == 16 or prefixed else int(Decimal(field))


def _word(value: int, width: int, reverse: bool) -> str:
    bits = format(value, f"0{width}b").translate(_BIT_SIGNS)
    return bits[::-1] if reverse else bits


def _bit_layout(masks: list[int], order: int, context: Context) -> tuple[int, bool, int]:
    """How many bits a mask has, whether x0 is at the low end, and how many low bits are unused."""
    records = [masks[start : start + 4] for start in range(0, len(masks), 4)]
    typical = median_high([max(record).bit_length() for record in records] or [0])
    # Masks of full rows are all long, or short only by chance; one long mask is a typing error.
    lengths = sorted(mask.bit_length() for mask in masks) or [0]
    half = order // 2
    if typical <= half and half:
        context.remark("bit i - 1 is set where x[i] = -1")
        return half, True, 0
    if typical <= half + 1 or lengths[max(0, len(lengths) - 2)] <= half + 1:
        context.remark("bit i is set where x[i] = -1")
        return half + 1, True, 0

    def evidence(layout: tuple[int, bool, int]) -> int:
        _, reverse, padding = layout
        words = [_word((mask >> padding) % (1 << order), order, reverse) for mask in masks[:64]]
        return symmetry_evidence(signs_of(words))

    best = max([(order, True, 0), (order, False, 0), (order, False, -order % 4)], key=evidence)
    end = "lowest" if best[1] else "highest"
    context.remark(f"a set bit is -1, and x0 is the {end} bit, which is the most symmetric reading")
    return best
