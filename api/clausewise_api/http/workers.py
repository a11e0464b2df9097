"""Answers heavy requests in worker processes, since a process, unlike a thread, can be stopped at the time limit.

A worker holds the same routes and is sent the whole request, so a route needs no code of its own to run there.
"""

import asyncio
import faulthandler
import os
import signal
import tempfile
import traceback
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache, partial
from pathlib import Path
from typing import Any

import anyio
import anyio.to_process
from fastapi import Request
from starlette.requests import ClientDisconnect
from starlette.types import ASGIApp, Message, Receive, Scope, Send

import clausewise
from clausewise_api.http.observe import ROUTE, route_of
from clausewise_api.http.problems import HttpProblem, problem_response, refused
from clausewise_api.http.requests import read_body

PROCESSES = 4
WAITING_REQUESTS = 256
WAITING_BYTES = 500_000_000
LIGHT_BYTES = 20_000
LIGHT_LIST_ITEMS = 40

# These routes go to a worker only if their case is heavy. Every other POST always does.
_MAYBE_LIGHT = ("/v1/evaluate", "/v1/inputs", "/v1/form", "/v1/calculations")
_HAS_WORKERS = "clausewise.has_workers"
_SENT = ("type", "asgi", "http_version", "method", "scheme", "path", "root_path", "query_string", "headers", "server")


@dataclass(frozen=True)
class Routes:
    """How a worker builds its own copy of the routes."""

    build: Callable[[tuple[Path, ...], str | None], ASGIApp]
    rules: tuple[Path, ...]
    database: str | None


class _Heavy(Exception):  # noqa: N818
    pass


def hand_over(request: Request) -> None:
    """Leave the route, and run it again in a worker. Does nothing in a worker, or in a service that has none."""
    if _HAS_WORKERS in request.scope:
        raise _Heavy


def hand_over_if_heavy(request: Request, case: clausewise.Case) -> None:
    if case.overlay or _items(case.inputs) > LIGHT_LIST_ITEMS:
        hand_over(request)


def _items(value: Any) -> int:
    if isinstance(value, dict):
        return sum(_items(part) for part in value.values() if isinstance(part, dict | list))
    return len(value) + sum(map(_items, value)) if isinstance(value, list) else 0


class Workers:
    """ASGI middleware. `uploads` gives the paths whose bodies may be larger than a case, with their limits."""

    def __init__(self, app: ASGIApp, routes: Routes, seconds: float, uploads: Mapping[str, int]) -> None:
        self.app = app
        self.routes = routes
        self.seconds = seconds
        self.uploads = uploads
        self.places = anyio.Semaphore(PROCESSES)
        self.limiter = anyio.CapacityLimiter(PROCESSES + 1)
        self.waiting_bytes = 0

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] == "lifespan":
            async with anyio.create_task_group() as tasks:
                tasks.start_soon(self._warm_up)
                await self.app(scope, receive, send)
                tasks.cancel_scope.cancel()
            return
        path, body = scope["path"].removeprefix(scope.get("root_path", "")), b""
        is_post = scope.get("method") == "POST"
        if is_post:
            try:
                body = await read_body(Request(scope, receive), self.uploads.get(path, clausewise.CASE_BYTES))
            except HttpProblem as error:
                await problem_response(scope, error.status, error.problems)(scope, receive, send)
                return
        if not is_post or (path in _MAYBE_LIGHT and len(body) <= LIGHT_BYTES):
            scope[_HAS_WORKERS] = True
            try:
                await self.app(scope, _replayed(body) if is_post else receive, send)
                return
            except _Heavy:
                pass
        await self._forward(scope, body, receive, send)

    async def _warm_up(self) -> None:
        """One worker builds the clause database and stays, while the service already answers."""
        try:
            await anyio.to_process.run_sync(_prepare, self.routes, os.getpid(), cancellable=True, limiter=self.limiter)
        except (anyio.BrokenWorkerProcess, clausewise.InputError, OSError):
            return  # the first request that meets the fault reports it

    async def _forward(self, scope: Scope, body: bytes, receive: Receive, send: Send) -> None:
        if self.places.statistics().tasks_waiting >= WAITING_REQUESTS or self.waiting_bytes > WAITING_BYTES:
            message = clausewise.phrase("too many heavy requests are waiting; try again.")
            await refused(scope, 503, "busy", message, {"Retry-After": "10"})(scope, receive, send)
            return
        self.waiting_bytes += len(body)
        try:
            answer = await self._run(scope, body, receive)
        finally:
            self.waiting_bytes -= len(body)
        if answer is None:
            message = clausewise.phrase(
                "a request may take at most {seconds:g} s. Send less at once, or use the command line.",
                seconds=self.seconds,
            )
            await refused(scope, 422, "limit", message)(scope, receive, send)
            return
        scope[ROUTE], messages = answer
        for part in messages:
            await send(part)

    async def _run(self, scope: Scope, body: bytes, receive: Receive) -> tuple[str, list[Message]] | None:
        """The route and the response from a worker, or None if the worker ended itself at the time limit.

        The limit does not count the wait for a free worker, or the worker's start.
        """
        sent = {key: scope[key] for key in _SENT if key in scope}
        async with self.places:
            if await Request(scope, receive).is_disconnected():  # a live form abandons most of its requests
                raise ClientDisconnect
            started = anyio.current_time()
            # A worker that is stopped cannot remove its temporary files.
            with tempfile.TemporaryDirectory(prefix="clausewise-", ignore_cleanup_errors=True) as scratch:
                job = partial(_answer, self.routes, sent, body, self.seconds, scratch)
                try:
                    return await anyio.to_process.run_sync(job, cancellable=True, limiter=self.limiter)
                except anyio.BrokenWorkerProcess:
                    if anyio.current_time() - started < self.seconds:
                        raise
                    return None


def _replayed(body: bytes) -> Receive:
    waiting = [{"type": "http.request", "body": body}]

    async def receive() -> Message:
        if not waiting:
            await anyio.sleep_forever()
        return waiting.pop()

    return receive


@cache
def _app_of(routes: Routes) -> ASGIApp:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C reaches every process, but the server ends its workers
    return routes.build(routes.rules, routes.database)


def _prepare(routes: Routes, server: int) -> None:
    _app_of(routes)
    for standard in clausewise.standards(rules=routes.rules):
        if os.name != "posix" or os.getppid() == server:  # a worker stops early if its server was killed
            clausewise.load(standard["id"], rules=routes.rules)


def _answer(routes: Routes, scope: Scope, body: bytes, seconds: float, scratch: str) -> tuple[str, list[Message]]:
    messages: list[Message] = []

    async def send(message: Message) -> None:
        messages.append(message)

    app, tempfile.tempdir = _app_of(routes), scratch
    with Path(os.devnull).open("w") as nowhere:
        # This watchdog needs no interpreter lock, so it ends native code too, even if the server is gone.
        faulthandler.dump_traceback_later(seconds, file=nowhere, exit=True)
        try:
            asyncio.run(app(scope, _replayed(body), send))  # type: ignore[arg-type]
        except Exception:
            raise RuntimeError(f"In a worker:\n{traceback.format_exc()}") from None  # a traceback cannot be pickled
        finally:
            faulthandler.cancel_dump_traceback_later()
    return route_of(scope), messages
