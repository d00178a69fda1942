"""The congruences by which the search discards cases, as theorems; see docs/shortcuts.md."""

from wverify.smt.logic import Theorem
from wverify.smt.theorems.shortcuts import (
    column_signs,
    columns,
    gaps,
    halves,
    norm,
    odd,
    quarters,
    row_sums,
    sign_systems,
    syndrome,
    traces,
)

SHORTCUTS: tuple[Theorem, ...] = (
    row_sums.ROW_SUM_RESIDUE,
    halves.EVEN_HALVES,
    norm.EVEN_NORM,
    sign_systems.EVEN_MOD_8,
    sign_systems.EVEN_MOD_16,
    row_sums.EVEN_ROW_SUMS,
    quarters.EVEN_QUARTERS,
    odd.ODD_SKELETON,
    odd.ODD_SIGNS,
    odd.ODD_DEFECT,
    gaps.ODD_GAPS,
    columns.TRIPLE_PLACES,
    column_signs.TRIPLE_SIGNS,
    syndrome.TRIPLE_SYNDROME,
    traces.TRIPLE_TRACES,
)
