"""Verify, enumerate, certify and construct Williamson sequences.

The names in `__all__` are the public API; the subpackages are internal. Each name is imported on
first use, so that verifying a file loads neither numba nor Z3.
"""

from importlib import import_module
from pathlib import Path
from typing import Any

from wverify.core.version import __version__ as __version__


def __getattr__(name: str) -> Any:
    if not name.startswith("_") and not (Path(__file__).parent / name).is_dir():
        for path in [Path("errors"), *sorted((Path(__file__).parent / "api").glob("[a-z]*.py"))]:
            layer = "core" if path.stem == "errors" else "api"
            module = import_module(f"wverify.{layer}.{path.stem}")
            if name in getattr(module, "__all__", ()):
                return getattr(module, name)
    raise AttributeError(f"module 'wverify' has no attribute {name!r}")
