"""The table of commands, and pointing from a word that names none to the one that was meant."""

import os
from collections.abc import Callable
from difflib import get_close_matches
from importlib import import_module
from typing import NamedTuple


class Command(NamedTuple):
    location: str
    """As "module.function". A module is loaded only for its own commands, and for the help."""
    example: str
    """The arguments of the example in the help."""
    other_names: str = ""
    """Words for what it does, where its name would not be guessed from their spelling."""

    @property
    def function(self) -> Callable[..., None]:
        module, name = self.location.split(".")
        function: Callable[..., None] = getattr(import_module(f"wverify.cli.{module}"), name)
        return function


PANELS = {
    "Check sequences that you have": {
        "verify": Command("verify.verify", '"+++ +-- +-- +--"', "validate test"),
        "show": Command("show.show", "sequences.txt", "paf psd plot draw view"),
        "analyze": Command("analyze.analyze", "30.txt -o 30.csv", "analyse structure stats"),
        "canon": Command("equivalence.canon", "sequences.txt", "canonical normalize unique"),
        "equiv": Command("equivalence.equiv", "mine.txt theirs.txt", "equivalent compare diff"),
        "convert": Command("convert.convert", "30.txt --to latex-table", "export"),
    },
    "Find every class of an order": {
        "enumerate": Command("runs.search", "30 -o 30.txt", "search find solve count run resume"),
        "status": Command("runs.status", "my-state-folder"),
        "catalog": Command("catalog.catalog", "60-70 --to latex", "list table classes"),
        "reproduce": Command("reproduce.reproduce", "--up-to 40", "paper tables"),
    },
    "Make and check evidence": {
        "certify": Command("evidence.certify", "30.txt --complete -o 30.json", "certificate"),
        "prove": Command("prove.prove", "product-odd", "proof theorem"),
        "check": Command("evidence.check", "30.json"),
    },
    "Build by formula": {
        "construct order": Command("construct.order", "140", "williamson route"),
        "construct hadamard": Command("construct.hadamard", "172 -o 172.png", "matrix"),
        "construct turyn": Command("construct.turyn", "69"),
        "construct double": Command("construct.double", "21.txt"),
        "construct product": Command("construct.product", "10.txt 7.txt"),
        "construct eight": Command("construct.eight", "30.txt"),
    },
}
COMMANDS = {words: command for panel in PANELS.values() for words, command in panel.items()}

_OTHER_WORDS = {
    "construct": "construct build make generate",
    "enumerate --estimate": "estimate",
    "certify --complete": "audit complete",
    "--help": "help",
    "--version": "version",
}


def probably_meant(word: str, *, after_construct: bool) -> list[str]:
    if word.isascii() and word.isdigit():
        if after_construct:
            return [f"construct order {word}", f"construct hadamard {word}"]
        return [f"enumerate {word}", f"catalog {word}"]
    known = {name: words for words, names in _OTHER_WORDS.items() for name in names.split()}
    for words, command in COMMANDS.items():
        for name in (words.split()[-1], words.replace(" ", "-"), *command.other_names.split()):
            known[name] = words
    spelling = word.lower().replace("_", "-")
    if spelling in known:
        return [known[spelling]]
    if os.path.isfile(word):
        return ["construct hadamard FILE" if after_construct else "verify FILE"]
    starting = [name for name in known if len(spelling) > 2 and name.startswith(spelling)]
    close = starting or get_close_matches(spelling, known, n=1, cutoff=0.7)
    return list(dict.fromkeys(known[name] for name in close))
