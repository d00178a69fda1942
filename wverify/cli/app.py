"""The `wverify` command: gathers the subcommands and turns errors into exit codes."""

import os
import re
import sys
from typing import Annotated, Any, NoReturn

from typer import Exit, Option, Typer
from typer.core import TyperCommand, TyperGroup

from wverify.cli.commands import COMMANDS, probably_meant
from wverify.cli.output import INTERRUPTED, ReaderGoneError, discard, emit_lines, note
from wverify.core.errors import UndecidedError, WverifyError, visible
from wverify.core.version import __version__

_SEQUENCES_FROM_MINUS = re.compile(r"-[-+10]*[ ,\n]+[-+10]")


class _HelpInPanels:
    def format_help(self, ctx: Any, formatter: Any) -> None:
        from wverify.cli.help import help_text  # Rich is slow to load.

        formatter.write(help_text(ctx))


class _Command(_HelpInPanels, TyperCommand):
    def parse_args(self, ctx: Any, args: list[str]) -> list[str]:
        """Some arguments begin with a minus sign, as options do."""
        if self.name in ("enumerate", "catalog"):
            # So that "-3" is refused as an order, not as an unknown option.
            ctx.ignore_unknown_options = any(re.match(r"-\d", each) for each in args)
        shielded = [f" {each}" if _SEQUENCES_FROM_MINUS.match(each) else each for each in args]
        return super().parse_args(ctx, shielded)


class _Group(_HelpInPanels, TyperGroup):
    def resolve_command(self, ctx: Any, args: list[str]) -> Any:
        word = args[0]
        unknown = word not in self.commands and not word.startswith("-")
        if unknown and (meant := probably_meant(word, after_construct=ctx.parent is not None)):
            choices = " or ".join(f"`wverify {command}`" for command in meant)
            ctx.fail(f"No such command {word!r}. Did you mean {choices}?")
        return super().resolve_command(ctx, args)

    def invoke(self, ctx: Any) -> Any:
        arguments = list(ctx.args)
        try:
            return super().invoke(ctx)
        except Exception as error:
            # Click quotes arguments as they are, so one with a line break could forge a line.
            for each in arguments if hasattr(error, "format_message") else ():
                vars(error)["message"] = vars(error)["message"].replace(each, visible(each))
            raise


def _print_version(wanted: bool) -> None:
    if wanted:
        emit_lines([f"wverify {__version__}"])
        raise Exit


def _root(
    version: Annotated[
        bool, Option("--version", callback=_print_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    """Verify, enumerate, certify and construct Williamson sequences.

    Exit codes: 0 holds or done, 1 a claim is false, 2 bad input or a limit, 3 undecided,
    130 interrupted.
    """


def build_app(first_word: str | None = None) -> Typer:
    """If `first_word` names a command, the others are left out, so that it starts sooner."""
    app = Typer(
        cls=_Group,
        callback=_root,
        add_completion=False,
        no_args_is_help=True,
        pretty_exceptions_enable=False,
        rich_markup_mode=None,
        context_settings={"help_option_names": ["-h", "--help"]},
    )
    construct = Typer(cls=_Group, no_args_is_help=True, rich_markup_mode=None)
    app.add_typer(
        construct,
        name="construct",
        help="Build Williamson sequences and Hadamard matrices by formula. "
        "Every result passes the exact check before it is printed.",
    )
    named = [words for words in COMMANDS if words.split()[0] == first_word]
    for words in named if named or first_word == "--version" else COMMANDS:
        group, _, name = words.rpartition(" ")
        (construct if group else app).command(name, cls=_Command)(COMMANDS[words].function)
    return app


def main() -> None:
    # Parallelism is by processes; BLAS threads would only spin. Read when NumPy loads.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    if sys.stderr is None:
        # With no standard error, print() would put diagnostics among the data.
        sys.stderr = open(os.devnull, "w")  # noqa: SIM115
    try:
        build_app(*sys.argv[1:2])(prog_name="wverify")
    except KeyboardInterrupt:
        _fail("interrupted", INTERRUPTED)
    except ReaderGoneError as error:
        _fail("", error.exit_code)
    except WverifyError as error:
        _fail(str(error), error.exit_code)
    except MemoryError:
        _fail("out of memory", WverifyError.exit_code)
    except Exception as error:
        if os.environ.get("WVERIFY_DEBUG"):
            raise
        # Python would exit with 1, which scripts read as "the claim is false".
        _fail(
            f"internal error, nothing was decided ({error!r}); WVERIFY_DEBUG=1 shows where",
            UndecidedError.exit_code,
        )


def _fail(message: str, exit_code: int) -> NoReturn:
    if message:
        note(*f"wverify: {message}".splitlines())
    try:
        if sys.stdout is not None:
            sys.stdout.flush()
    except OSError:
        discard(sys.stdout)
    sys.exit(exit_code)
