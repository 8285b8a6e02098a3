"""An I-section in the specification's symbols, as seen by one sense of bending."""

from dataclasses import dataclass

from spanrate.spec.terms import Term

FLEXURE_FACTOR = 1.0
SHEAR_FACTOR = 1.0
AXIAL_FACTOR = 0.95
BEARING_FACTOR = 1.0
CONNECTOR_FACTOR = 0.85
WELD_FACTOR = 0.80
CRIPPLING_FACTOR = 0.80


@dataclass(frozen=True, kw_only=True)
class Web:
    """`buckling_depth` is the depth between the rivet lines of a built-up section, else `d`."""

    d: Term
    buckling_depth: Term
    tw: Term
    fyw: Term
    e: Term


@dataclass(frozen=True, kw_only=True)
class Flange:
    """A flange with its plates, as one equivalent plate. `slenderness` is its worst bf / 2tf."""

    b: Term
    t: Term
    fy: Term
    slenderness: Term
    iy: Term
