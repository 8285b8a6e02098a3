from math import inf, nan

import pytest

from spanrate.permit.verdicts import Screening, StructureVerdict, judge
from spanrate.programs.common.screening import Prepared, Screened

CRAWL, ALONE, BOTH = ["crawl"], ["alone"], ["crawl", "alone"]
UNCHECKED = {"unchecked": "no bars are given"}
POSTED = {"legal_rf": 0.999}
DEEP = {"legal_rf": None, "beyond_live_load": "the fill is too deep"}


def judged(factors, **facts):
    prepared = Prepared(**{"arrays": {}, "scope": "all", "legal_rf": 1.0} | facts)
    return judge("A", prepared, Screened(factors)).to_dict()


@pytest.mark.parametrize(
    ("factors", "facts", "verdict", "passes_with", "reason"),
    [
        ((1.0, 1.2, 1.3, 1.5), {}, "pass", [], None),
        ((0.9999, 1.2, 1.3, 1.5), {}, "restricted", [CRAWL, ALONE], None),
        ((0.9, 1.0, 0.95, 1.1), {}, "restricted", [CRAWL], None),
        ((0.8, 0.9, 1.0, 1.1), {}, "restricted", [ALONE], None),
        ((0.7, 0.8, 0.9, 1.0), {}, "restricted", [BOTH], None),
        ((0.7, 0.8, 0.9, 0.9999), {}, "fail", [], None),
        ((0, 0, 0, 0), DEEP, "fail", [], "permanent load alone"),
        ((2, 2, 2, 2), POSTED, "review", [], "rates 0.99 for a legal truck"),
        ((0.9, 1.0, 0.9, 1.0), POSTED, "review", [CRAWL], "legal truck"),
        ((0.9, 0.9, 0.9, 0.9), POSTED | UNCHECKED, "fail", [], None),
        ((0.9, 2, 2, 2), POSTED | UNCHECKED, "unknown", [], "no bars are given"),
        ((inf, inf, inf, inf), DEEP, "pass", [], "too deep"),
        ((inf, inf, inf, inf), DEEP | UNCHECKED, "unknown", [], "no bars are given"),
        ((inf, inf, inf, inf), {}, "unknown", [], "no effect of the truck"),
        ((2, 2, 2, nan), {}, "unknown", [], "could not be computed"),
        ((-1, 2, 2, 2), {}, "unknown", [], "could not be computed"),
    ],
)
def test_a_structures_verdict(factors, facts, verdict, passes_with, reason):
    found = judged(factors, **facts)
    assert (found["verdict"], found["passes_with"]) == (verdict, passes_with)
    assert reason in found["reason"] if reason else found["reason"] is None


def test_no_live_load_is_null_and_cautions_change_no_verdict():
    found = judged((inf,) * 4, cautions=("web crippling",), **DEEP)
    assert (found["verdict"], found["rf"], found["cautions"]) == ("pass", None, ["web crippling"])


def test_a_route_takes_its_worst_verdict():
    best_first = ["pass", "restricted", "review", "unknown", "fail"]
    for count, worst in enumerate(best_first, 1):
        verdicts = [*best_first[:count], "pass"]
        structures = tuple(StructureVerdict(id="A", verdict=each) for each in verdicts)
        assert Screening(truck="T", structures=structures).verdict == worst
