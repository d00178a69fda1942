"""Pointing from a command that does not exist to the one that was probably meant."""

import os
from collections.abc import Iterator
from difflib import get_close_matches
from typing import Any

from typer.core import TyperGroup

from wverify.cli.help import commands_under

# Words for what a command does, where its name would not be guessed from their spelling.
_OTHER_NAMES = {
    "verify": ["validate", "test"],
    "enumerate": ["search", "find", "solve", "count", "run", "resume"],
    "enumerate --estimate": ["estimate"],
    "certify": ["certificate"],
    "certify --complete": ["audit", "complete"],
    "prove": ["proof", "theorem"],
    "construct": ["build", "make", "generate"],
    "construct order": ["williamson", "route"],
    "construct hadamard": ["matrix"],
    "canon": ["canonical", "normalize", "unique"],
    "equiv": ["equivalent", "compare", "diff"],
    "convert": ["export"],
    "show": ["paf", "psd", "plot", "draw", "view"],
    "analyze": ["analyse", "structure", "stats"],
    "reproduce": ["paper", "tables"],
    "catalog": ["list", "table", "classes"],
    "--help": ["help"],
    "--version": ["version"],
}


class SuggestingGroup(TyperGroup):
    def resolve_command(self, ctx: Any, args: list[str]) -> Any:
        word = args[0]
        if word not in self.commands and not word.startswith("-"):
            root = ctx.find_root()
            if meant := _meant(word, root.command, inside=ctx is not root):
                options = " or ".join(f"`wverify {command}`" for command in meant)
                ctx.fail(f"No such command {word!r}. Did you mean {options}?")
        return super().resolve_command(ctx, args)


def _meant(word: str, root: Any, *, inside: bool) -> list[str]:
    """`inside` says that the word followed `construct`."""
    if word.isascii() and word.isdigit():
        verbs = ["construct order", "construct hadamard"] if inside else ["enumerate", "catalog"]
        return [f"{verb} {word}" for verb in verbs]
    known = dict(_commands(root))
    known |= {name: command for command, names in _OTHER_NAMES.items() for name in names}
    spelling = word.lower().replace("_", "-")
    if spelling in known:
        return [known[spelling]]
    if os.path.isfile(word):
        return ["construct hadamard FILE" if inside else "verify FILE"]
    starting = [name for name in known if len(spelling) > 2 and name.startswith(spelling)]
    close = starting or get_close_matches(spelling, known, n=1, cutoff=0.7)
    return list(dict.fromkeys(known[name] for name in close))


def _commands(root: Any) -> Iterator[tuple[str, str]]:
    """Each way to name a command, with the words that run it."""
    for words, _ in commands_under(root):
        yield from ((words.split()[-1], words), (words.replace(" ", "-"), words))
