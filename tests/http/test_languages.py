"""The service refuses in the language of the request, whichever of its parts refuses."""

import re

import pytest
from fastapi.testclient import TestClient

import clausewise
from clausewise_api import create_app
from clausewise_api.http import workers

TOO_LARGE = b" " * (clausewise.CASE_BYTES + 1)


def details(client, method, path, query="", **options):
    """The status and the problem codes, which no language changes, and the detail in English and in Ukrainian."""
    english, ukrainian = (
        client.request(method, f"{path}?{query}&lang={lang}", **options).json() for lang in ("en", "uk")
    )
    codes = [[problem["code"] for problem in answer["problems"]] for answer in (english, ukrainian)]
    assert (english["status"], codes[0]) == (ukrainian["status"], codes[1])
    assert english["detail"].isascii()
    return english["status"], english["detail"], ukrainian["detail"]


@pytest.mark.parametrize(
    ("method", "path", "query", "options", "status"),
    [
        ("GET", "/v1/nothing", "", {}, 404),
        ("GET", "/v1/standards/EN1992-2/clauses/6.2.99", "", {}, 404),
        ("GET", "/v1/evaluate", "", {}, 405),
        ("POST", "/v1/evaluate", "", {"content": TOO_LARGE}, 413),
        ("GET", "/v1/search", "", {}, 422),
        ("GET", "/v1/search", "q=shear&limit=0", {}, 422),
        ("GET", "/v1/search", "q=shear&limit=999", {}, 422),
        ("GET", "/v1/search", "q=shear&limit=many", {}, 422),
        ("GET", "/v1/search", "q=" + "a" * 201, {}, 422),
        ("GET", "/v1/standards/EN1992-2/rules/shear.k", "mathml=perhaps", {}, 422),
        ("POST", "/v1/report", "format=exe", {"json": {}}, 422),
        ("GET", "/v1/standards", "", {"headers": {"Host": "other.example"}}, 403),
        ("GET", "/v1/standards", "", {"headers": {"Origin": "https://other.example"}}, 403),
    ],
    ids=range(13),
)
def test_a_refusal_has_both_languages(method, path, query, options, status):
    found, english, ukrainian = details(TestClient(create_app()), method, path, query, **options)
    assert found == status
    assert re.search("[а-я]{3}", ukrainian)
    assert not set(re.findall("[a-z]+ [a-z]+", english)) & set(re.findall("[a-z]+ [a-z]+", ukrainian))


def test_a_wrong_token_is_refused_in_both_languages(monkeypatch):
    monkeypatch.setenv("CLAUSEWISE_TOKEN", "right")
    found = details(TestClient(create_app()), "GET", "/v1/standards", headers={"Authorization": "Bearer wrong"})
    assert found == (401, "the token is wrong.", "токен неправильний.")


def test_the_refusals_in_front_of_the_workers_have_both_languages(monkeypatch):
    async def timed_out(*_):
        return None

    monkeypatch.setattr(workers.Workers, "_run", timed_out)
    client = TestClient(create_app(time_limit=1.5))
    status, english, ukrainian = details(client, "POST", "/v1/solve", json={})
    assert (status, "at most 1.5 s" in english, "щонайбільше 1.5 с" in ukrainian) == (422, True, True)
    assert details(client, "POST", "/v1/solve", content=TOO_LARGE)[2].startswith("тіло запиту")
    monkeypatch.setattr(workers, "WAITING_REQUESTS", 0)
    assert details(client, "POST", "/v1/solve", json={})[2].startswith("у черзі забагато")


def test_a_failure_of_the_service_is_reported_in_both_languages(monkeypatch):
    monkeypatch.setattr(clausewise, "standards", None)
    status, _, ukrainian = details(TestClient(create_app()), "GET", "/v1/standards", headers={"X-Request-Id": "r1"})
    assert (status, ukrainian.startswith("У сервісі стався збій"), ukrainian.endswith("r1.")) == (500, True, True)
