"""The manual keeps step with the product."""

import re
from pathlib import Path

import pytest

from spanrate.cli.app import spanrate
from tools import command_reference

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "manual").rglob("*.md"))]


def text_of(page):
    return page.read_text(encoding="utf-8")


def anchors_of(page):
    headings = re.findall(r"(?m)^#+ (.*)", text_of(page))
    return {re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-") for heading in headings}


def test_the_command_reference_is_current():
    stale = [path.name for path, text in command_reference.pages().items() if text_of(path) != text]
    assert not stale, "run: python -m tools.command_reference"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.relative_to(ROOT).as_posix())
def test_every_link_leads_somewhere(page):
    for link in re.findall(r"\]\((?!https?:)([^)]+)\)", text_of(page)):
        name, _, anchor = link.partition("#")
        target = page.parent / name if name else page
        assert target.exists(), link
        assert not anchor or anchor in anchors_of(target), link


def test_the_readme_lists_every_page():
    listed = set(re.findall(r"\]\((manual/[^)#]+\.md)", text_of(PAGES[0])))
    assert listed == {page.relative_to(ROOT).as_posix() for page in PAGES[1:]}


@pytest.mark.parametrize("name", spanrate.commands)
def test_every_command_and_option_is_in_the_manual(name):
    about = "\n".join(text for text in map(text_of, PAGES) if f"spanrate {name}" in text)
    options = [each.opts for each in spanrate.commands[name].params if each.opts[0][0] == "-"]
    assert about
    assert [spellings for spellings in options if not any(s in about for s in spellings)] == []
