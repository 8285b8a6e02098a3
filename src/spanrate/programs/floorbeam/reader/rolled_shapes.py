"""The table of W shapes. NOTICE says where its rows come from."""

import csv
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from types import MappingProxyType

from spanrate.programs.floorbeam.model.steel import RolledShape


@dataclass(frozen=True, kw_only=True)
class TabulatedShape:
    """An `older` shape had left the AISC tables by their 14th edition."""

    shape: RolledShape
    older: bool


@cache
def shape_table() -> Mapping[str, TabulatedShape]:
    """Every shape by its designation in upper case. `k` is the design value where one is given."""
    with Path(__file__).with_suffix(".csv").open(encoding="utf-8", newline="") as file:
        return MappingProxyType(
            {row["designation"]: _tabulated(row) for row in csv.DictReader(file)}
        )


def _tabulated(row: dict[str, str]) -> TabulatedShape:
    designation = row["designation"]
    sizes = {name: float(row[name]) for name in row.keys() - {"designation", "series"}}
    nominal_depth = float(designation[1:].partition("X")[0])
    return TabulatedShape(
        shape=RolledShape(designation=designation, nominal_depth=nominal_depth, **sizes),
        older=row["series"] == "older",
    )
