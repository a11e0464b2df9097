"""Brings the Ukrainian catalogue up to date with the source, and lists the messages that still need a translation.

    python tools/words.py

A new message gets an empty entry, and one that the source no longer has is dropped.
"""

import ast
import sys
from collections.abc import Iterator
from io import BytesIO
from pathlib import Path

from babel.messages import Catalog, pofile
from babel.messages.extract import extract_from_file

from clausewise.words.catalogue import CATALOGUE

ROOT = Path(__file__).parents[1]
MessageId = str | tuple[str, ...]  # the English, or its singular and plural
# The functions that take messages, with the number of their leading arguments that are messages.
PYTHON_CALLS = {"phrase": 1, "word": 1, "marked": 1, "counted": 2}


def called(call: ast.Call) -> str:
    return str(getattr(call.func, "id", None) or getattr(call.func, "attr", ""))


def python_messages(source: str) -> Iterator[MessageId]:
    """Babel's own extractor would miss a call inside an f-string on Python 3.11."""
    for call in (node for node in ast.walk(ast.parse(source)) if isinstance(node, ast.Call)):
        arguments = call.args[: PYTHON_CALLS.get(called(call), 0)]
        texts = tuple(own.value for own in arguments if isinstance(own, ast.Constant) and isinstance(own.value, str))
        if texts:
            yield texts if texts[1:] else texts[0]


def source_messages() -> Iterator[tuple[MessageId, str]]:
    """Each message in the source, with its file."""
    options = {"template_string": True, "parse_template_string": True}
    for path in sorted(path for folder in ("engine", "api") for path in (ROOT / folder).rglob("*.[pj][ys]")):
        name = path.relative_to(ROOT).as_posix()
        if path.suffix == ".py":
            yield from ((message, name) for message in python_messages(path.read_text("utf-8")))
        else:
            found = extract_from_file("javascript", path, {"t": None, "marked": None}, options=options)
            yield from ((message, name) for _, message, _, _ in found)


def read_catalogue() -> Catalog:
    with CATALOGUE.open("rb") as file:
        return pofile.read_po(file)


def updated(old: Catalog) -> Catalog:
    """The source's messages, each with the files that use it, and with its translation if `old` has one."""
    new = Catalog("uk", fuzzy=False)
    for message, path in source_messages():
        known = old.get(message)
        if known is None or known.id != message:
            new.add(message, ("",) * new.num_plurals if isinstance(message, tuple) else "", [(path, 0)])
        else:
            new.add(message, known.string, [(path, 0)], known.flags, user_comments=known.user_comments)
    return new


def is_translated(string: str | tuple[str, ...] | list[str] | None) -> bool:
    return bool(string) and all([string] if isinstance(string, str) else string or ())


def main() -> int:
    catalogue, written = updated(read_catalogue()), BytesIO()
    pofile.write_po(written, catalogue, width=120, omit_header=True, sort_output=True, include_lineno=False)
    header = CATALOGUE.read_bytes().replace(b"\r\n", b"\n").partition(b"\n\n")[0]  # Babel's own would add dates
    CATALOGUE.write_bytes(header + b"\n\n" + written.getvalue())
    lacking = [message for message in catalogue if message.id and (message.fuzzy or not is_translated(message.string))]
    for message in lacking:
        print(f"{message.locations[0][0]}: {message.id!r}")
    return bool(lacking)


if __name__ == "__main__":
    sys.exit(main())
