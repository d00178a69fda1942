"""Periodic autocorrelation, power spectral density, row sums and compression.

Each function works along the last axis, so it takes a member, a set or a batch.
"""

import decimal
from typing import Any

import numpy as np
from numpy.typing import NDArray

from wverify.core.errors import InputError

Integers = NDArray[np.integer[Any]]

# Above this length one long multiplication beats the n * n products.
_DIRECT_LIMIT = 1500


def paf(sequences: Integers) -> NDArray[np.int64]:
    """PAF(s) = sum of x[k] * x[(k + s) % n] for s = 0 .. n - 1, in exact integers."""
    order = sequences.shape[-1]
    rows = sequences.reshape(-1, order).astype(np.int64)
    if order > _DIRECT_LIMIT:
        values = np.array([_paf_by_multiplication(row) for row in rows], dtype=np.int64)
    else:
        doubled = np.concatenate([rows, rows], axis=1)
        shifted = np.lib.stride_tricks.sliding_window_view(doubled, order, axis=1)
        half = np.einsum("rk,rsk->rs", rows, shifted[:, : order // 2 + 1])
        shifts = np.arange(order)
        values = half[:, np.minimum(shifts, order - shifts)]
    return values.reshape(sequences.shape)


def _paf_by_multiplication(row: NDArray[np.int64]) -> NDArray[np.int64]:
    """Kronecker substitution: the digit groups of one product of integers are the correlations.

    `decimal` multiplies long integers by an exact number-theoretic transform, which `int` lacks.
    """
    order, offset = len(row), int(row.min())
    digits = row - offset
    width = len(str(order * int(digits.max()) ** 2))
    powers = 10 ** np.arange(width - 1, -1, -1, dtype=np.int64)

    def as_number(groups: NDArray[np.int64]) -> decimal.Decimal:
        text = (groups[:, None] // powers % 10 + ord("0")).astype(np.uint8).tobytes()
        return decimal.Decimal(text.decode())

    exact = decimal.Context(prec=decimal.MAX_PREC, Emax=decimal.MAX_EMAX, traps=[decimal.Inexact])
    product = format(exact.multiply(as_number(digits), as_number(digits[::-1])), "f")
    text = np.frombuffer(product.zfill(2 * order * width).encode(), dtype=np.uint8)
    aperiodic = (text - ord("0")).reshape(2 * order, width) @ powers
    periodic: NDArray[np.int64] = aperiodic[:order] + aperiodic[order:]
    return periodic + 2 * offset * int(digits.sum()) + order * offset**2


def psd(sequences: Integers) -> NDArray[np.float64]:
    """PSD(s) = |DFT(s)|^2 for s = 0 .. n - 1.

    The values are irrational in general, so these are floats, for display and filtering only.
    Their exact form is the PAF: PSD(s) is the sum of PAF(k) * cos(2 pi k s / n).
    """
    spectrum = np.fft.fft(sequences, axis=-1)
    return np.asarray(spectrum.real**2 + spectrum.imag**2, dtype=np.float64)


def row_sums(sequences: Integers) -> NDArray[np.int64]:
    return np.asarray(sequences.sum(axis=-1, dtype=np.int64))


def compress(sequences: Integers, factor: int) -> NDArray[np.int64]:
    """The m-compression for m = `factor`: entry j sums the entries j, j + n/m, j + 2n/m, ..."""
    order = sequences.shape[-1]
    if factor < 1 or order % factor:
        raise InputError(f"the compression factor must divide the order {order}; got {factor}")
    folded = sequences.reshape(*sequences.shape[:-1], factor, order // factor)
    return np.asarray(folded.sum(axis=-2, dtype=np.int64))
