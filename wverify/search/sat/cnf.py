"""The CNF encoding, the baseline of the paper's Table 2: the PAF equations as clauses."""

from collections import Counter
from collections.abc import Iterator
from itertools import chain, takewhile
from math import gcd
from threading import Event

from pysat.card import CardEnc, EncType
from pysat.solvers import Cadical195

from wverify.core.sequences import Signs
from wverify.search.instance import Instance
from wverify.search.sat.clauses import Clause, instance_clauses, last_variable
from wverify.search.sat.layout import Layout
from wverify.search.sat.members import fold, members_of

_CONFLICTS_BETWEEN_STOP_CHECKS = 300

Monomial = frozenset[int]
"""A product of at most two variables, each +1 or -1. The empty product is the constant 1."""


def solve_cnf(instance: Instance, stop: Event) -> Signs:
    """The solver holds the GIL, so it runs in short slices."""
    layout, solutions = Layout(members_of(instance)), list[int]()
    clauses = instance_clauses(instance.order, instance.compression)
    formula = chain(clauses, _paf_clauses(layout, last_variable(clauses)))
    with Cadical195() as solver:
        for clause in takewhile(lambda _: not stop.is_set(), formula):
            solver.add_clause(clause)
        while not stop.is_set():
            solver.conf_budget(_CONFLICTS_BETWEEN_STOP_CHECKS)
            satisfiable = solver.solve_limited()
            if satisfiable is False:
                return layout.quadruples(solutions)
            if satisfiable:
                solutions.append(layout.minus_bits(solver.get_model()))
                solver.add_clause(layout.forbid(layout.everything, solutions[-1]))
    raise KeyboardInterrupt


def _paf_clauses(layout: Layout, last_used: int) -> Iterator[Clause]:
    """One cardinality constraint for each shift, over new variables above `last_used`."""
    literals = {frozenset([number]): number for number in layout.variables}
    for shift in range(1, layout.order // 2 + 1):
        terms = _paf_sum(layout, shift)
        constant = terms.pop(frozenset(), 0)
        divisor = gcd(constant, *terms.values()) or 1
        summands = []
        for monomial, weight in terms.items():
            if monomial not in literals:
                last_used = literals[monomial] = last_used + 1
                yield from _product_definition(last_used, *monomial)
            literal = literals[monomial] if weight > 0 else -literals[monomial]
            summands += [literal] * (abs(weight) // divisor)
        # The summands are +1 or -1, and cancel the constant.
        true_count, odd = divmod(len(summands) - constant // divisor, 2)
        if odd or not 0 <= true_count <= len(summands):
            yield []
        elif summands:
            counter = CardEnc.equals(summands, true_count, last_used, None, EncType.totalizer)
            yield from counter.clauses
            last_used = max(last_used, counter.nv)


def _paf_sum(layout: Layout, shift: int) -> dict[Monomial, int]:
    """The sum of the four PAFs at `shift`, as a polynomial in the free entries."""
    order = layout.order
    terms: Counter[Monomial] = Counter()
    for _, member, start, _ in layout.fields:
        free = layout.variables[start : start + len(member.free)]
        factors = [frozenset[int](), *(frozenset([number]) for number in free)]
        for index in range(order):
            i, j = fold(index, order), fold(index + shift, order)
            monomial = factors[member.sources[i]] ^ factors[member.sources[j]]
            terms[monomial] += member.signs[i] * member.signs[j]
    return {monomial: weight for monomial, weight in terms.items() if weight}


def _product_definition(product: int, x: int, y: int) -> list[Clause]:
    return [[product, x, y], [product, -x, -y], [-product, x, -y], [-product, -x, y]]
