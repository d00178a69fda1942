import pytest

from tests.runs import fake_route
from tests.runs.processes import FAKE, Command


@pytest.fixture(autouse=True)
def cache(tmp_path, monkeypatch):
    """Where automatic checkpoints go."""
    monkeypatch.setenv("WVERIFY_CACHE_DIR", str(tmp_path / "cache"))
    return tmp_path / "cache" / "runs"


@pytest.fixture
def fake(monkeypatch):
    """Puts the fake route into this process; call it to change its settings."""
    fake_route.install(monkeypatch.setattr)

    def configure(**settings):
        for name, value in settings.items():
            monkeypatch.setenv(f"FAKE_{name.upper()}", str(value))

    return configure


@pytest.fixture
def start():
    """Starts `wverify enumerate` on the fake route, or `python -m module` with any arguments."""
    started = []

    def launch(*arguments, module=None, **options):
        command = (module,) if module else (FAKE, *fake_route.COMMAND)
        started.append(Command(*command, *arguments, **options))
        return started[-1]

    yield launch
    for command in started:
        command.dispose()
