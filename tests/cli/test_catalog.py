"""What `catalog` and `family` write, replace and leave alone."""

import shutil
from pathlib import Path

import pytest

from spanrate.inventory.catalog.site import Site
from tests.programs.culvert import decks

CULVERT = decks.deck(decks.SIMPLE, VEH="EV2, EMV")


def tree(root):
    return {path: path.is_file() and path.read_bytes() for path in Path(root).rglob("*")}


def pages():
    return sorted(path.name.partition("_")[0] for path in Path("site/structures").iterdir())


@pytest.fixture
def catalog(spanrate):
    Path("mes ponts é").mkdir()
    for name in "ab":
        Path(f"mes ponts é/{name}.dat").write_text(CULVERT)
    return lambda *more: spanrate("catalog", "mes ponts é", "-o", "site", "--jobs", "1", *more)


@pytest.fixture
def family(spanrate):
    Path("box.txt").write_text(decks.deck(decks.SIMPLE, FIL="{fill}"))

    def call(rows, *more, sizes="sizes.csv"):
        Path(sizes).write_text(f"id;fill\n{rows}\n")
        return spanrate("family", "box.txt", sizes, "-o", "out", *more)

    return call


def test_a_failed_deck_gives_status_1_and_loses_no_other(catalog):
    Path("mes ponts é/b.dat").write_text(CULVERT.replace("GEO 1", "GEO one"))
    outcome = catalog()
    assert (outcome.status, pages()) == (1, ["a"])
    assert outcome.err.startswith("b.dat: line ")
    assert "1 rated, 1 failed" in outcome.out
    assert "is not a number" in Path("site/not-rated.html").read_text(encoding="utf-8")


def test_workers_make_the_same_pages_with_an_added_vehicle(catalog):
    assert catalog("--vehicle", "su7").status == 0
    alone = tree("site")
    shutil.rmtree("site")
    assert catalog("--vehicle", "su7", "--jobs", "2").status == 0
    assert tree("site") == alone
    assert b"SU7 legal" in alone[next(Path("site/structures").iterdir())]


def test_a_second_run_removes_its_stale_pages_and_nothing_of_the_users(catalog):
    catalog()
    shutil.copy(next(Path("site/structures").glob("b_*")), "site/structures/kept_copy.html")
    Path("site/notes.html").write_text("mine")
    Path("mes ponts é/b.dat").unlink()
    assert catalog().status == 0
    assert pages() == ["a", "kept"]
    assert Path("site/notes.html").read_text() == "mine"


@pytest.mark.parametrize("pattern", ["index.html", "assets/site.css", "structures/b_*"])
def test_an_edited_file_needs_force(catalog, pattern):
    catalog()
    [edited] = Path("site").glob(pattern)
    edited.write_bytes(b"mine " + edited.read_bytes())
    Path("mes ponts é/a.dat").write_text(CULVERT.replace("EV2", "EV3"))
    before = tree("site")
    outcome = catalog()
    assert (outcome.status, tree("site")) == (2, before)
    assert f"{edited} would be overwritten" in outcome.err
    assert catalog("--force").status == 0
    assert not edited.read_bytes().startswith(b"mine")


def test_someone_elses_site_is_left_as_it_was(catalog):
    Path("site").mkdir()
    Path("site/index.html").write_text("mine")
    assert catalog().status == 2
    assert tree("site") == {Path("site/index.html"): b"mine"}


def test_a_cancelled_run_leaves_the_earlier_site(catalog, monkeypatch):
    catalog()
    before, files = tree("site"), Site.files

    def cancelled(site, outcomes):
        yield next(files(site, outcomes))
        raise KeyboardInterrupt

    monkeypatch.setattr(Site, "files", cancelled)
    assert (catalog("--vehicle", "SU7").status, tree("site")) == (2, before)


def test_wrong_calls_write_nothing(catalog, spanrate):
    assert "the nearest is" in catalog("--vehicle", "SU77").err
    assert "cannot read nowhere" in spanrate("catalog", "nowhere", "-o", "site").err
    assert not Path("site").exists()
    Path("site").write_text("mine")
    assert "it is not a folder" in catalog("--force").err


def test_a_family_follows_its_rows_and_leaves_another_family_alone(family, spanrate):
    assert family("A;2\nB;3").status == 0
    assert family("C;4", sizes="other.csv").status == 0
    outcome = family("A;2,5")
    assert f"removed {Path('out/B.dat')}" in outcome.err
    assert sorted(path.name for path in tree("out")) == ["A.dat", "C.dat"]
    assert "FIL 2.5\n" in Path("out/A.dat").read_text()
    assert spanrate("check", "out/A.dat").status == 0


def test_an_edited_deck_is_neither_replaced_nor_removed(family):
    family("A;2")
    deck = Path("out/A.dat")
    deck.write_text(deck.read_text().replace("FIL 2", "FIL 6"))
    assert family("A;3").status == 2
    assert family("B;3").status == 0
    assert "FIL 6" in deck.read_text()
    assert family("A;3", "--force").status == 0
    assert "FIL 3" in deck.read_text()


def test_one_bad_row_writes_no_deck(family):
    outcome = family("A;2\nB;2,125")
    assert outcome.status == 1
    assert outcome.err.startswith("sizes.csv:3: E column fill")
    assert not Path("out").exists()
    assert family("A;2\nB;2,125", "--decimal", "Comma").status == 0


def test_not_even_force_replaces_the_template(family, spanrate):
    family("box;2")
    template = Path(shutil.copy("box.txt", "box.dat"))
    assert spanrate("family", "box.dat", "sizes.csv", "-o", ".", "--force").status == 2
    assert "{fill}" in template.read_text()
