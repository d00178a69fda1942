"""Which rows are a whole matrix, and the first rows of its blocks, once all of it is checked."""

from collections import Counter
from math import isqrt

import numpy as np

from wverify.core.sequences import SET_SIZES, Record, Signs, mirror
from wverify.core.verification import first_overlap, inner_products, is_williamson, packed_rows
from wverify.formats.model import (
    MAX_MATRIX_SIZE,
    SAMPLED_ROWS,
    Context,
    MatrixRecord,
    PlainMatrix,
    sample_of,
)
from wverify.formats.shapes.symmetry import flat_evidence, symmetry_evidence
from wverify.formats.tree import Node


def squares_in(rows: list[Node], context: Context) -> list[list[Node]]:
    """The square tables, if matrices are asked for. Those of size 4 are read as sets."""
    size = len(rows[0].word)
    if not context.wants_matrix or context.format:
        return []
    if len(rows) == 1 and size >= 16 and isqrt(size) ** 2 == size:
        return [rows]
    # A lone sign after other matrices is the start of one that was cut short.
    if size == 4 or (size == 1 and (len(rows) > 1 or context.last_row_length)):
        return []
    if len(rows) % size or any(len(row.word) != size for row in rows):
        return []
    return [rows[top : top + size] for top in range(0, len(rows), size)]


def matrices_in(rows: list[Node], context: Context) -> list[list[Node]]:
    """One matrix, or several with nothing between them: a row each, or as many rows as columns."""
    if context.format or context.members == 2:
        return [rows] if context.format == "matrix" else []
    if _is_matrix(rows, context):
        return [rows]
    length = len(rows[0].word)
    height = 1 if _is_matrix(rows[:1], context) else length
    if length < 12 or len(rows) % height:
        return []
    if height > 1 and not looks_like_matrix(sample_of(rows[:height])):
        return []
    return [rows[top : top + height] for top in range(0, len(rows), height)]


def _is_matrix(rows: list[Node], context: Context) -> bool:
    count, length = len(rows), len(rows[0].word)
    # One row may be a flattened matrix, if its side is too large for that to be chance.
    if count == 1:
        side = isqrt(length)
        if side < 12 or side * side != length:
            return False
        return looks_like_matrix(sample_of(rows).reshape(side, side)[:SAMPLED_ROWS])
    # Up to eight rows are a set unless they are square; labels and a stated order say so too.
    if count < min(length, 9) or length <= 4 or rows[0].label:
        return False
    if length in (context.order, rows[0].stated.order):
        return False
    sample = sample_of(rows)
    # A large square is a matrix, even a wrong one, unless it has the symmetry of a list.
    if count == length >= 12:
        return max(symmetry_evidence(sample), flat_evidence(sample)[0]) <= 0
    # Orthogonal rows are a matrix even with a row lost or repeated, which is then the error.
    return count <= length + (length >= 12) and looks_like_matrix(sample)


def looks_like_matrix(rows: Signs) -> bool:
    """Are these rows mostly orthogonal, unlike any list of members?"""
    if np.array_equal(rows, mirror(rows)):
        return False
    products = rows.astype(np.int64) @ rows.T
    overlapping = np.count_nonzero(products) - len(rows)
    return bool(overlapping <= (0 if len(rows) <= 8 else 4 * len(rows)))


def check_matrix_size(size: int, line: int, context: Context) -> None:
    if size > MAX_MATRIX_SIZE:
        cause = f"a matrix of size {size:,} is past the limit of {MAX_MATRIX_SIZE:,}"
        raise context.past_limit(line, cause)


def read_matrix(matrix: Signs, line: int, context: Context) -> Record | PlainMatrix:
    size = len(matrix)
    check_matrix_size(size, line, context)
    if not matrix.all():
        raise context.error(line, "the matrix has an entry 0")
    if size == 8 and context.format is None and first_overlap(matrix) is None:
        context.remark("a matrix, since the rows are orthogonal (--format members overrides)")
    members = _members(matrix)
    # Any signs are Williamson in order 1, so that reading must not make eight rows of 8 pass.
    asked = context.format or context.wants_matrix
    if members is None or (members.shape[1] == 1 and not asked):
        context.found("a whole matrix")
        return judged_matrix(matrix, line, context)
    context.found(f"a whole matrix of {len(members)} x {len(members)} circulant blocks")
    overlap = _lead_overlap(matrix, len(members))
    reason = "it is an array of circulant blocks" if overlap is None else _not_orthogonal(overlap)
    whole = PlainMatrix(matrix, overlap is None, reason, context.name, line)
    return MatrixRecord(members, context.name, line, matrix=whole)


