"""Ctrl-C, SIGTERM and a lost terminal end a long command promptly, with exit code 130."""

import os
import signal
import socket
import sys
import threading
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from types import FrameType
from typing import Any

from typer import Exit

from wverify.cli.output import INTERRUPTED, note

_MESSAGE = "wverify: interrupted; there is no result"
_GRACE_SECONDS = 1.25
_SHOW_CURSOR = "\r\x1b[2K\x1b[?25h"
_SIGNALS = [
    getattr(signal, name) for name in ("SIGINT", "SIGTERM", "SIGHUP") if hasattr(signal, name)
]


class _Stop(KeyboardInterrupt):
    """If a plain KeyboardInterrupt passes through `exec`, Python later dies of SIGINT."""


@contextmanager
def stopping_on_signals() -> Iterator[None]:
    """Unwind the block at the first signal, and end the process if that takes too long.

    Python sees a signal only once a kernel or LLVM returns, and LLVM's callbacks swallow the
    exception. A hard exit is safe: commits are atomic, and workers die with their parent.
    """
    received: list[int] = []

    def interrupt(number: int, frame: FrameType | None) -> None:
        received.append(number)
        if len(received) == 1:
            raise _Stop

    def release(number: int, handler: Any) -> None:
        # Once we are leaving, a second Ctrl-C must not bring a traceback.
        signal.signal(number, signal.SIG_IGN if received else handler)

    def report_unraisable(event: "sys.UnraisableHookArgs") -> None:
        if not received:
            sys.__unraisablehook__(event)

    with ExitStack() as restore:
        if threading.current_thread() is threading.main_thread():
            restore.enter_context(_watchdog())
            restore.callback(setattr, sys, "unraisablehook", sys.unraisablehook)
            sys.unraisablehook = report_unraisable
            for number in _SIGNALS:
                # nohup asks us to outlive the terminal.
                if number.name != "SIGHUP" or signal.getsignal(number) != signal.SIG_IGN:
                    restore.callback(release, number, signal.signal(number, interrupt))
        try:
            yield
        except BaseException as error:
            # numba and ctypes turn an interrupt into errors of their own.
            if not received and not isinstance(error, KeyboardInterrupt):
                raise
            note(_MESSAGE)
            raise Exit(INTERRUPTED) from None


@contextmanager
def _watchdog() -> Iterator[None]:
    """A thread that hears of a signal at once, whatever the main thread is doing."""
    reader, writer = socket.socketpair()
    dismissed = threading.Event()

    def watch() -> None:
        with reader:
            while (numbers := reader.recv(1)) and numbers[0] not in _SIGNALS:
                pass
        if numbers and not dismissed.wait(_GRACE_SECONDS):
            with suppress(OSError):
                os.write(2, f"{_SHOW_CURSOR if os.isatty(2) else ''}{_MESSAGE}\n".encode())
            os._exit(INTERRUPTED)

    writer.setblocking(False)
    previous = signal.set_wakeup_fd(writer.fileno(), warn_on_full_buffer=False)
    threading.Thread(target=watch, daemon=True).start()
    try:
        yield
    finally:
        dismissed.set()
        signal.set_wakeup_fd(previous)
        writer.close()
