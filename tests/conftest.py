import os
import subprocess
import sys
from pathlib import Path

import pytest
from hypothesis import settings

settings.register_profile("quick", derandomize=True, deadline=None, max_examples=50, database=None)
settings.load_profile("quick")

ROOT = Path(__file__).parent.parent


@pytest.fixture(scope="session", autouse=True)
def private_checkpoints(tmp_path_factory):
    """Keeps automatic checkpoints out of the user's cache directory."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("WVERIFY_CACHE_DIR", str(tmp_path_factory.mktemp("cache")))
        yield


@pytest.fixture
def cli():
    """Runs the real command in a new process: cli("verify", "-", stdin="+ + + +")."""

    def run(*arguments, stdin="", env=None, **options):
        return subprocess.run(
            [sys.executable, "-m", "wverify", *map(str, arguments)],
            input=stdin,
            capture_output=True,
            text=isinstance(stdin, str),
            env={**os.environ, **(env or {})},
            timeout=300,
            **options,
        )

    return run


@pytest.fixture
def shared():
    """Other people's files, which are not part of the project; skips the test without them."""
    folder = ROOT.parent / "shared"
    if not folder.is_dir():
        pytest.skip("the reference files are not beside this checkout")
    return folder
