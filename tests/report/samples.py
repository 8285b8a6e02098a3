"""Made-up documents that use every kind of block and shape."""

from datetime import datetime

import numpy as np

from spanrate.report import figures as fig
from spanrate.report.document import (
    Chapter,
    Column,
    Document,
    Findings,
    Legend,
    Listing,
    Marked,
    Paragraph,
    Sheet,
    SheetPart,
    Step,
    Subheading,
    Summary,
    Table,
)
from spanrate.report.pages import lay_out

MADE = datetime(2030, 3, 4, 5, 6, 7)


def report_of(*blocks, **options):
    fields = {"program": "Beam Rating", "titles": ["TEST BRIDGE"], "file_name": "deck.dat"}
    return lay_out(Document(chapters=[Chapter("ANALYSIS", blocks)], **fields | options), MADE)


def long_table(points):
    def rows():
        for vehicle in ("HS20", "ML-80"):
            yield Subheading(vehicle)
            for point in range(points):
                at = Marked(point * 0.5, "L" * (point % 4 == 0))
                for state in ("STR-I", "STR-II", "SRV-II"):
                    yield at, state, 1000.0 + point, -3.25 * point, None, point / 7, "A"

    columns = [
        Column("Dist.", "ft", 3, blank_repeats=True),
        Column("Limit\nState"),
        Column("Max.", "kip-ft", 1, "Moment"),
        Column("Min.", "kip-ft", 1, "Moment"),
        Column("Stress", "ksi", 2),
        Column("Rating\nFactor", decimals=3),
        Column("Code\nCheck*"),
    ]
    legend = Legend("* Code checks:", [("A.", "Too little resistance. " * 6)])
    return Table("MOMENTS", columns, rows(), [legend])


def sheet():
    live = [
        Step(what="Lane reaction", symbol="R", result=71.25, unit="kip", article="3.6.1.2"),
        Step(what="Section class", result="compact", article="6.10.6.2.2"),
        Step(
            what="Nominal moment of a compact composite section",
            symbol="phi Mn",
            equation="phi Mp (1.07 - 0.7 Dp/Dt)",
            numbers="1.0 x 21000.0 x (1.07 - 0.7 x 12.5/80.0)",
            result=20173.125,
            decimals=1,
            unit="kip-ft",
            article="6.10.7.1.2-2",
        ),
    ]
    rating = Step(
        what="Rating factor",
        symbol="RF",
        equation="(C - gamma DL) / LL",
        numbers="(20173.1 - 7150.0) / 7157.0",
        result=1.8196,
    )
    parts = [SheetPart("Resistance", live, "At midspan."), SheetPart("Rating", [rating])]
    return Sheet("P-82 operating rating", parts, "Strength II, positive moment at 33.5 ft")


def floorbeam():
    shapes = [
        fig.rectangle((-7, -6), (74, 0), "steel"),
        fig.rectangle((-10, 2), (77, 2.8), "concrete"),
        *(fig.rectangle((x - 0.3, 0), (x + 0.3, 2), "steel") for x in range(-6, 75, 10)),
        fig.Support((0, -6)),
        fig.Support((67, -6), "roller"),
        fig.Dimension((0, -6), (67, -6), "67.00 ft", -26),
        fig.Dimension((-7, -6), (0, -6), "7.00", -26),
    ]
    for lane, left in enumerate((8, 20, 32), start=1):
        shapes.append(fig.rectangle((left, 2.8), (left + 12, 3.6), "lane"))
        shapes += [fig.Arrow((x, 8), (x, 3.6), "35.62 kip") for x in (left + 4, left + 10)]
        shapes.append(fig.Dimension((left, 3.6), (left + 12, 3.6), f"Lane {lane}", 55))
    legend = [("steel", "Steel"), ("lane", "Loaded lane"), ("load", "Wheel")]
    return fig.Drawing("Floorbeam", shapes, legend=legend, caption="Wheels that govern.")


def culvert():
    s = np.linspace(0, 1, 21)
    top = [(0, 8), *zip(12 * s, 8 - 9 * s * (1 - s) + 0.9, strict=True), (12, 8)]
    shapes = [
        fig.rectangle((-3, 8.5), (15, 12), "soil"),
        fig.rectangle((-0.5, -0.5), (12.5, 8.5), "concrete"),
        fig.rectangle((0.5, 0.5), (11.5, 7.5), "void"),
        fig.Line([(0, 0), (12, 0), (12, 8), (0, 8), (0, 0)], "centerline"),
        fig.Polygon(top, "positive"),
        fig.Circle((6, 12.6), 0.6, "load"),
        fig.Support((6, -0.5), "fixed"),
        fig.Dimension((15, 8.5), (15, 12), "3.5 ft fill", -14),
        fig.Label((-3, 10), "Fill, 120 pcf", "left"),
        *(fig.Label((6, 6.65), f"{m} kip-ft", "below", "positive") for m in (12.5, 13.5, 14.5)),
    ]
    return fig.Drawing("Culvert frame", shapes)


def envelopes():
    x = np.linspace(0, 67, 41)
    moment = 12 * x * (67 - x)
    with np.errstate(divide="ignore"):
        factor = 20000 / moment
    resistance = fig.Series("Resistance", [0, 15, 52, 67], [14e3, 2e4, 14e3, 14e3], kind="step")
    panels = [
        fig.Panel(
            "Moment (kip-ft)",
            [fig.Series("Factored", x, moment, filled=True), resistance],
            title="Strength I",
        ),
        fig.Panel(
            "Rating factor",
            [fig.Series("HS20", x, factor, markers=True), fig.Series("H20", x, 1.4 * factor)],
            references=[
                fig.Reference(1, "RF = 1", colour="red"),
                fig.Reference(20, "Splice", axis="x"),
            ],
            callouts=[fig.Callout((33.5, factor.min()), "1.485")],
            y_min=0,
            y_max=5,
        ),
    ]
    return fig.Chart("Envelopes", "Distance (ft)", panels, above=floorbeam())


def summary(ratings):
    columns = [Column("Vehicle"), Column("RF", decimals=3), Column("At", "ft", 2), Column("Cause")]
    rows = [
        (f"TRUCK{i}", Marked(0.9, "*") if i == 2 else 1 + i / 7, 33.5, "positive moment")
        for i in range(ratings)
    ]
    return Summary(
        scope="this floorbeam only",
        facts=[("Structure", "21-0081"), ("Span", "67 ft"), ("Section", "<b>plate</b> girder")],
        ratings=Table("GOVERNING RATINGS", columns, rows, ["* Below 1.0."]),
        findings=[
            Findings("Failed checks", ["Web crippling at 0.00 ft"], alert=True),
            Findings("Warnings", ["2 warnings"]),
        ],
    )


def full_report(points=40, ratings=12, titles=("Most Łódź", "Γέφυρα (Rio) \\ 橋")):
    return report_of(
        Listing("ECHO", ["TTL " + "long " * 30, "CTL US"], numbered=True),
        Paragraph("A few words.", "NOTES"),
        long_table(points),
        titles=titles,
        summary=summary(ratings),
        figures=[floorbeam(), culvert(), envelopes()],
        sheets=[sheet()],
    )
