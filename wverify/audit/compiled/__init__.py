"""The audit in scalar numba, for orders beyond the NumPy one. docs/audit.md has the mathematics.

Read it in this order: `words`, `rings`, `lists`, `completion`, then the routes `even`, `odd` and
`triple` with `lifting`, and `job`. It shares no code with the search, or with the NumPy audit.
"""
