"""A disk cache for compiled kernels that is never stale, never damaged and never required.

numba's own cache misses a change to a callee in another file, runs damaged machine code, and
raises when it cannot write. Here an entry is used only if its checksum, which also covers the
kernels' sources, is right. Anything else is a miss, and the kernel is compiled again.

This leans on private parts of numba. If one has changed, there is no cache.
"""

import hashlib
import inspect
import pickle
import sys
from collections.abc import Callable
from contextlib import suppress
from functools import cache, partial
from pathlib import Path
from typing import Any

import numba

from wverify.core.files import atomic_writer
from wverify.search.cas.simd import WIDE_BYTES

_DIGEST_BYTES = hashlib.sha256().digest_size
_LAST_NUMBA_TRIED = (0, 68)


def attach_cache(dispatcher: Any, function: Callable[..., Any]) -> None:
    # Also fails if numba finds no writable directory.
    with suppress(Exception):
        from numba.core.caching import FunctionCache

        store = FunctionCache(function)
        source = Path(inspect.getfile(function))
        stem = Path(store.cache_path, f"{source.stem}.{function.__name__}.{8 * WIDE_BYTES}")
        # Were these renamed, setting them would leave numba's unchecked entries in use.
        if hasattr(store, "_cache_file") and hasattr(dispatcher, "_cache"):
            store._cache_file = _CheckedEntries(stem, _source_digest(source.parent))
            quick = numba.version_info.short <= _LAST_NUMBA_TRIED
            store.load_overload = _or_none(partial(_load, store) if quick else store.load_overload)
            store.save_overload = _or_none(store.save_overload)
            dispatcher._cache = store


def _load(store: Any, signature: Any, context: Any) -> Any:
    """numba would first set up its whole compiler, which is a third of a short run.

    Machine code needs only the runtime. A later numba might need more, and would then crash.
    """
    from numba.core.runtime import rtsys

    rtsys.initialize(context)
    return store._load_overload(signature, context)


def _or_none(method: Callable[..., Any]) -> Callable[..., Any]:
    """To numba, None is a miss. Any failure is one, and so is a file that is not there."""

    def attempt(*arguments: Any, **options: Any) -> Any:
        with suppress(Exception):
            return method(*arguments, **options)
        return None

    return attempt


@cache
def _source_digest(folder: Path) -> bytes:
    """Covers all that a kernel may call: its own folder, and those above it up to this one."""
    shared = Path(__file__).parent
    folders = {folder, shared, *(above for above in folder.parents if shared in above.parents)}
    digest = hashlib.sha256(numba.__version__.encode())
    for path in sorted(path for each in folders for path in each.glob("*.py")):
        digest.update(path.read_bytes())
    return digest.digest()


class _CheckedEntries:
    """One file for each key (argument types and processor): a checksum, then numba's entry."""

    def __init__(self, stem: Path, sources: bytes) -> None:
        self._stem, self._sources = stem, sources

    def load(self, key: tuple[Any, ...]) -> Any:
        content = self._path(key).read_bytes()
        checksum, entry = content[:_DIGEST_BYTES], content[_DIGEST_BYTES:]
        return pickle.loads(entry) if checksum == self._checksum(key, entry) else None

    def save(self, key: tuple[Any, ...], compiled: Any) -> None:
        from numba.core.serialize import dumps

        entry = dumps(compiled)
        with atomic_writer(self._path(key)) as stream:
            stream.write(self._checksum(key, entry) + entry)

    def _path(self, key: tuple[Any, ...]) -> Path:
        # The key's last part hashes the bytecode; leaving it out lets new code replace old.
        variant = hashlib.sha256(f"{key[:2]}{sys.implementation.cache_tag}".encode()).hexdigest()
        return Path(f"{self._stem}.{variant[:16]}.nbc")

    def _checksum(self, key: tuple[Any, ...], entry: bytes) -> bytes:
        return hashlib.sha256(self._sources + repr(key).encode() + entry).digest()
