"""Gives the help pages and the errors of usage in Ukrainian.

Typer has its English built in, so these pages and messages are made here from the tree of commands. Older Typer
uses Click and newer Typer has a private copy of it. Only what is public in both is used, so their objects are `Any`.
"""

import sys
from collections.abc import Iterator
from difflib import get_close_matches
from enum import Enum
from typing import Any, NoReturn, get_args, get_type_hints

import typer
from typer.core import TyperGroup

from clausewise import marked, word
from clausewise_api.cli.output import Page

# An argument that has no `metavar` is shown by its name.
ARGUMENT_NAMES = (
    marked("CODE"),
    marked("FILE"),
    marked("FIRST"),
    marked("FOLDER"),
    marked("NAME"),
    marked("NUMBER"),
    marked("SECOND"),
    marked("STANDARD"),
    marked("WORDS"),
)


def run_translated(app: typer.Typer, arguments: list[str], lang: str) -> NoReturn:
    """Runs the application as calling it would, but with the help and the errors of usage in this language."""

    class Context(typer.Context):
        def get_help(self) -> str:
            return _help_page(self, lang)

    root: Any = typer.main.get_command(app)
    for command in _tree(root):
        command.context_class = Context
    try:
        sys.exit(root.main(arguments, prog_name="clausewise", standalone_mode=False) or 0)
    except typer.Abort:
        Page(errors=True).line(word("Aborted!", lang))
        sys.exit(1)
    except Exception as error:
        # Typer exports no class for all errors of usage, but it is the base of BadParameter.
        if not isinstance(error, typer.BadParameter.__mro__[1]):
            raise
        _show_error(error, arguments, lang)
        sys.exit(2)


def _tree(command: Any) -> Iterator[Any]:
    yield command
    if isinstance(command, TyperGroup):
        for below in command.commands.values():
            yield from _tree(below)


def _declared(command: Any, parameter: Any) -> tuple[Any, Any]:
    """The type of a parameter without `| None`, and its `typer.Option` or `typer.Argument` if it has one."""
    hint = get_type_hints(command.callback, include_extras=True)[parameter.name]
    kind, declaration = get_args(hint) if hasattr(hint, "__metadata__") else (hint, None)
    return get_args(kind)[0] if type(None) in get_args(kind) else kind, declaration


def _help(described: Any, lang: str) -> str:
    """The help text of a command or a parameter."""
    return word(described.help, lang) if described.help else ""


def _choices(kind: Any) -> list[str]:
    return [member.value for member in kind] if isinstance(kind, type) and issubclass(kind, Enum) else []


def _allowed(command: Any, parameter: Any, lang: str) -> str:
    """The range of a number, or nothing if it has none."""
    declaration = _declared(command, parameter)[1]
    if declaration is None or declaration.min is None:
        return ""
    if declaration.max is None:
        return word("{least} or more", lang, least=declaration.min)
    return word("from {least} to {most}", lang, least=declaration.min, most=declaration.max)


def _placeholder(command: Any, parameter: Any, lang: str) -> str:
    """What stands for a parameter's value in the help, such as FOLDER or en|uk."""
    if parameter.metavar:
        return word(parameter.metavar, lang)
    if parameter.param_type_name == "argument":
        return word(parameter.name.upper(), lang) + ("..." if parameter.nargs == -1 else "")
    return "" if parameter.is_flag else "|".join(_choices(_declared(command, parameter)[0])) or word("VALUE", lang)


def _row(command: Any, parameter: Any, lang: str) -> tuple[str, str]:
    """The two columns of the help for an argument or an option."""
    flags = sorted((flag for flag in parameter.opts if flag.startswith("-")), key=len)
    default = parameter.default.value if isinstance(parameter.default, Enum) else parameter.default
    has_default = isinstance(default, str | int | float) and not isinstance(default, bool) and default != ""
    remarks = [
        word("env var: {name}", lang, name=parameter.envvar) if parameter.envvar else "",
        word("default: {value}", lang, value=default) if has_default else "",
        _allowed(command, parameter, lang),
        word("must be given", lang) if parameter.required else "",
    ]
    remark = f"  [{'; '.join(filter(None, remarks))}]" if any(remarks) else ""
    name = f"{', '.join(flags)} {_placeholder(command, parameter, lang)}"
    return name.strip(), (_help(parameter, lang) + remark).strip()


