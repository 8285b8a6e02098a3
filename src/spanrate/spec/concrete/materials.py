"""Properties of concrete and reinforcement (5.4 and 5.6.2)."""

from spanrate.spec.terms import Equation, Term, derived, first_that_applies, maximum, minimum, sqrt

STEEL_MODULUS = 29_000.0
CRUSHING_STRAIN = 0.003


def elastic_modulus(fc: Term) -> Term:
    """Of normal-weight concrete."""
    return derived("Ec", "ksi", "Modulus of the concrete", 1820 * sqrt(fc), "C5.4.2.4-3")


def density_factor(wc: Term) -> Term:
    """`wc` is the unit weight of the plain concrete, in kcf."""
    factor = minimum(maximum(7.5 * wc, 0.75), 1.0)
    return derived("lambda", "", "Concrete density factor", factor, "5.4.2.8-2")


def rupture_modulus(fc: Term, density: Term | None = None) -> Term:
    """Without a `density` factor, the concrete is of normal weight."""
    fr = 0.24 * sqrt(fc) if density is None else 0.24 * density * sqrt(fc)
    return derived("fr", "ksi", "Modulus of rupture", fr, "5.4.2.6")


def block_depth_factor(fc: Term) -> Term:
    return first_that_applies(
        "beta1",
        "",
        "Stress block depth factor",
        Equation("5.6.2.2", 0.85, fc <= 4.0),
        Equation("5.6.2.2", maximum(0.85 - 0.05 * (fc - 4.0), 0.65)),
    )


def compression_controlled_strain(fy: Term) -> Term:
    return first_that_applies(
        "ecl",
        "",
        "Compression-controlled strain limit",
        Equation("5.6.2.1", 0.002 + 0.002 * (fy - 60.0) / 40.0, fy > 60.0),
        Equation("5.6.2.1", minimum(fy / STEEL_MODULUS, 0.002)),
    )


def tension_controlled_strain(fy: Term) -> Term:
    return first_that_applies(
        "etl",
        "",
        "Tension-controlled strain limit",
        Equation("5.6.2.1", 0.005, fy <= 75.0),
        Equation("5.6.2.1", 0.005 + 0.003 * (fy - 75.0) / 25.0),
    )
