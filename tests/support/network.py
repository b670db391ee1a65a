"""An audit hook that refuses every connection and name look-up beyond loopback."""

import ipaddress

_ADDRESS_EVENTS = {"socket.connect": 1, "socket.sendto": 1, "socket.sendmsg": 1}
_ADDRESS_EVENTS["socket.getnameinfo"] = 0
_NAME_EVENTS = {"socket.getaddrinfo", "socket.gethostbyname", "socket.gethostbyaddr"}


class NetworkRefused(RuntimeError):
    """Not an OSError, so that no client takes it for an ordinary network fault and retries."""


def guard(event, args):
    if event in _NAME_EVENTS:
        host = args[0]
    elif event in _ADDRESS_EVENTS and isinstance(args[_ADDRESS_EVENTS[event]], tuple):
        host = args[_ADDRESS_EVENTS[event]][0]
    else:
        return
    if not _is_loopback(host):
        raise NetworkRefused(f"a test tried to reach {host!r}; pass base_url=mock.url")


def _is_loopback(host):
    if isinstance(host, bytes):
        host = host.decode("ascii", "replace")
    if host is None or str(host).lower() == "localhost":
        return True
    try:
        return ipaddress.ip_address(host).is_loopback
    except ValueError:
        return False
