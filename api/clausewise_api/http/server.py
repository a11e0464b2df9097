"""Runs the service under Uvicorn, in one process or several."""

import gc
import ipaddress
import json
import logging.config
import multiprocessing
import os
import signal
import socket
import sys
import tempfile
import threading
from collections.abc import Sequence
from contextlib import ExitStack
from pathlib import Path
from typing import Any

import uvicorn
from fastapi import FastAPI

import clausewise
from clausewise_api.archive.calculations import Archive
from clausewise_api.http.app import create_app, service_token
from clausewise_api.http.observe import SHARED_METRICS, JsonLines

_SETTINGS = "_CLAUSEWISE_SERVICE"  # Uvicorn starts its processes afresh, so the settings go by the environment
_LOGGING: dict[str, Any] = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"json": {"()": JsonLines}},
    "handlers": {"errors": {"class": "logging.StreamHandler", "formatter": "json"}},
    "root": {"handlers": ["errors"], "level": "WARNING"},
    "loggers": {"clausewise": {"handlers": [], "level": "INFO"}},
}


def _refusal(name: str, message: clausewise.Text) -> clausewise.InputError:
    return clausewise.InputError([clausewise.Problem.of("value", name, message)])


def _address(host: str, port: int, without_token: bool) -> tuple[str, int, bool]:
    """The address and port to listen on, after a trial bind, and whether only this machine can reach them."""
    try:
        found = socket.getaddrinfo(host or "0.0.0.0", port, type=socket.SOCK_STREAM)
        family, *_, where = min(found, key=lambda each: each[0] != socket.AF_INET)
        is_local = ipaddress.ip_address(where[0]).is_loopback
        if not (is_local or service_token() or without_token):
            raise _refusal(
                "host",
                clausewise.phrase(
                    "other machines could use the service on {address}. Set CLAUSEWISE_TOKEN, or pass --without-token.",
                    address=where[0],
                ),
            )
        with socket.create_server(where, family=family) as probe:
            return str(where[0]), probe.getsockname()[1], is_local
    except (OSError, UnicodeError) as error:
        message = clausewise.phrase(
            "cannot listen on {host}, port {port}: {reason}.", host=host, port=port, reason=error
        )
        raise _refusal("port", message) from None


def serve(
    host: str,
    port: int,
    *,
    rules: Sequence[Path],
    database: str | None,
    workers: int,
    hosts: Sequence[str],
    time_limit: float,
    without_token: bool,
) -> None:
    address, port, is_local = _address(host, port, without_token)
    # Open the user's database and rules now, so that a mistake stops the start and not a later request.
    if database:
        Archive(database).open().dispose()
    if rules or os.environ.get("CLAUSEWISE_RULES"):
        for standard in clausewise.standards(rules=rules):
            clausewise.load(standard["id"], rules=rules)
    names = [*hosts, *([] if is_local else [socket.gethostname()]), *({host} - {address, "localhost"})]
    settings = {"rules": list(map(str, rules)), "database": database, "hosts": names, "time_limit": time_limit}
    os.environ[_SETTINGS] = json.dumps(settings)
    os.environ["PYTHONSAFEPATH"] = "1"  # or a worker would take a user's random.py in this folder for Python's
    logging.config.dictConfig(_LOGGING)
    shown = f"[{address}]" if ":" in address else address
    logging.getLogger("clausewise.http").info("Serving on http://%s:%d", shown, port)
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(0))  # Uvicorn passes the signal on once it has shut down
    with ExitStack() as stack:
        if workers > 1:
            os.environ[SHARED_METRICS] = stack.enter_context(tempfile.TemporaryDirectory(prefix="clausewise-"))
        uvicorn.run(
            f"{__name__}:{application.__name__}",
            factory=True,
            host=address,
            port=port,
            workers=workers,
            ws="none",
            log_config=_LOGGING,
            access_log=False,
            server_header=False,
            timeout_keep_alive=75,  # longer than clients and proxies keep a connection, so they close it first
            timeout_worker_healthcheck=60,  # on a busy machine a process may be slow, and still alive
            timeout_graceful_shutdown=int(time_limit) + 5,
        )


def application() -> FastAPI:
    if supervisor := multiprocessing.parent_process():

        def follow() -> None:
            """A process whose supervisor is killed must not keep the port."""
            supervisor.join()
            signal.raise_signal(signal.SIGTERM)

        threading.Thread(target=follow, daemon=True).start()
    gc.set_threshold(10_000)  # by default the collector would run in nearly every evaluation, a tenth of its time
    settings = json.loads(os.environ[_SETTINGS])
    return create_app(map(Path, settings.pop("rules")), **settings)
