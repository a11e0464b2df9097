"""The `section` commands: a design table for rectangles, and pictures of a case's section."""

from pathlib import Path
from typing import Annotated

import typer

import clausewise
from clausewise import marked, phrase, word
from clausewise_api.cli import options
from clausewise_api.cli.output import Page, print_json

commands = typer.Typer()
section = typer.Typer(
    no_args_is_help=True, rich_markup_mode=None, help=marked("Design tables and pictures of sections.")
)
commands.add_typer(section, name="section")

# The default of each input of the table, and the other inputs that make it needless: f_yd replaces f_yk.
_DEFAULTS = {"f_ck": ("C30/37", ()), "f_yk": ("B500", ("f_yd", "eps_yd")), "h_rel": ("1.1", ("h", "d"))}


@section.command(help=marked("Print omega, zeta and alpha_m against xi for a rectangle, in every zone."))
def table(
    words: Annotated[
        list[str] | None,
        typer.Argument(
            metavar=marked("[NAME=VALUE]..."), help=marked("Inputs; by default f_ck=C30/37 f_yk=B500 h_rel=1.1.")
        ),
    ] = None,
    standard: Annotated[str, typer.Option(help=marked("Such as EN1992-2."))] = "EN1992-1-1",
    annex: options.Annex = None,
    step: Annotated[float, typer.Option(help=marked("The step of xi = x / d."))] = 0.05,
    settings: options.Settings = None,
    as_json: options.AsJson = False,
    lang: options.Lang = options.Language.en,
) -> None:
    inputs = options.assignments([*(words or ()), *(settings or ())])
    symbols = {key.rpartition(".")[2] for key in inputs}
    defaults = {key: value for key, (value, others) in _DEFAULTS.items() if symbols.isdisjoint({key, *others})}
    inputs = defaults | inputs
    book = clausewise.load(standard, annex=annex or "EN")
    rows = clausewise.design_table(book, inputs, step)
    last, eps_su = clausewise.design_table_basis(book, inputs, rows[-1]["xi"])
    if as_json:
        warnings = [warning.to_dict(lang) for warning in last.warnings]
        print_json(
            {"standard": book.standard, "annex": book.annex, "inputs": inputs, "rows": rows, "warnings": warnings}
        )
        return
    page = Page()
    page.line(word("Rectangle under the parabola-rectangle law, {heading}", lang, heading=last.heading(lang)), "bold")
    given = [f"{key} = {value}" for key, value in inputs.items()]
    strain = f"{eps_su * 1e3:.4g}"
    page.line(word("{inputs}; bars up to {strain} ‰", lang, inputs=", ".join(given), strain=strain))
    for note in last.notes(lang):
        page.line(note, "yellow")
    page.line()
    heads = ("xi", word("zone", lang), "eps_c ‰", "eps_s1 ‰", "k_s1", "omega", "zeta", "alpha_m")
    page.parts(("".join(f"{head:>9}" for head in heads), "bold"))
    for row in rows:
        strains = f"{row['eps_c'] * 1e3:9.3f}{row['eps_s1'] * 1e3:9.3f}{row['k_s1']:9.3f}"
        forces = "".join(f"{row[name]:9.4f}" for name in ("omega", "zeta", "alpha_m"))
        page.parts((f"{row['xi']:9.4f}{row['zone']:>9}{strains}{forces}", ""))


@section.command(
    help=marked("Draw the section at failure, its N-M diagram with the loads, and its moment-curvature curve.")
)
def plot(
    case: options.CaseFile,
    output: Annotated[Path, typer.Option("--output", "-o", help=marked("The picture: .svg, .png or .pdf."))],
    all_methods: Annotated[
        bool, typer.Option("--all-methods", help=marked("Lay the four methods over each other."))
    ] = False,
    load: Annotated[
        list[str] | None, typer.Option(metavar="N,M", help=marked("A further load point, in kN and kNm."))
    ] = None,
    annex: options.Annex = None,
    settings: options.Settings = None,
    rules: options.Rules = None,
    lang: options.Lang = options.Language.en,
) -> None:
    loads = []
    for pair in load or ():
        if pair.count(",") != 1:
            raise options.bad_input(
                "--load", phrase("{argument} is not N,M, as in 800,-250.", argument=repr(pair)), "syntax"
            )
        N, M = pair.split(",")
        loads.append((N, M))
    own = options.overridden(options.case_at(case), annex, settings=settings)
    clausewise.plot_section(own, output, all_methods, loads, rules, lang.value)
    Page().line(word("Wrote {file}", lang, file=output))
