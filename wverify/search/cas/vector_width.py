"""How wide the kernels' widest vectors are on this host."""

import os
from functools import cache

from numba.core import codegen, config

from wverify.core.errors import InputError

_SETTING = "WVERIFY_VECTOR_BITS"


@cache
def wide_bytes() -> int:
    """Fixed for the life of a process, since kernels are compiled for it."""
    # NUMBA_CPU_NAME and NUMBA_CPU_FEATURES can name another processor than the host.
    features = getattr(config, "CPU_FEATURES", None)
    if features is None:
        features = codegen.get_host_cpu_features()
    return choose_bytes(features, os.environ.get(_SETTING, ""))


# LLVM splits a vector that is wider than the registers, so either width runs on any processor.
def choose_bytes(features: str, forced_bits: str) -> int:
    """64 where LLVM's `features` allow 512 bits in lanes of every size, otherwise 32."""
    if not forced_bits:
        return 64 if "+avx512bw" in features.split(",") else 32
    if forced_bits not in ("256", "512"):
        raise InputError(f"{_SETTING} must be 256 or 512; got {forced_bits!r}")
    return int(forced_bits) // 8
