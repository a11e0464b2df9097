"""The commands that evaluate targets, or show what they depend on: run, eval, inputs, formula and graph."""

from enum import StrEnum
from typing import TYPE_CHECKING, Annotated

import typer

import clausewise
from clausewise import marked, phrase, word
from clausewise_api.cli import options
from clausewise_api.cli.options import (
    Annex,
    AsJson,
    Brief,
    CaseFile,
    Edition,
    Lang,
    Language,
    Rules,
    Settings,
    Standard,
    Strict,
    Words,
)
from clausewise_api.cli.output import Page, print_json
from clausewise_api.cli.projects import case_or_project, finish_project
from clausewise_api.cli.results import finish

if TYPE_CHECKING:
    from clausewise.answers.inputs import InputDict

commands = typer.Typer()


class GraphFormat(StrEnum):
    mermaid = "mermaid"
    dot = "dot"


@commands.command(help=marked("Evaluate a case or a project, and print the verdicts with their traces."))
def run(
    case: CaseFile,
    annex: Annex = None,
    edition: Edition = None,
    settings: Settings = None,
    strict: Strict = False,
    only: Annotated[
        str | None, typer.Option(metavar=marked("NAME"), help=marked("Print one verification of a project."))
    ] = None,
    brief: Brief = False,
    as_json: AsJson = False,
    lang: Lang = Language.en,
    rules: Rules = None,
) -> None:
    own = case_or_project(case, annex, edition, strict, settings)
    if isinstance(own, clausewise.Project):
        finish_project(clausewise.run_project(own, rules), only, as_json, lang, brief)
    elif only is not None:
        raise options.bad_input("--only", phrase("--only chooses from a project, but {case} is one case.", case=case))
    else:
        finish(clausewise.run_case(own, rules), as_json, lang, brief)


@commands.command("eval", help=marked("Evaluate without a file: eval EN1992-2 concrete.f_cd f_ck=35."))
def evaluate(
    standard: Standard,
    words: Words,
    annex: Annex = None,
    edition: Edition = None,
    strict: Strict = False,
    brief: Brief = False,
    as_json: AsJson = False,
    lang: Lang = Language.en,
    rules: Rules = None,
) -> None:
    book = clausewise.load(standard, annex or "EN", edition, strict=strict, rules=rules)
    finish(book.evaluate(*options.targets_and_inputs(words)), as_json, lang, brief)


@commands.command(help=marked("Say which inputs the targets need, besides those given."))
def inputs(
    standard: Standard,
    words: Words,
    annex: Annex = None,
    edition: Edition = None,
    template: Annotated[bool, typer.Option("--template", help=marked("Print a case file to fill in."))] = False,
    as_json: AsJson = False,
    lang: Lang = Language.en,
    rules: Rules = None,
) -> None:
    book = clausewise.load(standard, annex or "EN", edition, rules=rules)
    targets, known = options.targets_and_inputs(words)
    if template:
        text = book.template(targets, known, lang)
        print_json({"template": text}) if as_json else print(text, end="")
        return
    needs, page = book.inputs(targets, known).to_dict(lang), Page()
    if as_json:
        print_json(needs)
        return
    parts = (
        (word("Required", lang), needs["required"]),
        (word("Conditional", lang), needs["conditional"]),
        (word("Optional", lang), needs["optional"]),
    )
    for position, (heading, listed) in enumerate(parts):
        if listed or position == 0:
            page.line(heading + ("" if listed else ": -"), "bold")
        if listed:
            page.columns(
                [(need.get("place") or need["key"], need["unit"], describe_need(need, lang)) for need in listed], 2
            )


def describe_need(need: "InputDict", lang: str) -> str:
    details = {
        marked("if"): need.get("condition"),
        marked("one of"): ", ".join(need.get("choices", ())),
        marked("items with"): ", ".join(field["key"] for field in need.get("fields", ())),
        marked("default"): str(need.get("default", ""))
        .removesuffix(".0")
        .replace("True", "true")
        .replace("False", "false"),
        marked("or give"): " / ".join(" + ".join(sources) for sources in need.get("derived_from", ())),
        marked("to check"): need.get("checks"),
    }
    parts = [f"{word(label, lang)} {value}" for label, value in details.items() if value not in (None, "")]
    return "; ".join([f"{need['title']} ({need['standard']} {need['clause']})", *parts])


@commands.command(help=marked("Print a target as one closed formula, with the defaults and the given inputs put in."))
def formula(
    standard: Standard,
    words: Words,
    annex: Annex = None,
    edition: Edition = None,
    keep: Annotated[
        list[str] | None, typer.Option(metavar=marked("NAME"), help=marked("Leave this as a symbol."))
    ] = None,
    latex: Annotated[bool, typer.Option("--latex", help=marked("Print LaTeX."))] = False,
    as_json: AsJson = False,
    lang: Lang = Language.en,
    rules: Rules = None,
) -> None:
    targets, known = options.targets_and_inputs(words)
    if len(targets) != 1:
        raise options.bad_input("targets", phrase("name exactly one target."))
    form = clausewise.load(standard, annex or "EN", edition, rules=rules).closed_form(targets[0], known, keep or ())
    if as_json:
        print_json(form.to_dict())
    elif latex:
        print(form.latex)
    else:
        page = Page()
        page.line(f"{form.target}: {form.text}", hang=4)
        page.line(word("In N, mm, s and rad (MPa for stresses). Limits of validity are not shown.", lang), "dim")
        if form.opaque:
            page.line(word("Not written out: {names}", lang, names=", ".join(form.opaque)), "dim")


@commands.command(help=marked("Print the dependency graph of the targets, cut at the given inputs."))
def graph(
    standard: Standard,
    words: Words,
    annex: Annex = None,
    edition: Edition = None,
    kind: Annotated[GraphFormat, typer.Option("--format")] = GraphFormat.mermaid,
    as_json: AsJson = False,
    lang: Lang = Language.en,
    rules: Rules = None,
) -> None:
    plan = clausewise.load(standard, annex or "EN", edition, rules=rules).plan(*options.targets_and_inputs(words))
    if as_json:
        print_json(plan.to_dict(lang))
    else:
        print(plan.dot() if kind == GraphFormat.dot else plan.mermaid())
