"""JSON in and out."""

from collections.abc import Iterable, Mapping
from typing import IO, Any

import orjson
from django.conf import settings
from rest_framework import negotiation, parsers, renderers
from rest_framework.request import Request

from agencies.problems import NotUnderstood, TooLarge

MAX_DEPTH = 32


class JSONParser(parsers.JSONParser):
    def parse(
        self,
        stream: IO[Any],
        media_type: str | None = None,
        parser_context: Mapping[str, Any] | None = None,
    ) -> Any:
        limit = settings.DATA_UPLOAD_MAX_MEMORY_SIZE
        raw = stream.read(limit + 1)
        if len(raw) > limit:
            raise TooLarge(f"The body is over the limit of {limit:,} bytes.")
        try:
            value = orjson.loads(raw.removeprefix(b"\xef\xbb\xbf"))
        except orjson.JSONDecodeError as error:
            raise NotUnderstood(f"The body is not JSON: {error}.") from None
        _check(value, MAX_DEPTH)
        return value


def _check(value: Any, depth: int) -> None:
    if isinstance(value, str) and "\0" in value:
        raise NotUnderstood("The body holds a NUL character, which cannot be stored.")
    if isinstance(value, dict | list):
        if not depth:
            raise NotUnderstood(f"The body is nested more than {MAX_DEPTH} deep.")
        for item in [*value, *value.values()] if isinstance(value, dict) else value:
            _check(item, depth - 1)


class JSONRenderer(renderers.JSONRenderer):
    def render(
        self,
        data: Any,
        accepted_media_type: str | None = None,
        renderer_context: Mapping[str, Any] | None = None,
    ) -> bytes:
        options = orjson.OPT_UTC_Z | orjson.OPT_NON_STR_KEYS
        return b"" if data is None else orjson.dumps(data, default=str, option=options)


class AlwaysJSON(negotiation.DefaultContentNegotiation):
    """A client that asks for a tile or a spreadsheet must still be able to read an error."""

    def select_renderer(
        self,
        request: Request,
        renderers: Iterable[renderers.BaseRenderer],
        format_suffix: str | None = None,
    ) -> tuple[renderers.BaseRenderer, str]:
        first = next(iter(renderers))
        return first, first.media_type
