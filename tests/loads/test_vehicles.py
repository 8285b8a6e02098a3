from pathlib import Path

import pytest

from spanrate.loads.vehicles import vehicle_library, vehicle_sets
from spanrate.results.messages import DeckError

MANUAL_PAGE = Path(__file__).parents[2] / "manual" / "vehicles.md"

# Nominal weights in tons, and lengths from the first axle to the last in ft.
WEIGHTS_AND_LENGTHS = {
    "P-82": (102, 55),
    "ML-80": (36.64, 18),
    "TK527": (40, 34),
    "HS20": (36, 28),
    "H20": (20, 14),
    "H15": (15, 14),
    "EV2": (28.75, 15),
    "EV3": (43, 19),
    "SU6TV": (69.505, 56),
    "TYPE3": (25, 19),
    "TYPE3S2": (36, 41),
    "TYPE3-3": (40, 54),
    "SU4": (27, 18),
    "SU5": (31, 22),
    "SU6": (34.75, 26),
    "SU7": (38.75, 30),
    "NRL": (40, 30),
    "LANE-TYPE": (40, 54),
    "FL120": (60, 28),
    "FL-SU2": (17, 13),
    "FL-SU3": (33, 15.17),
    "FL-SU4": (35, 17.51),
    "FL-C3": (28, 30),
    "FL-C4": (36.65, 36),
    "FL-C5": (40, 36.01),
    "FL-ST5": (40, 67),
    "FATIGUE": (36, 44),
    "HL-93": (None, 4),
    "PHL-93": (None, 4),
}


def overlay(folder, text):
    (folder / "vehicles.toml").write_text(text, encoding="utf-8-sig")
    return folder


def test_weights_and_lengths():
    library = vehicle_library()
    assert set(library) == set(WEIGHTS_AND_LENGTHS)
    for name, vehicle in library.items():
        found = (vehicle.tons, sum(vehicle.patterns[0].truck.axle_spacings))
        assert found == pytest.approx(WEIGHTS_AND_LENGTHS[name]), name
        assert "agency" not in vehicle.basis


def test_rules_that_go_with_a_vehicle():
    library = vehicle_library()
    neglecting = {name for name, vehicle in library.items() if vehicle.neglects_relieving_axles}
    assert neglecting == {"PHL-93", "HL-93", "FATIGUE", "HS20", "H20", "H15"}
    assert [name for name, vehicle in library.items() if vehicle.permit] == ["P-82"]
    heaviest = [library[name].heaviest_axle for name in ("PHL-93", "H15", "ML-80", "EV2")]
    assert heaviest == [32, 24, 20.6, 33.5]


def test_sets():
    def rows(members):
        return {m.vehicle + " " + m.level: (m.live_load_factor, m.presence_factor) for m in members}

    sets = vehicle_sets()
    assert len(sets["AASHTO"].lrfr) == len(sets["AASHTO"].lfr) == 11
    assert set(rows(sets["AASHTO"].lrfr).values()) == {(None, None)}
    assert sets["AASHTO"].lfr[0].vehicle == "HS20"
    lrfr, lfr = rows(sets["FDOT"].lrfr), rows(sets["FDOT"].lfr)
    assert (len(lrfr), len(lfr)) == (12, 11)
    assert lrfr["HL-93 inventory"] == (1.75, 1.2)
    assert lrfr["HL-93 operating"] == lrfr["FL120 permit"] == lrfr["FL-C5 legal"] == (1.35, 1.0)
    assert lrfr["EV3 emergency"] == lfr["FL-C5 legal"] == (1.30, 1.0)
    assert lfr["HS20 inventory"] == (2.17, 1.0)


def test_the_manual_lists_every_vehicle_and_its_example_works(tmp_path):
    page = MANUAL_PAGE.read_text(encoding="utf-8")
    assert [name for name in vehicle_library() if f"`{name}`" not in page] == []
    folder = overlay(tmp_path, page.split("```toml")[1].split("```")[0])
    library = vehicle_library(folder)
    assert library["COUNTY-DUMP"].tons == 35
    assert vehicle_sets(folder)["COUNTY"].lrfr[-1].vehicle == "COUNTY-DUMP"
    axles = {pattern.code: pattern.truck.axle_loads for pattern in library["PHL-93"].patterns}
    assert (axles["1"], axles["3"]) == ((31.25,) * 2, (25,) * 4)
    assert vehicle_library()["PHL-93"].patterns[2].truck.axle_loads == (31.25,) * 4


