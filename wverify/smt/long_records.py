"""Records too long for one product per pair of entries: Z3 multiplies packed integers instead.

Pack a member as X = sum of x[k] B^k, and its mirror image as X~ = sum of x[-k] B^k. Modulo
B^n - 1, X * X~ is the sum of PAF(s) B^s. So the sum of X * X~ over k members, less the packed
values that the PAF sums should have, is congruent to R = sum of c(s) B^s, where c(s) is the error
at shift s. No entry exceeds 1 in size, so |c(s)| < B/2 by the choice of B. Hence |R| < B^n - 1, and
R is a multiple of B^n - 1 only if every c(s) is 0. Likewise X * Y~ packs a cross-correlation.
"""

from wverify.core.diagnosis import find_faults
from wverify.core.kinds import Kind
from wverify.core.sequences import Signs
from wverify.smt import vocabulary as words
from wverify.smt.solver import Session
from wverify.smt.terms import Term, Value, Values, all_of, apply, preamble, text, total
from wverify.smt.violations import failing, numerals_of, probes

_NAMED_PER_CONDITION = 10


def violations(session: Session, record: Signs, kind: Kind) -> tuple[str, ...]:
    """Nothing if Z3 finds the record valid, and otherwise its first violated constraints."""
    members, order = numerals_of(record), record.shape[1]
    nonzeros = order if kind.zeros else record.size
    wanted = _packed([nonzeros] + [kind.paf_sum] * (order - 1))
    alone = [each for x in members for each in words.member_conditions(kind, x)]
    pafs = _congruent(total(_correlation(x, x) for x in members), wanted, order)
    claim = all_of([*alone, *words.joint_conditions(kind, members, _amicable), pafs])
    base = 2 * (record.size + abs(kind.paf_sum)) + 1
    session.define("\n".join([*squares(base, order), preamble([claim])]))
    if session.refutes(~claim):
        return ()
    # The exact integer check only suggests where to look.
    faults, some = find_faults(record, kind), slice(_NAMED_PER_CONDITION)
    sums = {
        shift: total(f"(* {x[k - shift]} {x[k]})" for x in members for k in range(order))
        for shift, _ in faults.shifts[some]
    }
    suspects = faults.columns[some], faults.asymmetries[some], sums
    return failing(session, probes(kind, record, *suspects, _amicable))


def squares(base: int, order: int) -> list[str]:
    """Defines power-j as B^(2^j)."""
    return [f"(define-fun power-0 () Int {base})"] + [
        f"(define-fun power-{j + 1} () Int (* power-{j} power-{j}))"
        for j in range(order.bit_length())
    ]


def power(exponent: int) -> Term:
    """B^exponent, from the `squares`."""
    factors = [f"power-{j}" for j in range(exponent.bit_length()) if exponent >> j & 1]
    return apply("*", 1, *factors) if factors else Term("1")


def _amicable(x: Values, y: Values) -> Term:
    return _congruent(_correlation(x, y), _correlation(y, x), len(x))


def _correlation(x: Values, y: Values) -> Term:
    return apply("*", _packed(x), _packed([y[0], *y[:0:-1]]))


def _congruent(left: Term, right: Value, order: int) -> Term:
    return (left - right) % (power(order) - 1) == 0


def _packed(digits: Values) -> str:
    """The sum of digits[k] B^k, as a balanced tree."""
    if len(digits) == 1:
        return text(digits[0])
    level = (len(digits) - 1).bit_length() - 1
    low, high = digits[: 1 << level], digits[1 << level :]
    return f"(+ {_packed(low)} (* power-{level} {_packed(high)}))"
