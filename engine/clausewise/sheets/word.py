"""Prints a sheet as a Word document, with native equations."""

from html import escape
from io import BytesIO
from typing import Any

import docx
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_ALIGN_PARAGRAPH, WD_TAB_ALIGNMENT
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls
from docx.shared import Mm, Pt, RGBColor

from clausewise.sheets.document import ACCENT, BOLD, COLOURS, RULE, SHADE, Cell, Document, Heading, Span, Table, runs
from clausewise.typeset.omml import omml
from clausewise.words.text import word

_WIDTH = Mm(176)
_NAMESPACES = nsdecls("w", "m")
_SHADED = f'<w:shd w:val="clear" w:color="auto" w:fill="{SHADE}"/>'


def docx_of(document: Document) -> bytes:
    file = docx.Document()
    _set_styles(file, document.lang)
    _set_page(file, document)
    end = file.element.body[-1]  # the section's properties stay last
    for at, block in enumerate(document.blocks):
        if isinstance(block, Heading):
            end.addprevious(parse_xml(_heading(block, starts_page=block.level == 0 and at > 0)))
        elif isinstance(block, Span):
            file.add_paragraph(block.text, _style(block.style)).paragraph_format.keep_with_next = block.style == "small"
        elif isinstance(block, Table):
            if at and isinstance(document.blocks[at - 1], Table):
                file.add_paragraph(style=_style("small"))  # Word joins two tables with nothing between them
            end.addprevious(parse_xml(_table(block)))
        else:
            holder = file.add_paragraph()
            holder.add_run().add_picture(BytesIO(block.png), width=int(_WIDTH * (1 if block.size[0] > 1200 else 0.75)))
            holder.paragraph_format.keep_with_next = True
            caption = file.add_paragraph(block.caption, _style("small"))
            holder.alignment = caption.alignment = WD_ALIGN_PARAGRAPH.CENTER
    file.add_paragraph(style=_style("small"))
    file.save(saved := BytesIO())
    return saved.getvalue()


def _style(name: str) -> str:
    return "Sheet" + name.title().replace("-", "")


def _set_styles(file: Any, lang: str) -> None:
    normal = file.styles["Normal"]
    normal.font.name, normal.font.size = "Cambria", Pt(9.5)
    normal.paragraph_format.space_before = normal.paragraph_format.space_after = Pt(1.5)
    normal.paragraph_format.line_spacing = 1
    normal.element.rPr.append(parse_xml(f'<w:lang {_NAMESPACES} w:val="{"uk-UA" if lang == "uk" else "en-GB"}"/>'))
    for name, colour in COLOURS.items():
        style = file.styles.add_style(_style(name), WD_STYLE_TYPE.PARAGRAPH)
        style.base_style, style.font.bold, style.font.color.rgb = normal, name in BOLD, RGBColor.from_string(colour)
        style.font.size = Pt(8.5 if name == "small" else 9.5)
    for level, (size, before) in enumerate(((17, 0), (12.5, 14), (10, 8)), 1):
        style = file.styles[f"Heading {level}"]
        style.element.rPr.remove(style.element.rPr.rFonts)  # the theme's fonts would overrule ours
        style.font.size, style.font.color.rgb = Pt(size), RGBColor.from_string(ACCENT)
        style.paragraph_format.space_before, style.paragraph_format.space_after = Pt(before), Pt(size / 3)


def _set_page(file: Any, document: Document) -> None:
    properties = file.core_properties
    properties.title, properties.author, properties.comments = document.title[:255], "", ""
    section = file.sections[0]
    section.page_width, section.page_height = Mm(210), Mm(297)
    section.left_margin, section.right_margin, section.top_margin, section.bottom_margin = map(Mm, (20, 14, 16, 20))
    section.footer_distance = Mm(10)
    footer = section.footer.paragraphs[0]
    footer.style = file.styles[_style("small")]
    footer.paragraph_format.tab_stops.add_tab_stop(_WIDTH, WD_TAB_ALIGNMENT.RIGHT)
    (paragraph,) = section.footer.part.element.xpath("w:p")  # python-docx has no call that adds a field
    page = word("Page", document.lang)
    for text, field in ((f"{document.footer}\t{page} ", "PAGE"), (" / ", "NUMPAGES")):
        footer.add_run(text)
        paragraph.append(parse_xml(f'<w:fldSimple {_NAMESPACES} w:instr="{field}">{_run("1")}</w:fldSimple>'))


