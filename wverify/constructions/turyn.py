"""Turyn's construction (1972): order n when q = 2n - 1 is a prime power and q = 1 mod 4."""

import numpy as np

from wverify.constructions.number_theory import FiniteField, factorize, is_prime_power
from wverify.core.errors import InputError
from wverify.core.sequences import Signs


def turyn_applies(order: int) -> bool:
    return order % 2 == 1 and is_prime_power(2 * order - 1)


def turyn(order: int) -> Signs:
    """The quadruple u, u, v with v[0] = +1, v with v[0] = -1.

    u[i] = (-1)^i chi(Tr g^(2i)) and v[i] = (-1)^i chi(Tr g^(2i + n)), where g generates GF(q^2),
    Tr z = z + z^q and chi is the quadratic character of GF(q). Only v[0] comes out as zero.
    """
    if not turyn_applies(order):
        raise InputError(_obstacle(order))
    q = 2 * order - 1
    field = FiniteField(q)
    character = field.character(field.powers(1, 3 * order) + field.powers(q, 3 * order))
    index = np.arange(order)
    u, v = (character[2 * index + offset] * (1 - 2 * (index % 2)) for offset in (0, order))
    members = np.array([u, u, v, v], dtype=np.int8)
    members[2:, 0] = 1, -1
    return members


def _obstacle(order: int) -> str:
    q = 2 * order - 1
    if order % 2 == 0:
        return (
            f"Turyn's construction needs an odd order, so that 2N - 1 is 1 modulo 4; "
            f"order {order} gives {q}, which is 3 modulo 4"
        )
    powers = (f"{prime}^{k}" if k > 1 else str(prime) for prime, k in factorize(q).items())
    value = f"{q} = {' * '.join(powers)}" if q > 1 else "1"
    return f"Turyn's construction needs 2N - 1 to be a prime power; order {order} gives {value}"
