"""Gives each row of a case its place in the workbook, and writes the formulas of its cells."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from clausewise.compile.runtime import STATUSES
from clausewise.evaluate.evaluation import bounded_depth
from clausewise.evaluate.records import reachable
from clausewise.evaluate.trace.steps import Step
from clausewise.language import bounds
from clausewise.sheets.content import Sheet
from clausewise.sheets.terms import term
from clausewise.sheets.workbook.arithmetic import in_unit
from clausewise.sheets.workbook.grid import ENDLESS, FAULT, KIND, TOKEN, TRUE, Code, Grid, Row, greatest, literal
from clausewise.sheets.workbook.walk import Walk
from clausewise.words.text import marked, word

PAGES = (marked("Inputs"), marked("Calculation"), marked("Limits"), marked("Other branches"))
SUMMARY, MESSAGES = marked("Summary"), marked("Messages")
FIRST_ROW = 5
ENTRIES = ("given", "default", "confirm", "trial")
# The columns. The last three hold causes (see grid.py). OPERANDS is the cause that a row inherits from its operands
# and limits, and NEAR adds the row's own fault. FULL also counts the limits of the quantities that those limits use.
VALUE, UNIT, ISSUED, RANK, RATIO, OPERANDS, NEAR, FULL = "DEFJKLMN"


@dataclass(frozen=True)
class Cells:
    """The rows of one case, spread over its worksheets. `pages` has the rows of each of `PAGES`."""

    sheet: Sheet
    grid: Grid
    pages: Mapping[str, list[Row]]
    steps: Mapping[Row, Step]  # the rows that the issued case used
    codes: Mapping[str, Code]  # the code of each step of the trace, by the step's id

    @cached_property
    def places(self) -> dict[int, tuple[str, int]]:
        return {row.index: (page, at) for page, rows in self.pages.items() for at, row in enumerate(rows, FIRST_ROW)}

    def page_name(self, page: str) -> str:
        return f"{self.sheet.mark} {word(page, self.sheet.lang)}".strip()

    def address(self, row: Row, column: str, page: str) -> str:
        own, line = self.places[row.index]
        return f"{column}{line}" if own == page else f"'{self.page_name(own)}'!{column}{line}"

    def resolved(self, text: str, page: str, causes: str = FULL) -> str:
        """The code with cell addresses in place of its row tokens, as seen from the worksheet `page`."""

        def cell(what: str, index: str) -> str:
            row = self.grid.rows[int(index)]
            if row.index not in self.places:  # a limit that cannot be checked
                return "0"
            return self.address(row, {"v": RANK if row.code.ratio else VALUE, "q": RATIO, "c": causes}[what], page)

        return TOKEN.sub(lambda match: cell(*match.groups()), text)

    def message(self, cause: str) -> str:
        return f"INDEX('{self.page_name(MESSAGES)}'!A1:A{len(self.grid.messages) + 1},MOD({cause},{KIND}))"

    def status(self, rank: str) -> str:
        """A formula that turns a status's rank into its word."""
        names = (literal(term(name, self.sheet.lang).upper()).text for name in STATUSES)
        return f"CHOOSE({rank}+1,{','.join(names)})"

    def formulas(self, row: Row) -> dict[str, str]:
        """The row's formulas, by column letter."""
        (page, line), code = self.places[row.index], row.code
        value, operands, near = (f"{column}{line}" for column in (VALUE, OPERANDS, NEAR))
        causes = [*code.causes, *row.limits]
        found = {OPERANDS: self.resolved(greatest(causes), page, NEAR)}
        fails = f"ISERROR({value})"
        if code.ratio:
            found |= {RANK: self.resolved(code.text, page), RATIO: self.resolved(code.ratio, page)}
            found[VALUE] = f'IF(ABS({RATIO}{line})<{ENDLESS},{RATIO}{line},"")'
            found[UNIT] = self.status(f"{RANK}{line}")
            fails = f"ISERROR({RANK}{line}+{RATIO}{line})"
        elif row.role not in ENTRIES:
            found[VALUE] = self.resolved(in_unit(code, row.factor).text, page)
        if row.role == "limit":
            found[NEAR] = f"IFERROR(IF({value},0,{row.fault}),0)"
            stands = f"IF({operands}>={FAULT},{operands},IF(AND({operands}=0,{fails}),{row.fault},0))"
            return found | {FULL: f"MAX({near},{stands})"}
        if row.role in ENTRIES:
            found[NEAR] = f"IF(IFERROR({_is_valid(row, value)},FALSE),{operands},{row.fault})"
        else:
            found[NEAR] = f"IF({operands}>0,{operands},IF({fails},{row.fault},0))"
        whole = (
            f"IF({near}={row.fault},{near},{greatest([near, *causes])})"
            if row.role in ENTRIES
            else greatest([near, *causes])
        )
        return found | {FULL: self.resolved(whole, page)}


def _is_valid(row: Row, cell: str) -> str:
    rule = row.rule
    if rule.kind == "choice":
        return f"OR({','.join(f'EXACT({cell},{literal(choice).text})' for choice, _ in rule.choices)})"
    if rule.kind in ("boolean", "requirement"):
        return f"IF(ISBLANK({cell}),{literal(row.role == 'confirm').text},OR({cell}=TRUE,{cell}=FALSE))"
    whole = f"{cell}=INT({cell})" if rule.kind == "integer" else f"ABS({cell})<{literal(bounds.MAGNITUDE).text}"
    return f"IF(ISNUMBER({cell}),{whole},FALSE)"


def cells_of(sheet: Sheet) -> Cells:
    """Lays out a case. It uses a new evaluator, because walking the other branches adds to an evaluator's records."""
    engine, targets = sheet.session.engine, tuple(sheet.result.results)
    evaluator = engine.evaluator(engine.read(targets, sheet.case.inputs))
    walk = Walk(evaluator, Grid(sheet.lang))
    with bounded_depth():
        used = {
            (own.rule.id, own.scope): own.id for own in reachable(evaluator.records(targets)) if not own.scope.hidden
        }
        walk.targets(targets)
    trace = {step.id: step for step in sheet.result.trace}
    codes = {name: walk.codes[key] for key, name in used.items() if key in walk.codes}
    steps: dict[Row, Step] = {}
    pages: dict[str, list[Row]] = {page: [] for page in PAGES}
    for row in walk.grid.reached(codes.values()):
        step = trace.get(used.get((row.rule.id, row.scope), ""))
        if row.role in (*ENTRIES, "next"):
            pages["Inputs"].append(row)
        elif row.role == "limit":
            pages["Limits"] += [row] if row.code != TRUE else []
        elif row.role == "step" and step is not None:
            pages["Calculation"].append(row)
        else:
            pages["Other branches"].append(row)
        if step is not None and row.role not in ("part", "limit"):
            steps[row] = step
    order = {"given": 0, "trial": 1, "next": 1, "confirm": 2, "default": 3}
    pages["Inputs"].sort(key=lambda row: (order[row.role], row.role == "default" and row not in steps))
    numbers = sheet.outline.numbers
    pages["Calculation"].sort(key=lambda row: numbers.get(steps[row].id, len(numbers) + 1 if row.code.ratio else 0))
    return Cells(sheet, walk.grid, pages, steps, codes)
