"""Saved calculations behave alike in SQLite and PostgreSQL, over HTTP and from the command line."""

import json
import shutil
import uuid
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from pathlib import Path

import httpx
import psutil
import pytest
import sqlalchemy as sa
from fastapi.testclient import TestClient
from postgres import postgres_server
from serving import eventually, served
from typed import conforming

from clausewise.answers.saved import CalculationDict, CalculationsDict, RecheckDict
from clausewise_api.archive.calculations import Archive, checksum_of
from clausewise_api.archive.connection import url_of
from clausewise_api.http.app import create_app
from clausewise_api.http.evaluate import SLAB

ROUTE = "/v1/calculations"


@pytest.fixture(scope="module")
def postgres():
    with postgres_server() as url:
        yield url


@pytest.fixture(params=["sqlite", "postgres"])
def database(request, tmp_path):
    if request.param == "sqlite":
        return f"sqlite:///{tmp_path}/new folder/saved.sqlite"
    server, name = request.getfixturevalue("postgres"), f"d{uuid.uuid4().hex}"
    engine = sa.create_engine(url_of(f"{server}/postgres"), isolation_level="AUTOCOMMIT", poolclass=sa.NullPool)
    with engine.connect() as connection:
        connection.exec_driver_sql(f"CREATE DATABASE {name}")
    return f"{server}/{name}"


@pytest.fixture
def client(database):
    with TestClient(create_app(database=database)) as client:
        yield client


def resealed(line, **changes):
    document = json.loads(line) | changes
    return json.dumps(document | {"checksum": checksum_of(document)}, sort_keys=True)


def test_a_calculation_comes_back_as_it_was_until_it_is_deleted(client):
    case = SLAB | {"title": "Плита '; DROP TABLE calculations; -- \0 <b>"}
    saved = client.post(ROUTE, json=case)
    address = saved.headers["location"]
    assert (saved.status_code, address) == (201, f"{ROUTE}/{saved.json()['id']}")
    assert client.get(address).content == saved.content
    conforming(CalculationDict, saved.json())
    for same in (case, saved.json()["case"]):
        assert client.post("/v1/evaluate", json=same).json() == saved.json()["result"]
    assert not conforming(RecheckDict, client.get(f"{address}/recheck").json())["changed"]
    assert [client.request(method, address, json=SLAB).status_code for method in ("PUT", "PATCH")] == [405, 405]
    assert [client.request(method, address).status_code for method in ("DELETE", "DELETE", "GET")] == [204, 404, 404]
    assert client.get(f"{ROUTE}/%00").status_code == 404


def test_the_list_is_paged_with_the_newest_first_and_holds_no_refused_case(client):
    for title in "abc":
        client.post(ROUTE, json=SLAB | {"title": title})
    assert client.post(ROUTE, json=SLAB | {"inputs": {}}).status_code == 422
    not_a_number = json.dumps(SLAB | {"inputs": SLAB["inputs"] | {"RH": float("nan")}})
    assert client.post(ROUTE, content=not_a_number).status_code == 422
    pages = [client.get(ROUTE, params={"limit": 2, "offset": offset}).json() for offset in (0, 2, 4)]
    assert [[saved["title"] for saved in page["calculations"]] for page in pages] == [["c", "b"], ["a"], []]
    assert conforming(CalculationsDict, pages[0])["total"] == 3


def test_a_recheck_names_the_annex_value_that_has_changed_and_alters_nothing(folder, cli, tmp_path):
    annex = "replaces: {{shear.C_Rd_c: {{formula: {}, source: [a test], confidence: one-source}}}}"
    rules, database = folder({"nda/XX/EN1992-2.yaml": annex.format(0.12)}), tmp_path / "saved.sqlite"
    client = TestClient(create_app([rules], database=str(database)))
    saved = client.post(ROUTE, json=SLAB | {"annex": "XX"})
    folder({"nda/XX/EN1992-2.yaml": annex.format(0.15)})
    report = conforming(RecheckDict, client.get(f"{saved.headers['location']}/recheck").json())
    assert [(cause["id"], cause["saved"]["value"], cause["today"]["value"]) for cause in report["causes"]] == [
        ("shear.C_Rd_c", 0.12, 0.15)
    ]
    assert client.get(saved.headers["location"]).content == saved.content
    status, output, _ = cli("calculations", "recheck", saved.json()["id"], "--database", database, "--rules", rules)
    assert status == 0
    assert "cause: shear.C_Rd_c" in output


