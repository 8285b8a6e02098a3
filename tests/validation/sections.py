"""Cross sections and specification symbols built from plain numbers."""

from spanrate.programs.floorbeam.model.steel import Plate, SectionRange, Steel, WebDepth
from spanrate.programs.floorbeam.sections.cross_section import CrossSection, DeckSlab
from spanrate.programs.floorbeam.sections.outline import outline_of
from spanrate.spec.steel.girder import Flange, Web
from spanrate.spec.terms import given


def section(web, top, bottom, *, slab=None, haunch=0.0, fy=50.0, fc=4.0, n=8, losses=(), **more):
    """`web`, `top`, `bottom` and `slab` are (width or depth, thickness) in inches."""
    steel = Steel(web_fy=fy, top_fy=fy, bottom_fy=fy, top_fu=65, bottom_fu=65, weld_strength=70)
    stretch = SectionRange(
        start=0,
        end=1,
        material_number=1,
        web_depth=WebDepth(start=0, end=1, start_depth=web[0], end_depth=web[0]),
        web_thickness=web[1],
        top_plate=top and Plate(*top),
        bottom_plate=bottom and Plate(*bottom),
        haunch=haunch,
        **{"steel": steel, "deck_steel_in2_per_ft": 0, "deck_steel_depth": 0} | more,
    )
    deck = slab and DeckSlab(width=slab[0], thickness=slab[1], fc=fc, modular_ratio=n, rebar_fy=60)
    outline = outline_of(stretch, web[0], losses)
    return CrossSection(range=stretch, outline=outline, holes=(), slab=deck)


def term(value):
    return given("x", value)


def web(depth, thickness, fy=50):
    d = term(depth)
    return Web(d=d, buckling_depth=d, tw=term(thickness), fyw=term(fy), e=term(29000))


def flange(width, thickness, fy=50):
    slenderness, iy = term(width / (2 * thickness)), term(thickness * width**3 / 12)
    return Flange(b=term(width), t=term(thickness), fy=term(fy), slenderness=slenderness, iy=iy)
