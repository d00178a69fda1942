"""Verify, enumerate, certify and construct Williamson sequences.

`__init__.pyi` lists the public API; the subpackages are internal. Each name is imported on first
use, so that verifying a file loads neither numba nor Z3.
"""

import lazy_loader

__getattr__, __dir__, __all__ = lazy_loader.attach_stub(__name__, __file__)
