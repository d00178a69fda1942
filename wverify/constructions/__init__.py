"""Constructions of Williamson sequences and Hadamard matrices, one a file, and the route finder."""
