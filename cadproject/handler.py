"""Serves each HTTP request with one visit to one thread.

Django's ASGI handler starts a thread for every request and crosses to it twice for every
middleware. All our views are synchronous, so the crossings are pure cost.
"""

from concurrent.futures import ThreadPoolExecutor
from typing import IO, Any

from asgiref.sync import sync_to_async
from django.conf import settings
from django.core import signals
from django.core.exceptions import RequestAborted
from django.core.handlers.asgi import ASGIHandler
from django.http import HttpResponse, StreamingHttpResponse


class ThreadedHandler(ASGIHandler):
    def __init__(self) -> None:
        self.load_middleware(is_async=False)
        threads = ThreadPoolExecutor(settings.REQUEST_THREADS, thread_name_prefix="request")
        self.respond = sync_to_async(self._respond, thread_sensitive=False, executor=threads)

    async def __call__(self, scope: Any, receive: Any, send: Any) -> None:
        try:
            body = await self.read_body(receive)
        except RequestAborted:
            return
        with body:
            response = await self.respond(scope, body)
        await self.send_response(response, send)

    def _respond(self, scope: Any, body: IO[bytes]) -> Any:
        signals.request_started.send(sender=type(self), scope=scope)
        request, refusal = self.create_request(scope, body)
        response: Any = self.get_response(request) if request else refusal
        try:
            whole = _read_whole(response) if response.streaming else response
        finally:
            response.close()  # Gives this thread's database connection back to the pool.
        if whole.content:
            whole.headers.setdefault("Content-Length", len(whole.content))  # Saves chunking.
        _break_cycles(request, response)
        return whole


def _break_cycles(request: Any, response: Any) -> None:
    """A request, its view and its reply refer to each other, so only a collection would free them.

    One that was under way during a collection would then stay, with all its data, until a full one.
    """
    context = vars(response).pop("renderer_context", {})
    for finished in (request, context.get("request"), context.get("view")):
        if finished is not None:
            vars(finished).clear()


def _read_whole(stream: StreamingHttpResponse) -> HttpResponse:
    whole = HttpResponse(stream.getvalue(), status=stream.status_code)
    whole.headers, whole.cookies = stream.headers, stream.cookies
    return whole
