import io
import math

import pytest
from pypdf import PdfReader

from spanrate.mechanics.trucks import Truck
from spanrate.programs.common.protocol import PermitTrip
from spanrate.report.document import Table
from spanrate.report.figures import Arrow
from spanrate.report.pages import lay_out
from spanrate.report.pdf.writer import report_pdf
from spanrate.report.text import report_text, summary_text
from tests.programs.culvert.decks import BOX, HINGED, ONE_CELL, SIMPLE, run

INSIDE_ONLY = [bars for bars in BOX["RFT"] if ", I," in bars]
LONG_TRUCK = PermitTrip(truck=Truck([20] * 80, [4.5] * 79, name="<b>=1+1"), crawl=True)
RUNS = {
    "hinged": (HINGED, {}),
    "hinged, deep": (SIMPLE, {"FIL": "12"}),
    "hinged, point loads": (SIMPLE, {"CTL": "US, LFR, H", "FIL": "0"}),
    "hinged, crushed wall": (
        SIMPLE,
        {"GEO": "1, 14, 4, 12, 12, 4", "FIL": "90", "RFT": ["TS, I, 1, 10", "EW, I, 0.4, 3"]},
    ),
    "frame": (BOX, {"VEH": None, "FIL": "0, 1.9, 6"}),
    "bare faces": (BOX, {"RFT": INSIDE_ONLY}),
    "thrust": (
        BOX,
        {
            "FIL": "19",
            "RFT": [*BOX["RFT"][:-1], "IW, I, 0.05, 5"],
            "GEO": "2, 10, 6, 20, 20, 12, 6",
        },
    ),
    "crushing": (BOX, {"FIL": "100"}),
    "lane load": (
        ONE_CELL,
        {"GEO": "1, 24, 8, 20, 20, 14, , 12, 12", "CTL": "US, LRFR, F, B, 2, ACI2"},
    ),
    "stubby": (BOX, {"GEO": "2, 2, 2, 11, 12, 10, 8, 11, 11", "CTL": "US, LFR, F, B, , LFD1, N"}),
    "long permit": (BOX, {"permit": LONG_TRUCK}),
    "weightless permit": (HINGED, {"permit": PermitTrip(truck=Truck([0], []))}),
}


def document(name):
    base, changes = RUNS[name]
    return run(base, **changes).document()


def flat(text):
    return " ".join(text.split())


@pytest.mark.parametrize("name", RUNS)
def test_every_step_of_a_sheet_can_be_keyed_into_a_calculator(name):
    report = document(name)
    steps = [step for sheet in report.sheets for part in sheet.parts for step in part.steps]
    worked = [step for step in steps if step.numbers]
    assert len(worked) > 10
    for step in worked:
        value = eval(step.numbers.replace("^", "**"), {"sqrt": math.sqrt})
        assert value == pytest.approx(step.result, rel=2e-3, abs=2e-3), step
    assert "RATINGS BY FILL AND MEMBER" in report_text(lay_out(report))


def test_the_pdf_opens_with_the_whole_summary_on_one_page():
    pages = PdfReader(io.BytesIO(report_pdf(lay_out(document("hinged"))))).pages
    first, second = (flat(page.extract_text()) for page in pages[:2])
    assert "FL-SU3 legal 33.0 1.35 1.00 2.018 66.6 2.00 top slab +M 3.85 (20.87-3.55)/8.58" in first
    for words in ("no posting is needed", "Rated by:", "Checked by:", "Comments:"):
        assert words in first
    for words in ("Section at the lowest rating", "Factored moments", "Rating against depth"):
        assert words in second


@pytest.mark.parametrize("name", ["hinged, deep", "crushing", "long permit", "weightless permit"])
def test_unusual_runs_can_be_drawn(name):
    pages = PdfReader(io.BytesIO(report_pdf(lay_out(document(name))))).pages
    assert "Section at the lowest rating" in pages[1].extract_text()


def test_the_drawing_shows_the_governing_axle_over_the_governing_point():
    done = run(SIMPLE, FIL="0", CTL="US, LFR, H, , , , N", VEH="EV2, EMV")
    (wheel,) = [shape for shape in done.document().figures[0].shapes if isinstance(shape, Arrow)]
    assert (wheel.text, wheel.head[0]) == ("33.5 k", pytest.approx(5.0, abs=1e-3))


def test_the_six_shear_equations_stand_side_by_side():
    blocks = [block for chapter in document("frame").chapters for block in chapter.blocks]
    table = next(b for b in blocks if isinstance(b, Table) and "COMPARED" in b.title)
    nominal = {row[0]: row[1] for row in table.rows}
    assert list(nominal)[:6] == ["ACI1", "ACI2", "LFD1", "LFD2", "LRFD1", "LRFD2"]
    depths = (9.1, 8.6, 9.6, 7.7, 7.6, 5.75)
    assert nominal["LFD2"] in [pytest.approx(2 * 3000**0.5 * 12 * d / 1000) for d in depths]


def test_the_report_says_what_a_rating_rests_on():
    assert "rest on uncracked concrete" in flat(summary_text(document("bare faces").summary))
    assert "CTL keeps shear from governing" in flat(summary_text(document("stubby").summary))
    assert "taken to match the top slab" in flat(report_text(lay_out(document("hinged"))))
    assert "CAPACITY OVER DEAD LOAD" in report_text(lay_out(document("hinged, deep")))


def test_posting_advice():
    bars = ["TS, I, 0.5, 10", "EW, I, 0.4, 9"]
    done = run(SIMPLE, RFT=bars, FIL="1", VEH=["SU4, LEG", "EV3, EMV"])
    legal, emergency = (rating.rf for rating in done.result.ratings)
    text = flat(summary_text(done.document().summary))
    assert f"post SU4 at {int(27 * (legal - 0.3) / 0.7)} tons" in text
    assert f"post EV3 at {int(43 * emergency)} tons" in text
    assert f"tandem {int(31 * emergency)})" in text
