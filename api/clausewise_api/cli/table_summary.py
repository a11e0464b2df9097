"""Shows the summary of a table on the terminal: the verdicts first, then what they rest on."""

from __future__ import annotations

from typing import TYPE_CHECKING

import clausewise
from clausewise import counted, utilisation_text, word
from clausewise_api.cli.output import STATUS_STYLES, Page

if TYPE_CHECKING:
    from clausewise.answers.tables import EnvelopeDict, TableBindingDict, TableRangeDict, TableVerdictDict

_DECIMALS = 3
_SHOWN_ENVELOPES = 60
_SHOWN_PROBLEMS = 10


def _row(number: int | None, lang: str) -> str:
    return word("row {row}", lang, row=number)


def _counts(counts: dict[str, int], lang: str) -> str:
    return ", ".join(
        word("{count} {status}", lang, count=count, status=word(status, lang))
        for status, count in counts.items()
        if count
    )


def _show_range(page: Page, target: str, outcome: TableRangeDict, lang: str) -> None:
    """Prints the least and the greatest value of a target that is not a check."""
    ends = [f"{end['value']:.5g} ({_row(end['row'], lang)})" for end in (outcome["min"], outcome["max"]) if end]
    page.line(f"{target.ljust(28)}  {' ... '.join(ends)} {outcome['unit'] if ends else ''}")


def _show_verdict(page: Page, target: str, outcome: TableVerdictDict, naming: list[str], lang: str) -> None:
    """Prints a check's verdict and its governing row. `naming` has the columns that tell the user which row it is."""
    status = outcome["status"] or "refused"
    verdict = f"{word(status, lang).upper()}  {utilisation_text(outcome['utilisation'], _DECIMALS)}".rstrip()
    page.parts((target.ljust(28) + "  ", "bold"), (verdict, STATUS_STYLES.get(status, "bold red")))
    page.line(_counts(outcome["counts"], lang), indent=4)
    if outcome["row"]:
        cells = [f"{label} {outcome['cells'][label]}" for label in naming if outcome["cells"].get(label) is not None]
        page.line(word("governs: {row}", lang, row=", ".join([_row(outcome["row"], lang), *cells])), indent=4)


def _binding(binding: TableBindingDict, table: str, lang: str) -> tuple[str, str]:
    unit = binding["unit"]
    doubt = " " + word("(assumed)", lang) if unit and not binding["unit_stated"] else ""
    remarks = [
        "" if unit in binding["column"] and binding["unit_stated"] else unit + doubt,
        word("sign flipped", lang) if binding["sign"] < 0 else "",
        binding["table"] if binding["table"] != table else "",
    ]
    column = f"{'-' if binding['sign'] < 0 else ''}{binding['column']}"
    return binding["input"], "= " + ", ".join([column, *filter(None, remarks)])


def _envelope(envelope: EnvelopeDict, lang: str) -> list[tuple[str, str, str]]:
    lines = []
    for target, own in envelope["results"].items():
        if "min" not in own and own["status"] and own["row"]:
            ratio = utilisation_text(own["utilisation"], _DECIMALS)
            lines.append((target, f"{word(own['status'], lang)} {ratio}, {_row(own['row'], lang)}"))
        elif "status" not in own and own["min"] is not None:
            lines.append((target, f"{own['min']:.5g} ... {own['max']:.5g}"))
    lines += [(word("refused", lang), str(envelope["refused"]))] if envelope["refused"] else []
    key = " / ".join(envelope["key"].values())
    return [("" if position else key, *line) for position, line in enumerate(lines)]


def show_table(page: Page, result: clausewise.TableResult, lang: str) -> None:
    data = result.to_dict(lang)
    if result.title:
        page.line(result.title, "bold")
    page.line(result.heading(lang), "dim")
    rows = counted("{count} row", "{count} rows", data["rows"]).say(lang)
    page.line(f"{data['table']}: {rows}; {_counts(data['counts'], lang)}".rstrip("; "))
    page.line()
    fed = {binding["column"] for binding in data["bindings"]}
    naming = [column["label"] for column in data["columns"] if column["label"] not in fed][:3]
    for target, outcome in data["results"].items():
        if "status" not in outcome:
            _show_range(page, target, outcome, lang)
        elif "unit" not in outcome:
            _show_verdict(page, target, outcome, naming, lang)
    if notes := result.notes(lang):
        page.line()
        for note in notes:
            page.line(note, "yellow")
    page.line()
    page.line(word("Columns", lang), "bold")
    page.columns([_binding(binding, data["table"], lang) for binding in data["bindings"]], 2)
    if envelopes := data["envelopes"]:
        page.line()
        page.line(word("Envelopes", lang), "bold")
        page.columns([line for envelope in envelopes[:_SHOWN_ENVELOPES] for line in _envelope(envelope, lang)], 2)
        if more := len(envelopes[_SHOWN_ENVELOPES:]):
            page.line(word("... {count} more in --json and in xlsx", lang, count=more), indent=2)
    if result.refused:
        page.line()
        page.line(word("Refused rows: {count}", lang, count=result.refused), "bold red")
        for problem in data["problems"][:_SHOWN_PROBLEMS]:
            page.line(f"{_row(problem['row'], lang)}: {problem['code']}: {problem['message']}", indent=2)