def _runs(line: Span | Heading) -> str:
    looks = {"": "", "letter": "<w:i/>", "subscript": '<w:vertAlign w:val="subscript"/>'}
    looks["tag"] = f'<w:b w:val="0"/><w:color w:val="{COLOURS["small"]}"/><w:sz w:val="17"/>'
    return "".join(_run(text, looks[kind]) for text, kind in runs(line))


def _run(text: str, look: str = "") -> str:
    return f'<w:r>{look and f"<w:rPr>{look}</w:rPr>"}<w:t xml:space="preserve">{escape(text, quote=False)}</w:t></w:r>'


def _heading(heading: Heading, starts_page: bool) -> str:
    settings = f'<w:pStyle w:val="Heading{heading.level + 1}"/>{"<w:pageBreakBefore/>" if starts_page else ""}'
    return f"<w:p {_NAMESPACES}><w:pPr>{settings}</w:pPr>{_runs(heading)}</w:p>"


def _paragraph(line: Span, keep: bool) -> str:
    indent = f'<w:ind w:left="{200 * line.indent}"/>' if line.indent else ""
    settings = f'<w:pStyle w:val="{_style(line.style)}"/>{"<w:keepNext/>" if keep else ""}{indent}'
    return f"<w:p><w:pPr>{settings}</w:pPr>{_runs(line)}</w:p>"


def _table(table: Table) -> str:
    """The table as XML. Building a long one through python-docx takes quadratic time."""
    widths = [int(_WIDTH.twips * width / sum(table.widths)) for width in table.widths]

    def cell(lines: Cell, width: int, is_head: bool) -> str:
        content = (_paragraph(own, is_head) if isinstance(own, Span) else f"<w:p>{omml(own)}</w:p>" for own in lines)
        settings = f'<w:tcW w:w="{width}" w:type="dxa"/>{_SHADED if is_head else ""}'
        blank = '<w:p><w:pPr><w:spacing w:before="60" w:after="60"/></w:pPr></w:p>'
        return f"<w:tc><w:tcPr>{settings}</w:tcPr>{''.join(content) or blank}</w:tc>"

    def row(cells: tuple[Cell, ...], is_head: bool = False) -> str:
        own = "".join(cell(lines, width, is_head) for lines, width in zip(cells, widths, strict=True))
        return f"<w:tr><w:trPr><w:cantSplit/>{'<w:tblHeader/>' if is_head else ''}</w:trPr>{own}</w:tr>"

    borders = "".join(f'<w:{side} w:val="single" w:sz="4" w:color="{RULE}"/>' for side in ("bottom", "insideH"))
    margins = "".join(f'<w:{side} w:w="70" w:type="dxa"/>' for side in ("left", "right"))
    settings = (
        f'<w:tblW w:w="{sum(widths)}" w:type="dxa"/><w:tblBorders>{borders}</w:tblBorders>'
        f'<w:tblLayout w:type="fixed"/><w:tblCellMar>{margins}</w:tblCellMar>'
    )
    grid = "".join(f'<w:gridCol w:w="{width}"/>' for width in widths)
    head = row(tuple((Span(name, "strong"),) for name in table.head), True) if table.head else ""
    rows = head + "".join(map(row, table.rows))
    return f"<w:tbl {_NAMESPACES}><w:tblPr>{settings}</w:tblPr><w:tblGrid>{grid}</w:tblGrid>{rows}</w:tbl>"
