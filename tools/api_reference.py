"""Writes docs/api.md and docs/api-answers.md from the signatures and docstrings of the public names.

    python tools/api_reference.py

It lists what lacks a docstring, and then exits with 1.
"""

import ast
import dataclasses
import importlib
import inspect
import pkgutil
import re
import sys
import textwrap
from collections.abc import Callable, Iterator
from functools import cache, cached_property
from pathlib import Path
from types import ModuleType, NoneType, UnionType
from typing import Annotated, Any, ForwardRef, Literal, NotRequired, Union, get_args, get_origin, get_overloads

from typing_extensions import get_type_hints, is_typeddict

import clausewise
import clausewise.answers
from clausewise.answers.about import About
from clausewise_api.http.app import create_app

DOCS = Path(__file__).parents[1] / "docs"
# Each topic has the names of these folders or modules. The longest one that fits a name decides.
TOPICS = {
    "Running a case": ("rulebook",),
    "Results": ("render", "evaluate"),
    "Compiled functions and closed forms": ("compile", "evaluate.compiled", "symbolic"),
    "Cases and files": ("read",),
    "Problems": ("language.problems",),
    "Rules and look-up": ("catalogue", "language.rule"),
    "Projects, comparisons and saved calculations": ("cases", "projects", "read.project"),
    "Tables": ("tables",),
    "Solve, rank and plot": ("explore",),
    "Sheets and design aids": ("sheets", "aids"),
    "Words in two languages": ("words",),
    "Constants": ("language.bounds", "version"),
}
GENERATED = "`python tools/api_reference.py` writes this page from the source. To change it, edit the docstrings."


@cache
def answer_modules() -> list[ModuleType]:
    found = pkgutil.walk_packages(clausewise.answers.__path__, "clausewise.answers.")
    return [importlib.import_module(name) for name in sorted(module.name for module in found)]


def answer_types(module: ModuleType) -> dict[str, Any]:
    own = {name: value for name, value in vars(module).items() if is_typeddict(value) and name[0] != "_"}
    return {name: value for name, value in own.items() if value.__module__ == module.__name__}


@cache
def aliases(module: ModuleType) -> dict[str, Any]:
    """The names that a module itself gives to unions and literals, such as `Status`."""
    values = {name: getattr(module, name) for name in re.findall(r"(?m)^([A-Z]\w*) = ", inspect.getsource(module))}
    return {name: value for name, value in values.items() if get_origin(value) in (Literal, Union, UnionType)}


def type_text(hint: Any, expand: bool = False) -> str:
    """A type as one would write it, without module names. An alias of an answer keeps its name unless `expand`."""
    named = (name for module in answer_modules() for name, value in aliases(module).items() if value == hint)
    if not expand and (name := next(named, "")):
        return name
    origin, arguments = get_origin(hint), get_args(hint)
    if origin in (Annotated, NotRequired):
        return type_text(arguments[0])
    if origin in (Union, UnionType):
        return " | ".join(map(type_text, arguments))
    if origin is Literal:
        return " | ".join(map(value_text, arguments))
    if origin is not None and arguments:
        return f"{type_text(origin)}[{', '.join(map(type_text, arguments))}]"
    if isinstance(hint, list):
        return f"[{', '.join(map(type_text, hint))}]"
    if isinstance(hint, str | ForwardRef):
        return re.sub(r"\b[a-z_]\w*\.(?=\w)", "", hint if isinstance(hint, str) else hint.__forward_arg__)
    return "None" if hint in (None, NoneType) else "..." if hint is ... else str(hint.__name__)


def value_text(value: object) -> str:
    """A default or a constant. An object that has no short, stable text is `...`."""
    is_plain = type(value) in (NoneType, bool, str, int, float, tuple, dict)
    return repr(value).replace("'", '"') if is_plain else "..."


