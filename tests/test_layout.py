"""The layout that import-linter cannot hold."""

import tomllib


def folders_of(path):
    return {own.name for own in path.iterdir() if own.is_dir() and any(own.rglob("*.py"))}


def test_at_most_five_modules_stand_loose_in_the_package(root):
    assert len(list((root / "engine" / "clausewise").glob("*.py"))) <= 5


def test_the_tests_mirror_the_source(root):
    source = folders_of(root / "engine" / "clausewise") | folders_of(root / "api" / "clausewise_api") | {"workbench"}
    beyond_the_source = {"clauses", "nda", "docs", "released"}
    assert folders_of(root / "tests") - beyond_the_source == source


def test_import_linter_has_no_waiver_and_keeps_the_api_from_every_private_folder(root):
    settings = tomllib.loads((root / "pyproject.toml").read_text("utf-8"))["tool"]["importlinter"]
    assert not settings.get("exclude_type_checking_imports")
    assert not any(key.startswith("ignore") for contract in settings["contracts"] for key in contract)
    (public,) = (own for own in settings["contracts"] if own.get("source_modules") == ["clausewise_api"])
    package = root / "engine" / "clausewise"
    private = (folders_of(package) | {path.stem for path in package.glob("*.py")}) - {"__init__", "answers"}
    assert set(public["forbidden_modules"]) == {f"clausewise.{name}" for name in private}
