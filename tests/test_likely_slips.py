"""Input that is valid, but would give a higher rating than its author meant."""

from pathlib import Path

import pytest

import spanrate
from spanrate.permit.building import build_index
from spanrate.programs.registry import starter_deck
from spanrate.workers.discovery import find_decks
from spanrate.workers.executor import Executor

DESIGN = Path(__file__).parent.parent / "examples" / "slab-design.dat"
CRANE = "SLL 1\nSAL 1, 20, 4, 20, 0\n"


@pytest.mark.parametrize(
    ("program", "lines", "codes"),
    [
        ("slab", CRANE, ["ignored"]),
        ("culvert", CRANE, ["ignored"]),
        ("culvert", CRANE + "VEH SLL1, PER", []),
        ("culvert", "RFT TS, I, 0.88, 11.1", ["duplicate"]),
        ("slab", "RAT 0.85, 0.9", ["factor-raised"]),
        ("slab", "RAT 0.85, 1.0, 500", []),
        ("slab", "RAT,1,0.85", ["below-limit"]),
    ],
)
def test_a_slip_in_a_deck_gets_a_warning(program, lines, codes):
    messages = spanrate.run(starter_deck(program) + lines).messages
    assert [message.code for message in messages] == codes


@pytest.fixture(scope="module")
def index(tmp_path_factory):
    path = tmp_path_factory.mktemp("slips") / "index"
    build_index(find_decks(DESIGN), path, Executor(jobs=1))
    return spanrate.PermitIndex.open(path)


def test_a_design_is_no_structure_to_cross_or_to_leave_unposted(index):
    [screened] = index.screen(spanrate.Truck([10, 10], [14])).structures
    assert (screened.verdict, screened.rf > 1) == ("unknown", True)
    assert "bars as built" in screened.reason
    result = spanrate.run(DESIGN.read_text(encoding="utf-8") + "VEH EV2, EMV").to_dict()
    assert any("bars as built" in gap for gap in result["posting"]["gaps"])


@pytest.mark.parametrize(("spacings", "count"), [([180, 54], 1), ([15, 4.5], 0), ([80, 4.5], 0)])
def test_spacings_that_look_like_inches_get_a_warning(index, spacings, count):
    assert len(index.screen(spanrate.Truck([20] * 3, spacings)).to_dict()["warnings"]) == count
