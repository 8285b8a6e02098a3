from spanrate.programs.common.summary import summary_of
from spanrate.report.text import summary_text
from spanrate.results.messages import Message
from spanrate.results.ratings import Rating
from spanrate.results.result import Failure, NotChecked, Result


def result_with(**fields):
    names = {"program": "floorbeam", "title": "", "id": "A1", "bridge": "A", "scope": "this only"}
    return Result(**names | fields)


def rating(rf, **fields):
    usual = {"vehicle": "HS20", "level": "inventory", "member": "floorbeam", "effect": "shear"}
    usual |= {"limit_state": "Strength I", "x": 2.5, "check": "web", "article": "6.10.9"}
    amounts = {"tons": rf and 36 * rf, "capacity": 1, "permanent": 1, "live": 1, "unit": "kip"}
    return Rating(rf=rf, **usual | amounts | fields)


def message(status, text, line=None):
    return Message(status=status, code="c", file="d.dat", line=line, text=text)


def findings_of(result, **options):
    return {f.heading: list(f.items) for f in summary_of(result, **options).findings}


def row_of(result, vehicle="HS20"):
    lines = summary_text(summary_of(result)).split("\n")
    return " ".join(next(line for line in lines if line.startswith(vehicle)).split())


def test_a_rating_shows_what_governs_it():
    result = result_with(ratings=(rating(1.0, sidewalks=True),))
    assert row_of(result) == "HS20 inventory 1.000 36.0 Strength I 2.50 shear: web, with sidewalks"
    assert not any(findings.alert for findings in summary_of(result).findings)


def test_a_rating_just_below_one_is_marked_and_not_rounded_up():
    result = result_with(ratings=(rating(0.9999), rating(None, vehicle="H20")))
    assert " 0.999* " in row_of(result)
    assert " N/A N/A " in row_of(result, "H20")
    assert findings_of(result)["Ratings below 1.0"] == ["HS20 inventory"]


def test_a_culvert_shows_its_fill_and_member():
    result = result_with(program="culvert", ratings=(rating(2.0, member="top slab", fill=3.0),))
    assert "3.00 top slab 2.50" in row_of(result)


def test_failures_are_grouped_with_their_places():
    def failures(check, member, *places):
        return [Failure(check=check, article="6.1", member=member, x=x) for x in places]

    found = failures("Web", "left", 9, 0, 9) + failures("Web", "right", None)
    found += failures("Pitch", "left", *range(7))
    assert findings_of(result_with(failures=tuple(found)))["Failed checks"] == [
        "Web (6.1): left at 0.00, 9.00 ft; right",
        "Pitch (6.1): left at 7 points from 0.00 to 6.00 ft",
    ]


def test_everything_that_needs_attention_is_listed():
    result = result_with(
        messages=(message("C", "too wide", 4), message("W", "a"), message("W", "b")),
        not_checked=(NotChecked(check="Welds", reason="no size given"),),
        cautions=("Old steel",),
    )
    findings = findings_of(result)
    assert findings["Approvals needed"] == ["Line 4: too wide"]
    assert findings["Checks not made"] == ["Welds: no size given"]
    assert findings["Cautions"] == ["Old steel"]
    assert findings["Warnings"][0].startswith("2 warnings")


def test_a_deck_with_errors_does_not_read_as_passing():
    result = result_with(messages=(message("E", "no GEO"),))
    assert findings_of(result) == {"Errors: nothing was rated": ["no GEO"]}


def test_scope_and_names_come_before_a_programs_facts():
    summary = summary_of(result_with(), facts=[("Span", "30 ft")])
    assert summary.scope == "this only"
    assert list(summary.facts) == [("Structure", "A1"), ("Bridge", "A"), ("Span", "30 ft")]
