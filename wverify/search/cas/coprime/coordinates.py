"""Coordinates for A xor C in which the last variables are the signs of A - B, or of C - D.

A and B differ in the columns of `ab`, and C and D in the others. The *gap* of a pair is (A - B) / 2
or (C - D) / 2: A's or C's signs on that *support*, and 0 elsewhere. Those signs are affine in
A xor C, so elimination can make one gap's signs variables. The other variables leave it alone.

Row i of `moves` is what variable i adds to the words of A and of C. Row `BASE` is those two words
where every variable is 0.
"""

from wverify.search.cas.bits import non_literal, popcount
from wverify.search.cas.coprime.congruences import all_columns, forced_signs
from wverify.search.cas.coprime.skeletons import Words, second_difference
from wverify.search.cas.jit import inline, subroutine
from wverify.search.spec import MAX_ODD_ORDER

BASE = (MAX_ODD_ORDER + 1) // 2
MOVES_SHAPE = (BASE + 1, 2)


# The wider gap fails the PSD test more often. But if it takes nearly all the variables, listing its
# signs costs more than the test saves.
@inline
def choose_gap(ab: int, half: int, free: int) -> tuple[int, int]:
    """The *side*, 0 for A and B or 1 for C and D, and the support of its gap."""
    weight = popcount(ab)
    take_wider = max(weight, half - weight) < free - 3
    return (0, ab) if (2 * weight > half) == take_wider else (1, all_columns(half) ^ ab)


@subroutine
def choose_moves(ab: int, half: int, balanced: bool, free: int, moves: Words) -> int:
    """Returns the *known* columns of the support: its first, and one for each last variable.

    No other variable changes the gap's sign in a known column. Nearly always all are known.
    """
    side, support = choose_gap(ab, half, free)
    known = support & -support
    base_ac = second_difference(ab, half, balanced, non_literal(0))
    base_a = forced_signs(ab, base_ac, half)
    moves[BASE, 0], moves[BASE, 1] = base_a, base_a ^ base_ac
    for variable in range(free):
        ac = second_difference(ab, half, balanced, 1 << variable)
        a = forced_signs(ab, ac, half) ^ base_a
        moves[variable, 0], moves[variable, 1] = a, a ^ ac ^ base_ac
        # Swapping the pair's members negates the gap, and gives an equivalent skeleton.
        moves[variable, side] ^= support if moves[variable, side] & known else 0
    unused, columns = free, support ^ known
    while columns:
        column = columns & -columns
        columns ^= column
        pivot = unused - 1
        while pivot >= 0 and not moves[pivot, side] & column:
            pivot -= 1
        if pivot < 0:
            continue
        a, c = moves[pivot, 0], moves[pivot, 1]
        for variable in range(free):
            has_column = -(moves[variable, side] & column != 0)
            moves[variable, 0] ^= a & has_column
            moves[variable, 1] ^= c & has_column
        unused -= 1
        moves[pivot, 0], moves[pivot, 1] = moves[unused, 0], moves[unused, 1]
        moves[unused, 0], moves[unused, 1] = a, c
        known |= column
    return known


@subroutine
def words_at(moves: Words, point: int) -> tuple[int, int]:
    """The words of A and C."""
    a, c, variable = moves[BASE, 0], moves[BASE, 1], 0
    while point:
        a ^= moves[variable, 0] & -(point & 1)
        c ^= moves[variable, 1] & -(point & 1)
        point >>= 1
        variable += 1
    return a, c
