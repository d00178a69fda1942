"""The very formulas that `prove` claims, evaluated on any four sequences."""

from functools import cache

import numpy as np
import z3

from wverify.smt.terms import preamble
from wverify.smt.theorems import theorem_named
from wverify.smt.vocabulary import entries


@cache
def claim(name, order, title):
    """For the claim whose title has these words, a function from members to each part's truth."""
    statement = theorem_named(name).state(order)
    (formula,) = (each.formula for each in statement.claims if title in each.title)
    names = list(map(str, entries(statement.members)))
    declarations = "".join(f"(declare-const {name} Int)" for name in names)
    (parsed,) = z3.parse_smt2_string(f"{preamble([formula])}{declarations}(assert {formula})")
    parts = parsed.children() if z3.is_and(parsed) else [parsed]
    together = z3.Function("together", *[z3.BoolSort()] * (len(parts) + 1))(*parts)
    pins = [{sign: (z3.Int(name), z3.IntVal(sign)) for sign in (1, -1)} for name in names]

    def evaluate(members):
        signs = np.ravel(members).tolist()
        pinned = z3.substitute(
            together, *(pin[sign] for pin, sign in zip(pins, signs, strict=True))
        )
        return [{"true": True, "false": False}[x.sexpr()] for x in z3.simplify(pinned).children()]

    return evaluate


def zero_bits(word, count):
    return [not word >> bit & 1 for bit in range(count)]


def negated_at_random(members, rng):
    return members * rng.choice([1, -1], size=(4, 1))
