"""Shortened influence lines, against axles stepped along the beam's own."""

import numpy as np
import pytest

from spanrate.mechanics.beam import Beam
from spanrate.mechanics.moving_loads import AxleTrain, train_envelope
from spanrate.programs.slab.analysis.condensing import condensed
from spanrate.programs.slab.model import Haunch, Span
from spanrate.programs.slab.profile import Profile

HAUNCHES = tuple(
    Haunch(span=n - (way < 0), support_x=40 * n, toe_x=40 * n + 12 * way, depth=36, parabolic=True)
    for n in range(1, 8)
    for way in (-1, 1)
)
PROFILE = Profile((Span(40, 18),) * 8, HAUNCHES)
BEAM = Beam(PROFILE.supports, stiffness=PROFILE.stiffness())
X = np.array([3, 16, 28, 37, 40, 100, 150, 160.0])
LINES = {
    "moment": BEAM.moment_lines(X),
    "shear": BEAM.shear_lines(X, True),
    "deflection": BEAM.deflection_lines(X),
}
STEP = 0.05


@pytest.mark.parametrize("kind", LINES)
def test_far_fewer_pieces_give_the_same_ordinates(kind):
    lines, x = LINES[kind], np.arange(0, 320, STEP)
    short = condensed(lines, PROFILE.supports, X)
    assert short.breaks.shape[1] < lines.breaks.shape[1] / 3
    allowed = 2e-4 * np.abs(lines.at(x)).max(axis=1, keepdims=True)
    assert (np.abs(short.at(x) - lines.at(x)) <= allowed).all()


@pytest.mark.parametrize("spacings", [(4, 4), (14, 70), (150, 9)])
def test_a_truck_does_the_same_on_the_shortened_lines(spacings):
    lines, loads = LINES["moment"], (12, 30, 25)
    short = condensed(lines, PROFILE.supports, X)
    found = train_envelope(short, AxleTrain(loads, spacings), neglect_relieving=True)
    front, offsets = np.arange(-3200, 9600) * STEP, np.cumsum([0, *spacings])
    ordinates = np.array([[lines.at(front + way * x) for x in offsets] for way in (-1, 1)])
    for sign, extreme in ((1, found.largest), (-1, found.smallest)):
        moments = np.einsum("a,walp->wlp", loads, np.maximum(sign * ordinates, 0))
        assert sign * extreme.value == pytest.approx(moments.max(axis=(0, 2)), rel=2e-4, abs=0.02)
