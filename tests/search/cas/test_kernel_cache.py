"""Whatever becomes of numba's private parts, kernels still compile and give the right answer."""

import os
import subprocess
import sys

import numba
import pytest
from numba.core import caching, cpu
from numba.core.registry import cpu_target

from wverify.search.cas import jit
from wverify.search.cas.bits import popcount


def broken(*arguments, **options):
    raise TypeError("numba has changed")


def ones(word):
    return popcount(word)


def renaming_the_entries(original=caching.Cache.__init__):
    def initialise(self, function):
        original(self, function)
        self._entries = vars(self).pop("_cache_file")

    return initialise


CHANGES = {
    "no module": lambda patch: patch.setitem(sys.modules, "numba.core.caching", None),
    "no class": lambda patch: patch.delattr(caching, "FunctionCache"),
    "other constructor": lambda patch: patch.setattr(caching.Cache, "__init__", broken),
    "other attribute": lambda patch: patch.setattr(
        caching.Cache, "__init__", renaming_the_entries()
    ),
    "other loading": lambda patch: patch.setattr(caching.Cache, "_load_overload", broken),
    "other saving": lambda patch: patch.setattr(caching.Cache, "save_overload", broken),
}


@pytest.mark.parametrize("change", CHANGES)
def test_a_changed_cache_means_compiling(change, monkeypatch, tmp_path):
    monkeypatch.setattr(numba.config, "CACHE_DIR", str(tmp_path))
    cpu_target.target_context.refresh()  # numba's own late imports must not meet the change.
    CHANGES[change](monkeypatch)
    assert jit.kernel(ones)(0b1011) == 3
    assert not list(tmp_path.rglob("*.nbi")), "numba's own cache, which goes stale, was used"


def test_an_option_that_numba_has_dropped_is_left_out(monkeypatch):
    owner = next(base for base in cpu.CPUTargetOptions.__mro__ if "_nrt" in vars(base))
    monkeypatch.delattr(owner, "_nrt")
    callee = jit.subroutine(ones)
    assert "_nrt" not in callee.targetoptions and callee.targetoptions["no_cpython_wrapper"]


SCRIPT = """
import numba, numpy as np
from wverify.search.cas import bits, jit

@jit.inline
def ones(word):
    return bits.popcount(word)

@jit.kernel
def total(words):
    return ones(words[0]) + ones(words.max())

print(total(np.array([3, 7])), type(numba.njit(lambda: 0)).__name__)
"""


def test_disabling_the_jit_affects_the_users_functions_but_not_our_kernels():
    environment = os.environ | {"NUMBA_DISABLE_JIT": "1"}
    done = subprocess.run([sys.executable, "-c", SCRIPT], env=environment, capture_output=True)
    assert done.stdout.split() == [b"5", b"function"], done.stderr
