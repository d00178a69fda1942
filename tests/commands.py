"""Running the command in this process, which is much quicker than the `cli` fixture."""

import io
import os
import sys
from contextlib import chdir
from subprocess import CompletedProcess
from unittest.mock import patch

import pytest

from wverify.cli.app import main


def run(*arguments, stdin="", env=(), cwd=".", merged=False):
    """The output is bytes if `stdin` is. `merged` puts both streams in one, as on a screen."""
    is_text, argv = isinstance(stdin, str), ["wverify", *map(str, arguments)]
    source, out = _stream(stdin.encode() if is_text else stdin), _stream()
    err = out if merged else _stream()
    with (
        patch.multiple(sys, argv=argv, stdin=source, stdout=out, stderr=err),
        patch.dict(os.environ, env, WVERIFY_DEBUG="1"),
        chdir(cwd),
        pytest.raises(SystemExit) as stop,
    ):
        main()
    printed = [stream.buffer.getvalue() for stream in (out, err)]
    return CompletedProcess(
        argv, stop.value.code, *(map(bytes.decode, printed) if is_text else printed)
    )


def _stream(content=b""):
    return io.TextIOWrapper(io.BytesIO(content), "utf-8", newline="\n", write_through=True)
