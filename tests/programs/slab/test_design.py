"""Run type D."""

import random

import pytest

import spanrate
from spanrate.programs.common.model import AddedVehicle
from spanrate.programs.common.protocol import RunOptions
from spanrate.programs.running import run_deck
from tests.programs.slab.decks import deck, sections


def random_bridge(seed):
    pick = random.Random(seed)
    spans = [round(pick.uniform(16, 45), 2) for _ in range(1 + seed % 4)]
    depth = round(0.4 * (max(spans) + 10) * pick.uniform(1.15, 1.4), 1)
    roadway = pick.choice([18, 28, 44])
    haunches = [
        f"HCH {n + 1}, {depth + 9}, {spans[n - 1] / 4}, {spans[n] / 5}, {pick.choice('SP')}"
        for n in range(1, len(spans))
        if seed % 3 == 0
    ]
    return deck(
        spans,
        depth,
        bars=[],
        CTL=f"US, D, {pick.choice([4, 14, 20])}, {pick.choice(['AASHTO', 'VSLAB'])}, I, Y",
        GEO=f"{roadway}, {roadway + pick.choice([0, 3, 10])}, , {pick.choice([0, 30])}",
        MAT=f"{pick.choice([3.5, 4, 5])}, {pick.choice([40, 60, 75])}",
        COV=f"2.5, 1.5, 0.5, {pick.choice([0.75, 1])}, 1, {pick.choice('YN')}, {pick.choice('YN')}",
        DLD=f"0.45, {pick.choice([0, 100])}, 0.03, {pick.choice(['DC', 'DW'])}",
        RAT=pick.choice(["1.0", "0.9"]),
        more=[*haunches, *(["VEH P-82, PER"] if seed % 2 else [])],
    )


@pytest.mark.parametrize("seed", range(8))
def test_a_design_fed_back_passes_and_rates(seed):
    text = random_bridge(seed)
    designed = spanrate.run(text)
    commands = designed.to_dict()["design"]["commands"]
    rated = spanrate.run("\n".join([text.replace("US, D", "US, R"), *commands]))
    assert not rated.failures
    assert min(rating.rf for rating in rated.ratings) >= 1
    assert rated.ratings == designed.ratings


def test_the_design_is_lean_and_the_edge_no_lighter():
    result = spanrate.run(deck([30], bars=[], CTL="US, D"))
    inner, outer = (sections(result, member, "bottom") for member in ("interior", "exterior"))
    assert inner("steel_provided", 15) < 1.1 * inner("steel_required", 15)
    assert outer("steel_provided", 15) >= inner("steel_provided", 15)
    assert inner("steel_provided", 0) < 0.7 * inner("steel_provided", 15)


def test_a_design_covers_hl93_even_if_veh_does_not_name_it():
    text = deck([30], bars=[], CTL="US, D", VEH="H15, OPR")
    commands = spanrate.run(text).to_dict()["design"]["commands"]
    assert spanrate.run(deck([30], bars=[], more=commands)).ratings[0].rf >= 1


def test_where_no_design_exists_a_message_says_why():
    with pytest.raises(spanrate.DeckError) as caught:
        spanrate.run(deck([45], 12, bars=[], CTL="US, D"))
    [message] = caught.value.messages
    assert (message.code, message.command) == ("no-design", "CTL")
    for words in ("bottom of the interior strip", "12 in deep", "flexural strength", "deepen"):
        assert words in message.text


def test_a_vehicle_added_to_the_run_rates_the_design_without_changing_it():
    text = deck([30], bars=[], CTL="US, D")
    options = RunOptions(added_vehicles=(AddedVehicle("P-82", "inventory"),))
    added = run_deck(text, file_name="t", default_id="t", options=options).result
    assert added.to_dict()["design"] == spanrate.run(text).to_dict()["design"]
    assert added.ratings[1].rf < 1
