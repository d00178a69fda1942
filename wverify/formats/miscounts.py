"""The error for rows that make no record, and the line that it blames."""

from wverify.core.errors import InputError
from wverify.core.sequences import SET_SIZES
from wverify.formats.matrices import looks_like_matrix
from wverify.formats.model import Context, Row, sample_of


class MiscountError(InputError):
    """Too many or too few members."""


def stands_apart(rows: list[Row], stretches: list[list[Row]]) -> bool:
    """Is every other stretch a whole number of quadruples?"""
    return len(rows) > 1 and all(other is rows or len(other) % 4 == 0 for other in stretches)


def wrong_count(rows: list[Row], context: Context) -> InputError:
    count, length = len(rows), len(rows[0])
    alike = all(len(row) == length for row in rows)
    if context.format == "matrix" or (count > 8 and alike and looks_like_matrix(sample_of(rows))):
        cause = f"the matrix is not square: {count:,} rows of {length:,} entries"
    elif count > 8:
        cause = f"{count:,} members (to line {rows[-1].line}) do not make sets of 4 or 8"
    elif context.shape.members == 2:
        cause = f"a pair has 2 members, not {count}"
    else:
        cause = f"a set has 4 or 8 members, not {count}"
    if length in SET_SIZES and rows[0].spaced:
        cause += "; if each row is a record of order 1, give --order 1"
    elif count == 1 and rows[0].spaced and length > 8:
        cause += f" (a row of {length:,} entries)"
    return MiscountError.at(context.name, rows[0].line, cause)


def unequal_lengths(stretches: list[list[Row]], rows: list[Row], context: Context) -> InputError:
    """Blames `rows`, or the shorter stretch that interrupts them."""
    place = next(index for index, stretch in enumerate(stretches) if stretch is rows)
    neighbour = stretches[place + 1 if place + 1 < len(stretches) else place - 1]
    odd, usual = sorted((rows, neighbour), key=len)
    if len(odd) == len(usual) and sum(len(other[0]) == len(odd[0]) for other in stretches) > 1:
        odd, usual = usual, odd
    if all(stretch[-1].line == odd[0].line for stretch in stretches):
        lengths = [str(len(row)) for stretch in stretches for row in stretch]
        detail = ", ".join(lengths[:9]) + ", ..." * (len(lengths) > 9)
    else:
        detail = f"{len(odd[0]):,} here, {len(usual[0]):,} on line {usual[0].line}"
    return context.error(odd[0].line, f"the members have unequal lengths: {detail}")
