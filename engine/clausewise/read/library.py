"""Finds the standards and annexes in the shipped data and in users' folders."""

import hashlib
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache, cached_property, lru_cache
from pathlib import Path

from clausewise.language import bounds
from clausewise.language.problems import InputError, Problem, quoted, refusal
from clausewise.language.rule import RECOMMENDED_ANNEX, printed_name
from clausewise.language.spelling import folded
from clausewise.read.documents import parse_document, read_bytes
from clausewise.read.entries import Entry, top_entry
from clausewise.words.text import Text, joined, marked, phrase

STANDARD_KEYS = ("name", "title", "edition", "extends", "borrows", "partial", "amendments")
_COUNTRY_ALIASES = {"UK": "GB"}


@dataclass(frozen=True)
class Source:
    """One YAML file. `parts` is its path from the root, as in (clauses, EN1992-2, shear.yaml)."""

    parts: tuple[str, ...]
    name: str
    content: bytes

    @property
    def stem(self) -> str:
        return self.parts[-1].rpartition(".")[0]

    @property
    def is_shipped(self) -> bool:
        return self.name == "/".join(self.parts)

    @cached_property
    def digest(self) -> str:
        path = "/".join(self.parts).encode("utf-8", "replace")
        return hashlib.sha256(path + b"\0" + self.content.replace(b"\r\n", b"\n")).hexdigest()

    def read(self) -> Entry:
        return _parsed(self.name, self.content)


@lru_cache(maxsize=2048)
def _parsed(name: str, content: bytes) -> Entry:
    return top_entry(parse_document(content, name, bounds.RULE_FILE_BYTES), name)


@dataclass(frozen=True)
class Standard:
    id: str
    name: str
    title: Text
    year: str
    extends: tuple[str, ...]
    borrows: tuple[str, ...]
    partial: bool
    amendments: tuple[tuple[str, bool], ...]  # (name, whether it always applies)

    @property
    def editions(self) -> list[str]:
        names = [name for name, always in self.amendments if not always]
        return ["+".join([self.year, *names[:count]]) for count in range(len(names) + 1)]


def digest_of(parts: Iterable[str]) -> str:
    return hashlib.sha256("\0".join(parts).encode("utf-8", "replace")).hexdigest()[:16]


def country_code(name: str) -> str:
    code = name.strip().upper()
    return _COUNTRY_ALIASES.get(code, code)


def data_root() -> Path:
    package = Path(__file__).resolve().parents[1]
    return package / "data" if (package / "data").is_dir() else package.parents[1]


def sources_in(root: Path, shown_as: str = "") -> Iterator[Source]:
    for folder in ("clauses", "nda"):
        paths = (path for path in (root / folder).rglob("*") if path.suffix.lower() in (".yaml", ".yml"))
        for parts in sorted(path.relative_to(root).parts for path in paths):
            if len(parts) > 2 and not any(part.startswith((".", "~")) for part in parts):
                name = shown_as + "/".join(parts)
                content = read_bytes(root.joinpath(*parts), name, bounds.RULE_FILE_BYTES)
                yield Source((folder, country_code(parts[1]), *parts[2:]) if folder == "nda" else parts, name, content)


@cache
def shipped_library() -> "Library":
    return Library(tuple(sources_in(data_root())))


def open_library(folders: Iterable[Path] = ()) -> "Library":
    """The shipped rules and those in users' folders. The folders are read at each call, so edits take effect."""
    added: list[Source] = []
    for folder in folders:
        if folder.resolve() == data_root():
            continue
        if not folder.is_dir():
            raise refusal("value", str(folder), phrase("the rules folder {folder} does not exist.", folder=folder))
        found = list(sources_in(folder, f"{folder.as_posix()}/"))
        if not found:
            text = phrase(
                "{folder} holds no clauses/<standard>/*.yaml or nda/<COUNTRY>/<standard>.yaml.", folder=folder
            )
            raise refusal("value", str(folder), text)
        added += found
    return _with_folders(tuple(added)) if added else shipped_library()


