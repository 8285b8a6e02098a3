"""The floorbeam's whole report, with the tables that the deck switches on."""

from collections.abc import Iterator

from spanrate.deck.commands import Deck
from spanrate.programs.common import input_tables
from spanrate.programs.common.documents import deck_document
from spanrate.programs.common.model import Identity
from spanrate.programs.floorbeam import titles
from spanrate.programs.floorbeam.assessment import Assessment
from spanrate.programs.floorbeam.report import (
    dead_tables,
    factored_tables,
    flexure_tables,
    rating_summaries,
    section_tables,
)
from spanrate.programs.floorbeam.report.buckling_tables import buckling_tables
from spanrate.programs.floorbeam.report.charts import figures_of
from spanrate.programs.floorbeam.report.closing_lists import closing_lists
from spanrate.programs.floorbeam.report.details.everything import DETAIL_TABLES, OPTION_OF_TABLE
from spanrate.programs.floorbeam.report.factor_tables import factor_tables
from spanrate.programs.floorbeam.report.influence_tables import influence_tables
from spanrate.programs.floorbeam.report.input_summary import input_summary
from spanrate.programs.floorbeam.report.live_tables import live_tables
from spanrate.programs.floorbeam.report.proportion_tables import proportion_tables
from spanrate.programs.floorbeam.report.rating_points import rating_points
from spanrate.programs.floorbeam.report.service_tables import service_tables
from spanrate.programs.floorbeam.report.shear_table import shear_table
from spanrate.programs.floorbeam.report.sheets import sheets_of
from spanrate.programs.floorbeam.report.summary import floorbeam_summary
from spanrate.programs.floorbeam.report.tabulate import Tabulator
from spanrate.report.document import Block, Chapter, Document
from spanrate.results.result import Result


def document_of(deck: Deck, identity: Identity, found: Assessment, result: Result) -> Document:
    ratings, tabulator = found.ratings, Tabulator(found.ratings.analysis)
    points = rating_points(ratings, found.findings)
    rated: list[Block] = []
    if tabulator.wants("vehicle_ratings"):
        rated += rating_summaries.vehicle_summary(ratings, tabulator)
    if tabulator.wants("detailed_ratings"):
        rated += points.tables(tabulator)
    if tabulator.wants("overall_ratings"):
        rated += rating_summaries.overall_summary(ratings, tabulator)
    options = {**titles.OPTION_OF_TABLE, **OPTION_OF_TABLE}
    closing = closing_lists(found.verdicts + points.verdicts, result.messages, options, tabulator)
    return deck_document(
        titles.PROGRAM,
        deck,
        identity,
        summary=floorbeam_summary(found, result),
        figures=list(figures_of(ratings)),
        sheets=list(sheets_of(ratings)),
        chapters=[
            Chapter("INPUT", list(_input(deck, result, tabulator))),
            Chapter("SECTION PROPERTIES", list(_sections(tabulator))),
            Chapter("ANALYSIS", list(_analysis(found, tabulator))),
            Chapter("SPECIFICATION CHECKS", list(_checks(found, tabulator))),
            Chapter("RATING FACTORS", rated),
            Chapter("SUMMARY - SPECIFICATION CHECKS", list(closing)),
        ],
    )


def _input(deck: Deck, result: Result, tabulator: Tabulator) -> Iterator[Block]:
    yield from input_tables.overlay_note(deck)
    if tabulator.wants("echo"):
        yield input_tables.input_echo(deck)
    if tabulator.wants("input_commands"):
        yield input_tables.input_commands(deck, result.messages)
    yield from input_tables.message_blocks(result.messages)
    if tabulator.wants("input_summary"):
        yield from input_summary(deck, tabulator.analysis.floorbeam)


def _sections(tabulator: Tabulator) -> Iterator[Block]:
    if tabulator.wants("gross_properties"):
        yield from section_tables.gross_properties(tabulator)
    if tabulator.wants("net_properties"):
        yield from section_tables.net_properties(tabulator)
    if tabulator.wants("additional_properties"):
        yield from section_tables.additional_properties(tabulator)


def _analysis(found: Assessment, tabulator: Tabulator) -> Iterator[Block]:
    if tabulator.wants("contraflexure"):
        yield from DETAIL_TABLES["contraflexure"](found.details, tabulator)
    if tabulator.wants("load_factors"):
        yield from factor_tables(tabulator)
    if tabulator.wants("dead_loads"):
        yield from dead_tables.dead_load_tables(tabulator)
    yield from dead_tables.dead_effect_tables(tabulator)
    if tabulator.wants("influence_lines"):
        yield from influence_tables(tabulator)
    yield from live_tables(tabulator)
    if tabulator.wants("factored_effects"):
        yield from factored_tables.unfactored_stresses(found.ratings, tabulator)
        yield from factored_tables.factored_effects(found.ratings, found.findings, tabulator)
    if tabulator.wants("factored_reactions"):
        yield from factored_tables.factored_reactions(found.ratings)


def _checks(found: Assessment, tabulator: Tabulator) -> Iterator[Block]:
    for option, tables in (
        ("proportions", proportion_tables),
        ("flexure", flexure_tables.moment_tables),
        ("flexure", flexure_tables.stress_tables),
        ("flexure", buckling_tables),
        ("flexure", flexure_tables.net_section_tables),
        ("flexure", service_tables),
        ("shear", shear_table),
    ):
        if tabulator.wants(option):
            yield from tables(found.ratings, found.findings, tabulator)
    for option, detail_tables in DETAIL_TABLES.items():
        if option != "contraflexure" and tabulator.wants(option):
            yield from detail_tables(found.details, tabulator)
