"""Stresses in a cracked rectangle, crack control (5.6.7) and fatigue of bars (5.5.3)."""

from dataclasses import dataclass

from spanrate.spec.terms import Term, derived, maximum, minimum, sqrt


@dataclass(frozen=True, kw_only=True)
class CrackedSection:
    """Elastic, with tension steel only. `c` is the depth of the neutral axis."""

    area: Term
    d: Term
    c: Term

    def steel_stress(self, moment: Term) -> Term:
        return moment / (self.area * (self.d - self.c / 3))

    def stress_at(self, depth: Term, moment: Term) -> Term:
        """In a bar at `depth` from the compressed face; tension is positive."""
        return self.steel_stress(moment) * (depth - self.c) / (self.d - self.c)


def cracked_section(area: Term, d: Term, b: Term, n: Term, symbol: str = "kd") -> CrackedSection:
    transformed = n * area
    c = (sqrt(transformed**2 + 2 * b * transformed * d) - transformed) / b
    meaning = "Depth of the neutral axis, cracked and elastic"
    return CrackedSection(area=area, d=d, c=derived(symbol, "in", meaning, c, "5.6.1"))


def crack_control_spacing(fss: Term, c: Term, h: Term, dc: Term, exposure: Term) -> Term:
    """Uses the true ratio of strains, which 5.6.7-2 estimates."""
    beta = derived("betas", "", "Strain at the face over that at the bars", (h - c) / (h - c - dc))
    spacing = 700 * exposure / (beta * fss) - 2 * dc
    return derived("smax", "in", "Largest spacing", spacing, "5.6.7-1")


def service_stress_limit(fy: Term) -> Term:
    return derived("fsmax", "ksi", "Largest service stress", 0.6 * fy, "5.6.7")


def fatigue_threshold(fmin: Term, fy: Term) -> Term:
    """For straight bars. `fmin` is positive in tension."""
    threshold = 26 - 22 * fmin / minimum(maximum(fy, 60.0), 100.0)
    return derived("FTH", "ksi", "Fatigue threshold", threshold, "5.5.3.2-1")
