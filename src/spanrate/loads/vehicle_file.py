"""Reads vehicles.toml: the shipped one, and an agency's over it."""

import math
import re
import tomllib
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from types import MappingProxyType
from typing import Any, TypeVar, get_args

from spanrate.loads.vehicle_types import Pattern, PatternKind, SetMember, Vehicle, VehicleSet
from spanrate.mechanics.moving_loads import AxleTrain, VariableSpacing
from spanrate.mechanics.trucks import Truck, amount
from spanrate.results.messages import DeckError, Message
from spanrate.results.ratings import LEVELS

Table = Mapping[str, Any]
T = TypeVar("T")

_AXLE_KEYS = ("axle_loads", "axle_spacings", "lane_load")
_PATTERN_KEYS = (
    *_AXLE_KEYS,
    *("label", "code", "kind", "scale", "axle_share", "equivalent_lane", "moment_load"),
)
_VEHICLE_KEYS = (
    *_AXLE_KEYS,
    *("description", "basis", "patterns", "notional", "scale_tolerance", "permit"),
    "neglects_relieving_axles",
)
_SET_KEYS = ("description", "basis", "lrfr", "lfr")
_MEMBER_KEYS = ("vehicles", "level", "live_load_factor", "presence_factor")
_TYPE_NAMES = {str: "text in quotes", bool: "true or false", list: "a list", dict: "a table"}


@dataclass(frozen=True)
class Library:
    """Vehicles and sets, and the tables that they were built from."""

    vehicles: Mapping[str, Vehicle] = field(default_factory=dict)
    sets: Mapping[str, VehicleSet] = field(default_factory=dict)
    tables: Mapping[tuple[str, str], Table] = field(default_factory=dict)


def read_library(path: Path, base: Library) -> Library:
    """Lays the file over `base`, key by key. Reports every faulty entry in one DeckError."""
    vehicles, sets, tables = dict(base.vehicles), dict(base.sets), dict(base.tables)
    problems: list[str] = []

    def read(section: str, build: Callable[[str, Table], T], built: dict[str, T]) -> None:
        for given_name, entry in _entry(document, section, dict, {}).items():
            name = given_name.upper()
            try:
                with _place(f"[{section}.{given_name}]"):
                    _check_name(name, taken=sets if section == "vehicles" else vehicles)
                    # Changed figures must not keep the basis of the ones that they replace.
                    changes = {"basis": f"The agency's {path.name}."} | _table(entry)
                    tables[section, name] = _merged(tables.get((section, name), {}), changes)
                    built[name] = build(name, tables[section, name])
            except ValueError as error:
                problems.append(str(error))

    try:
        document = _table(_parsed(path), ("vehicles", "sets"))
        read("vehicles", _vehicle, vehicles)
        named = {name for section, name in tables if section == "vehicles"}
        read("sets", lambda name, table: _vehicle_set(name, table, named), sets)
    except ValueError as error:
        problems.append(str(error))
    if problems:
        raise DeckError(
            Message(status="E", code="bad-vehicle-file", file=str(path), text=problem)
            for problem in problems
        )
    return Library(MappingProxyType(vehicles), MappingProxyType(sets), MappingProxyType(tables))


def _parsed(path: Path) -> Table:
    try:
        return tomllib.loads(path.read_text(encoding="utf-8-sig"))
    except OSError as error:
        raise ValueError(f"the vehicle file cannot be read: {error.strerror}") from error
    except UnicodeDecodeError as error:
        raise ValueError("the vehicle file is not UTF-8 text; save it as UTF-8") from error
    except tomllib.TOMLDecodeError as error:
        raise ValueError(f"the vehicle file is not valid TOML: {error}") from error


@contextmanager
def _place(name: str) -> Iterator[None]:
    try:
        yield
    except ValueError as error:
        raise ValueError(f"{name}: {error}") from error


def _merged(old: Table, new: Table) -> Table:
    merged = dict(old)
    for key, value in new.items():
        both_tables = isinstance(value, dict) and isinstance(old.get(key), dict)
        merged[key] = _merged(old[key], value) if both_tables else value
    return merged


def _table(value: object, keys: tuple[str, ...] | None = None) -> dict[str, Any]:
    if not isinstance(value, dict):
        raise ValueError(f"expected a table of keys and values, not {value!r}")
    for key in value:
        if keys is not None and key not in keys:
            raise ValueError(f"unknown key {key!r}; the keys here are {', '.join(sorted(keys))}")
    return value


def _entry(table: Table, key: str, kind: type[T], default: T | None = None) -> T:
    value = table.get(key, default)
    if value is None:
        raise ValueError(f"{key} is missing")
    if not isinstance(value, kind):
        raise ValueError(f"{key} must be {_TYPE_NAMES[kind]}, not {value!r}")
    return value


def _factor(table: Table, key: str) -> float | None:
    if key not in table:
        return None
    if amount(table[key], key) == 0:
        raise ValueError(f"{key} must be above zero")
    return float(table[key])


