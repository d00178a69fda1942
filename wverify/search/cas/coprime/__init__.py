"""Orders coprime to 6: one small quadratic system over GF(2) for each difference A xor B."""
