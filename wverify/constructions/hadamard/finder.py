"""Finding constructions that end in a Hadamard matrix of a given size."""

from wverify.catalog import store
from wverify.constructions.hadamard.building import build
from wverify.constructions.hadamard.matrix import HadamardMatrix
from wverify.constructions.hadamard.miyamoto import miyamoto_applies
from wverify.constructions.hadamard.paley import paley_applies
from wverify.constructions.hadamard.route import HadamardRoute, doubled_route
from wverify.constructions.hadamard.seeds import stored_route
from wverify.constructions.hadamard.t_sequences import find_t_sequences
from wverify.constructions.primes import divisors
from wverify.constructions.routes import RouteFinder

# The catalog of version 0.1.0. A new order could change a route, and with it the matrix that a
# user's program has been getting, so later ones serve only the sizes that nothing else reaches.
_FIRST_CATALOG = frozenset(range(1, 79)) - {59, 61, 65, 67, 71, 73, 77}


class HadamardFinder:
    """Williamson's array comes first, however many doublings it takes, and then the fewest.

    For the reason above, a new construction must come after all of these.
    """

    def __init__(self) -> None:
        stored = frozenset(store.computed_orders())
        self._finders = [_Finder(RouteFinder(stored & _FIRST_CATALOG))]
        if stored - _FIRST_CATALOG:
            self._finders.append(_Finder(RouteFinder(stored)))

    def find(self, size: int, doublings: int | None = None) -> HadamardRoute | None:
        return next(filter(None, (each.find(size, doublings) for each in self._finders)), None)

    def construct(
        self, size: int, doublings: int | None = None
    ) -> tuple[HadamardRoute, HadamardMatrix] | None:
        for finder in self._finders:
            if route := finder.find(size, doublings):
                return route, build(route, finder.quadruples)
        return None


class _Finder:
    def __init__(self, quadruples: RouteFinder) -> None:
        self.quadruples = quadruples

    def find(self, size: int, doublings: int | None = None) -> HadamardRoute | None:
        if size <= 2 and doublings in (None, size - 1):
            return doubled_route(HadamardRoute(1, "unit"), size - 1)
        choices = range(size.bit_length()) if doublings is None else [doublings]
        for find_base in (self._williamson, self._other):
            for k in choices:
                if size % (4 << k) == 0 and (base := find_base(size >> k)):
                    return doubled_route(base, k)
        return None

    def _williamson(self, size: int) -> HadamardRoute | None:
        quadruple = self.quadruples.find(size // 4)
        return HadamardRoute(size, "williamson", (quadruple,)) if quadruple else None

    def _other(self, size: int) -> HadamardRoute | None:
        order = size // 4
        if paley_applies(size):
            return HadamardRoute(size, "paley")
        for length in divisors(order):
            if (t := find_t_sequences(length)) and (w := self.quadruples.find(order // length)):
                return HadamardRoute(size, "cooper-wallis", (t, w))
        if stored := stored_route("complementary", order):
            return HadamardRoute(size, "goethals-seidel", (stored,))
        if miyamoto_applies(size) and (smaller := self.find(order - 1)):
            return HadamardRoute(size, "miyamoto", (smaller,))
        return None
