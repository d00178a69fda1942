"""The audit's own E1-E5, on tuples: one representative of each class, and of each compression.

E4 and E5 act on all four members at once, and commute with E1-E3. So a representative is found by
trying each such joint move, making every member greatest by itself, and sorting the members.
"""

from collections.abc import Iterable
from functools import lru_cache
from math import gcd

Entries = tuple[int, ...]
Quadruple = tuple[Entries, ...]

_REMEMBERED_SEQUENCES = 1 << 14


def units(order: int) -> list[int]:
    """The multipliers of E4. A symmetric sequence cannot tell u from -u, so one of each will do."""
    return [unit for unit in range(1, max(order // 2, 1) + 1) if gcd(unit, order) == 1]


def canonical_line(members: Iterable[Iterable[int]]) -> str:
    """The least line of a symmetric quadruple's class: `+` comes first, so the greatest entries."""
    images = zip(*(_member_images(tuple(member)) for member in members), strict=True)
    greatest = max(sorted(image, reverse=True) for image in images)
    return " ".join("".join("+" if x > 0 else "-" for x in member) for member in greatest)


def compression_key(compression: Iterable[Iterable[int]], order: int) -> Quadruple:
    """The same for two symmetric compressions exactly when E1, E2, E4 and E5 map one to the other.

    The key is itself such an image. E3 leaves a 2-compression as it is. E5 acts on it only when 4
    divides the order; otherwise x[i] and x[i + n/2] get opposite signs, and their sum is lost.
    """
    images = zip(*(_compression_images(tuple(row), order) for row in compression), strict=True)
    return max(tuple(sorted(image, reverse=True)) for image in images)


def with_standard_sign(compression: Entries, order: int) -> Entries:
    """E2: in an odd order, the sign that x[0] = +1 gives; in an even order, the greater."""
    if order % 2 == 0:
        return max(compression, _negated(compression))
    # Entry 0 sums x[0] and mirrored pairs, and each pair is 2 modulo 4.
    terms = order // len(compression)
    return compression if (compression[0] - terms) % 4 == 0 else _negated(compression)


@lru_cache(_REMEMBERED_SEQUENCES)
def _member_images(member: Entries) -> list[Entries]:
    order = len(member)
    half = 0 if order % 2 else order // 2
    shifts = [(image, image[half:] + image[:half]) for image in _joint_images(member, order)]
    return [max(x, y, _negated(x), _negated(y)) for x, y in shifts]


@lru_cache(_REMEMBERED_SEQUENCES)
def _compression_images(compression: Entries, order: int) -> list[Entries]:
    return [with_standard_sign(image, order) for image in _joint_images(compression, order)]


def _joint_images(entries: Entries, order: int) -> list[Entries]:
    """The images under E4, and under E4 then E5 if the length is even, always in the same order."""
    length = len(entries)
    images = [tuple(entries[unit * i % length] for i in range(length)) for unit in units(order)]
    if length % 2 == 0:
        images += [tuple(-x if i % 2 else x for i, x in enumerate(image)) for image in images]
    return images


def _negated(entries: Entries) -> Entries:
    return tuple(-x for x in entries)
