"""The kernel: it turns a proof for all orders into quantifier-free steps for a solver.

If every step is unsatisfiable then the statement is true, whatever the proof was made of. `Int` is
the integers, `Sequence` is all functions from the integers to the integers, and `(at x i)` is x[i].

A *fact* is a formula that is true for all values of its parameters. There are four sources of them:

1. The sum: Sum(x, 0) = 0 and Sum(x, k + 1) = Sum(x, k) + x[k]. Read forwards and backwards from 0,
   this fixes Sum at every integer k. It is the only recursion.
2. A sequence F(p), defined by its entries: F(p)[i] = body(p, i).
3. A property P(p), defined as "body(p, i) for all i". So P(p) implies body(p, i). And
   body(p, P.exception(p)) implies P(p), where P.exception picks an i at which the body fails, if
   there is one.
4. A lemma, once its steps are recorded. It has one step, or the two of an induction.

A step assumes only instances of earlier facts, and denies its goal for fresh constants. A body
mentions only its own variables and earlier definitions, and no name is given twice, so each
definition has a meaning. Terms bind no variables, and an instance applies a closed `define-fun` to
its arguments, so no name can be captured.

The classes below are plain data that anyone may build. All checking is in `derive`.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

Sort = Literal["Int", "Bool", "Sequence"]


class Variable(NamedTuple):
    name: str
    sort: Sort


@dataclass(frozen=True)
class Term:
    """A numeral or a variable; or an operator, a definition or an exception with its arguments."""

    head: "int | Variable | str | Definition | ExceptionTo"
    arguments: tuple["Term", ...] = ()


@dataclass(frozen=True, eq=False)
class Definition:
    """For a sequence or a property, the last of the variables is the index i."""

    kind: Literal["abbreviation", "sequence", "property"]
    name: str
    variables: tuple[Variable, ...]
    body: Term
    comment: str = ""


class ExceptionTo(NamedTuple):
    property: Definition


class Instance(NamedTuple):
    """A fact at some terms. A property has the rules "at" and "by"; a sequence, "at"."""

    source: "Lemma | Definition | Literal['Sum']"
    arguments: tuple[Term, ...]
    rule: str = "at"


@dataclass(frozen=True, eq=False)
class Lemma:
    """The claim holds for all values of the variables; with `induction`, where that one is >= 0."""

    name: str
    variables: tuple[Variable, ...]
    claim: Term
    uses: Sequence[Instance] = ()
    induction: Variable | None = None
    comment: str = ""


class Statement(NamedTuple):
    """For all values of the hypothesis's variables, it implies the conclusion."""

    hypothesis: Definition
    conclusion: Definition


class Proof(NamedTuple):
    uses: Sequence[Instance]
    witness: tuple[Term, ...]
    """Values that satisfy the hypothesis, so that the statement is about something."""
    witness_uses: Sequence[Instance]


class Step(NamedTuple):
    """For all values of the constants, the assumptions must imply the goal."""

    title: str
    constants: tuple[Variable, ...]
    assumptions: tuple[str, ...]
    goal: str


class Command(NamedTuple):
    text: str
    comment: str = ""


class Derivation(NamedTuple):
    commands: dict[str, Command]
    """What declares or defines each name, in SMT-LIB, after all that it mentions."""
    steps: list[Step]


class IllFormedError(Exception):
    """The proof breaks a rule of the kernel."""


def derive(statement: Statement, proof: Proof) -> Derivation:
    """The steps of the lemmas in use, of the statement, and of the witness."""
    kernel, variables = _Kernel(), statement.hypothesis.variables
    hypothesis, conclusion = (Term(part, tuple(map(Term, variables))) for part in statement)
    kernel.admit(Lemma("theorem", variables, Term("=>", (hypothesis, conclusion)), proof.uses))
    kernel.admit(
        Lemma("witness", (), Term(statement.hypothesis, proof.witness), proof.witness_uses)
    )
    return Derivation(kernel.commands, kernel.steps)


