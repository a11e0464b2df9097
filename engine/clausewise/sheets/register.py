"""The first page of a project's sheet: the register of its verifications."""

from collections.abc import Iterator

from clausewise.language.rule import printed_name
from clausewise.projects.register import Register, Verification
from clausewise.render.calculation import utilisation_text
from clausewise.sheets import cells
from clausewise.sheets.content import signatures
from clausewise.sheets.document import Block, Cell, Heading, Span, Table, span
from clausewise.sheets.terms import term
from clausewise.words.text import word


def register_blocks(register: Register, title: str, lang: str) -> Iterator[Block]:
    yield Heading(0, title)
    if register.status:
        # A sheet has only a table's governing row, so a workbook cannot work out the table's verdict again.
        is_live = register.status != "refused" and not any(line.table for line in register.verifications)
        verdict = _verdict(register.status, lang)._replace(live=("project", "") if is_live else None)
        yield Table((22, 78), (), (((span(word("Verdict", lang), "strong"),), (verdict,)),))
    yield signatures(lang)
    yield Heading(1, word("Register of verifications", lang))
    head = (
        "",
        word("Verification", lang),
        word("Standard", lang),
        word("Governing check", lang),
        word("Utilisation", lang),
        word("Verdict", lang),
    )
    rows = (_row(str(mark), line, lang) for mark, line in enumerate(register.verifications, 1))
    yield Table((4, 24, 15, 25, 15, 17), head, tuple(rows))
    if register.warnings:
        yield Heading(1, word("Warnings and assumptions", lang))
        yield from (span(f"{warning.code}: {warning.say(lang)}") for warning in register.warnings)


def _verdict(status: str, lang: str) -> Span:
    return span(term(status, lang).upper(), "fail" if status == "refused" else status)


def _row(mark: str, line: Verification, lang: str) -> tuple[Cell, ...]:
    name: Cell = (span(line.name, "strong"), *([span(line.title)] if line.title and line.title != line.name else []))
    if line.table:
        note = word(
            "Table of {rows} rows, {refused} refused. The sheet shows row {row}.",
            lang,
            rows=line.table.rows,
            refused=line.table.refused,
            row=line.table.governing_row or "—",
        )
        name += (span(note, "small"),)
    result, check = line.result, line.governing
    if result is None:
        reasons = tuple(span(problem.say(lang), "small") for problem in line.problems)
        return (span(mark),), name, (), reasons, (), (_verdict("refused", lang),)
    return (
        (span(mark),),
        name,
        (
            span(f"{printed_name(result.standard)}:{result.edition}"),
            span(word("annex {code}", lang, code=result.annex), "small"),
        ),
        (cells.titled(check, lang), span(str(check.citation), "small")) if check else (),
        (span(utilisation_text(check), live=None if line.table else ("utilisation", mark)),) if check else (),
        (_verdict(line.status, lang)._replace(live=None if line.table else ("status", mark)),) if line.status else (),
    )
