"""The floorbeam's analysis against plain statics and a search that tries every placement."""

from dataclasses import replace
from functools import cache
from itertools import combinations

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import spanrate
from spanrate.programs.common.protocol import RunOptions
from spanrate.programs.floorbeam.analysis.analyse import analyse
from spanrate.programs.floorbeam.cases import Loading
from spanrate.programs.floorbeam.reader.floorbeam import read_floorbeam
from tests.programs.floorbeam.random_decks import bridges
from tests.programs.floorbeam.reader.decks import deck_of

seeded = settings(derandomize=True, deadline=None, max_examples=25, database=None)
PRESENCE = (1.2, 1.0, 0.85, 0.65, 0.65)
BESIDE = 1e-6


def analysed(deck):
    return analyse(read_floorbeam(deck_of(deck), RunOptions())[0])


def statics(bridge, x, at):
    """Moment and shear at `x` from 1 kip at `at`, from the free body left of `x`."""
    span = bridge.span
    if x < 0:
        return (at - x, -1.0) if at < x else (0.0, 0.0)
    if x > span:
        return (x - at, 1.0) if at > x else (0.0, 0.0)
    if bridge.support != "C" and not 0 <= at <= span:
        return 0.0, 0.0
    left = (span - at) / span
    return left * x - max(x - at, 0), left - (at < x)


def under_wheel(bridge, x, at):
    if not bridge.stringers:
        return np.array(statics(bridge, x, at))
    places = bridge.stringers
    i = min(max(sum(s < at for s in places) - 1, 0), len(places) - 2)
    share = (at - places[i]) / (places[i + 1] - places[i])
    near, far = (np.array(statics(bridge, x, s)) for s in places[i : i + 2])
    return near * (1 - share) + far * share


def lane_sets(bridge):
    if bridge.lanes:
        return [c for n in range(1, 6) for c in combinations(bridge.lanes, n)]

    def from_edge(edge):
        for left in np.arange(edge, bridge.curbs[1] - 11.99, 0.5):
            yield ((left, left + 12),)
            yield from (((left, left + 12), *rest) for rest in from_edge(left + 12))

    return list(from_edge(bridge.curbs[0]))


def searched(bridge, x, reactions):
    """The largest and the smallest moment and shear, as [[M, V], [M, V]]."""

    @cache
    def one_lane(left, right):
        wheels = [p + d for p in np.arange(left + 2, right - 7.99, 0.5) for d in (-BESIDE, BESIDE)]
        axles = [(under_wheel(bridge, x, p) + under_wheel(bridge, x, p + 6)) / 2 for p in wheels]
        effects = np.array([axle * reaction for axle in axles for reaction in reactions])
        return np.array([effects.max(axis=0), effects.min(axis=0)])

    totals = np.array(
        [
            PRESENCE[len(lanes) - 1] * sum(one_lane(*lane) for lane in lanes)
            for lanes in lane_sets(bridge)
        ]
    )
    return np.array(
        [np.maximum(totals[:, 0].max(axis=0), 0), np.minimum(totals[:, 1].min(axis=0), 0)]
    )


@seeded
@given(bridges(), st.data())
def test_lane_placement_matches_an_exhaustive_search(bridge, data):
    analysis = analysed(bridge.deck)
    stations, layout = analysis.stations, analysis.layout
    truck = analysis.live[Loading("SLL1")][0]
    on_grid = np.flatnonzero(stations.x * 2 == np.round(stations.x * 2))
    station = data.draw(st.sampled_from(on_grid.tolist()))
    x = stations.x[station] + np.sign(stations.inside[station] - stations.x[station]) * BESIDE / 10
    ours = [truck.envelope.extremes[:, layout[q]][:, station] for q in ("moment", "shear")]
    theirs = searched(bridge, x, (truck.reaction.largest, truck.reaction.smallest))
    assert np.transpose(ours) == pytest.approx(theirs, abs=2e-3)


@seeded
@given(bridges(fixity=True))
def test_reactions_balance_the_load(bridge):
    analysis = analysed(bridge.deck)
    effects, layout = analysis.dead.effects["FWS"], analysis.layout
    length = bridge.left + bridge.span + bridge.right
    assert effects[layout["reaction"]].sum() == pytest.approx(sum(bridge.load) / 2 * length)
    for support, reaction in zip((0, bridge.span), effects[layout["reaction"]], strict=True):
        sides = analysis.stations.at(support)
        signs = np.where(analysis.stations.right_side[sides], 1, -1)
        assert signs @ effects[layout["shear"]][sides] == pytest.approx(reaction, abs=1e-9)


@seeded
@given(bridges())
def test_a_mirrored_floorbeam_has_mirrored_effects_and_the_same_ratings(bridge):
    ours, theirs = spanrate.run(bridge.deck), spanrate.run(bridge.mirrored().deck)
    assert [r.rf for r in ours.ratings] == pytest.approx([r.rf for r in theirs.ratings], rel=1e-4)
    for a, b in zip(ours.effects, theirs.effects, strict=True):
        assert (a.moment_max.max(), a.moment_min.min(), a.shear_max.max()) == pytest.approx(
            (b.moment_max.max(), b.moment_min.min(), -b.shear_min.min()), rel=1e-4, abs=1e-3
        )


def end_shear_rating(bridge):
    """Within the span, dead load's shear can oppose live load's, and then it truly helps."""
    points = spanrate.run(bridge.deck).rating_points
    ends = [p for p in points if p.effect == "shear" and p.x in (0, bridge.span)]
    return min(p.rf for p in ends if p.rf is not None and p.permanent > 0)


@seeded
@given(bridges("S"), st.floats(0.01, 3))
def test_more_dead_load_never_raises_the_shear_rating(bridge, klf):
    heavier = replace(bridge, more=f"FDL DC2, 0, {bridge.span}, {klf}, {klf}\n")
    assert end_shear_rating(heavier) < end_shear_rating(bridge)


@seeded
@given(
    bridges(),
    st.sampled_from(["W, L, 24, 40", "BP, B, 0, 16", "TP, T, 3, 8"]),
    st.floats(0.01, 0.2),
)
def test_more_section_loss_never_raises_a_shear_rating(bridge, place, depth):
    def shear_ratings(lost):
        stiffeners = f"TST 0, {bridge.span}, S, 5, 5, 0.5\nSLS 0, {bridge.span}, {place}, {lost}\n"
        points = spanrate.run(replace(bridge, more=stiffeners).deck).rating_points
        return np.array([p.rf for p in points if p.effect == "shear" and p.rf is not None])

    assert (shear_ratings(2 * depth) <= shear_ratings(depth) + 1e-9).all()
