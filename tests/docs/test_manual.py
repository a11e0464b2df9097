"""The manual's commands and Python blocks give the output that its pages show, and its links lead somewhere."""

import shutil
from pathlib import Path

import pytest
from manual import broken_links, page_faults

ROOT = Path(__file__).parents[2]
PAGES = sorted([*ROOT.glob("*.md"), *ROOT.glob("docs/*.md")])
each_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)


@each_page
def test_a_page_shows_what_its_examples_give(page, cli, tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    faults = page_faults(page.read_text("utf-8"), cli)
    assert not faults, "\n\n".join(faults)


@each_page
def test_the_links_of_a_page_lead_to_a_file_and_a_heading(page):
    assert broken_links(page) == []
