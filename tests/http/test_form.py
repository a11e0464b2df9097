"""The route behind a live form."""

import pytest
from fastapi.testclient import TestClient
from typed import conforming

import clausewise
from clausewise.answers.form import FormDict
from clausewise_api.http.app import create_app
from clausewise_api.http.evaluate import SLAB


@pytest.fixture(scope="module")
def client():
    return TestClient(create_app())


def test_the_form_route_gives_problems_or_a_result(client):
    wrong = client.post("/v1/form", json=SLAB | {"inputs": {"f_ck": 35, "d": "deep"}}).json()
    assert conforming(FormDict, wrong)["result"] is None
    assert {("value", "d"), ("missing", "shear.A_sl")} <= {(own["code"], own["name"]) for own in wrong["problems"]}
    assert wrong["ids"]["d"] == "section.d"
    assert conforming(FormDict, client.post("/v1/form", json=SLAB).json())["result"]["status"] == "pass"
    assert client.post("/v1/form", json=SLAB | {"targets": ["nothing"]}).status_code == 422


def test_the_form_route_names_the_pictures_of_the_result(client, root):
    case = clausewise.read_case(root / "examples" / "ductile-bridge.yaml").to_dict()
    assert conforming(FormDict, client.post("/v1/form", json=case).json())["pictures"] == [
        {"kind": "section"},
        {"kind": "spectrum", "x": "spectrum.T", "between": [0, 4], "y": ["spectrum.S_d"]},
    ]
