"""`spanrate serve`."""

import os
from contextlib import suppress
from importlib.util import find_spec
from pathlib import Path

from spanrate.cli.permits import open_index
from spanrate.cli.screen import RAN, CannotRunError, say
from spanrate.report.wording import clean


def serve_index(index_file: Path, host: str, port: int, parameter_defs: Path | None) -> int:
    if not (find_spec("fastapi") and find_spec("uvicorn")):
        raise CannotRunError("serving needs the extra [serve]: pip install fastapi uvicorn")
    from spanrate.permit import guards, service

    try:
        token = guards.token_for(host, os.environ.get(guards.TOKEN_VARIABLE))
    except ValueError as error:
        raise CannotRunError(str(error)) from error
    app = service.create_app(open_index(index_file, parameter_defs), token)
    try:
        listener = service.listen(host, port)
    except (OSError, TypeError) as error:
        reason = getattr(error, "strerror", None) or error
        raise CannotRunError(f"cannot listen on {host}, port {port}: {reason}") from error
    # Ctrl-C is the ordinary way to stop a server.
    with listener, suppress(KeyboardInterrupt):
        name = f"[{host}]" if ":" in host else host
        say(clean(f"Serving {index_file} at http://{name}:{listener.getsockname()[1]}"))
        service.serve(app, listener)
    return RAN
