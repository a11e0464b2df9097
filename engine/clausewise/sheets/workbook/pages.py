"""Writes the pages of rows: inputs, calculation, limits and other branches."""

from functools import cache
from math import ceil, floor, log10
from typing import Any

from clausewise.language.expression import Op, walk
from clausewise.language.notation import write
from clausewise.language.rule import expressions, formulas
from clausewise.render.calculation import working
from clausewise.sheets import cells as sheet_cells
from clausewise.sheets.document import ACCENT, COLOURS, RULE, SHADE
from clausewise.sheets.terms import term
from clausewise.sheets.workbook.cells import ENTRIES, FIRST_ROW, FULL, ISSUED, RANK, UNIT, VALUE, Cells
from clausewise.sheets.workbook.grid import Row
from clausewise.typeset.boxes import printable, unit_text
from clausewise.words.text import marked, word

_NOTES = {
    "Inputs": marked("Change a yellow cell and the workbook recalculates. Values are in the unit beside them."),
    "Calculation": marked(
        "Each value is a live formula. A blue one comes from a numerical routine, and holds only for the issued inputs."
    ),
    "Limits": marked("The conditions under which the formulas hold. One counts only while its quantity is in use."),
    "Other branches": marked(
        "Values that other branches need, and parts of long formulas. An error here counts only once it is used."
    ),
}
_COLUMNS = {  # the headings, with the widths in characters
    marked("Step"): 6,
    marked("Quantity"): 48,
    marked("Rule"): 32,
    marked("Value"): 16,
    marked("Unit"): 14,
    marked("As issued"): 16,
    marked("Formula"): 52,
    marked("Clause"): 26,
    marked("Remark"): 45,
    marked("Rank"): 7,
    marked("Ratio"): 11,
    marked("Causes"): 9,
}
_ROLES = {
    "given": marked("given"),
    "default": marked("by default"),
    "trial": marked("trial value"),
    "next": marked("next value"),
    "confirm": marked("Requirement"),
    "part": marked("part of the formula"),
}
_TEXT = {"align": "left", "indent": 1}
_LINE = 13.5  # points


class Styles:
    """Makes each of a workbook's formats once."""

    def __init__(self, workbook: Any) -> None:
        base = {"font_name": "Calibri", "font_size": 10, "valign": "top"}
        self.workbook = workbook
        self.of = cache(lambda **own: workbook.add_format(base | own))

    def ruled(self, **own: Any) -> Any:
        return self.of(**{"bottom": 1, "bottom_color": f"#{RULE}", "text_wrap": True} | own)

    def head(self, **own: Any) -> Any:
        return self.ruled(**own, bold=True, bg_color=f"#{SHADE}")

    def heading(self, size: int) -> Any:
        return self.of(bold=True, font_size=size, font_color=f"#{ACCENT}", valign="bottom")

    def colour_statuses(self, page: Any, area: str, cells: Cells) -> None:
        lang = cells.sheet.lang
        colours = {term(name, lang).upper(): name for name in ("pass", "fail", "to-confirm")}
        for text, name in (colours | {word("cannot be calculated here", lang).upper(): "fail"}).items():
            style = self.workbook.add_format({"font_color": f"#{COLOURS[name]}", "bold": True})
            page.conditional_format(area, {"type": "cell", "criteria": "==", "value": f'"{text}"', "format": style})


def put(page: Any, at: str, value: Any, style: Any) -> None:
    """Writes a constant. A text that starts with `=` stays text, and never becomes a formula."""
    if isinstance(value, bool):
        page.write_boolean(at, value, style)
    elif isinstance(value, int | float):
        page.write_number(at, value, style)
    elif value:
        page.write_string(at, printable(value)[:32000], style)
    else:
        page.write_blank(at, None, style)


def number_format(value: float) -> str:
    """A number format that shows about five figures of this value. The cell keeps all its figures."""
    if value and not 1e-4 <= abs(value) < 1e9:
        return "0.0000E+00"
    return "0." + "0" * max(4 - floor(log10(abs(value) or 1)), 1)


def height(*cells: tuple[str, float]) -> float:
    """The height in points of a row, whose cells are given as (text, the column's width in characters)."""
    lines = (sum(ceil(max(len(line), 1) / room) for line in text.split("\n")) for text, room in cells)
    return min(_LINE * max(lines) + 2, 400)


