"""A small site, and real Chromium to read it from the disk."""

import os
import shutil

import pytest
from playwright.sync_api import sync_playwright

from spanrate.cli.catalog import make_catalog
from spanrate.workers.executor import Executor
from tests.inventory.catalog.samples import DECKS

QUIET = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-gpu",
    "--disable-sync",
    "--no-first-run",
    # The first three use the network; the others double the cost of opening a page.
    "--disable-features=MediaRouter,OptimizationHints,Translate,"
    "InitialWebUI,WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,"
    "PaintHolding,RenderDocument,SpareRendererForSitePerProcess",
]
SCREENS = {
    "desktop": {"viewport": {"width": 1280, "height": 800}},
    "phone": {"viewport": {"width": 360, "height": 740}, "is_mobile": True, "has_touch": True},
}


@pytest.fixture(scope="session")
def site(tmp_path_factory):
    root = tmp_path_factory.mktemp("catalog") / "ponts é #1"
    (root / "decks").mkdir(parents=True)
    for name, text in DECKS.items():
        (root / "decks" / f"{name}.dat").write_text(text, encoding="utf-8")
    make_catalog(root / "decks", root / "site", Executor(jobs=1), vehicles=[], force=False)
    return root / "site"


# Playwright holds an event loop while it runs, which later modules' servers would trip over.
@pytest.fixture(scope="module")
def browser():
    names = [os.environ.get("SPANRATE_CHROMIUM"), "chromium", "chromium-browser", "google-chrome"]
    program = next(filter(None, map(shutil.which, filter(None, names))), None)
    if program is None:
        stop = pytest.fail if os.environ.get("CI", "").lower() == "true" else pytest.skip
        stop("no Chromium: put chromium on PATH, or its path in SPANRATE_CHROMIUM")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program, args=QUIET)


@pytest.fixture(scope="module")
def tabs(browser):
    """One for each screen, kept from test to test, with a list of what must never happen."""
    made = {}
    for name, screen in SCREENS.items():
        page, faults = browser.new_page(**screen), []
        page.set_default_timeout(60_000)
        page.on("request", lambda r, to=faults: r.url.startswith("file://") or to.append(r.url))
        for event in ("requestfailed", "pageerror", "dialog"):
            page.on(event, lambda fault, to=faults: to.append(fault))
        made[name] = page, faults
    return made


def watched(tab):
    page, faults = tab
    faults.clear()
    yield page
    assert faults == []


@pytest.fixture
def desktop(tabs):
    yield from watched(tabs["desktop"])


@pytest.fixture
def phone(tabs):
    yield from watched(tabs["phone"])
