import gc
import io
import weakref

import pytest
from django.core import signals
from django.db import close_old_connections

from cadproject.handler import ThreadedHandler


@pytest.fixture
def no_collections():
    """The test's own transaction must also outlive the request."""
    signals.request_started.disconnect(close_old_connections)
    signals.request_finished.disconnect(close_old_connections)
    gc.disable()
    yield
    gc.enable()
    signals.request_started.connect(close_old_connections)
    signals.request_finished.connect(close_old_connections)


def test_a_sent_reply_is_freed_without_waiting_for_a_collection(folsom, no_collections):
    scope = {
        "method": "GET",
        "path": f"/api/v1/centers/{folsom.center.slug}/board",
        "headers": [
            (b"host", b"testserver"),
            (b"authorization", f"Bearer {folsom.dispatcher.token}".encode()),
        ],
    }
    response = ThreadedHandler()._respond(scope, io.BytesIO())
    assert b'"units":[]' in response.content

    held = weakref.ref(response)
    del response

    assert held() is None
