"""manifest.json: what a proof directory claims, and the files that support the claim."""

import json
import os
import re
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from wverify.core.errors import ClaimError, InputError
from wverify.core.files import os_errors_as, parse_json
from wverify.core.version import __version__

FILE_NAME = "manifest.json"
RUN_FILE = "run.json"
"""Says whose files these are until the manifest does."""

FORMAT = "wverify-proof-directory"
VERSION = 1

MAX_DIRECTORY_ORDER = 256
"""Up to here the checker's fixed-point sums fit in 64 bits."""

PARTS = ("instance.json", "cnf", "theory.cnf", "blocking.cnf", "drat")
"""The suffixes of an instance's files."""

_KEYS = {"format", "version", "written_by", "order", "screened", "classes", "instances"}
_INSTANCE_NAME = re.compile(r"[0-9]{1,20}-[0-9]{1,20}")


@dataclass(frozen=True)
class Manifest:
    order: int
    screened: bool
    classes: tuple[str, ...]
    instances: Mapping[str, Mapping[str, str]]
    """By name, the SHA-256 of each of an instance's `PARTS`."""

    def to_json(self) -> str:
        header = {"format": FORMAT, "version": VERSION, "written_by": f"wverify {__version__}"}
        return json.dumps({**header, **vars(self)}, indent=1)


def is_proof_directory(folder: Path) -> bool:
    """Finished or not. A lone run.json could be someone's certificate."""
    begun = (folder / RUN_FILE).exists() and any(folder.glob("*.instance.json"))
    return begun or (folder / FILE_NAME).exists()


def run_marker(order: int, screened: bool) -> str:
    return json.dumps({"order": order, "screened": screened})


def foreign_entries(directory: Path) -> list[Path]:
    """What lies in a proof directory, but is not what its manifest accounts for."""
    manifest, marker = read_manifest(directory), directory / RUN_FILE
    own = {FILE_NAME, *(f"{name}.{part}" for name in manifest.instances for part in PARTS)}
    expected = run_marker(manifest.order, manifest.screened).encode()
    if marker.is_file() and marker.read_bytes().strip() == expected:
        own.add(RUN_FILE)
    return sorted(path for path in directory.iterdir() if path.name not in own)


def instance_names(directory: Path) -> list[str]:
    """The instances that a directory describes, by unit and then by number."""
    stems = (path.name.removesuffix(f".{PARTS[0]}") for path in directory.glob(f"*.{PARTS[0]}"))
    names = filter(_INSTANCE_NAME.fullmatch, stems)
    return sorted(names, key=lambda name: [int(number) for number in name.split("-")])


def read_manifest(directory: Path) -> Manifest:
    path = directory / FILE_NAME
    if not os.path.isdir(directory):
        raise InputError(f"{directory}: no such directory")
    if os.access(directory, os.X_OK) and not os.path.isfile(path):
        raise InputError(
            f"{directory}: there is no {FILE_NAME}, so this is not a finished proof directory"
        )
    with os_errors_as(InputError, path, "cannot read"):
        fields = parse_json(str(path), path.read_bytes())
    if not isinstance(fields, dict) or fields.get("format") != FORMAT:
        raise InputError(f"{path}: not the manifest of a proof directory")
    if json.dumps(fields.get("version")) != str(VERSION):
        raise InputError(
            f"{path}: this release reads version {VERSION}, not {fields.get('version')!r}"
        )
    order, screened, classes, instances = map(
        fields.get, ("order", "screened", "classes", "instances")
    )
    if type(order) is not int or not 1 <= order <= MAX_DIRECTORY_ORDER:
        raise InputError(f"{path}: 'order' must be a whole number from 1 to {MAX_DIRECTORY_ORDER}")
    if not isinstance(screened, bool):
        raise InputError(f"{path}: 'screened' must be true or false")
    if not isinstance(classes, list) or not all(isinstance(line, str) for line in classes):
        raise InputError(f"{path}: 'classes' must be a list of lines")
    if not isinstance(instances, dict) or not all(map(_is_listing, instances.items())):
        raise InputError(f"{path}: 'instances' must map names such as 3-0 to their checksums")
    if added := sorted(fields.keys() - _KEYS):
        raise ClaimError(f"{path}: altered: nothing in a proof directory shows {added[0][:40]!r}")
    return Manifest(order, screened, tuple(classes), instances)


def _is_listing(entry: tuple[str, Any]) -> bool:
    name, checksums = entry
    return (
        _INSTANCE_NAME.fullmatch(name) is not None
        and isinstance(checksums, dict)
        and checksums.keys() == set(PARTS)
    )
