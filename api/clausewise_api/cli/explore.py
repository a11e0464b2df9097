"""The commands that vary a case: solve, sensitivity and plot."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

import clausewise
from clausewise import marked, phrase, word
from clausewise_api.cli import options
from clausewise_api.cli.options import Annex, AsJson, CaseFile, Edition, Lang, Language, Rules, Settings, Strict
from clausewise_api.cli.output import Page, print_json
from clausewise_api.cli.results import show_result

if TYPE_CHECKING:
    from clausewise.answers.exploration import InfluencedDict

commands = typer.Typer()
_RANGE = typer.Option(metavar=marked("LOW HIGH"), help=marked('The range, with or without units: 0 "200 cm2".'))
_INPUT = marked("An id, a symbol, or a field of a list's item such as bars[1].area.")


@commands.command(
    help=marked("Find the least value of an input at which the case's checks pass. Exits with 1 if there is none.")
)
def solve(
    case: CaseFile,
    name: Annotated[str, typer.Option("--for", metavar=marked("INPUT"), help=_INPUT)],
    between: Annotated[tuple[str, str] | None, _RANGE] = None,
    among: Annotated[
        str | None,
        typer.Option(
            metavar=marked("VALUES"), help=marked("Such as 12,16,20; part them by ; if they have decimal commas.")
        ),
    ] = None,
    step: Annotated[
        str | None, typer.Option(metavar=marked("SIZE"), help=marked("Take only multiples of this."))
    ] = None,
    largest: Annotated[bool, typer.Option("--largest", help=marked("Find the greatest value instead."))] = False,
    annex: Annex = None,
    edition: Edition = None,
    settings: Settings = None,
    strict: Strict = False,
    brief: options.Brief = False,
    as_json: AsJson = False,
    lang: Lang = Language.en,
    rules: Rules = None,
) -> None:
    own = options.overridden(options.case_at(case), annex, edition, strict, settings)
    listed = None if among is None else [value for value in among.split(";" if ";" in among else ",") if value.strip()]
    solution = clausewise.solve(own, name, between, among=listed, step=step, largest=largest, rules=rules)
    if as_json:
        print_json(solution.to_dict(lang))
    else:
        page = Page()
        page.line(solution.summary.say(lang), "bold red" if solution.value is None else "bold green", hang=0)
        for note in solution.notes:
            page.line(f"{note.code}: {note.say(lang)}", "yellow")
        page.line()
        show_result(page, solution.result, lang, brief)
    raise typer.Exit(1 if solution.value is None else 0)


@commands.command(help=marked("Rank the inputs and national parameters by how far 1 % more of each moves the targets."))
def sensitivity(
    case: CaseFile,
    top: Annotated[
        int, typer.Option(min=0, help=marked("Print so many for each target; 0 prints all, as JSON does."))
    ] = 12,
    annex: Annex = None,
    edition: Edition = None,
    settings: Settings = None,
    strict: Strict = False,
    as_json: AsJson = False,
    lang: Lang = Language.en,
    rules: Rules = None,
) -> None:
    own = options.overridden(options.case_at(case), annex, edition, strict, settings)
    found = clausewise.sensitivity(own, rules)
    whole, result, page = found.to_dict(lang), found.result, Page()
    if as_json:
        print_json(whole)
    else:
        page.line(f"{result.title} ({result.heading(lang)})" if result.title else result.heading(lang), "dim")
        for target, step in result.results.items():
            page.line()
            _show_influences(page, step, whole["results"][target], top, lang)
        for index, note in enumerate(result.notes(lang)):
            if not index:
                page.line()
            page.line(note, "yellow")
    raise typer.Exit(1 if result.status == "fail" else 0)


def _show_influences(page: Page, step: clausewise.Step, outcome: "InfluencedDict", top: int, lang: str) -> None:
    def number(value: float | None, form: str) -> str:
        return "-" if value is None else format(value, form)

    if step.status is None:
        page.line(f"{step.id} = {step.say(lang)}", "bold")
    else:
        verdict = f"{word(step.status, lang).upper()} {clausewise.utilisation_text(step)}".rstrip()
        part = outcome["governs"] or step.id
        because = ", " + word("governs {check}", lang, check=part) if part != step.id else ""
        page.line(f"{step.id}: {verdict}{because}", "bold")
    influences = outcome["influences"]
    heads = ["", word("value", lang), word("% per 1 %", lang), word("per unit", lang), ""]
    rows = [
        [
            each["id"],
            f"{number(each['value'], '.5g')} {each['unit']}",
            number(each["elasticity"], "+.3f"),
            number(each["derivative"], "+.4g"),
            word("NDP", lang) if each["national"] else "" if each["origin"] == "input" else word(each["origin"], lang),
        ]
        for each in influences[: top or None]
    ]
    widths = [max(map(len, column)) + 2 for column in zip(heads, *rows, strict=True)]
    for row in [heads, *rows] if rows else ():
        page.parts(("  " + "".join(map(str.ljust, row, widths)), "dim" if row is heads else ""))
    if len(rows) < len(influences):
        page.line(f"... +{len(influences) - len(rows)}", "dim", 2)


@commands.command(
    help=marked("Draw the case's targets against an input. Without -o or --json, the SVG goes to standard output.")
)
def plot(
    case: CaseFile,
    x: Annotated[str, typer.Option("--x", metavar=marked("INPUT"), help=_INPUT)],
    between: Annotated[tuple[str, str], _RANGE],
    output: Annotated[
        Path | None, typer.Option("--output", "-o", help=marked("The picture: .svg, .png or .pdf."))
    ] = None,
    y: Annotated[
        list[str] | None,
        typer.Option("--y", metavar=marked("TARGET"), help=marked("Draw this instead of the case's targets.")),
    ] = None,
    points: Annotated[int, typer.Option(help=marked("How many even points; corners and gaps get more."))] = 101,
    annex: Annex = None,
    edition: Edition = None,
    settings: Settings = None,
    strict: Strict = False,
    as_json: AsJson = False,
    lang: Lang = Language.en,
    rules: Rules = None,
) -> None:
    own = options.overridden(options.case_at(case), annex, edition, strict, settings)
    if output is not None and output.exists() and case != "-" and output.samefile(case):
        raise options.bad_input("output", phrase("{file} is the case itself. Name another file.", file=output))
    drawn = [target for listed in y or () for target in listed.split(",") if target]
    curves = clausewise.plot(own, x, between, y=drawn, points=points, rules=rules)
    if output is not None:
        curves.save(output, lang)
    if as_json:
        print_json(curves.to_dict(lang))
    elif output is None:
        typer.get_binary_stream("stdout").write(curves.picture("svg", lang))
    else:
        page = Page()
        for note in curves.notes(lang):
            page.line(note, "yellow")
        page.line(word("Wrote {file}", lang, file=output))