@lru_cache(maxsize=8)
def _with_folders(added: tuple[Source, ...]) -> "Library":
    return Library(shipped_library().sources + added)


@dataclass(frozen=True, eq=False)
class Library:
    sources: tuple[Source, ...]

    @cached_property
    def fingerprint(self) -> str:
        return digest_of(source.digest for source in self.sources)

    @cached_property
    def standard_ids(self) -> list[str]:
        return sorted({source.parts[1] for source in self.under("clauses") if source.parts[2] == "standard.yaml"})

    @cached_property
    def annex_codes(self) -> list[str]:
        return [RECOMMENDED_ANNEX, *sorted({source.parts[1].upper() for source in self.under("nda")} - {"EN"})]

    def under(self, *parts: str) -> list[Source]:
        return [source for source in self.sources if source.parts[: len(parts)] == parts]

    def standard_id(self, name: str) -> str:
        """The id that a user means by `EN 1992-2` or `en1992-2`."""
        if name in self.standard_ids:
            return name
        for known in self.standard_ids:
            if folded(name) in (folded(known), folded(known).removeprefix("en")):
                return known
        listed = ", ".join(self.standard_ids)
        text = phrase("there is no standard {name}. The known ones are {known}.", name=quoted(name), known=listed)
        raise refusal("unknown", "standard", text)

    def annex_code(self, name: str) -> str:
        code = country_code(name)
        if code in self.annex_codes:
            return code
        listed = ", ".join(self.annex_codes)
        text = phrase("there is no annex {name}. The known ones are {known}.", name=quoted(name), known=listed)
        raise refusal("unknown", "annex", text)

    def standard(self, standard_id: str) -> Standard:
        entry = self.under("clauses", standard_id, "standard.yaml")[-1].read()
        entry.only(STANDARD_KEYS)
        for key in ("extends", "borrows"):
            for other in entry.texts(key):
                if other not in self.standard_ids:
                    raise entry.fault(phrase("there is no standard {name}.", name=quoted(other)), key, "unknown")
        return Standard(
            id=standard_id,
            name=entry.text("name", printed_name(standard_id)),
            title=entry.words("title"),
            year=entry.text("edition", "1"),
            extends=entry.texts("extends"),
            borrows=entry.texts("borrows"),
            partial=entry.flag("partial"),
            amendments=tuple((item.text("name"), item.flag("always")) for item in entry.children("amendments")),
        )

    def topic_files(self, standard_id: str, amendment: str = "") -> list[Source]:
        if amendment:
            return self.under("clauses", standard_id, "amendments", amendment)
        apart = ("standard.yaml", "coverage", "amendments", "examples")
        return [source for source in self.under("clauses", standard_id) if source.parts[2] not in apart]

    def annex_files(self, code: str, standard_id: str) -> list[Source]:
        """nda/DE/EN1992-2.yaml, or the files of a folder nda/DE/EN1992-2/."""
        return [
            source
            for source in self.under("nda")
            if source.parts[1].upper() == code and annexed_standard(source) == standard_id
        ]

    def check_paths(self) -> None:
        """Refuses a misplaced file, which no rulebook would read. Otherwise its author would think that it applies."""
        for source in self.under("nda", RECOMMENDED_ANNEX):
            reason = phrase("EN is the recommended values, which no file changes. Give your annex another code.")
            raise refusal("value", source.name, joined([source.name, reason], ": "))
        stray = [source for source in self.under("nda") if annexed_standard(source) not in self.standard_ids]
        stray += [source for source in self.under("clauses") if source.parts[1] not in self.standard_ids]
        known = ", ".join(self.standard_ids)
        if stray:
            message = marked("{file} belongs to no standard. The known ones are {known}.")
            raise InputError(
                Problem.of("unknown", source.name, phrase(message, file=source.name, known=known)) for source in stray
            )


def annexed_standard(source: Source) -> str:
    return source.stem if len(source.parts) == 3 else source.parts[2]
