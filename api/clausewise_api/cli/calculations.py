"""The commands that save, list, recheck, export and import calculations."""

import json
import os
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

import clausewise
from clausewise import marked, phrase, word
from clausewise_api.archive.calculations import Archive
from clausewise_api.cli.options import AsJson, CaseFile, Lang, Language, Rules, bad_input, case_at
from clausewise_api.cli.output import Page, print_json

if TYPE_CHECKING:
    from clausewise.answers.calculation import QuantityDict, VerdictDict
    from clausewise.answers.saved import RecheckDict, WorkingDict

commands = typer.Typer()
_group = typer.Typer(no_args_is_help=True, rich_markup_mode=None)
commands.add_typer(_group, name="calculations", help=marked("Save, list, recheck, export and import calculations."))

Database = Annotated[
    str | None,
    typer.Option(
        metavar="URL",
        envvar="CLAUSEWISE_DATABASE",
        help=marked("postgresql://..., or an SQLite file; by default, one in your data folder."),
    ),
]
Id = Annotated[str, typer.Argument(metavar="ID")]


@_group.command(help=marked("Evaluate a case, save it with its result, and print its id."))
def save(
    case: CaseFile, database: Database = None, rules: Rules = None, lang: Lang = Language.en, as_json: AsJson = False
) -> None:
    snapshot = clausewise.snapshot(case_at(case), rules, lang)
    calculation_id, document = Archive(database).save(snapshot)
    print(document if as_json else calculation_id)
    raise typer.Exit(snapshot["result"]["status"] == "fail")


@_group.command("list", help=marked("The saved calculations, the newest first."))
def list_(
    limit: Annotated[int, typer.Option(min=1, max=10**9)] = 50,
    offset: Annotated[int, typer.Option(min=0, max=10**9)] = 0,
    database: Database = None,
    as_json: AsJson = False,
    lang: Lang = Language.en,
) -> None:
    listed, page = Archive(database).page(limit, offset), Page()
    if as_json:
        return print_json(listed)
    for saved in listed["calculations"]:
        page.line(f"{saved['id']}  {saved['created'][:10]}  {saved['standard']} {saved['annex']}", "bold")
        page.line(
            f"{word(saved['status'] or '', lang) or '-'}: {saved['title'] or ', '.join(saved['targets'])}", indent=2
        )
    return page.line(word("{shown} of {total}", lang, shown=len(listed["calculations"]), total=listed["total"]), "dim")


@_group.command(help=marked("A calculation as it was saved, always as JSON."))
def show(calculation_id: Id, database: Database = None, as_json: AsJson = True, _lang: Lang = Language.en) -> None:
    print_json(json.loads(Archive(database).document(calculation_id)))


@_group.command(help=marked("Delete a calculation."))
def delete(calculation_id: Id, database: Database = None, _lang: Lang = Language.en) -> None:
    Archive(database).delete(calculation_id)


@_group.command(help=marked("What today's rules change in a calculation, and which rule causes it."))
def recheck(
    calculation_id: Id,
    edition: Annotated[str | None, typer.Option(help=marked("Another edition than the saved one."))] = None,
    database: Database = None,
    rules: Rules = None,
    lang: Lang = Language.en,
    as_json: AsJson = False,
) -> None:
    report = clausewise.recheck(json.loads(Archive(database).document(calculation_id)), rules, lang, edition)
    if as_json:
        print_json(report)
    else:
        _print_recheck(report, lang)
    raise typer.Exit(2 if report["problems"] or report["today"] is None else report["today"]["status"] == "fail")


def _outcome(outcome: "VerdictDict | QuantityDict | WorkingDict | None", lang: str) -> str:
    if outcome is None:
        return "-"
    if isinstance(status := outcome.get("status"), str):
        used = outcome.get("utilisation")
        return word(status, lang) + (f" {used:.6g}" if isinstance(used, float) else "")
    value = outcome.get("value")
    return f"{format(value, '.6g') if isinstance(value, float) else value} {outcome.get('unit', '')}".strip()


def _print_recheck(report: "RecheckDict", lang: str) -> None:
    page = Page()
    if not report["changed"]:
        page.line(word("Nothing differs.", lang))
    for target, change in report["results"].items():
        page.line(f"{target}: {_outcome(change['saved'], lang)} -> {_outcome(change['today'], lang)}", "bold")
    for cause in report["causes"]:
        clause = f"{cause['standard']} {cause['clause']}"
        page.line(word("cause: {rule}, {clause}", lang, rule=cause["id"], clause=clause))
        for mark, side in (("-", cause["saved"]), ("+", cause["today"])):
            formula = f"{side['formula']} = " if side["formula"] else ""
            page.line(f"{mark} {formula}{_outcome(side, lang)} ({word(side['origin'], lang)})", indent=2)
    for mark, problems in (
        ("+ ", report["new_warnings"]),
        ("- ", report["dropped_warnings"]),
        ("", report["problems"]),
    ):
        for problem in problems:
            page.line(f"{mark}{problem['code']}: {problem['message']}")


@_group.command(help=marked("Write every calculation as a line of JSON."))
def export(
    output: Annotated[
        Path | None, typer.Option("--output", "-o", help=marked("A new file; else standard output."))
    ] = None,
    database: Database = None,
    _lang: Lang = Language.en,
) -> None:
    lines = (f"{document}\n" for document in Archive(database).documents())
    if output is None:
        return typer.get_text_stream("stdout").writelines(lines)
    if output.exists():
        raise bad_input("output", phrase("{file} exists, and an export replaces no file.", file=output))
    draft = output.with_name(f".{output.name}.{os.getpid()}")
    try:
        with draft.open("w", encoding="ascii", newline="\n") as file:
            file.writelines(lines)
        draft.replace(output)
    finally:
        draft.unlink(missing_ok=True)
    return None


@_group.command("import", help=marked("Add the calculations of an export under their own ids: all of them, or none."))
def import_(file: Path, database: Database = None, as_json: AsJson = False, lang: Lang = Language.en) -> None:
    from clausewise_api.archive.exchange import exported  # noqa: PLC0415 - the other commands need no Pydantic

    counts = Archive(database).restore(exported(file))
    print(json.dumps(counts) if as_json else word("{imported} imported, {already_there} already there", lang, **counts))
