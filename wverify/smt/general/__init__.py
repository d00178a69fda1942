"""Proofs for all orders at once; see docs/theorems.md.

`proof_checker` is the core of the logic, and it prints what a script proves. The other files only
write scripts. Each has its definitions and then its lemmas, with a theorem last. A released
statement must keep its text, and that has `0 - x` for `-x`.
"""
