"""Python's operators and functions as a way to write formulas and definitions.

A definition is a Python function. Its parameters become the variables, with the sorts that their
annotations give, and its docstring becomes a comment in the scripts. `proof_checker` says what each
kind of definition means, and refuses a script that is written wrongly here.
"""

import inspect
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Annotated, Any, NamedTuple, NoReturn

from wverify.smt.terms import numeral

_PREDICATES = ("=", "<", "<=", "and", "or", "=>", "not")


class Variable(NamedTuple):
    name: str
    sort: str


def _operator(name: str, swapped: bool = False) -> Callable[["Expression", "Value"], "Expression"]:
    return lambda own, other: apply(name, other, own) if swapped else apply(name, own, other)


@dataclass(frozen=True)
class Expression:
    """A numeral, a variable, or an operator or function with its arguments.

    `//` and `%` are SMT-LIB's div and mod, which are Python's for a positive divisor.
    """

    head: "int | Variable | str | Function"
    arguments: tuple["Expression", ...] = ()

    def __str__(self) -> str:
        if isinstance(self.head, int):
            return numeral(self.head)
        name = self.head if isinstance(self.head, str) else self.head.name
        return f"({name} {' '.join(map(str, self.arguments))})" if self.arguments else name

    def parts(self) -> Iterator["Expression"]:
        yield self
        for argument in self.arguments:
            yield from argument.parts()

    __add__, __radd__ = _operator("+"), _operator("+", swapped=True)
    __sub__, __rsub__ = _operator("-"), _operator("-", swapped=True)
    __mul__, __rmul__ = _operator("*"), _operator("*", swapped=True)
    __lt__, __gt__ = _operator("<"), _operator("<", swapped=True)
    __le__, __ge__ = _operator("<="), _operator("<=", swapped=True)
    __floordiv__, __mod__ = _operator("div"), _operator("mod")

    def __neg__(self) -> "Expression":
        return 0 - self

    def __invert__(self) -> "Expression":
        return apply("not", self)

    def __getitem__(self, index: "Value") -> "Expression":
        return apply(ENTRY, self, index)

    def __bool__(self) -> NoReturn:
        raise TypeError("a term has no truth value: `a < b < c` and `and` would drop a part of it")

    def __iter__(self) -> NoReturn:
        raise TypeError("a sequence has no last entry")


Value = Expression | int
Int = Annotated[Expression, "Int"]
Seq = Annotated[Expression, "Sequence"]


def terms(*values: Value) -> tuple[Expression, ...]:
    return tuple(value if isinstance(value, Expression) else Expression(value) for value in values)


def apply(head: "str | Function", *arguments: Value) -> Expression:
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


@dataclass(eq=False)
class Function:
    """A function of SMT-LIB. Without a body it is only declared."""

    name: str
    variables: Sequence[Variable]
    sort: str
    body: Expression | None = None
    comment: str = ""

    def __call__(self, *arguments: Value) -> Expression:
        return apply(self, *arguments)

    @property
    def generic(self) -> Expression:
        """The function at its own variables."""
        return self(*map(Expression, self.variables))

    @property
    def command(self) -> str:
        if self.body is None:
            sorts = " ".join(variable.sort for variable in self.variables)
            return f"(declare-fun {self.name} ({sorts}) {self.sort})"
        bound = " ".join(f"({name} {sort})" for name, sort in self.variables)
        return f"(define-fun {self.name} ({bound}) {self.sort} {self.body})"


class Indexed(Function):
    """A sequence or a property. `at` is what its definition says at an index, which comes last."""

    at: Function


class Property(Indexed):
    """`by` says that it holds if its body does at the index `exception`."""

    by: Function
    exception: Function


_X, _K = Variable("x", "Sequence"), Variable("k", "Int")
ENTRY = Function("at", (_X, _K), "Int", comment="x[i].")
sum_of = Indexed("Sum", (_X, _K), "Int", comment="x[0] + ... + x[k - 1].")
_x, _k = Expression(_X), Expression(_K)
_RECURSION = both(equal(sum_of(_x, 0), 0), equal(sum_of(_x, _k + 1), sum_of(_x, _k) + _x[_k]))
sum_of.at = Function("Sum.at", (_X, _K), "Bool", _RECURSION)


def variables_of(source: Callable[..., Any]) -> tuple[Variable, ...]:
    parameters = inspect.signature(source).parameters.values()
    return tuple(Variable(each.name, each.annotation.__metadata__[0]) for each in parameters)


def _read(
    source: Callable[..., Expression], name: str | None = None
) -> tuple[str, tuple[Variable, ...], Expression, str]:
    """The name, variables, body and comment of a definition."""
    name, variables = name or source.__name__.title().replace("_", ""), variables_of(source)
    return name, variables, source(*map(Expression, variables)), inspect.getdoc(source) or ""


def abbreviation(source: Callable[..., Expression]) -> Function:
    name, variables, body, comment = _read(source)
    sort = getattr(body.head, "sort", "Bool" if body.head in _PREDICATES else "Int")
    return Function(name, variables, sort, body, comment)


def sequence(source: Callable[..., Expression], name: str | None = None) -> Indexed:
    """`source` gives the entry at its last parameter."""
    name, variables, body, comment = _read(source, name)
    new = Indexed(name, variables[:-1], "Sequence", comment=comment)
    entry = new.generic[Expression(variables[-1])]
    new.at = Function(f"{name}.at", variables, "Bool", equal(entry, body))
    return new


def for_all(source: Callable[..., Expression]) -> Property:
    """The property that `source` holds at every value of its last parameter."""
    name, variables, formula, comment = _read(source)
    new = Property(name, variables[:-1], "Bool", comment=comment)
    body = Function(f"{name}.body", variables, "Bool", formula)
    new.exception = Function(f"{name}.exception", new.variables, "Int")
    at_worst = body(*new.generic.arguments, new.exception.generic)
    new.at = Function(f"{name}.at", variables, "Bool", implies(new.generic, then=body.generic))
    new.by = Function(f"{name}.by", new.variables, "Bool", implies(at_worst, then=new.generic))
    return new
