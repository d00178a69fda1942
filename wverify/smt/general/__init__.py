"""Proofs for all orders at once; see docs/theorems.md.

`proof_checker` is the core of the logic, and it prints what a script proves. The other files only
write scripts. The file of a theorem has its definitions, then its lemmas, and the theorem last.
"""
