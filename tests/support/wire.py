"""A loopback server that a test controls byte by byte, and one way to call either client."""

import asyncio
import contextlib
import inspect
import json
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from types import SimpleNamespace
from urllib.parse import parse_qsl, urlsplit

from . import connect, resolve

MODES = ["sync", "async", "fast-sync", "fast-async"]
SENDERS = [(mode, False) for mode in MODES] + [("sync", True), ("async", True)]
"""Each mode, and whether the user passes an httpx client."""


class _Handler(BaseHTTPRequestHandler):
    protocol_version = "HTTP/1.1"
    disable_nagle_algorithm = True

    def do_GET(self):
        self.body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
        self.params = dict(parse_qsl(urlsplit(self.path).query))
        if self.body.startswith(b"{"):
            self.params |= json.loads(self.body)
        self.server.seen.append(self.params)
        try:
            self.server.answer(self)
        except ConnectionError:
            self.close_connection = True

    do_POST = do_CONNECT = do_GET

    def reply(self, body, status=200, **headers):
        body = body if isinstance(body, bytes) else json.dumps(body).encode()
        self.send_response_only(status)
        for name, value in {"Content-Length": len(body), **headers}.items():
            self.send_header(name.replace("_", "-"), str(value))
        self.end_headers()
        self.wfile.write(body)

    def handle(self):
        with contextlib.suppress(ConnectionError):
            super().handle()


@contextlib.contextmanager
def serving(answer, tls=None):
    """Serve ``answer(request)``. The result stands in for a mock, and ``seen`` has the params."""
    with ThreadingHTTPServer(("127.0.0.1", 0), _Handler) as server:
        server.answer, server.seen = answer, []
        if tls is not None:
            server.socket = tls.wrap_socket(server.socket, server_side=True)
        thread = threading.Thread(target=server.serve_forever, args=[0.01])
        thread.start()
        try:
            origin = "http://127.0.0.1" if tls is None else "https://localhost"
            url = f"{origin}:{server.server_port}"
            yield SimpleNamespace(url=url, seen=server.seen, api_key="the-key", secret="the-secret")
        finally:
            server.shutdown()
            thread.join()


async def _collect(rows):
    return [row async for row in rows]


@contextlib.contextmanager
def calling(mock, name, mode, **options):
    """Yields ``call(operation_id, arguments)``, which waits for the result, or all the rows."""
    if mode.startswith("fast"):
        options["transport"] = "fast"
    client = connect(mock, name, asynchronous=mode.endswith("async"), **options)
    with asyncio.Runner() as runner:

        def call(path, arguments=None):
            result = resolve(client, path)(**arguments or {})
            if inspect.isasyncgen(result):
                result = _collect(result)
            if inspect.iscoroutine(result):
                return runner.run(result)
            return list(result) if inspect.isgenerator(result) else result

        call.run = runner.run
        try:
            yield call
        finally:
            call("close")
