import re

import pytest

from spanrate.inventory.file_names import keyed_stem, plain_stem

AWKWARD = [
    "CON",
    "nul.5",
    "com1",
    "../up",
    "a/b",
    "a\\b",
    "a:b",
    "a?b",
    "<b>",
    "-x",
    ".x",
    "橋",
    "é",
]


@pytest.mark.parametrize("name", ["BX-101", "2x8.5x4", "console"])
def test_a_name_that_every_system_allows_is_kept(name):
    assert plain_stem(name) == name


def test_other_names_become_short_plain_and_distinct():
    stems = [plain_stem(name) for name in [*AWKWARD, "x" * 300, "x" * 301]]
    assert all(re.fullmatch(r"[a-z0-9][a-z0-9-]{0,39}_[0-9a-f]{12}", stem) for stem in stems)
    assert len(set(stems)) == len(stems)


def test_decks_that_differ_in_letter_case_alone_get_pages_that_differ_by_more():
    assert keyed_stem("A", "A.dat").lower() != keyed_stem("A", "a.dat").lower()
