"""Development and lap splices of straight bars in tension (5.10.8). Lengths in inches."""

from typing import Literal

from spanrate.spec.terms import Equation, Term, derived, first_that_applies, maximum, minimum, sqrt

SHORTEST_LENGTH = 12.0


def location_factor(concrete_below: Term) -> Term:
    return first_that_applies(
        "lrl",
        "",
        "Bar location factor",
        Equation("5.10.8.2.1b", 1.3, concrete_below > 12.0),
        Equation("5.10.8.2.1b", 1.0),
    )


def coating_factor(epoxy: bool) -> Term:
    """Coated bars always take 1.5; the 1.2 allowed for wide cover and spacing is not used."""
    return first_that_applies(
        "lcf",
        "",
        "Coating factor",
        Equation("5.10.8.2.1b", 1.5, epoxy, "the bar is epoxy-coated"),
        Equation("5.10.8.2.1b", 1.0, because="the bar is not coated"),
    )


def confinement_factor(db: Term, cover: Term, spacing: Term | None = None) -> Term:
    """With no transverse steel counted. Without a `spacing`, the clear `cover` alone decides."""
    to_face = cover + db / 2
    cb = to_face if spacing is None else minimum(to_face, spacing / 2)
    factor = minimum(maximum(db / cb, 0.4), 1.0)
    return derived("lrc", "", "Confinement factor", factor, "5.10.8.2.1c-1")


def development_length(
    db: Term,
    fy: Term,
    fc: Term,
    *,
    location: Term,
    coating: Term,
    confinement: Term,
    density: Term | None = None,
) -> Term:
    """Takes no credit for excess steel. Without a `density` factor, normal-weight concrete."""
    basic = derived(
        "ldb", "in", "Basic development length", 2.4 * db * fy / sqrt(fc), "5.10.8.2.1a-2"
    )
    length = basic * minimum(location * coating, 1.7) * confinement
    length = maximum(length if density is None else length / density, SHORTEST_LENGTH)
    return derived("ld", "in", "Development length", length, "5.10.8.2.1a-1")


def splice_length(ld: Term, splice_class: Literal["A", "B"]) -> Term:
    factor = 1.0 if splice_class == "A" else 1.3
    return derived("ls", "in", f"Class {splice_class} lap splice", factor * ld, "5.10.8.4.3a")


def cut_off_extension(d: Term, db: Term, span: Term) -> Term:
    """How far a bar must run past the point where it is no longer needed."""
    length = maximum(maximum(d, 15 * db), span / 20)
    return derived("lx", "in", "Extension past the theoretical cut-off", length, "5.10.8.1.2a")
