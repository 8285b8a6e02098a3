"""Screening and rating over HTTP. No request can name a file, and no answer gives a full path."""

import json
import logging
import socket
from collections.abc import Callable
from typing import Any

import anyio
import anyio.to_thread
import uvicorn
from fastapi import APIRouter, Depends, FastAPI, Request, Response
from fastapi.security import HTTPBearer

from spanrate.permit import openapi
from spanrate.permit.guards import admit, capped_body
from spanrate.permit.index import LiveIndex
from spanrate.permit.requests import RequestError, fields_of, read_json, truck_of
from spanrate.programs.common.protocol import RunOptions
from spanrate.programs.running import run_deck
from spanrate.results.version import VERSION

# Threads share one core's worth of Python, so more at once would only cost memory.
_WORKING_AT_ONCE = 4
# A wholly stale index could take hours. Past this, what still needs slow work is `unknown`.
_PATIENCE_SECONDS = 20.0

_Answer = tuple[int, dict[str, Any]]
_log = logging.getLogger("uvicorn.error")


def _permit(index: LiveIndex, body: bytes) -> _Answer:
    fields = fields_of(read_json(body), "the request", ("truck", "route"), 1)
    screening = index.screen(truck_of(fields["truck"]), fields.get("route"), _PATIENCE_SECONDS)
    return 200, screening.to_dict()


def _run(index: LiveIndex, body: bytes) -> _Answer:
    options = RunOptions(parameter_defs=index.edition().parameter_defs)
    result = run_deck(body, file_name="deck", default_id="deck", options=options).result
    return 200 if result.status == "ok" else 422, result.to_dict()


def _structures(index: LiveIndex) -> _Answer:
    listed = [
        {"id": each.id, "bridge": each.bridge, "program": each.program, "reason": each.problem}
        for each in index.edition().catalogue.structures
    ]
    return 200, {"structures": listed}


def _health(index: LiveIndex) -> _Answer:
    edition = index.edition()
    counts = {"structures": len(edition.catalogue.structures), "stale": len(edition.stale)}
    return 200, {"status": "stale" if edition.stale else "ok", "version": VERSION, **counts}


def _response(work: Callable[[], _Answer]) -> Response:
    try:
        status, document = work()
    except RequestError as error:
        place = f"line {error.line}: " if error.line else ""
        status, document = 422, {"detail": f"{place}{error}"}
    except OSError as error:
        _log.error("%s", error)
        status, document = 503, {"detail": "the index cannot be read; see the server's log"}
    return Response(json.dumps(document, allow_nan=False), status, media_type="application/json")


def create_app(index: LiveIndex, token: str | None) -> FastAPI:
    """With a `token`, only /health and /openapi.json answer without it."""
    # The interactive pages load their scripts from the internet, so they are left out.
    app = FastAPI(title="Spanrate", version=VERSION, docs_url=None, redoc_url=None)
    limiter = anyio.CapacityLimiter(_WORKING_AT_ONCE)

    async def in_turn(work: Callable[[], _Answer]) -> Response:
        return await anyio.to_thread.run_sync(_response, work, limiter=limiter)

    async def admitted(request: Request) -> None:
        admit(request, token)

    described = [Depends(HTTPBearer(auto_error=False))] if token else []
    guarded = APIRouter(dependencies=[Depends(admitted), *described])

    @guarded.post("/permits", openapi_extra=openapi.PERMITS)
    async def permits(request: Request) -> Response:
        """Screen a truck over a route."""
        body = await capped_body(request)
        return await in_turn(lambda: _permit(index, body))

    @guarded.post("/runs", openapi_extra=openapi.RUNS)
    async def runs(request: Request) -> Response:
        """Rate the deck whose text is the body."""
        body = await capped_body(request)
        return await in_turn(lambda: _run(index, body))

    @guarded.get("/structures", openapi_extra=openapi.STRUCTURES)
    async def structures() -> Response:
        """List what the index holds."""
        return await in_turn(lambda: _structures(index))

    @app.get("/health", openapi_extra=openapi.HEALTH)
    def health() -> Response:
        """Whether the index can be read, and how many of its structures are stale."""
        return _response(lambda: _health(index))

    app.include_router(guarded)
    return app


def listen(host: str, port: int) -> socket.socket:
    """Raises OSError if the address cannot be had."""
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    listener = socket.create_server((host, port), family=family)
    # Connections inherit this; without it a small answer waits 40 ms for an acknowledgement.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def serve(app: FastAPI, listener: socket.socket) -> None:
    uvicorn.Server(uvicorn.Config(app, log_level="warning")).run([listener])
