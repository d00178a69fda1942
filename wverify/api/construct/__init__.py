"""The constructions of sequences and of Hadamard matrices, with their arguments and checks."""
