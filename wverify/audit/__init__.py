"""A second, plain enumeration, against which the fast search is checked.

It follows Steps 1-5 of Bright, Kotsireas and Ganesh (arXiv:1804.01172) in NumPy. Read it in this
order: `candidates`, `join`, `equivalence`, `matching`, `classes`. These take nothing from the rest
of wverify but error and progress types, so that no fault elsewhere can hide a class from both.
"""
