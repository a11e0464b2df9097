"""Gives each request an id, a line in the log and a place in the metrics."""

import json
import logging
import os
import re
import secrets
import time
from datetime import UTC, datetime
from http import HTTPMethod

import prometheus_client as prometheus
from fastapi import APIRouter, Request, Response
from prometheus_client.multiprocess import MultiProcessCollector
from starlette.datastructures import Headers
from starlette.requests import ClientDisconnect
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from clausewise import phrase
from clausewise_api.http.problems import refused

ROUTE = "clausewise.route"  # in the scope of a request that a worker has answered
SHARED_METRICS = "PROMETHEUS_MULTIPROC_DIR"

router = APIRouter(tags=["service"])
_log = logging.getLogger("clausewise.http")
_PLAIN_ID = re.compile(r"[\w.:-]{1,128}", re.ASCII)
_ABANDONED = 499  # as nginx logs a client that has left


class JsonLines(logging.Formatter):
    """One ASCII line for each record, whatever a user's text holds."""

    def format(self, record: logging.LogRecord) -> str:
        line = {
            "time": datetime.fromtimestamp(record.created, UTC).isoformat(timespec="milliseconds"),
            "level": record.levelname.lower(),
            "pid": record.process,
            "message": record.getMessage(),
            **getattr(record, "fields", {}),
        }
        if record.exc_info:
            line["traceback"] = self.formatException(record.exc_info)
        return json.dumps(line)


class Metrics:
    def __init__(self) -> None:
        self.registry = prometheus.CollectorRegistry()
        self.requests = prometheus.Counter(
            "clausewise_requests", "Requests answered.", ("method", "route", "status"), registry=self.registry
        )
        self.seconds = prometheus.Histogram(
            "clausewise_request_duration_seconds",
            "Time to answer.",
            ("route",),
            registry=self.registry,
            buckets=(0.001, 0.0025, 0.005, 0.01, 0.025, 0.1, 0.25, 1, 2.5, 10, 30, 60),
        )
        prometheus.ProcessCollector(registry=self.registry)


@router.get("/metrics", response_class=Response, responses={200: {"content": {"text/plain": {}}}})
def metrics(request: Request) -> Response:
    """Counts and times of requests for Prometheus, summed over the server's processes."""
    registry = request.app.state.metrics.registry
    if SHARED_METRICS in os.environ:
        registry = prometheus.CollectorRegistry()
        MultiProcessCollector(registry)  # type: ignore[no-untyped-call]
    return Response(prometheus.generate_latest(registry), media_type="text/plain; version=0.0.4; charset=utf-8")


def route_of(scope: Scope) -> str:
    """The route's pattern, as a label of the metrics. With the path, clients could create any number of labels."""
    return scope.get(ROUTE) or getattr(scope.get("route"), "path", "") or "other"


class Observe:
    """ASGI middleware. It also answers an unexpected error with 500 and the request id, by which the log finds it."""

    def __init__(self, app: ASGIApp, metrics: Metrics) -> None:
        self.app = app
        self.metrics = metrics

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self.app(scope, receive, send)
            return
        offered = Headers(scope=scope).get("x-request-id", "")
        request_id = offered if _PLAIN_ID.fullmatch(offered) else secrets.token_hex(8)
        started, status, failure = time.perf_counter(), _ABANDONED, None

        async def with_id(message: Message) -> None:
            nonlocal status
            if message["type"] == "http.response.start":
                status = message["status"]
                message["headers"] = [*message.get("headers", ()), (b"x-request-id", request_id.encode())]
            await send(message)

        try:
            await self.app(scope, receive, with_id)
        except ClientDisconnect:
            pass
        except Exception as error:
            failure = error
            if status == _ABANDONED:
                message = phrase("The service failed; its log has the cause under the request id {id}.", id=request_id)
                await refused(scope, 500, "internal", message)(scope, receive, with_id)
        self._record(scope, request_id, status, time.perf_counter() - started, failure)

    def _record(self, scope: Scope, request_id: str, status: int, seconds: float, failure: Exception | None) -> None:
        method, route = scope["method"] if scope["method"] in HTTPMethod.__members__ else "other", route_of(scope)
        self.metrics.requests.labels(method, route, status).inc()
        self.metrics.seconds.labels(route).observe(seconds)
        fields = {"request_id": request_id, "method": method, "path": scope["path"][:200], "status": status}
        fields["duration_ms"] = round(1000 * seconds, 2)
        _log.log(logging.ERROR if failure else logging.INFO, "request", extra={"fields": fields}, exc_info=failure)
