"""Prints sheets as a workbook: a summary whose verdicts are live, and the pages that they are calculated on."""

from collections.abc import Iterable, Mapping, Sequence
from io import BytesIO
from itertools import accumulate
from typing import Any

import xlsxwriter
from xlsxwriter.utility import xl_rowcol_to_cell

from clausewise.sheets.content import Sheet
from clausewise.sheets.document import BOLD, COLOURS, Block, Cell, Heading, Picture, Span, Table
from clausewise.sheets.terms import term
from clausewise.sheets.workbook.arithmetic import in_unit
from clausewise.sheets.workbook.cells import FIRST_ROW, ISSUED, MESSAGES, PAGES, SUMMARY, VALUE, Cells, cells_of
from clausewise.sheets.workbook.grid import ENDLESS, FAULT, NO_RATIO, Code, causes_of, greatest, literal
from clausewise.sheets.workbook.pages import Styles, height, number_format, put, write_page
from clausewise.typeset.boxes import Box, plain_text, unit_text
from clausewise.words.text import phrase, word

_COLUMNS, _PIXELS = 50, 19  # the summary is a grid of narrow columns, which each table merges as it needs
_CHARACTERS = _PIXELS / 6.3


def xlsx_of(title: str, register: Sequence[Block], sheets: Sequence[Sheet], lang: str) -> bytes:
    options = {"in_memory": True, "strings_to_formulas": False, "strings_to_urls": False}
    workbook = xlsxwriter.Workbook(saved := BytesIO(), options)
    workbook.set_properties({"title": title[:255]})
    styles, cases = Styles(workbook), {sheet.mark: cells_of(sheet) for sheet in sheets}
    if register:
        _Summary(styles, word("Register", lang), cases).write(register)
    for cells in cases.values():
        summary = _Summary(styles, cells.page_name(SUMMARY), {"": cells})
        title_block, *rest = cells.sheet.blocks(with_working=False)
        summary.write([title_block])
        summary.banner(cells)
        summary.write(rest)
        for name in PAGES:
            write_page(styles, cells, name)
        messages = workbook.add_worksheet(cells.page_name(MESSAGES))
        for text, line in cells.grid.messages.items():
            put(messages, f"A{line}", text, None)
        messages.hide()
    workbook.close()
    return saved.getvalue()


def _cause(cells: Cells, step_id: str) -> str:
    """The formula for why a step has no value, or 0. "Does not apply" gives 0, since that is a result."""
    cause = cells.resolved(greatest(cells.codes[step_id].causes), "")
    return (
        f"IF({cause}={_idle(cells, step_id)},0,{cause})" if cells.sheet.result[step_id].record.rule.applies else cause
    )


def _idle(cells: Cells, step_id: str) -> int:
    return cells.grid.cause(FAULT, phrase("{name} does not apply.", name=step_id))


def _whole(cells: Cells) -> Code:
    """The overall verdict of a case. It is read from the hidden cells beside the banner of its summary."""
    cause, rank, ratio = (f"'{cells.page_name(SUMMARY)}'!{xl_rowcol_to_cell(1, _COLUMNS + at)}" for at in range(3))
    return Code(rank, (cause,), ratio=ratio)


def _live(cases: Sequence[Cells], what: str, step_id: str) -> str:
    """The formula for a step's verdict, utilisation or value. Without a `step_id`, it is the worst of the cases."""
    cells, sheet = cases[0], cases[0].sheet
    if step_id:
        code, cause = cells.codes[step_id], _cause(cells, step_id)
    else:
        wholes = [_whole(own) for own in cases]
        code, cause = wholes[0]._replace(text=greatest([own.text for own in wholes])), greatest(causes_of(wholes))
    if what == "utilisation":
        return cells.resolved(f'IF({cause}>0,"",IF(ABS({code.ratio})<{ENDLESS},{code.ratio},""))', "")
    shown = cells.status(code.text)
    if what == "value":
        value = in_unit(code, sheet.result[step_id].record.rule.factor).text
        shown = f"IFERROR({value},{literal(term('not-applicable', sheet.lang)).text})"
    cannot = literal(word("cannot be calculated here", sheet.lang).upper()).text
    return cells.resolved(f"IF({cause}>0,{cannot},{shown})", "")


def _text(line: Span | Box) -> str:
    if isinstance(line, Box):
        return plain_text(line)
    return f"{line.text} [{line.tag}]" if line.tag else line.text


