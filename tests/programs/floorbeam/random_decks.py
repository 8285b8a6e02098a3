"""Random floorbeams, as numbers and as decks."""

from dataclasses import dataclass, replace

from hypothesis import strategies as st

PLATES = "1, C, 48, 0.4375, 14, {}, 16, 1.5, 2, 0.8, 4"


@dataclass(frozen=True)
class Bridge:
    """A plate girder in two ranges; `lanes` is None for PDL between `curbs`."""

    support: str
    span: float
    left: float
    right: float
    stringers: tuple
    spacings: tuple
    lanes: tuple | None
    curbs: tuple
    composite: bool
    splice: float
    thicknesses: tuple
    load: tuple
    fixity: tuple = (0, 0)
    more: str = ""

    def mirrored(self):
        def flip(xs):
            return tuple(self.span - x for x in reversed(xs))

        return replace(
            self,
            left=self.right,
            right=self.left,
            stringers=flip(self.stringers),
            lanes=self.lanes and tuple(flip(lane) for lane in reversed(self.lanes)),
            curbs=flip(self.curbs),
            splice=self.span - self.splice,
            thicknesses=self.thicknesses[::-1],
            load=self.load[::-1],
            fixity=self.fixity[::-1],
        )

    @property
    def deck(self):
        start, end, count = -self.left, self.span + self.right, len(self.stringers)
        ends = f"{start}, {end}" if self.support != "S" else ","
        framing = f"S, {count}" if count else "N,"
        lines = [
            "TTL Random",
            f"CTL US, {len(self.spacings) + 1}, 2, PG, {self.support}, {framing}, N, 900,, E",
            f"GEO {self.span}, {start}, {end}, {ends}",
            *(f"FSP {n}, {s}, {'Y' if count else ''}" for n, s in enumerate(self.spacings, 1)),
            *(f"SLC {n}, {x}" for n, x in enumerate(self.stringers, 1)),
            f"MAT 1, {'C' if self.composite else 'N'}, 36, 50, 50",
            f"APL {start}, {self.splice}, {PLATES.format(self.thicknesses[0])}",
            f"APL {self.splice}, {end}, {PLATES.format(self.thicknesses[1])}",
            "SLB 8.5, 8",
            f"FDL FWS, {start}, {end}, {self.load[0]}, {self.load[1]}",
            "SLL 1, Y, 0, 0",
            "SAL 1, 40, 0",
        ]
        if self.lanes:
            listed = ", ".join(f"{n}, {a}, {b}" for n, (a, b) in enumerate(self.lanes, 1))
            lines.append(f"UDL N, {listed}")
        else:
            lines.append(f"PDL 12, {self.curbs[0]}, {self.curbs[1]}")
        lines += ["SCS 3, 0.875, 6, 60"] * self.composite
        lines += [f"SFX {self.fixity[0]}, {self.fixity[1]}"] * any(self.fixity)
        return "\n".join(lines) + "\n" + self.more


def halves(low, high):
    """Multiples of 6 in, so that a search in such steps is exact and mirroring does not round."""
    return st.integers(round(2 * low), round(2 * high)).map(lambda n: n / 2)


@st.composite
def bridges(draw, supports="SCO", fixity=False):
    support, span = draw(st.sampled_from(supports)), 10.0 * draw(st.integers(2, 4))
    left, right = (
        (0.0, 0.0) if support == "S" else (draw(st.sampled_from([5.0, 10.0])) for _ in "lr")
    )
    curbs = -left + draw(halves(0, 3)), span + right - draw(halves(0, 3))
    lanes, edge = [], curbs[0]
    while edge + 13 <= curbs[1]:
        lanes.append((edge, edge + draw(halves(10, 13))))
        edge = lanes[-1][1] + draw(halves(0, 3))
    places = st.sets(halves(-left, span + right), min_size=2, max_size=6)
    shares = st.sampled_from([0, 20, 50])
    return Bridge(
        support=support,
        span=span,
        left=left,
        right=right,
        stringers=tuple(sorted(draw(places))) if draw(st.booleans()) else (),
        spacings=tuple(draw(st.lists(halves(8, 30), min_size=2, max_size=4))),
        lanes=tuple(lanes) if draw(st.booleans()) else None,
        curbs=curbs,
        composite=draw(st.booleans()),
        splice=draw(halves(2, span - 2)),
        thicknesses=(draw(st.sampled_from([0.75, 1.0, 1.5])), draw(st.sampled_from([0.75, 1.5]))),
        load=(draw(halves(0, 2)), draw(halves(0, 2))),
        fixity=(draw(shares), draw(shares)) if fixity and support != "C" else (0, 0),
    )
