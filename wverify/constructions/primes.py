"""Factoring by trial division, which is quick for the orders that can be written out."""

from collections import Counter
from math import isqrt


def factorize(number: int) -> dict[int, int]:
    """The exponent of each prime in a positive integer, primes ascending."""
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
