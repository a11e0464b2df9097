"""Prints what goes to standard error: the library's progress, refusals, and failures of the system."""

import contextlib
import errno
import logging
import sys
from collections.abc import Sequence

from clausewise import Problem, Text, joined, marked, phrase, word
from clausewise_api.cli.options import STANDARD_INPUT
from clausewise_api.cli.output import Page, print_json

_SYSTEM_ERRORS: dict[int | None, str] = {
    errno.ENOENT: marked("No such file or directory"),
    errno.EACCES: marked("Permission denied"),
    errno.EPERM: marked("Operation not permitted"),
    errno.EISDIR: marked("Is a directory"),
    errno.ENOTDIR: marked("Not a directory"),
    errno.EEXIST: marked("File exists"),
    errno.ENOSPC: marked("No space left on device"),
    errno.EROFS: marked("Read-only file system"),
    errno.ENAMETOOLONG: marked("File name too long"),
}


class _Translated(logging.Formatter):
    """Looks a record's message up in the catalogue before its arguments are put in."""

    def __init__(self, lang: str) -> None:
        super().__init__()
        self.lang = lang

    def format(self, record: logging.LogRecord) -> str:
        # Other handlers get the same record, so it is copied.
        return super().format(logging.makeLogRecord(vars(record) | {"msg": word(str(record.msg), self.lang)}))


def show_progress(lang: str) -> None:
    """From now on, prints what the library logs, such as that it is preparing the rules."""
    handler = logging.StreamHandler(sys.stderr)
    handler.setFormatter(_Translated(lang))
    progress = logging.getLogger("clausewise")
    progress.setLevel(logging.INFO)
    progress.handlers = [handler]


def system_problem(error: OSError) -> Problem:
    """In English, the system's own message. A common reason is translated, and a rare one is quoted."""
    file = str(error.filename or "")
    if reason := _SYSTEM_ERRORS.get(error.errno):
        translated = joined([file, phrase(reason)], ": ")
    else:
        translated = phrase("the operating system reports: {error}", error=error)
    return Problem.of("value", file, Text(str(error), translated.uk))


def internal_problem(error: Exception) -> Problem:
    """The problem to report for an exception that nothing expected."""
    message = phrase(
        "clausewise failed ({error}). Set CLAUSEWISE_DEBUG=1 for the details, and report them.", error=repr(error)
    )
    return Problem.of("internal", "", message)


def report(problems: Sequence[Problem], lang: str, as_json: bool) -> None:
    """Prints the problems to standard error and, with `--json`, to standard output too."""
    page, source = Page(errors=True), word(STANDARD_INPUT, lang)
    for problem in problems:
        # The library quotes a source by the name that it was given, which is the same in both languages.
        page.parts((f"{problem.code}: ", "bold red"), (problem.say(lang).replace(STANDARD_INPUT, source), ""))
    if as_json:
        with contextlib.suppress(OSError):  # the problem may be that the output cannot be written
            print_json({"problems": [problem.to_dict(lang) for problem in problems]})
