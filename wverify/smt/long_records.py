"""Records too long for one product per pair of entries: Z3 multiplies packed integers instead.

Pack a member as X = sum of x[k] B^k, and its mirror image as X~ = sum of x[-k] B^k. Modulo
B^n - 1, X * X~ is the sum of PAF(s) B^s. So for k members, (sum of X * X~) - kn is congruent to
R = sum over s = 1 .. n - 1 of c(s) B^s, where c(s) is the PAF sum at shift s. Entries are signs, so
|c(s)| <= kn < B/2. Hence |R| < B^n - 1, and R is a multiple of B^n - 1 only if every c(s) is 0.
"""

from collections.abc import Sequence

from wverify.core.faults import find_faults
from wverify.core.sequences import from_line
from wverify.smt import vocabulary as words
from wverify.smt.solver import Session
from wverify.smt.terms import all_of, apply, equal, preamble, total
from wverify.smt.violations import name_among, numerals

_NAMED_PER_KIND = 10


def violations(session: Session, record: Sequence[str]) -> tuple[str, ...]:
    """Nothing if Z3 finds the record valid, and otherwise its first violated constraints."""
    members = [numerals(word) for word in record]
    order, weight = len(members[0]), len(members) * len(members[0])
    products = [apply("*", _packed(x), _packed(x[:1] + x[:0:-1])) for x in members]
    residue = f"(mod {total(products)} (- {_packed(['0'] * order + ['1'])} 1))"
    claim = all_of(
        [*map(words.signs, members), *map(words.symmetric, members), equal(residue, str(weight))]
    )
    session.define(_powers(2 * weight + 1, order) + preamble([claim]))
    if session.refutes(apply("not", claim)):
        return ()
    # The exact integer check only suggests where to look.
    faults = find_faults(from_line(" ".join(record)))
    sums = {
        shift: total(f"(* {x[k - shift]} {x[k]})" for x in members for k in range(order))
        for shift, _ in faults.shifts[:_NAMED_PER_KIND]
    }
    return name_among(session, record, faults.asymmetries[:_NAMED_PER_KIND], sums)


def _powers(base: int, order: int) -> str:
    """Defines power-j as B^(2^j)."""
    squares = (
        f"(define-fun power-{j + 1} () Int (* power-{j} power-{j}))\n"
        for j in range(order.bit_length())
    )
    return f"(define-fun power-0 () Int {base})\n{''.join(squares)}"


def _packed(digits: Sequence[str]) -> str:
    """The sum of digits[k] B^k, as a balanced tree."""
    if len(digits) == 1:
        return digits[0]
    level = (len(digits) - 1).bit_length() - 1
    low, high = digits[: 1 << level], digits[1 << level :]
    return f"(+ {_packed(low)} (* power-{level} {_packed(high)}))"
