"""Chooses where a case is answered: in a worker, in a thread, or at once."""

import time
from collections.abc import Callable, Hashable
from typing import Any

from fastapi import Request, Response
from starlette.concurrency import run_in_threadpool

import clausewise
from clausewise_api.http.problems import SafeJSONResponse
from clausewise_api.http.workers import hand_over_if_heavy

QUICK_SECONDS = 0.005  # Python's switch interval: a thread may keep the others waiting this long anyway
REMEMBERED = 1024


async def paced(request: Request, case: clausewise.Case, work: Callable[[], Any]) -> Response:
    """Answer with the result of `work`, computed in a thread unless a like case was quick last time.

    Switching to a thread takes longer than a small check. Cases are alike if only their values differ.
    """
    hand_over_if_heavy(request, case)
    quick: set[Hashable] = request.app.state.quick
    kind = hash((request.scope["path"], case.standard, case.annex, case.edition, case.targets, *case.inputs))

    def timed() -> Response:
        quick.discard(kind)
        started = time.thread_time()
        response = SafeJSONResponse(work())
        if time.thread_time() - started < QUICK_SECONDS:
            if len(quick) >= REMEMBERED:
                quick.clear()
            quick.add(kind)
        return response

    return timed() if kind in quick else await run_in_threadpool(timed)
