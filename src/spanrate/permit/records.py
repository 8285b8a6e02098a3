"""A prepared structure as bytes: the length of a JSON header, the header, then plain buffers."""

import json
from math import prod

import numpy as np

from spanrate.programs.common.screening import Prepared

_WORD = 8


def encode(prepared: Prepared) -> bytes:
    layout, buffers, offset = {}, [], 0
    for name, array in prepared.arrays.items():
        if array.dtype.kind not in "fiub":
            raise TypeError(f"the array {name} is not of plain numbers")
        dtype = array.dtype.newbyteorder("<")
        layout[name] = dtype.str, array.shape, offset
        buffers.append(_padded(array.astype(dtype).tobytes()))
        offset += len(buffers[-1])
    fields = vars(prepared) | {"arrays": layout, "facts": dict(prepared.facts)}
    header = _padded(json.dumps(fields, allow_nan=False, separators=(",", ":")).encode())
    return b"".join([len(header).to_bytes(_WORD, "little"), header, *buffers])


def decode(record: bytes) -> Prepared:
    """The arrays are read-only views of the record."""
    start = _WORD + int.from_bytes(record[:_WORD], "little")
    fields = json.loads(record[_WORD:start].decode())
    fields["arrays"] = {
        name: np.frombuffer(record, dtype, prod(shape), start + offset).reshape(shape)
        for name, (dtype, shape, offset) in fields["arrays"].items()
    }
    for name in ("cautions", "not_checked"):
        fields[name] = tuple(fields[name])
    return Prepared(**fields)


def _padded(content: bytes) -> bytes:
    return content + b" " * (-len(content) % _WORD)
