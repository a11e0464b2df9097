"""The commands that look things up: standards, checks, clause and search."""

from typing import TYPE_CHECKING, Annotated

import typer

import clausewise
from clausewise import marked, word
from clausewise_api.cli.options import Annex, AsJson, Edition, Lang, Language, Rules, Standard
from clausewise_api.cli.output import Page, print_json

if TYPE_CHECKING:
    from clausewise.answers.catalogue import ClauseDict, FormulaRowDict, RuleDict

commands = typer.Typer()


@commands.command(help=marked("List the standards and their editions."))
def standards(as_json: AsJson = False, lang: Lang = Language.en, rules: Rules = None) -> None:
    listed = clausewise.standards(lang, rules)
    if as_json:
        print_json({"standards": listed})
        return
    partial = " (" + word("partial", lang) + ")"
    Page().columns([(item["id"], item["editions"][-1], item["title"] + partial * item["partial"]) for item in listed])


@commands.command(help=marked("List a standard's checks, the grouped verifications first."))
def checks(
    standard: Standard,
    annex: Annex = None,
    edition: Edition = None,
    as_json: AsJson = False,
    lang: Lang = Language.en,
    rules: Rules = None,
) -> None:
    listed = clausewise.load(standard, annex or "EN", edition, rules=rules).checks(lang)
    if as_json:
        print_json({"checks": listed})
        return
    page = Page()
    for heading, grouped in ((marked("Grouped checks"), True), (marked("Single checks"), False)):
        if rows := [(item["id"], f"{item['title']}, {item['clause']}") for item in listed if item["group"] == grouped]:
            page.line(word(heading, lang), "bold")
            page.columns(rows, 2)


@commands.command(help=marked("Show a clause's summary and rules, or one rule."))
def clause(
    standard: Standard,
    number: Annotated[str, typer.Argument(help=marked("Such as 6.2.2, 6.2.2(101) or a rule's id."))],
    annex: Annex = None,
    edition: Edition = None,
    as_json: AsJson = False,
    lang: Lang = Language.en,
    rules: Rules = None,
) -> None:
    book, page = clausewise.load(standard, annex or "EN", edition, rules=rules), Page()
    is_rule = number in book.rules or "_" in number or (number[:1].islower() and number.partition(".")[2][:1].isalpha())
    if as_json:
        print_json(book.rule(number, lang) if is_rule else book.clause(number, lang))
    elif is_rule:
        _show_rule(page, book.rule(number, lang), lang)
    else:
        _show_clause(page, book.standard, book.clause(number, lang), lang)


def _show_clause(page: Page, standard: str, found: "ClauseDict", lang: str) -> None:
    page.line(f"{standard} {found['clause']}  {found['title']}", "bold")
    bases = [f"{base['standard']}: {base['summary']}" for base in found["based_on"]]
    for summary in filter(None, [found["summary"], found["left_out"], *bases]):
        page.line(summary, hang=0)
    if found["subclauses"]:
        page.columns([(part["clause"], part["title"]) for part in found["subclauses"]], 2)
    for rule in found["rules"]:
        _show_rule(page, rule, lang)


def formula_line(row: "FormulaRowDict", lang: str) -> str:
    text = row.get("formula") or f"[{row['refuse']}]"
    kept = word("as recommended", lang) if row.get("keeps_recommended") else ""
    evidence = ", ".join(
        filter(None, [kept if kept not in text else "", word(row.get("confidence", ""), lang), *row.get("source", ())])
    )
    condition = word("if {condition}", lang, condition=row["when"]) + ": " if row["when"] else ""
    return condition + text + (f"  ({evidence})" if evidence else "")


def _show_rule(page: Page, rule: "RuleDict", lang: str) -> None:
    cited = [rule["standard"], rule["clause"], rule["equation"] and f"({rule['equation']})"]
    cited += [
        rule["table"] and word("table {number}", lang, number=rule["table"]),
        rule["layer"] if "/" in rule["layer"] else "",
    ]
    unit = f" [{rule['unit']}]" if rule["unit"] else ""
    page.line()
    page.annotated(page.wrapped(f"{rule['id']}{unit}"), " ".join(filter(None, cited)), "bold")
    marks = {marked("national choice"): rule["national"], marked("an input"): rule["is_input"]}
    page.line("; ".join([rule["title"], *(word(mark, lang) for mark, holds in marks.items() if holds)]), indent=2)
    for row in rule["formulas"]:
        page.line(formula_line(row, lang), "cyan", 4)
    details = {
        marked("note"): rule.get("note"),
        marked("one of"): ", ".join(rule.get("choices", ())),
        marked("applies"): rule["applies"],
        marked("valid"): "; ".join(
            limit["condition"] + (f" ({limit['clause']})" if limit["clause"] else "") for limit in rule["limits"]
        ),
        marked("uses"): ", ".join(rule["uses"]),
        marked("used by"): ", ".join(rule["used_by"][:12]) + (", ..." if rule["used_by"][12:] else ""),
        marked("reading"): word(rule["reading"], lang) if rule["formulas"] else "",
        marked("evidence"): "; ".join(
            word(item["kind"], lang) + (f" ({item['source']})" if item["source"] else "") for item in rule["evidence"]
        ),
    }
    for label, text in details.items():
        if text:
            page.line(f"{word(label, lang)}: {text}", "dim", 2)
    for change in rule["annexes"]:
        unsettled = [word("unsettled: {reason}", lang, reason=change["unsettled"])] if change["unsettled"] else []
        for text in [*(formula_line(row, lang) for row in change["formulas"]), *change["limits"], *unsettled]:
            page.line(f"{change['annex']}: {text}", indent=2, hang=4)


@commands.command(help=marked("Search the rules and the clause summaries."))
def search(
    words: Annotated[list[str], typer.Argument(help=marked("In English or Ukrainian; symbols too."))],
    standard: Annotated[str | None, typer.Option(help=marked("Only this standard and those below it."))] = None,
    limit: Annotated[int, typer.Option(min=1, max=200)] = 20,
    as_json: AsJson = False,
    lang: Lang = Language.en,
    rules: Rules = None,
) -> None:
    hits = clausewise.search(" ".join(words), standard, lang, limit, rules)
    if as_json:
        print_json({"hits": hits})
    elif hits:
        Page().columns(
            [
                (f"{hit['standard']} {hit['clause']}", f"{hit['id']}: {hit['title']}" if hit["id"] else hit["title"])
                for hit in hits
            ]
        )
    else:
        Page().line(word("Nothing found.", lang))
