"""The V Slab superstructure design check, and example A7 of the Manual for Bridge Evaluation."""

from pathlib import Path

import pytest

import spanrate
from spanrate.report.document import Table
from tests.programs.slab.decks import deck, effect, full_run, on_both_strips, rating, sections

THREE_SPAN = (Path(__file__).parent / "cases" / "slab-three-span.dat").read_text(encoding="utf-8")
# V Slab prints moments in lb-in.
LB_IN = 1 / 12_000


@pytest.fixture(scope="module")
def published():
    return full_run(THREE_SPAN)


@pytest.fixture(scope="module")
def result(published):
    return published.result


@pytest.fixture(scope="module")
def tables(published):
    blocks = (block for chapter in published.document().chapters for block in chapter.blocks)
    return {
        (block.title, block.subtitle): [row for row in block.rows if isinstance(row, tuple)]
        for block in blocks
        if isinstance(block, Table)
    }


def row_at(rows, x):
    return next(row for row in rows if abs(row[0].value - x) < 0.01)


def test_strip_widths_and_dead_loads(result, tables):
    widths = {"interior": 11.10, "exterior": 5.275, "fatigue": 16.0}
    assert result.to_dict()["strip_widths"] == pytest.approx(widths, rel=1e-3)
    railing, surface, _ = tables["ADDED DEAD LOADS", ""]
    assert railing[1:] == pytest.approx((0.01026, 0.04817), rel=1e-3)
    assert surface[1:] == pytest.approx((0.035, 0.02505), rel=1e-3)


@pytest.mark.parametrize(
    ("member", "face", "x", "quantity", "lb_in"),
    [
        ("interior", "top", 30, "factored_moment", 1_291_153),
        ("interior", "top", 30, "service_moment", 858_163),
        ("interior", "top", 34.75, "service_moment", 372_400),
        ("interior", "bottom", 50, "factored_moment", 1_190_261),
        ("exterior", "top", 30, "factored_moment", 1_333_889),
        ("exterior", "bottom", 50, "factored_moment", 1_229_124),
        ("exterior", "bottom", 12.86, "service_moment", 676_673),
    ],
)
def test_design_moments(result, member, face, x, quantity, lb_in):
    assert sections(result, member, face)(quantity, x) == pytest.approx(lb_in * LB_IN, rel=2e-3)


@pytest.mark.parametrize(
    ("member", "face", "x", "area", "cause"),
    [
        ("interior", "top", 30, 1.52, "strength"),
        ("interior", "top", 27.86, 1.14, "strength"),
        ("interior", "top", 21.43, 0.62, "1.2 Mcr"),
        ("interior", "top", 19.29, 0.43, "1.33 Mu"),
        ("interior", "top", 10.71, 0.21, "temperature"),
        ("interior", "bottom", 2.14, 0.49, "1.33 Mu"),
        ("interior", "bottom", 12.86, 1.13, "strength"),
        ("interior", "bottom", 38.57, 0.58, "1.2 Mcr"),
        ("interior", "bottom", 50, 1.30, "strength"),
        ("exterior", "top", 30, 1.57, "strength"),
        ("exterior", "bottom", 50, 1.34, "strength"),
    ],
)
def test_required_steel(result, member, face, x, area, cause):
    found = sections(result, member, face)
    assert found("steel_required", x) == pytest.approx(area, abs=0.012)
    assert found("required_by", x) == cause


def test_transverse_steel(result):
    for span in result.to_dict()["transverse_steel"]:
        assert (span["top"], span["bottom"]) == pytest.approx((0.208, 0.208), abs=5e-4)


def test_development_table(tables):
    printed = {
        "#4": (2.040, 2.652, 1.800, 2.340),
        "#5": (2.550, 3.315, 2.679, 3.482),
        "#6": (3.060, 3.978, 3.682, 4.786),
        "#7": (3.570, 4.641, 4.793, 6.232),
        "#8": (4.080, 5.304, 6.000, 7.800),
        "#9": (4.602, 5.983, 7.322, 9.518),
        "#10": (5.248, 6.822, 8.878, 11.542),
    }
    found = {row[0]: row[4:6] + row[9:] for row in tables["DEVELOPMENT AND SPLICE LENGTHS", ""]}
    for size, lengths in printed.items():
        assert found[size] == pytest.approx(lengths, abs=1e-3), size


def test_the_development_table_takes_a_number_11_bar_as_too_thick(tables):
    """Its 6.569 and 10.850 ft follow from a diameter of 1.44 in; ASTM A615 gives 1.410."""

    def top_and_bottom(db):
        return [6 * db * f * db / (cover + db / 2) for f, cover in ((1.7, 2.5), (1.5, 1.0))]

    assert top_and_bottom(1.44) == pytest.approx([6.569, 10.850], abs=1e-3)
    row = tables["DEVELOPMENT AND SPLICE LENGTHS", ""][-1]
    assert [row[4], row[9]] == pytest.approx(top_and_bottom(1.41))


