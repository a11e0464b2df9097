"""Puts the sheets of a case or a project together, and prints them in one format."""

from collections.abc import Iterator
from dataclasses import replace

from clausewise.language.problems import refusal
from clausewise.projects.register import Register
from clausewise.read.case import Case
from clausewise.render.result import Result
from clausewise.session import Folders, session_for
from clausewise.sheets.content import Sheet
from clausewise.sheets.document import Block, Document, span
from clausewise.sheets.html import html_of
from clausewise.sheets.plots import plots_of
from clausewise.sheets.register import register_blocks
from clausewise.version import __version__
from clausewise.words.text import phrase, word

STEPS = 10_000
TITLE = 500
WORKBOOK_CASES = 50


def printed(
    source: tuple[Case, Result] | Register, kind: str, lang: str, project: str, plots: bool, rules: Folders
) -> bytes:
    """The file's contents in the format `kind`. `source` is a case with its result, or a project's register."""
    cases = dict(_cases(source))
    project = project or (source.title if isinstance(source, Register) else "")
    if sum(len(result.trace) for _, result in cases.values()) > STEPS:
        message = phrase("a sheet may have at most {most} steps. Report the case in parts.", most=STEPS)
        raise refusal("limit", "steps", message)
    if kind == "xlsx" and len(cases) > WORKBOOK_CASES:
        message = phrase("a workbook may have at most {most} verifications. Use another format.", most=WORKBOOK_CASES)
        raise refusal("limit", "cases", message)
    if max(map(len, [project, *(result.title for _, result in cases.values())])) > TITLE:
        message = phrase("a title on a sheet may have at most {most} characters.", most=TITLE)
        raise refusal("limit", "title", message)
    sheets = [
        Sheet(
            case,
            session_for(case, rules),
            result,
            lang,
            project,
            mark,
            tuple(plots_of(case, result, lang, rules)) if plots else (),
        )
        for mark, (case, result) in cases.items()
    ]
    front: list[Block] = []
    if isinstance(source, Register):
        title, stamp = span(project).text or word("Calculation sheet", lang), f"clausewise {__version__}"
        front += register_blocks(source, title, lang)
    else:
        title, stamp = sheets[0].title, f"{source[1].heading(lang)}; {source[1].rulebook}"
    if kind == "xlsx":
        from clausewise.sheets.workbook.xlsx import xlsx_of  # noqa: PLC0415 - each format has its own library

        return xlsx_of(title, front, sheets, lang)
    blocks = (*front, *(block for sheet in sheets for block in sheet.blocks()))
    footer = span(f"{title if len(title) <= 50 else title[:49] + '…'} · {stamp}").text
    document = Document(title, footer, lang, blocks)
    if kind == "pdf":
        from clausewise.sheets.pdf import pdf_of  # noqa: PLC0415

        return pdf_of(document)
    if kind == "docx":
        from clausewise.sheets.word import docx_of  # noqa: PLC0415

        return docx_of(document)
    return html_of(document)


def _cases(source: tuple[Case, Result] | Register) -> Iterator[tuple[str, tuple[Case, Result]]]:
    """Each case that has a result, with its number in the register. A case on its own has no number."""
    if not isinstance(source, Register):
        yield "", source
        return
    for mark, line in enumerate(source.verifications, 1):
        if line.case and line.result:
            yield str(mark), (line.case, replace(line.result, title=line.title or line.name))
