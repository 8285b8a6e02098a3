"""PennDOT's limits on a web under unfactored load (DM-4 6.10.1.9.3P)."""

from spanrate.spec.steel.girder import Web
from spanrate.spec.terms import Term, derived

# A web whose gamma is not above the first must resist the second times its unfactored shear.
SLENDER_GAMMA = 2.5
SHEAR_MULTIPLE = 4.0


def gamma(web: Web, dc: Term, fcw: Term) -> Term:
    ratio = 5.4 * web.e / (fcw * (dc / web.tw) ** 2)
    return derived("gamma", "", "Web slenderness value", ratio, "DM-4 6.10.1.9.3P-2")
