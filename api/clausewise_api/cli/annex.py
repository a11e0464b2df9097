"""The commands about national annexes: list, show, diff and new."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

import clausewise
from clausewise import marked, word
from clausewise_api.cli.options import AsJson, Edition, Lang, Language, Rules
from clausewise_api.cli.output import Page, print_json

if TYPE_CHECKING:
    from clausewise.answers.annexes import AnnexPartDict, NationalChoiceDict, RuleHeadingDict
    from clausewise.answers.catalogue import FormulaRowDict

_annex = typer.Typer(no_args_is_help=True, rich_markup_mode=None)
commands = typer.Typer()
commands.add_typer(_annex, name="annex", help=marked("List, show and compare national annexes, or start your own."))

Code = Annotated[str, typer.Argument(help=marked("A country's code; EN is the recommended values."))]
Under = Annotated[
    str | None, typer.Option(help=marked("All that holds under this standard, from the parts below it too."))
]
_CHECKS_SHOWN = 6
_ROWS_SHOWN = 12


@_annex.command("list", help=marked("List the annexes, with how many NDPs of each standard they settle."))
def list_annexes(as_json: AsJson = False, lang: Lang = Language.en, rules: Rules = None) -> None:
    listed = [
        (annex, clausewise.describe_annex(annex["code"], lang=lang, rules=rules)["standards"])
        for annex in clausewise.annexes(lang, rules)
    ]
    if as_json:
        print_json({"annexes": [{**annex, "coverage": list(map(_counts, parts))} for annex, parts in listed]})
        return
    page, settled = Page(), "{standard} {settled}/{ndps}".format_map
    page.line(word("NDPs settled, of all that each standard opens", lang), "dim")
    page.columns([(annex["code"], annex["title"], ", ".join(map(settled, parts))) for annex, parts in listed])


def _counts(part: "AnnexPartDict") -> dict[str, object]:
    return {key: value for key, value in part.items() if key != "entries"}


@_annex.command(help=marked("Show what is known of an annex, and from where."))
def show(
    code: Code,
    standard: Under = None,
    edition: Edition = None,
    as_json: AsJson = False,
    lang: Lang = Language.en,
    rules: Rules = None,
) -> None:
    annex = clausewise.describe_annex(code, standard, edition, lang, rules)
    if as_json:
        print_json(annex)
        return
    page = Page()
    page.line(f"{annex['code']}  {annex['title']}", "bold")
    sources: dict[str, int] = {}
    for part in annex["standards"]:
        in_part = " " + word("(in part {count})", lang, count=part["in_part"]) if part["in_part"] else ""
        settled = word("settled {settled}/{total}", lang, settled=part["settled"], total=part["ndps"])
        page.line()
        page.line(f"{part['standard']}: {settled}{in_part}", "bold")
        for entry in part["entries"]:
            if entry["state"] != "not-known":
                _heading(page, entry)
                _choice(page, "", entry, sources, lang)
        if unknown := [entry["id"] for entry in part["entries"] if entry["state"] == "not-known"]:
            page.line()
            page.line(word("not-known: {names}", lang, names=", ".join(unknown)), "yellow")
    _sources(page, sources)


@_annex.command(help=marked("Show where two annexes differ, and which checks that reaches."))
def diff(
    first: Code,
    second: Code,
    standard: Under = None,
    edition: Edition = None,
    as_json: AsJson = False,
    lang: Lang = Language.en,
    rules: Rules = None,
) -> None:
    found = clausewise.diff_annexes(first, second, standard, edition, lang, rules)
    if as_json:
        print_json(found)
        return
    page = Page()
    sources: dict[str, int] = {}
    for part in found["standards"]:
        page.line(f"{part['standard']}: {', '.join(found['annexes'])}", "bold")
        for difference in part["differences"]:
            _heading(page, difference)
            for code, choice in difference["annexes"].items():
                _choice(page, f"{code}: ", choice, sources, lang)
            if checks := difference["checks"]:
                more = f", ... ({len(checks)})" if checks[_CHECKS_SHOWN:] else ""
                page.line(word("checks: {names}", lang, names=", ".join(checks[:_CHECKS_SHOWN]) + more), "dim", 2)
        page.line("" if part["differences"] else word("No differences.", lang))
        for code, unknown in part["not_known"].items():
            if unknown:
                said = word("NDPs that are not known, and may differ", lang)
                page.line(f"{code}: {said}: {len(unknown)}", "yellow")
        page.line()
    _sources(page, sources)


@_annex.command(help=marked("Start your own annex: write every NDP as a commented entry."))
def new(
    code: Annotated[str, typer.Argument(help=marked("Such as UA. The code of a shipped annex completes that one."))],
    folder: Annotated[
        Path, typer.Option("--rules", metavar=marked("FOLDER"), help=marked("The folder of your own rules."))
    ],
    standard: Annotated[list[str] | None, typer.Option(help=marked("Only this standard."))] = None,
    as_json: AsJson = False,
    lang: Lang = Language.en,
) -> None:
    paths = [str(path) for path in clausewise.new_annex(code, folder, standard or (), lang)]
    if as_json:
        print_json({"files": paths})
        return
    page = Page()
    for path in paths:
        page.parts((path, ""))


def _heading(page: Page, entry: "RuleHeadingDict") -> None:
    unit = f" [{entry['unit']}]" if entry["unit"] else ""
    page.line()
    page.annotated(page.wrapped(f"{entry['id']}{unit}"), f"{entry['standard']} {entry['clause']}", "bold")
    page.line(entry["title"], "dim", 2, 0)


def _formula_lines(rows: list["FormulaRowDict"], lang: str) -> list[str]:
    otherwise = word("otherwise", lang) + ": " if rows[1:] else ""
    lines = [
        (word("if {condition}", lang, condition=row["when"]) + ": " if row["when"] else otherwise)
        + (row.get("formula") or f"[{row['refuse']}]")
        for row in rows
    ]
    return lines if len(lines) <= _ROWS_SHOWN else [*lines[:3], f"... ({len(lines)}; --json)"]


def _choice(page: Page, label: str, choice: "NationalChoiceDict | None", sources: dict[str, int], lang: str) -> None:
    """Prints one annex's choice for a rule. `sources` numbers each cited source, for the list at the end."""
    if choice is None:
        page.line(f"{label}-", indent=2)
        return
    rows = _formula_lines([] if choice["unsettled"] else choice["formulas"], lang)
    if choice["is_input"]:
        choices = f": {', '.join(choice['choices'])}" if choice["choices"] else ""
        rows = [word("an input", lang) + choices, *(word("default {value}", lang, value=row) for row in rows)]
    rows += [word("valid: {limit}", lang, limit=limit) for limit in choice["limits"]]
    cited = dict.fromkeys([*choice["source"], *(name for row in choice["formulas"] for name in row.get("source", ()))])
    marks = [
        "" if choice["state"] == "standard" else word(choice["state"], lang),
        word("in part", lang) if choice["partial"] else "",
        word("complementary", lang) if choice["complementary"] and choice["state"] != "added" else "",
        " ".join(
            [word(choice["confidence"], lang), *(f"[{sources.setdefault(name, len(sources) + 1)}]" for name in cited)]
        ).strip(),
    ]
    remarks = [", ".join(filter(None, marks)), choice["unsettled"], choice["note"]]
    for position, row in enumerate(rows):
        page.line(label + row if position == 0 else row, "cyan", 2 + (len(label) if position else 0), 4)
    if remark := ". ".join(filter(None, remarks)):
        style = "yellow" if choice["unsettled"] else ""
        page.line(remark, style, 2 + len(label), 0) if rows else page.line(label + remark, style, 2, len(label))


def _sources(page: Page, sources: dict[str, int]) -> None:
    if sources:
        page.line()
    for source, number in sources.items():
        page.parts((f"[{number}] {source}", "dim"))
