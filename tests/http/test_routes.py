"""The routes answer as the OpenAPI document says, and refuse as problem details."""

import json
from concurrent.futures import ThreadPoolExecutor

import jsonschema
import pytest
from fastapi.testclient import TestClient
from typed import conforming

import clausewise
from clausewise.answers.calculation import ResultDict
from clausewise.answers.inputs import InputsDict
from clausewise.answers.service import ProblemDetailsDict
from clausewise_api.http import pace
from clausewise_api.http.app import create_app
from clausewise_api.http.evaluate import SLAB

OPENAPI = create_app().openapi()
EXAMPLES = [
    pytest.param(path, example["value"], id=f"{path} {name}")
    for path, operations in OPENAPI["paths"].items()
    for content in operations.get("post", {}).get("requestBody", {}).get("content", {}).values()
    for name, example in content.get("examples", {}).items()
]


@pytest.fixture(scope="module")
def client(tmp_path_factory):
    return TestClient(create_app(database=str(tmp_path_factory.mktemp("routes") / "saved.sqlite")))


def hold_to(content, document):
    jsonschema.Draft202012Validator(content["schema"] | {"components": OPENAPI["components"]}).validate(document)


def hold_to_its_answer(operation, answer):
    assert answer.is_success, answer.text
    media_type = answer.headers["content-type"].partition(";")[0]
    content = operation["responses"][str(answer.status_code)]["content"][media_type]
    if media_type == "application/json":
        hold_to(content, answer.json())


def codes(answer, status):
    assert (answer.status_code, answer.headers["content-type"]) == (status, "application/problem+json")
    details = conforming(ProblemDetailsDict, answer.json())
    assert details["status"] == status
    return {problem["code"] for problem in details["problems"]}


@pytest.mark.parametrize(("path", "body"), EXAMPLES)
def test_each_example_of_a_body_works(client, path, body):
    operation = OPENAPI["paths"][path]["post"]
    hold_to(operation["requestBody"]["content"]["application/json"], body)
    hold_to_its_answer(operation, client.post(path, json=body))


@pytest.mark.parametrize(
    "path", [path for path, each in OPENAPI["paths"].items() if "get" in each and "calculations/" not in path]
)
def test_each_look_up_works_with_its_examples(client, path):
    operation = OPENAPI["paths"][path]["get"]
    given = {"path": {}, "query": {}}
    for parameter in operation.get("parameters", ()):
        if "examples" in parameter["schema"]:
            given[parameter["in"]][parameter["name"]] = parameter["schema"]["examples"][0]
    hold_to_its_answer(operation, client.get(path.format(**given["path"]), params=given["query"]))


def test_every_example_file_is_answered_as_the_library_does_and_as_documented(client, root):
    for path in sorted((root / "examples").glob("*.yaml")):
        document = clausewise.read_document(path)
        if not clausewise.is_project(document) and "mapping" not in document:
            answer = client.post("/v1/evaluate?lang=uk", content=path.read_bytes()).json()
            assert answer == clausewise.run(path).to_dict("uk")
            conforming(ResultDict, answer)
            conforming(InputsDict, client.post("/v1/inputs", json=document | {"inputs": {}}).json())


def test_a_failing_check_is_200(client):
    answer = client.post("/v1/evaluate", json=SLAB | {"inputs": SLAB["inputs"] | {"V_Ed": 900}})
    assert (answer.status_code, answer.json()["status"]) == (200, "fail")


@pytest.mark.parametrize(
    "path",
    [
        "/v1/nothing",
        "/v1/standards/EN1/checks",
        "/v1/standards/EN1992-2/rules/shear.nothing",
        "/v1/standards/EN1992-2/clauses/99.9",
        "/v1/standards/..%2F..%2Fpyproject.toml/checks",
    ],
)
def test_an_unknown_address_is_404(client, path):
    assert codes(client.get(path), 404) == {"unknown"}


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        ("", {"syntax"}),
        ('{"standard": ', {"syntax"}),
        ('{"standard": "EN1992-2", "standard": "EN1992-2"}', {"syntax"}),
        ('"examples/jrc-slab.yaml"', {"syntax"}),
        ("[" * 100_000, {"limit"}),
        (json.dumps(SLAB | {"overlay": "examples/jrc-slab.yaml"}), {"value"}),
        (json.dumps(SLAB | {"rules": "examples"}), {"unknown"}),
        (json.dumps(SLAB | {"targets": ["\ud800"]}), {"unknown"}),
        (json.dumps(SLAB | {"inputs": {"f_ck": 35, "b_w": "1 kN", "d": float("nan")}}), {"unit", "value", "missing"}),
    ],
    ids=range(9),
)
def test_bad_input_is_422_with_every_problem(client, body, expected):
    assert (
        codes(client.post("/v1/evaluate", content=body, headers={"Content-Type": "application/json"}), 422) == expected
    )


@pytest.mark.parametrize("query", ["", "?q=shear&limit=0", "?q=shear&lang=xx", "?q=shear&standard=EN1"])
def test_a_bad_query_is_422(client, query):
    assert codes(client.get(f"/v1/search{query}"), 422)


def test_too_large_a_body_is_413_whether_or_not_it_says_its_length(client):
    body = b" " * (clausewise.CASE_BYTES + 1)
    assert [codes(client.post("/v1/evaluate", content=sent), 413) for sent in (body, iter([body]))] == [{"limit"}] * 2


def test_a_look_up_that_the_client_has_is_304(client):
    path = "/v1/standards/EN1992-2/rules/shear.v_min"
    held = {"If-None-Match": f'"other", W/{client.get(path).headers["etag"]}'}
    again = client.get(path, headers=held)
    assert (again.status_code, again.content) == (304, b"")
    assert [client.get(path + query, headers=held).status_code for query in ("?annex=DE", "?lang=uk")] == [200, 200]


def test_clients_at_once_each_get_their_own_annex_and_overlay(client):
    overlay = {"overlay": {"replaces": {"shear.C_Rd_c": {"formula": 0.2}}}}
    cases = [SLAB | own for own in ({}, {"annex": "DE"}, {"annex": "GB"}, overlay)]
    expected = [clausewise.run(case).to_dict() for case in cases]
    with ThreadPoolExecutor(8) as pool:
        assert list(pool.map(lambda case: client.post("/v1/evaluate", json=case).json(), cases * 10)) == expected * 10


def test_only_a_bounded_number_of_quick_cases_is_remembered(client, monkeypatch):
    monkeypatch.setattr(pace, "QUICK_SECONDS", 1000)
    monkeypatch.setattr(pace, "REMEMBERED", 2)
    client.app.state.quick.clear()
    for target in ("shear.k", "shear.v_min", "shear.rho_l", "shear.rho_l"):
        assert target in client.post("/v1/evaluate", json=SLAB | {"targets": [target]}).json()["results"]
    assert len(client.app.state.quick) == 1
