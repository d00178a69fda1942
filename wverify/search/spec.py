"""What to search for. Importing this loads no kernel, so bad requests are refused at once."""

from dataclasses import dataclass, field
from typing import Self

from wverify.core.arguments import whole_number
from wverify.core.errors import InputError, LimitError

ENGINES = ("sat", "algebraic", "cnf")

MAX_ODD_ORDER = 89
"""The kernels keep the free signs of a compression, or of a member, in one 64-bit word."""
MAX_EVEN_ORDER = 106
"""The kernels' tables have room for the positions of a half up to here."""
LIMITS = f"the search represents orders up to {MAX_EVEN_ORDER}, odd ones only up to {MAX_ODD_ORDER}"


@dataclass(frozen=True)
class SearchSpec:
    """An order and the way to search it. Equal specs divide the work into the same units."""

    order: int
    engine: str
    screen: bool
    """Whether the CAS refutes instances first. Never with `cnf`, always with `algebraic`."""
    cross_examined: bool = field(default=False, compare=False)
    """Whether the SAT solver checks the screen afterwards, which changes no unit."""

    @classmethod
    def of(cls, order: int, engine: str | None = None, screen: bool = True) -> Self:
        """Check a request and fill in the default engine."""
        order = whole_number(order, "the order")
        if order > (MAX_ODD_ORDER if order % 2 else MAX_EVEN_ORDER):
            raise LimitError(f"{LIMITS}; got {order}")
        solver_declined = engine == "algebraic"
        if engine is None:
            engine = "sat" if family_of(order) != "coprime" or not screen else "algebraic"
        if engine not in ENGINES:
            raise InputError(f"the engine must be one of {', '.join(ENGINES)}; got {engine!r}")
        if engine == "algebraic" and not screen:
            raise InputError("--no-screen needs a SAT solver, and the algebraic engine runs none")
        screen = screen and engine != "cnf"
        return cls(order, engine, screen, screen and not solver_declined)


def family_of(order: int) -> str:
    """The folder of `search/cas/` that serves this order."""
    return "even" if order % 2 == 0 else "triple" if order % 3 == 0 else "coprime"
