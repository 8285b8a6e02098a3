"""A small made-up program that uses every feature of the definition files."""

import tomllib

from spanrate.deck.decoding import decode_lines
from spanrate.deck.loading import merged
from spanrate.deck.parsing import build_deck
from spanrate.deck.schema import build_definitions
from spanrate.deck.statements import split_statements
from spanrate.results.locations import shipped_definitions

PROGRAM = """
[symbols]
MIRRORED = { value = "CTL.symmetry == 'Y'" }
END = { value = "first(GEO.tip, GEO.span)", description = "the right end" }

[commands.CTL]
required = true
after = ["TTL"]
[commands.CTL.parameters]
count = { type = "integer", lower = [1, "E"], upper = [9, "E"] }
symmetry = { type = "choice", choices = ["Y", "N"], default = "N" }
impact = { lower = [1.0, "E"], upper = [2.0, "C"], default = 1.33 }
retired = { type = "ignored" }
points = { type = "choice", choices = ["1", "2"], default = "2" }

[commands.GEO]
required = true
after = ["CTL"]
[commands.GEO.parameters]
span = { label = "support distance", unit = "ft", lower = [10.0, "E"], upper = [100.0, "W"] }
left = { unit = "ft", lower = ["-span / 2", "W"], upper = [0.0, "E"], default = 0.0 }
tip = { unit = "ft", lower = ["span", "E"], optional = true }

[commands.SLB.parameters]
actual = { unit = "in", positive = true, lower = [8.0, "W"], default = "effective + 0.5" }
effective = { unit = "in", positive = true, default = "actual - 0.5" }
strength = { upper = ["15 if density >= 135 else 10", "E"], default = 4.0 }
density = { default = 145.0 }

[commands.PNT]
repeat_from = "x"
max_groups = 3
max_total_groups = "2 if MIRRORED else 4"
[commands.PNT.parameters]
shape = { type = "text" }
x = { unit = "ft", lower = [0.0, "E"], upper = ["END", "E"], tolerance = 0.01 }
category = { type = "choice", choices = ["B", "B'"], aliases = { BP = "B'" } }
weld = { optional = true }

[commands.BAY]
max_count = 9
[commands.BAY.parameters]
number = { type = "integer", upper = ["CTL.count", "E"] }
length = { unit = "ft" }

[commands.LOD]
excludes = ["PAD"]
required = "count(BAY) > 1 and count(PAD) == 0"
required_reason = "several bays need a load"
[commands.LOD.parameters]
bay = { type = "integer" }
at = { upper = ["lookup(BAY.length, BAY.number, bay)", "E"] }

[commands.PAD]
allowed = "not MIRRORED"
allowed_reason = "the beam is symmetric"
[commands.PAD.parameters]
width = { upper = ["least(BAY, length / 2)", "W"] }
"""

CLEAN = """\
TTL Bridge 7, span 2 -
CTL 4, N, 1.5, , 1
GEO 15, -0.5, 20
PNT W24X68, 1, B', 2, 5, B
"""


def table():
    program = tomllib.loads(PROGRAM)
    for keyword, command in program["commands"].items():
        command.update(title=keyword.title(), description="")
        for name, parameter in command["parameters"].items():
            parameter.update({"label": name, "description": ""} | parameter)
    common = tomllib.loads((shipped_definitions() / "common.toml").read_text(encoding="utf-8"))
    return merged(common, program)


DEFINITIONS = build_definitions("sample", table(), None)


def read(source):
    lines = decode_lines(source)
    return build_deck(lines, split_statements(lines), DEFINITIONS, "deck.dat")


def changed(old, new):
    assert old in CLEAN
    return CLEAN.replace(old, new, 1)


def places(messages):
    return [(m.status, m.code, m.line, m.command, m.parameter) for m in messages]
