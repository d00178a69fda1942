"""How a Hadamard matrix is reached, as a tree of steps."""

from dataclasses import dataclass
from textwrap import indent

from wverify.constructions.routes import WilliamsonRoute
from wverify.core.errors import visible

_MATRICES = {
    "given": "the given matrix",
    "unit": "the matrix (1)",
    "sylvester": "Sylvester's doubling of size {inputs}",
    "skew-doubling": "the skew doubling of size {inputs}",
    "kronecker": "the Kronecker product of sizes {inputs}",
    "williamson": "Williamson's array",
    "octonion": "the octonion array",
    "paley": "Paley's construction over GF({size_less_one})",
    "paley-symmetric": "Paley's construction over GF({size_less_one}), made symmetric",
    "cooper-wallis": "the Cooper-Wallis construction",
    "miyamoto": "Miyamoto's construction over GF({quarter})",
    "goethals-seidel": "the Goethals-Seidel array",
    "propus": "the propus array",
    "bordered": "the Goethals-Seidel array with a border",
    "legendre": "two circulants with a border",
    "legendre-symmetric": "two circulants with a border, made symmetric",
}
_SEQUENCES = {
    "t-sequences": "T-sequences, from",
    "golay-product": "a Golay pair, the product of lengths {inputs}",
    "stored-golay": "a Golay pair",
    "stored-base": "base sequences",
    "stored-turyn-type": "Turyn-type sequences",
    "stored-t-sequences": "T-sequences",
    "stored-complementary": "a complementary quadruple",
    "stored-good": "good matrices",
    "input": "{source}",
}


@dataclass(frozen=True)
class HadamardRoute:
    """The last `construction` on the way to a matrix, and the routes to its `inputs`."""

    order: int
    """The size of a matrix, or the length of sequences."""
    construction: str
    """The name of the last step, such as "williamson", "paley" or "sylvester"."""
    inputs: tuple["HadamardRoute | WilliamsonRoute", ...] = ()
    """The routes to the matrices and sequences that the step starts from."""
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
        """The route to the matrix before its doublings."""
        first = self.inputs[0] if self.construction in ("sylvester", "skew-doubling") else self
        assert isinstance(first, HadamardRoute)
        return first

    @property
    def doublings(self) -> int:
        """How often `base` is doubled."""
        return (self.order // self.base.order).bit_length() - 1
