import pytest

from tests import brute_force
from wverify.constructions.number_theory import FiniteField
from wverify.constructions.turyn import turyn, turyn_applies
from wverify.core.equivalence import canonical_lines
from wverify.core.errors import InputError
from wverify.core.sequences import to_line
from wverify.core.verification import is_williamson

PRIMES = [p for p in range(2, 600) if all(p % k for k in range(2, p))]
PRIME_POWERS = {p**k for p in PRIMES for k in range(1, 10)}


def test_every_prime_power_below_600():
    orders = [n for n in range(1, 300) if turyn_applies(n)]
    assert orders == [n for n in range(1, 300, 2) if 2 * n - 1 in PRIME_POWERS]
    assert all(is_williamson(turyn(n)) for n in orders)


@pytest.mark.parametrize("q", [9, 25, 49, 81, 121, 125, 169, 625, 729])
def test_true_powers_by_the_plain_definition(q):
    line = to_line(turyn((q + 1) // 2))
    assert line.index(" ") == (q + 1) // 2
    assert brute_force.is_williamson(line)


@pytest.mark.parametrize("q", [7**4, 5**5, 3**8, 5**6, 13**3, 139**2, 19997])
def test_large_fields(q):
    assert is_williamson(turyn((q + 1) // 2))


@pytest.mark.parametrize("q", [3, 9, 5, 25, 7, 13])
def test_the_generator_reaches_every_nonzero_element(q):
    field, size = FiniteField(q), q * q
    assert sorted(field.labels(field.powers(1, size - 1))) == list(range(1, size))


@pytest.mark.parametrize(("order", "published"), [(69, 1), (63, 2)])
def test_it_gives_a_published_class(shared, order, published):
    lines = (shared / "published" / f"williamson-{order}.txt").read_text().splitlines()
    classes = {brute_force.canonical(line) for line in lines}
    assert len(classes) == published
    assert canonical_lines(turyn(order)[None])[0] in classes


@pytest.mark.parametrize(
    ("order", "reason"), [(1, "gives 1$"), (4, "3 modulo 4"), (23, r"45 = 3\^2 \* 5")]
)
def test_refusals_give_the_reason(order, reason):
    with pytest.raises(InputError, match=reason):
        turyn(order)