_Signature = tuple[tuple[Sort, ...], Sort]
_OPERATORS: dict[str, _Signature] = {
    **dict.fromkeys(["+", "-", "*", "div", "mod"], (("Int", "Int"), "Int")),
    **dict.fromkeys(["=", "<", "<="], (("Int", "Int"), "Bool")),
    **dict.fromkeys(["and", "or", "=>"], (("Bool", "Bool"), "Bool")),
    "not": (("Bool",), "Bool"),
    "ite": (("Bool", "Int", "Int"), "Int"),
    **dict.fromkeys(["at", "Sum"], (("Sequence", "Int"), "Int")),
}
_ASSOCIATIVE = ("+", "*", "and", "or")
# By their spelling, the three kinds of name cannot meet each other or a word of SMT-LIB.
_VARIABLE_NAME, _DEFINITION_NAME, _LEMMA_NAME = "[a-z][0-9]?", "[A-Z][a-z]\\w*", "[a-z][a-z0-9-]*"


class _Kernel:
    def __init__(self) -> None:
        self.commands = {"Sequence": Command("(declare-sort Sequence 0)")}
        self.steps: list[Step] = []
        self._signatures = dict(_OPERATORS)
        self._facts: set[str] = set()
        self._begun: set[Lemma | Definition] = set()
        self._admitted: set[Lemma | Definition] = set()
        x_and_k = Variable("x", "Sequence"), Variable("k", "Int")
        self._declare("at", x_and_k, "Int", "x[i].")
        self._declare("Sum", x_and_k, "Int", "x[0] + ... + x[k - 1].")
        recursion = "(and (= (Sum x 0) 0) (= (Sum x (+ k 1)) (+ (Sum x k) (at x k))))"
        self._fact("Sum.at", x_and_k, recursion)

    def admit(self, source: Lemma | Definition) -> None:
        if source in self._admitted:
            return
        _require(source not in self._begun, f"{source.name} rests on itself")
        self._begun.add(source)
        names = [variable.name for variable in source.variables]
        _require(len(set(names)) == len(names), f"{source.name} has a variable twice")
        for name, sort in source.variables:
            _require(re.fullmatch(_VARIABLE_NAME, name), f"{name!r} cannot name a variable")
            _require(sort in ("Int", "Sequence"), f"{name} is no integer and no sequence")
        if isinstance(source, Lemma):
            self._prove(source)
        else:
            self._introduce(source)
        self._admitted.add(source)

    def _introduce(self, definition: Definition) -> None:
        name, variables, comment = definition.name, definition.variables, definition.comment
        _require(re.fullmatch(_DEFINITION_NAME, name, re.ASCII), f"{name!r} cannot be defined")
        body, sort = self._write(definition.body, variables)
        if definition.kind == "abbreviation":
            self._define(name, variables, sort, body, comment)
            return
        _require(variables and variables[-1].sort == "Int", f"{name} has no index")
        parameters, index = variables[:-1], variables[-1].name
        names = [parameter.name for parameter in parameters]
        itself = _applied(name, names)
        if definition.kind == "sequence":
            _require(sort == "Int", f"the entries of {name} are no integers")
            self._declare(name, parameters, "Sequence", comment)
            self._fact(f"{name}.at", variables, f"(= (at {itself} {index}) {body})")
        else:
            _require(sort == "Bool", f"the body of {name} is no formula")
            self._declare(name, parameters, "Bool", comment)
            self._declare(f"{name}.exception", parameters, "Int")
            self._define(f"{name}.body", variables, "Bool", body)
            anywhere = _applied(f"{name}.body", [*names, index])
            at_worst = _applied(f"{name}.body", [*names, _applied(f"{name}.exception", names)])
            self._fact(f"{name}.at", variables, f"(=> {itself} {anywhere})")
            self._fact(f"{name}.by", parameters, f"(=> {at_worst} {itself})")

    def _prove(self, lemma: Lemma) -> None:
        name, variables, k = lemma.name, lemma.variables, lemma.induction
        _require(re.fullmatch(_LEMMA_NAME, name), f"{name!r} cannot name a lemma")
        uses = tuple(self._instance(use, variables) for use in lemma.uses)
        body, sort = self._write(lemma.claim, variables)
        _require(sort == "Bool", f"the claim of {name} is no formula")
        self._define(f"{name}.claim", variables, "Bool", body, lemma.comment)
        claim = _applied(f"{name}.claim", [variable.name for variable in variables])
        if k is None:
            self.steps.append(Step(name, variables, uses, claim))
            self._fact(f"{name}.lemma", variables, claim)
            return
        _require(k in variables and k.sort == "Int", f"{name} has no integer variable {k.name}")
        # The whole claim moves to k + 1, its own hypotheses included. The other variables stay.
        following = [f"(+ {k.name} 1)" if each == k else each.name for each in variables]
        in_range, next_claim = f"(<= 0 {k.name})", _applied(f"{name}.claim", following)
        self.steps.append(Step(f"{name}, base", variables, (f"(= {k.name} 0)", *uses), claim))
        self.steps.append(Step(f"{name}, step", variables, (in_range, claim, *uses), next_claim))
        self._fact(f"{name}.lemma", variables, f"(=> {in_range} {claim})")

    def _instance(self, use: Instance, scope: Sequence[Variable]) -> str:
        source, name = use.source, "Sum.at"
        if not isinstance(source, str):
            self.admit(source)
            name = f"{source.name}.{'lemma' if isinstance(source, Lemma) else use.rule}"
        _require(name in self._facts, f"{name} is no fact")
        return self._apply(name, use.arguments, scope)[0]

    def _write(self, term: Term, scope: Sequence[Variable]) -> tuple[str, Sort]:
        """A term in SMT-LIB, and its sort. It may mention no variable outside `scope`."""
        head, arguments = term.head, term.arguments
        if type(head) is int and not arguments:
            return str(head) if head >= 0 else f"(- {-head})", "Int"
        if isinstance(head, Variable) and not arguments:
            _require(head in scope, f"the variable {head.name} is free")
            return head.name, head.sort
        if isinstance(head, Definition):
            self.admit(head)
            return self._apply(head.name, arguments, scope)
        if isinstance(head, ExceptionTo):
            self.admit(head.property)
            return self._apply(f"{head.property.name}.exception", arguments, scope)
        _require(head in _OPERATORS, f"{head!r} is no operator")
        return self._apply(str(head), arguments, scope)

    def _apply(
        self, name: str, arguments: Sequence[Term], scope: Sequence[Variable]
    ) -> tuple[str, Sort]:
        _require(name in self._signatures, f"{name} is not defined")
        expected, result = self._signatures[name]
        if name in _ASSOCIATIVE:
            expected = expected[:1] * max(len(arguments), 2)
        written = [self._write(argument, scope) for argument in arguments]
        _require(tuple(sort for _, sort in written) == expected, f"{name} takes {expected}")
        return _applied(name, [text for text, _ in written]), result

    def _fact(self, name: str, variables: Sequence[Variable], formula: str) -> None:
        self._define(name, variables, "Bool", formula)
        self._facts.add(name)

    def _define(
        self, name: str, variables: Sequence[Variable], sort: Sort, body: str, comment: str = ""
    ) -> None:
        bound = " ".join(f"({variable.name} {variable.sort})" for variable in variables)
        self._name(name, variables, sort, f"(define-fun {name} ({bound}) {sort} {body})", comment)

    def _declare(
        self, name: str, variables: Sequence[Variable], sort: Sort, comment: str = ""
    ) -> None:
        sorts = " ".join(variable.sort for variable in variables)
        self._name(name, variables, sort, f"(declare-fun {name} ({sorts}) {sort})", comment)

    def _name(
        self, name: str, variables: Sequence[Variable], sort: Sort, text: str, comment: str
    ) -> None:
        _require(name not in self.commands, f"{name} has two meanings")
        self.commands[name] = Command(text, comment)
        self._signatures[name] = tuple(variable.sort for variable in variables), sort


def _applied(name: str, arguments: Sequence[str]) -> str:
    return f"({name} {' '.join(arguments)})" if arguments else name


def _require(condition: object, fault: str) -> None:
    if not condition:
        raise IllFormedError(fault)
