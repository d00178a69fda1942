"""Proofs for all orders at once; see docs/theorems.md.

`proof_checker` is the core of the logic, and it prints what a script proves. The other files only
write scripts: `statements` has the theorems, and most of the rest are lemmas.
"""