def signature_text(name: str, function: Callable[..., Any], width: int = 110) -> str:
    signature, parts = inspect.signature(function), []
    parameters = [own for own in signature.parameters.values() if own.name not in ("self", "cls")]
    for before, own in zip([None, *parameters], parameters, strict=False):
        if own.kind is own.KEYWORD_ONLY and not (before and before.kind in (own.KEYWORD_ONLY, own.VAR_POSITIONAL)):
            parts.append("*")
        stars = "*" if own.kind is own.VAR_POSITIONAL else "**" if own.kind is own.VAR_KEYWORD else ""
        default = "" if own.default is own.empty else f" = {value_text(own.default)}"
        parts.append(f"{stars}{own.name}: {type_text(own.annotation)}{default}")
    result = type_text(signature.return_annotation)
    line = f"{name}({', '.join(parts)}) -> {result}"
    return line if len(line) <= width else f"{name}(\n" + "".join(f"    {part},\n" for part in parts) + f") -> {result}"


def signatures(name: str, function: Callable[..., Any]) -> str:
    return code("\n".join(signature_text(name, form) for form in get_overloads(function) or [function]))


def code(text: str) -> str:
    return f"```text\n{text}\n```"


def docstring(item: Any) -> str:
    """The docstring that an author wrote: neither an inherited one, nor the one that a dataclass makes up."""
    text = inspect.cleandoc(item.__doc__ or "")
    return "" if inspect.isclass(item) and text.startswith(f"{item.__name__}(") else text


def fields(kind: type) -> Iterator[str]:
    """Each public attribute that a class declares, with its type and any default."""
    if dataclasses.is_dataclass(kind):
        declared = [(field.name, field.type, field.default) for field in dataclasses.fields(kind)]
    else:
        declared = [(name, hint, dataclasses.MISSING) for name, hint in inspect.get_annotations(kind).items()]
    for name, hint, default in declared:
        if name[0] != "_":
            yield f"{name}: {type_text(hint)}" + ("" if default is dataclasses.MISSING else f" = {value_text(default)}")


def members(kind: type) -> Iterator[tuple[str, Callable[..., Any], bool]]:
    """Each public method and property, with its function and whether it is a property."""
    ours = [base for base in reversed(kind.__mro__) if base.__module__.startswith("clausewise")]
    for name, member in {name: member for base in ours for name, member in vars(base).items()}.items():
        if name[0] != "_" or name in ("__call__", "__getitem__"):
            if isinstance(member, property) and member.fget:
                yield name, member.fget, True
            elif isinstance(member, cached_property):
                yield name, member.func, True
            elif inspect.isfunction(function := getattr(member, "__func__", member)):
                yield name, function, False


def member_item(name: str, function: Callable[..., Any], is_property: bool) -> str:
    """A method or a property as one item of a list."""
    if is_property:
        forms = [f"{name}: {type_text(inspect.signature(function).return_annotation)}"]
    else:
        forms = [signature_text(name, form, width=sys.maxsize) for form in get_overloads(function) or [function]]
    head = "- " + " or ".join(f"`{form}`" for form in forms)
    return f"{head}\\\n{textwrap.indent(text, '  ')}" if (text := docstring(function)) else head


def entry(name: str, item: Any) -> Iterator[str]:
    """The paragraphs about one public name."""
    yield f"### `{name}`"
    if inspect.isclass(item):
        yield docstring(item)
        if declared := list(fields(item)):
            yield code("\n".join(declared))
        in_source_order = sorted(members(item), key=lambda member: member[1].__code__.co_firstlineno)
        yield "\n".join(member_item(*member) for member in in_source_order)
    elif callable(item):
        yield from (signatures(name, item), docstring(item))
    else:
        yield code(f"{name}: {type(item).__name__}" + ("" if name == "__version__" else f" = {value_text(item)}"))