def test_a_changed_vehicle_keeps_its_other_keys_but_not_its_basis(tmp_path):
    library = vehicle_library(overlay(tmp_path, "[vehicles.p-82]\naxle_loads = [9,9,9,9,9,9,9,9]"))
    changed = library["P-82"]
    assert (changed.tons, changed.permit) == (36, True)
    assert changed.basis == "The agency's vehicles.toml."


def test_a_folder_without_a_vehicle_file_changes_nothing(tmp_path):
    assert vehicle_library(tmp_path) is vehicle_library()
    with pytest.raises(DeckError, match="cannot be read"):
        vehicle_library(tmp_path / "missing")


SET = "[sets.S]\nlfr = [{vehicles = ['H15'], level = 'INV'}]\nlrfr = "


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("[vehicles.A\n", r"not valid TOML.*line 1"),
        ("[trucks.A]", "unknown key 'trucks'"),
        ("vehicles = 3", "vehicles must be a table"),
        ("[vehicles]\nA = 3", r"\[vehicles.A\]: expected a table"),
        ("[vehicles.A]", "needs axle_loads"),
        ("[vehicles.A]\naxles = [1]", "unknown key 'axles'"),
        ("[vehicles.A]\naxle_loads = [0]", "there is no load"),
        ("[vehicles.A]\naxle_loads = [1, 2]", "expected 1, got 0"),
        ("[vehicles.A]\naxle_loads = [1, nan]\naxle_spacings = [4]", "axle load 2"),
        ("[vehicles.H20]\naxle_spacings = [[9, 4]]", "upper bound"),
        ("[vehicles.H20]\naxle_spacings = [[9, 'far']]", "axle spacing 1 must be a number"),
        ("[vehicles.HS20]\naxle_spacings = [[1, 2], [1, 2]]", "only one axle spacing"),
        ("[vehicles.H20]\npermit = 'yes'", "permit must be true or false"),
        ("[vehicles.H20.patterns.lane]\nkind = 'pair'", "pattern lane: kind must be one of"),
        ("[vehicles.H20.patterns.lane]\nequivalent_lane = false", "moment_load is only for"),
        ("[vehicles.H20.patterns.lane]\nscale = 0", "scale must be above zero"),
        ("[vehicles.H20.patterns.lane]\ncode = 'LL'", "one character"),
        ("[vehicles.SLL1]\naxle_loads = [1]", "special loads"),
        ("[vehicles.FDOT]\naxle_loads = [1]", "cannot share a name"),
        ("[vehicles.'A, B']\naxle_loads = [1]", "letters and digits"),
        (SET + "[{vehicles = ['X'], level = 'LEG'}]", "no vehicle named 'X'"),
        (SET + "[{vehicles = ['H15'], level = 'legal'}]", "level must be one of"),
        (SET + "[{vehicles = ['H15', 'h15'], level = 'LEG'}]", "listed twice"),
        (SET + "[]", "at least one vehicle"),
    ],
)
def test_a_bad_file_names_itself_and_the_cause(tmp_path, text, cause):
    with pytest.raises(DeckError, match=cause) as error:
        vehicle_library(overlay(tmp_path, text))
    assert [message.file for message in error.value.messages] == [str(tmp_path / "vehicles.toml")]


def test_every_faulty_entry_is_reported(tmp_path):
    with pytest.raises(DeckError) as error:
        vehicle_library(overlay(tmp_path, "[vehicles.A]\n[vehicles.B]"))
    assert len(error.value.messages) == 2


def test_a_file_that_is_not_utf8_is_refused(tmp_path):
    (tmp_path / "vehicles.toml").write_text("[vehicles]", encoding="utf-16")
    with pytest.raises(DeckError, match="save it as UTF-8"):
        vehicle_library(tmp_path)
