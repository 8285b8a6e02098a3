"""Every release must open and screen `format-1.index`, which 0.1.0 wrote. Never make it again.

It has a deck of each program and one with errors, under an agency's definitions.
"""

import sqlite3
from contextlib import closing
from pathlib import Path

from spanrate import PermitIndex, Truck
from spanrate.programs.common.protocol import PermitTrip, RunOptions
from spanrate.programs.running import run_deck

STORED = Path(__file__).with_name("format-1.index")
TRUCK = Truck([14, 22, 22], [15, 4.5])


def rows(query):
    with closing(sqlite3.connect(f"{STORED.as_uri()}?immutable=1", uri=True)) as database:
        return dict(database.execute(query))


def test_a_format_1_index_gives_this_releases_answers(tmp_path):
    *rated, spoilt = PermitIndex.open(STORED).screen(TRUCK, route=["B-1", "C-1", "B-2"]).structures
    assert [each.id for each in rated] == ["F-1", "S-1", "C-1"]
    assert (spoilt.id, spoilt.verdict) == ("F-2", "unknown")

    definitions = rows("SELECT name, content FROM definitions")
    (tmp_path / "common.toml").write_bytes(definitions["common.toml"])
    options = RunOptions(parameter_defs=tmp_path, permit=PermitTrip(truck=TRUCK))
    texts = rows("SELECT id, content FROM decks JOIN sources USING (number)")
    for each in rated:
        run = run_deck(texts[each.id], file_name="deck", default_id="deck", options=options)
        full = min(rating.rf for rating in run.result.ratings)
        assert 0.98 * full <= each.rf <= 1.001 * full
