"""URB, and the rolled shape that an ARB command names."""

from collections.abc import Mapping
from dataclasses import fields
from difflib import get_close_matches

from spanrate.deck.commands import Record
from spanrate.deck.messages import MessageLog
from spanrate.programs.floorbeam.model.steel import RolledShape
from spanrate.programs.floorbeam.reader.rolled_shapes import shape_table
from spanrate.programs.floorbeam.reader.rules import refuse

# Fillets and tapered flanges put a real shape within a few percent of its three rectangles.
_PLAUSIBLE_DIFFERENCE = 0.10


def named_shape(arb: Record, log: MessageLog, user_shapes: Mapping[str, Record]) -> RolledShape:
    name = arb.text("designation")
    if name in user_shapes:
        return _user_shape(user_shapes[name], log)
    row = shape_table().get(name)
    if row is None:
        near = get_close_matches(name, [*user_shapes, *shape_table()], n=1)
        hint = f" (the nearest name is {near[0]})" if near else ""
        sentence = f"{name} is not in the table of W shapes{hint}; define it with URB"
        refuse(log, arb, "designation", "unknown-shape", sentence)
    if row.older:
        sentence = (
            f"{name} is an older shape, no longer in the AISC tables; its last published "
            "dimensions are used, so check them against the plans or give them with URB"
        )
        log.warning(arb, "designation", "older-shape", sentence)
    return row.shape


def _user_shape(urb: Record, log: MessageLog) -> RolledShape:
    sizes = {f.name: urb.real(f.name) for f in fields(RolledShape) if f.name != "designation"}
    shape = RolledShape(designation=urb.text("designation"), **sizes)
    for name, limit, what in (
        ("flange_thickness", shape.depth / 2, "half the beam depth"),
        ("k", shape.depth / 2, "half the beam depth"),
        ("web_thickness", shape.flange_width, "the flange width"),
    ):
        if sizes[name] >= limit:
            sentence = f"{sizes[name]:g} in is not less than {what}, {limit:g} in"
            refuse(log, urb, name, "impossible-section", sentence)
    beside_web = shape.flange_width - shape.web_thickness
    web_depth = shape.depth - 2 * shape.flange_thickness
    of_plates = {
        "area": shape.flange_width * shape.depth - beside_web * web_depth,
        "inertia": (shape.flange_width * shape.depth**3 - beside_web * web_depth**3) / 12,
    }
    for name, expected in of_plates.items():
        if abs(sizes[name] - expected) > _PLAUSIBLE_DIFFERENCE * expected:
            sentence = (
                f"{sizes[name]:g} is more than {_PLAUSIBLE_DIFFERENCE:.0%} from the "
                f"{expected:.1f} that the flanges and web give"
            )
            log.warning(urb, name, "inconsistent-shape", sentence)
    return shape
