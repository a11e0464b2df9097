"""The manual's walk-through, in each language, with its placeholders filled in."""

import json
import re
import shlex
import shutil

import pytest


@pytest.mark.parametrize("heading", ["Your own annex", "Власний національний додаток"])
def test_the_walk_through_gives_an_annex_that_changes_the_result(heading, root, cli, tmp_path, monkeypatch):
    section = (root / "docs/annexes.md").read_text("utf-8").split(f"## {heading}\n")[1].split("\n## ")[0]
    start, *rest = (shlex.split(line) for line in re.findall(r"(?m)^\$ clausewise (.*)", section))
    shutil.copytree(root / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)

    status, written, _ = cli(*start)
    assert status == 0
    entries = re.search(r"(?s)```yaml\n(.*?)```", section)[1]
    (tmp_path / written.strip()).write_text(re.sub(r"<\w+>", "0.21", entries), "utf-8")
    assert [cli(*command)[0] for command in rest] == [0, 0, 0]

    (cause,) = json.loads(cli(*rest[-1], "--json")[1])["causes"]["UA"]
    assert (cause["id"], cause["value"], cause["source"]) == ("shear.C_Rd_c", pytest.approx(0.14), ["0.21"])
