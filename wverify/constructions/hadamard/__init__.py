"""Constructions of Hadamard matrices, one a file, and the finder of a route to a size."""
