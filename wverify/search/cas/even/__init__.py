"""Even orders n = 2m, where a quadruple splits into halves U and V with disjoint supports."""
