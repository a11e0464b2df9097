"""Reads CSV and TSV in any usual encoding and dialect, a block at a time. Every cell stays text."""

import codecs
import csv
import io
import re
from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import suppress
from itertools import islice
from typing import BinaryIO

import polars as pl

from clausewise.language.problems import quoted, refusal
from clausewise.tables.files import with_thousands
from clausewise.tables.headers import HEADER_ROWS, SAMPLE_ROWS, find_header, matches, with_marks
from clausewise.tables.sheet import OVERFLOW, Reading, Sheet
from clausewise.words.text import Text, phrase

BLOCK_BYTES = 4_000_000
_HEAD_BYTES = 1_000_000
_SEPARATORS = "\t;,|"
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}


def _encoding(head: bytes, stated: str, name: str) -> str:
    """The stated or detected encoding. An empty string means UTF-8, with a Windows code page as the fallback."""
    if stated:
        try:
            b"0000".decode(stated, "ignore")
        except (LookupError, ValueError):
            message = phrase("there is no encoding {name}.", name=quoted(stated))
            raise refusal("unknown", "encoding", message) from None
        return stated
    for mark, encoding in _MARKS.items():
        if head.startswith(mark):
            return encoding
    even, odd = head[0:4000:2].count(0), head[1:4000:2].count(0)
    if max(even, odd) > 4 * min(even, odd) + min(len(head), 4000) // 10:
        return "utf-16-be" if even > odd else "utf-16-le"
    if even or odd:
        message = phrase("{name} is no table: it is not text, xlsx, xls, ods or Parquet.", name=name)
        raise refusal("syntax", name, message)
    return ""


def _code_page(data: bytes) -> str:
    """Guesses the code page. In a Cyrillic word every letter is outside ASCII; in a Western one only a few are."""
    words = [word for word in re.findall(rb"[A-Za-z\xc0-\xff]+", data[:_HEAD_BYTES]) if not word.isascii()]
    cyrillic = sum(min(word) >= 0xC0 and (len(word) > 1 or word in b"\xf2\xec") for word in words)
    return "cp1251" if 2 * cyrillic >= max(len(words), 1) else "cp1252"


def _cut(data: bytes) -> int:
    """The end of the last line that does not end within quotes."""
    last = end = data.rfind(b"\n") + 1
    quotes = data.count(b'"', 0, end) if b'"' in data else 0
    for _ in range(200):
        if quotes % 2 == 0 and end:
            return end
        start = data.rfind(b"\n", 0, max(end - 1, 0)) + 1
        quotes, end = quotes - data.count(b'"', start, end), start
    return last  # the odd quote is a stray one, such as an inch sign


def _blocks(stream: BinaryIO, size: int, encoding: str, name: str) -> Iterator[bytes]:
    """Whole lines in UTF-8."""
    decoder = codecs.getincrementaldecoder(encoding)() if encoding else None
    rest, code_page, first, bare_returns = b"", "", True, False
    while True:
        read = stream.read(size)
        try:
            data = rest + (decoder.decode(read, not read).encode() if decoder else read)
        except UnicodeError:
            message = phrase(
                "{name} is not {encoding} text throughout. State its encoding.", name=name, encoding=encoding
            )
            raise refusal("syntax", name, message) from None
        if first:
            data, first = data.removeprefix(codecs.BOM_UTF8), False
            bare_returns = data.count(b"\r", 0, 20_000) > 2 * data.count(b"\n", 0, 20_000)
        data = data.replace(b"\r", b"\n") if bare_returns else data
        end = _cut(data) if len(read) == size else len(data)
        block, rest = data[:end], data[end:]
        if len(rest) > 2 * _HEAD_BYTES:
            message = phrase(
                "{name} has a line of more than {most} bytes.", name=name, most=with_thousands(2 * _HEAD_BYTES)
            )
            raise refusal("limit", name, message)
        if not decoder and not block.isascii():
            try:
                block.decode()
            except UnicodeError:
                code_page = code_page or _code_page(block)
                block = block.decode(code_page, "replace").encode()
        if block:
            yield block
        if not read:
            return


