"""POST /v1/table takes the bytes of a table with its case."""

import json

import pytest
from fastapi.testclient import TestClient
from typed import conforming

import clausewise
from clausewise.answers.calculation import CaseDict
from clausewise.answers.tables import TableDescriptionDict, TableResultDict
from clausewise_api.http import table
from clausewise_api.http.app import create_app

CASE = {
    "standard": "EN1992-2",
    "targets": ["shear.without_links"],
    "inputs": {"f_ck": "C35/45", "b_w": 1000, "A_sl": 2454},
    "mapping": {"columns": {"V_Ed": "V2"}, "on": "Frame"},
}
FILES = {"table": ("forces.csv", b"Frame;V2 [kN]\n1;210,0\n1;300\n1;\n"), "join": ("members.csv", b"Frame,d\n1,450\n")}


@pytest.fixture
def post():
    def send(case=CASE, files=FILES, **query):
        return TestClient(create_app()).post("/v1/table", params=query, data={"case": json.dumps(case)}, files=files)

    return send


def test_rows_that_fail_or_are_refused_are_still_an_answer(post):
    summary = conforming(TableResultDict, post().json())
    assert [summary["counts"][status] for status in ("pass", "fail", "refused")] == [1, 1, 1]
    assert summary["results"]["shear.without_links"]["row"] == 2


def test_the_columns_are_told_before_the_mapping_is_whole(post):
    answer = conforming(TableDescriptionDict, post(CASE | {"mapping": {"on": "Frame"}}, answer="columns").json())
    assert answer["columns"][1] == {"label": "V2 [kN]", "name": "V2", "unit": "kN"}
    assert answer["problems"][0]["name"] == "actions.V_Ed"


@pytest.mark.parametrize(("query", "force"), [({}, 300), ({"row": 1}, 210)])
def test_a_row_comes_back_as_a_case(post, query, force):
    result = clausewise.run(conforming(CaseDict, post(answer="case", **query).json()))
    assert result["shear.without_links"].utilisation == pytest.approx(force / 240.52, rel=1e-4)


@pytest.mark.parametrize(("answer", "start"), [("csv", b"Frame,V2"), ("xlsx", b"PK"), ("parquet", b"PAR1")])
def test_the_output_comes_back_as_a_file(post, answer, start):
    response = post(answer=answer)
    assert response.content.startswith(start)
    assert response.headers["clausewise-refused-rows"] == "1"


def test_a_path_is_only_text(post, root):
    assert post(files={"table": (None, str(root / "examples/tables/girder-forces.csv"))}).status_code == 422


def test_a_body_that_is_no_form_is_refused():
    client = TestClient(create_app())
    assert client.post("/v1/table", json=CASE).status_code == 422
    headers = {"content-type": "multipart/form-data; boundary=x"}
    assert client.post("/v1/table", content=b"--y\r\n", headers=headers).status_code == 422


@pytest.mark.parametrize(("name", "limit"), [("BODY_BYTES", 100), ("LIMITS", clausewise.TableLimits(rows=2))])
def test_past_a_limit_the_answer_is_413(post, monkeypatch, name, limit):
    monkeypatch.setattr(table, name, limit)
    assert post().status_code == 413
