"""PAF, PSD, row sums and compression of a sequence, a set, or an array of sets."""

import os
import re
from typing import Any

import numpy as np
from numpy.typing import NDArray

from wverify.api.inputs import load, only_record
from wverify.core import correlation
from wverify.core.arguments import whole_number
from wverify.core.errors import InputError, LimitError
from wverify.core.sequences import from_word
from wverify.formats.model import MAX_ORDER

# Keeps every PAF far inside 64 bits, at any order within the limit.
_LARGEST_ENTRY = 1 << 18


def paf(sequences: Any) -> NDArray[np.int64]:
    """The periodic autocorrelation, sum of x[k] x[k + s], for s = 0 .. n - 1. It is exact.

    Like the other measures, it works along the last axis, and takes words, a record, a file with
    one record, or any integers, such as a compression.

    >>> paf("++-+").tolist()
    [4, 0, 0, 0]
    """
    return correlation.paf(_integers(sequences))


def psd(sequences: Any) -> NDArray[np.float64]:
    """The power spectral density |DFT(s)|^2 for s = 0 .. n - 1, in floating point.

    >>> psd("+++ +-- +-- +--").sum(axis=0).round().tolist()
    [12.0, 12.0, 12.0]
    """
    return correlation.psd(_integers(sequences))


def row_sums(sequences: Any) -> NDArray[np.int64]:
    """The sum of each sequence.

    >>> row_sums("+++ +-- +-- +--").tolist()
    [3, -1, -1, -1]
    """
    return correlation.row_sums(_integers(sequences))


def compress(sequences: Any, factor: int) -> NDArray[np.int64]:
    """The m-compression for m = `factor`: entry j sums the entries j, j + n/m, j + 2n/m, ...

    >>> compress("++-+-+", 3).tolist()
    [-1, 3]
    """
    factor = whole_number(factor, "the compression factor")
    return correlation.compress(_integers(sequences), factor)


def _integers(value: Any) -> NDArray[np.int64]:
    try:
        array = np.asarray(_spelled_out(value))
    except (ValueError, RecursionError) as error:
        if isinstance(error, InputError):
            raise
        raise InputError("the sequences have unequal lengths") from None
    if not array.ndim or not array.size or array.dtype.kind not in "iuf":
        raise InputError("expected one or more sequences of integers, or words of + and -")
    if array.shape[-1] > MAX_ORDER:
        raise LimitError(f"order {array.shape[-1]:,} is past the limit of {MAX_ORDER:,}")
    within = (array >= -_LARGEST_ENTRY) & (array <= _LARGEST_ENTRY)
    if not within.all() or (array != np.round(array)).any():
        raise InputError(f"entries must be integers of size at most {_LARGEST_ENTRY:,}")
    return array.astype(np.int64)


def _spelled_out(value: Any) -> Any:
    if isinstance(value, str) and re.fullmatch(r"[-+ ]*|[-+][^\s1]*", value):
        words = [from_word(word) for word in value.split()]
        return words[0] if len(words) == 1 else words
    if isinstance(value, str | os.PathLike):
        return only_record(load(value)).members
    if isinstance(value, list | tuple):
        return [_spelled_out(item) for item in value]
    return getattr(value, "members", value)
