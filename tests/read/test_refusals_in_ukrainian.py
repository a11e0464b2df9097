"""A bad file, case, project or value is refused in Ukrainian too, with the same values and places."""

import pytest
from bilingual import assert_refused_in_both_languages

import clausewise

CASE = {"standard": "EN1992-2", "targets": ["f_cd"]}
RULES = """
    d: {unit: mm}
    f: {unit: MPa, names: {C30: 30}}
    n: {type: integer}
    flag: {type: boolean}
    kind: {choices: [A, B]}
    count: {}
    diameter: {unit: mm}
    bars: {list: [count, diameter], notation: bar_notation}
"""


@pytest.mark.parametrize(
    ("content", "words", "quoting"),
    [
        (b"a: 1\na: 2", 'c.yaml:2: the key "a" stands twice (first on line 1).', ""),
        (b'{"a": 1, "a": 2}', "stands twice in one object", ""),
        (b'{"a": }', "c.yaml:1: not valid JSON", ""),
        (b"a: [1\nb: 2", "not valid YAML: did not find expected", ""),
        (b"a: 1\n  b: 2", "not valid YAML: mapping values", ""),
        (b'a: "C:\\data"', "not valid YAML: found unknown escape", ""),
        (b'{"a": ' + b"9" * 5000 + b"}", "too many digits", ""),
        (b"a:\n\tb: 3", "Indent with spaces", ""),
        (b"a: 1\n---\nb: 2", "several YAML documents", ""),
        (b"a: !money 1", "the tag", ""),
        (b"a: *b", "no finished anchor", ""),
        (b"[a]: 1", "plain text", ""),
        (b"<<: 1", "must merge a mapping", ""),
        (b"a: &a 1\nb: [" + b"*a, " * 200 + b"]", "100 aliases", ""),
        (b"[" * 100, "nested deeper", ""),
        (b"#" * (clausewise.CASE_BYTES + 1), "larger than the limit", ""),
        (b"\x81\x98", "is not text in UTF-8", ""),
        (b"a: \x01", "characters that are not text", ""),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_malformed_document(refused, content, words, quoting):
    assert_refused_in_both_languages(refused(clausewise.parse_document, content, "c.yaml"), words, quoting)


def test_a_missing_file_says_why_in_both_languages(tmp_path, refused):
    (problem,) = refused(clausewise.read_document, tmp_path / "none.yaml", "none.yaml")["value"]
    assert problem.message == "none.yaml cannot be read: No such file or directory."
    assert problem.message_uk == "не вдається прочитати none.yaml: такого файлу або теки немає."


def test_a_document_with_no_file_is_described_in_the_language_but_keeps_its_name(refused):
    (problem,) = refused(clausewise.case_from, [], "the body")["syntax"]
    assert (problem.name, problem.message_uk.partition(":")[0]) == ("the body", "тіло запиту")


def test_a_file_whose_name_is_a_word_of_the_catalogue_keeps_it(refused):
    assert refused(clausewise.case_from, [], "pass")["syntax"][0].message_uk.startswith("pass: ")


@pytest.mark.parametrize(
    ("case", "words"),
    [
        (None, "is empty"),
        ({"cases": {}}, "is a project"),
        ({}, "the case has no targets"),
        (CASE | {"input": {}}, "Did you mean inputs?"),
        (CASE | {"f_ck": 30}, "Values belong under inputs"),
        (CASE | {"annex": False}, 'Write "NO" in quotes'),
        (CASE | {"inputs": 3}, "mapping of names to values"),
        (CASE | {"targets": [1]}, "list of rule ids"),
        (CASE | {"strict": "very"}, "true or false"),
        (CASE | {"mapping": {"zzz": 1}}, "inputs go under columns"),
        (CASE | {"mapping": {"decimal": ";"}}, "decimal mark"),
        (CASE | {"mapping": {"columns": {"d": []}}}, "mapping.columns.d must be text"),
        (CASE | {"mapping": {"ignore": ["x"] * 201}}, "200 entries"),
        (CASE | {"standard": "EN9"}, "there is no standard"),
        (CASE | {"annex": "XX"}, "there is no annex"),
        (CASE | {"edition": "1066"}, "has no edition"),
    ],
)
def test_a_malformed_case(refused, case, words):
    assert_refused_in_both_languages(refused(lambda: clausewise.run(clausewise.case_from(case, "the case"))), words)


def test_a_case_with_too_many_values(refused):
    problems = refused(clausewise.run, CASE | {"inputs": {"x": [0] * 200_001}})
    assert_refused_in_both_languages(problems, "the case holds more than the limit of 200000 values.")


@pytest.mark.parametrize(
    ("project", "words"),
    [
        (CASE, "is not a project"),
        ({"cases": {}}, "the project has no cases"),
        ({"cases": {"a": CASE}, "f_ck": 30}, "Shared values belong"),
        ({"cases": {"a": CASE}, "tables": {"a": CASE}}, "both named"),
        ({"cases": {f"c{n}": CASE for n in range(501)}}, "500 verifications"),
        ({"cases": {"a": "a.yaml"}}, "names a file"),
        ({"cases": 3}, "mapping of names to cases"),
        ({"cases": [3]}, "cases[1] must be a case"),
        ({"cases": [CASE]}, "cases[1] needs a name"),
        ({"cases": [{"name": "a"}, {"name": "a"}]}, "two verifications"),
    ],
)
def test_a_malformed_project(refused, project, words):
    assert_refused_in_both_languages(refused(clausewise.project_from, project, "the project"), words)


@pytest.mark.parametrize(
    ("part", "entry", "words"),
    [
        ("tables", CASE, "needs forces"),
        ("cases", {"forces": "f.csv"}, "belongs under tables"),
        ("cases", {"file": 3}, "name of a file"),
        ("cases", {"file": "list.yaml"}, "must hold one case"),
    ],
)
def test_a_malformed_entry_of_a_project(folder, part, entry, words):
    (read,) = clausewise.project_from({part: {"a": entry}}, "p.yaml", folder({"list.yaml": "[]"})).entries
    assert_refused_in_both_languages({"": read.problems}, words)


@pytest.mark.parametrize(
    ("name", "typed", "words"),
    [
        ("d", "35 kN", 'd is a length (mm); "35 kN" is not.'),
        ("count", "35 kN", 'count is a plain number; "35 kN" is not.'),
        ("d", "3 furlongs", "unknown unit"),
        ("d", "1.2.3", "must be a number, not"),
        ("d", "1,200", "may mean 1200 or 1.200"),
        ("d", float("nan"), "finite"),
        ("d", "1e40", "smaller than 1e+30"),
        ("f", "C33", "a number or one of C30"),
        ("n", 2.5, "whole number"),
        ("flag", "perhaps", "true or false"),
        ("kind", "C", "one of A, B"),
        ("bars", 3, "list of items with count, diameter"),
        ("bars", [1] * 10_001, "more than 10000 items"),
        ("bars", [[1, 2, 3]], "more values than its fields"),
        ("bars", [{"cuont": 1}], "Did you mean count?"),
        ("bars", [{"z": 1}], "It has count, diameter."),
        ("bars", ["four bars"], "is no bar notation"),
    ],
)
def test_a_wrong_value(toy, refused, name, typed, words):
    assert_refused_in_both_languages(refused(toy(RULES).evaluate, name, {name: typed}), words)


def test_a_huge_integer_is_quoted_in_figures(toy, refused):
    problems = refused(toy(RULES).evaluate, "flag", {"flag": -25 * 10**5000})
    assert_refused_in_both_languages(problems, 'not "-2.5e5001".')


@pytest.mark.parametrize(
    ("files", "words"),
    [
        ({"notes.txt": ""}, "holds no clauses"),
        ({"nda/EN/EN1992-2.yaml": ""}, "Give your annex another code"),
        ({"nda/XX/EN9.yaml": ""}, "belongs to no standard"),
        ({"clauses/TOY/standard.yaml": "extends: EN9"}, 'standard.yaml:1: there is no standard "EN9"'),
        ({"clauses/TOY/standard.yaml": "extends: TOY"}, "rest on each other"),
        ({"clauses/TOY/standard.yaml": "[]"}, "mapping of keys to values"),
    ],
)
def test_a_wrong_folder_of_rules(folder, refused, files, words):
    rules = folder({"clauses/TOY/standard.yaml": ""} | files if "notes.txt" not in files else files)
    assert_refused_in_both_languages(refused(clausewise.load, "TOY", rules=rules), words)
