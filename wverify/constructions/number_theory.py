"""Factors and finite fields, for numbers as small as the orders that can be written out."""

from collections import Counter
from itertools import count
from math import isqrt

import numpy as np
from numpy.typing import NDArray

Matrix = NDArray[np.int64]


def factorize(number: int) -> dict[int, int]:
    """The exponent of each prime in a positive integer, primes ascending, by trial division."""
    exponents: Counter[int] = Counter()
    divisor = 2
    while divisor * divisor <= number:
        if number % divisor:
            divisor += 1
        else:
            exponents[divisor] += 1
            number //= divisor
    if number > 1:
        exponents[number] += 1
    return dict(exponents)


def is_prime_power(number: int) -> bool:
    return len(factorize(number)) == 1


def divisors(number: int) -> list[int]:
    """Ascending."""
    small = [k for k in range(1, isqrt(number) + 1) if number % k == 0]
    return sorted({*small, *(number // k for k in small)})


class FiniteField:
    """GF(q^2) for a power q of a prime p, as the powers of one matrix over GF(p).

    The companion matrix of a primitive polynomial is a primitive element g, and the first row of
    g^k holds the coordinates of g^k. Prime fields and true prime powers need no separate treatment.
    """

    def __init__(self, q: int) -> None:
        ((prime, exponent),) = factorize(q).items()
        self.q, self.prime, degree = q, prime, 2 * exponent
        self._identity = np.eye(degree, dtype=np.int64)
        self._place_values = prime ** np.arange(degree, dtype=np.int64)
        self._generator = self._primitive_element(degree)

    def powers(self, step: int, length: int) -> Matrix:
        """The coordinates of g^(k * step) for k = 0 .. length - 1, one element a row."""
        rows, leap = self._identity[:1], self._power(self._generator, step)
        while len(rows) < length:
            rows = np.concatenate([rows, rows[: length - len(rows)] @ leap % self.prime])
            leap = leap @ leap % self.prime
        return rows[:length]

    def character(self, coordinates: Matrix) -> NDArray[np.int8]:
        """For each element of the subfield GF(q), +1 if it is a nonzero square there, else -1."""
        # g^(q + 1) generates GF(q), so its even powers are the squares.
        squares = self.labels(self.powers(2 * (self.q + 1), (self.q - 1) // 2))
        return np.where(np.isin(self.labels(coordinates), squares), np.int8(1), np.int8(-1))

    def labels(self, coordinates: Matrix) -> NDArray[np.int64]:
        """One integer for each row, equal exactly for equal elements, and 0 for zero."""
        return coordinates % self.prime @ self._place_values

    def _primitive_element(self, degree: int) -> Matrix:
        units = self.prime**degree - 1
        cofactors = [units // prime for prime in factorize(units)]
        # In an even degree the constant term is the norm of g, which can be any primitive root.
        constant = _primitive_root(self.prime)
        companions = (self._companion(constant + self.prime * others) for others in count(1))
        # A matrix of order p^d - 1 makes every nonzero residue a unit: its polynomial is primitive.
        return next(
            matrix
            for matrix in companions
            if self._is_one(matrix, units) and not any(self._is_one(matrix, k) for k in cofactors)
        )

    def _companion(self, label: int) -> Matrix:
        """Multiplication by x modulo the monic polynomial whose lower terms have this label."""
        coefficients = label // self._place_values % self.prime
        return np.vstack([self._identity[1:], -coefficients % self.prime])

    def _is_one(self, matrix: Matrix, exponent: int) -> bool:
        return np.array_equal(self._power(matrix, exponent), self._identity)

    def _power(self, matrix: Matrix, exponent: int) -> Matrix:
        result = self._identity
        for bit in f"{exponent:b}":
            result = result @ result % self.prime
            if bit == "1":
                result = result @ matrix % self.prime
        return result


def _primitive_root(prime: int) -> int:
    cofactors = [(prime - 1) // factor for factor in factorize(prime - 1)]
    return next(root for root in count(1) if all(pow(root, k, prime) != 1 for k in cofactors))
