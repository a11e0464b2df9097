"""The `report` command: the calculation sheet of a case or a project."""

from pathlib import Path
from typing import Annotated

import typer

import clausewise
from clausewise import marked, phrase, word
from clausewise_api.cli import options
from clausewise_api.cli.output import STATUS_STYLES, Page, print_json
from clausewise_api.cli.projects import case_or_project

commands = typer.Typer()


@commands.command(
    help=marked("Write the calculation sheet of a case or a project. It is written even if a check fails.")
)
def report(
    case: options.CaseFile,
    output: Annotated[Path, typer.Option("--output", "-o", help=marked("The sheet: .html, .pdf, .docx or .xlsx."))],
    project: Annotated[
        str, typer.Option(metavar=marked("NAME"), help=marked("The project's name, for the title block."))
    ] = "",
    no_plots: Annotated[bool, typer.Option("--no-plots", help=marked("Leave out sections and spectra."))] = False,
    annex: options.Annex = None,
    edition: options.Edition = None,
    settings: options.Settings = None,
    strict: options.Strict = False,
    as_json: options.AsJson = False,
    lang: options.Lang = options.Language.en,
    rules: options.Rules = None,
) -> None:
    own = case_or_project(case, annex, edition, strict, settings)
    if case != "-" and output.exists() and output.samefile(case):
        raise options.bad_input("output", phrase("{file} is an input, and is not written over.", file=output))
    sheet = clausewise.report(own, output, lang=lang.value, project=project, plots=not no_plots, rules=rules)
    status = sheet.outcome.status
    lines = sheet.outcome.verifications if isinstance(sheet.outcome, clausewise.Register) else ()
    refused = {line.name: line.problems for line in lines if line.problems}
    if as_json:
        problems = [own.to_dict(lang) | {"case": name} for name, found in refused.items() for own in found]
        print_json({"output": str(output), "format": sheet.format, "status": status, "problems": problems})
    else:
        for name, found in refused.items():
            for problem in found:
                Page(errors=True).line(f"{name}: {problem.code}: {problem.say(lang)}", "yellow")
        verdict = f"  {word(status, lang).upper()}" if status else ""
        Page().parts((str(output), ""), (verdict, STATUS_STYLES.get(status or "", "yellow")))
    raise typer.Exit(2 if status == "refused" else 1 if status == "fail" else 0)
