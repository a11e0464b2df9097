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
    """`outcome` is what `run` gives for the same case or project."""

    format: str
    content: bytes = field(repr=False)
    outcome: Result | Register

    @property
    def media_type(self) -> str:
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
    """The sheet as html, pdf, docx or xlsx: by `format`, else by the ending of `path`, to which it is then written."""
    target = None if path is None else Path(path)
    kind = _format(format, target)
    if lang not in ("en", "uk"):
        raise refusal("value", "lang", f"lang is {quoted(lang)}, but must be en or uk.")
    own = read_case_or_project(case)
    read = [Path(case)] if isinstance(case, str | os.PathLike) else []
    read += [] if isinstance(own, Case) else [file for entry in own.entries for file in entry.files]
    if target and target.exists() and any(file.exists() and target.samefile(file) for file in read):
        raise refusal("value", "output", f"{target} is an input, and is not written over.")
    from clausewise.sheets.printing import printed  # noqa: PLC0415 - a run needs none of it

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
        message = f"the format is {quoted(kind)}, but must be" if asked else "a sheet's name must end in"
        raise refusal("value", "format" if asked else "output", f"{message} one of {known}.")
    if target and ending != kind:
        raise refusal("value", "output", f"the format is {kind}, so the sheet's name must end in .{kind}.")
    if kind in _LIBRARIES and find_spec(_LIBRARIES[kind]) is None:
        raise refusal("missing", _LIBRARIES[kind], f'{kind} sheets need an extra: pip install "clausewise[sheets]".')
    return kind
