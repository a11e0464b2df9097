"""The calculation sheet of a case or a project, as the contents of a file."""

import os
from dataclasses import dataclass, field
from importlib.util import find_spec
from pathlib import Path

from clausewise.language.problems import quoted, refusal
from clausewise.projects.register import Register
from clausewise.projects.running import verify_project
from clausewise.read.case import Case, CaseLike
from clausewise.read.project import Project, read_case_or_project
from clausewise.render.drafts import draft_of
from clausewise.render.result import Result
from clausewise.session import Folders, session_for
from clausewise.words.text import phrase

_OFFICE = "application/vnd.openxmlformats-officedocument"
REPORT_FORMATS = {
    "html": "text/html; charset=utf-8",
    "pdf": "application/pdf",
    "docx": f"{_OFFICE}.wordprocessingml.document",
    "xlsx": f"{_OFFICE}.spreadsheetml.sheet",
}
_LIBRARIES = {"pdf": "typst", "docx": "docx", "xlsx": "xlsxwriter"}


@dataclass(frozen=True)
class Report:
    """A calculation sheet, as `report` gives it.

    Attributes:
        format: `html`, `pdf`, `docx` or `xlsx`.
        content: The bytes of the file.
        outcome: What `run` gives for the same source: a `Result` for a case, a `Register` for a project.
    """

    format: str
    content: bytes = field(repr=False)
    outcome: Result | Register

    @property
    def media_type(self) -> str:
        """The value for an HTTP `Content-Type` header."""
        return REPORT_FORMATS[self.format]


def report(
    case: CaseLike | Project,
    path: str | os.PathLike[str] | None = None,
    *,
    format: str | None = None,
    lang: str = "en",
    project: str = "",
    plots: bool = True,
    rules: Folders = None,
) -> Report:
    """Makes the calculation sheet of a case or a project. A failing check still gives a sheet.

    Args:
        case: A `Case`, a `Project`, a mapping, or the path of a YAML or JSON file.
        path: The file to write. Without it, the sheet is only returned.
        format: `html`, `pdf`, `docx` or `xlsx`. By default it follows the ending of `path`, or is `html`.
            All but `html` need the extra `sheets`.
        lang: `en` or `uk`.
        project: The project's name, for the title block.
        plots: Whether to draw the pictures that `pictures_of` chooses.
        rules: Further folders of annexes and standards.

    Raises:
        InputError: If the case is refused, or the file cannot be written. An existing file then stays as it was.
    """
    target = None if path is None else Path(path)
    kind = _format(format, target)
    if lang not in ("en", "uk"):
        raise refusal("value", "lang", phrase("lang is {value}, but must be en or uk.", value=quoted(lang)))
    own = read_case_or_project(case)
    read = [Path(case)] if isinstance(case, str | os.PathLike) else []
    read += [] if isinstance(own, Case) else [file for entry in own.entries for file in entry.files]
    if target and target.exists() and any(file.exists() and target.samefile(file) for file in read):
        raise refusal("value", "output", phrase("{path} is an input, and is not written over.", path=target))
    from clausewise.sheets.printing import printed  # noqa: PLC0415 - `run` must start without the sheet's modules

    source = (own, session_for(own, rules).run(own)) if isinstance(own, Case) else verify_project(own, rules)
    content = printed(source, kind, lang, project, plots, rules)
    if target:
        with draft_of(target) as draft:
            draft.write_bytes(content)
    return Report(kind, content, source if isinstance(source, Register) else source[1])


def _format(asked: str | None, target: Path | None) -> str:
    ending = target.suffix.lower().removeprefix(".") if target else ""
    ending = "html" if ending == "htm" else ending
    kind = str(asked or (ending if target else "html")).lower()
    if kind not in REPORT_FORMATS:
        known = ", ".join(REPORT_FORMATS)
        if asked:
            message = phrase("the format is {format}, but must be one of {known}.", format=quoted(kind), known=known)
            raise refusal("value", "format", message)
        raise refusal("value", "output", phrase("a sheet's name must end in one of {known}.", known=known))
    if target and ending != kind:
        message = phrase("the format is {format}, so the sheet's name must end in .{format}.", format=kind)
        raise refusal("value", "output", message)
    if kind in _LIBRARIES and find_spec(_LIBRARIES[kind]) is None:
        message = phrase('{format} sheets need an extra: pip install "clausewise[sheets]".', format=kind)
        raise refusal("missing", _LIBRARIES[kind], message)
    return kind
