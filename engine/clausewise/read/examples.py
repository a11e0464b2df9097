"""Reads the examples that stand beside the rules."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from clausewise.language.rule import RECOMMENDED_ANNEX
from clausewise.read.entries import Entry
from clausewise.read.library import Library, Source, annexed_standard
from clausewise.words.text import phrase

EVIDENCE = ("published", "peer", "model-labelled")
EXAMPLE_KEYS = (
    *("name", "inputs", "expect", "tolerance", "targets", "refuse", "required"),
    *("evidence", "source", "independent", "standard", "annex", "edition"),
)
DEFAULT_TOLERANCE = 2e-4


@dataclass(frozen=True)
class Example:
    """One test of the rules: inputs, and the values, refusal or required inputs that they must give.

    `independent` says that the expected values were derived without seeing the rule.
    """

    place: str
    topic: str
    uses: tuple[str, ...]
    standard: str
    annex: str
    edition: str | None
    inputs: Mapping[str, Any]
    expect: Mapping[str, Any]
    targets: tuple[str, ...]
    refuse: tuple[str, ...]
    required: tuple[str, ...] | None
    tolerance: float
    evidence: str
    source: str
    independent: bool


def example_files(library: Library) -> list[Source]:
    """The files that may hold examples, found without parsing. A zero byte means UTF-16, which may hide the word."""
    files = [source for source in library.sources if source.parts[2] not in ("standard.yaml", "coverage")]
    return [source for source in files if b"examples" in source.content or b"\0" in source.content]


def standard_of(source: Source) -> str:
    return annexed_standard(source) if source.parts[0] == "nda" else source.parts[1]


def examples_in(source: Source) -> Iterator[Example]:
    file = source.read()
    if source.parts[2] == "examples":
        file.only(("title", "topic", "uses", "examples"))
    for entry in file.children("examples"):
        entry.only(EXAMPLE_KEYS)
        evidence = entry.one_of("evidence", EVIDENCE)
        if not evidence or (evidence != "model-labelled" and "source" not in entry):
            raise entry.fault(phrase("an example needs its evidence, and a source unless it is model-labelled."))
        if "expect" not in entry and not ("targets" in entry and ("refuse" in entry or "required" in entry)):
            raise entry.fault(phrase("an example needs expect, or targets with refuse or required."))
        yield Example(
            place=entry.place(),
            topic=file.text("topic", source.stem),
            uses=file.texts("uses"),
            standard=entry.text("standard", standard_of(source)),
            annex=entry.text("annex", source.parts[1].upper() if source.parts[0] == "nda" else RECOMMENDED_ANNEX),
            edition=entry.text("edition") or None,
            inputs=entry.child("inputs").data,
            expect=entry.child("expect").data,
            targets=entry.texts("targets"),
            refuse=entry.texts("refuse"),
            required=entry.texts("required") if "required" in entry else None,
            tolerance=_tolerance(entry),
            evidence=evidence,
            source="; ".join(entry.texts("source")),
            independent=entry.flag("independent"),
        )


def _tolerance(entry: Entry) -> float:
    try:
        return float(entry.text("tolerance", str(DEFAULT_TOLERANCE)))
    except ValueError:
        raise entry.fault(phrase("tolerance must be a number."), "tolerance") from None
