"""The routes that draw a case."""

import pytest
from fastapi.testclient import TestClient
from typed import conforming

import clausewise
from clausewise.answers.inputs import GraphDict
from clausewise_api.http.app import create_app
from clausewise_api.http.evaluate import SLAB


@pytest.fixture(scope="module")
def client():
    return TestClient(create_app())


def test_the_plan_has_its_documented_shape(client):
    graph = conforming(GraphDict, client.post("/v1/plan", json=SLAB).json())
    assert {"from": "shear.V_Rd_c", "to": "shear.without_links"} in graph["edges"]


@pytest.mark.parametrize(("query", "title"), [("", "Interaction diagram"), ("?lang=uk", "Діаграма взаємодії")])
def test_a_section_is_labelled_in_the_language_asked_for(client, root, query, title):
    case = clausewise.read_case(root / "examples" / "t-beam.yaml").to_dict()
    answer = client.post(f"/v1/section-plot{query}", json=case)
    assert answer.headers["content-type"] == "image/svg+xml"
    assert title in answer.text
