"""The Python reference is current, complete and readable."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

import api_reference

import clausewise


def test_the_pages_are_what_the_source_gives():
    stale = [path.name for path, text in api_reference.pages().items() if path.read_text("utf-8") != text]
    assert not stale, "Run python tools/api_reference.py."


def test_every_public_name_has_an_entry():
    page = api_reference.pages()[api_reference.DOCS / "api.md"]
    assert [name for name in (*clausewise.__all__, "create_app") if f"### `{name}`\n" not in page] == []


def test_every_public_name_method_and_property_has_a_docstring():
    assert api_reference.undocumented() == []


def test_the_docstring_that_a_dataclass_makes_up_does_not_count():
    @dataclass
    class Bare:
        size: float

    assert api_reference.docstring(Bare) == ""


def test_a_signature_has_no_module_names():
    def check(case: clausewise.Case | Mapping[str, Path], *, lang: str = "en") -> "clausewise.Result | None":
        """Only its signature is read."""

    written = 'check(case: Case | Mapping[str, Path], *, lang: str = "en") -> Result | None'
    assert api_reference.signature_text("check", check) == written
