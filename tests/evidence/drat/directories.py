"""Proof directories for tests, and the means to alter one and keep its checksums right."""

import hashlib
import json
from types import SimpleNamespace

from wverify.evidence.drat.writing import RunProofs
from wverify.search.pipeline import Search
from wverify.search.spec import SearchSpec


def found(classes, sat_instances):
    """What a run hands to `RunProofs`."""
    listed = SimpleNamespace(sorted=lambda: sorted(classes))
    return SimpleNamespace(classes=listed, sat_instances=dict(enumerate(sat_instances)))


def write_directory(folder, order, screen=False):
    spec = SearchSpec.of(order, "sat", screen)
    search, proofs = Search(spec), RunProofs(folder, spec)
    proofs.begin()
    results = [search.run_unit(unit, proofs.directory) for unit in range(search.unit_count)]
    classes = {line for result in results for line in result.classes}
    proofs.finish(found(classes, [result.counts["sat_instances"] for result in results]))
    return proofs.directory


def manifest_of(folder):
    return json.loads((folder / "manifest.json").read_text())


def edit_manifest(folder, **fields):
    (folder / "manifest.json").write_text(json.dumps({**manifest_of(folder), **fields}))


def forge(path, text):
    path.write_text(text)
    name, part = path.name.split(".", 1)
    instances = manifest_of(path.parent)["instances"]
    instances[name][part] = hashlib.sha256(path.read_bytes()).hexdigest()
    edit_manifest(path.parent, instances=instances)


def clauses_in(path):
    return [list(map(int, line.split()[:-1])) for line in path.read_text().splitlines()[1:]]


def forge_clauses(path, clauses):
    lines = [" ".join(map(str, [*clause, 0])) for clause in clauses]
    forge(path, "\n".join([f"p cnf 999 {len(clauses)}", *lines, ""]))


def drop_instance(folder, name):
    instances = manifest_of(folder)["instances"]
    for part in instances.pop(name):
        (folder / f"{name}.{part}").unlink()
    edit_manifest(folder, instances=instances)
