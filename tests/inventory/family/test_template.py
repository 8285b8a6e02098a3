from pathlib import Path

import pytest

import spanrate
from spanrate.inventory.family.members import family_of
from spanrate.inventory.family.template import FillError, read_template
from spanrate.results.messages import DeckError

EXAMPLE = Path(__file__).parents[3] / "examples" / "family"


def template(text):
    return read_template(f"PGM CULVERT\n{text}\n".encode(), "box.txt")


def test_slots_are_filled_in_commands_and_titles_but_not_in_comments():
    made = template("TTL {Span} ft! {n}\nGEO { n }, {span}, -\n   4, {wall?} ! {span}")
    assert made.columns == {"span": "number", "n": "number", "wall": "number"}
    assert made.filled({"span": "8", "n": "2", "wall": ""})[1:] == [
        "TTL 8 ft! 2",
        "GEO 2, 8, -",
        "   4,  ! {span}",
    ]


def test_an_optional_line_needs_all_its_cells_or_none():
    made = template("? RFT IW, I, {area}, {depth}")
    assert made.filled({"area": "0.3", "depth": "5"})[1] == "RFT IW, I, 0.3, 5"
    assert made.filled({"area": "", "depth": ""})[1] == "! Left out: RFT IW, I"
    with pytest.raises(FillError, match="needs a value for depth"):
        made.filled({"area": "0.3", "depth": ""})


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("FIL {deepest fill}", "box.txt:2: E a slot is {name}"),
        ("FIL {fill", "box.txt:2: E a slot is {name}"),
        ("{keyword} 3", "does not start with a keyword"),
        ("FIL {fill}\n? MAT 3, 40", "box.txt:3: E a line that starts with ? needs a slot"),
        ("? FIL {fill}, -\n   3", "box.txt:2: E a command that starts with ? must stand on one"),
        ("FIL 3", "box.txt: E the template has no slot"),
    ],
)
def test_a_faulty_template_is_refused(text, message):
    with pytest.raises(DeckError) as refused:
        template(text)
    assert message in str(refused.value)


def test_every_culvert_of_the_example_rates():
    made = read_template((EXAMPLE / "standard-culvert.txt").read_bytes(), "template")
    family = family_of(made, (EXAMPLE / "sizes.csv").read_bytes(), "sizes")
    assert len(family.decks) >= 30
    assert family.warnings == []
    for name, lines in family.decks.items():
        # The design load alone keeps this quick.
        text = "\n".join(lines)
        design = "VEH HL-93, INV" if "LRFR" in text else "VEH HS20, INV"
        result = spanrate.run(text.replace("VEH AASHTO", design))
        assert (f"{result.id}.dat", result.messages, result.failures) == (name, (), ())
        assert min(rating.rf for rating in result.ratings) > 0.3, name
