"""Python's operators and functions as a way to write the kernel's terms and definitions.

A definition is a Python function. Its parameters become the variables, with the sorts that their
annotations give, and its docstring becomes a comment in the scripts.
"""

import inspect
from collections.abc import Callable
from dataclasses import dataclass
from typing import Annotated, Any, Literal, NoReturn

from wverify.smt.general.kernel import Definition, ExceptionTo, Instance, Term, Variable


class Expression(Term):
    """`//` and `%` are SMT-LIB's div and mod, which are Python's for a positive divisor."""

    def __add__(self, other: "Value") -> "Expression":
        return apply("+", self, other)

    def __radd__(self, other: int) -> "Expression":
        return apply("+", other, self)

    def __sub__(self, other: "Value") -> "Expression":
        return apply("-", self, other)

    def __rsub__(self, other: int) -> "Expression":
        return apply("-", other, self)

    def __neg__(self) -> "Expression":
        return apply("-", 0, self)

    def __mul__(self, other: "Value") -> "Expression":
        return apply("*", self, other)

    def __rmul__(self, other: int) -> "Expression":
        return apply("*", other, self)

    def __floordiv__(self, other: "Value") -> "Expression":
        return apply("div", self, other)

    def __mod__(self, other: "Value") -> "Expression":
        return apply("mod", self, other)

    def __lt__(self, other: "Value") -> "Expression":
        return apply("<", self, other)

    def __le__(self, other: "Value") -> "Expression":
        return apply("<=", self, other)

    def __gt__(self, other: "Value") -> "Expression":
        return apply("<", other, self)

    def __ge__(self, other: "Value") -> "Expression":
        return apply("<=", other, self)

    def __invert__(self) -> "Expression":
        return apply("not", self)

    def __getitem__(self, index: "Value") -> "Expression":
        return apply("at", self, index)

    def __bool__(self) -> NoReturn:
        raise TypeError("a term has no truth value: `a < b < c` and `and` would drop a part of it")

    def __iter__(self) -> NoReturn:
        raise TypeError("a sequence has no last entry")


Value = Expression | int
Int = Annotated[Expression, "Int"]
Seq = Annotated[Expression, "Sequence"]


def terms(*values: Value) -> tuple[Expression, ...]:
    return tuple(value if isinstance(value, Expression) else Expression(value) for value in values)


def apply(head: str | Definition | ExceptionTo, *arguments: Value) -> Expression:
    return Expression(head, terms(*arguments))


def equal(left: Value, right: Value) -> Expression:
    return apply("=", left, right)


def both(*formulas: Expression) -> Expression:
    return apply("and", *formulas)


def either(*formulas: Expression) -> Expression:
    return apply("or", *formulas)


def implies(*premises: Expression, then: Expression) -> Expression:
    return apply("=>", both(*premises) if len(premises) > 1 else premises[0], then)


def choose(condition: Expression, if_true: Value, if_false: Value) -> Expression:
    return apply("ite", condition, if_true, if_false)


def added(*summands: Expression) -> Expression:
    return apply("+", *summands)


def sum_of(x: Expression, length: Value) -> Expression:
    """x[0] + ... + x[length - 1]."""
    return apply("Sum", x, length)


@dataclass(frozen=True)
class Defined:
    definition: Definition

    def __call__(self, *arguments: Value) -> Expression:
        return apply(self.definition, *arguments)

    def at(self, *arguments: Value) -> Instance:
        """The entry of a sequence, or what a property says, at the index that comes last."""
        return Instance(self.definition, terms(*arguments))

    def by(self, *arguments: Value) -> Instance:
        """A property holds if its body does at `exception`."""
        return Instance(self.definition, terms(*arguments), "by")

    def exception(self, *arguments: Value) -> Expression:
        return apply(ExceptionTo(self.definition), *arguments)


def variables_of(function: Callable[..., Any]) -> tuple[Variable, ...]:
    parameters = inspect.signature(function).parameters.values()
    return tuple(Variable(each.name, each.annotation.__metadata__[0]) for each in parameters)


def _definer(
    kind: Literal["abbreviation", "sequence", "property"],
) -> Callable[..., Defined]:
    def define(function: Callable[..., Expression], name: str | None = None) -> Defined:
        name = name or function.__name__.title().replace("_", "")
        variables = variables_of(function)
        body = function(*map(Expression, variables))
        return Defined(Definition(kind, name, variables, body, inspect.getdoc(function) or ""))

    return define


abbreviation = _definer("abbreviation")
sequence = _definer("sequence")
"""The function gives the entry at its last parameter."""
for_all = _definer("property")
"""The property is that the function holds at every value of its last parameter."""
