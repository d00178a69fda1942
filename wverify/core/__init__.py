"""Sequences, autocorrelation, equivalence and exact verification; imports only NumPy."""
