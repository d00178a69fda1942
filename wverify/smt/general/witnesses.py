"""A concrete quadruple, proved Williamson from the definitions that the statements use."""

from functools import cache
from typing import NamedTuple

from wverify.smt.general.correlation import is_member
from wverify.smt.general.definitions import complementary, member, paf, products, williamson
from wverify.smt.general.notation import Expression, Indexed, Int, both, choose, equal, sequence
from wverify.smt.general.tactics import Argument, Uses, lemma, term_of


class Witness(NamedTuple):
    members: list[Expression]
    is_williamson: Expression


@cache
def witness(line: str) -> Witness:
    """`line` is a native line of order 2 or more."""
    words = line.split()
    listed = {word: _listed(word) for word in words}
    values = {word: _values(word, defined) for word, defined in listed.items()}
    order, members = len(words[0]), [listed[word]() for word in words]

    @lemma()
    def witness_is_williamson() -> Argument:
        uses = [use for word in words for use in values[word]]
        return williamson(*members, order), [complementary.by(*members, order), *uses]

    return Witness(members, witness_is_williamson())


def _letters(word: str) -> str:
    return word.replace("+", "p").replace("-", "m")


def _listed(word: str) -> Indexed:
    def entry(i: Int) -> Expression:
        value = Expression(1)
        for position in (k for k, letter in enumerate(word) if letter == "-"):
            value = choose(equal(i % len(word), position), -1, value)
        return value

    return sequence(entry, f"Word_{_letters(word)}")


def _values(word: str, listed: Indexed) -> Uses:
    """That a word is a member, and its PAFs. The solver confirms the values computed here."""
    n, x = len(word), listed()
    shifts = range(1, n // 2 + 1)

    @lemma(listed, name=f"{_letters(word)}-is-a-member")
    def is_a_member() -> Argument:
        return member(x, n), is_member(x, n, lambda i: [])

    @lemma(listed, products, name=f"pafs-of-{_letters(word)}")
    def pafs() -> Argument:
        values = (sum(1 if word[i] == word[i - s] else -1 for i in range(n)) for s in shifts)
        claim = both(*(equal(paf(x, n, s), value) for s, value in zip(shifts, values, strict=True)))
        return claim, [use for s in shifts for use in term_of(products(x, x, s), *range(n))]

    return [is_a_member(), pafs()]
