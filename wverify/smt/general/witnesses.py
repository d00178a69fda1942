"""A concrete quadruple, proved Williamson from the definitions that the statements use."""

from functools import cache

from wverify.smt.general.correlation import paf, products
from wverify.smt.general.members import is_member, member
from wverify.smt.general.notation import Indexed, Int, sequence
from wverify.smt.general.quadruples import complementary, williamson
from wverify.smt.general.tactics import Argument, Uses, lemma, term_of
from wverify.smt.terms import Term, Value, all_of, choose


def witness(line: str) -> tuple[list[Term], Term]:
    """The members of a native line of order 2 or more, and the lemma that they are Williamson."""
    words = line.split()
    order, members = len(words[0]), [_listed(word)() for word in words]

    @lemma()
    def witness_is_williamson() -> Argument:
        uses = [use for word in words for use in _values(word)]
        return williamson(*members, order), [complementary.by(*members, order), *uses]

    return members, witness_is_williamson()


def _letters(word: str) -> str:
    return word.replace("+", "p").replace("-", "m")


@cache
def _listed(word: str) -> Indexed:
    def entry(i: Int) -> Value:
        value: Value = 1
        for position in (k for k, letter in enumerate(word) if letter == "-"):
            value = choose(i % len(word) == position, -1, value)
        return value

    return sequence(entry, f"Word_{_letters(word)}")


@cache
def _values(word: str) -> Uses:
    """That a word is a member, and its PAFs as computed here. As one lemma, they stall cvc5."""
    n, x = len(word), _listed(word)()

    @lemma(_listed(word), name=f"{_letters(word)}-is-a-member")
    def is_a_member() -> Argument:
        return member(x, n), is_member(x, n, lambda i: [])

    @lemma(_listed(word), products, name=f"pafs-of-{_letters(word)}")
    def pafs() -> Argument:
        shifts = range(1, n // 2 + 1)
        values = {s: sum(1 if word[i] == word[i - s] else -1 for i in range(n)) for s in shifts}
        claim = all_of(paf(x, n, s) == value for s, value in values.items())
        return claim, [use for s in shifts for use in term_of(products(x, x, s), *range(n))]

    return [is_a_member(), pafs()]
