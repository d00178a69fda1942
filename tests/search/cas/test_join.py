from itertools import product

import numpy as np
from hypothesis import given
from hypothesis import strategies as st

from wverify.search.cas.jit import kernel
from wverify.search.cas.join import LEVELS, Lists, join_buffers, match_lists


@kernel
def join(lists, target, buffers, matches):
    return match_lists(lists, target, buffers, matches)


@given(st.integers(0, 2**32), st.permutations([1, 5, 9, 70]), st.sampled_from([1, 1 << 12]))
def test_the_join_finds_every_quadruple_within_the_bound(seed, sizes, pair_capacity):
    rng = np.random.default_rng(seed)
    sizes = np.array(sizes)
    starts = np.cumsum(sizes) - sizes
    spectra = rng.integers(0, 70, (2, sizes.sum() + 32)).astype(np.uint8)
    values = rng.integers(0, 4, sizes.sum())
    odd = 0x9E3779B97F4A7C15
    lists = Lists(spectra, values.astype(np.uint64) * np.uint64(odd), starts, sizes)
    arguments = (lists, np.uint64(6 * odd % 2**64), join_buffers(70, pair_capacity))

    matches = np.empty((join(*arguments, np.empty((0, 4), dtype=np.int64)), 4), dtype=np.int64)
    assert join(*arguments, matches) == len(matches)

    everything = np.array(list(product(*map(range, starts, starts + sizes))))
    within_bound = (spectra[:, everything].sum(axis=2) <= LEVELS).all(axis=0)
    expected = everything[within_bound & (values[everything].sum(axis=1) == 6)]
    found = set(map(tuple, matches.tolist()))
    assert found >= set(map(tuple, expected.tolist()))
    assert len(found) == len(matches)
    assert (values[matches].sum(axis=1) == 6).all()
    assert ((matches >= starts) & (matches < starts + sizes)).all()