def test_an_export_moves_calculations_to_another_database_unchanged(client, database, cli, root, tmp_path):
    source, file = ("--database", tmp_path / "source.sqlite"), tmp_path / "all.jsonl"
    ids = [cli("calculations", "save", root / "examples/jrc-slab.yaml", *source)[1].strip() for _ in range(2)]
    assert cli("calculations", "export", "-o", file, *source)[0] == 0
    assert cli("calculations", "export", "-o", file, *source)[0] == 2
    for counts in ({"imported": 2, "already_there": 0}, {"imported": 0, "already_there": 2}):
        assert json.loads(cli("calculations", "import", file, "--json", "--database", database)[1]) == counts
    assert [client.get(f"{ROUTE}/{each}").text for each in ids] == file.read_text().splitlines()
    assert ids[0] in cli("calculations", "list", "--database", database)[1]


@pytest.mark.parametrize(
    ("spoil", "words"),
    [
        (lambda line: line[:-40], ":2: not a saved calculation"),
        (lambda line: line.replace('"format":1', '"format":2'), "its format"),
        (lambda line: line.replace('"trace"', '"steps"'), "result.trace"),
        (lambda line: line.replace("150 kN", "100 kN"), "edited or damaged"),
        (lambda line: resealed(line, version="0"), "never changes"),
    ],
)
def test_an_import_with_one_bad_line_adds_nothing(client, database, cli, tmp_path, spoil, words):
    line = client.post(ROUTE, json=SLAB).text
    file = tmp_path / "all.jsonl"
    file.write_text(resealed(line, id="0" * 32) + "\n" + spoil(line))
    status, _, errors = cli("calculations", "import", file, "--database", database)
    assert (status, client.get(ROUTE).json()["total"]) == (2, 1)
    assert words in errors


def test_a_database_of_a_later_release_is_left_alone(database, refused):
    engine = Archive(database).open()
    with engine.begin() as connection:
        connection.exec_driver_sql("UPDATE clausewise_version SET version_num = '9999'")
    engine.dispose()
    assert "later release" in refused(Archive(database).open)["unavailable"][0].message


def test_a_file_that_is_no_database_is_503_and_stays_as_it_is(tmp_path):
    file = tmp_path / "notes.txt"
    file.write_text("my notes " * 100)
    client = TestClient(create_app(database=str(file)))
    assert [client.post(path, json=SLAB).status_code for path in (ROUTE, "/v1/evaluate")] == [503, 200]
    assert file.read_text() == "my notes " * 100


def test_a_database_of_the_first_format_still_opens(tmp_path):
    """format-1.sqlite was written by the first release. It is never made anew."""
    copy = shutil.copy(Path(__file__).with_name("format-1.sqlite"), tmp_path)
    client = TestClient(create_app(database=copy))
    listed = client.get(ROUTE).json()["calculations"]
    assert [saved["annex"] for saved in listed] == ["DE", "EN"]
    first = client.get(f"{ROUTE}/{listed[1]['id']}").json()
    assert first["checksum"] == checksum_of(first)
    assert first["result"]["results"]["shear.V_Rd_c"]["value"] == pytest.approx(197.48, abs=0.01)
    for saved in listed:
        assert client.get(f"{ROUTE}/{saved['id']}/recheck").json()["problems"] == []


def test_every_acknowledged_save_of_two_workers_survives_their_killing(database, tmp_path):
    acknowledged = []

    def keep_saving(client):
        while True:
            try:
                answer = client.post(ROUTE, json=SLAB)
            except httpx.TransportError:
                return
            assert answer.status_code == 201
            acknowledged.append(answer.text)

    with served(tmp_path, "--workers", 2, CLAUSEWISE_DATABASE=database) as server, ThreadPoolExecutor(6) as pool:
        savers = pool.map(keep_saving, [server.client] * 6)
        try:
            eventually(lambda: len(acknowledged) >= 30)
            counted = server.client.get("/metrics").text.partition(f'route="{ROUTE}",status="201"}} ')[2]
            assert float(counted.split()[0]) >= 28
        finally:
            supervisor = psutil.Process(server.process.pid)
            for process in (supervisor, *supervisor.children(recursive=True)):
                with suppress(psutil.NoSuchProcess):
                    process.kill()
        list(savers)
    archive = Archive(database)
    assert set(acknowledged) <= set(archive.documents())
    archive.close()
