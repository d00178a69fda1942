"""Each step of the compiled audit against its definition, on non-solutions too."""

import ast
import os
import subprocess
import sys
from itertools import product
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests import brute_force
from wverify.audit import compiled
from wverify.audit.compiled import completion
from wverify.audit.compiled.cost import COPRIME_REACH, QUARTERED_REACH
from wverify.audit.compiled.lists import make_lists
from wverify.audit.compiled.rings import make_ring
from wverify.audit.compiled.words import canonical, lines


def part(support, signs, length, twist):
    values = np.zeros(length, dtype=int)
    for j in range(length // 2 + 1):
        if support >> j & 1:
            sign = -1 if signs >> j & 1 else 1
            values[-j], values[j] = twist * sign, sign
    return values


def square(values, twist):
    whole = np.append(np.convolve(values, values), 0)
    return whole[: len(values)] + twist * whole[len(values) :]


def all_signs(support):
    free = [1 << j for j in range(32) if support >> j & 1][1:]
    return [sum(choice) for choice in product(*[(0, bit) for bit in free])]


@given(st.integers(1, QUARTERED_REACH), st.randoms(use_true_random=True))
def test_the_canonical_form_is_the_definitions(order, random):
    words = [random.getrandbits(order // 2 + 1) for _ in range(4)]
    (line,) = lines(np.array([words], dtype=np.uint64), order)
    assert list(lines(canonical(np.array([words]), order), order)) == [brute_force.canonical(line)]


@pytest.mark.parametrize(
    ("length", "twist"),
    [(1, 1), (17, 1), (18, -1), (20, 1), (QUARTERED_REACH // 2, -1), (COPRIME_REACH, 1)],
)
def test_the_lists_hold_all_signs_that_pass_and_never_overstate_a_psd(length, twist):
    rng, norm = np.random.default_rng(length), 2 * length
    positions = length // 2 + (twist == 1)
    supports = [
        sum(1 << int(j) for j in rng.permutation(positions)[:size]) for size in (0, 1, 5, 9, 11)
    ]
    lists = make_lists(make_ring(length, twist, norm), np.array(supports))
    half_turns = [*range(2, length + 1, 2), 0] if twist == 1 else range(1, length + 1, 2)
    roots = np.exp(1j * np.pi * np.outer(half_turns, range(length)) / length)[:24]
    for index, support in enumerate(supports):
        entries = lists.entries[lists.starts[index] : lists.starts[index + 1]]
        listed = dict(zip(entries[:, 3] % 2**32, entries.view(np.uint8), strict=True))
        for signs in all_signs(support):
            levels = abs(roots @ part(support, signs, length, twist)) ** 2 * 127 / norm
            if signs in listed:
                slack = levels - listed[signs][: len(roots)]
                assert slack.min() > -1e-9 and slack.max() < 3
            else:
                assert levels.max() > 127


@pytest.mark.parametrize(("length", "twist"), [(7, 1), (8, 1), (8, -1), (9, -1), (10, 1)])
def test_completion_finds_what_trying_all_signs_finds(length, twist):
    count = 1 << length // 2 + (twist == 1 or length % 2)
    lists = make_lists(make_ring(length, twist, 2 * length), np.arange(count))
    skeletons = np.random.default_rng(length).integers(count, size=(1500, 4))
    skeletons[:, 3] = np.bitwise_xor.reduce(skeletons[:, :3], axis=1)
    totals = lists.squares[skeletons].sum(axis=1)
    skeletons = skeletons[(totals[:, 0] == 2 * length) & (totals[:, 1:] % 4 == 0).all(axis=1)][:40]
    solutions, modulo_8 = set(), set()
    for number, skeleton in enumerate(skeletons.tolist()):
        options = [
            [
                (signs, square(part(support, signs, length, twist), twist))
                for signs in all_signs(support)
            ]
            for support in skeleton
        ]
        for choice in product(*options):
            signs, squares = zip(*choice, strict=True)
            if not (sum(squares)[1:] % 8).any():
                modulo_8.add(number)
            if not sum(squares)[1:].any():
                solutions.add((number, *signs))
    assert solutions
    assert sorted(map(tuple, completion.solve(lists, skeletons).tolist())) == sorted(solutions)
    assert set(completion.consistent(lists, skeletons).tolist()) == modulo_8


def test_no_kernel_uses_code_or_a_constant_of_another_file():
    """Its cache would outlive a change there."""
    kernels = 0
    for path in Path(compiled.__file__).parent.glob("*.py"):
        tree = ast.parse(path.read_text(encoding="utf-8"))
        ours = [x for x in tree.body if isinstance(x, ast.ImportFrom) and "wverify" in x.module]
        imported = {alias.name for node in ours for alias in node.names}
        for function in tree.body:
            if {"kernel", "step"} & set(map(ast.unparse, getattr(function, "decorator_list", []))):
                nodes = [node for statement in function.body for node in ast.walk(statement)]
                assert not imported & {node.id for node in nodes if isinstance(node, ast.Name)}
                kernels += 1
    assert kernels > 10


def test_a_damaged_cache_is_replaced_and_plain_python_is_refused(tmp_path):
    script = tmp_path / "twice.py"
    script.write_text(
        "from wverify.audit.compiled.jit import kernel\nprint(kernel(lambda x: 2 * x)(21))\n"
    )

    def run(**settings):
        env = {**os.environ, "NUMBA_CACHE_DIR": str(tmp_path / "cache"), **settings}
        env["PYTHONPATH"] = str(Path(compiled.__file__).parents[3])
        return subprocess.run([sys.executable, script], env=env, capture_output=True, text=True)

    assert run().stdout == "42\n"
    (index,) = tmp_path.rglob("*.nbi")
    index.write_bytes(index.read_bytes()[:40])
    assert run().stdout == "42\n"
    assert index.stat().st_size > 40
    assert "unset NUMBA_DISABLE_JIT" in run(NUMBA_DISABLE_JIT="1").stderr
