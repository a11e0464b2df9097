"""Runs the manual: each python block, and each `$ clausewise` line of a console block, in order."""

import re
import shlex
import shutil
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(r"^```(\w*)\n(.*?)^```$", re.MULTILINE | re.DOTALL)


def run_console(block, cli):
    for line in re.findall(r"^\$ (clausewise .*)", block.replace("\\\n", " "), re.MULTILINE):
        words = shlex.split(line, comments=True)[1:]
        saved = words[-2:-1] == [">"]
        status, out, errors = cli(*(words[:-2] if saved else words))
        assert status in (0, 1), f"{line}\n{errors}"
        if saved:
            Path(words[-1]).write_text(out, "utf-8")


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_the_manual_runs_and_its_links_lead_somewhere(page, cli, tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    text, names = page.read_text("utf-8"), {}
    for language, block in BLOCK.findall(text):
        if language == "python":
            exec(compile(block, page.name, "exec"), names)  # noqa: S102
        elif language == "console":
            run_console(block, cli)
        elif block.startswith("# file: "):
            path = Path(block.splitlines()[0].removeprefix("# file: ").strip())
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(block, "utf-8")
    for link in re.findall(r"\]\((?!https?:)([^)#]+)", BLOCK.sub("", text)):
        assert (page.parent / link).exists(), link
