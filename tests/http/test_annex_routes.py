"""Comparing a case, and looking annexes up, over HTTP."""

import pytest
from fastapi.testclient import TestClient
from typed import conforming

import clausewise
from clausewise.answers.annexes import AnnexDiffDict, AnnexPageDict
from clausewise.answers.comparison import ComparisonDict
from clausewise_api.http.app import create_app
from clausewise_api.http.evaluate import SLAB


@pytest.fixture(scope="module")
def client():
    return TestClient(create_app())


def test_a_comparison_is_the_librarys_and_has_its_documented_shape(client):
    answer = client.post("/v1/compare", json=SLAB | {"annexes": ["EN", "DE", "DK"]}).json()
    assert answer == clausewise.compare(SLAB, "EN,DE,DK").to_dict()
    assert conforming(ComparisonDict, answer)["annexes"]["DK"]["status"] == "refused"


@pytest.mark.parametrize("body", [SLAB | {"annexes": ["ZZ"]}, SLAB | {"annexes": 1.5}, SLAB | {"editions": [[]]}, []])
def test_a_bad_comparison_is_422(client, body):
    assert client.post("/v1/compare", json=body).status_code == 422


def test_an_annex_has_its_documented_shape(client):
    page = conforming(AnnexPageDict, client.get("/v1/annexes/uk?lang=uk").json())
    assert (page["code"], page["title"]) == ("GB", "Велика Британія")


def test_a_diff_is_against_the_recommended_values_unless_another_annex_is_named(client):
    for query, other in (("", "EN"), ("&against=GB", "GB")):
        found = conforming(AnnexDiffDict, client.get(f"/v1/annexes/DE/diff?standard=EN1992-2{query}").json())
        assert found["annexes"] == [other, "DE"]
        assert "shear.k_1" in {difference["id"] for difference in found["standards"][0]["differences"]}


@pytest.mark.parametrize(
    ("path", "status"), [("ZZ", 404), ("ZZ/diff", 404), ("DE/diff?against=ZZ", 422), ("DE?standard=EN1", 422)]
)
def test_an_unknown_annex_in_the_path_is_404_and_a_bad_query_422(client, path, status):
    assert client.get(f"/v1/annexes/{path}").status_code == status
