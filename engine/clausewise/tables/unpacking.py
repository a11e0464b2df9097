"""Measures a zipped workbook before it is read.

The reader fills the whole rectangle that a sheet's values span, so one far cell in a small file can take all memory.
"""

import io
import re
import zipfile
from collections.abc import Iterator

from clausewise.language.problems import refusal
from clausewise.tables.files import TableLimits
from clausewise.words.text import phrase

_XLSX_CELL = re.compile(rb"""<(?:\w{1,20}:)?c\s(?:[^<>]*?\s)?r=["']([A-Za-z]{1,9})([0-9]{1,12})["'][^<>]*(?<!/)>""")
_ODS_TAG = re.compile(rb"<table:(table|table-row|table-cell|covered-table-cell)([\s/][^<>]*)?>")
_REPEATED = re.compile(rb"""number-(?:rows|columns)-repeated=["']([0-9]{1,18})""")


def _pieces(archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> Iterator[bytes]:
    """A member in pieces that never split a tag. Reading to the end also verifies the size that the archive states."""
    rest = b""
    with archive.open(member) as stream:
        while block := stream.read(1 << 22):
            data = rest + block
            end = data.rfind(b"<", -100_000)
            yield data[:end] if end >= 0 else data
            rest = data[end:] if end >= 0 else b""
    yield rest


def _xlsx_cells(pieces: Iterator[bytes]) -> int:
    rows, columns = 0, {b""}
    for found in map(_XLSX_CELL.findall, pieces):
        columns.update(letters for letters, _ in found)
        rows = max([rows, *(int(digits) for _, digits in found)])
    last = max((letters.upper() for letters in columns), key=lambda letters: (len(letters), letters))
    return rows * sum((letter - 64) * int(26**place) for place, letter in enumerate(last[::-1]))


def _ods_cells(pieces: Iterator[bytes]) -> int:
    earlier = row = column = height = width = 0
    for tag, attributes in (found for piece in pieces for found in _ODS_TAG.findall(piece)):
        count = int(repeated[1]) if (repeated := _REPEATED.search(attributes)) else 1
        if tag == b"table":
            earlier, row, height, width = earlier + height * width, 0, 0, 0
        elif tag == b"table-row":
            row, column = row + count, 0
        else:
            column += count
            height, width = (row, max(width, column)) if b"value" in attributes else (height, width)
    return earlier + height * width


def hold_unpacked(content: bytes, name: str, limits: TableLimits) -> None:
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        members, cells = archive.infolist(), 0
        limits.hold("unpacked_bytes", sum(member.file_size for member in members), name)
        for member in members:
            if member.filename.lower().endswith("workbook.bin"):
                message = phrase("{name} is a binary workbook (xlsb). Save it as xlsx.", name=name)
                raise refusal("syntax", name, message)
            cells += (_ods_cells if member.filename.lower() == "content.xml" else _xlsx_cells)(_pieces(archive, member))
            limits.hold("cells", cells, name)