def _first_rows(text: str, separator: str, count: int) -> tuple[list[list[str]], list[int]]:
    """Stripped cells, and for each row the number of lines up to its end."""
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
    rows, ends = [], []
    with suppress(csv.Error):
        for row in islice(reader, count):
            rows.append([cell.strip() for cell in row])
            ends.append(reader.line_num)
    return rows, ends


def _separator(text: str, reading: Reading) -> str:
    """The separator that splits both the header and the rows. A decimal comma would split only the rows."""
    if declared := re.match(r'"?sep=([\t;,|])', text):
        return declared[1]

    def fit(separator: str) -> tuple[int, bool, int]:
        rows = [row for row in _first_rows(text, separator, 2 * HEADER_ROWS)[0] if any(row)]
        width, count = max(Counter(map(len, rows)).items(), key=lambda item: (item[1], item[0]), default=(0, 0))
        headed = any(len(row) >= width - 1 > 0 < len(row) - 1 and not re.search(r"\d$", row[0]) for row in rows)
        named = max((matches(row, reading.wanted) for row in rows[:HEADER_ROWS] if len(row) > 1), default=0)
        return named, headed, count if headed else 0

    fits = {separator: fit(separator) for separator in _SEPARATORS if separator in text}
    best = max(fits, key=fits.__getitem__, default=",")
    return best if any(fits.get(best, ())) else "\t"


def _frame(block: bytes, separator: str, labels: list[str], name: str, lines_before: int) -> pl.DataFrame:
    width, has_quotes = len(labels), b'"' in block
    if not has_quotes or f'{separator} "'.encode() not in block:
        with suppress(pl.exceptions.PolarsError):
            # A header of our own fixes the width, whatever the block's first row has.
            head = separator.join(map(str, range(width))).encode() + b"\n"
            frame = pl.read_csv(head + block, separator=separator, infer_schema=False, truncate_ragged_lines=True)
            if not has_quotes or frame.height == block.count(b"\n") + (not block.endswith(b"\n")):
                frame.columns = labels
                return frame
    reader = csv.reader(io.StringIO(block.decode(), None), delimiter=separator, skipinitialspace=True, strict=True)
    rows, line = [], 0
    try:
        for row in reader:
            rows.append([cell or None for cell in row[:width]] + [None] * (width - len(row)))
            line = reader.line_num
    except csv.Error:
        message = phrase(
            "{name}, line {line}: a quotation mark is not closed, or text follows it.",
            name=name,
            line=lines_before + line + 1,
        )
        raise refusal("syntax", name, message) from None
    return pl.DataFrame(rows, dict.fromkeys(labels, pl.String), orient="row")


def open_text(opened: Callable[[], BinaryIO], size: int, name: str, reading: Reading) -> Sheet:
    with opened() as stream:
        encoding = _encoding(stream.read(4000), reading.mapping.encoding, name)
        stream.seek(0)
        text = next(_blocks(stream, _HEAD_BYTES, encoding, name), b"").decode()
    separator = _separator(text, reading)
    rows, ends = _first_rows(text, separator, HEADER_ROWS + SAMPLE_ROWS)
    if text.lstrip('"').startswith("sep="):
        rows[0] = []
    reading.limits.hold("columns", max(map(len, rows), default=0), name)
    headings, first = find_header(rows, reading.wanted, Text(name))
    headings = with_marks(headings, rows[first:], reading.mapping.decimal, "" if separator == ";" else ".")
    labels, skipped = [*(heading.label for heading in headings), OVERFLOW], ends[first - 1]
    # Short rows are padded to the header's width, so under a wide header the blocks must be smaller.
    lines = max(text.count("\n"), 1)
    block_bytes = BLOCK_BYTES if len(text) / lines >= len(labels) else BLOCK_BYTES // len(labels)

    def chunks() -> Iterator[tuple[pl.DataFrame, float]]:
        before = 0
        with opened() as stream:
            for block in _blocks(stream, block_bytes, encoding, name):
                while before < skipped and block:
                    block, before = block[block.find(b"\n") + 1 or len(block) :], before + 1
                if block:
                    frame = _frame(block, separator, labels, name, before)
                    before += frame.height
                    yield frame, stream.tell() / max(size, 1)

    return Sheet(name, headings, chunks, from_text=True)
