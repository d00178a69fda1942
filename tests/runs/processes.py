"""Starting real processes, each in a session of its own so that what it leaves can be found."""

import json
import os
import signal
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path

import psutil

ROOT = Path(__file__).parents[2]
FAKE = "tests.runs.fake_route"


def wait_until(condition, what="the condition"):
    deadline = time.monotonic() + 120
    while not (value := condition()):
        assert time.monotonic() < deadline, f"gave up waiting for {what}"
        time.sleep(0.01)
    return value


def hear_hangups():
    """Under nohup the tests pass on an ignored SIGHUP, and wverify would rightly keep it so."""
    signal.signal(signal.SIGHUP, signal.SIG_DFL)


class Command(subprocess.Popen):
    def __init__(self, module, *arguments, env=None, fake=None, **options):
        settings = {f"FAKE_{name.upper()}": str(value) for name, value in (fake or {}).items()}
        pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
        super().__init__(
            [sys.executable, "-m", module, *map(str, arguments)],
            env=os.environ | {"OPENBLAS_NUM_THREADS": "1"} | settings | (env or {}),
            cwd=ROOT,
            text=True,
            start_new_session=True,
            **pipes | {"preexec_fn": hear_hangups} | options,
        )

    def members(self):
        """The live processes of our session."""
        found = []
        for pid in psutil.pids():
            with suppress(OSError, psutil.Error):
                if os.getsid(pid) == self.pid and psutil.Process(pid).status() != "zombie":
                    found.append(pid)
        return found

    def wait_for(self, condition):
        """As `wait_until`, but fails with our diagnostics if we end first."""

        def while_alive():
            ended = self.poll() is not None
            value = condition()
            assert value or not ended, self.stderr.read()
            return value

        return wait_until(while_alive)

    def signal_all(self, number):
        """As a terminal or a batch system does."""
        with suppress(ProcessLookupError):
            os.killpg(self.pid, number)

    def finish(self):
        """Wait for the end, which must leave no process and show no traceback."""
        self.out, self.err = self.communicate(timeout=120)
        wait_until(lambda: not self.members(), "the workers to end")
        assert "Traceback" not in (self.err or "")
        return self

    def report(self):
        self.finish()
        assert self.returncode == 0, self.err
        return json.loads(self.out)

    def dispose(self):
        if self.members():
            self.signal_all(signal.SIGKILL)
        with self:
            pass
