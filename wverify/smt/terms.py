"""SMT-LIB 2 terms as text. What Z3 decides is the very text that a script shows."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass
from itertools import chain
from typing import Literal


class Term(str):
    """A compound term, which remembers the definitions that it mentions.

    Variables and numerals are plain strings.
    """

    mentions: tuple["Definition", ...] = ()


@dataclass(frozen=True, eq=False)
class Definition:
    """A named function of integers. Calling it gives the term that applies it."""

    name: str
    parameters: Sequence[str]
    sort: Literal["Int", "Bool"]
    body: str
    comment: str = ""

    def __call__(self, *arguments: str) -> Term:
        term = apply(self.name, *arguments)
        term.mentions += (self,)
        return term

    def defined(self) -> str:
        parameters = " ".join(f"({parameter} Int)" for parameter in self.parameters)
        return f"(define-fun {self.name} ({parameters}) {self.sort}\n  {_indented(self.body)})"

    def declared(self) -> str:
        """The same symbol with no meaning: what follows from this follows from the definition."""
        return f"(declare-fun {self.name} ({' '.join(['Int'] * len(self.parameters))}) {self.sort})"


def apply(operator: str, *arguments: str) -> Term:
    return _term(f"({operator} {' '.join(arguments)})", arguments)


def numeral(value: int) -> str:
    return str(value) if value >= 0 else f"(- {-value})"


def equal(left: str, right: str) -> Term:
    return apply("=", left, right)


def times(factor: int, term: str) -> Term:
    return apply("*", numeral(factor), term)


def total(terms: Iterable[str]) -> str:
    summands = list(terms) or ["0"]
    return apply("+", *summands) if len(summands) > 1 else summands[0]


def all_of(formulas: Iterable[str]) -> str:
    """The conjunction, one part to a line unless the parts are short."""
    parts = list(formulas) or ["true"]
    if len(parts) == 1:
        return parts[0]
    if max(map(len, parts)) < 24:
        return apply("and", *parts)
    return _term("(and" + "".join(f"\n  {_indented(part)}" for part in parts) + ")", parts)


def implies(premise: str, conclusion: str) -> Term:
    return _term(f"(=>\n  {_indented(premise)}\n  {_indented(conclusion)})", (premise, conclusion))


def variables(letter: str, count: int) -> list[str]:
    return [f"{letter}{index}" for index in range(count)]


def definitions_for(terms: Iterable[str], opaque: Collection[str] = ()) -> list[Definition]:
    """What `terms` mention, each after what it mentions; `opaque` names are not looked into."""
    found: dict[str, Definition] = {}

    def visit(term: str) -> None:
        for definition in term.mentions if isinstance(term, Term) else ():
            known = found.get(definition.name)
            if known is None:
                if definition.name not in opaque:
                    visit(definition.body)
                found[definition.name] = definition
            elif known is not definition and known.defined() != definition.defined():
                raise AssertionError(f"two different definitions are named {definition.name}")

    for term in terms:
        visit(term)
    return list(found.values())


def preamble(terms: Iterable[str]) -> str:
    """The commands that define all that `terms` mention."""
    return "".join(f"{definition.defined()}\n" for definition in definitions_for(terms))


def _term(text: str, parts: Sequence[str]) -> Term:
    term = Term(text)
    mentions = [part.mentions for part in parts if type(part) is Term]
    term.mentions = tuple(dict.fromkeys(chain.from_iterable(mentions)))
    return term


def _indented(text: str) -> str:
    return text.replace("\n", "\n  ")
