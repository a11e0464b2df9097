import json

import jsonschema
import pytest
import yaml

import clausewise
from clausewise.language import bounds

CASE = """\
title: Плита проїзної частини
standard: EN 1992-2
targets: [concrete.f_cd]
inputs:
  f_ck: 40,0 МПа  # міцність
"""
F_CD = 0.85 * 40 / 1.5


def saved(tmp_path, content, name="case.yaml"):
    (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    return tmp_path / name


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1251"])
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_a_case_opens_however_it_was_saved(tmp_path, encoding, newline):
    result = clausewise.run(saved(tmp_path, CASE.replace("\n", newline).encode(encoding)))
    assert result["concrete.f_cd"].value == pytest.approx(F_CD)
    assert result.title == "Плита проїзної частини"


@pytest.mark.parametrize(
    ("title", "encoding"), [("Brücke Süd, 4Ø20", "cp1252"), ("Pont à Sète", "cp1252"), ("A", "cp1251")]
)
def test_western_and_cyrillic_code_pages_are_told_apart(tmp_path, title, encoding):
    strength = "С40/50" if encoding == "cp1251" else "40 N/mm²"
    text = f"title: {title}\nstandard: EN1992-2\ntargets: concrete.f_cd\ninputs: {{f_ck: {strength}}}"
    result = clausewise.run(saved(tmp_path, text.encode(encoding)))
    assert (result.title, result["concrete.f_cd"].value) == (title, pytest.approx(F_CD))


def test_json_with_tabs_and_a_mark_opens(tmp_path):
    text = json.dumps(yaml.safe_load(CASE), indent="\t")
    assert clausewise.run(saved(tmp_path, text.encode("utf-8-sig"), "c.json")).title.startswith("Плита")


def test_unbreakable_spaces_from_a_web_page_are_spaces(tmp_path):
    result = clausewise.run(saved(tmp_path, CASE.replace(": ", ":\u00a0").replace("\n  ", "\n\u00a0\u00a0")))
    assert result["concrete.f_cd"].value == pytest.approx(F_CD)


def test_scalars_stay_as_written():
    document = clausewise.parse_document(b"{annex: NO, clause: 6.10, n: 1e6, slope: 1:20, none: ~}", "x")
    assert document == {"annex": "NO", "clause": "6.10", "n": "1e6", "slope": "1:20", "none": None}


def test_anchors_and_merges_work():
    assert clausewise.parse_document(b"a: &a {x: 1, y: 2}\nb: {<<: *a, y: 3}", "x")["b"] == {"x": "1", "y": "3"}


@pytest.mark.parametrize(
    ("content", "name", "code", "words"),
    [
        (CASE + "  f_ck: 50\n", "c.yaml", "syntax", 'c.yaml:6: the key "f_ck" stands twice (first on line 5)'),
        ('{"standard": "a", "standard": "b"}', "c.json", "syntax", "stands twice"),
        ("inputs:\n\tf_ck: 3", "c.yaml", "syntax", "not tabs"),
        ("", "c.yaml", "syntax", "is empty"),
        ("- a", "c.yaml", "syntax", "must be a mapping"),
        (CASE + "---\n" + CASE, "c.yaml", "syntax", "several YAML documents"),
        ("a: !!python/object/apply:os.getcwd []", "c.yaml", "syntax", "tag"),
        (b"PK\x03\x04\x81\x00\x98", "c.yaml", "syntax", "not text"),
        (CASE.replace("inputs", "input"), "c.yaml", "unknown", "Did you mean inputs?"),
        ("standard: EN1992-2", "c.yaml", "missing", "no targets"),
        ("standard: EN1992-2\ntargets: [f_cd]\ninputs: {f_ck: 40,5}", "c.yaml", "unknown", "decimal comma"),
    ],
)
def test_a_wrong_file_is_refused_with_its_cause(tmp_path, refused, content, name, code, words):
    assert words in refused(clausewise.run, saved(tmp_path, content, name))[code][0].message


def test_a_missing_file_and_a_folder_are_named(tmp_path, refused):
    assert "nowhere.yaml cannot be read" in refused(clausewise.run, tmp_path / "nowhere.yaml")["value"][0].message
    assert "value" in refused(clausewise.run, tmp_path)


LAUGHS = "a0: &a0 [x, x, x, x, x, x, x, x, x]\n" + "".join(
    f"a{n}: &a{n} [{f'*a{n - 1}, ' * 9}]\n" for n in range(1, 10)
)


@pytest.mark.parametrize(
    ("content", "name"),
    [
        pytest.param("#" * (bounds.CASE_BYTES + 1), "c.yaml", id="size"),
        pytest.param("[" * 100_000, "c.yaml", id="yaml nesting"),
        pytest.param("[" * 100_000, "c.json", id="json nesting"),
        pytest.param(LAUGHS, "c.yaml", id="expanding aliases"),
        pytest.param("a: &a 1\nb: [" + "*a, " * 200 + "]", "c.yaml", id="many aliases"),
        pytest.param('{"a": ' + "9" * 5000 + "}", "c.json", id="digits"),
    ],
)
def test_a_file_past_a_limit_is_refused(tmp_path, refused, content, name):
    assert set(refused(clausewise.run, saved(tmp_path, content, name))) == {"limit"}


def test_a_mapping_that_holds_itself_is_refused(refused):
    case = {"standard": "EN1992-2", "targets": ["f_cd"]}
    case["inputs"] = case
    assert "limit" in refused(clausewise.run, case)


def test_the_schemas_accept_the_shipped_files_and_reject_a_mistyped_key(root):
    def validator(name):
        return jsonschema.Draft202012Validator(clausewise.json_schema(name))

    def plain(path):
        return json.loads(json.dumps(yaml.load(path.read_text("utf-8"), yaml.CSafeLoader)))

    topics = [path for path in sorted((root / "clauses").rglob("*.yaml")) if path.name != "standard.yaml"]
    for path in [path for path in topics if path.parent.name != "coverage"][::4]:
        validator("rules").validate(plain(path))
    for path in sorted((root / "nda").rglob("*.yaml"))[::2]:
        validator("annex").validate(plain(path))
    validator("case").validate(plain(root / "examples" / "jrc-slab.yaml"))
    assert not validator("rules").is_valid({"rules": {"x": {"formual": "1"}}})
    assert not validator("case").is_valid({"standard": "EN1992-2"})
