"""Proofs for all orders at once; see docs/theorems.md.

A reader must check `kernel`, `notation` and `statements`, and that `proofs` and `script` hand them
on faithfully. The other files hold lemmas, which the solver checks.
"""
