"""A Dask cluster gives the output of one machine, even if it loses a worker."""

import os
import signal

import pytest
from distributed import LocalCluster

import clausewise
from clausewise.session import Session
from clausewise.tables import text_files

CASE = {"standard": "TOY", "targets": ["t.shear", "t.R"], "mapping": {"by": "Frame"}}
TABLE = clausewise.TableFile(
    "forces.csv", ("Frame,V_Ed,b\n" + "".join(f"{row // 90},{row % 170},{row % 201}\n" for row in range(3000))).encode()
)


@pytest.fixture(scope="module")
def cluster():
    options = {"host": "127.0.0.1", "dashboard_address": "127.0.0.1:0", "worker_dashboard_address": "127.0.0.1:0"}
    with LocalCluster(n_workers=2, threads_per_worker=1, silence_logs=100, **options) as own:
        yield own


def test_a_worker_refuses_another_rulebook(cluster, rules, refused, monkeypatch):
    monkeypatch.setattr(Session, "fingerprint", "0000")
    problems = refused(clausewise.run_table, CASE, TABLE, rules=rules, scheduler=cluster.scheduler_address)
    assert "a worker has the rulebook" in problems["value"][0].message


def test_the_output_is_the_same_though_a_worker_is_killed(cluster, rules, tmp_path, monkeypatch):
    monkeypatch.setattr(text_files, "BLOCK_BYTES", 2000)
    victims = [next(iter(cluster.workers.values())).pid]

    def kill_one(rows, _):
        if rows > 500 and victims:
            os.kill(victims.pop(), signal.SIGKILL)

    here = clausewise.run_table(CASE, TABLE, tmp_path / "here.csv", rules=rules)
    there = clausewise.run_table(
        CASE, TABLE, tmp_path / "there.csv", rules=rules, scheduler=cluster.scheduler_address, progress=kill_one
    )
    assert not victims
    assert (tmp_path / "there.csv").read_bytes() == (tmp_path / "here.csv").read_bytes()
    assert there.to_dict() == here.to_dict()
