"""The site in Chromium. Every test also fails on a script error, or a request beyond file://."""

# ruff: noqa: RUF001  The pages write sizes with a multiplication sign.

import io
import json
import math
import shutil
from urllib.parse import urlencode

import pypdf
import pytest

import spanrate
from tests.inventory.catalog.samples import DECKS, MARKUP, ODD_FILE

SKEW_30 = "30° AASHTO = 60° TDOT"


def visit(page, site, name, **query):
    path = next(site.glob(name))
    page.goto(f"{path.as_uri()}?{urlencode(query)}")


def found(page):
    return page.locator("#results tbody a").all_text_contents()


def follow(page, action):
    here = page.url.partition("?")[0]
    with page.expect_navigation(url=lambda url: here not in url):
        action()
    page.wait_for_load_state()


def cells(page, selector):
    script = "rows => rows.map(row => [...row.cells].map(cell => cell.textContent))"
    return page.locator(selector).evaluate_all(script)


def printed(page):
    sheets = pypdf.PdfReader(io.BytesIO(page.pdf())).pages
    return " ".join(" ".join(sheet.extract_text() for sheet in sheets).split())


def test_the_search_drops_the_year_then_the_size_instead_then_both(desktop, site):
    visit(desktop, site, "index.html")
    desktop.get_by_label("Skew").select_option(label=SKEW_30)
    assert found(desktop) == []
    assert "Choose the number of cells" in desktop.inner_text("#status")
    desktop.get_by_label("Cells (required)").select_option("2")
    for size, year, ids, opening in [
        ("10 × 6 ft", "1950", ["old"], "1 culvert"),
        ("10 × 6 ft", "1990", ["old"], "No exact match. Dropped the year (1990). 1 culvert"),
        ("9 × 5 ft", "1990", ["new"], "No exact match. Dropped the size (9 × 5 ft). 1 culvert"),
        ("9 × 5 ft", "", ["any-skew", "new", "old"], "No exact match. Dropped the size (9"),
        (
            "9 × 5 ft",
            "1970",
            ["any-skew", "new", "old"],
            "No exact match. Dropped the year (1970) and the size (9 × 5 ft). 3 culverts",
        ),
    ]:
        desktop.get_by_label("Cell span").select_option(size)
        desktop.get_by_label("Year").select_option(year)
        assert found(desktop) == ids
        assert desktop.inner_text("#status").startswith(opening)
    skews = [row[2] for row in cells(desktop, "#results tbody tr")]
    assert skews == ["All skews", "30° AASHTO60° TDOT", "30° AASHTO60° TDOT"]


def test_the_type_and_the_skew_are_never_dropped(desktop, site):
    visit(desktop, site, "index.html", cells=2, skew=20)
    assert found(desktop) == ["any-skew"]
    desktop.get_by_label("Type").select_option("three-sided")
    assert found(desktop) == []
    assert desktop.inner_text("#status").startswith("No culvert of any size or year matches")


@pytest.mark.parametrize(("screen", "press"), [("desktop", "click"), ("phone", "tap")])
def test_the_search_survives_both_ways_back(request, site, screen, press):
    page = request.getfixturevalue(screen)
    visit(page, site, "index.html")
    page.get_by_label("Cells").select_option("2")
    page.get_by_label("Cell span").select_option("10 × 6 ft")
    page.get_by_label("Year").select_option("1990")
    status = page.inner_text("#status")
    for way_back in (getattr(page.get_by_text("Back to the search"), press), page.go_back):
        follow(page, getattr(page.get_by_role("link", name="old", exact=True), press))
        page.get_by_label("Vehicle and level").select_option("EV2 emergency")
        follow(page, way_back)
        assert (found(page), page.inner_text("#status")) == (["old"], status)
        assert page.get_by_label("Year").input_value() == "1990"
    getattr(page.get_by_text("Help"), press)()
    assert page.get_by_text("90° less AASHTO's").is_visible()
    getattr(page.get_by_text("Clear"), press)()
    assert found(page) == []


def test_the_keyboard_alone_finds_a_culvert_and_returns(desktop, site):
    def tab_to(selector):
        for _ in range(20):
            desktop.keyboard.press("Tab")
            focus = "s => [getComputedStyle(e = document.activeElement).outlineStyle, e.matches(s)]"
            outline, is_there = desktop.evaluate(focus, selector)
            assert outline == "solid"
            if is_there:
                return
        pytest.fail(f"Tab never reaches {selector}")

    visit(desktop, site, "index.html")
    tab_to("#cells")
    desktop.keyboard.type("3")
    tab_to("#results a")
    follow(desktop, lambda: desktop.keyboard.press("Enter"))
    assert desktop.inner_text("h1") == "worksheet"
    tab_to("#case")
    desktop.keyboard.press("End")
    assert desktop.inner_text("#charted") == "EV3 emergency"
    desktop.reload()
    tab_to("#back")
    follow(desktop, lambda: desktop.keyboard.press("Enter"))
    assert found(desktop) == ["worksheet"]


def test_a_page_shows_the_published_ratings_and_what_was_not_rated(desktop, site):
    visit(desktop, site, "structures/worksheet_*")
    governing = {row[0]: row[1] for row in cells(desktop, "#governing tbody tr")}
    # FDOT's example has 1.111 and 1.407; it tries fewer positions, and rates a little higher.
    assert (governing["HL-93 inventory"], governing["EV3 emergency"]) == ("1.10", "1.40")
    assert "bottom slab, wall 2, wall 3" in desktop.inner_text(".findings")
    bottom_slab = cells(desktop, "#places tbody:nth-of-type(2) tr:not(.member)")
    assert {cell for row in bottom_slab for cell in row[1:]} == {"not rated"}


