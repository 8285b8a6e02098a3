"""What must hold for the detail checks of any floorbeam."""

from itertools import pairwise

import numpy as np
import pytest
from hypothesis import given, settings

from tests.programs.floorbeam.details.decks import details_of
from tests.programs.floorbeam.random_decks import bridges


@pytest.mark.filterwarnings("error")
@settings(max_examples=25, derandomize=True, deadline=None)
@given(bridges() | bridges("S", fixity=True))
def test_no_station_slips_past_a_check(bridge):
    details = details_of(bridge.deck)
    occurs = np.sum([sense.occurs for sense in details.uncured.senses], axis=0)
    assert (occurs == 1).all()
    needed = [
        details.uncured.web.fcw,
        details.bearings.web.yielding,
        details.bearings.web.crippling,
    ]
    needed += [welds.shear_flow for welds in details.welds]
    needed += [details.web.limits.fcw] if details.web else [details.connectors.pitch]
    assert all(np.isfinite(values).all() for values in needed)
    if details.connectors:
        regions, x = details.connectors.regions, details.ratings.analysis.stations.x
        assert (regions[0].start, regions[-1].end) == (x[0], x[-1])
        assert all(before.end == after.start for before, after in pairwise(regions))
