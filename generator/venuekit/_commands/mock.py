"""Serve a mock of an exchange on loopback."""

from __future__ import annotations

import argparse
import logging
import os
import signal
import sys
import time

from .._problems import Failure, UsageError


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "spec", metavar="SPEC", help="a built-in exchange, a spec folder or an OpenAPI file"
    )
    parser.add_argument("--port", type=int, default=0, help="the port (default: any free one)")
    parser.add_argument("--api-key", help="the key to accept (default: a test key)")
    parser.add_argument("--secret", help="the secret to accept (default: a test secret)")


def run(args: argparse.Namespace) -> int:
    from ..mock import MockServer

    try:
        server = MockServer(args.spec, api_key=args.api_key, secret=args.secret, port=args.port)
    except ValueError as error:
        raise UsageError(str(error)) from None
    try:
        server.start()
    except OSError as error:
        cause = os.strerror(error.errno) if error.errno else error
        raise Failure(
            f"cannot listen on port {args.port}: {cause}. Choose another --port, or leave it out."
        ) from None

    logger = logging.getLogger("venuekit.mock")
    logger.setLevel(logging.INFO)
    logger.addHandler(logging.StreamHandler(sys.stdout))
    try:
        for number in (signal.SIGINT, signal.SIGTERM):
            signal.signal(number, signal.default_int_handler)
        print(
            f"URL:     {server.url}",
            f"API key: {'(as given)' if args.api_key else server.api_key}",
            f"Secret:  {'(as given)' if args.secret else server.secret}",
            f"Serving {len(server.operations)} operations. Ctrl-C stops.",
            sep="\n",
            flush=True,
        )
        while True:
            time.sleep(1)
            server.reset()  # nothing can read the logs here, and they would fill the memory
    except KeyboardInterrupt:
        return 0
    finally:
        server.stop()
