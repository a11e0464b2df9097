"""The commands for those who write rules: lint, coverage and schema."""

from collections import Counter
from pathlib import Path
from typing import Annotated

import typer

import clausewise
from clausewise import counted, marked, word
from clausewise_api.cli.options import AsJson, Lang, Language, Rules
from clausewise_api.cli.output import Page, print_json

commands = typer.Typer()


@commands.command(help=marked("Check rule files: names, units, cycles, examples and the ledger."))
def lint(
    folder: Annotated[Path | None, typer.Argument(help=marked("Your own rules; the shipped ones by default."))] = None,
    standard: Annotated[list[str] | None, typer.Option(help=marked("Only this standard."))] = None,
    topic: Annotated[list[str] | None, typer.Option(help=marked("Only this topic's rules and examples."))] = None,
    as_json: AsJson = False,
    lang: Lang = Language.en,
) -> None:
    report = clausewise.lint(folder, standard or (), topic or ())
    if as_json:
        print_json(report.to_dict(lang))
    else:
        page = Page()
        for problem in report.problems:
            page.parts((problem.say(lang), ""), (f" [{problem.code}]", "dim"))
        counts = (
            counted("{count} rule", "{count} rules", report.rules),
            counted("{count} example", "{count} examples", report.examples),
            counted("{count} problem", "{count} problems", len(report.problems)),
        )
        page.line(", ".join(count.say(lang) for count in counts))
    raise typer.Exit(0 if not report.problems else 1 if all(item.code == "example" for item in report.problems) else 2)


@commands.command(help=marked("Print the ledger: what of each standard is implemented, and why the rest is not."))
def coverage(
    standard: Annotated[str | None, typer.Argument(help=marked("All standards by default."))] = None,
    as_json: AsJson = False,
    lang: Lang = Language.en,
    rules: Rules = None,
) -> None:
    items = clausewise.coverage(standard, lang, rules)
    if as_json:
        print_json({"items": items})
        return
    page = Page()
    counts = Counter[tuple[str, str, str]]((item["standard"], item["kind"], item["status"]) for item in items)
    statuses = (marked("implemented"), marked("text"), marked("left-out"))
    heads = [word(head, lang) for head in (marked("standard"), marked("kind"), *statuses)]
    rows = [
        (name, word(kind, lang), *(str(counts[name, kind, status]) for status in statuses))
        for name, kind in dict.fromkeys(key[:2] for key in counts)
    ]
    page.columns([heads, *rows])
    if standard:
        page.line()
        numbered = [item for item in items if item["kind"] != "clause" or item["reason"]]
        page.columns(
            [
                (
                    word(item["kind"], lang),
                    item["number"],
                    item["reason"] or ", ".join(item["rules"]) or word("text", lang),
                )
                for item in numbered
            ]
        )


@commands.command(help=marked("Print a JSON Schema for editors."))
def schema(
    name: Annotated[str, typer.Argument(help=marked("case, project, rules or annex."))],
    _as_json: AsJson = False,
    _lang: Lang = Language.en,
) -> None:
    print_json(clausewise.json_schema(name))
