"""Prints a sheet as PDF with Typst. Text reaches Typst only as string literals, and it is given no folder to read."""

from pathlib import Path
from tempfile import TemporaryDirectory

import typst

from clausewise.sheets.document import (
    ACCENT,
    ASIDE,
    BOLD,
    COLOURS,
    RULE,
    SHADE,
    Block,
    Cell,
    Document,
    Heading,
    Span,
    Table,
    runs,
)
from clausewise.typeset.boxes import Box
from clausewise.typeset.typst_math import string, typst_math
from clausewise.words.text import word

_STYLE = f"""
#set text(font: "Libertinus Serif", size: 9.5pt, hyphenate: false)
#set par(leading: 0.5em, spacing: 0.7em)
#let accent = rgb("{ACCENT}")
#let shade = rgb("{SHADE}")
#show heading: set text(fill: accent)
#show heading.where(level: 1): it => block(width: 100%, stroke: (bottom: 1pt + accent), inset: (bottom: 6pt),
  below: 10pt, text(size: 17pt, it.body))
#show heading.where(level: 2): set text(size: 12.5pt)
#show heading.where(level: 2): set block(above: 16pt, below: 7pt)
#show heading.where(level: 3): it => block(width: 100%, fill: shade, inset: 4pt, above: 9pt, below: 0pt,
  sticky: true, text(size: 10pt, it.body))
#set table(stroke: (rest: none, y: 0.4pt + rgb("{RULE}")), inset: (x: 4pt, y: 4.5pt))
#show figure: set block(spacing: 14pt)
#set table.cell(breakable: false)
#show math.equation: set text(top-edge: "bounds", bottom-edge: "bounds")
#let term(name) = box(text(font: "Libertinus Serif", style: "italic", size: 1.05em, name))
#let aside(body) = text(size: 8.5pt, fill: rgb("{COLOURS["small"]}"), body)
#let gap(size) = h(size * 1em)
#let fit(body) = layout(room => {{
  let wide = measure(body).width
  if wide > room.width {{ scale(room.width / wide * 100%, reflow: true, box(width: wide, body)) }} else {{ box(body) }}
}})
#let lines(..all) = stack(spacing: 5.5pt, ..all)
#let head(name) = table.cell(fill: shade, text(size: 9pt, weight: "bold", name))
""" + "".join(
    f'#let s-{style}(words, depth) = pad(left: depth * 1em, text(fill: rgb("{colour}"), '
    f'weight: "{"bold" if style in BOLD else "regular"}", size: {"8.5" if style == "small" else "9.5"}pt, words))\n'
    for style, colour in COLOURS.items()
)
_TALL = 25  # a cell with more lines than this may continue on the next page
_LONG_WORD = 24


def typst_source(document: Document) -> str:
    footer = (
        f"context text(size: 8pt, fill: luma(90), grid(columns: (1fr, auto), gutter: 1em, {string(document.footer)}, "
        f"{_page_number(document.lang)}))"
    )
    settings = (
        f"#set document(title: {string(document.title)}, date: none)\n#set text(lang: {string(document.lang)})\n"
        f'#set page(paper: "a4", margin: (left: 20mm, right: 14mm, top: 16mm, bottom: 20mm), footer: {footer})\n'
    )
    return settings + _STYLE + "\n".join(_block(block, at) for at, block in enumerate(document.blocks))


def _page_number(lang: str) -> str:
    """A Typst expression for "Page 2 of 7"."""
    template = string(word("Page {page} of {pages}", lang))
    page, pages = "counter(page).display()", "str(counter(page).final().first())"
    return f'{template}.replace("{{page}}", {page}).replace("{{pages}}", {pages})'


def pdf_of(document: Document) -> bytes:
    with TemporaryDirectory() as name:
        folder = Path(name)
        for at, block in enumerate(document.blocks):
            if not isinstance(block, Heading | Span | Table):
                (folder / f"{at}.png").write_bytes(block.png)
        (folder / "sheet.typ").write_text(typst_source(document), "utf-8")
        pdf: bytes = typst.compile(str(folder / "sheet.typ"), root=name)
    return pdf


def _text(text: str) -> str:
    """A long word, such as an address, may break anywhere."""
    return string(" ".join("\u200b".join(word) if len(word) > _LONG_WORD else word for word in text.split(" ")))


def _content(line: Span | Heading) -> str:
    forms = {"": "{}", "letter": "emph({})", "subscript": "sub(typographic: false, size: 0.75em, {})"}
    forms["tag"] = 'aside(text(weight: "regular", {}))'
    return " + ".join(forms[kind].format(_text(text)) for text, kind in runs(line)) or '""'


def _math(line: Box) -> str:
    equation = f"$display({typst_math(line)})$"
    return f"fit(aside({equation}))" if line.kind == ASIDE else f"fit({equation})"


def _span(line: Span) -> str:
    return f"s-{line.style}({_content(line)}, {line.indent})"


def _cell(cell: Cell) -> str:
    lines = (_span(line) if isinstance(line, Span) else _math(line) for line in cell)
    is_tall = len(cell) + sum(len(line.text) for line in cell) / 40 > _TALL
    body = f"lines({', '.join(lines)})" if cell else "v(11pt)"
    return f"table.cell(breakable: true, {body})" if is_tall else body


def _block(block: Block, at: int) -> str:
    if isinstance(block, Span):
        return f"#block(sticky: {str(block.style == 'small').lower()}, {_span(block)})"
    if isinstance(block, Heading):
        start = "#pagebreak(weak: true)\n" if block.level == 0 else ""
        return f"{start}#heading(level: {block.level + 1}, {_content(block)})"
    if isinstance(block, Table):
        columns = "".join(f"{width}fr, " for width in block.widths)
        head = f"table.header({', '.join(f'head({_text(name)})' for name in block.head)}),\n" if block.head else ""
        rows = "".join(f"{', '.join(map(_cell, row))},\n" for row in block.rows)
        return f"#table(columns: ({columns}), {head}{rows})"
    width = 100 if block.size[0] > 1200 else 75
    caption = f"text(9pt, {_text(block.caption)})"
    return f'#figure(image("{at}.png", width: {width}%), numbering: none, gap: 4pt, caption: {caption})'
