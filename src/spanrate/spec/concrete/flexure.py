"""Strength of a singly reinforced rectangle in bending (5.6.3), for f'c up to 10 ksi."""

from dataclasses import dataclass

from spanrate.spec.concrete.materials import (
    CRUSHING_STRAIN,
    STEEL_MODULUS,
    block_depth_factor,
    compression_controlled_strain,
    tension_controlled_strain,
)
from spanrate.spec.terms import Equation, Term, derived, first_that_applies, sqrt

TENSION_CONTROLLED_FACTOR = 0.90
COMPRESSION_CONTROLLED_FACTOR = 0.75
# What `resistance_factor(...).chosen` says of a section.
TENSION_CONTROLLED, COMPRESSION_CONTROLLED, TRANSITION = range(3)


@dataclass(frozen=True, kw_only=True)
class Flexure:
    """At nominal resistance: depth `c` of the neutral axis, steel strain, and `mn` in kip-in."""

    c: Term
    strain: Term
    phi: Term
    mn: Term


def singly_reinforced(area: Term, d: Term, b: Term, fc: Term, fy: Term) -> Flexure:
    """Steel that does not yield takes the stress of its strain. With no steel, `mn` is 0."""
    beta1 = block_depth_factor(fc)
    block = 0.85 * fc * beta1 * b
    at_yield = area * fy / block
    elastic = area * STEEL_MODULUS * CRUSHING_STRAIN
    yields = at_yield / d <= CRUSHING_STRAIN / (CRUSHING_STRAIN + fy / STEEL_MODULUS)
    c = first_that_applies(
        "c",
        "in",
        "Depth of the neutral axis",
        Equation("5.6.3.1.1-4", at_yield, yields.holds, "the steel yields"),
        Equation(
            "5.6.2.1",
            (sqrt(elastic**2 + 4 * block * elastic * d) - elastic) / (2 * block),
            because="the steel does not yield",
        ),
    )
    strain = derived("et", "", "Strain in the steel", CRUSHING_STRAIN * (d - c) / c, "5.6.2.1")
    a = derived("a", "in", "Depth of the stress block", beta1 * c, "5.6.2.2")
    mn = first_that_applies(
        "Mn",
        "kip-in",
        "Nominal flexural resistance",
        Equation("5.6.3.2.2-1", area * fy * (d - a / 2), yields.holds, "the steel yields"),
        Equation(
            "5.6.3.2.2-1",
            area * STEEL_MODULUS * strain * (d - a / 2),
            because="the steel does not yield",
        ),
    )
    return Flexure(c=c, strain=strain, phi=resistance_factor(strain, fy), mn=mn)


def resistance_factor(strain: Term, fy: Term) -> Term:
    low, high = compression_controlled_strain(fy), tension_controlled_strain(fy)
    return first_that_applies(
        "phi",
        "",
        "Resistance factor",
        Equation("5.5.4.2", TENSION_CONTROLLED_FACTOR, strain >= high),
        Equation("5.5.4.2", COMPRESSION_CONTROLLED_FACTOR, strain <= low),
        Equation("5.5.4.2-2", 0.75 + 0.15 * (strain - low) / (high - low)),
    )
