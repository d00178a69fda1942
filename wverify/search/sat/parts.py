"""The lookup behind the strong theory: every completion in a cube, by meeting in the middle.

The pairs of the second and third members are tabulated by their PAF. Each first member is tried
with each fourth, and what those two leave is looked up. The members come in order of freedom, so
the two sides have about as many pairs. A table that would be too large is made in parts.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import product
from threading import Event

import numpy as np

from wverify.search.sat.layout import Cube, Field, Layout
from wverify.search.sat.members import Keys, paf_total, within_psd_bound

LARGEST_UNCOMPILED_ORDER = 24
"""Up to here, plain Python is done sooner than a kernel is compiled."""

PAIR_LIMIT = 1 << 25
"""The most pairs that one table tries. About a tenth pass, and those take 24 bytes each."""


def prepare(order: int) -> None:
    """Load the kernels, if this order uses them."""
    if order > LARGEST_UNCOMPILED_ORDER:
        from wverify.search.sat.compiled_lookup import load_kernels

        load_kernels()


def options_in(cube: Cube, field: Field) -> Keys:
    """The keys of a member's options, in a cube that fixes all of the member or none."""
    if cube.known & field.mask:
        return np.array([(cube.minus & field.mask) >> field.start])
    return field.member.all_keys()


def completions(layout: Layout, cube: Cube, stop: Event) -> list[int]:
    """The `minus` bits of each quadruple of options whose PAFs cancel, exactly."""
    compiled = layout.order > LARGEST_UNCOMPILED_ORDER
    found = _in_kernels(layout, cube, stop) if compiled else _in_python(layout, cube)
    _, second, third, fourth = (field.start for field in layout.fields)
    return [a | b << second | c << third | d << fourth for a, b, c, d in found]


def _in_python(layout: Layout, cube: Cube) -> Iterator[Sequence[int]]:
    first, second, third, fourth = (_passing_pafs(cube, field) for field in layout.fields)
    total, pairs = paf_total(layout.order), defaultdict(list)
    for b, c in product(second, third):
        pairs[second[b] + third[c]].append((b, c))
    for a, d in product(first, fourth):
        for b, c in pairs.get(total - first[a] - fourth[d], ()):
            yield a, b, c, d


def _passing_pafs(cube: Cube, field: Field) -> dict[int, int]:
    member = field.member
    vectors = {key: member.vectors(key) for key in options_in(cube, field).tolist()}
    return {key: paf for key, (psd, paf) in vectors.items() if within_psd_bound(psd, member.order)}


def _in_kernels(layout: Layout, cube: Cube, stop: Event) -> Iterator[Sequence[int]]:
    from wverify.search.sat.compiled_lookup import look_up
    from wverify.search.sat.spectra import Options, tabulate, tabulate_all

    first, second, third, fourth = (
        tabulate(field.member, options_in(cube, field))
        if cube.known & field.mask
        else tabulate_all(field.member)
        for field in layout.fields
    )
    step = max(1, PAIR_LIMIT // max(1, len(third.keys)))
    for start in range(0, len(second.keys), step):
        if stop.is_set():
            raise KeyboardInterrupt
        part = Options._make(column[start : start + step] for column in second)
        yield from look_up(layout.order, [first, part, third, fourth]).tolist()
