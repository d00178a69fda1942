"""The `wverify` command: gathers the subcommands and turns errors into exit codes."""

import os
import re
import sys
from collections.abc import Iterable
from functools import partial
from importlib import import_module
from typing import Annotated, Any, NoReturn

import typer

from wverify.cli.help import commands_under, write_help
from wverify.cli.near_misses import SuggestingGroup
from wverify.cli.output import ReaderGoneError, discard, emit_lines, note
from wverify.core.errors import UndecidedError, WverifyError, visible
from wverify.core.version import __version__

# Each module has `register(app)`, and imports what is slow to load inside its commands.
_COMMAND_MODULES = (
    "verify",
    "enumerate",
    "status",
    "certify",
    "check",
    "prove",
    "construct",
    "equivalence",
    "convert",
    "show",
    "analyze",
    "catalog",
    "reproduce",
)

_INTERRUPTED = 130


class _RootGroup(SuggestingGroup):
    """What every command shares: its help, and the way that bad usage is reported."""

    def __init__(self, **settings: Any) -> None:
        super().__init__(**settings)
        for name, command in [("", self), *commands_under(self)]:
            vars(command)["format_help"] = partial(write_help, name)

    def resolve_command(self, ctx: Any, args: list[str]) -> Any:
        name, command, rest = super().resolve_command(ctx, args)
        # A command ignores unknown options only so that it can refuse "-3" as an order.
        if command and not any(re.match(r"-\d", each) for each in rest):
            command.context_settings = {**command.context_settings, "ignore_unknown_options": False}
        return name, command, rest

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
        raise typer.Exit


def _root(
    version: Annotated[
        bool,
        typer.Option("--version", callback=_print_version, is_eager=True, help="Show the version."),
    ] = False,
) -> None:
    """Verify, enumerate, certify and construct Williamson sequences.

    Exit codes: 0 holds or done, 1 a claim is false, 2 bad input or a limit, 3 undecided,
    130 interrupted.
    """


def build_app(modules: Iterable[str] = _COMMAND_MODULES) -> typer.Typer:
    app = typer.Typer(
        cls=_RootGroup,
        add_completion=False,
        no_args_is_help=True,
        pretty_exceptions_enable=False,
        rich_markup_mode=None,
        context_settings={"help_option_names": ["-h", "--help"]},
    )
    app.callback()(_root)
    for name in modules:
        import_module(f"wverify.cli.{name}").register(app)
    return app


def main() -> None:
    # Parallelism is by processes; BLAS threads would only spin. Read when NumPy loads.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    if sys.stderr is None:
        # With no standard error, print() would put diagnostics among the data.
        sys.stderr = open(os.devnull, "w")  # noqa: SIM115
    try:
        # `verify` is run in loops, and need not wait for the other commands to load.
        modules = ["verify"] if sys.argv[1:2] == ["verify"] else _COMMAND_MODULES
        build_app(modules)(prog_name="wverify")
    except KeyboardInterrupt:
        _fail("interrupted", _INTERRUPTED)
    except ReaderGoneError:
        _exit(ReaderGoneError.exit_code)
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
    note(*f"wverify: {message}".splitlines())
    _exit(exit_code)


def _exit(exit_code: int) -> NoReturn:
    try:
        if sys.stdout is not None:
            sys.stdout.flush()
    except OSError:
        discard(sys.stdout)
    sys.exit(exit_code)