def test_the_tables_and_the_chart_follow_the_vehicle_and_the_fill(desktop, site):
    points = [p for p in spanrate.run(DECKS["old"]).rating_points if p.vehicle == "EV2"]

    def lowest(**keys):
        chosen = [p for p in points if all(getattr(p, key) == keys[key] for key in keys)]
        rf = min(math.inf if p.rf is None else p.rf for p in chosen)
        return "DL" if rf == math.inf else f"{rf:.6f}"[:-4]

    visit(desktop, site, "structures/old_*")
    desktop.get_by_label("Vehicle and level").select_option("EV2 emergency")
    desktop.get_by_label("Fill", exact=True).select_option("4 ft")
    by_fill = [lowest(fill=fill) for fill in (1, 4, 22)]
    assert cells(desktop, ".by-fill tbody tr")[1] == ["EV2 emergency", *by_fill]
    wall = cells(desktop, "#places tbody:nth-of-type(3) tr:not(.member)")
    shown = min((row[3] for row in wall), key=float)
    assert shown == lowest(fill=4, member="left wall", effect="shear")

    def height(selector):
        box = desktop.locator(selector).first.bounding_box()
        return -box["y"] - box["height"] / 2

    zero, one, point = map(height, ("#chart .axis[y1]", "#chart line.one", ".chosen circle"))
    assert (point - zero) / (one - zero) == pytest.approx(float(by_fill[0]), abs=0.02)
    assert "Depth of fill (ft)" in desktop.text_content("#chart")


def test_the_list_sorts_by_rating_with_the_unrated_last(desktop, site):
    visit(desktop, site, "list.html")
    desktop.get_by_label("Kind").select_option("Floorbeam")
    desktop.get_by_role("button", name="Inventory").click()
    assert found(desktop) == ["girder", "rolled", "sidewalk"]
    desktop.keyboard.press("Enter")
    assert found(desktop) == ["rolled", "girder", "sidewalk"]
    assert desktop.inner_text("[aria-sort=descending]") == "Inventory"
    rolled, girder, sidewalk = cells(desktop, "#results tbody tr")
    assert "not made" in rolled[0]
    assert "checks failed" in girder[0]
    assert sidewalk[1:3] == ["Floorbeamthis floorbeam only", "not rated"]
    assert desktop.locator("#results .low").count() == 1

    follow(desktop, desktop.get_by_role("link", name="rolled").click)
    assert "not the bridge's rating" in desktop.inner_text(".scope")
    assert "live-load deflection" in desktop.inner_text(".findings")
    follow(desktop, desktop.get_by_text("Back to the list").click)
    assert found(desktop) == ["rolled", "girder", "sidewalk"]


def test_a_phone_sorts_without_the_headings(phone, site):
    visit(phone, site, "list.html", program="floorbeam")
    phone.get_by_label("Sort by").select_option("Worst of all levels, highest first")
    assert found(phone) == ["sidewalk", "rolled", "girder"]


def test_users_text_stays_text(desktop, site):
    visit(desktop, site, "list.html", text="<script>")
    assert sorted(found(desktop)) == ["<SCRIPT>", "<script>"]
    assert MARKUP in desktop.inner_text("#results")
    assert "same id as twin.dat" in desktop.inner_text("#results")
    follow(desktop, desktop.get_by_role("link", name="<script>", exact=True).click)
    assert (desktop.inner_text("h1"), desktop.inner_text(".subtitle")) == ("<script>", MARKUP)
    assert f"{ODD_FILE}.dat" in desktop.inner_text(".facts")
    assert "<b>D5" in desktop.inner_text(".facts")

    visit(desktop, site, "index.html")
    follow(desktop, desktop.get_by_text("1 deck could not be rated").click)
    [[structure, deck, reason]] = cells(desktop, "tbody tr")
    assert (structure, deck) == (f"broken{MARKUP}", "broken.dat")
    assert '"<i>two</i>" is not a number' in reason


@pytest.mark.parametrize("screen", ["desktop", "phone"])
def test_no_page_scrolls_sideways_or_has_a_control_without_a_label(request, site, screen):
    page = request.getfixturevalue(screen)
    structures = [f"structures/{name}_*" for name in ("script", "worksheet", "girder")]
    for name in ["index.html", "list.html", "not-rated.html", *structures]:
        visit(page, site, name, cells=2)
        assert page.evaluate("document.documentElement.scrollWidth") == page.viewport_size["width"]
        assert page.locator("select, input").evaluate_all("all => all.every(c => c.labels.length)")


def test_a_printed_page_says_what_was_chosen_and_has_no_controls(desktop, site):
    visit(desktop, site, "structures/old_*", case=1, fill=1)
    text = printed(desktop)
    assert "EV2 emergency: ratings by member and place, under 4 ft" in text
    assert "A licensed engineer must check" in text
    assert "Back to the search" not in text
    assert "Vehicle and level" not in text


def test_thousands_are_shown_a_hundred_at_a_time_but_all_are_printed(desktop, site, tmp_path):
    large = shutil.copytree(site, tmp_path / "site")
    data = large / "assets" / "structures.js"
    start, _, rows = data.read_text().splitlines()[0].partition("=")
    row = next(row for row in json.loads(rows.rstrip(";")) if row["id"] == "old")
    many = [row | {"id": f"C{n}", "title": "few" * (n <= 120)} for n in range(5000, 0, -1)]
    data.write_text(f"{start}={json.dumps(many)};")

    visit(desktop, large, "index.html", cells=2)
    assert desktop.inner_text("#status").startswith("5,000 culverts")
    desktop.get_by_text("Show more").click()
    assert found(desktop) == [f"C{n}" for n in range(1, 201)]
    assert desktop.inner_text(":focus") == "C101"
    visit(desktop, large, "list.html", text="few")
    assert "C120" in printed(desktop)
