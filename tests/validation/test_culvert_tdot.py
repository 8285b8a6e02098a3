"""The loads and shear capacities that the report on TDOT's culvert rating aids prints."""

import pytest

from spanrate.deck.parsing import read_deck
from spanrate.programs.common.protocol import RunOptions
from spanrate.programs.culvert.analysis.fills import fill_of, spread_of
from spanrate.programs.culvert.reader.culvert import read_culvert
from spanrate.spec.concrete.culvert_shear import EQUATIONS, ShearSection, general_procedure
from spanrate.spec.terms import given
from tests.programs.culvert.decks import BOX, ONE_CELL, deck, effects, rated

# Appendix B: standard drawing C-4-141 under 40 ft of fill. Its bars are not printed.
C_4_141 = ONE_CELL | {
    "GEO": "1, 10, 3, 21.5, 21.5, 18.5",
    "FIL": "40",
    "MAT": "2.5, 33",
    "RFT": [f"{member}, {face}, 1, 16" for member in ("TS", "BS", "EW") for face in "IO"],
}


def loads_of(base, **changes):
    commands = read_deck(deck(base, **changes), file_name="t", programs=("culvert",))
    reading = read_culvert(commands, RunOptions())
    fill = fill_of(reading.culvert, reading.culvert.fills[0])
    return fill, spread_of(reading.culvert, fill, reading.traffic)


@pytest.mark.parametrize(
    ("method", "lateral", "top", "bottom", "width"),
    [("LFR", 30, 1.22687, 1.37062, 76.0), ("LRFR", 60, 2.45375, 2.74125, 53.66667 + 0.6)],
)
def test_appendix_b(method, lateral, top, bottom, width):
    """The report's LRFD wheel lacks the 0.06 S = 0.6 ft that later editions add."""
    changes = {"CTL": f"US, {method}, F, B, 1", "SOL": f"120, {lateral}, 30, , 0.035"}
    result, span, height = rated(C_4_141, **changes), 10 + 18.5 / 12, 3 + 21.5 / 12
    for load, printed in {"EV": 5.52, "DC": 0.26875, "DW": 0.035}.items():
        shear = effects(result, "top slab", load).shear_max
        assert (shear[0] - shear[-1]) / span == pytest.approx(printed)
    # The mean pressure on each half of the wall gives the pressures at its ends.
    shear = effects(result, "left wall", "EH").shear_max
    lower, upper = (2 * (shear[k] - shear[k + 10]) / height for k in (0, 10))
    ends = [1.5 * upper - 0.5 * lower, 1.5 * lower - 0.5 * upper]
    assert ends == pytest.approx([top, bottom], abs=1e-5)

    fill, spread = loads_of(C_4_141, **changes)
    assert fill.hides_traffic
    assert (spread.width.value, spread.impact.value) == pytest.approx((width, 1.0))
    # Both print a surcharge of 0.06; B2 gets it by halving the 60 pcf a second time.
    assert fill.surcharge.value == pytest.approx(0.06 if method == "LFR" else 0.12)


def test_appendix_a():
    changes = {"GEO": "4, 12, 12, 12, 12, 12, 12", "FIL": "2", "SOL": "120, 60, 30, 1.15"}
    fill, spread = loads_of(BOX, **changes)
    assert (fill.earth.value + 0.15 + 0.035, fill.top_pressure.value) == pytest.approx(
        (0.461, 0.15)
    )
    # The report splits a 32-kip axle into three loads of 1.69153 kip.
    axle = 32 * 1.2 * spread.impact.value / spread.width.value
    assert axle == pytest.approx(3 * 1.69153, rel=1e-5)


# Table 7.1: f'c, h, d, dv, Mm, Vu d / Mm, and the limits of ACI1 and ACI2, in lb and in.
# Table 7.6: LRFD1, LRFD2, ACI1, ACI2, LFD1 and LFD2, in kip.
SPECIMENS = [
    ((8.5, 7.5, 6.5, 4.5, 178911, 1.11, 25169, 25478), (7.35, 16.72, 14.26, 14.33, 14.49, 14.38)),
    ((8.5, 7.5, 6.5, 4.5, 257918, 0.96, 25169, 25454), (7.35, 16.60, 14.23, 14.24, 14.48, 14.38)),
    ((8.4, 7.5, 6.5, 4.5, 340587, 0.81, 25021, 25281), (7.30, 16.31, 14.06, 14.07, 14.39, 14.30)),
    ((7.9, 7.5, 6.5, 4.5, 227500, 0.89, 24265, 24345), (7.08, 15.86, 13.70, 13.71, 13.89, 13.87)),
    ((5.0, 8.0, 7.0, 5.0, 200219, 1.07, 20789, 21065), (6.26, 14.03, 11.89, 11.93, 11.98, 11.88)),
    ((5.0, 8.0, 7.0, 5.0, 253753, 1.07, 20789, 21138), (6.26, 14.03, 11.89, 11.93, 12.00, 11.88)),
    ((6.0, 8.0, 7.0, 5.0, 240363, 1.07, 22773, 23136), (6.86, 15.27, 12.96, 13.00, 13.14, 13.01)),
    ((5.0, 8.0, 7.0, 5.0, 200219, 1.07, 20789, 21065), (6.26, 14.03, 11.89, 11.93, 11.98, 11.88)),
    ((5.0, 8.0, 7.0, 5.0, 213596, 1.07, 20789, 21083), (6.26, 14.03, 11.89, 11.93, 11.98, 11.88)),
    ((5.0, 8.0, 7.0, 5.0, 106086, 1.76, 20789, 20822), (6.26, 13.83, 11.89, 12.34, 11.89, 11.88)),
]


@pytest.mark.parametrize(("inputs", "printed"), SPECIMENS)
def test_table_7_6(inputs, printed):
    """The forces are not printed; they follow from Mm, Vu d / Mm and the two limits."""
    fc, h, d, dv, mm, ratio, limit, raised_limit = inputs
    nu = ((raised_limit / limit) ** 2 - 1) * 500 * 12 * h / 1000
    forces = {"vu": ratio * mm / d / 1000, "mu": (mm / 1000 + nu * (4 * h - d) / 8) / 12}

    def section(thrust):
        values = {"area": 0.24, "d": d, "h": h, "fc": fc, "fy": 65, "nu": thrust, **forces}
        return ShearSection(**{name: given(name, value) for name, value in values.items()})

    s = section(nu)
    # The table takes dv as d - 2 in, less than AASHTO's least of 0.9 d, so it is given here.
    lrfd_1 = general_procedure(s, given("dv", dv), s.nu, aggregate=0.75, largest_strain=0.003)
    # Its LRFD2 was worked with 1 + 0.4 Nu / Vu, where its own text has 0.04.
    lrfd_2 = EQUATIONS["LRFD2"](section(10 * nu))
    aci_1, aci_2, lfd_1, lfd_2 = (EQUATIONS[n](s).value for n in ("ACI1", "ACI2", "LFD1", "LFD2"))
    found = [lrfd_1.value, lrfd_2.value, aci_1, aci_2, lfd_2]
    assert found == pytest.approx([*printed[:4], printed[5]], abs=0.012)
    # LFD1 had the thrust of other load factors, which is not printed.
    assert lfd_1 == pytest.approx(printed[4], rel=3e-3)
    assert EQUATIONS["LRFD2"](s).value == pytest.approx(printed[1], rel=0.016)
