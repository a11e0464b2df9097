"""Reads a project, applies the options of the command line to it, and prints its register."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

import typer

import clausewise
from clausewise import phrase, word
from clausewise_api.cli import options
from clausewise_api.cli.output import STATUS_STYLES, Page, print_json
from clausewise_api.cli.results import show_result
from clausewise_api.cli.table_summary import show_table


def case_or_project(
    path: str,
    annex: str | None = None,
    edition: str | None = None,
    strict: bool = False,
    settings: list[str] | None = None,
) -> clausewise.Case | clausewise.Project:
    """Reads a case or a project, and applies the options of the command line.

    In a project they apply to every verification, and a `--set` value overrides the input of each case too.
    """
    data, name = options.read_source(path), options.STANDARD_INPUT if path == "-" else path
    if not clausewise.is_project(data):
        return options.overridden(clausewise.case_from(data, name), annex, edition, strict, settings)
    project, changes = clausewise.project_from(data, name, Path(path).parent), options.assignments(settings or ())

    def changed(case: clausewise.Case) -> clausewise.Case:
        own = options.overridden(case, annex, edition, strict, settings)
        return replace(own, inputs={key: value for key, value in own.inputs.items() if key not in changes})

    return replace(
        project,
        entries=tuple(replace(entry, case=entry.case and changed(entry.case)) for entry in project.entries),
        inputs=options.overridden(clausewise.Case("", (), project.inputs), settings=settings).inputs,
        strict=strict or project.strict,
    )


def verdict_cell(line: clausewise.Verification, lang: str) -> tuple[str, str]:
    """The verdict with the governing utilisation, and its style."""
    ratio = clausewise.utilisation_text(line.governing) if line.governing and not line.problems else ""
    text = f"{word(line.status, lang).upper()} {ratio}".rstrip() if line.status else "-"
    return text, STATUS_STYLES.get(line.status or "", "yellow")


def show_warnings(page: Page, warnings: Sequence[clausewise.Problem], lang: str) -> None:
    for warning in warnings:
        page.line(f"{warning.code}: {warning.say(lang)}", "yellow")


def show_heading(page: Page, name: str) -> None:
    page.line()
    page.line(f"== {name}", "bold")


def finish_project(register: clausewise.Register, only: str | None, as_json: bool, lang: str, brief: bool) -> None:
    """Print the register and then each verification. Exit with 2 if one is refused, else with 1 if one fails."""
    names = [line.name for line in register.verifications]
    if only is not None:
        if only not in names:
            message = phrase(
                "there is no verification {name}. There are {names}.", name=repr(only), names=", ".join(names)
            )
            raise options.bad_input("--only", message)
        line = register[only]
        whole = line.table or line.result
        if whole is None:
            raise clausewise.InputError(line.problems)
        show_warnings(Page(errors=True), register.warnings, lang)
        print_json(whole.to_dict(lang)) if as_json else show_verification(Page(), line, lang, brief)
    elif as_json:
        print_json(register.to_dict(lang))
    else:
        page = Page()
        _show_register(page, register, lang)
        for line in register.verifications:
            show_heading(page, line.name)
            show_verification(page, line, lang, brief)
    status = register.status if only is None else register[only].status
    raise typer.Exit({"refused": 2, "fail": 1}.get(status or "", 0))


def show_verification(page: Page, line: clausewise.Verification, lang: str, brief: bool) -> None:
    """Prints one verification. For a table, that is its summary and then the trace of its governing row."""
    if line.table is None:
        show_warnings(page, line.problems, lang)
    else:
        show_table(page, line.table, lang)
        if brief:
            return
        page.line()
    if line.result:
        show_result(page, line.result, lang, brief)


def _show_register(page: Page, register: clausewise.Register, lang: str) -> None:
    if register.title:
        page.line(register.title, "bold")
        page.line()
    cells = [verdict_cell(line, lang) for line in register.verifications]
    margin = min(max(len(line.name) for line in register.verifications), page.width // 3) + 2
    width = max(len(text) for text, _ in cells) + 2
    for line, (text, style) in zip(register.verifications, cells, strict=True):
        row, name = line.to_dict(lang), line.name
        if len(name) + 2 > margin:
            page.line(name)
            name = ""
        cause = row["governs"] or ", ".join(dict.fromkeys(f"{own.code}: {own.name}" for own in line.problems[:2]))
        cause += ", " + word("row {row}", lang, row=row["row"]) if row["row"] else ""
        clause = f"  {row['clause']}" if row["clause"] else ""
        fits = margin + width + len(cause + clause) <= page.width
        page.parts((name.ljust(margin), ""), (text.ljust(width), style), (cause, ""), (clause * fits, "dim"))
    annexes: dict[str, list[str]] = {}
    for line in register.verifications:
        if line.result:
            annexes.setdefault(line.result.annex, []).append(line.name)
    counts = Counter(line.status for line in register.verifications if line.status)
    page.line()
    page.line(", ".join(f"{word(status, lang)}: {count}" for status, count in counts.items()), "bold")
    for annex, names in annexes.items():
        page.line(word("annex {annex}", lang, annex=annex) + f": {', '.join(names)}" * (len(annexes) > 1), "dim")
    show_warnings(page, register.warnings, lang)
