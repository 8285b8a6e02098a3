"""The examples, and the reports that they give."""

import json
from pathlib import Path

import pytest
from pypdf import PdfReader

import spanrate
from spanrate.cli import main
from tests.programs.slab.decks import deck, full_run

EXAMPLES = Path(__file__).parents[3] / "examples"


@pytest.mark.parametrize("name", ["rating", "haunched"])
def test_examples_pass(name):
    result = spanrate.run_file(EXAMPLES / f"slab-{name}.dat")
    assert not result.messages
    assert not result.failures
    assert json.dumps(result.to_dict(), allow_nan=False)


def test_a_design_reports_its_schedule_sheets_and_figures(tmp_path):
    out = tmp_path / "design.out"
    with pytest.raises(SystemExit) as stopped:
        main(["run", str(EXAMPLES / "slab-design.dat"), "-o", str(out)])
    assert stopped.value.code == 0
    text = out.read_text(encoding="utf-8")
    for title in (
        "BAR SCHEDULE",
        "BAR I, B, M,",
        "DEVELOPMENT AND SPLICE LENGTHS",
        "LANE LOAD ALONE",
        "SHEAR SUMMARY",
        "REQUIRED AND PROVIDED STEEL",
        "CRACK CONTROL AND FATIGUE",
        "TRANSVERSE STEEL REQUIRED",
        "P-82 PERMIT RATING",
    ):
        assert title in text
    front = " ".join(page.extract_text() for page in PdfReader(out.with_suffix(".pdf")).pages[:6])
    for words in ("Bars of the interior strip", "Provided, effective", "HL-93 INVENTORY RATING"):
        assert words in front


@pytest.mark.parametrize(
    "bars",
    [
        None,
        [
            "I, B, M, 11, 4, 0, 60",
            "E, B, M, 11, 4, 0, 60",
            "I, T, M, 7, 6, 0, 60",
            "E, T, M, 7, 6, 0, 60",
        ],
    ],
)
def test_a_sheets_bars_and_axles_add_up_to_what_it_rates(bars):
    ran = full_run(deck([25, 35], bars=bars))
    steel, placed, loads, resistance, rated = ran.document().sheets[0].parts
    [area] = (step.result for step in resistance.steps if step.symbol == "As")
    assert sum(step.result for step in steel.steps) == pytest.approx(area)
    [used] = (step.result for step in loads.steps if step.symbol == "Maxles")
    assert sum(step.result for step in placed.steps) == pytest.approx(used)
    assert rated.steps[-1].result == ran.result.ratings[0].rf
