import math
from io import BytesIO
from itertools import combinations

import pytest
from pypdf import PdfReader

from spanrate.report import figures as fig
from spanrate.report.document import Findings, Summary
from spanrate.report.pdf.charts import axis_for, pieces
from spanrate.report.pdf.drawings import DrawingLayout
from spanrate.report.pdf.faces import Face
from spanrate.report.pdf.labels import Box, Placer
from spanrate.report.pdf.sheets import in_signs
from spanrate.report.pdf.writer import report_pdf
from spanrate.report.signatures import is_own_report
from spanrate.report.text import report_text
from tests.report import samples


def read(report):
    return PdfReader(BytesIO(report_pdf(report)))


@pytest.fixture(scope="module")
def report():
    return samples.full_report()


@pytest.fixture(scope="module")
def pdf(report):
    return read(report)


def test_the_pdf_ends_with_the_pages_of_the_text(report, pdf):
    front = len(pdf.pages) - len(report.pages)
    assert pdf.page_labels[front - 1 : front + 1] == [f"S-{front}", "1"]
    for page, text in zip(pdf.pages[front:], report_text(report).split("\f"), strict=True):
        assert page.extract_text().split() == text.replace("橋", "\ufffd").split()


def test_the_front_is_searchable_and_keeps_a_users_text(pdf):
    text = pdf.pages[0].extract_text()
    for wanted in ("Most Łódź", "Γέφυρα (Rio) \\ \ufffd", "<b>plate</b>", "0.900", "Web crippling"):
        assert wanted in text
    assert pdf.metadata.title == "Most Łódź"
    assert "Moment (kip-ft)" in pdf.pages[2].extract_text()
    assert "20173.1 kip-ft" in pdf.pages[3].extract_text()


def test_bookmarks_are_nested_and_lead_to_their_pages(pdf):
    *_, chapter, tables = pdf.outline
    assert chapter.title == "ANALYSIS"
    assert [table.title for table in tables] == ["ECHO", "NOTES", "MOMENTS"]
    for table in tables:
        assert table.title in pdf.pages[pdf.get_destination_page_number(table)].extract_text()


def text_positions(page):
    found = []
    page.extract_text(visitor_text=lambda text, _, at, *__: found.append((text.strip(), at[5])))
    return [y for text, y in found if text]


@pytest.mark.parametrize(("ratings", "pages"), [(40, 1), (90, 2)])
def test_many_ratings_stay_on_the_paper(ratings, pages):
    pdf = read(samples.report_of(summary=samples.summary(ratings)))
    assert pdf.page_labels.index("1") == pages
    texts = [page.extract_text() for page in pdf.pages[:pages]]
    assert "".join(texts).count("TRUCK") == ratings
    assert all("Vehicle" in text for text in texts)
    assert "Failed checks" in texts[0]
    assert min(text_positions(pdf.pages[0])) > 25


def test_a_finding_longer_than_a_page_loses_nothing():
    pdf = read(
        samples.report_of(summary=Summary(scope="", findings=[Findings("F", ["xq " * 4000])]))
    )
    front = pdf.pages[: pdf.page_labels.index("1")]
    assert sum(page.extract_text().count("xq") for page in front) == 4000


def test_a_very_long_page_gets_longer_paper():
    page = read(samples.report_of(samples.long_table(40), lines_per_page=400)).pages[1]
    assert 0 < min(text_positions(page)) < max(text_positions(page)) < page.mediabox.height
    assert page.mediabox.height > 792


@pytest.mark.parametrize("y", [[], [math.nan, math.inf], [0, 0], [5, 5], [1e-12, 0], [-1e30, 1e30]])
@pytest.mark.parametrize("limits", [{}, {"y_min": 0, "y_max": 3}, {"y_max": -1}, {"y_min": 9}])
def test_degenerate_figures_are_drawn(y, limits):
    series = fig.Series("s", range(len(y)), y, kind="step", filled=True)
    chart = fig.Chart("Odd chart", "x (ft)", [fig.Panel("y (kip)", [series], **limits)])
    shapes = [fig.Label((0, value), "label") for value in y] + [fig.Arrow((0, 0), (0, 0))]
    text = (
        read(samples.report_of(chart, fig.Drawing("Odd drawing", shapes))).pages[0].extract_text()
    )
    assert "Odd chart" in text
    assert "Odd drawing" in text
    assert "nan" not in text


def test_a_curve_breaks_at_gaps_and_steps_hold_their_value():
    series = fig.Series("", [0, 1, 2, 3, 4], [5, 6, math.nan, 7, 7], kind="step")
    assert [(x.tolist(), y.tolist()) for x, y in pieces(series)] == [
        ([0, 1, 1, 2], [5, 5, 6, 6]),
        ([3, 4, 4], [7, 7, 7]),
    ]


def test_ticks_are_round_and_a_given_end_cuts_the_data():
    axis = axis_for([[0.3, 90.0]], 6, low=0, high=2.5)
    assert [text for _, text in axis.ticks()] == ["0.0", "0.5", "1.0", "1.5", "2.0", "2.5"]


def test_a_stretched_drawing_says_so():
    shapes = [fig.rectangle((0, 0), (100, 2))]
    assert DrawingLayout(fig.Drawing("", shapes), 528).note == ""
    # 500 points for 100 ft across, and 100 points for 2 ft up.
    stretched = DrawingLayout(fig.Drawing("", shapes, height=100, stretched=True), 528)
    assert "10 times" in stretched.note


def test_crowded_labels_avoid_each_other_and_the_edges():
    placer = Placer(Box(0, 0, 300, 200))
    for index in range(25):
        placer.place("32.0 kip", Face(7.5), (290 - index, 100), "above")
    boxes = [label.box for label in placer.labels]
    assert all(box.right <= 300 for box in boxes)
    for a, b in combinations(boxes, 2):
        assert a.right <= b.left or b.right <= a.left or a.top <= b.bottom or b.top <= a.bottom


def test_a_label_steps_off_a_line():
    placer = Placer(Box(0, 0, 300, 200))
    placer.avoid_line([(0, 106), (300, 106)])
    placer.place("text", Face(7.5), (150, 100), "above")
    assert not placer.labels[0].box.bottom < 106 < placer.labels[0].box.top


def test_only_whole_names_become_signs():
    assert in_signs("phi Mn <= sqrt(E) t^2, beta, pitch, x^2.5") == (
        "φ Mn ≤ √(E) t², β, pitch, x^2.5"
    )


def test_reports_are_known_by_their_content(report):
    pdf = report_pdf(report)
    assert is_own_report(BytesIO(pdf))
    assert is_own_report(BytesIO(report_text(report).encode()))
    assert not is_own_report(BytesIO(pdf + b"a reviewer's comments\n%%EOF\n"))
    assert not is_own_report(BytesIO(b"My notes on the SPANRATE LOAD RATING REPORT"))
    assert not is_own_report(BytesIO(b'{"format": 1, "truck": "crane"}'))
