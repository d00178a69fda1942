"""Writes docs/api.md from the docstrings of the public API: `python docs/generate_api.py`.

A field's meaning is the string that follows it in its class, and a property's is its docstring.
"""

import ast
import inspect
import re
from collections.abc import Iterator
from functools import cached_property
from itertools import pairwise
from pathlib import Path

import wverify
from wverify.core.files import write_lines

PAGE = Path(__file__).with_name("api.md")
HEADING = """\
# Python API

This page lists everything that `import wverify` offers: the [functions](#functions), the
[results](#results) that they return, and the [errors](#errors) that they raise. It is made from the
docstrings by `python docs/generate_api.py`. The examples assume `from wverify import *`.

A *record* is one set of sequences, such as a quadruple, and a *line* is a record written as words
of `+` and `-`. A `source` is anything that holds records: a path, text, nested lists, an array, or
a list of lines. [`read`](#read) has the whole list. The [glossary](glossary.md) has other terms.

The keywords mirror the options of the commands, and default to None or False unless a default is
shown. `progress` is a function that is called with a [`Progress`](#progress) as the work goes on.
The library itself prints nothing."""
USES = {
    "Read and write": "read convert tabulate",
    "Verify and measure": "verify paf psd row_sums compress",
    "Compare and describe classes": "equivalent canonical canon analyze",
    "Find every class": "enumerate_order enumerate_range estimate_order run_status reproduce",
    "Look up stored results": "catalog_classes catalog_table",
    "Make and check evidence": "certify estimate_audit prove check check_proof_directory",
    "Build sequences": "construct_order find_route turyn double product eight",
    "Build matrices": "hadamard hadamard_route write_hadamard",
}


def signature(function: object) -> str:
    """Without annotations, and with a default only where it says something."""
    parts = []
    for parameter in inspect.signature(function).parameters.values():
        if parameter.kind is parameter.KEYWORD_ONLY and "*" not in parts:
            parts.append("*")
        default = parameter.default
        plain = default is parameter.empty or ("*" in parts and not default) or callable(default)
        parts.append(parameter.name if plain else f"{parameter.name}={default!r}")
    returned = type_name(inspect.signature(function).return_annotation)
    return f"{function.__name__}({', '.join(parts)}) -> {returned}"


def type_name(annotation: object) -> str:
    """As a reader would write it, and the same under every version of Python and NumPy."""
    if hasattr(annotation, "__get__") and inspect.isclass(annotation):
        annotation = inspect.signature(annotation.__get__).return_annotation
    text = annotation.__name__ if type(annotation) is type else str(annotation)
    text = re.sub(r"(?:\w+\.)+(?=\w)", "", text)
    text = re.sub(r"ndarray\[(?:Any|tuple\[[^]]*\]), dtype\[(\w+)\]\]", r"NDArray[\1]", text)
    text = text.replace(wverify.Route.__name__, "Route")
    text = text if "Literal" in text else text.replace("'", "")
    return re.sub(r"Optional\[(.*)\]", r"\1 | None", text)


def attributes(kind: type) -> dict[str, tuple[str, str]]:
    """The type and the meaning of each public field and property."""
    (definition,) = ast.parse(inspect.getsource(kind)).body
    found = {}
    for node, following in pairwise([*definition.body, None]):
        if isinstance(node, ast.AnnAssign):
            name = node.target.id
            meaning = following.value.value if isinstance(following, ast.Expr) else ""
            found[name] = type_name(kind.__annotations__[name]), meaning
    for name, member in vars(kind).items():
        if isinstance(member, property | cached_property):
            getter = member.fget if isinstance(member, property) else member.func
            found[name] = type_name(getter.__annotations__["return"]), getter.__doc__ or ""
    return {name: each for name, each in found.items() if not name.startswith("_")}


def description(thing: object) -> Iterator[str]:
    prose, prompt, example = inspect.getdoc(thing).partition(">>>")
    yield from ("", prose.strip())
    if prompt:
        yield from ("", "```pycon", prompt + example, "```")


def table_row(*cells: str) -> str:
    return "| " + " | ".join(" ".join(cell.replace("|", r"\|").split()) for cell in cells) + " |"


def page() -> Iterator[str]:
    public = {name: getattr(wverify, name) for name in sorted(wverify.__all__)}
    classes = {name: each for name, each in public.items() if inspect.isclass(each)}
    errors = {name: each for name, each in classes.items() if issubclass(each, Exception)}
    functions = {name: each for name, each in public.items() if inspect.isfunction(each)}
    assert sorted(" ".join(USES.values()).split()) == list(functions), "update USES"
    yield from (HEADING, "", "## Functions", "", table_row("to do this", "call"), "|---|---|")
    for use, names in USES.items():
        yield table_row(use, ", ".join(f"[`{name}`](#{name})" for name in names.split()))
    for function in functions.values():
        yield from ("", f"### `{function.__name__}`", "", f"`{signature(function)}`")
        yield from description(function)
    yield from ("", "## Results")
    for name in sorted(classes.keys() - errors.keys()):
        yield from ("", f"### `{name}`", *description(classes[name]))
        yield from ("", table_row("attribute", "type", "meaning"), "|---|---|---|")
        for attribute, (kind, meaning) in attributes(classes[name]).items():
            yield table_row(f"`{attribute}`", f"`{kind}`", meaning)
    yield from ("", "## Errors", "", table_row("error", "is also", "exit code", "meaning"))
    yield "|---|---|---|---|"
    for name, kind in errors.items():
        bases = ", ".join(f"`{base.__name__}`" for base in kind.__bases__)
        yield table_row(f"`{name}`", bases, str(kind.exit_code), inspect.getdoc(kind))


if __name__ == "__main__":
    write_lines(PAGE, page())
