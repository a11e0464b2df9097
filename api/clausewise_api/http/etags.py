"""Gives each GET answer under /v1 an ETag, so that a client that already has it gets 304."""

import hashlib

from starlette.datastructures import Headers, MutableHeaders
from starlette.types import ASGIApp, Message, Receive, Scope, Send


class ETags:
    """ASGI middleware. The tag is a digest of the body, so it follows the rules, the annex and the language."""

    def __init__(self, app: ASGIApp) -> None:
        self.app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope.get("method") != "GET" or not scope["path"].startswith(scope.get("root_path", "") + "/v1/"):
            await self.app(scope, receive, send)
            return
        messages: list[Message] = []

        async def hold(message: Message) -> None:
            messages.append(message)

        await self.app(scope, receive, hold)
        start, *parts = messages
        if start["status"] == 200:
            digest = hashlib.sha256(b"".join(part.get("body", b"") for part in parts))
            tag = f'"{digest.hexdigest()[:32]}"'
            headers = MutableHeaders(scope=start)
            headers.update({"ETag": tag, "Cache-Control": "private, no-cache"})
            held = Headers(scope=scope).get("if-none-match", "").split(",")
            if {tag, "*"} & {each.strip().removeprefix("W/") for each in held}:
                del headers["content-length"], headers["content-type"]
                start["status"], parts = 304, [{"type": "http.response.body"}]
        for message in (start, *parts):
            await send(message)
