"""Python's functions as a way to write definitions.

The parameters become the variables, with the sorts that their annotations give, and the docstring
becomes a comment in the scripts. `proof_checker` says what each kind of definition means, and
refuses a script that is written wrongly here.
"""

import inspect
from collections.abc import Callable, Sequence
from typing import Annotated

from wverify.smt.terms import ENTRY, Function, Item, Term, Value, all_of, implies

Int = Annotated[Term, "Int"]
Seq = Annotated[Term, "Sequence"]
Quad = Annotated[Sequence[Term], "Sequence", "a", "b", "c", "d"]
"""One parameter of this type stands for the four variables a, b, c and d."""


class Indexed(Function):
    """A sequence or a property. `at` is what its definition says at an index, which comes last."""

    at: Function


class Property(Indexed):
    """`by` says that it holds if its body does at the index `exception`."""

    by: Function
    exception: Function


_x, _k = ENTRY.parameters
sum_of = Indexed("Sum", [_x, _k], None, "x[0] + ... + x[k - 1].")
_RECURSION = all_of([sum_of(_x, 0) == 0, sum_of(_x, _k + 1) == sum_of(_x, _k) + _x[_k]])
sum_of.at = Function("Sum.at", [_x, _k], _RECURSION)


def at_variables(source: Callable[..., Item]) -> tuple[list[Term], Item, str]:
    """The variables of a Python function, what it returns for them, and its docstring."""
    variables, arguments = [], []
    for parameter in inspect.signature(source).parameters.values():
        sort, *names = parameter.annotation.__metadata__
        new = [Term(name, sort=sort) for name in names or [parameter.name]]
        variables += new
        arguments.append(new if names else new[0])
    return variables, source(*arguments), inspect.getdoc(source) or ""


def _name(source: Callable[..., Value]) -> str:
    return source.__name__.title().replace("_", "")


def abbreviation(source: Callable[..., Term]) -> Function:
    return Function(_name(source), *at_variables(source))


def sequence(source: Callable[..., Value], name: str | None = None) -> Indexed:
    """`source` gives the entry at its last parameter."""
    (*variables, i), entry, comment = at_variables(source)
    new = Indexed(name or _name(source), variables, None, comment, sort="Sequence")
    new.at = Function(f"{new.name}.at", [*variables, i], new.generic[i] == entry)
    return new


def for_all(source: Callable[..., Term]) -> Property:
    """The property that `source` holds at every value of its last parameter."""
    name, ((*variables, i), formula, comment) = _name(source), at_variables(source)
    new = Property(name, variables, None, comment, sort="Bool")
    body = Function(f"{name}.body", [*variables, i], formula)
    new.exception = Function(f"{name}.exception", variables, None)
    at_worst = body(*variables, new.exception.generic)
    new.at = Function(f"{name}.at", body.parameters, implies(new.generic, then=body.generic))
    new.by = Function(f"{name}.by", variables, implies(at_worst, then=new.generic))
    return new
