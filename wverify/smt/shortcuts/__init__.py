"""The congruences by which the search discards cases, as theorems; see docs/shortcuts.md."""

from wverify.smt.shortcuts import (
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

SHORTCUTS = (
    row_sums.row_sum_residue,
    halves.even_halves,
    norm.even_norm,
    sign_systems.even_mod_8,
    sign_systems.even_mod_16,
    row_sums.even_row_sums,
    quarters.even_quarters,
    odd.odd_skeleton,
    odd.odd_signs,
    odd.odd_defect,
    gaps.odd_gaps,
    columns.triple_places,
    column_signs.triple_signs,
    syndrome.triple_syndrome,
    traces.triple_traces,
)
