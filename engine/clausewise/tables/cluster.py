"""Runs the chunks of a table on the workers of a Dask cluster. The client reads, sums up and writes."""

import warnings
from collections import deque
from collections.abc import Sequence
from concurrent.futures import CancelledError
from pathlib import Path
from typing import Any
from uuid import uuid4

import polars as pl
from distributed import Client, KilledWorker

from clausewise.language.problems import InputError, quoted, refusal
from clausewise.read.case import Case
from clausewise.session import session_for
from clausewise.tables.checking import Checker, Job
from clausewise.tables.preparing import Prepared
from clausewise.tables.running import Parts
from clausewise.tables.tally import Tally, check_chunk
from clausewise.words.text import phrase

_WAIT_SECONDS = 10
_latest: dict[str, Checker] = {}  # on a worker: the current run's checker, whose compiled code all its chunks reuse


def check_on_worker(
    run: str, case: Case, folders: Sequence[Path], fingerprint: str, job: Job, frame: pl.DataFrame, first: int
) -> tuple[pl.DataFrame, Tally]:
    checker = _latest.get(run)
    if checker is None:
        session = session_for(case, [folder for folder in folders if folder.is_dir()])
        if session.fingerprint != fingerprint:
            message = phrase(
                "a worker has the rulebook {found}, not {wanted}. Install the same on all.",
                found=session.fingerprint,
                wanted=fingerprint,
            )
            raise refusal("value", "scheduler", message)
        checker = Checker(session.engine, job)
        _latest.clear()
        _latest[run] = checker
    return check_chunk(checker, frame, first)


def _parts(client: Any, folders: Sequence[Path], prepared: Prepared) -> Parts:
    """A chunk travels within its task, so the scheduler can give it to another worker if one is lost."""
    client.wait_for_workers(1, timeout=_WAIT_SECONDS)
    ahead = 2 * sum(client.nthreads().values())
    shared = (uuid4().hex, prepared.case, folders, prepared.session.fingerprint, prepared.job)
    waiting: deque[tuple[Any, float]] = deque()

    def oldest() -> tuple[pl.DataFrame, Tally, float]:
        future, done = waiting.popleft()
        while not future.done():
            try:
                future.exception(timeout=_WAIT_SECONDS)
            except TimeoutError:
                client.wait_for_workers(1, timeout=6 * _WAIT_SECONDS)
        shown, tally = future.result()
        return shown, tally, done

    for frame, first, done in prepared.chunks():
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", "Sending large graph")
            waiting.append((client.submit(check_on_worker, *shared, frame, first, pure=False), done))
        if len(waiting) > ahead:
            yield oldest()
    while waiting:
        yield oldest()


def on_cluster(address: str, folders: Sequence[Path], prepared: Prepared) -> Parts:
    try:
        with Client(address, timeout=_WAIT_SECONDS, set_as_default=False) as client:
            yield from _parts(client, folders, prepared)
    except InputError:
        raise
    except (OSError, ValueError, ImportError, CancelledError, KilledWorker) as error:
        message = phrase(
            "the cluster at {address} did not do the work: {reason}.",
            address=quoted(address),
            reason=quoted(error, 200),
        )
        raise refusal("value", "scheduler", message) from None
