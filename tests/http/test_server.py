"""`clausewise serve` as a process: its start, its workers, its time limit and its end."""

import shutil
import signal
import socket
from concurrent.futures import ThreadPoolExecutor

import psutil
import pytest
from serving import eventually, served

import clausewise
from clausewise_api.http.evaluate import SLAB

OWN = SLAB | {"overlay": {"replaces": {"shear.C_Rd_c": {"formula": "0.15 / gamma_c"}}}}
# NumPy has no Gamma, so these sums make 360 million calls in Python: far beyond the test's time limit on any machine.
_TERM = "Gamma(" * 10 + "i.x * j.x" + ")" * 10
_SUMS = {f"slow.s{n}": {"title": "Sum", "formula": f"sum({_TERM} for i in xs for j in xs)"} for n in range(150)}
ENDLESS = {
    "standard": "EN1992-2",
    "targets": list(_SUMS),
    "inputs": {"xs": [1] * 490},
    "overlay": {"adds": {"slow.x": {"title": "x", "unit": ""}, "slow.xs": {"title": "xs", "list": ["x"]}} | _SUMS},
}


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    folder = tmp_path_factory.mktemp("server")
    with served(folder, "--database", folder / "saved.sqlite") as server:
        yield server


def has_ended(process):
    try:
        return process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


def test_a_worker_answers_and_refuses_as_the_library_does(server):
    assert server.client.post("/v1/evaluate?lang=uk", json=OWN).json() == clausewise.run(OWN).to_dict("uk")
    refused = server.client.post("/v1/sensitivity", json=SLAB | {"inputs": {}})
    assert (refused.status_code, refused.json()["problems"][0]["code"]) == (422, "missing")
    assert 'route="/v1/sensitivity",status="422"} 1.0' in server.client.get("/metrics").text


def test_what_a_worker_saves_is_in_the_servers_database(server):
    address = server.client.post("/v1/calculations", json=OWN).headers["location"]
    assert server.client.get(address).json()["case"]["overlay"] == OWN["overlay"]
    assert server.client.get(f"{address}/recheck").json()["changed"] is False


def test_only_a_table_may_be_larger_than_a_case(server):
    body = b" " * (clausewise.CASE_BYTES + 1)
    assert [server.client.post(path, content=body).status_code for path in ("/v1/solve", "/v1/table")] == [413, 422]


def test_a_heavy_request_ends_at_the_limit_while_others_are_answered(tmp_path):
    with served(tmp_path, "--time-limit", 3) as server, ThreadPoolExecutor(1) as pool:
        server.client.post("/v1/evaluate", json=SLAB)
        heavy = pool.submit(server.client.post, "/v1/evaluate", json=ENDLESS)
        eventually(lambda: heavy.done() or list(tmp_path.glob("clausewise-*")))  # a worker's scratch folder
        assert server.client.post("/v1/evaluate", json=SLAB).status_code == 200
        assert not heavy.done()
        (problem,) = heavy.result().json()["problems"]
        assert (heavy.result().status_code, problem["code"]) == (422, "limit")
        assert "3 s" in problem["message"]
        assert not list(tmp_path.glob("clausewise-*"))
        assert server.client.post("/v1/case/json", json=SLAB).status_code == 200  # by a new worker


def test_each_line_of_the_log_is_json_and_a_request_is_found_by_its_id(server):
    request_id = server.client.get("/a%0Ab").headers["x-request-id"]
    eventually(lambda: request_id in server.log.read_text())
    (line,) = (line for line in server.lines() if line.get("request_id") == request_id)
    assert (line["path"], line["status"]) == ("/a\nb", 404)


def test_the_manual_runs_a_request_in_a_browser_with_nothing_from_elsewhere(server):
    playwright = pytest.importorskip("playwright.sync_api")
    chromium = shutil.which("chromium") or pytest.skip("Chromium is not installed (apt-get install chromium)")
    base, faults = str(server.client.base_url), []
    with playwright.sync_playwright() as driver:
        page = driver.chromium.launch(executable_path=chromium).new_page()
        page.set_default_timeout(90_000)
        page.on("console", lambda message: message.type == "error" and faults.append(message.text))
        page.on("request", lambda request: request.url.startswith((base, "data:")) or faults.append(request.url))
        page.goto(f"{base}/docs")
        page.click('[data-path="/v1/evaluate"]')
        page.click(".try-out__btn")
        with page.expect_response("**/v1/evaluate*") as sent:
            page.click(".execute")
        assert sent.value.json()["status"] == "pass"
    assert faults == []


@pytest.mark.parametrize("stop", [signal.SIGTERM, signal.SIGINT])
def test_a_signal_lets_a_request_finish_and_leaves_no_process(tmp_path, stop):
    with served(tmp_path) as server, ThreadPoolExecutor(1) as pool:
        pending = pool.submit(server.client.post, "/v1/evaluate", json=OWN)
        eventually(lambda: pending.done() or list(tmp_path.glob("clausewise-*")))
        children = psutil.Process(server.process.pid).children(recursive=True)
        server.process.send_signal(stop)
        assert pending.result().status_code == 200
        assert server.process.wait() == 0
        eventually(lambda: all(map(has_ended, children)))
        assert {line["level"] for line in server.lines()} == {"info"}


def test_other_machines_are_let_in_only_with_a_token_or_a_flag(cli):
    status, _, errors = cli("serve", "--host", "0.0.0.0")
    assert status == 2
    assert "CLAUSEWISE_TOKEN" in errors
    assert "--without-token" in errors


def test_a_port_in_use_stops_the_start(cli):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        status, _, errors = cli("serve", "--port", taken.getsockname()[1])
    assert status == 2
    assert "cannot listen" in errors


@pytest.mark.parametrize(
    "option", [("--database", "sqlite://"), ("--database", "mysql://u:secret@/d"), ("--rules", "none")]
)
def test_a_bad_database_or_rules_folder_stops_the_start(cli, option):
    status, _, errors = cli("serve", "--port", 0, *option)
    assert status == 2
    assert "secret" not in errors
