"""Writing files so that nothing is lost, and saying plainly why one cannot be read."""

import json
import os
import secrets
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from itertools import count
from pathlib import Path
from typing import Any, BinaryIO

from wverify.core.errors import ClaimError, InputError, OutputError, WverifyError

PathLike = str | os.PathLike[str]


@contextmanager
def os_errors_as(kind: type[WverifyError], path: PathLike, failure: str) -> Iterator[None]:
    """Reports an OSError as "PATH: failure: cause", for the file or folder that it concerns."""
    try:
        yield
    except OSError as error:
        raise kind(f"{error.filename or path}: {failure}: {error.strerror or error}") from error


def unused_path(folder: Path, stem: str, suffix: str = "") -> Path:
    """The first of stem, stem-2, stem-3 and so on that replaces nothing."""
    names = (f"{stem}-{number}" if number > 1 else stem for number in count(1))
    paths = (folder / f"{name}{suffix}" for name in names)
    return next(path for path in paths if not os.path.lexists(path))


def check_destination(path: PathLike, inputs: Iterable[PathLike] = ()) -> None:
    """Refuse, before any work is done, an output that is an input or cannot be written."""
    target = Path(path)
    for source in inputs:
        with suppress(OSError):
            if os.path.samestat(target.stat(), os.fstat(0) if source == "-" else os.stat(source)):
                raise InputError(f"{path}: the output would overwrite the input")
    if os.path.isdir(target):
        raise OutputError(f"{path}: cannot write: it is a directory")
    if _is_device(target):
        return
    folder = Path(os.path.realpath(target)).parent
    if not os.path.isdir(folder):
        raise OutputError(f"{path}: cannot write: there is no directory {folder}")
    if not os.access(folder, os.W_OK):
        raise OutputError(f"{path}: cannot write: permission denied")


@contextmanager
def atomic_writer(path: PathLike, inputs: Iterable[PathLike] = ()) -> Iterator[BinaryIO]:
    """A stream whose bytes appear at `path` whole, or not at all."""
    check_destination(path, inputs)
    target = Path(os.path.realpath(path))
    draft = target.with_name(f".wverify-{secrets.token_hex(8)}.part")
    try:
        if _is_device(Path(path)):
            with open(path, "wb") as stream:
                yield stream
            return
        with draft.open("xb") as stream:
            yield stream
            stream.flush()
            os.fsync(stream.fileno())
        with suppress(FileNotFoundError):
            draft.chmod(target.stat().st_mode)
        draft.replace(target)
    except OSError as error:
        raise OutputError(f"{path}: cannot write: {error.strerror or error}") from error
    finally:
        with suppress(OSError):
            draft.unlink()


def write_lines(path: PathLike, lines: Iterable[str], inputs: Iterable[PathLike] = ()) -> None:
    """Write UTF-8 lines with LF ends, atomically."""
    with atomic_writer(path, inputs) as stream:
        stream.writelines(f"{line}\n".encode() for line in lines)


def _is_device(path: Path) -> bool:
    """Pipes and devices such as /dev/null are written in place; a rename would replace them."""
    return os.path.exists(path) and not os.path.isfile(path)


def parse_json(name: str, text: str | bytes) -> Any:
    """Reads JSON so that a person and the checker see the same claims."""

    def without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        # A reader would see the first of two equal keys, and the checker the second.
        if len(found := dict(pairs)) < len(pairs):
            raise ClaimError(f"{name}: altered: a key is repeated")
        return found

    try:
        return json.loads(text, object_pairs_hook=without_repeats)
    except json.JSONDecodeError as error:
        raise InputError.at(name, error.lineno, f"not valid JSON: {error.msg}") from None
    except (RecursionError, ValueError):
        raise InputError.at(name, None, "not valid JSON") from None
