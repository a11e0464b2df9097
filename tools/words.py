"""Brings the Ukrainian catalogue up to date with the source, and lists the messages that still need a translation.

python tools/words.py
"""

import sys
from collections.abc import Iterator
from pathlib import Path

from babel.messages import Catalog, pofile
from babel.messages.extract import extract_from_file

from clausewise.words.catalogue import CATALOGUE, PARTS

ROOT = Path(__file__).parents[1]
MessageId = str | tuple[str, ...]  # the English, or its singular and plural

_KEYWORDS: dict[str, dict[str, tuple[int, int] | None]] = {
    "python": {"phrase": None, "word": None, "marked": None, "counted": (1, 2)},
    "javascript": {"t": None, "marked": None},
}


def source_messages() -> Iterator[tuple[MessageId, str]]:
    """Each message in the source, with its file."""
    for method, pattern in (("python", "*.py"), ("javascript", "*.js")):
        for path in sorted(path for folder in ("engine", "api") for path in (ROOT / folder).rglob(pattern)):
            options = {"template_string": True, "parse_template_string": True}
            for _, message, _, _ in extract_from_file(method, path, _KEYWORDS[method], options=options):
                yield message, path.relative_to(ROOT).as_posix()


def read_catalogue(path: Path = CATALOGUE) -> Catalog:
    with path.open("rb") as file:
        return pofile.read_po(file)


def main(folders: list[str]) -> int:
    known = {message.id for part in PARTS for message in read_catalogue(part) if message.string}
    lacking = {own: path for own, path in source_messages() if own not in known and any(f in path for f in folders)}
    for message, path in lacking.items():
        print(f"{path}: {message!r}")
    return bool(lacking)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:] or [""]))
