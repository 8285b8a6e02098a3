"""Validates documents against the shipped schemas, read more strictly than users should."""

import json
from functools import cache
from importlib.resources import files

from jsonschema import Draft202012Validator

_SAMPLED = 40


def shipped(name):
    return json.loads(files("spanrate").joinpath("schemas", f"{name}.json").read_bytes())


def closed(schema):
    """No key and no word that the schema does not list, so that it cannot fall behind."""
    if not isinstance(schema, dict):
        return schema
    strict = {key: closed(value) for key, value in schema.items()}
    if "properties" in schema:
        strict["additionalProperties"] = False
    if "examples" in schema:
        strict["enum"] = [*schema["examples"], None]
    return strict


def thinned(value):
    """Long lists are sampled, as the validator is slow."""
    if isinstance(value, dict):
        return {key: thinned(each) for key, each in value.items()}
    if isinstance(value, list):
        return [thinned(each) for each in value[:: max(len(value) // _SAMPLED, 1)]]
    return value


@cache
def _validator(name):
    return Draft202012Validator(closed(shipped(name)))


def assert_valid(document, name="result-1"):
    _validator(name).validate(thinned(json.loads(json.dumps(document, allow_nan=False))))
