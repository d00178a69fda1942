"""The audit in scalar numba, for orders beyond the NumPy one. docs/audit.md has the mathematics.

Read it in this order: `words` and `rings`; the two solvers, `matching` and `completion` with its
`lists`; the even routes, `skeletons`, `halves`, `even` and `quarters`; the odd routes, `odd` and
`triple` with its `lifting`; and `job`. It shares no code with the search, or with the NumPy audit.
"""
