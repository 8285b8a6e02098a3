"""The culvert program, as the registry sees it."""

from typing import Any

from spanrate.deck.commands import Deck
from spanrate.programs.common.model import Identity
from spanrate.programs.common.posting import POSTED_LEVELS, with_posting
from spanrate.programs.common.protocol import Run, RunOptions
from spanrate.programs.culvert.cautions import cautions_of, scope_of
from spanrate.programs.culvert.checks.ratings import Ratings, rate
from spanrate.programs.culvert.effects import effects_of
from spanrate.programs.culvert.model import Culvert
from spanrate.programs.culvert.pieces import joints_of
from spanrate.programs.culvert.reader.culvert import read_culvert
from spanrate.report.document import Document
from spanrate.results.messages import DeckError, Message
from spanrate.results.result import Result

TITLE = "Concrete Culvert Rating"
SCOPE = "the culvert's barrel"


def check(deck: Deck, options: RunOptions) -> tuple[Message, ...]:
    try:
        return read_culvert(deck, options).messages
    except DeckError as error:
        return error.messages


def run(deck: Deck, identity: Identity, options: RunOptions) -> Run:
    reading = read_culvert(deck, options)
    ratings = rate(reading.culvert, reading.traffic)
    result = Result(
        program="culvert",
        title=identity.titles[0] if identity.titles else "",
        id=identity.id,
        bridge=identity.bridge,
        scope=scope_of(reading.culvert),
        messages=reading.messages,
        ratings=tuple(finding.rating for finding in ratings.governing),
        effects=tuple(effects_of(ratings)),
        failures=tuple(ratings.failures),
        cautions=tuple(cautions_of(ratings)),
        _blocks=ratings.blocks,
        _extras={"culvert": _description(reading.culvert)},
    )
    vehicles = {case.vehicle.name: case.vehicle for case in reading.traffic.cases}
    method, gaps = reading.culvert.method, _shear_left_out(ratings)
    result = with_posting(result, options, vehicles, method=method, gaps=gaps)

    def document() -> Document:
        # Imported here so that a run for its numbers alone loads none of the report.
        from spanrate.programs.culvert.report.document import document_of

        return document_of(TITLE, deck, identity, result, ratings)

    return Run(result=result, document=document, wants_pdf=not identity.for_permit_routing)


def _shear_left_out(ratings: Ratings) -> list[str]:
    """Shear that CTL keeps from governing, where it would have set a posting load."""
    low = [
        shear.case.vehicle.name
        for shear, governing in zip(ratings.shear, ratings.governing, strict=True)
        if shear.case.level in POSTED_LEVELS
        and shear.severity < governing.severity
        and shear.point.rf[0] < 1
    ]
    return [f"CTL leaves out shear, which rates below 1.0 for {', '.join(low)}"] if low else []


def _description(culvert: Culvert) -> dict[str, Any]:
    g, drawing = culvert.geometry, culvert.drawing
    return {
        "cells": g.cells,
        "clear_span": g.clear_span,
        "clear_height": g.clear_height,
        "wall_centrelines": [x for x, _ in joints_of(g)[: g.cells + 1]],
        "centreline_height": g.centreline_height,
        "shape": "box" if g.is_box else "three-sided",
        "skew": g.skew_degrees,
        "fills": list(culvert.fills),
        "drawing": drawing.name if drawing else None,
        "year": drawing.year if drawing else None,
        "all_skews": drawing is not None and drawing.all_skews,
        "method": culvert.method,
        "model": "hinged-end" if culvert.hinged_ends else "frame",
        "shear_governs": culvert.shear_governs,
    }