class _Summary:
    """A worksheet that prints blocks: a case's summary, or a project's register.

    `cases` goes by mark. In a summary it has one entry, under "", and a live span names a step. In a register a live
    span names the mark of a case.
    """

    def __init__(self, styles: Styles, name: str, cases: Mapping[str, Cells]) -> None:
        self.styles, self.cases, self.line = styles, cases, 0
        self.page = styles.workbook.add_worksheet(name)
        self.page.hide_gridlines(2)
        self.page.set_column_pixels(0, _COLUMNS - 1, _PIXELS)
        self.page.set_column(_COLUMNS, _COLUMNS + 2, None, None, {"hidden": True})
        self.page.set_paper(9)
        self.page.fit_to_pages(1, 0)

    def merged(self, first: int, last: int, style: Any) -> str:
        self.page.merge_range(self.line, first, self.line, last, "", style)
        return str(xl_rowcol_to_cell(self.line, first))

    def banner(self, cells: Cells) -> None:
        """Says whether the inputs are the issued ones, and why there is no result if there is none."""
        lang, cause = cells.sheet.lang, xl_rowcol_to_cell(self.line, _COLUMNS)
        self.page.write_formula(cause, greatest([_cause(cells, name) for name in cells.sheet.result.results]), None, 0)
        checks = [own for name in cells.sheet.result.results if (own := cells.codes[name]).ratio]
        for at, parts in enumerate(
            (["0", *(own.text for own in checks)], [NO_RATIO, *(own.ratio for own in checks)]), 1
        ):
            self.page.write_formula(self.line, _COLUMNS + at, cells.resolved(greatest(parts), ""), None, "")
        last = FIRST_ROW + len(cells.pages["Inputs"])
        now, then = (f"'{cells.page_name('Inputs')}'!{column}{FIRST_ROW}:{column}{last}" for column in (VALUE, ISSUED))
        following = literal(word("next value", lang)).text
        entries = f"'{cells.page_name('Inputs')}'!G{FIRST_ROW}:G{last}<>{following}"
        same = word("All values are those of the case as issued.", lang)
        changed = word(
            "Inputs were changed. Verdicts and results follow them; notes, national values and plots are as issued.",
            lang,
        )
        state = f"IF(SUMPRODUCT(({now}<>{then})*({entries}))=0,{literal(same).text},{literal(changed).text})"
        cannot = literal(word("This workbook cannot give the result: ", lang)).text
        formula = f"IF({cause}>0,{cannot}&{cells.message(cause)},{state})"
        style = self.styles.of(text_wrap=True, bg_color="#fff6cc", valign="vcenter", bold=True)
        self.page.write_formula(self.merged(0, _COLUMNS - 1, style), formula, style, same)
        self.page.set_row(self.line, 32)
        self.line += 1

    def write(self, blocks: Iterable[Block]) -> None:
        start = self.line
        for block in blocks:
            if isinstance(block, Heading):
                put(self.page, f"A{self.line + 1}", block.text, self.styles.heading(16 if block.level == 0 else 12))
                self.page.set_row(self.line, 26 if block.level == 0 else 20)
                self.line += 1
            elif isinstance(block, Span):
                self.row((100,), ((block,),), self.styles.of(text_wrap=True, font_color=f"#{COLOURS[block.style]}"))
            elif isinstance(block, Table):
                if block.head:
                    self.row(block.widths, tuple((Span(name),) for name in block.head), self.styles.head())
                for row in block.rows:
                    self.row(block.widths, row)
                self.line += 1
            else:
                self.picture(block)
        for cells in list(self.cases.values())[:1]:
            self.styles.colour_statuses(self.page, f"A{start + 1}:{xl_rowcol_to_cell(self.line, _COLUMNS)}", cells)

    def picture(self, picture: Picture) -> None:
        wide, high = picture.size
        dots = int.from_bytes(picture.png.partition(b"pHYs")[2][:4]) * 0.0254 or 96
        shrink = min(_COLUMNS * _PIXELS / wide, 0.7)
        scale = shrink * dots / 96
        settings = {"image_data": BytesIO(picture.png), "x_scale": scale, "y_scale": scale}
        self.page.insert_image(self.line, 0, "plot.png", settings | {"description": picture.caption})
        self.line += int(high * shrink / 20) + 1
        self.write([Span(picture.caption, "small")])

    def row(self, widths: Sequence[int], cells: Sequence[Cell], given: Any = None) -> None:
        edges = [0, *(round(_COLUMNS * edge / sum(widths)) for edge in accumulate(widths))]
        sizes = []
        for first, after, cell in zip(edges, edges[1:], cells, strict=False):
            text = "\n".join(_text(line) for line in cell)
            lead = cell[0] if cell and isinstance(cell[0], Span) else Span("")
            look = {"bold": lead.style in BOLD, "indent": lead.indent, "align": "left"}
            if lead.live:
                self.live(lead, first, after - 1, look)
            else:
                style = given or self.styles.ruled(font_color=f"#{COLOURS[lead.style]}", **look)
                put(self.page, self.merged(first, after - 1, style), text, style)
            sizes.append((text, (after - first) * _CHARACTERS - 2 * lead.indent))
        self.page.set_row(self.line, height(*sizes))
        self.line += 1

    def live(self, line: Span, first: int, last: int, look: dict[str, Any]) -> None:
        what, name = line.live or ("", "")
        mark, step_id = ("", name) if "" in self.cases else (name, "")
        cases, issued = list(self.cases.values()) if what == "project" else [self.cases[mark]], line.text
        stored: Any = issued
        if what == "utilisation":
            stored = float(issued) if issued else ""
            look["num_format"] = "0.00" + "0" * max(len(issued.partition(".")[2]) - 2, 0)
        elif what == "value" and isinstance((step := cases[0].sheet.result[step_id]).value, float):
            stored = step.value
            look["num_format"] = number_format(step.value) + (f'" {unit_text(step.unit)}"' if step.unit else "")
        style = self.styles.ruled(**look)
        self.page.write_formula(self.merged(first, last, style), _live(cases, what, step_id), style, stored)
