"""A center's REST routes are plain functions, each with the right it needs.

    @routes.post("units/<sign>/check", right=WORK_UNIT, body=CheckBody)
    def check(actor: Actor, sign: str, body: dict[str, Any]) -> Outcome: ...

A function gets the actor, the path's parts, and those of `body`, `query` and `request` that it
names. A write returns its command's Outcome; a read returns a TypedDict or an HttpResponse.
"""

import hashlib
import inspect
import re
from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from datetime import datetime
from functools import cached_property
from typing import Any, ClassVar, TypeVar

from django.http import HttpResponseBase
from django.urls import URLPattern, path
from rest_framework import serializers
from rest_framework.parsers import BaseParser
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.views import APIView

from agencies.problems import NotUnderstood, Problem
from agencies.rights import Right
from cadproject.rooms import load_rooms
from journal.actors import Actor
from journal.api.schema import describe
from journal.commands import Outcome
from journal.idempotency import Repeated, stop_if_repeated

F = TypeVar("F", bound=Callable[..., Any])


class Timed(serializers.Serializer[Any]):
    """The body of an action that an MDC may have queued, or that was first worked on paper."""

    at = serializers.DateTimeField(required=False, help_text="When it happened, if not now.")

    def validate_at(self, at: datetime) -> datetime:
        if at.year < 2000:
            raise serializers.ValidationError("That is too long ago. Check the device's clock.")
        return at


@dataclass(frozen=True, kw_only=True)
class Route:
    method: str
    path: str
    handler: Callable[..., Any]
    tag: str
    right: Right
    body: type[serializers.Serializer[Any]] | None = None
    query: type[serializers.Serializer[Any]] | None = None
    reply: Any = None  # For the schema, where the function's return type does not say.
    status: int = 200
    media_type: str = "application/json"
    parsers: Sequence[type[BaseParser]] | None = None
    urgent: bool = False  # Never rate-limited.

    @cached_property
    def wants(self) -> frozenset[str]:
        return frozenset(inspect.signature(self.handler).parameters)


ROUTES: list[Route] = []


class Routes:
    def __init__(self, tag: str = "") -> None:
        self.tag = tag

    def get(self, path: str, *, right: Right, **options: Any) -> Callable[[F], F]:
        return self._add("get", path, right, options)

    def post(self, path: str, *, right: Right, **options: Any) -> Callable[[F], F]:
        return self._add("post", path, right, options)

    def patch(self, path: str, *, right: Right, **options: Any) -> Callable[[F], F]:
        return self._add("patch", path, right, options)

    def delete(self, path: str, *, right: Right, **options: Any) -> Callable[[F], F]:
        return self._add("delete", path, right, options)

    def _add(self, method: str, path: str, right: Right, options: Any) -> Callable[[F], F]:
        def register(handler: F) -> F:
            tag = self.tag or handler.__module__.rpartition(".")[2]
            ROUTES.append(
                Route(method=method, path=path, handler=handler, tag=tag, right=right, **options)
            )
            return handler

        return register


class CenterView(APIView):
    """Serves all the methods of one path."""

    routes: ClassVar[dict[str, Route]]

    def run(self, route: Route, request: Request, slug: str, parts: dict[str, Any]) -> Any:
        if "\0" in request.path:
            raise NotUnderstood("The address holds a NUL character.")
        actor = Actor.person(request.user, slug, request.auth)  # type: ignore[arg-type]
        actor.require(route.right)
        if route.method != "get":
            actor = _as_writer(actor, request)
        given: dict[str, Any] = {"request": request}
        if route.query:
            given["query"] = _validated(route.query, request.query_params)
        if route.body:
            given["body"] = _validated(route.body, request.data)
            if issubclass(route.body, Timed):
                actor = replace(actor, at=given["body"].pop("at", None))
        arguments = {name: value for name, value in given.items() if name in route.wants}
        try:
            reply = _call(route, actor, {**parts, **arguments})
        except Repeated as first:
            reply = first.body
        if isinstance(reply, HttpResponseBase):
            return reply
        body = reply.as_json() if isinstance(reply, Outcome) else reply
        return Response(body, route.status, headers={"Cache-Control": "no-store"})


def _call(route: Route, actor: Actor, arguments: dict[str, Any]) -> Any:
    try:
        return route.handler(actor, **arguments)
    except Problem:
        # A repeat can fail before it reaches the lock: the unit that it logged off is gone.
        stop_if_repeated(actor)
        raise


def _as_writer(actor: Actor, request: Request) -> Actor:
    position = request.headers.get("Watchboard-Position", "").strip()[:40]
    key = request.headers.get("Idempotency-Key", "").strip()
    if len(key) > 255:
        raise NotUnderstood("An Idempotency-Key is at most 255 characters.")
    fingerprint = ""
    if key:
        asked = f"{request.method} {request.get_full_path()} ".encode()
        # A client picks a new multipart boundary each time, so such bodies cannot be compared.
        body = b"" if request.content_type.startswith("multipart/") else request.body
        fingerprint = hashlib.sha256(asked + body).hexdigest()
    return replace(actor, position=position, key=key, fingerprint=fingerprint)


def _validated(shape: type[serializers.Serializer[Any]], data: Any) -> dict[str, Any]:
    serializer = shape(data=data)
    serializer.is_valid(raise_exception=True)
    return dict(serializer.validated_data)


def center_urlpatterns() -> list[URLPattern]:
    load_rooms("api")
    by_path: defaultdict[str, dict[str, Route]] = defaultdict(dict)
    for route in ROUTES:
        if by_path[route.path].setdefault(route.method, route) is not route:
            raise ValueError(f"Two routes answer {route.method} {route.path}")
    # Fixed words go before the wildcards that would swallow them.
    ordered = sorted(by_path, key=lambda each: [(p[0] == "<", p) for p in each.split("/")])
    return [path(_typed(each), _view(by_path[each])) for each in ordered]


def _typed(pattern: str) -> str:
    """The schema generator wants `<str:sign>` where Django is content with `<sign>`."""
    return re.sub(r"<(\w+)>", r"<str:\1>", pattern)


def _view(routes: dict[str, Route]) -> Callable[..., Any]:
    def method(route: Route) -> Any:
        def handle(view: CenterView, request: Request, slug: str, **parts: Any) -> Any:
            return view.run(route, request, slug, parts)

        return describe(route)(handle)

    members: dict[str, Any] = {name: method(route) for name, route in routes.items()}
    for route in routes.values():
        if route.parsers:
            members["parser_classes"] = route.parsers
    view: Any = type(
        "CenterView", (CenterView,), {**members, "routes": routes, "metadata_class": None}
    )
    return view.as_view()
