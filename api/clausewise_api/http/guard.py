"""Decides who may use the service, and tells browsers what its pages may do."""

import ipaddress
import re
import secrets
from collections.abc import Iterable
from functools import lru_cache

from fastapi import Response
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from clausewise import phrase
from clausewise_api.http.problems import refused

POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data: blob:; font-src 'self'; "
    "connect-src 'self'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'"
)
GUARDED = ("/v1/", "/metrics")

# Added to every response, unless its route has set that header itself.
_HEADERS = (
    (b"content-security-policy", POLICY.encode()),
    (b"x-content-type-options", b"nosniff"),
    (b"referrer-policy", b"same-origin"),
)
_AUTHORITY = re.compile(r"(?:\[([0-9a-f:.]+)\]|([\w.-]+?)\.?)(?::\d*)?", re.ASCII)


def name_in(authority: str) -> str:
    """The host of `host:port`; empty if it is malformed."""
    found = _AUTHORITY.fullmatch(authority.lower())
    return (found[1] or found[2]) if found else ""


@lru_cache(maxsize=64)
def _cannot_be_rebound(name: str) -> bool:
    """Whether a host is safe from DNS rebinding, in which another site points its own name at a local server.

    No site can own an IP address as its name, or localhost.
    """
    try:
        ipaddress.ip_address(name)
    except ValueError:
        return name == "localhost" or name.endswith(".localhost")
    return True


class Guard:
    """ASGI middleware. `hosts` are the further names under which the service is reached."""

    def __init__(self, app: ASGIApp, token: str, hosts: Iterable[str]) -> None:
        self.app = app
        self.token = token.encode("utf-8", "surrogateescape")
        self.hosts = {name_in(host.rpartition("://")[2].rstrip("/")) for host in hosts} - {""}

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self.app(scope, receive, send)
            return

        async def with_policy(message: Message) -> None:
            if message["type"] == "http.response.start":
                own = dict(message.get("headers", ()))
                message["headers"] = [*message.get("headers", ()), *(pair for pair in _HEADERS if pair[0] not in own)]
            await send(message)

        await (self._refusal(scope) or self.app)(scope, receive, with_policy)

    def _refusal(self, scope: Scope) -> Response | None:
        headers: dict[bytes, bytes] = dict(scope["headers"])
        host = headers.get(b"host", b"localhost").decode("latin-1").lower()
        name = name_in(host)
        # A test client in the same process invents a host ("testserver"), and also gives it as the server's address.
        if not (_cannot_be_rebound(name) or name in self.hosts or name == (scope.get("server") or [None])[0]):
            message = phrase("this is not a name of the service; start it with --allow-host NAME.")
            return refused(scope, 403, "forbidden", message)
        is_guarded = scope["path"].removeprefix(scope.get("root_path", "")).startswith(GUARDED)
        if self._is_foreign(headers, host, is_guarded):
            return refused(scope, 403, "forbidden", phrase("a page from another origin may not use this service."))
        scheme, _, offered = headers.get(b"authorization", b"").partition(b" ")
        if not (self.token and is_guarded) or (
            scheme.lower() == b"bearer" and secrets.compare_digest(offered.strip(), self.token)
        ):
            return None
        if offered:
            message = phrase("the token is wrong.")
        else:
            message = phrase("send the service's token as Authorization: Bearer TOKEN.")
        return refused(scope, 401, "unauthorized", message, {"WWW-Authenticate": "Bearer"})

    def _is_foreign(self, headers: dict[bytes, bytes], host: str, is_guarded: bool) -> bool:
        site = headers.get(b"sec-fetch-site")
        if is_guarded and site in (b"cross-site", b"same-site") and headers.get(b"sec-fetch-dest") != b"document":
            return True  # an image or a script of a foreign page sends no Origin
        if b"origin" not in headers:
            return False
        origin = headers[b"origin"].decode("latin-1").lower().partition("://")[2]
        # A proxy may put its own Host in place of the public one.
        return origin != host and not (name_in(origin) in self.hosts and site in (None, b"same-origin"))
