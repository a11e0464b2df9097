"""Finds the language of the command line before Typer parses it, so that the help and the errors can use it too."""

import os
from collections.abc import Iterator
from contextlib import contextmanager

from clausewise_api.cli.options import LANGUAGE_VARIABLE, Language


@contextmanager
def chosen_language(arguments: list[str]) -> Iterator[tuple[str, list[str]]]:
    """Gives the language, and the arguments that are left for Typer.

    `--lang` may stand anywhere: `clausewise --lang uk annex list` is `clausewise annex list --lang uk`. It is taken
    out, and reaches the command through the environment variable. An unknown language is left for Typer to refuse.
    """
    asked, others = _without_language(arguments)
    before = os.environ.get(LANGUAGE_VARIABLE)
    if asked not in tuple(Language):
        yield before or Language.en, arguments
        return
    os.environ[LANGUAGE_VARIABLE] = asked
    try:
        yield asked, others
    finally:
        if before is None:
            del os.environ[LANGUAGE_VARIABLE]
        else:
            os.environ[LANGUAGE_VARIABLE] = before


def _without_language(arguments: list[str]) -> tuple[str, list[str]]:
    """The value of the last `--lang`, and the other arguments. After `--` nothing is an option."""
    asked, others, rest = "", [], iter(arguments)
    for argument in rest:
        if argument == "--":
            others += [argument, *rest]
        elif argument == "--lang":
            asked = next(rest, "")
        elif argument.startswith("--lang="):
            asked = argument.removeprefix("--lang=")
        else:
            others.append(argument)
    return asked, others
