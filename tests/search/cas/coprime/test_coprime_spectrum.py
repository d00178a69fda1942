"""The PSD test on a gap against the FFT."""

import numba
import numpy as np
import pytest

from wverify.search.cas.coprime import spectrum


@numba.njit
def _listed(signs, support, known, changes, spectra, steps, masks, batch, out):
    spectrum.prepare_patterns(signs, support, known, changes, spectra, steps, masks)
    first, stop, total, half = np.int64(0), 1 << len(changes), 0, spectra.shape[1]
    while first < stop:
        count, first = spectrum.list_patterns(first, stop, half, np.int64(3), steps, masks, batch)
        for index in range(count):
            out[total + index] = batch[index] >> 3
        total += count
    return total


def listed(half, signs, support, known, columns):
    changes = np.stack([1 << columns] * 2, axis=1)[:, 0]
    steps = np.ones(spectrum.STEPS_SHAPE, np.uint16)
    masks = np.ones(spectrum.MASKS_SHAPE, np.uint32)
    batch, out = np.empty(3 * spectrum.BLOCK, np.uint32), np.empty(1 << len(columns), np.int64)
    spectra = spectrum.column_spectra(half)
    return out[: _listed(signs, support, known, changes, spectra, steps, masks, batch, out)]


def peaks(half, signs, support, columns):
    """The greatest PSD value of each pattern's gap, over 2n."""
    flips = (np.arange(1 << len(columns))[:, None] >> np.arange(len(columns)) & 1) @ (1 << columns)
    places = np.arange(half)
    halves = (1 - 2 * ((signs ^ flips)[:, None] >> places & 1)) * (support >> places & 1)
    gaps = np.hstack([np.zeros((len(halves), 1)), halves, halves[:, ::-1]])
    return (abs(np.fft.rfft(gaps)) ** 2).max(axis=1) / (4 * half + 2)


@pytest.mark.parametrize(
    ("order", "weight", "variables"),
    [(13, 5, 4), (25, 10, 8), (35, 11, 9), (55, 14, 13), (59, 17, 12), (61, 16, 13), (89, 24, 12)],
)
@pytest.mark.parametrize("unknown", [0, 1])
@pytest.mark.parametrize("seed", range(3))
def test_the_patterns_within_the_bound_pass_and_few_others(order, weight, variables, unknown, seed):
    half, rng = order // 2, np.random.default_rng([order, seed])
    columns = rng.permutation(half)[:weight]
    signs, support = int(rng.integers(1 << half)), int((1 << columns).sum())
    known = int((1 << columns[: weight - unknown]).sum())
    found = listed(half, signs, support, known, columns[:variables])
    ratios = peaks(half, signs, support, columns[:variables])
    assert (np.diff(found) > 0).all()
    assert set(np.flatnonzero(ratios <= 1 + 1e-9)) <= set(found)
    if not unknown:
        # Beyond three times the bound, the fixed-point numbers wrap around.
        assert ((ratios[found] < 1.07) | (ratios[found] > 8.5)).all()


@pytest.mark.parametrize("half", range(45))
def test_rounding_cannot_carry_a_value_past_the_bound(half):
    order, spectra = 2 * half + 1, spectrum.column_spectra(half).astype(np.int16)
    exact = 2 * np.cos(2 * np.pi * np.outer(np.arange(1, half + 1), np.arange(half + 1)) / order)
    for unknown, waves in enumerate(spectra[:half]):
        scale = waves[0, 0] / 2
        errors = abs(waves[:, : half + 1] - scale * exact).sum(axis=0)
        assert scale * ((2 * order) ** 0.5 + 2 * unknown) + errors.max() <= spectrum._BOUND
    assert (spectrum._BOUND + spectrum._OFFSET) >> 15 == 0
