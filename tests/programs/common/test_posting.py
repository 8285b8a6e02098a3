from dataclasses import replace
from math import floor
from pathlib import Path

import numpy as np
import pytest

import spanrate
from spanrate.loads.vehicles import vehicle_library
from spanrate.mechanics.trucks import Truck
from spanrate.programs.common.posting import with_posting
from spanrate.programs.common.protocol import PermitTrip, RunOptions
from spanrate.programs.running import run_deck
from spanrate.report.text import summary_text
from spanrate.results.result import NotChecked
from tests.programs.culvert.decks import BOX, SIMPLE, deck

EXAMPLES = Path(__file__).parents[3] / "examples"
ROLLED = (EXAMPLES / "floorbeam-rolled-beam.dat").read_text()
GIRDER = (EXAMPLES / "floorbeam-plate-girder.dat").read_text()
SLAB = (EXAMPLES / "slab-rating.dat").read_text()
WEAK = {"RFT": ["TS, I, 0.38, 10", "EW, I, 0.4, 9"], "FIL": "1"}


def rated(text, **options):
    """The JSON result, and the summary on one line."""
    run = run_deck(text, file_name="t.dat", default_id="t", options=RunOptions(**options))
    assert run.result.status == "ok", run.result.messages
    return run.result.to_dict(), " ".join(summary_text(run.document().summary).split())


def factors(result):
    return {(r["vehicle"], r["level"]): r["rf"] for r in result["ratings"]}


def test_a_sound_slab_needs_no_posting_though_fatigue_is_not_checked():
    result, text = rated(SLAB.replace("CTL US, R", "CTL US, R, , , N"))
    assert [item["strength"] for item in result["not_checked"]] == [False]
    assert (result["posting"]["status"], result["posting"]["gaps"]) == ("not needed", [])
    rf, snbi = factors(result), result["snbi"]
    legal = min(value for (_, level), value in rf.items() if level == "legal")
    expected = [rf["HL-93", "inventory"], rf["HL-93", "operating"], legal]
    assert [snbi[f"B.LR.0{n}"] for n in (5, 6, 7)] == [floor(100 * v) / 100 for v in expected]
    assert (snbi["B.LR.04"], snbi["member_only"]) == ("LRFR", False)
    assert "no posting is needed" in text
    assert f"B.LR.07 legal {snbi['B.LR.07']:.2f}" in text


@pytest.mark.parametrize("method", ["LRFR", "LFR"])
def test_each_method_has_its_own_rule_and_design_load(method):
    result, text = rated(deck(SIMPLE, **WEAK, CTL=f"US, {method}, H, B", VEH=None))
    rf = factors(result)["SU4", "legal"]
    tons = floor(27 * (rf if method == "LFR" else (rf - 0.3) / 0.7))
    assert 0 < tons < 27
    assert result["posting"]["status"] == "required"
    row = {"B.EP.01": "SU4", "B.EP.02": floor(100 * rf) / 100, "B.EP.04": tons}
    assert row in result["snbi"]["vehicles"]
    assert result["snbi"]["design_load"] == {"LRFR": "HL-93", "LFR": "HS20"}[method]
    assert f"post SU4 at {tons} tons" in text


@pytest.mark.parametrize(
    ("text", "gap"),
    [
        (GIRDER, "not rated at the legal level"),
        (SLAB + "VEH TYPE3, LEG\n", "legal level for TYPE3S2, TYPE3-3, SU4, SU5, SU6, SU7"),
        (SLAB + "VEH FL-C5, LEG\n", "legal level for FL-SU2"),
        (SLAB + "VEH EV2, EMV\n", "emergency level for EV3"),
    ],
    ids=["no VEH", "one truck", "one of Florida's", "one emergency vehicle"],
)
def test_what_was_not_rated_or_checked_is_no_pass(text, gap):
    result, summary = rated(text)
    assert result["posting"]["status"] == "undetermined"
    assert gap in "; ".join(result["posting"]["gaps"])
    assert gap in summary
    assert "no posting" not in summary


@pytest.mark.parametrize(("strength", "status"), [(True, "undetermined"), (False, "not needed")])
def test_only_a_missing_strength_check_holds_up_posting(strength, status):
    omitted = NotChecked(check="welds", reason="unknown", strength=strength)
    result = replace(spanrate.run(SLAB), not_checked=(omitted,))
    assert with_posting(result, RunOptions(), vehicle_library(None))._posting.status == status


def test_low_shear_that_may_not_govern_is_no_pass():
    bars = ["TS, I, 3.0, 6", "EW, I, 0.4, 9"]
    stubby = {"GEO": "1, 5, 4, 8, 8, 12", "RFT": bars, "FIL": "0", "VEH": None}
    assert rated(deck(SIMPLE, **stubby))[0]["posting"]["status"] == "required"
    posting = rated(deck(SIMPLE, **stubby, CTL="US, LRFR, H, B, , , N"))[0]["posting"]
    assert posting["status"] == "undetermined"
    assert "shear" in posting["gaps"][0]


def test_under_deep_fill_there_is_no_factor_and_no_posting():
    bars = ["TS, I, 2.0, 14", "EW, I, 1.0, 9"]
    result, text = rated(deck(SIMPLE, GEO="1, 6, 4, 16, 16, 12", RFT=bars, FIL="12", VEH=None))
    assert (result["posting"]["status"], result["snbi"]["B.LR.07"]) == ("not needed", None)
    assert "B.LR.07 legal N/A" in text


def test_a_permit_run_says_nothing_of_posting():
    result, text = rated(deck(BOX), permit=PermitTrip(truck=Truck([20], [])))
    assert (result["posting"], result["snbi"]) == (None, None)
    assert "SNBI" not in text


def test_a_floorbeam_speaks_for_itself_alone():
    result, text = rated(ROLLED + "VEH AASHTO\n")
    assert result["posting"]["member_only"]
    assert result["snbi"]["member_only"]
    assert "a member's values, not the bridge's" in text
    assert ("LANE-TYPE", "legal") not in factors(result)


def test_an_interior_floorbeam_carries_the_lane_type_load_with_the_factor_of_type_3_3():
    trucks = ("TYPE3", "TYPE3S2", "SU4", "SU5", "SU6", "SU7")
    asked = "".join(f"VEH {name}, LEG\n" for name in trucks) + "VEH TYPE3-3, LEG, 2.0\n"
    rf = factors(rated(GIRDER.replace("45.0, Y", "45.0, N") + asked)[0])

    def reaction(loads, spacings):
        """Of two simple spans of 45 ft, with an axle over the floorbeam."""
        x = np.cumsum([0, *spacings])
        return (np.clip(1 - abs(x - x[:, None]) / 45, 0, None) @ loads).max()

    loads, spacings = [12, 12, 12, 16, 14, 14], [15, 4, 15, 16, 4]
    pair = 1.33 * 0.75 * reaction(loads * 2, [*spacings, 30, *spacings]) + 0.2 * 45
    ratio = pair / (1.33 * reaction(loads, spacings))
    assert rf["TYPE3-3", "legal"] / rf["LANE-TYPE", "legal"] == pytest.approx(ratio, rel=1e-4)
