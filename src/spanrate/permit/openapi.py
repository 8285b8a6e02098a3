"""The bodies of the service's requests and answers, for its OpenAPI description."""

from typing import Any

from pydantic import TypeAdapter

from spanrate.mechanics.trucks import MOST_AXLES
from spanrate.permit import requests
from spanrate.permit.verdicts import PERMIT_FORMAT, WORST_FIRST, StructureVerdict

Schema = dict[str, Any]

_TEXT = {"type": "string"}


def _object(properties: Schema, *required: str, **more: Any) -> Schema:
    return {"type": "object", "properties": properties, "required": list(required), **more}


def _list(items: Schema, **more: Any) -> Schema:
    return {"type": "array", "items": items, **more}


def _amount(most: float, description: str) -> Schema:
    return {"type": "number", "minimum": 0, "maximum": most, "description": description}


def _answer(description: str, schema: Schema) -> Schema:
    return {"description": description, "content": {"application/json": {"schema": schema}}}


def _operation(
    answers: dict[str, Schema], body: tuple[str, Schema] | None = None, *, guarded: bool = True
) -> Schema:
    problem = _object({"detail": _TEXT}, "detail")
    causes = {"503": "The index file cannot be read."}
    if guarded:
        causes["401"] = "The bearer token is missing or wrong."
        causes["403"] = "There is no token, and the Host header does not name loopback."
    operation: Schema = {}
    if body:
        causes |= {"413": "The body is over 2 MB.", "422": "The request has the fault named."}
        operation["requestBody"] = {"required": True, "content": {body[0]: {"schema": body[1]}}}
    refusals = {status: _answer(cause, problem) for status, cause in causes.items()}
    return operation | {"responses": refusals | answers}


_TRUCK = _object(
    {
        "name": _TEXT | {"maxLength": requests.LONGEST_NAME},
        "axle_loads": _list(
            _amount(requests.HEAVIEST_AXLE_KIP, "kip"), minItems=1, maxItems=MOST_AXLES
        ),
        "axle_spacings": _list(_amount(requests.LONGEST_SPACING_FT, "ft")),
        "percent_increase": _amount(requests.MOST_PERCENT_INCREASE, "Raises every axle load."),
    },
    "axle_loads",
    "axle_spacings",
    additionalProperties=False,
)
_ROUTE = _list(_TEXT, minItems=1, description="Structure or bridge ids; everything if left out.")
_SCREENING = {
    "format": {"const": PERMIT_FORMAT},
    "truck": _TEXT,
    "verdict": {"enum": list(WORST_FIRST)},
    "structures": _list(TypeAdapter(StructureVerdict).json_schema()),
    "warnings": _list(_TEXT),
}
_RESULT = _object(
    {"status": {"enum": ["ok", "errors"]}, "messages": _list({}), "ratings": _list({})}, "status"
)
_MAYBE_TEXT = {"type": ["string", "null"]}
_STRUCTURE = _object({"id": _TEXT, "bridge": _TEXT, "program": _MAYBE_TEXT, "reason": _MAYBE_TEXT})

PERMITS = _operation(
    {
        "200": _answer(
            "A verdict on the route and on each structure.", _object(_SCREENING, *_SCREENING)
        )
    },
    (
        "application/json",
        _object({"truck": _TRUCK, "route": _ROUTE}, "truck", additionalProperties=False),
    ),
)
RUNS = _operation(
    {
        "200": _answer("The result, as spanrate run --json writes it.", _RESULT),
        "422": _answer("The result of a deck with errors, with its messages.", _RESULT),
    },
    ("text/plain", _TEXT),
)
HEALTH = _operation(
    {
        "200": _answer(
            "Stale structures are slow to screen, until the index is made again.",
            _object(
                {
                    "status": {"enum": ["ok", "stale"]},
                    "version": _TEXT,
                    "structures": {"type": "integer"},
                    "stale": {"type": "integer"},
                },
                "status",
            ),
        )
    },
    guarded=False,
)
STRUCTURES = _operation(
    {
        "200": _answer(
            "With a reason, a structure cannot be screened.",
            _object({"structures": _list(_STRUCTURE)}, "structures"),
        )
    }
)
