"""A local HTTP server that stands in for a gateway or a webhook receiver."""

import json
import threading
from dataclasses import dataclass
from email.message import Message
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer


@dataclass
class Received:
    headers: Message
    body: bytes

    @property
    def json(self):
        return json.loads(self.body)


class Peer:
    """`reply` takes a Received and gives a status and a body: bytes, JSON or a stream of bytes."""

    def __init__(self):
        self.received = []
        self.reply = lambda received: (200, b"")
        self.reply_headers = {}
        self.closing = threading.Event()
        peer = self

        class Handler(BaseHTTPRequestHandler):
            def do_POST(self):
                received = Received(
                    self.headers, self.rfile.read(int(self.headers["content-length"]))
                )
                peer.received.append(received)
                status, body = peer.reply(received)
                if isinstance(body, dict):
                    body = json.dumps(body).encode()
                try:
                    self.send_response(status)
                    for name, value in peer.reply_headers.items():
                        self.send_header(name, value)
                    self.end_headers()
                    for chunk in [body] if isinstance(body, bytes) else body:
                        self.wfile.write(chunk)
                except ConnectionError:
                    pass  # The product gave up, which some tests want.

            def log_message(self, *args):
                pass

        self.server = ThreadingHTTPServer(("127.0.0.1", 0), Handler)
        self.url = f"http://127.0.0.1:{self.server.server_port}/in"

    def __enter__(self):
        threading.Thread(target=self.server.serve_forever, args=[0.01], daemon=True).start()
        return self

    def __exit__(self, *failure):
        self.closing.set()
        self.server.shutdown()
        self.server.server_close()

    def as_gateway(self, *records, **others):
        """Answer every check with these records from NCIC. `others` are sources that are down."""
        down = [{"name": name, "answered": False, "reason": why} for name, why in others.items()]
        sources = [{"name": "NCIC", "answered": True, "records": list(records)}, *down]
        self.reply = lambda received: (200, {"id": received.json["id"], "sources": sources})


def work():
    """Do what the workers would: one turn for every waiting check, partner and webhook."""
    from incidents.tasks.outside import due

    for task, pk in due():
        task(pk)
