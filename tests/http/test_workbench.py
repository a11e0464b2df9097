"""The files and words of the workbench, and the routes for its examples, contents and case files."""

import re

import jsonschema
import pytest
import yaml
from fastapi.testclient import TestClient
from words import source_messages

import clausewise
from clausewise_api.http.app import create_app
from clausewise_api.http.evaluate import SLAB

WORDS = "/workbench/words/uk.json"


@pytest.fixture(scope="module")
def client():
    return TestClient(create_app())


@pytest.fixture(scope="module")
def scripts(root):
    """The workbench's modules as one text."""
    return "".join(path.read_text("utf-8") for path in (root / "api" / "clausewise_api" / "workbench").rglob("*.js"))


@pytest.fixture(scope="module")
def messages():
    return {message for message, path in source_messages() if path.endswith(".js")}


def documented(client, name, answer):
    """The answer, once it is known to fit this component of the OpenAPI document."""
    components = client.get("/openapi.json").json()["components"]
    jsonschema.validate(answer, {"$ref": f"#/components/schemas/{name}", "components": components})
    return answer


def test_the_contents_have_their_documented_shape(client):
    headings = documented(client, "Contents", client.get("/v1/standards/EN1992-3/contents").json())["contents"]
    assert any(heading["clause"] == "7.3.1" and heading["rules"] for heading in headings)
    assert client.get("/v1/standards/EN0/contents").status_code == 404


def test_a_case_comes_back_from_its_file_as_it_was_typed(client):
    inputs = {"a": "360", "b": "1,5", "c": "6.10", "d": "010", "e": "null", "f": "a: b # c", "g": [{"area": "4Ø20"}]}
    case = SLAB | {"title": "Міст\n№ 1", "annex": "NO", "inputs": inputs}
    text = client.post("/v1/case/yaml", json=case).text
    assert client.post("/v1/case/json", content=text, headers={"Content-Type": "application/yaml"}).json() == case
    assert yaml.safe_load(text)["annex"] == "NO"


def test_every_example_can_be_sent_and_returned_as_yaml(client, root):
    for path in (root / "examples").glob("*.yaml"):
        answer = client.post("/v1/case/yaml", content=path.read_bytes(), headers={"Content-Type": "application/yaml"})
        returned = clausewise.case_from(yaml.safe_load(answer.text), "the answer")
        assert clausewise.run(returned).to_dict()["results"] == clausewise.run(path).to_dict()["results"]


def test_the_examples_are_cases(client):
    examples = documented(client, "Examples", client.get("/v1/examples").json())["examples"]
    slab = next(example for example in examples if example["name"] == "jrc-slab")
    assert clausewise.run(slab["case"]).status == "pass"


def test_only_the_workbench_s_own_files_are_served(client):
    assert client.get("/workbench/main.js").headers["content-type"].startswith("text/javascript")
    assert client.get("/workbench/..%2Fhttp%2Fapp.py").status_code == 404


@pytest.mark.parametrize("address", ["/", "/workbench/main.js", WORDS])
def test_a_file_needs_no_token_and_is_not_sent_twice(monkeypatch, address):
    monkeypatch.setenv("CLAUSEWISE_TOKEN", "open-sesame")
    guarded = TestClient(create_app())
    first = guarded.get(address)
    again = guarded.get(address, headers={"If-None-Match": first.headers["etag"]})
    assert (first.status_code, again.status_code, again.content) == (200, 304, b"")
    assert guarded.get(address, headers={"If-None-Match": '"older"'}).content == first.content


def test_the_page_says_in_both_languages_that_it_needs_javascript(client):
    assert "<noscript>The workbench needs JavaScript. Для роботи потрібен JavaScript.<" in client.get("/").text


def test_every_message_is_a_literal_that_the_extractor_finds(scripts, messages):
    assert re.findall(r'\b(?:t|marked)\((?!\s*").*', scripts) == []
    assert set(re.findall(r'\b(?:t|marked)\(\s*"([^"]+)"', scripts)) == messages


def test_every_message_is_served_in_ukrainian_with_its_placeholders(client, messages):
    ukrainian = client.get(WORDS).json()
    assert [english for english in messages if ukrainian.get(english, english) == english] == []
    for english in messages:
        assert set(re.findall(r"\{\w+\}", english)) == set(re.findall(r"\{\w+\}", ukrainian[english]))


def test_every_placeholder_is_given_its_value(scripts):
    calls = re.findall(r'\bt\(\s*"([^"]*\{(\w+)\}[^"]*)"(?:,\s*\{\s*(\w+))?', scripts)
    assert calls
    assert [english for english, placeholder, key in calls if placeholder != key] == []
