"""The catalogue has a sound Ukrainian for each message of the engine, the terminal, sheets and the workbench."""

import re
import subprocess
import sys
from string import Formatter
from typing import get_args

import pytest
from words import ROOT, is_translated, python_messages, read_catalogue, source_messages

from clausewise.answers.calculation import Origin, Status
from clausewise.read.documents import read_document
from clausewise.read.examples import EVIDENCE
from clausewise.read.headers import READINGS
from clausewise.words.text import Text, counted, joined, phrase, word

MESSAGES = [message for message in read_catalogue() if message.id]
RUN_THE_TOOL = "run tools/words.py, and fill in what it lists"


def forms(texts):
    return [texts] if isinstance(texts, str) else list(texts)


def placeholders(text):
    """With their formats, apart from the comma between thousands, which Ukrainian does not write."""
    try:
        fields = list(Formatter().parse(text))
        return {(name, spec.lstrip(",")) for _, name, spec, _ in fields if name} | set(re.findall("%s", text))
    except ValueError:  # a literal brace, in a message that takes no values
        return set()


def test_the_catalogue_has_exactly_the_source_s_messages():
    assert {message for message, _ in source_messages()} == {message.id for message in MESSAGES}, RUN_THE_TOOL


def test_every_message_is_translated():
    assert [own.id for own in MESSAGES if own.fuzzy or not is_translated(own.string)] == [], RUN_THE_TOOL
    has_words = [own for own in MESSAGES if re.search("[a-z]{2}", re.sub(r"\{.*?\}", "", forms(own.id)[0]))]
    assert [own.id for own in has_words if not all(re.search("(?i)[а-яіїє]", text) for text in forms(own.string))] == []


def test_a_translation_has_the_placeholders_of_its_english():
    def differs(message):
        return any(placeholders(text) != placeholders(forms(message.id)[-1]) for text in forms(message.string))

    assert [message.id for message in MESSAGES if differs(message)] == []


@pytest.mark.parametrize("code", [*get_args(Status), *get_args(Origin), *READINGS, *EVIDENCE])
def test_a_code_in_an_answer_has_a_ukrainian_word(code):
    assert word(code, "en") == code != word(code, "uk")


def test_the_workbench_has_the_title_of_each_worked_example():
    titles = {read_document(path)["title"] for path in (ROOT / "examples").glob("*.yaml")}
    assert titles == {message for message, path in source_messages() if path.endswith("library/examples.js")}


def test_a_message_is_found_inside_an_f_string():
    assert set(python_messages("""f"{word('one', lang)}" + counted('a', 'b', n).en""")) == {"one", ("a", "b")}


def test_values_stay_text_and_a_text_is_put_in_in_the_same_language():
    inner = Text("{0} and {x}", "{0} і {x}")
    assert phrase("row {row}: {message}", row="{row}", message=inner) == (
        "row {row}: {0} and {x}",
        "рядок {row}: {0} і {x}",
    )
    assert joined(["a", Text(), Text("b"), inner], ", ") == ("a, b, {0} and {x}", "a, b, {0} і {x}")
    assert word("no such {message}", "uk") == "no such {message}" and word("", "uk") == ""


def test_ukrainian_has_three_plural_forms():
    rules = [counted("{count} rule", "{count} rules", count).uk for count in (1, 3, 5, 11, 21)]
    assert rules == ["1 правило", "3 правила", "5 правил", "11 правил", "21 правило"]


def test_the_compiled_catalogue_is_kept_and_is_made_again_if_damaged(tmp_path, monkeypatch):
    monkeypatch.setenv("CLAUSEWISE_CACHE", str(tmp_path))

    def start():
        program = "import sys, clausewise; print(clausewise.word('pass', 'uk') == 'виконано', 'babel' in sys.modules)"
        return subprocess.run(
            [sys.executable, "-c", program], capture_output=True, text=True, check=True
        ).stdout.split()

    assert [start(), start()] == [["True", "True"], ["True", "False"]]
    (kept,) = tmp_path.iterdir()
    for damaged in (b"", kept.read_bytes()[:500], b"not a catalogue" * 100):
        kept.write_bytes(damaged)
        assert start() == ["True", "True"]
