"""The picture of a section."""

import re
from dataclasses import replace

import pytest

import clausewise
from clausewise.aids import section_plot

# Units, and the method as a case spells it.
NOT_TRANSLATED = {"kNm", "MPa", "parabola", "rectangle"}


@pytest.mark.parametrize("example", ["t-beam", "deck-slab"])
def test_no_label_of_a_ukrainian_picture_stays_in_english(root, tmp_path, example):
    case = replace(clausewise.read_case(root / "examples" / f"{example}.yaml"), title="")
    clausewise.plot_section(case, tmp_path / "beam.svg", loads=[(4000, -2000)], lang="uk")
    labels = " ".join(re.findall(r"<!-- (.*?) -->", (tmp_path / "beam.svg").read_text("utf-8")))
    assert "зусилля, не виконано" in labels
    assert set(re.findall(r"[A-Za-z]{3,}", labels)) <= NOT_TRANSLATED


def test_a_missing_extra_is_named(root, tmp_path, refused, monkeypatch):
    monkeypatch.setattr(section_plot, "find_spec", lambda _: None)
    problems = refused(clausewise.plot_section, root / "examples" / "t-beam.yaml", tmp_path / "beam.svg")
    assert "clausewise[plots]" in problems["missing"][0].message