def _check_name(name: str, taken: Mapping[str, object]) -> None:
    if not re.fullmatch(r"[A-Z0-9]([A-Z0-9_.-]*[A-Z0-9])?", name):
        raise ValueError("a name holds letters and digits, with only - _ or . between them")
    if re.fullmatch(r"SLL\d", name):
        raise ValueError("this name is kept for a deck's special loads")
    if name in taken:
        raise ValueError("a vehicle and a set cannot share a name")


def _vehicle(name: str, table: Table) -> Vehicle:
    _table(table, _VEHICLE_KEYS)
    sources: list[Table] = []
    patterns = []
    if own_axles := {key: table[key] for key in _AXLE_KEYS if key in table}:
        sources.append(own_axles)
        patterns.append(_pattern("truck + lane" if table.get("lane_load") else "truck", own_axles))
    for label, entry in _entry(table, "patterns", dict, {}).items():
        with _place(f"pattern {label}"):
            patterns.append(_pattern(label, _table(entry, _PATTERN_KEYS)))
        sources.append(entry)
    first = next((source for source in sources if source.get("kind", "single") == "single"), None)
    if first is None:
        raise ValueError('a vehicle needs axle_loads, or a pattern of kind "single"')
    tolerance = amount(table.get("scale_tolerance", 0), "scale_tolerance")
    weight = round(math.fsum(first["axle_loads"]) / (1 + tolerance / 100), 2)
    return Vehicle(
        name=name,
        description=_entry(table, "description", str, ""),
        basis=_entry(table, "basis", str),
        tons=None if _entry(table, "notional", bool, False) else weight / 2,
        patterns=tuple(patterns),
        neglects_relieving_axles=_entry(table, "neglects_relieving_axles", bool, False),
        permit=_entry(table, "permit", bool, False),
    )


def _pattern(label: str, table: Table) -> Pattern:
    kind: Any = _entry(table, "kind", str, "single")
    if kind not in get_args(PatternKind):
        raise ValueError(f"kind must be one of {', '.join(get_args(PatternKind))}, not {kind!r}")
    code = _entry(table, "code", str, " ")
    if len(code) != 1:
        raise ValueError(f"code must be one character, not {code!r}")
    pattern = Pattern(
        label=_entry(table, "label", str, label),
        train=_train(table),
        code=code,
        kind=kind,
        lane_load=amount(table.get("lane_load", 0), "lane_load"),
        scale=_factor(table, "scale") or 1.0,
        equivalent_lane=_entry(table, "equivalent_lane", bool, False),
        moment_load=_factor(table, "moment_load"),
    )
    if pattern.moment_load and not pattern.equivalent_lane:
        raise ValueError("moment_load is only for a pattern that has equivalent_lane = true")
    if not any(pattern.train.loads) and not pattern.lane_load:
        raise ValueError("there is no load: every axle and the lane load are zero")
    return pattern


def _train(table: Table) -> AxleTrain:
    spacings = list(_entry(table, "axle_spacings", list, []))
    variable = None
    for index, bounds in enumerate(spacings):
        if not isinstance(bounds, list):
            continue
        if variable is not None or len(bounds) != 2:
            raise ValueError("only one axle spacing may vary, written [shortest, longest]")
        spacings[index], longest = bounds
        if longest != math.inf:
            longest = amount(longest, f"axle spacing {index + 1}")
        variable = VariableSpacing(index, longest)
    truck = Truck(_entry(table, "axle_loads", list), spacings)
    share = _factor(table, "axle_share") or 1.0
    loads = tuple(share * load for load in truck.axle_loads)
    return AxleTrain(loads, truck.axle_spacings, variable)


def _vehicle_set(name: str, table: Table, vehicles: set[str]) -> VehicleSet:
    _table(table, _SET_KEYS)
    return VehicleSet(
        name=name,
        description=_entry(table, "description", str, ""),
        basis=_entry(table, "basis", str),
        lrfr=_members(_entry(table, "lrfr", list), vehicles),
        lfr=_members(_entry(table, "lfr", list), vehicles),
    )


def _members(rows: list[object], vehicles: set[str]) -> tuple[SetMember, ...]:
    members: dict[tuple[str, str], SetMember] = {}
    for row in rows:
        table = _table(row, _MEMBER_KEYS)
        level = _entry(table, "level", str).upper()
        if level not in LEVELS:
            raise ValueError(f"level must be one of {', '.join(LEVELS)}, not {level!r}")
        for given_name in _entry(table, "vehicles", list):
            name = str(given_name).upper()
            if name not in vehicles:
                raise ValueError(f"there is no vehicle named {given_name!r}")
            if (name, level) in members:
                raise ValueError(f"{name} is listed twice at level {level}")
            members[name, level] = SetMember(
                vehicle=name,
                level=LEVELS[level],
                live_load_factor=_factor(table, "live_load_factor"),
                presence_factor=_factor(table, "presence_factor"),
            )
    if not members:
        raise ValueError("lrfr and lfr each need at least one vehicle")
    return tuple(members.values())
