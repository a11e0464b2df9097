"""Puts the HTTP service together."""

import os
from collections.abc import AsyncIterator, Iterable
from contextlib import asynccontextmanager
from pathlib import Path

from fastapi import FastAPI
from fastapi_offline import FastAPIOffline

import clausewise
from clausewise.answers.service import HealthDict, ProblemDetailsDict
from clausewise_api.archive.calculations import Archive
from clausewise_api.http import (
    annexes,
    calculations,
    case_files,
    catalogue,
    compare,
    contents,
    drawings,
    evaluate,
    explore,
    explore_models,
    form,
    manual,
    models,
    observe,
    projects,
    report,
    table,
    workbench,
)
from clausewise_api.http.etags import ETags
from clausewise_api.http.guard import Guard
from clausewise_api.http.problems import answer_problems
from clausewise_api.http.workers import Routes, Workers

_ROUTERS = [
    evaluate.router,
    compare.router,
    calculations.router,
    explore.router,
    projects.router,
    table.router,
    report.router,
    form.router,
    drawings.router,
    case_files.router,
    catalogue.router,
    contents.router,
    annexes.router,
    observe.router,
    manual.router,
    workbench.router,
]
# What FastAPI cannot see in the routes: the refusals, and the bodies that routes read themselves.
_BODIES: list[type] = [
    ProblemDetailsDict,
    *models.DOCUMENTED,
    *explore_models.DOCUMENTED,
    *projects.DOCUMENTED,
]
# The paths whose bodies may be larger than a case, with their limits in bytes.
_UPLOADS = {"/v1/table": table.BODY_BYTES}


def service_token() -> str:
    return os.environ.get("CLAUSEWISE_TOKEN", "").strip()


def create_app(
    rules: Iterable[str | os.PathLike[str]] = (),
    *,
    database: str | os.PathLike[str] | None = None,
    hosts: Iterable[str] = (),
    time_limit: float | None = None,
) -> FastAPI:
    """The HTTP service as an ASGI application, to mount in your own or to run under any ASGI server.

    The arguments are the options of `clausewise serve`:

    - `rules`: folders of your own annexes and standards.
    - `database`: the path of an SQLite file, or an SQLAlchemy URL, for saved calculations. By default it is a file in
      the user's data folder.
    - `hosts`: the names under which the service is reached, beside localhost and IP addresses. Others get 403.
    - `time_limit`: the seconds that a heavy request may take in a worker process. Without it no worker is started,
      and requests have no time limit.

    If `CLAUSEWISE_TOKEN` is set when this is called, `/v1` and `/metrics` need it as a bearer token.
    """
    folders, token = tuple(map(Path, rules)), service_token()
    database = None if database is None else os.fspath(database)
    app = _routes(folders, database)
    manual.complete_openapi(app, _BODIES, bool(token))
    app.state.metrics = observe.Metrics()
    # From the innermost to the outermost.
    if time_limit is not None:
        app.add_middleware(Workers, Routes(_routes, folders, database), time_limit, _UPLOADS)
    app.add_middleware(ETags)
    app.add_middleware(Guard, token, tuple(hosts))
    app.add_middleware(observe.Observe, app.state.metrics)
    return app


@asynccontextmanager
async def _lifespan(app: FastAPI) -> AsyncIterator[None]:
    yield
    app.state.archive.close()


def _routes(rules: tuple[Path, ...], database: str | None) -> FastAPI:
    app: FastAPI = FastAPIOffline(
        title="clausewise",
        version=clausewise.__version__,
        summary="Evaluate, trace and look up the structural Eurocodes.",
        docs_url=None,
        redoc_url=None,
        static_url=manual.ASSETS,
        lifespan=_lifespan,
    )
    app.state.rules = list(rules)
    app.state.archive = Archive(database)
    app.state.quick = set()
    answer_problems(app)

    @app.head("/healthz", include_in_schema=False)
    @app.get("/healthz", tags=["service"])
    async def healthz() -> HealthDict:
        """Whether the service is up."""
        return HealthDict(status="ok", version=clausewise.__version__)

    for router in _ROUTERS:
        app.include_router(router)
    return app
