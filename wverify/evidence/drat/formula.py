"""The CNF of an instance, rebuilt from its compression as docs/proof-directories.md defines it."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import product

# The paper's cases for the compressed entries 0 to 3, over the entries 1, 2, 3 above one.
# A negative compressed entry negates every literal.
_CASES = {
    3: [[1], [2], [3]],
    2: [[1], [2]],
    1: [[-1, -2, -3], [1, 2], [1, 3], [2, 3]],
    0: [[1, 2], [-1, -2]],
}


def compression_factor(order: int) -> int:
    return 2 if order % 2 == 0 else 3 if order % 3 == 0 else order


def rebuild_formula(order: int, compression: Sequence[Sequence[int]]) -> set[frozenset[int]]:
    width = order // 2 + 1
    members = [[k * width + min(i, order - i) + 1 for i in range(order)] for k in range(4)]
    clauses: list[Iterable[int]] = []
    for k, (entries, row) in enumerate(zip(members, compression, strict=True)):
        if compression_factor(order) in (2, 3):
            clauses += _sums(entries, row)
        else:
            first_cell = 4 * width + k * width * (width + 1) + 1
            clauses += _count(entries[1:width], (order - row[0]) // 4, first_cell)
        if order % 2:
            clauses.append([entries[0]])
        elif zeros := [j for j, total in enumerate(row) if total == 0]:
            clauses.append([entries[zeros[0]]])
    if order % 2:
        for column in list(zip(*members, strict=True))[1:]:
            clauses += _odd_number_false(column)
    return set(map(frozenset, clauses))


def _sums(entries: Sequence[int], row: Sequence[int]) -> Iterator[list[int]]:
    for j, total in enumerate(row):
        above = [-x if total < 0 else x for x in entries[j :: len(row)]]
        for pattern in _CASES[abs(total)]:
            yield [above[p - 1] if p > 0 else -above[-p - 1] for p in pattern]


def _count(entries: Sequence[int], false_count: int, first_cell: int) -> Iterator[list[int]]:
    """Cell k of a row says that at least k of the entries so far are false."""
    size = len(entries) + 2
    above = range(first_cell, first_cell + size)
    yield [above[0]]
    yield from ([-cell] for cell in above[1:])
    for entry in entries:
        row = range(above.stop, above.stop + size)
        yield [row[0]]
        for cell, same, fewer in zip(row[1:], above[1:], above, strict=False):
            # cell = same or (fewer and not entry)
            yield from ([cell, -same], [cell, -fewer, entry])
            yield from ([-cell, same, fewer], [-cell, same, -entry])
        above = row
    yield from ([above[false_count]], [-above[false_count + 1]])


def _odd_number_false(column: Sequence[int]) -> Iterator[list[int]]:
    """Williamson's product theorem, for members that all start with +1."""
    for literals in product(*((x, -x) for x in column)):
        if sum(literal < 0 for literal in literals) % 2 == 0:
            yield list(literals)
