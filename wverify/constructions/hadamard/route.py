"""How a Hadamard matrix is reached, as a tree of steps."""

from dataclasses import dataclass
from textwrap import indent

from wverify.constructions.routes import WilliamsonRoute
from wverify.core.errors import visible

_MATRICES = {
    "given": "the given matrix",
    "unit": "the matrix (1)",
    "sylvester": "Sylvester's doubling of size {inputs}",
    "williamson": "Williamson's array",
    "octonion": "the octonion array",
    "paley": "Paley's construction over GF({size_less_one})",
    "cooper-wallis": "the Cooper-Wallis construction",
    "miyamoto": "Miyamoto's construction over GF({quarter})",
    "goethals-seidel": "the Goethals-Seidel array",
    "propus": "the propus array",
    "bordered": "the Goethals-Seidel array with a border",
    "legendre": "two circulants with a border",
}
_SEQUENCES = {
    "t-sequences": "T-sequences, from",
    "golay-product": "a Golay pair, the product of lengths {inputs}",
    "stored-golay": "a Golay pair",
    "stored-base": "base sequences",
    "stored-turyn-type": "Turyn-type sequences",
    "stored-t-sequences": "T-sequences",
    "stored-complementary": "a complementary quadruple",
    "input": "{source}",
}


@dataclass(frozen=True)
class HadamardRoute:
    """The last `construction` on the way to a matrix, and the routes to its `inputs`."""

    order: int
    """The size of a matrix, or the length of sequences."""
    construction: str
    inputs: tuple["HadamardRoute | WilliamsonRoute", ...] = ()
    source: str | None = None
    """For stored sequences, who found them; for the user's, their kind and place."""

    def __str__(self) -> str:
        step = (_MATRICES | _SEQUENCES)[self.construction].format(
            inputs=" and ".join(str(route.order) for route in self.inputs),
            size_less_one=self.order - 1,
            quarter=self.order // 4,
            source=self.source,
        )
        measure = "size" if self.construction in _MATRICES else "length"
        credit = f" ({self.source})" if self.construction.startswith("stored-") else ""
        below = [indent(str(route), "  ") for route in self.inputs]
        return "\n".join([visible(f"{measure} {self.order}: {step}{credit}"), *below])

    @property
    def base(self) -> "HadamardRoute":
        """The route to the matrix before Sylvester's doublings."""
        first = self.inputs[0] if self.construction == "sylvester" else self
        assert isinstance(first, HadamardRoute)
        return first

    @property
    def doublings(self) -> int:
        return (self.order // self.base.order).bit_length() - 1


def doubled_route(base: HadamardRoute, doublings: int) -> HadamardRoute:
    return HadamardRoute(base.order << doublings, "sylvester", (base,)) if doublings else base
