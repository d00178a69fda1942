"""What a term means for concrete sequences, with no solver and none of the checker's rules."""

import math
import operator
from functools import cache
from importlib import import_module
from pkgutil import iter_modules
from types import SimpleNamespace

from wverify.smt import general
from wverify.smt.general.notation import Indexed
from wverify.smt.terms import Function

_FILES = [import_module(x.name) for x in iter_modules(general.__path__, f"{general.__name__}.")]
DEFINED = SimpleNamespace(**{name: value for file in _FILES for name, value in vars(file).items()})

INDICES = range(-15, 16)
"""Stands for all the integers: more than a period of any sequence here, on both sides of 0."""

OPERATORS = {
    "+": lambda *values: sum(values),
    "*": lambda *values: math.prod(values),
    "-": operator.sub,
    "div": operator.floordiv,
    "mod": operator.mod,
    "=": operator.eq,
    "<": operator.lt,
    "<=": operator.le,
    "not": operator.not_,
    "ite": lambda condition, yes, no: yes if condition else no,
    "at": lambda x, i: x(i),
    "Sum": lambda x, k: sum(map(x, range(k))) - sum(map(x, range(k, 0))),
}


def periodic(word):
    return lambda i: 1 if word[i % len(word)] == "+" else -1


def quadruple(line):
    return [periodic(word) for word in line.split()]


def spelled(x, order):
    return "".join({1: "+", -1: "-"}[x(i)] for i in range(order))


def meaning(function, *values):
    if function.name in OPERATORS:
        return OPERATORS[function.name](*values)
    if not isinstance(function, Indexed):
        return value_of(
            function.body, dict(zip(map(str, function.parameters), values, strict=True))
        )

    def at(index):
        scope = dict(zip(map(str, function.at.parameters), (*values, index), strict=True))
        return value_of(function.at.body.arguments[1], scope)

    return cache(at) if function.sort == "Sequence" else all(map(at, INDICES))


def value_of(term, scope):
    if isinstance(term, int):
        return term
    head, values = term.head, (value_of(argument, scope) for argument in term.arguments)
    if head in scope:
        return scope[head]
    if isinstance(head, Function):
        return meaning(head, *values)
    if head == "=>":
        return not next(values) or next(values)
    if head in ("and", "or"):
        return all(values) if head == "and" else any(values)
    return OPERATORS[head](*values)
