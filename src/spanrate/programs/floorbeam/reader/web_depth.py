"""The web depth of APL and ABU ranges, where one variation may run through several."""

from collections.abc import Sequence

from spanrate.deck.messages import MessageLog
from spanrate.programs.floorbeam.model.steel import WebDepth
from spanrate.programs.floorbeam.reader.axis import Extent
from spanrate.programs.floorbeam.reader.rules import refuse


def constant_depth(start: float, end: float, depth: float) -> WebDepth:
    return WebDepth(start=start, end=end, start_depth=depth, end_depth=depth)


def read_web_depths(extents: Sequence[Extent], log: MessageLog) -> list[WebDepth]:
    """One for each range. Ranges with blank depths share that of the range that ends their run."""
    depths: list[WebDepth] = []
    run: list[Extent] = []
    for extent in extents:
        record = extent.record
        kind = record.text("variation")
        if kind != "C" and not depths:
            sentence = (
                f"{kind} has no depth to start from; begin the floorbeam with a range of "
                "constant depth (C), which may be as short as 0.1 ft"
            )
            refuse(log, record, "variation", "web-variation", sentence)
        if run and kind != run[0].record.text("variation"):
            break
        run.append(extent)
        depth = record.optional_real("web_depth")
        if depth is None:
            continue
        if kind == "C" or depth == depths[-1].end_depth:
            depths += [constant_depth(part.start, part.end, depth) for part in run]
        else:
            depths += [_variation(run, log, depths[-1].end_depth, depth)] * len(run)
        run = []
    if run:
        sentence = (
            f"is blank, but the variation from {run[0].start:g} ft ends here, at "
            f"{run[-1].end:g} ft, and needs its final depth"
        )
        refuse(log, run[-1].record, "web_depth", "web-variation", sentence)
    return depths


def _variation(
    run: Sequence[Extent], log: MessageLog, start_depth: float, end_depth: float
) -> WebDepth:
    first, last = run[0], run[-1]
    sentence = (
        f"a web that varies in depth, here from {start_depth:g} in at {first.start:g} ft "
        f"to {end_depth:g} in at {last.end:g} ft, needs approval"
    )
    log.approval(first.record, "variation", "variable-depth", sentence)
    return WebDepth(
        start=first.start,
        end=last.end,
        start_depth=start_depth,
        end_depth=end_depth,
        parabolic=first.record.text("variation") == "P",
    )
