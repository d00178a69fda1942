"""Members as integers in which a set bit is -1. The order has to be given."""

import re
from collections.abc import Iterable, Iterator
from decimal import Decimal
from statistics import median_high

from wverify.core.sequences import SET_SIZES
from wverify.formats.decoding import Line
from wverify.formats.frames import Sample
from wverify.formats.model import Context, Draft, signs_of
from wverify.formats.symmetry import symmetry_evidence
from wverify.formats.tokens import quoted

_MASK = re.compile(r"(?:0[xX])?[0-9a-fA-F]+")
_LABEL = re.compile(r"""(?<!\w)["']?\w++["']? *+(?::=|=|:)|^[A-H](?=[ ,;\t]+\w+$)""")
# One number under a name that is no member's, such as "count": 3.
_SETTING = re.compile(
    r"""(?<!\w)["']?(?![a-hw-z]\b|\w*(?:[\dA-H]|_[a-h])\b)\w++["']? *+(?::=|=|:) *+\d++"""
    r"""(?= *+(?:[,;]? *+$|\}|[,;] *+["']?\w++["']? *+[:=]))"""
)
_HEADER = re.compile(r"(?i)(?:\W*(?:n|order|id))?\W*a\W+b\W+c\W+d(?:\W+[e-h])*\W*")
_ORDER_LINE = re.compile(r"(?i)(?:n|order)\W*\d+")
_PUNCTUATION = re.compile(r"""[\[\](){}"',;|&]""")
_STARTS_LIKE_A_MASK = re.compile(r"\d\w|\w\d|\Wx|.x[\da-f]|0\W[\da-f]")
_WORD = re.compile(r"(?i)^(?![a-f]*$)(?!(.)\1)[^\W\d]{2,}[.:]?$|^p\.")
_WORD_OF_SIGNS = re.compile(r"\+[-+]{2}[ ,|&]+[-+]{3}")
_BIT_SIGNS = str.maketrans("01", "+-")


def _fields(text: str) -> list[str]:
    if _HEADER.fullmatch(text) or _ORDER_LINE.fullmatch(text):
        return []
    return _PUNCTUATION.sub(" ", _LABEL.sub(" ", _SETTING.sub(" ", text))).split()


def _is_attempt(fields: list[str]) -> bool:
    masks = sum(bool(_MASK.fullmatch(field)) for field in fields)
    digits = sum(map(str.isdigit, "".join(fields)))
    return bool(fields) and (2 * masks > len(fields) or 2 * digits >= len("".join(fields)))


def _is_damaged(fields: list[str]) -> bool:
    """Among masks, a line with numbers and no words is a record, whatever else it holds."""
    numbers = [field for field in fields if _STARTS_LIKE_A_MASK.match(field)]
    return len(numbers) > 3 or (bool(numbers) and not any(map(_WORD.search, fields)))


def has_masks(head: list[Line], order: int | None) -> bool:
    """Most lines are a few whole numbers, unsigned, with digits that rows of signs do not have."""
    if any(_WORD_OF_SIGNS.search(text) for _, text in head):
        return False
    lines = [fields for _, text in head if (fields := _fields(text[:100_000]))]
    attempts = [fields for fields in lines if _is_attempt(fields[:10]) and fields[:4] != [*"ABCD"]]
    fields = [field for line in attempts for field in line]
    if len(fields) < 3 or 2 * len(attempts) < len(lines) or max(map(len, attempts)) > 9:
        return False
    if 10 * sum(field[0] in "+-" or "." in field for field in fields) > len(fields):
        return False
    # Words of 0 and 1, or of 1 and -, are read as signs, even with a stray symbol or two.
    digits = "".join(field for line in attempts for field in line[len(line) in (5, 9) :])
    other_digits = len(digits) - sum(map(digits.count, "01+-"))
    return other_digits >= (0.2 if order else 0.4) * len(digits)


def read_masks(head: list[Line], lines: Iterable[Line], context: Context) -> Iterator[Draft]:
    """`head` is the start of `lines`, and settles the base and the meaning of the bits."""
    sample = [(number, fields) for number, text in head if _is_attempt(fields := _fields(text))]
    order = context.order
    if order is None:
        line = sample[0][0] if sample else None
        raise context.error(line, "these look like bit masks, which need the order: give --order N")
    masks = [field for _, fields in sample for field in fields[len(fields) in (5, 9) :]]
    # One mistyped letter does not turn decimal masks into hexadecimal ones.
    lettered = sum(not mask.isdigit() for mask in masks)
    base = 16 if context.format == "hex" or lettered > max(1, len(masks) // 8) else 10
    values = [[_value(f, base, n, context) for f in _masks(fields)] for n, fields in sample]
    width, reverse, padding = _bit_layout(values, order, context)
    context.found(f"{'hexadecimal' if base == 16 else 'decimal'} masks")
    for number, fields in _records(lines, context):
        words = []
        for field in fields:
            value = _value(field, base, number, context)
            if value >> (width + padding) or value % (1 << padding):
                cause = f"the mask {quoted(field)} does not fit the {width} bits of order {order}"
                raise context.error(number, cause)
            words.append(_word(value >> padding, width, reverse))
        yield Draft(words, number, certain=True)


def _masks(fields: list[str]) -> list[str]:
    """Without the order or count that may stand in front."""
    return fields[1:] if len(fields) - 1 in SET_SIZES and len(fields[0]) <= 6 else fields


def _records(lines: Iterable[Line], context: Context) -> Iterator[tuple[int, list[str]]]:
    pending: list[str] = []
    first = 0
    for number, text in lines:
        fields = _fields(text)
        if not (_is_attempt(fields) or _is_damaged(fields)):
            if fields:
                context.garbled.refuse_any(number, text)
                context.frames.suspect(number, text)
            continue
        masks = _masks(fields)
        sample = Sample(text[: text.find(masks[0])], (), len(masks), len(masks[0]), False, "")
        context.frames.add_sample(number, sample)
        context.ledger.claim(number)
        if len(fields) == 1:
            first = first if pending else number
            pending += fields
            if len(pending) == context.shape.members:
                yield first, pending
                pending = []
        elif pending:
            break
        elif len(masks) in context.shape.sizes:
            yield number, masks
        else:
            raise context.error(number, f"a set has 4 or 8 members, not {len(fields)}")
    if pending:
        raise context.error(first, f"a set has 4 or 8 members, not {len(pending)}")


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


def _bit_layout(values: list[list[int]], order: int, context: Context) -> tuple[int, bool, int]:
    """How many bits a mask has, whether x0 is at the low end, and how many low bits are unused."""
    masks = [value for line in values for value in line]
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
