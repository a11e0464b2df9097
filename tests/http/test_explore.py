"""The routes that vary a case answer in their documented shapes."""

import pytest
from fastapi.testclient import TestClient
from typed import conforming

from clausewise.answers.exploration import CurvesDict, SensitivityDict, SolutionDict
from clausewise_api.http.app import create_app


@pytest.fixture(scope="module")
def client():
    return TestClient(create_app())


@pytest.fixture
def slab():
    inputs = {"f_ck": "C35/45", "b_w": 1000, "d": 450, "A_sl": 2454, "V_Ed": 260}
    return {"standard": "EN1992-2", "targets": ["shear.without_links"], "inputs": inputs}


def test_solve_answers_200_with_or_without_a_solution(client, slab):
    for between, value in (([0, "200 cm2"], 3500), ([0, 100], None)):
        answer = client.post("/v1/solve", json=slab | {"for": "A_sl", "between": between, "step": 500})
        assert conforming(SolutionDict, answer.json())["value"] == value


def test_sensitivity_lists_influences(client, slab):
    answer = conforming(SensitivityDict, client.post("/v1/sensitivity", json=slab).json())
    assert abs(answer["results"]["shear.without_links"]["influences"][0]["elasticity"]) == pytest.approx(1)


def test_plot_gives_points_or_a_picture(client, slab):
    body = slab | {"x": "V_Ed", "between": [0, 100], "points": 3}
    assert conforming(CurvesDict, client.post("/v1/plot", json=body).json())["x"]["values"] == [0, 50, 100]
    assert client.post("/v1/plot?format=svg", json=body).headers["content-type"] == "image/svg+xml"


@pytest.mark.parametrize("bad", [7, "x", [], [[]], {"a": 1}, [None, None], True])
def test_options_of_the_wrong_type_are_422(client, slab, bad):
    solve, plot = slab | {"for": "d", "between": [400, 500]}, slab | {"x": "d", "between": [400, 500]}
    requests = [("solve", solve | {key: bad}) for key in ("for", "between", "among")]
    requests += [("solve", slab | {"for": "d", "among": bad}), ("plot", plot | {"y": [bad]})]
    requests += [("plot", plot | {key: bad}) for key in ("x", "between")]
    assert {client.post(f"/v1/{route}", json=body).status_code for route, body in requests} == {422}
