from typing import Any, TypedDict

from rest_framework import serializers

from agencies.rights import VIEW_BOARD
from journal.actors import Actor
from journal.api.listing import LogQuery, log_page, numbered
from journal.api.routes import Routes, Timed
from journal.commands import Outcome
from units.actions.messages import MAX_TEXT, SEND_MESSAGES, acknowledge_message, send_message
from units.board.messages import MessageRow, message_row
from units.selectors.messages import messages_for

routes = Routes()


class MessageBody(Timed):
    to = serializers.CharField(
        max_length=40, help_text="ALL for every MDC, DISPATCH, a call sign or a position."
    )
    text = serializers.CharField(max_length=MAX_TEXT)
    urgent = serializers.BooleanField(default=False)


class MessagePage(TypedDict):
    messages: list[MessageRow]


@routes.get("messages", right=VIEW_BOARD, query=LogQuery)
def search(actor: Actor, query: dict[str, Any]) -> MessagePage:
    """The messages that you may read, newest first."""
    found = log_page(actor, messages_for(actor), query, "text", "sender", "to")
    return {"messages": [message_row(message) for message in found]}


@routes.post("messages", right=SEND_MESSAGES, body=MessageBody)
def send(actor: Actor, body: dict[str, Any]) -> Outcome:
    """Send a message."""
    return send_message(actor=actor, **body)


@routes.post("messages/<int:id>/acknowledge", right=SEND_MESSAGES, body=Timed)
def acknowledge(actor: Actor, id: int) -> Outcome:
    """Say that you have read a message."""
    return acknowledge_message(actor=actor, message=numbered(messages_for(actor), id))
