"""What a theorem is made of, and the questions that it puts to a solver.

There is no way to state an axiom. A step may assume the theorem's hypothesis and instances of
lemmas; an instance can only be made from its `Lemma`, which thereby joins the steps to be proved.
A lemma is proved for fresh integer constants, so it holds for whatever terms replace them.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import groupby

from wverify.smt.terms import Definition, all_of, apply, definitions_for, equal
from wverify.smt.violations import numerals
from wverify.smt.vocabulary import Member, entries


@dataclass(frozen=True, eq=False)
class Lemma:
    """A formula that holds for all integer values of its parameters."""

    name: str
    parameters: Sequence[str]
    formula: str
    comment: str
    uses: Sequence["Instance"] = ()
    opaque: frozenset[str] = frozenset()
    """Functions that the proof treats as uninterpreted. That can only make it harder to prove."""

    @cached_property
    def definition(self) -> Definition:
        return Definition(f"lemma-{self.name}", self.parameters, "Bool", self.formula, self.comment)

    def at(self, *terms: str) -> "Instance":
        return Instance(self, terms)


@dataclass(frozen=True, eq=False)
class Instance:
    lemma: Lemma
    terms: Sequence[str]

    @property
    def formula(self) -> str:
        return self.lemma.definition(*self.terms)


@dataclass(frozen=True)
class Claim:
    """One part of a theorem's conclusion. `uses` and `opaque` are as for a lemma."""

    title: str
    formula: str
    uses: Sequence[Instance] = ()
    opaque: frozenset[str] = frozenset()
    denial: str = ""
    """What to say of a counterexample, if the claim is one that is known to fail."""


@dataclass(frozen=True)
class Statement:
    """For all integers in `members`: if `hypothesis` holds, so does every claim."""

    members: Sequence[Member]
    hypothesis: str
    claims: Sequence[Claim]
    image: Sequence[Member] = ()
    """The sequences that a construction makes, to show beside a counterexample."""
    identities: Sequence[Lemma] = ()
    """Parts of the conclusion that are about any integers, not about the members."""


@dataclass(frozen=True)
class Theorem:
    """A statement for each order. Released statements never change: stored scripts rest on them."""

    name: str
    summary: str
    state: Callable[[int], Statement]
    applies: Callable[[int], bool]
    domain: str
    """The orders that it applies to, in words."""
    examples: tuple[int, ...]
    """Small orders at which the tests try its steps. A known falsehood fails at the first."""
    witness_factor: int = 1
    """The hypothesis is about a quadruple of this multiple of the order."""
    known_false: bool = False


@dataclass(frozen=True)
class Obligation:
    """A solver must give the answer `expected` for `formulas` together."""

    title: str
    formulas: Sequence[str]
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
            ("", each.declared()) if each.name in opaque else (each.comment, each.defined())
            for each in definitions_for(formulas, opaque)
        ]
        declarations = " ".join(f"(declare-const {x} Int)" for x in constants)
        return cls([*commands, ("", declarations)], obligations, constants)

    @cached_property
    def commands(self) -> str:
        return "\n".join(command for _, command in self.preamble)


def proof_sections(statement: Statement, witness: str | None) -> list[Section]:
    """Every lemma that is used, every claim, and the witness (a native line) if there is one."""
    lemmas = _lemmas(statement)
    if not statement.claims or len({lemma.name for lemma in lemmas}) < len(lemmas):
        raise AssertionError("a statement needs a claim, and each of its lemmas a name of its own")
    steps = [
        (
            (tuple(lemma.parameters), lemma.opaque),
            _step(f"Lemma {lemma.name}", [], lemma.uses, lemma.definition(*lemma.parameters)),
        )
        for lemma in lemmas
    ] + [
        (
            (tuple(entries(statement.members)), claim.opaque),
            _step(f"Claim: {claim.title}", [statement.hypothesis], claim.uses, claim.formula),
        )
        for claim in statement.claims
    ]
    sections = [
        Section.of(constants, opaque, [obligation for _, obligation in group])
        for (constants, opaque), group in groupby(steps, key=lambda step: step[0])
    ]
    # A name must mean the same in a lemma's own section as wherever the lemma is used.
    definitions_for(formula for _, obligation in steps for formula in obligation.formulas)
    if witness is not None:
        formulas = [statement.hypothesis, pinned(statement, witness)]
        sections.append(_satisfiable(statement, "Witness: the hypothesis can hold", formulas))
    return sections


def counterexample_section(statement: Statement, quadruple: str | None) -> Section:
    """The hypothesis holds and a claim fails: for `quadruple`, or with None for any."""
    denial = apply("not", all_of(claim.formula for claim in statement.claims))
    pins = [] if quadruple is None else [pinned(statement, quadruple)]
    title = "Counterexample: the hypothesis holds and the conclusion does not"
    return _satisfiable(statement, title, [statement.hypothesis, *pins, denial])


def pinned(statement: Statement, line: str) -> str:
    values = entries(map(numerals, line.split()))
    return all_of(equal(*pair) for pair in zip(entries(statement.members), values, strict=True))


def _satisfiable(statement: Statement, title: str, formulas: list[str]) -> Section:
    return Section.of(entries(statement.members), frozenset(), [Obligation(title, formulas, "sat")])


def _step(title: str, given: list[str], uses: Sequence[Instance], goal: str) -> Obligation:
    return Obligation(title, [*given, *(use.formula for use in uses), apply("not", goal)])


def _lemmas(statement: Statement) -> list[Lemma]:
    """Each identity and each lemma that the claims rest on, after those that it rests on."""
    found: dict[Lemma, None] = {}

    def visit(uses: Sequence[Instance]) -> None:
        for use in uses:
            if use.lemma not in found:
                visit(use.lemma.uses)
                found[use.lemma] = None

    for claim in statement.claims:
        visit(claim.uses)
    visit([lemma.at(*lemma.parameters) for lemma in statement.identities])
    return list(found)