def _usage(context: Any, lang: str) -> Any:
    """A formatter of Typer's that holds the line of usage."""
    command, formatter = context.command, context.make_formatter()
    pieces = [word("[OPTIONS]", lang)]
    for parameter in command.params:
        if parameter.param_type_name == "argument":
            name = _placeholder(command, parameter, lang)
            pieces.append(name if parameter.required or name.startswith("[") else f"[{name}]")
    if isinstance(command, TyperGroup):
        pieces.append(word("COMMAND [ARGS]...", lang))
    formatter.write_usage(context.command_path, " ".join(pieces), prefix=word("Usage", lang) + ": ")
    return formatter


def _help_page(context: Any, lang: str) -> str:
    command, formatter = context.command, _usage(context, lang)
    formatter.write_paragraph()
    with formatter.indentation():
        formatter.write_text(_help(command, lang))
    rows: dict[str, list[tuple[str, str]]] = {"argument": [], "option": []}
    for parameter in command.params:
        rows[parameter.param_type_name].append(_row(command, parameter, lang))
    below = command.commands if isinstance(command, TyperGroup) else {}
    sections = {
        marked("Arguments"): rows["argument"],
        marked("Options"): [*rows["option"], ("--help", word("Show this message and exit.", lang))],
        marked("Commands"): [(name, _help(own, lang).partition("\n")[0]) for name, own in below.items()],
    }
    for heading, listed in sections.items():
        if listed:
            with formatter.section(word(heading, lang)):
                formatter.write_dl(listed)
    return str(formatter.getvalue()).rstrip("\n")


def _show_error(error: Any, arguments: list[str], lang: str) -> None:
    context, page = error.ctx, Page(errors=True)
    if context is not None:
        if isinstance(context.command, TyperGroup) and not _own_arguments(context, arguments):
            typer.echo(context.get_help(), err=True)
            return
        typer.echo(_usage(context, lang).getvalue(), err=True, nl=False)
        page.line(word("Try '{command} --help' for help.", lang, command=context.command_path))
        page.line()
    page.line(word("Error: {reason}", lang, reason=_reason(error, arguments, lang)))


def _own_arguments(context: Any, arguments: list[str]) -> list[str]:
    """The arguments that follow the name of the context's command."""
    return arguments[len(context.command_path.split()) - 1 :]


def _reason(error: Any, arguments: list[str], lang: str) -> str:
    """What is wrong with the arguments. Each kind of error is known by its attributes, since few classes are public."""
    context = error.ctx
    if isinstance(error, typer.BadParameter):
        return _parameter_reason(error, lang)
    if hasattr(error, "option_name"):
        if not hasattr(error, "possibilities"):
            return word("option {name} has the wrong number of values.", lang, name=error.option_name)
        return word("there is no option {name}.", lang, name=error.option_name) + _hint(error.possibilities, lang)
    own = _own_arguments(context, arguments)
    if isinstance(context.command, TyperGroup):
        close = get_close_matches(own[0], list(context.command.commands))
        return word("there is no command {name}.", lang, name=own[0]) + _hint(close, lang)
    extra = context.command.make_context(context.info_name, own, parent=context.parent, resilient_parsing=True).args
    return word("there are too many arguments: {extra}", lang, extra=" ".join(extra))


def _hint(names: list[str] | None, lang: str) -> str:
    return " " + word("Did you mean {names}?", lang, names=word(" or ", lang).join(names)) if names else ""


def _parameter_reason(error: Any, lang: str) -> str:
    command, parameter = error.ctx.command, error.param
    is_argument = parameter.param_type_name == "argument"
    name = _placeholder(command, parameter, lang) if is_argument else max(parameter.opts, key=len)
    if hasattr(error, "param_type"):  # only the error for a missing parameter has this
        if is_argument:
            return word("the argument {name} is missing.", lang, name=name)
        return word("the option {name} is missing.", lang, name=name)
    kind = _declared(command, parameter)[0]
    if choices := _choices(kind):
        name += f" ({parameter.envvar})" if parameter.envvar else ""
        return word("{name} takes one of these: {choices}.", lang, name=name, choices=", ".join(choices))
    if kind in (int, float):
        allowed = _allowed(command, parameter, lang)
        number = word("a whole number", lang) if kind is int else word("a number", lang)
        expected = f"{number} {allowed}".rstrip()
        return word("{name} takes this: {expected}.", lang, name=name, expected=expected)
    # What is left is a path, which Typer refuses only if it is there and cannot be read.
    return word("the path given for {name} cannot be read.", lang, name=name)
