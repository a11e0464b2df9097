"""The facts about the public Python names and the command line."""

import dataclasses
import inspect
import pkgutil
from collections.abc import Callable, Iterator
from enum import Enum
from importlib import import_module
from typing import Any, Literal, get_args, get_origin, get_type_hints

import typer

import clausewise
import clausewise_api.cli
from clausewise_api.http.app import create_app
from release.facts import NEEDS, Facts

# The classes that users make themselves. The library makes the others, so their constructors are its own affair.
_CONSTRUCTED = ("Case", "InputError", "Problem", "TableFile", "TableLimits")
_OPERATORS = ("__call__", "__contains__", "__getitem__", "__iter__", "__len__", "_repr_html_", "_repr_svg_")


def python_names() -> Facts:
    """Each public name and member, with the arguments of those that are called."""
    found = {"clausewise_api.http.app.create_app": signature(create_app)}
    for name in sorted(clausewise.__all__):
        value = getattr(clausewise, name)
        is_called = inspect.isfunction(value) or name in _CONSTRUCTED
        found[f"clausewise.{name}"] = signature(value) if is_called else []
        if inspect.isclass(value):
            found |= {f"clausewise.{name}.{member}": facts for member, facts in _members(value)}
    return found


def signature(function: Callable[..., Any]) -> list[str]:
    """`f(a, b=1)` gives: called, 1: a, a=, needs a, 2: b, b=, b=1. "a=" says that `a` may be passed by name."""
    facts = ["called"]
    parameters = [each for each in inspect.signature(function).parameters.values() if each.name != "self"]
    for place, each in enumerate(parameters, 1):
        if each.kind in (each.VAR_POSITIONAL, each.VAR_KEYWORD):
            facts.append("*" if each.kind is each.VAR_POSITIONAL else "**")
            continue
        if each.kind is not each.KEYWORD_ONLY:
            facts.append(f"{place}: {each.name}")
        if each.kind is not each.POSITIONAL_ONLY:
            facts.append(f"{each.name}=")
        if each.default is each.empty:
            facts.append(NEEDS + each.name)
        elif isinstance(each.default, str | int | float):
            facts.append(f"{each.name}={each.default!r}")
    return facts


def _members(owner: type) -> Iterator[tuple[str, list[str]]]:
    own = {name for base in owner.__mro__ if base.__module__.startswith("clausewise") for name in vars(base)}
    own |= {field.name for field in dataclasses.fields(owner)} if dataclasses.is_dataclass(owner) else set()
    unpacked = getattr(owner, "_fields", ())  # of a named tuple
    for name in sorted(own):
        member = getattr(owner, name, None)
        if name in _OPERATORS:
            yield name, []
        elif name in unpacked:
            yield name, ["attribute", f"item {unpacked.index(name) + 1} of {len(unpacked)}"]
        elif not name.startswith("_"):
            yield name, signature(member) if inspect.isfunction(member) or inspect.ismethod(member) else ["attribute"]


def commands() -> Facts:
    """Each command with its arguments, and each flag."""
    app = typer.Typer(add_completion=False)
    for module in pkgutil.walk_packages(clausewise_api.cli.__path__, "clausewise_api.cli."):
        group = getattr(import_module(module.name), "commands", None)
        if isinstance(group, typer.Typer):
            app.add_typer(group)
    return dict(sorted(_command_facts(typer.main.get_command(app), "clausewise")))


def _command_facts(command: Any, words: str) -> Iterator[tuple[str, list[str]]]:
    facts: list[str] = []
    arguments = [each for each in command.params if each.param_type_name == "argument"]
    for place, argument in enumerate(arguments, 1):
        facts += [f"argument {place}", *([f"argument {place} repeats"] if argument.nargs < 0 else [])]
        facts += [f"{NEEDS}argument {place}"] if argument.required else []
    for option in (each for each in command.params if each not in arguments):
        facts += [NEEDS + max(option.opts, key=len)] if option.required else []
        own = _option_facts(option, get_type_hints(command.callback)[option.name])
        yield from ((f"{words} {flag}", own) for flag in (*option.opts, *option.secondary_opts))
    yield words, facts
    for name, below in getattr(command, "commands", {}).items():
        yield from _command_facts(below, f"{words} {name}")


def _option_facts(option: Any, hint: Any) -> list[str]:
    facts = ["switch" if option.is_flag else f"takes {option.nargs}", *(["repeats"] if option.multiple else [])]
    facts += [f"may be {choice}" for choice in _choices(hint)]
    if not option.is_flag and isinstance(option.default, str | int | float):
        facts.append(f"default {getattr(option.default, 'value', option.default)}")
    return [*facts, *([f"read from {option.envvar}"] if option.envvar else [])]


def _choices(hint: Any) -> list[Any]:
    """The values that an enum or a `Literal` allows, also within `| None` or a list."""
    if isinstance(hint, type) and issubclass(hint, Enum):
        return [member.value for member in hint]
    parts = list(get_args(hint))
    return parts if get_origin(hint) is Literal else [choice for part in parts for choice in _choices(part)]
