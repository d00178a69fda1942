"""Members are symmetric, so symmetry tells where they lie: in rows, parts of rows or columns."""

import numpy as np

from wverify.core.correlation import paf
from wverify.core.sequences import SET_SIZES, Signs, mirror
from wverify.formats.model import Context, sample_of, signs_of
from wverify.formats.tree import Node

_MEMBER_FORMATS = ("members", "quadruples", "octuples", "half")


def fits_order(length: int, order: int) -> bool:
    """Is this the length of a full row, or of a half row with or without x0?"""
    return length in (order, order // 2, order // 2 + 1)


def symmetry_evidence(sequences: Signs) -> int:
    """Positive when most mirrored pairs agree, negative for random signs, 0 without pairs."""
    agree = (sequences == mirror(sequences))[..., 1 : (sequences.shape[-1] + 1) // 2]
    return int(4 * agree.sum() - 3 * agree.size)


def flat_evidence(sample: Signs) -> tuple[int, int]:
    """The best evidence that each row is a whole record, and that record's member count."""
    sizes = [size for size in SET_SIZES if sample.shape[1] % size == 0]
    scored = [(symmetry_evidence(sample.reshape(len(sample), size, -1)), size) for size in sizes]
    # Members of one or two entries are symmetric whatever they hold.
    scored = [entry for entry in scored if entry[1] == 4 or entry[0] > 0]
    return max(scored, key=lambda entry: entry[0], default=(0, 0))


def flat_size(rows: list[Node], context: Context) -> int:
    """The number of members if each row is a whole record, and 0 if not."""
    first, length = rows[0], len(rows[0].word)
    if context.members == 2:  # Pairs have no symmetry to go by, but their order is odd.
        flat = context.format == "flat" or (context.format is None and len(rows) % 2)
        return 2 if flat and length % 2 == 0 else 0
    # Rows that are mostly 0 look symmetric however they are cut.
    if context.zeros and len(rows) % 4 == 0 and context.format != "flat":
        return 0
    if context.format == "flat" and length % 4:
        raise context.error(first.line, f"{length:,} entries do not make 4 or 8 equal members")
    if length % 4 or (context.format in _MEMBER_FORMATS and rows[1:] and first.stated.order != 1):
        return 0
    # Different labels name members.
    if context.format != "flat" and len(rows) > 1 and first.label != rows[1].label:
        return 0
    # A stated order settles it by length alone.
    if order := context.order or first.stated.order:
        if len(rows) % 4 == 0 and fits_order(length, order) and context.format != "flat":
            return 0
        sizes = [size for size in SET_SIZES if length == size * order]
        return sizes[0] if sizes else 4 * fits_order(length // 4, order)
    # The native line of order 1; more such lines are a table.
    single_signs = first.spaced and first.spelling == "+/-" and length in SET_SIZES
    if single_signs and (len(rows) <= 2 or context.format == "flat" or _lead_with_orders(rows)):
        return length
    return _flat_size_by_symmetry(rows, context)


def _lead_with_orders(rows: list[Node]) -> bool:
    """The same number before each row is no count. Up to order 3, a half row is one sign."""
    return {row.stated.number for row in rows} in ({2}, {3})


def _flat_size_by_symmetry(rows: list[Node], context: Context) -> int:
    """Whichever is symmetric, the rows or their parts, are the members."""
    first, length, sample = rows[0], len(rows[0].word), sample_of(rows)
    as_members, (as_records, size) = symmetry_evidence(sample), flat_evidence(sample)
    if context.format == "flat" or as_records > max(as_members, 0):
        return size
    if context.kind.skew != 0 and as_members <= 0 and _parts_cancel(rows, sample, context):
        return 4
    # Without such evidence, words are members, and so are rows that come in fours.
    if not first.spaced or len(rows) % 4 == 0:
        return 0
    # These rows cannot all be members, so they are records unless they look like members.
    parts = sample.reshape(len(sample), size, -1)
    if as_records > 0 and np.array_equal(parts, mirror(parts)):
        return size
    if len(rows) == 1:
        return size if length <= 8 or as_members <= max(as_records, 0) else 0
    return size if length > 4 and as_members <= 0 else 0


def _parts_cancel(rows: list[Node], sample: Signs, context: Context) -> bool:
    """For kinds without symmetry: do the PAFs of each row's quarters cancel, and not the rows'?"""
    order = sample.shape[1] // 4
    sums = paf(sample.reshape(len(sample), 4, order)).sum(axis=1)[:, 1:]
    cancelling = int((sums == sums[:, :1]).all(axis=1).sum() if order > 3 else 0)
    whole = paf(sample[:4]).sum(axis=0)[1:]
    if 2 * cancelling <= len(sample) or (len(rows) % 4 == 0 and (whole == whole[0]).all()):
        return False
    # Below order 7, the quarters of one row in ten cancel by chance.
    if order < 7 and len(rows) % 4 == 0:
        cause = "each row could be a member or a record: give --format members or --format flat"
        raise context.error(rows[0].line, cause)
    return True


def is_column_table(rows: list[Node]) -> bool:
    """Are these 4 or 8 columns mostly symmetric? Identical rows would be, so they do not count."""
    width = len(rows[0].word)
    if width not in SET_SIZES or len(rows) < 3 or not rows[0].spaced:
        return False
    words = [row.word for row in rows]
    if any(len(word) != width for word in words) or len(set(words)) == 1:
        return False
    return symmetry_evidence(signs_of(words).T) > 0


def has_member_columns(rows: list[Node], context: Context) -> bool:
    count, width = len(rows), len(rows[0].word)
    if context.members == 2 or not rows[0].spaced:
        return rows[0].spaced and width == 2 < count
    if width not in SET_SIZES or rows[0].stated.order is not None or _lead_with_orders(rows):
        return False
    # Four rows are members; so are two or three that could be what is left of them.
    if count in (1, 2, 4) or context.order == 1 or (count == 3 and width == 8):
        return False
    words = [row.word for row in rows]
    table = signs_of(words)
    if count % 4 == 0 and symmetry_evidence(table) * 2 > count * (width // 2 - 1):
        # The rows are symmetric too, as they are wherever B = D, but chance is not this exact.
        return np.array_equal(table.T, mirror(table.T)) and len(set(words)) > 2
    # Any four signs are Williamson, so four columns are a table even without symmetry.
    any_block = width == 4 and count > 4 and context.order in (None, count)
    return is_column_table(rows) or (any_block and len(set(words)) > 1)
