"""The tables of the checks that no rating depends on, by the option that switches them on."""

from collections.abc import Callable, Iterator, Mapping

from spanrate.programs.floorbeam.checks.details import (
    bearings,
    connectors,
    deflection,
    flange_welds,
    longitudinal_stiffeners,
    uncured_slab,
)
from spanrate.programs.floorbeam.checks.details.contraflexure import CONTRAFLEXURE
from spanrate.programs.floorbeam.checks.details.everything import Details
from spanrate.programs.floorbeam.checks.details.fatigue_life import FATIGUE_LIFE
from spanrate.programs.floorbeam.checks.details.fatigue_resistance import FATIGUE_RESISTANCE
from spanrate.programs.floorbeam.checks.details.transverse_stiffeners import TRANSVERSE
from spanrate.programs.floorbeam.checks.details.web_fatigue import WEB_FATIGUE
from spanrate.programs.floorbeam.checks.details.web_limits import WEB
from spanrate.programs.floorbeam.report.details.connectors import connector_tables
from spanrate.programs.floorbeam.report.details.contraflexure import contraflexure_tables
from spanrate.programs.floorbeam.report.details.deflection import deflection_tables
from spanrate.programs.floorbeam.report.details.fatigue import fatigue_life_tables, fatigue_tables
from spanrate.programs.floorbeam.report.details.stiffeners import stiffener_tables
from spanrate.programs.floorbeam.report.details.uncured_slab import uncured_slab_tables
from spanrate.programs.floorbeam.report.details.web import web_tables
from spanrate.programs.floorbeam.report.details.welds import weld_tables
from spanrate.programs.floorbeam.report.tabulate import Tabulator
from spanrate.report.document import Block

DETAIL_TABLES: Mapping[str, Callable[[Details, Tabulator], Iterator[Block]]] = {
    "contraflexure": contraflexure_tables,
    "web": web_tables,
    "stiffeners": stiffener_tables,
    "welds": weld_tables,
    "fatigue": fatigue_tables,
    "fatigue_life": fatigue_life_tables,
    "deflection": deflection_tables,
    "connectors": connector_tables,
    "uncured_slab": uncured_slab_tables,
}

OPTION_OF_TABLE: Mapping[str, str] = {
    CONTRAFLEXURE: "contraflexure",
    WEB: "web",
    TRANSVERSE: "stiffeners",
    longitudinal_stiffeners.LONGITUDINAL_SIZE: "stiffeners",
    longitudinal_stiffeners.LONGITUDINAL_RADIUS: "stiffeners",
    bearings.BEARING_STIFFENERS: "stiffeners",
    bearings.CONCENTRATED_LOADS: "stiffeners",
    flange_welds.WELD_METAL: "welds",
    flange_welds.BASE_METAL: "welds",
    WEB_FATIGUE: "fatigue",
    FATIGUE_RESISTANCE: "fatigue",
    FATIGUE_LIFE: "fatigue_life",
    deflection.LIVE_LOAD: "deflection",
    deflection.VEHICLES_ONLY: "deflection",
    deflection.WITH_PEDESTRIANS: "deflection",
    connectors.CONNECTOR_COUNT: "connectors",
    connectors.CONNECTOR_PITCH: "connectors",
    connectors.STUD_CLEARANCES: "connectors",
    connectors.CHANNEL_CLEARANCES: "connectors",
    uncured_slab.UNCURED_WEB: "uncured_slab",
    uncured_slab.UNCURED_YIELDING: "uncured_slab",
    uncured_slab.UNCURED_LOCAL_BUCKLING: "uncured_slab",
    uncured_slab.UNCURED_BUCKLING_VALUES: "uncured_slab",
    uncured_slab.UNCURED_LATERAL_BUCKLING: "uncured_slab",
    uncured_slab.UNCURED_NET_SECTION: "uncured_slab",
}