@pytest.mark.parametrize(
    ("layer", "x", "stresses"),
    [
        # Largest, smallest, range and threshold. The first is the document's hand calculation.
        ("Interior strip, top", 30, (28.31, 15.05, 13.26, 20.48)),
        ("Interior strip, top", 34.75, (20.625, 3.765, 16.860, 24.619)),
        ("Interior strip, bottom", 12.86, (25.860, 6.600, 19.260, 23.580)),
        ("Interior strip, bottom", 50, (24.365, 9.378, 14.987, 22.561)),
        ("Interior strip, bottom", 35.71, (1.870, -3.220, 5.089, 27.181)),
        ("Exterior strip, top", 30, (29.924, 16.641, 13.283, 19.898)),
        ("Exterior strip, bottom", 10.71, (27.017, 8.536, 18.481, 22.870)),
    ],
)
def test_fatigue_stresses(tables, layer, x, stresses):
    row = row_at(tables["CRACK CONTROL AND FATIGUE", f"{layer} bars"], x)
    assert row[9:13] == pytest.approx(stresses, abs=0.08)


@pytest.mark.parametrize(
    ("x", "span", "over"), [(6.43, 30, 7047), (15, 30, 4773), (41.43, 40, 4573), (50, 40, 3496)]
)
def test_live_load_deflection(result, x, span, over):
    found = effect(result, "interior", "HL-93", "deflection_max", x)
    assert found == pytest.approx(12 * span / over, rel=0.01)


def test_reactions(result):
    found = {(r["member"], r["load"]): r for r in result.to_dict()["reactions"]}
    assert found["interior", "SLAB"]["max"][:2] == pytest.approx([2.70, 9.80], abs=0.005)
    assert found["lane", "HL-93"]["max"][:2] == pytest.approx([70.86, 111.88], abs=0.1)
    assert found["lane", "HL-93"]["min"][:2] == pytest.approx([-10.65, -8.67], abs=0.1)
    assert found["lane", "FATIGUE"]["max"][:2] == pytest.approx([40.93, 56.16], abs=0.1)


def test_shear_summary(tables):
    row = row_at(tables["SHEAR SUMMARY", "HL-93"], 0)
    assert (row[2], row[3], row[4], row[7], row[8]) == pytest.approx(
        (3.37, 11.17, -1.67, 11.40, -1.68), abs=0.02
    )


def test_the_one_spacing_failure(result):
    [failure] = result.failures
    assert (failure.article, failure.member, failure.x) == ("5.6.7", "interior", 34.75)
    top = sections(result, "interior", "top")
    assert top("spacing_allowed", 34.75) == pytest.approx(11.58, abs=0.03)
    assert top("spacing", 34.75) == pytest.approx(12)
    assert top("spacing_allowed", 30) == pytest.approx(7.14, abs=0.01)
    assert top("spacing_allowed", 65.17) is None


def test_failures_that_interpolation_hides_are_reported(result):
    # V Slab passes these cut-offs by 12.07 and 12.02 in against 12, with moments that are 1.4% low.
    masked = result.to_dict()["masked_failures"]
    assert {(f["member"], round(f["x"], 1)) for f in masked} == {
        ("interior", 40.2),
        ("interior", 59.8),
        ("exterior", 40.1),
        ("exterior", 59.9),
    }


def test_the_design_is_no_heavier_than_the_published_one(result):
    designed = spanrate.run(THREE_SPAN.replace("CTL US, R", "CTL US, D"))
    assert not designed.failures
    assert not designed.to_dict()["masked_failures"]
    assert designed.ratings[0].rf >= 1
    # Lb a foot of width, from the published bars: bottom main and cut, then top main and cut.
    main = 60 * 2.044 + 40 * 2.670 + 100 * 3.400
    printed = {
        "interior": main + (2 * 20.881 + 23.530) * 2.044 + (14.48 + 14.56) * 2.670,
        "exterior": main + (2 * 21.241 + 23.894) * 2.044 + 2 * 14.86 * 2.670,
    }
    for member, pounds in printed.items():
        given, ours = (
            sum(bar["weight"] for bar in each.to_dict()["bars"] if bar["member"] == member)
            for each in (result, designed)
        )
        assert given == pytest.approx(pounds)
        assert ours <= pounds


def test_mbe_example_a7():
    """The example's figures are recalled, and were recomputed independently."""
    # 14 in of slab is 0.175 ksf; the parapets add 0.032. Two #8 bars a foot lie at d = 12 in.
    text = deck(
        [21.5],
        14,
        GEO="40, 43",
        MAT="3, 40",
        COV="2, 1.5",
        DLD="0.688, 100, 0.042, DC",
        bars=on_both_strips("B, M, 8, 6, 0, 21.5"),
        more=["VEH HL-93, OPR"],
    )
    result = spanrate.run(text)
    widths = result.to_dict()["strip_widths"]
    assert 12 * widths["fatigue"] / 1.2 == pytest.approx(137, abs=0.05)
    assert 12 * widths["interior"] == pytest.approx(127.8, abs=0.05)
    midspan = rating(result, "interior", "positive", 10.75)
    assert midspan.capacity / 0.9 == pytest.approx(57.75, rel=1e-3)
    assert [midspan.rf, midspan.rf * 1.75 / 1.35] == pytest.approx([0.63, 0.82], abs=0.01)
    assert [r.rf for r in result.ratings] == pytest.approx([0.63, 0.82], abs=0.01)
