"""The arguments and options that several commands share.

Every help text and placeholder is `marked`, so that the catalogue has it and `usage.py` can show it in Ukrainian.
"""

from collections.abc import Iterable
from dataclasses import replace
from enum import StrEnum
from pathlib import Path
from typing import Annotated, Any

import typer

import clausewise
from clausewise import marked, phrase

LANGUAGE_VARIABLE = "CLAUSEWISE_LANG"
LANGUAGE_HELP = marked("The language of titles and messages.")
STANDARD_INPUT = marked("standard input")  # stands where a problem would name a file


class Language(StrEnum):
    en = "en"
    uk = "uk"


CaseFile = Annotated[
    str, typer.Argument(metavar=marked("CASE"), help=marked("A case file, YAML or JSON; - reads standard input."))
]
Standard = Annotated[str, typer.Argument(help=marked("Such as EN1992-2."))]
Words = Annotated[
    list[str], typer.Argument(metavar=marked("TARGET... [NAME=VALUE]..."), help=marked("Rule ids, then inputs."))
]
Annex = Annotated[str | None, typer.Option(help=marked("A country's code; EN is the recommended values."))]
Edition = Annotated[str | None, typer.Option(help=marked("Such as 2005 or 2005+A1; the latest by default."))]
Strict = Annotated[
    bool, typer.Option("--strict", help=marked("Refuse annex fallbacks, unchecked limits and unused inputs."))
]
Settings = Annotated[
    list[str] | None, typer.Option("--set", metavar=marked("NAME=VALUE"), help=marked("Override an input."))
]
Brief = Annotated[bool, typer.Option("--brief", help=marked("Print the verdict without the trace."))]
AsJson = Annotated[bool, typer.Option("--json", help=marked("Print JSON."))]
Lang = Annotated[Language, typer.Option("--lang", envvar=LANGUAGE_VARIABLE, help=LANGUAGE_HELP)]
Rules = Annotated[
    list[Path] | None,
    typer.Option(metavar=marked("FOLDER"), help=marked("Add a folder of your own annexes or standards.")),
]


def bad_input(name: str, message: clausewise.Text, code: str = "value") -> clausewise.InputError:
    return clausewise.InputError([clausewise.Problem.of(code, name, message)])


def assignments(words: Iterable[str]) -> dict[str, Any]:
    """Reads NAME=VALUE arguments as inputs. A value in brackets is a YAML list, as in `bars=[{area: 314}]`."""
    inputs: dict[str, Any] = {}
    for typed in words:
        name, equals, value = (part.strip() for part in typed.partition("="))
        if not name or not equals:
            raise bad_input(typed, phrase("{argument} is not NAME=VALUE.", argument=repr(typed)), "syntax")
        if name in inputs:
            raise bad_input(name, phrase("{name} is given twice.", name=name), "syntax")
        is_list = value.startswith("[")
        inputs[name] = clausewise.parse_document(value.encode("utf-8", "replace"), name) if is_list else value
    return inputs


def targets_and_inputs(words: list[str]) -> tuple[list[str], dict[str, Any]]:
    targets = [target for word in words if "=" not in word for target in word.split(",") if target]
    return targets, assignments(word for word in words if "=" in word)


def read_source(path: str) -> Any:
    """The document in a file, or on standard input."""
    if path != "-":
        return clausewise.read_document(Path(path))
    return clausewise.parse_document(typer.get_binary_stream("stdin").read(clausewise.CASE_BYTES + 1), STANDARD_INPUT)


def overridden(
    case: clausewise.Case,
    annex: str | None = None,
    edition: str | None = None,
    strict: bool = False,
    settings: list[str] | None = None,
) -> clausewise.Case:
    """The case, with the options of the command line in place of its own settings and inputs."""
    changes = assignments(settings or ())

    def is_replaced(key: str) -> bool:
        """Whether `--set` names this input more or less fully, as `d` for `section.d`, and could mean no other."""
        symbol = key.rpartition(".")[2]
        namesakes = [other for other in case.inputs if str(other).rpartition(".")[2] == symbol]
        return len(namesakes) == 1 and any(key.endswith(f".{new}") or new.endswith(f".{key}") for new in changes)

    inputs = {key: value for key, value in case.inputs.items() if not is_replaced(str(key))} | changes
    return replace(
        case, annex=annex or case.annex, edition=edition or case.edition, strict=strict or case.strict, inputs=inputs
    )


def case_at(path: str) -> clausewise.Case:
    return clausewise.case_from(read_source(path), STANDARD_INPUT if path == "-" else path)
