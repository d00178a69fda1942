"""What a theorem for one order is made of, and the questions that it puts to a solver.

There is no way to state an axiom. A step may assume the theorem's hypothesis and instances of
lemmas, and the `Lemma` of each instance thereby joins the steps to be proved. A lemma is proved for
fresh integer constants, so it holds for whatever terms replace them.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from inspect import getsource
from itertools import groupby
from typing import NamedTuple

from wverify.core.sequences import from_word
from wverify.smt.terms import Function, Term, Values, all_of, functions_for, with_needs
from wverify.smt.vocabulary import Member, entries


@dataclass(eq=False)
class Lemma(Function):
    """A formula that holds for all integer values of its parameters. A call gives an instance."""

    uses: Sequence[Term] = ()
    """The instances of other lemmas that imply it."""
    opaque: frozenset[str] = frozenset()
    """Functions that the proof treats as uninterpreted. That can only make it harder to prove."""

    def __post_init__(self) -> None:
        self.title, self.name, self.sort = f"Lemma {self.name}", f"lemma-{self.name}", "Bool"


class Claim(NamedTuple):
    """One part of a theorem's conclusion. `uses` and `opaque` are as for a lemma."""

    title: str
    formula: Term
    uses: Sequence[Term] = ()
    opaque: frozenset[str] = frozenset()
    denial: str = ""
    """What to say of a counterexample, if the claim is one that is known to fail."""


class Statement(NamedTuple):
    """For all integers in `members`: if `hypothesis` holds, so does every claim."""

    members: Sequence[Member]
    hypothesis: Term
    claims: Sequence[Claim]
    image: Sequence[Member] = ()
    """The sequences that a construction makes, to show beside a counterexample."""
    identities: Sequence[Lemma] = ()
    """Parts of the conclusion that are about any integers, not about the members."""


class Domain(NamedTuple):
    """The orders first, first + step, first + 2 step, ..."""

    words: str
    first: int
    step: int


ALL, ODD, EVEN = Domain("all orders", 1, 1), Domain("odd orders", 1, 2), Domain("even orders", 2, 2)


@dataclass(frozen=True)
class Theorem:
    """A statement for each order. Released statements never change: stored scripts rest on them."""

    name: str
    domain: Domain
    summary: str
    state: Callable[[int], Statement]
    witness_factor: int = 1
    """The hypothesis is about a quadruple of this multiple of the order."""
    known_false: bool = False
    """Then it fails at the first order of its domain."""

    def applies(self, order: int) -> bool:
        return order in range(self.domain.first, order + 1, self.domain.step)


def theorem(
    name: str, domain: Domain, *, witness_factor: int = 1, known_false: bool = False
) -> Callable[[Callable[[int], Statement]], Theorem]:
    """Decorates the function that states a theorem. Its docstring is the summary for users."""

    def decorate(state: Callable[[int], Statement]) -> Theorem:
        summary = state.__doc__ or getsource(state).split('"""')[1]  # -OO drops docstrings.
        return Theorem(name, domain, " ".join(summary.split()), state, witness_factor, known_false)

    return decorate


class Obligation(NamedTuple):
    """A solver must give the answer `expected` for `formulas` together."""

    title: str
    formulas: Values
    expected: str = "unsat"


@dataclass(frozen=True)
class Section:
    """Obligations that share their constants and their view of the definitions."""

    preamble: Sequence[tuple[str, str]]
    """Each command that the obligations need, after its comment."""
    obligations: Sequence[Obligation]
    constants: Sequence[str] = ()

    @classmethod
    def of(
        cls, constants: Sequence[str], opaque: frozenset[str], obligations: Sequence[Obligation]
    ) -> "Section":
        formulas = (formula for each in obligations for formula in each.formulas)
        commands = [
            ("", each.declaration) if each.name in opaque else (each.comment, each.command)
            for each in functions_for(formulas, opaque)
        ]
        declarations = " ".join(f"(declare-const {x} Int)" for x in constants)
        return cls([*commands, ("", declarations)], obligations, constants)

    @cached_property
    def commands(self) -> str:
        return "\n".join(command for _, command in self.preamble)


def proof_sections(statement: Statement, witness: str | None) -> list[Section]:
    """Every lemma that is used, every claim, and the witness (a native line) if there is one."""
    used = _lemmas_of(use for claim in statement.claims for use in claim.uses)
    lemmas = with_needs([*used, *statement.identities], lambda lemma: _lemmas_of(lemma.uses))
    if not statement.claims or len({lemma.name for lemma in lemmas}) < len(lemmas):
        raise AssertionError("a statement needs a claim, and each of its lemmas a name of its own")
    steps = []
    for lemma in lemmas:
        obligation = Obligation(lemma.title, [*lemma.uses, ~lemma.generic])
        steps.append(((_names([lemma.parameters]), lemma.opaque), obligation))
    for title, formula, uses, opaque, _ in statement.claims:
        obligation = Obligation(f"Claim: {title}", [statement.hypothesis, *uses, ~formula])
        steps.append(((_names(statement.members), opaque), obligation))
    sections = [
        Section.of(constants, opaque, [obligation for _, obligation in group])
        for (constants, opaque), group in groupby(steps, key=lambda step: step[0])
    ]
    # A name must mean the same in a lemma's own section as wherever the lemma is used.
    functions_for(formula for _, obligation in steps for formula in obligation.formulas)
    if witness is not None:
        formulas = [statement.hypothesis, pinned(statement, witness)]
        sections.append(_satisfiable(statement, "Witness: the hypothesis can hold", formulas))
    return sections


def counterexample_section(statement: Statement, quadruple: str | None) -> Section:
    """The hypothesis holds and a claim fails: for `quadruple`, or with None for any."""
    denial = ~all_of(claim.formula for claim in statement.claims)
    pins = [] if quadruple is None else [pinned(statement, quadruple)]
    title = "Counterexample: the hypothesis holds and the conclusion does not"
    return _satisfiable(statement, title, [statement.hypothesis, *pins, denial])


def pinned(statement: Statement, line: str) -> Term:
    """The members are those of this native line."""
    values = entries(from_word(word).tolist() for word in line.split())
    return all_of(x == value for x, value in zip(entries(statement.members), values, strict=True))


def _satisfiable(statement: Statement, title: str, formulas: list[Term]) -> Section:
    return Section.of(_names(statement.members), frozenset(), [Obligation(title, formulas, "sat")])


def _names(members: Iterable[Member]) -> list[str]:
    return list(map(str, entries(members)))


def _lemmas_of(uses: Iterable[Term]) -> Iterator[Lemma]:
    for use in uses:
        if not isinstance(use.head, Lemma):
            raise AssertionError(f"a step may assume only instances of lemmas, not of {use.name}")
        yield use.head
