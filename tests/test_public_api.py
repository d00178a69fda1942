import subprocess
import sys

import wverify


def test_every_public_name_resolves_and_is_documented():
    for name in set(wverify.__all__) - {"__version__"}:
        assert getattr(wverify, name).__doc__, name


def test_every_public_error_has_the_one_root():
    errors = [getattr(wverify, name) for name in wverify.__all__ if name.endswith("Error")]
    assert len(errors) > 1
    assert all(issubclass(error, wverify.WverifyError) for error in errors)


def test_importing_the_package_loads_nothing_heavy():
    script = "import sys, wverify; print({'numpy', 'numba', 'z3'} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == "set()\n"


def test_the_command_prints_the_version(cli):
    assert cli("--version").stdout == f"wverify {wverify.__version__}\n"
