"""The command that sets one case side by side under several annexes or editions."""

from collections.abc import Iterator, Sequence
from typing import Annotated, NoReturn

import typer

import clausewise
from clausewise import marked, word
from clausewise_api.cli import projects
from clausewise_api.cli.options import AsJson, CaseFile, Lang, Language, Rules, Settings, Strict
from clausewise_api.cli.output import STATUS_STYLES, Page, print_json

commands = typer.Typer()
Annexes = Annotated[list[str] | None, typer.Option(help=marked("Such as EN,GB,DE, or all. The first is the baseline."))]
Editions = Annotated[list[str] | None, typer.Option(help=marked("Such as 2005,2005+A1, or all."))]
Cell = tuple[str, str]  # text and style


@commands.command(
    help=marked("Evaluate a case or a project under several annexes or editions, and say what causes each difference.")
)
def compare(
    case: CaseFile,
    annex: Annexes = None,
    edition: Editions = None,
    settings: Settings = None,
    strict: Strict = False,
    as_json: AsJson = False,
    lang: Lang = Language.en,
    rules: Rules = None,
) -> None:
    own = projects.case_or_project(case, strict=strict, settings=settings)
    if isinstance(own, clausewise.Project):
        _finish_project(clausewise.compare(own, annex, edition, rules), as_json, lang)
    comparison = clausewise.compare(own, annex, edition, rules)
    if as_json:
        print_json(comparison.to_dict(lang))
    else:
        _show(Page(), comparison, lang)
    statuses = [column.result.status for column in comparison.columns.values() if column.result]
    raise typer.Exit(2 if not statuses else 1 if "fail" in statuses else 0)


def _finish_project(whole: clausewise.ProjectComparison, as_json: bool, lang: str) -> NoReturn:
    lines: dict[str, dict[str, clausewise.Verification]] = {}
    for label, register in whole.registers.items():
        for line in register.verifications:
            lines.setdefault(line.name, {})[label] = line
    if as_json:
        print_json(whole.to_dict(lang))
    else:
        page = Page()
        if whole.title:
            page.line(whole.title, "bold")
        columns = [
            [
                (label, "bold"),
                *(projects.verdict_cell(row[label], lang) if label in row else ("", "") for row in lines.values()),
            ]
            for label in whole.registers
        ]
        _side_by_side(page, ["", *lines], columns)
        projects.show_warnings(page, whole.warnings, lang)
        for name, row in lines.items():
            projects.show_heading(page, name)
            if name in whole.comparisons:
                _show(page, whole.comparisons[name], lang)
            else:
                _show_remarks(page, row, lang)
    statuses = [{line.status for line in row.values()} for row in lines.values()]
    raise typer.Exit(2 if {"refused"} in statuses else 1 if any("fail" in row for row in statuses) else 0)


def _show_remarks(page: Page, row: dict[str, clausewise.Verification], lang: str) -> None:
    """Prints the problems and notes of a verification that has no comparison: a table, or a case refused everywhere.

    A remark that holds under every annex or edition is printed once, without their labels.
    """
    remarks = {
        label: [
            *(f"{own.code}: {own.say(lang)}" for own in line.problems),
            *(line.table.notes(lang) if line.table else ()),
        ]
        for label, line in row.items()
    }
    for remark in dict.fromkeys(remark for own in remarks.values() for remark in own):
        labels = [label for label, own in remarks.items() if remark in own]
        page.line(remark if len(labels) == len(row) else f"{', '.join(labels)}: {remark}", "yellow")


def _show(page: Page, comparison: clausewise.Comparison, lang: str) -> None:
    if comparison.title:
        page.line(comparison.title, "bold")
    page.line(comparison.standard, "dim")
    results = [column.result for column in comparison.columns.values() if column.result]
    names = dict.fromkeys(row for result in results for row in _rows(result)) or {"": None}
    columns = [
        [(label, "bold"), *(_cell(column, name.strip(), lang) for name in names)]
        for label, column in comparison.columns.items()
    ]
    _side_by_side(page, ["", *names], columns)
    for label, column in comparison.columns.items():
        if lines := list(_remarks(column, comparison.baseline or "", lang)):
            page.line()
            page.line(label, "bold")
            for text, style in lines:
                page.line(text, style, 2)
    notes = [
        word("assumed: {assumption} ({name})", lang, assumption=text, name=name)
        for result in results
        for name, text in result.assumptions.items()
    ]
    if comparison.pinned:
        said = word("given in the case, so no annex changes it", lang)
        notes.append(f"{said}: {', '.join(comparison.pinned)}")
    if notes:
        page.line()
    for note in dict.fromkeys(notes):
        page.line(note, "yellow")


def _rows(result: clausewise.Result) -> Iterator[str]:
    """The targets, with the checks of a group indented below it."""
    steps = {step.id: step for step in result.trace}
    for target in result.results.values():
        yield target.id
        parts = (steps[name] for name in target.uses if target.is_group and name in steps)
        yield from (f"  {part.id}" for part in parts if part.status not in (None, "not-applicable"))


def _outcome(step: clausewise.Step, lang: str) -> str:
    if step.status is None:
        return step.say(lang)
    return f"{word(step.status, lang).upper()} {clausewise.utilisation_text(step)}".rstrip()


def _cell(column: clausewise.Column, name: str, lang: str) -> Cell:
    if column.result is None:
        only_lacks_inputs = all(problem.code == "missing" for problem in column.problems)
        return word("needs input", lang) if only_lacks_inputs else word("refused", lang), "yellow"
    try:
        step = column.result[name]
    except KeyError:
        return "-", "dim"
    return _outcome(step, lang), STATUS_STYLES.get(step.status or "", "")


def _side_by_side(page: Page, names: Sequence[str], columns: Sequence[Sequence[Cell]]) -> None:
    """Prints as many columns side by side as fit the page, and the rest in further blocks below."""
    margin = max(len(name) for name in names if len(name) <= page.width // 2)
    blocks: list[list[list[Cell]]] = []
    used = page.width
    for column in columns:
        width = max(len(text) for text, _ in column) + 3
        if used + width > page.width:
            blocks.append([])
            used = margin
        blocks[-1].append([(text.rjust(width), style) for text, style in column])
        used += width
    for block in blocks:
        page.line()
        for name, *cells in zip(names, *block, strict=True):
            if len(name) > margin:
                page.parts((name, ""))
            page.parts(((name if len(name) <= margin else "").ljust(margin), ""), *cells)


def _remarks(column: clausewise.Column, baseline: str, lang: str) -> Iterator[Cell]:
    """What to say under one annex or edition: its refusals, the causes of its differences, and its warnings."""
    for problem in column.problems:
        yield f"{problem.code}: {problem.say(lang)}", "yellow"
    for cause in column.causes:
        step = cause.step
        change = f"{step.id} = {_outcome(step, lang)} ({baseline}: {_outcome(cause.baseline, lang)})"
        yield f"{change}, {clausewise.reference(step, '', lang)} -> {', '.join(cause.targets)}", ""
    if column.ignored:
        yield word("not an input here: {names}", lang, names=", ".join(map(str, column.ignored))), "dim"
    if column.result is None:
        return
    steps = {step.record.rule.id: step for step in column.result.trace}
    unknown = []
    for warning in column.result.warnings:
        if warning.code == "annex-fallback" and warning.name in steps and not steps[warning.name].record.rule.unsettled:
            unknown.append(warning.name)
        else:
            yield f"{warning.code}: {warning.say(lang)}", "yellow"
    if unknown:
        said = word("not known, so the recommended value stands in", lang)
        yield f"annex-fallback: {said}: {', '.join(unknown)}", "yellow"
