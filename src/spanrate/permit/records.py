"""A prepared structure as bytes: the length of a JSON header, the header, then plain buffers.

Only the code that wrote a record reads it, so this layout is no part of the index's format.
"""

import json

import numpy as np

from spanrate.programs.common.screening import Prepared

_WORD = 8
_parse = json.JSONDecoder().raw_decode


def encode(prepared: Prepared) -> bytes:
    layout, buffers, offset = [], [], 0
    for name, array in prepared.arrays.items():
        if array.dtype.kind not in "fiub":
            raise TypeError(f"the array {name} is not of plain numbers")
        dtype = array.dtype.newbyteorder("<")
        layout.append((name, dtype.str, array.shape, offset))
        buffers.append(_padded(array.astype(dtype).tobytes()))
        offset += len(buffers[-1])
    fields = vars(prepared) | {"arrays": layout, "facts": dict(prepared.facts)}
    header = _padded(json.dumps(fields, allow_nan=False, separators=(",", ":")).encode())
    return b"".join([len(header).to_bytes(_WORD, "little"), header, *buffers])


def decode(record: bytes) -> Prepared:
    """The arrays are read-only views of the record."""
    start = _WORD + int.from_bytes(record[:_WORD], "little")
    fields, _ = _parse(record[_WORD:start].decode())
    fields["arrays"] = {
        name: np.ndarray(shape, dtype, record, start + offset)
        for name, dtype, shape, offset in fields["arrays"]
    }
    for name in ("cautions", "not_checked"):
        fields[name] = tuple(fields[name])
    return Prepared(**fields)


def _padded(content: bytes) -> bytes:
    return content + b" " * (-len(content) % _WORD)
