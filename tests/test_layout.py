"""The layout that import-linter cannot hold."""

import ast
import tomllib

import clausewise


def folders_of(path):
    return {own.name for own in path.iterdir() if own.is_dir() and any(own.rglob("*.py"))}


def test_at_most_five_modules_stand_loose_in_the_package(root):
    assert len(list((root / "engine" / "clausewise").glob("*.py"))) <= 5


def test_only_aids_and_the_examples_of_the_service_name_rule_ids(root):
    ids = {rule_id for standard in clausewise.standards() for rule_id in clausewise.load(standard["id"]).rules}
    naming = {
        path.parent.name
        for folder in ("engine", "api")
        for path in (root / folder).rglob("*.py")
        if any(isinstance(node, ast.Constant) and node.value in ids for node in ast.walk(ast.parse(path.read_bytes())))
    }
    assert naming == {"aids", "http"}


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
