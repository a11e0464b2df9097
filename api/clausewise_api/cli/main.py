"""The `clausewise` command: its subcommands, its output streams and its exit status."""

import contextlib
import gc
import io
import os
import sys
from importlib import import_module
from typing import Annotated, Any

import typer

import clausewise
from clausewise import marked
from clausewise_api.cli.language import chosen_language
from clausewise_api.cli.messages import internal_problem, report, show_progress, system_problem
from clausewise_api.cli.options import LANGUAGE_HELP, Language

# The modules that hold commands, in the order of the help.
_MODULES = (
    "evaluate",
    "compare",
    "annex",
    "explore",
    "table",
    "report",
    "lookup",
    "section",
    "maintain",
    "database",
    "serve",
    "calculations",
)
_HELP = marked(
    "Evaluate, trace and look up the structural Eurocodes.\n\n"
    "Exit status: 0 no check fails, 1 a check fails, 2 bad input."
)


def _start(
    version: Annotated[bool, typer.Option("--version", help=marked("Print the version."))] = False,
    _lang: Annotated[Language | None, typer.Option("--lang", help=LANGUAGE_HELP)] = None,
) -> None:
    if version:
        print(f"clausewise {clausewise.__version__}")
        raise typer.Exit


def _application(command: str) -> typer.Typer:
    """Imports the modules only as far as the one that holds this command, so that the common commands start faster."""
    app = typer.Typer(add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False, rich_markup_mode=None)
    app.callback(invoke_without_command=True, help=_HELP)(_start)
    for name in _MODULES:
        commands = import_module(f"clausewise_api.cli.{name}").commands
        app.add_typer(commands)
        if command in (known.name or known.callback.__name__ for known in commands.registered_commands):
            break
    return app


class _Pipe(io.FileIO):
    """Discards the output once a reader such as `head` has closed the pipe, so the exit status is still the verdict."""

    def write(self, data: Any) -> int:
        try:
            return super().write(data)
        except BrokenPipeError:
            return len(data)


def _prepare_streams() -> None:
    """Keeps the output from failing on a closed pipe, or on a letter that the locale cannot encode.

    Such a letter is replaced. With no locale at all, the output is UTF-8.
    """
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            unset = stream.encoding.lower() in ("ascii", "ansi_x3.4-1968") and "PYTHONIOENCODING" not in os.environ
            stream.reconfigure(encoding="utf-8" if unset else None, errors="replace")
    out = sys.stdout
    if out is sys.__stdout__ and isinstance(out, io.TextIOWrapper) and not (out.isatty() or out.seekable()):
        pipe = io.BufferedWriter(_Pipe(out.fileno(), "w", closefd=False))
        sys.stdout = io.TextIOWrapper(pipe, out.encoding, out.errors, line_buffering=out.write_through)


def _readable(argument: str) -> str:
    """Decodes an argument typed in UTF-8 under an ASCII locale. An existing path is left alone, so it still opens."""
    if os.path.lexists(argument):
        return argument
    with contextlib.suppress(UnicodeError):
        return argument.encode("ascii", "surrogateescape").decode("utf-8")
    return argument


def _run(arguments: list[str], lang: str) -> None:
    app = _application(arguments[0] if arguments else "")
    if lang == Language.uk:
        from clausewise_api.cli.usage import run_translated  # noqa: PLC0415 - English needs none of it

        run_translated(app, arguments, lang)
    else:
        app(arguments, prog_name="clausewise")


def main(arguments: list[str] | None = None) -> None:
    """Runs the command line, and exits with its status. The arguments are those of the process by default."""
    typed = [_readable(argument) for argument in (sys.argv[1:] if arguments is None else arguments)]
    _prepare_streams()
    gc.set_threshold(100_000)  # imports and rule trees make many objects and little garbage
    with chosen_language(typed) as (lang, others):
        show_progress(lang)
        try:
            _run(others, lang)
        except clausewise.InputError as error:
            report(error.problems, lang, "--json" in others)
            sys.exit(2)
        except OSError as error:
            report([system_problem(error)], lang, "--json" in others)
            sys.exit(2)
        except Exception as error:
            if os.environ.get("CLAUSEWISE_DEBUG"):
                raise
            report([internal_problem(error)], lang, "--json" in others)
            sys.exit(3)
