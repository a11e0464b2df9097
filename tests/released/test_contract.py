"""Holds today's code against each release that tools/record_release.py has recorded in this folder."""

import json
from pathlib import Path

import pytest
import yaml
from fastapi.testclient import TestClient

from clausewise_api.http.app import create_app
from release import answers, facts, names, results, rules, schemas, stored

HERE = Path(__file__).parent
VERSIONS = sorted(path.parent.name for path in HERE.glob("*/python.json"))
CORRECTIONS = yaml.safe_load((HERE / "corrections.yaml").read_text("utf-8")) or []


@pytest.fixture(scope="module", params=VERSIONS)
def release(request, tmp_path_factory):
    """A scratch copy of a release's record, in a folder named for its version."""
    return stored.unpacked_copy(HERE / request.param, tmp_path_factory.mktemp("released") / request.param)


@pytest.fixture(scope="module")
def today(release):
    return results.results(release)


@pytest.fixture(scope="module")
def exported(release):
    return [json.loads(line) for line in (release / "export.jsonl").read_text("utf-8").splitlines()]


def hold(breaks):
    if found := list(breaks):
        pytest.fail("\n".join(["The release's users would miss this:", *found]), pytrace=False)


def test_the_first_release_is_recorded():
    assert "0.1.0" in VERSIONS


def test_python_names_keep_their_members_and_arguments(release):
    hold(facts.breaks(facts.read(release / "python.json"), names.python_names()))


def test_commands_keep_their_arguments_and_flags(release):
    hold(facts.breaks(facts.read(release / "commands.json"), names.commands()))


def test_routes_keep_their_parameters_and_documented_keys(release):
    hold(facts.breaks(facts.read(release / "routes.json"), schemas.routes(create_app().openapi())))


def test_real_answers_keep_their_keys(release):
    hold(facts.breaks(facts.read(release / "answers.json"), answers.answers(release)))


def test_file_formats_keep_their_keys(release):
    hold(facts.breaks(facts.read(release / "formats.json"), schemas.file_formats()))


def test_rules_keep_their_ids_kinds_units_choices_and_fields(release):
    books, released = rules.rulebooks(), rules.unpacked(facts.read(release / "rules.json"))
    hold(f"{name} is gone" for name in released if name not in books)
    hold(f"{name} {lost}" for name in released for lost in facts.breaks(released[name], books[name]))


def test_cases_and_files_are_still_understood(release, today):
    hold(results.not_understood(facts.read(release / "results.json"), today))


def test_results_are_as_released_or_declared_as_corrected(release, today):
    expected = results.corrected(facts.read(release / "results.json"), release.name, CORRECTIONS)
    if found := results.differences(expected, today):
        before = "\n".join(f"  {name}: {expected[name]}" for name in found)
        entry = results.declaration(release.name, found)
        message = f"These were:\n{before}\nIf they were wrong, add this to tests/released/corrections.yaml:\n{entry}"
        pytest.fail(message, pytrace=False)


def test_the_changelog_tells_of_each_correction(root):
    changelog = (root / "CHANGELOG.md").read_text("utf-8") if CORRECTIONS else ""
    assert results.unannounced(CORRECTIONS, changelog) == []
    assert {version for correction in CORRECTIONS for version in correction["results"]} <= set(VERSIONS)


def test_the_database_opens_and_its_calculations_can_be_rechecked(release, exported):
    with TestClient(create_app(database=str(release / "calculations.sqlite")), base_url="http://localhost") as http:
        assert http.get("/v1/calculations").json()["total"] == len(exported) > 0
        for saved in exported:
            assert http.get(f"/v1/calculations/{saved['id']}").json() == saved
            recheck = http.get(f"/v1/calculations/{saved['id']}/recheck").json()
            assert {problem["code"] for problem in recheck["problems"]} <= results.CORRECTABLE
            assert recheck["saved"]["rulebook"] == saved["result"]["rulebook"]


def test_the_export_is_imported_without_loss(release, exported, cli, tmp_path):
    database = ("--database", tmp_path / "new.sqlite")
    assert cli("calculations", "import", release / "export.jsonl", *database)[0] == 0
    for saved in exported:
        assert json.loads(cli("calculations", "show", saved["id"], *database)[1]) == saved
