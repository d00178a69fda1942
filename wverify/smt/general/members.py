"""What a member of a quadruple is, and how a proof uses or shows that a sequence is one."""

from wverify.smt.general.notation import Int, Seq, abbreviation, for_all, sequence
from wverify.smt.general.sums import periodic
from wverify.smt.general.tactics import Reason, Uses, shown
from wverify.smt.terms import Term, Value, all_of, either


@abbreviation
def sign(v: Int) -> Term:
    return either(v == 1, v == -1)


@for_all
def signs(x: Seq, i: Int) -> Term:
    """Every entry is +1 or -1."""
    return sign(x[i])


@for_all
def symmetric(x: Seq, i: Int) -> Term:
    """x[-i] = x[i] for every i."""
    return x[0 - i] == x[i]


@abbreviation
def member(x: Seq, n: Int) -> Term:
    """A symmetric sequence of signs, of order n."""
    return all_of([n > 0, signs(x), periodic(x, n), symmetric(x)])


@sequence
def negated(x: Seq, i: Int) -> Term:
    return 0 - x[i]


def entries(x: Term, n: Value, *indices: Value) -> Uses:
    """All that being a member says at these indices."""
    return [
        use for i in indices for use in (signs.at(x, i), periodic.at(x, n, i), symmetric.at(x, i))
    ]


def is_member(x: Term, n: Value, because: Reason) -> Uses:
    """x is a member, where `because` gives all that is needed of x[i], x[i + n] and x[-i]."""
    return [
        *shown(signs, x, because=because),
        *shown(periodic, x, n, because=because),
        *shown(symmetric, x, because=because),
    ]
