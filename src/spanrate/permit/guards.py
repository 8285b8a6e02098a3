"""Who may use the service, and how much they may send."""

import ipaddress
import secrets
from urllib.parse import urlsplit

from fastapi import HTTPException, Request
from starlette.requests import ClientDisconnect

from spanrate.deck.decoding import MOST_BYTES

TOKEN_VARIABLE = "SPANRATE_TOKEN"
SHORTEST_TOKEN = 16


def is_loopback(host: str) -> bool:
    try:
        return ipaddress.ip_address(host).is_loopback
    except ValueError:
        return host.lower() == "localhost"


def token_for(host: str, given: str | None) -> str | None:
    """The token that requests must bear. Raises ValueError if it is missing or too weak."""
    token = (given or "").strip()
    if not token and is_loopback(host):
        return None
    if not token:
        raise ValueError(
            f"to serve on '{host}', set {TOKEN_VARIABLE} to a secret for clients to send"
        )
    if len(token) < SHORTEST_TOKEN or not (token.isascii() and token.isprintable()):
        raise ValueError(f"{TOKEN_VARIABLE} must be at least {SHORTEST_TOKEN} ASCII characters")
    return token


def admit(request: Request, token: str | None) -> None:
    if token is not None:
        scheme, _, offered = request.headers.get("authorization", "").partition(" ")
        matches = secrets.compare_digest(offered.strip().encode(), token.encode())
        if scheme.lower() != "bearer" or not matches:
            raise HTTPException(401, "send the bearer token", {"WWW-Authenticate": "Bearer"})
    # A page open in a browser on this machine could otherwise reach the service by its own name.
    elif not is_loopback(_host_named(request)):
        raise HTTPException(403, f"without {TOKEN_VARIABLE}, call this service as localhost")


def _host_named(request: Request) -> str:
    try:
        return urlsplit(f"//{request.headers.get('host', '')}").hostname or ""
    except ValueError:
        return ""


async def capped_body(request: Request) -> bytes:
    """Counts what arrives, since a client need not say how much it will send."""
    body = bytearray()
    try:
        async for chunk in request.stream():
            body += chunk
            if len(body) > MOST_BYTES:
                raise HTTPException(413, "the body is larger than the limit of 2 MB")
    except ClientDisconnect as error:
        raise HTTPException(400, "the body was cut short") from error
    return bytes(body)
