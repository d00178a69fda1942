"""Imports point down the layers, and the checks share no code with what they check."""

import ast
import json
import subprocess
import sys
from importlib.util import resolve_name
from pathlib import Path

import pytest

PACKAGE = Path(__file__).parent.parent / "wverify"

LAYERS = [
    {"__main__"},
    {"cli"},
    {"__init__", "api"},
    {"evidence"},
    {"runs"},
    {"search", "smt", "audit"},
    {"constructions"},
    {"formats", "catalog"},
    {"core"},
]
DEPTH = {part: depth for depth, layer in enumerate(LAYERS) for part in layer}
PARTS = sorted(DEPTH)


def files_of(part):
    return sorted((PACKAGE / part).rglob("*.py")) or [PACKAGE / f"{part}.py"]


def imported_names(source, package):
    """The dotted name of all that is imported anywhere, with `import_module` too."""
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            module = resolve_name("." * node.level + (node.module or ""), package)
            yield from (f"{module}.{alias.name}" for alias in node.names)
        elif isinstance(node, ast.Call) and ast.unparse(node.func).endswith("import_module"):
            yield ast.unparse(node.args[0]).removeprefix("f").strip("'")


def imports_of(path):
    package = ".".join(path.relative_to(PACKAGE.parent).parts[:-1])
    return set(imported_names(path.read_text(encoding="utf-8"), package))


def parts_among(names):
    """Whatever is not a subpackage of wverify is its public API."""
    ours = [[*name.split("."), ""][1] for name in names if name.split(".")[0] == "wverify"]
    return {part if part in DEPTH else "__init__" for part in ours}


def offenders(part, forbidden):
    found = {path: parts_among(imports_of(path)) & forbidden for path in files_of(part)}
    return {str(path.relative_to(PACKAGE)): parts for path, parts in found.items() if parts}


@pytest.mark.parametrize(
    ("source", "part"),
    [
        ("import wverify.catalog.store", "catalog"),
        ("from wverify import catalog", "catalog"),
        ("def f():\n    from ..catalog.store import entry", "catalog"),
        ("importlib.import_module(f'wverify.catalog.{name}')", "catalog"),
        ("from wverify import catalog_table", "__init__"),
        ("import wverify", "__init__"),
    ],
)
def test_each_way_of_importing_is_seen(source, part):
    assert parts_among(imported_names(source, "wverify.search")) == {part}


def test_every_part_has_a_layer():
    assert {path.relative_to(PACKAGE).parts[0] for path in PACKAGE.rglob("*.py")} == {
        part if (PACKAGE / part).is_dir() else f"{part}.py" for part in PARTS
    }


@pytest.mark.parametrize("part", PARTS)
def test_imports_point_down(part):
    allowed = {part, "api"} if part == "__init__" else {part}
    not_below = {other for other in PARTS if DEPTH[other] <= DEPTH[part]}
    assert offenders(part, not_below - allowed) == {}


@pytest.mark.parametrize(
    ("part", "allowed"),
    [("search", {"core"}), ("runs", {"search", "core"}), ("audit", {"core"})],
)
def test_no_enumeration_can_read_the_catalog(part, allowed):
    assert offenders(part, set(PARTS) - allowed - {part}) == {}


def test_the_checker_of_proof_directories_imports_nothing_of_the_search():
    importers = {Path(path).name for path in offenders("evidence", {"search"})}
    assert importers == {"writing.py"}


def test_the_audit_is_plain_numpy_and_takes_no_mathematics_from_core():
    allowed = ("numpy.", "wverify.audit.", "wverify.core.errors.", "wverify.core.progress.")
    for path in (PACKAGE / "audit").glob("*.py"):
        for name in imports_of(path):
            standard = name.split(".")[0] in sys.stdlib_module_names
            assert standard or f"{name}.".startswith(allowed), f"{path.name} imports {name}"


def test_the_compiled_audit_is_scalar_and_shares_nothing_with_the_numpy_one():
    allowed = ("numpy.", "numba.njit.", "wverify.audit.compiled.", "wverify.core.errors.")
    for path in (PACKAGE / "audit" / "compiled").glob("*.py"):
        for name in imports_of(path):
            standard = name.split(".")[0] in sys.stdlib_module_names
            assert standard or f"{name}.".startswith(allowed), f"{path.name} imports {name}"


WATCHED_COMMAND = """
import atexit, json, sys
opened = []
sys.addaudithook(lambda event, details: event == "open" and opened.append(str(details[0])))
atexit.register(lambda: print(json.dumps([list(sys.modules), opened])))
from wverify.cli.app import main
main()
"""


def watch(*arguments, stdin=""):
    """The modules that a command loads, and the names of the files that it opens."""
    command = [sys.executable, "-c", WATCHED_COMMAND, *arguments]
    result = subprocess.run(command, input=stdin, capture_output=True, text=True, timeout=300)
    assert result.returncode == 0, result.stderr
    modules, files = json.loads(result.stdout.splitlines()[-1])
    return set(modules), {Path(file).name for file in files}


def test_verification_loads_no_solver_and_no_search():
    loaded, _ = watch("verify", "-", stdin="+++ +-- +-- +--\n")
    assert "wverify.core.verification" in loaded
    assert not loaded & {"numba", "z3", "pysat", "dask", "wverify.runs", "wverify.search"}


def test_the_search_opens_no_catalog_file():
    """An estimate of so small an order runs the whole search, and compares nothing."""
    answers = {"order-006.wvc", "published.csv"}
    assert answers <= watch("catalog", "6")[1]
    assert not answers & watch("enumerate", "6", "--jobs", "1", "--estimate")[1]
