"""Writes docs/api.md from the docstrings of the public API: `python docs/generate_api.py`."""

import dataclasses
import inspect
from collections.abc import Iterator
from pathlib import Path

import wverify
from wverify.core.files import write_lines

PAGE = Path(__file__).with_name("api.md")
HEADING = """\
# Python API

Made from the docstrings by `python docs/generate_api.py`. The examples follow
`from wverify import *`. Keywords mirror the commands' options, and default to None or False unless
shown. `progress` is a function that takes a `Progress`. The library prints nothing."""


def signature(function: object) -> str:
    """Without annotations, and with a default only where it says something."""
    parts = []
    for parameter in inspect.signature(function).parameters.values():
        if parameter.kind is parameter.KEYWORD_ONLY and "*" not in parts:
            parts.append("*")
        default = parameter.default
        plain = default is parameter.empty or ("*" in parts and not default) or callable(default)
        parts.append(parameter.name if plain else f"{parameter.name}={default!r}")
    return f"{function.__name__}({', '.join(parts)})"


def function_entry(function: object) -> str:
    prose, prompt, example = inspect.getdoc(function).partition(">>>")
    text = " ".join(prose.split())
    return f"**`{signature(function)}`** {text}\n```pycon\n{prompt}{example}\n```"


def class_entry(title: str, kind: type) -> str:
    fields = getattr(kind, "_fields", [])
    if dataclasses.is_dataclass(kind):
        fields = [field.name for field in dataclasses.fields(kind)]
    properties = [name for name, value in vars(kind).items() if inspect.isdatadescriptor(value)]
    names = [name for name in dict.fromkeys([*fields, *properties]) if not name.startswith("_")]
    summary = inspect.getdoc(kind).split("\n")[0]
    return f"- **`{title}`** {summary}" + f" `{' '.join(names)}`" * bool(names)


def page() -> Iterator[str]:
    public = {name: getattr(wverify, name) for name in sorted(wverify.__all__)}
    classes = {name: each for name, each in public.items() if inspect.isclass(each)}
    yield from (HEADING, "", "## Functions")
    yield from map(function_entry, filter(inspect.isfunction, public.values()))
    for heading, errors in (("## Results and their attributes", False), ("## Errors", True)):
        yield from ("", heading, "")
        for name, kind in classes.items():
            if issubclass(kind, Exception) == errors:
                yield class_entry(name, kind)


if __name__ == "__main__":
    write_lines(PAGE, page())
