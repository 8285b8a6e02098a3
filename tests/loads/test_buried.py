import pytest

from spanrate.loads.buried import live_factors, spread_trains
from spanrate.mechanics.moving_loads import AxleTrain, VariableSpacing


def shape(train):
    return [(patch.front, patch.length, patch.pressure * patch.length) for patch in train.patches]


def test_axles_that_overlap_share_one_patch():
    (train,) = spread_trains(AxleTrain((16.0, 17.0, 17.0), (15.0, 4.0)), 5.0)
    assert shape(train) == [(0, 5, 16), (15, 9, pytest.approx(34))]
    assert train.patches[1].axles == ((2.5, 17), (6.5, 17))


def test_a_variable_spacing_may_part_axles_that_overlap_at_its_shortest():
    truck = AxleTrain((8.0, 32.0, 32.0), (14.0, 14.0), VariableSpacing(1, 30.0))
    shortest, touching, apart = spread_trains(truck, 20.0)
    assert (shape(shortest), shape(touching)) == ([(0, 48, 72)], [(0, 54, 72)])
    assert [patch.pressure for patch in apart.patches] == pytest.approx([40 / 34, 32 / 20])
    assert (apart.trailing, apart.stretch) == (1, pytest.approx(10))


def test_default_factors():
    assert live_factors("LRFR", "operating") == (1.35, 1.2)
    assert live_factors("LRFR", "legal") == (2.0, 1.0)
    assert [live_factors("LFR", level)[0] for level in ("inventory", "permit")] == [2.17, 1.3]
