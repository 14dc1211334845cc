"""Refuses an oversized request while it arrives. Django would first spool all of it to disk."""

from typing import Any

import orjson
from django.conf import settings


class Oversized(Exception):
    pass


class BodyLimit:
    """ASGI middleware."""

    def __init__(self, application: Any) -> None:
        self.application = application

    async def __call__(self, scope: Any, receive: Any, send: Any) -> None:
        headers = dict(scope["headers"])
        has_session = settings.SESSION_COOKIE_NAME.encode() in headers.get(b"cookie", b"")
        is_upload = headers.get(b"content-type", b"").startswith(b"multipart/form-data")
        limit = settings.DATA_UPLOAD_MAX_MEMORY_SIZE
        if has_session and is_upload and scope["path"].startswith("/admin/"):
            limit = settings.LARGEST_UPLOAD
        size = 0

        async def counted() -> Any:
            nonlocal size
            message = await receive()
            size += len(message.get("body", b""))
            if size > limit:
                raise Oversized
            return message

        try:
            if int(headers.get(b"content-length", 0)) > limit:
                raise Oversized
            await self.application(scope, counted, send)
        except Oversized:
            detail = f"The body is over the limit of {limit:,} bytes."
            body = {"type": "about:blank", "title": "Too large", "status": 413, "detail": detail}
            kind = (b"content-type", b"application/problem+json")
            await send({"type": "http.response.start", "status": 413, "headers": [kind]})
            await send({"type": "http.response.body", "body": orjson.dumps(body)})
