"""What a term means for concrete sequences, with no solver and none of the kernel's rules."""

import math
import operator
from functools import cache

from wverify.smt.general.kernel import Definition, Variable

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


def meaning(defined, *values):
    definition = getattr(defined, "definition", defined)

    def body(*index):
        return value_of(
            definition.body, dict(zip(definition.variables, values + index, strict=True))
        )

    if definition.kind == "abbreviation":
        return body()
    return cache(body) if definition.kind == "sequence" else all(map(body, INDICES))


def value_of(term, scope):
    head, values = term.head, (value_of(argument, scope) for argument in term.arguments)
    if isinstance(head, int | Variable):
        return head if isinstance(head, int) else scope[head]
    if isinstance(head, Definition):
        return meaning(head, *values)
    if head == "=>":
        return not next(values) or next(values)
    if head in ("and", "or"):
        return all(values) if head == "and" else any(values)
    return OPERATORS[head](*values)