def names_by_topic() -> dict[str, list[str]]:
    """The public names, functions first. The package's stub says which module each comes from."""
    stub = ast.parse(Path(clausewise.__file__).with_suffix(".pyi").read_text("utf-8"))
    homes = {own.name: node.module for node in stub.body if isinstance(node, ast.ImportFrom) for own in node.names}
    topics = {place: topic for topic, places in TOPICS.items() for place in places}
    grouped: dict[str, list[str]] = {topic: [] for topic in TOPICS}
    for name in sorted(clausewise.__all__, key=lambda name: (name[0].isupper(), name)):
        places = [place for place in topics if f"{homes[name]}.".startswith(f"{place}.")]
        if not places:
            raise LookupError(f"{name} comes from {homes[name]}, which has no topic. Add it to TOPICS.")
        grouped[topics[max(places, key=len)]].append(name)
    return grouped


def api_page() -> Iterator[str]:
    grouped = names_by_topic()
    yield "# Python reference"
    yield (
        "Every public name of `clausewise`. [Use](use.md#python) shows the common ones at work, and\n"
        "[Answers as plain data](api-answers.md) has the types whose names end in `Dict`. Any other type that is\n"
        f"named here and has no entry is private.\n{GENERATED}"
    )
    rows = (f"| {topic} | {', '.join(map(link, names))} |" for topic, names in grouped.items())
    yield "\n".join(["| Topic | Names |", "| --- | --- |", *rows, f"| The HTTP service | {link('create_app')} |"])
    for topic, names in grouped.items():
        yield f"## {topic}"
        for name in names:
            yield from entry(name, getattr(clausewise, name))
    yield from ("## The HTTP service", f"Import this from `{create_app.__module__}`.")
    yield from entry("create_app", create_app)


def link(name: str) -> str:
    """`report` and `Report` have the same anchor, so the class, which comes second, gets a suffix."""
    is_second = name != name.lower() and name.lower() in clausewise.__all__
    return f"[`{name}`](#{name.lower()}{'-1' if is_second else ''})"


def key_line(key: str, hint: Any) -> str:
    optional, notes, inner = "", [], hint
    while get_origin(inner) in (Annotated, NotRequired):
        optional += "?" if get_origin(inner) is NotRequired else ""
        inner, *extras = get_args(inner)
        notes += [extra.text for extra in extras if isinstance(extra, About)]
    return "  # ".join([f"{key}{optional}: {type_text(inner)}", *notes])


def answers_page() -> Iterator[str]:
    yield "# Answers as plain data"
    yield (
        "The `TypedDict`s that the [Python functions](api.md) return, by module. The HTTP service gives the same as\n"
        f"JSON. A key with `?` may be absent.\n{GENERATED}"
    )
    for module in filter(answer_types, answer_modules()):
        yield from (f"## `{module.__name__}`", docstring(module))
        if named := aliases(module):
            yield code("\n".join(f"{name} = {type_text(hint, expand=True)}" for name, hint in named.items()))
        for name, kind in answer_types(module).items():
            yield f"**`{name}`**: {docstring(kind)}"
            hints = get_type_hints(kind, include_extras=True)
            yield code("\n".join(key_line(key, hint) for key, hint in hints.items()))


def pages() -> dict[Path, str]:
    made = {"api.md": api_page(), "api-answers.md": answers_page()}
    return {DOCS / name: "\n\n".join(filter(None, paragraphs)) + "\n" for name, paragraphs in made.items()}


def undocumented() -> list[str]:
    """The public functions, classes, methods, properties and answer types that have no docstring."""
    items = {name: getattr(clausewise, name) for name in clausewise.__all__} | {"create_app": create_app}
    for name, item in list(items.items()):
        if inspect.isclass(item):
            items |= {f"{name}.{member}": function for member, function, _ in members(item)}
    for module in answer_modules():
        items |= answer_types(module)
    return [name for name, item in items.items() if callable(item) and not docstring(item)]


def main() -> int:
    for path, text in pages().items():
        path.write_text(text, "utf-8")
    lacking = undocumented()
    for name in lacking:
        print(f"{name} has no docstring.")
    return int(bool(lacking))


if __name__ == "__main__":
    sys.exit(main())
