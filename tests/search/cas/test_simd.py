import os
import subprocess
import sys

import numba
import numpy as np
import pytest

from wverify.core.errors import InputError
from wverify.search.cas import simd
from wverify.search.cas.simd import (
    any_set,
    choose_bytes,
    equal,
    greater,
    maximum,
    minimum,
    reinterpret,
    sign_bits,
    splat,
    store,
)


@pytest.mark.parametrize(
    ("features", "forced", "expected"),
    [
        ("+avx2,+avx512f,+avx512bw", "", 64),
        ("+avx2,+avx512f,-avx512bw", "", 32),
        ("+neon", "", 32),
        ("", "", 32),
        ("+avx512bw", "256", 32),
        ("+sse2", "512", 64),
    ],
)
def test_the_width_is_the_hosts_unless_forced(features, forced, expected):
    assert choose_bytes(features, forced) == expected


@pytest.mark.parametrize("forced", ["128", "wide", "512.0", "-256"])
def test_another_width_is_refused(forced):
    with pytest.raises(InputError, match="WVERIFY_VECTOR_BITS must be 256 or 512"):
        choose_bytes("+avx2", forced)


def test_a_forced_width_reaches_the_vectors():
    other = 96 - simd.WIDE_BYTES
    code = "from wverify.search.cas.simd import WIDE_BYTES; print(WIDE_BYTES)"
    environment = {**os.environ, "WVERIFY_VECTOR_BITS": str(8 * other)}
    assert int(subprocess.check_output([sys.executable, "-c", code], env=environment)) == other


@pytest.mark.parametrize(("size", "lane"), [(32, np.uint16), (64, np.uint16), (64, np.int8)])
def test_operations_agree_with_numpy(size, lane):
    load, fill, lanes = simd._loader(size), simd._splatter(size), size // lane().itemsize

    @numba.njit
    def apply(inputs, out):
        x, y = load(inputs, 0), load(inputs, lanes)
        store(out, 0, (x ^ y) + (x & fill(inputs, 77)) - (y | splat(y, 3)) * x)
        store(out, lanes, x << 2 ^ y >> 3)
        store(out, 2 * lanes, minimum(x, y) - maximum(x, y))
        store(out, 3 * lanes, reinterpret(reinterpret(equal(x, y), np.uint32), out))
        return sign_bits(greater(x, y)), any_set(x ^ x), any_set(load(inputs, 2 * lanes))

    limits = np.iinfo(lane)
    inputs = np.random.default_rng(size).integers(limits.min, limits.max, (3, lanes), dtype=lane)
    x, y, last_only = inputs
    y[::3], last_only[:] = x[::3], np.arange(lanes) == lanes - 1
    x[-1], y[-1] = 5, 4
    out = simd.aligned_zeros((4, lanes), lane)
    signs, none, last = apply(inputs, out)
    assert out.ctypes.data % 64 == 0
    assert (out[0] == (x ^ y) + (x & 77) - (y | 3) * x).all()
    assert (out[1] == x << 2 ^ y >> 3).all()
    assert (out[2] == np.minimum(x, y) - np.maximum(x, y)).all()
    assert (out[3] == (-(x == y).astype(np.int64)).astype(lane)).all()
    assert [signs >> index & 1 for index in range(lanes)] == (x > y).tolist()
    assert (none, last) == (False, True)


def test_rows_are_wide_vectors_and_four_of_them_make_one():
    @numba.njit
    def apply(rows):
        simd.put(rows, 5, simd.get_four(rows, 1) ^ simd.fourfold(simd.get(rows, 0)))

    rows = np.random.default_rng(0).integers(1 << 16, size=(10, simd.WIDE_BYTES // 2), dtype="u2")
    expected = np.concatenate([rows[:5], rows[1:5] ^ rows[0], rows[9:]])
    apply(rows)
    assert (rows == expected).all()
