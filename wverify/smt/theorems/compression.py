"""The compression theorem of Djokovic and Kotsireas, and the row-sum equation that it implies.

A compression's PAF at s is the sum of the sequence's PAFs at the shifts congruent to s.
"""

from wverify.smt import vocabulary as words
from wverify.smt.logic import ALL, Claim, Lemma, Statement, theorem
from wverify.smt.steps import SQUARE, paf_at_zero
from wverify.smt.terms import Term, all_of, total, variables
from wverify.smt.vocabulary import SIGN, Member, paf, symbolic_set, williamson


def compressed(member: Member, length: int) -> Member:
    return [total(member[start::length]) for start in range(length)]


def _compressed_paf(x: Member, shift: int, length: int) -> Term:
    """Stored scripts define a compression's PAF at every shift, even above half its length."""
    return words.paf_function(length, shift)(*compressed(x, length))


def _congruent_pafs(x: Member, shift: int, length: int) -> Term:
    return total(paf(x, s) for s in range(shift, len(x), length))


@theorem("compression", ALL)
def compression(order: int) -> Statement:
    """For every divisor m of n, the PAFs of the m-compressions of a Williamson quadruple of order n
    sum to [4n, 0, ..., 0]."""
    x, members, at_zero = variables("x", order), symbolic_set(order), paf_at_zero(order)
    lengths = [length for length in range(1, order + 1) if order % length == 0]
    claims, opaque = [], words.paf_names(*lengths) | {SIGN.name}
    for length in lengths:
        lags = range(length)
        identity = Lemma(
            f"compress-to-{length}",
            x,
            all_of(_compressed_paf(x, s, length) == _congruent_pafs(x, s, length) for s in lags),
            f"The compression's PAF at s sums the PAFs at the shifts that are s modulo {length}.",
        )
        sums = [total(_compressed_paf(member, s, length) for member in members) for s in lags]
        title = f"the PAFs of the {order // length}-compressions sum to [{4 * order}, 0, ..., 0]"
        formula = all_of(sums[s] == (0 if s else 4 * order) for s in lags)
        uses = [lemma(*member) for lemma in (at_zero, identity) for member in members]
        claims.append(Claim(title, formula, uses, opaque))
    return Statement(members, williamson(members), claims)


@theorem("row-sum", ALL)
def row_sum(order: int) -> Statement:
    """The squares of the four row sums of a Williamson quadruple of order n add up to 4n."""
    x, members = variables("x", order), symbolic_set(order)
    comment = "The square of the row sum is the sum of the PAFs at all shifts."
    identity = Lemma("squared-row-sum", x, SQUARE(total(x)) == _congruent_pafs(x, 0, 1), comment)
    claim = Claim(
        f"the squares of the row sums add up to {4 * order}",
        total(SQUARE(total(member)) for member in members) == 4 * order,
        [lemma(*member) for lemma in (paf_at_zero(order), identity) for member in members],
        words.paf_names(order) | {SIGN.name, SQUARE.name},
    )
    return Statement(members, williamson(members), [claim])
