"""MAT: the strengths that count, after defaults and the rules for mixed steels."""

from bisect import bisect_right

from spanrate.deck.commands import Deck, Record
from spanrate.deck.messages import MessageLog
from spanrate.programs.floorbeam.model.steel import Steel
from spanrate.programs.floorbeam.reader.rules import numbered, refuse, warn_of_skips

# Yield strength: tensile strength, in ksi.
_TENSILE_STRENGTHS = {
    26: 52, 30: 60, 33: 60, 36: 60, 40: 60, 42: 60, 45: 60, 46: 67,
    47: 72, 50: 70, 55: 70, 60: 75, 65: 80, 70: 85, 90: 100, 100: 110,
}  # fmt: skip
# AASHTO 6.10.1.3: a hybrid web against its flanges.
_STRONGEST_WEB_RATIO = 1.2
_WEAKEST_WEB_RATIO = 0.7
_WEAKEST_WEB_KSI = 36.0


def usual_tensile_strength(fy: float) -> float:
    """That of the next lower tabulated yield strength; off the table, the yield strength."""
    grades = list(_TENSILE_STRENGTHS)
    if fy < grades[0]:
        return fy
    return max(fy, float(_TENSILE_STRENGTHS[grades[bisect_right(grades, fy) - 1]]))


def read_materials(deck: Deck, log: MessageLog) -> dict[int, Record]:
    materials = numbered(log, deck.groups("MAT"))
    warn_of_skips(log, materials)
    return materials


def read_composite(deck: Deck, log: MessageLog) -> bool:
    first, *others = deck.groups("MAT")
    action = first.text("action")
    for material in others:
        if material.text("action") != action:
            sentence = (
                f"{material.text('action')} differs from the {action} on line {first.line}; "
                "a floorbeam is composite all along or not at all"
            )
            refuse(log, material, "action", "mixed-action", sentence)
    return action == "C"


def plate_steel(mat: Record, log: MessageLog) -> Steel:
    """For a plate girder or a built-up section."""
    web, top, bottom = (mat.real(name) for name in ("web_fy", "top_fy", "bottom_fy"))
    weaker, stronger = sorted((top, bottom))
    most = round(_STRONGEST_WEB_RATIO * weaker, 9)
    least = max(_WEAKEST_WEB_KSI, round(_WEAKEST_WEB_RATIO * stronger, 9))
    if web > weaker:
        sentence = f"{web:g} ksi is above a flange's {weaker:g} ksi, which needs approval"
        log.approval(mat, "web_fy", "strong-web", sentence)
    if web > most:
        sentence = f"{web:g} ksi is above 120% of the weaker flange's; {most:g} ksi is used"
        log.warning(mat, "web_fy", "web-strength-reduced", sentence)
    if web < min(least, stronger):
        sentence = (
            f"{web:g} ksi is below {least:g} ksi, the least for a hybrid web: "
            "36 ksi, and 70% of the stronger flange's"
        )
        log.warning(mat, "web_fy", "weak-web", sentence)
    return Steel(
        web_fy=min(web, most),
        top_fy=top,
        bottom_fy=bottom,
        top_fu=_tensile_strength(mat, log, "top_fu", top),
        bottom_fu=_tensile_strength(mat, log, "bottom_fu", bottom),
        weld_strength=mat.real("weld_strength"),
    )


def rolled_steel(mat: Record, log: MessageLog, covered_flanges: list[str]) -> Steel:
    """One steel for the whole section: the weakest of the beam and its cover plates."""
    fy = beam_fy = mat.real("web_fy")
    for flange in covered_flanges:
        plate_fy = mat.real(f"{flange}_fy")
        if plate_fy != beam_fy:
            sentence = (
                f"the cover plate's {plate_fy:g} ksi differs from the beam's {beam_fy:g} ksi; "
                "the lower is used for the whole of each section that has the plate"
            )
            log.warning(mat, f"{flange}_fy", "cover-plate-strength", sentence)
        fy = min(fy, plate_fy)
    fu = _tensile_strength(mat, log, "rolled_fu", beam_fy)
    if fy < beam_fy:
        fu = min(fu, usual_tensile_strength(fy))
    return Steel(
        web_fy=fy,
        top_fy=fy,
        bottom_fy=fy,
        top_fu=fu,
        bottom_fu=fu,
        weld_strength=mat.real("weld_strength"),
    )


def _tensile_strength(mat: Record, log: MessageLog, name: str, fy: float) -> float:
    fu = mat.optional_real(name) or usual_tensile_strength(fy)
    if fu < fy:
        sentence = f"{fu:g} ksi is below the yield strength of {fy:g} ksi"
        log.warning(mat, name, "low-tensile-strength", sentence)
    return fu