def write_page(styles: Styles, cells: Cells, name: str) -> None:
    lang, rows = cells.sheet.lang, cells.pages[name]
    page = styles.workbook.add_worksheet(cells.page_name(name))
    page.hide_gridlines(2)
    page.freeze_panes(FIRST_ROW - 1, 0)
    put(page, "A1", f"{word(name, lang)}: {cells.sheet.title}", styles.heading(14))
    page.set_row(0, 22)
    put(page, "A2", word(_NOTES[name], lang), styles.of(font_color=f"#{COLOURS['small']}"))
    for column, (head, width) in enumerate(_COLUMNS.items()):
        page.set_column(column, column, width)
        shown = marked("Origin") if (name, head) == ("Inputs", "Formula") else head
        page.write_string(
            FIRST_ROW - 2,
            column,
            word(shown, lang),
            styles.head(**({"align": "right"} if head in ("Value", "As issued") else _TEXT)),
        )
    for line, row in enumerate(rows, FIRST_ROW):
        _write_row(page, styles, cells, row, line)
    last = FIRST_ROW + len(rows)
    void = styles.workbook.add_format({"font_strikeout": True, "font_color": f"#{COLOURS['fail']}"})
    page.conditional_format(
        f"{VALUE}{FIRST_ROW}:{UNIT}{last}", {"type": "formula", "criteria": f"=${FULL}{FIRST_ROW}>0", "format": void}
    )
    styles.colour_statuses(page, f"{UNIT}{FIRST_ROW}:{UNIT}{last}", cells)
    page.set_landscape()
    page.set_paper(9)
    page.fit_to_pages(1, 0)
    # The working columns are hidden. A print area would do too, but LibreOffice 7.4 crashes on printing with one.
    page.set_column(f"{RANK}:{FULL}", 10, None, {"level": 1, "hidden": True})
    page.repeat_rows(FIRST_ROW - 2)


def _written(cells: Cells, row: Row) -> str:
    """The formula and its substitution as issued; the cell's own formula holds every branch."""
    if row.role in _ROLES or row.written:
        return row.written or word(_ROLES[row.role], cells.sheet.lang)
    if step := cells.steps.get(row):
        branch = step.branch and word("since {condition}", cells.sheet.lang, condition=step.branch)
        return "\n".join(filter(None, [*working(step, cells.sheet.lang)[:-1], branch]))
    own = list(formulas(row.rule.body))
    return write(own[0].expr) if len(own) == 1 and row.rule.id not in row.scope.bound else ""


def _write_row(page: Any, styles: Styles, cells: Cells, row: Row, line: int) -> None:
    sheet, rule, step = cells.sheet, row.rule, cells.steps.get(row)
    display, grey = sheet.result.trace[0].display, f"#{COLOURS['small']}"
    is_entry, is_worked = row.role in ENTRIES, step is not None and row.role == "step"
    issued = display.plain(rule, row.entry) if is_entry else "" if step is None else step.value
    issued = step.utilisation if step and row.code.ratio else issued
    title, written = rule.title.say(sheet.lang), _written(cells, row)
    clause = str(rule.citation)
    if step:
        clause = "\n".join(own.text for own in sheet_cells.reference(step, "", sheet.lang))
    texts = {
        "A": sheet.outline.numbers.get(step.id) if step and is_worked else None,
        "B": title,
        "C": row.name,
        UNIT: "" if row.role in ("part", "limit") else unit_text(display.unit(rule)),
        "G": written,
        "H": clause if is_worked else clause.partition("\n")[0],
    }
    for column, text in texts.items():
        put(page, f"{column}{line}", text, styles.ruled(font_color=grey if column in "AGH" else "#000000", **_TEXT))
    page.set_row(line - 1, height((title, 50), (written, 54), (str(texts["H"]), 26), (row.name, 32)))
    look: dict[str, Any] = {"align": "right", "text_wrap": False}
    issued = "" if rule.kind in ("object", "list") else issued
    if isinstance(issued, float) and not is_entry:
        look["num_format"] = number_format(issued)
    put(page, f"{ISSUED}{line}", issued, styles.ruled(font_color=grey, **look))
    if is_entry:
        put(page, f"{VALUE}{line}", issued, styles.ruled(bg_color="#fff6cc", **look))
        choices = [choice for choice, _ in rule.choices]
        if (
            choices
            and len(",".join(choices)) < 255
            and all(own[:1].isalnum() and own.isprintable() and not {",", '"'} & {*own} for own in choices)
        ):
            page.data_validation(f"{VALUE}{line}", {"validate": "list", "source": choices})
    elif any(node.op is Op.KERNEL for expr in expressions(rule.body) for node in walk(expr)):
        look["bg_color"] = "#dcebfa"
    # Only what the engine worked out is stored. A spreadsheet calculates the other cells when it opens the file.
    known = {VALUE: issued} if is_worked and rule.kind not in ("object", "list") and issued is not None else {}
    if step and row.code.ratio:
        known[UNIT] = term(step.status, sheet.lang).upper()
    for column, formula in cells.formulas(row).items():
        style = (
            styles.ruled(**look)
            if column == VALUE
            else styles.ruled(**_TEXT)
            if column == UNIT
            else styles.of(font_color=grey)
        )
        page.write_formula(f"{column}{line}", formula, style, known.get(column, ""))
    remark = f'IF({FULL}{line}>0,{cells.message(f"{FULL}{line}")},"")'
    page.write_formula(f"I{line}", remark, styles.ruled(font_color=f"#{COLOURS['fail']}", text_wrap=False), "")
