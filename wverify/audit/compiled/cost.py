"""Which orders the audit accepts, and roughly what each costs. Nothing here needs numba."""

from math import gcd
from typing import NamedTuple

from wverify.core.errors import InputError, UndecidedError

QUARTERED_REACH = 92
"""For multiples of 4. `completion` has no room for the signs of order 100, and 96 is untried."""
REACH = 82
"""For the other multiples of 2 or 3. The tables of the next even order would take 40 GB."""
COPRIME_REACH = 61
"""For the other orders, whose signs and syndromes must fit in 31 bits."""


class Cost(NamedTuple):
    cpu_seconds: float
    memory_bytes: int
    """For each process."""


def require_reach(order: int) -> None:
    if order < 1:
        raise InputError(f"the order must be a positive whole number; got {order}")
    reach = QUARTERED_REACH if order % 4 == 0 else REACH if gcd(order, 6) > 1 else COPRIME_REACH
    if order > reach:
        raise UndecidedError(
            f"the audit reaches multiples of 4 up to {QUARTERED_REACH}, other multiples of 2 or 3 "
            f"up to {REACH}, and the remaining orders up to {COPRIME_REACH}; got {order}"
        )


def rough_cost(order: int) -> Cost:
    """Curves through measured runs. A time can be off by a factor of five."""
    require_reach(order)
    tables = 0.0
    if order % 4 == 0:  # Multiples of 8 have the most patterns, and by far the most classes.
        seconds = (12 if order % 8 else 150) * 2 ** ((order - 80) / 5)
        tables = 3e8 * 2 ** ((order - 80) / 8)
    elif order % 2 == 0:
        seconds = 250 * 2 ** ((order - 70) / 2)
        tables = 1.8e9 * 2.5 ** ((order - 74) / 4)
    elif order % 3 == 0:
        seconds = 150 * 8 ** ((order - 69) / 6)
    else:
        multipliers = sum(gcd(u, order) == 1 for u in range(order))
        seconds = (2600 if order % 4 == 3 else 1300) * 3.4 ** ((order - 47) / 2) / multipliers
    return Cost(1 + seconds, int(4e8 + tables))
