"""Times a traced shear evaluation against /healthz, then loads the service with many clients.

    python tools/benchmark_service.py [--clients 64] [--seconds 60] [--workers 1]

It starts a server of its own on loopback. The exit status is 1 if the load meets an error or a mixed-up annex.
"""

import argparse
import http.client
import json
import random
import socket
import statistics
import subprocess
import sys
import tempfile
import time
from collections import Counter
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager, suppress
from typing import Any

import httpx
import psutil

import clausewise

JSON = {"Content-Type": "application/json"}
ANNEXES = ("EN", "GB", "DE")


def slab(depth: float, annex: str = "EN") -> dict[str, Any]:
    inputs = {"f_ck": "C35/45", "b_w": "1 m", "d": depth, "A_sl": "18.48 cm2", "V_Ed": "150 kN"}
    return {"standard": "EN1992-2", "annex": annex, "targets": ["shear.without_links"], "inputs": inputs}


@contextmanager
def server(workers: int) -> Iterator[tuple[int, psutil.Process]]:
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    with tempfile.TemporaryDirectory() as folder, tempfile.TemporaryFile() as log:
        options = ["--port", str(port), "--workers", str(workers), "--database", f"{folder}/saved.sqlite"]
        child = subprocess.Popen([sys.executable, "-m", "clausewise_api", "serve", *options], stderr=log)
        try:
            while True:
                if child.poll() is not None:
                    sys.exit("The server did not start.")
                with suppress(httpx.TransportError):
                    # An overlay waits for a worker, so the start is over before any timing.
                    case = slab(360) | {"overlay": {"replaces": {"shear.k_1": {"formula": 0.15}}}}
                    httpx.post(f"http://127.0.0.1:{port}/v1/evaluate", json=case, timeout=120, trust_env=False)
                    break
                time.sleep(0.2)
            yield port, psutil.Process(child.pid)
        finally:
            child.terminate()
            child.wait()


def fetch(connection: http.client.HTTPConnection, path: str, case: Any = None) -> bytes:
    connection.request("POST" if case else "GET", path, case and json.dumps(case).encode(), JSON)
    response = connection.getresponse()
    body = response.read()
    if response.status != 200:
        raise http.client.HTTPException(response.status)
    return body


def compare(name: str, send: Callable[[str, Any], object]) -> None:
    """The two requests take turns, so both meet the same load. Every case differs, so no cache could answer."""
    times: dict[str, list[float]] = {"/healthz": [], "/v1/evaluate": []}
    for _ in range(3000):
        for path, case in (("/healthz", None), ("/v1/evaluate", slab(random.uniform(200, 900)))):
            started = time.perf_counter()
            send(path, case)
            times[path].append(1000 * (time.perf_counter() - started))
    for percentile in (1, 50):  # on a busy machine, only the quickest requests ran undisturbed
        health, shear = (statistics.quantiles(taken, n=100)[percentile - 1] for taken in times.values())
        label = f"{name}, percentile {percentile}:"
        print(f"{label:28} /healthz {health:.2f} ms, traced shear {shear:.2f} ms, ratio {shear / health:.2f}")


def load(port: int, process: psutil.Process, clients: int, seconds: float) -> bool:
    cases = [slab(depth, annex) for depth in range(200, 900, 7) for annex in ANNEXES]
    expected = [clausewise.run_case(case).to_dict()["results"] for case in cases]
    end = time.monotonic() + seconds

    def client(seed: int) -> Counter[str]:
        counts, chance = Counter[str](), random.Random(seed)
        with closing(http.client.HTTPConnection("127.0.0.1", port, timeout=60)) as connection:
            while time.monotonic() < end:
                index = chance.randrange(len(cases))
                try:
                    result = json.loads(fetch(connection, "/v1/evaluate", cases[index]))
                except (OSError, http.client.HTTPException):
                    counts["errors"] += 1
                    connection.close()
                else:
                    is_right = (result["annex"], result["results"]) == (cases[index]["annex"], expected[index])
                    counts["right" if is_right else "mixed up"] += 1
        return counts

    def megabytes_at(share: float) -> float:
        time.sleep(max(end - (1 - share) * seconds - time.monotonic(), 0))
        return float(sum(each.memory_info().rss for each in (process, *process.children(recursive=True))) / 1e6)

    with ThreadPoolExecutor(clients) as pool:
        running = pool.map(client, range(clients))
        memory = ", ".join(f"{megabytes_at(share):.0f}" for share in (0.25, 0.5, 0.75, 1))
        counts = sum(running, Counter[str]())
    print(f"{clients} clients for {seconds:g} s: {counts['right']} right ({counts['right'] / seconds:.0f}/s), ", end="")
    print(f"{counts['errors']} errors, {counts['mixed up']} mixed up; memory after each quarter: {memory} MB")
    return counts.keys() == {"right"}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--clients", type=int, default=64)
    parser.add_argument("--seconds", type=float, default=60, help="of load; 0 for none")
    parser.add_argument("--workers", type=int, default=1)
    options = parser.parse_args()
    with server(options.workers) as (port, process):
        with httpx.Client(base_url=f"http://127.0.0.1:{port}", timeout=120, trust_env=False) as web:
            compare(
                "httpx", lambda path, case: web.request("POST" if case else "GET", path, json=case).raise_for_status()
            )
        with closing(http.client.HTTPConnection("127.0.0.1", port)) as connection:
            compare("http.client", lambda path, case: fetch(connection, path, case))
        is_sound = not options.seconds or load(port, process, options.clients, options.seconds)
    sys.exit(not is_sound)


if __name__ == "__main__":
    main()
