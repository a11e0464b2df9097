"""Keeps the tests apart from the user's own cache, data and settings, and gives them small rulebooks."""

import logging
import os
import textwrap
from pathlib import Path

import pytest
from hypothesis import settings

import clausewise
from clausewise_api.cli.main import main

ROOT = Path(__file__).parents[1]

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=60)
settings.load_profile("seeded")

for name in [name for name in os.environ if name.startswith("CLAUSEWISE_") and name != "CLAUSEWISE_CACHE"]:
    del os.environ[name]
os.environ.setdefault("CLAUSEWISE_CACHE", str(ROOT / ".pytest_cache" / "clausewise"))
os.environ["COLUMNS"] = "80"


@pytest.fixture(scope="session")
def root():
    return ROOT


@pytest.fixture(autouse=True)
def _own_data_folder(tmp_path_factory, monkeypatch):
    monkeypatch.setenv("XDG_DATA_HOME", str(tmp_path_factory.getbasetemp() / "data"))


@pytest.fixture
def folder(tmp_path):
    """Writes files, given by path, into a rules folder."""

    def write(files):
        for path, text in files.items():
            (tmp_path / path).parent.mkdir(parents=True, exist_ok=True)
            (tmp_path / path).write_text(textwrap.dedent(text), "utf-8")
        return tmp_path

    return write


@pytest.fixture
def toy(folder):
    """Loads a standard whose one topic, `t`, has these rules."""

    def load(rules, **options):
        topic = "rules:\n" + textwrap.indent(textwrap.dedent(rules), "  ")
        files = {"clauses/TOY/standard.yaml": "edition: 2000", "clauses/TOY/t.yaml": topic}
        return clausewise.load("TOY", rules=folder(files), **options)

    return load


@pytest.fixture
def refused():
    """The problems of a call that must be refused, by code."""

    def problems(function, *args, **kwargs):
        with pytest.raises(clausewise.InputError) as caught:
            function(*args, **kwargs)
        by_code = {}
        for problem in caught.value.problems:
            by_code.setdefault(problem.code, []).append(problem)
        return by_code

    return problems


@pytest.fixture
def cli(capsys):
    """Runs the command line, and gives its exit status, output and errors."""

    def run(*arguments):
        with pytest.raises(SystemExit) as stopped:
            main([str(argument) for argument in arguments])
        captured = capsys.readouterr()
        return stopped.value.code, captured.out, captured.err

    yield run
    logging.getLogger("clausewise").handlers.clear()  # the command's handler writes to a stream that is closed now