def _members(matrix: Signs) -> Signs | None:
    for count in SET_SIZES:
        # A doubled array of 4 x 4 blocks is one of 8 x 8 too, but not of eight members.
        if count == 8 and _sylvester_half(matrix) is not None:
            break
        members = _array_members(matrix, count)
        # Valid sequences in a wrongly signed array must not make the matrix pass.
        if members is not None and (
            _lead_overlap(matrix, count) is None or not is_williamson(members)
        ):
            return members
    return None


def _array_members(matrix: Signs, count: int) -> Signs | None:
    """The members, if each row of blocks holds the same circulants up to order and sign."""
    order, remainder = divmod(len(matrix), count)
    # Blocks of one entry are all circulant; then the array is known by its skew signs.
    if remainder or (order == 1 and not _is_skew(matrix)):
        return None
    blocks = matrix.reshape(count, order, count, order)
    for band in blocks:
        if not np.array_equal(band[1:], np.roll(band[:-1], 1, axis=-1)):
            return None
    contents = [Counter((row * row[0]).tobytes() for row in band[0]) for band in blocks]
    return blocks[0, 0].copy() if all(found == contents[0] for found in contents) else None


def _is_skew(matrix: Signs) -> bool:
    return np.array_equal(matrix + matrix.T, 2 * matrix[0, 0] * np.eye(len(matrix), dtype=np.int8))


def _lead_overlap(matrix: Signs, count: int) -> tuple[int, int, int] | None:
    """With circulant blocks, every inner product of rows equals one with a band's first row."""
    packed = packed_rows(matrix)
    for lead in range(0, len(matrix), len(matrix) // count):
        products = inner_products(packed, lead)
        products[lead] = 0
        if products.any():
            other = int(np.flatnonzero(products)[0])
            return lead, other, int(products[other])
    return None


def _not_orthogonal(overlap: tuple[int, int, int]) -> str:
    return "rows {} and {} have inner product {}, not 0".format(*overlap)


def _sylvester_half(matrix: Signs) -> Signs | None:
    """K, if the matrix is [[K, K], [K, -K]], which is Hadamard exactly when K is."""
    half = len(matrix) // 2
    corner = matrix[:half, :half]
    others = (matrix[:half, half:], matrix[half:, :half], -matrix[half:, half:])
    return corner if half and all(np.array_equal(corner, other) for other in others) else None


def _interleaved_half(matrix: Signs) -> Signs | None:
    """K, if each of its entries k has become [[k, k], [k, -k]]: the other Kronecker product."""
    evens_first = np.argsort(np.arange(len(matrix)) % 2, kind="stable")
    return _sylvester_half(matrix[np.ix_(evens_first, evens_first)])


def judged_matrix(matrix: Signs, line: int, context: Context) -> PlainMatrix:
    """Whether it is Hadamard, and how it was made or where it fails."""
    cores = [matrix]
    for halve in (_sylvester_half, _interleaved_half):
        while (half := halve(cores[-1])) is not None:
            cores.append(half)
    if first_overlap(cores[-1]) is not None:
        overlap = first_overlap(matrix)
        assert overlap is not None
        typo = _wrong_entry(matrix, overlap[:2])
        return PlainMatrix(matrix, False, _not_orthogonal(overlap), context.name, line, typo)
    for doublings, core in enumerate(cores[1:], 1):
        if (members := _members(core)) is not None and is_williamson(members):
            array = "a Williamson" if len(members) == 4 else "an 8-Williamson"
            reason = f"it is Sylvester's double of {array} array of order {members.shape[1]}"
            reason += f", doubled {doublings} times in all" if doublings > 1 else ""
            return PlainMatrix(matrix, True, reason, context.name, line, doubled=True)
    reason = "it is not an array of 4 x 4 or 8 x 8 circulant blocks with the same members"
    if len(cores) > 1:
        reason = f"it is Sylvester's doubling of a Hadamard matrix of size {len(cores[-1])}"
    return PlainMatrix(matrix, True, reason, context.name, line)


def _wrong_entry(matrix: Signs, suspects: tuple[int, int]) -> tuple[int, int] | None:
    """A wrong entry x[r, c] makes the product of row r with each row s equal 2 x[r, c] x[s, c]."""
    packed = packed_rows(matrix)
    for row in suspects:
        products = inner_products(packed, row)
        if np.count_nonzero(np.abs(products) == 2) < len(matrix) - 1:
            continue
        column_signs = np.sign(products).astype(np.int8)
        for column in np.flatnonzero((matrix * matrix[row] == column_signs[:, None]).all(axis=0)):
            repaired = matrix.copy()
            repaired[row, column] *= -1
            if first_overlap(repaired) is None:
                return row, int(column)
    return None
