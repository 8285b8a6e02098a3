"""Materials, flexure and development, against hand calculations."""

import pytest

from spanrate.spec.concrete import development, materials
from spanrate.spec.concrete.flexure import singly_reinforced
from spanrate.spec.terms import given


def t(value):
    return given("x", value)


@pytest.mark.parametrize(("fc", "beta1"), [(3, 0.85), (4, 0.85), (6, 0.75), (10, 0.65)])
def test_block_depth_factor(fc, beta1):
    assert materials.block_depth_factor(t(fc)).value == pytest.approx(beta1)


def test_moduli():
    assert materials.elastic_modulus(t(4)).value == pytest.approx(3640)
    assert materials.rupture_modulus(t(4)).value == pytest.approx(0.48)
    light = materials.density_factor(t(0.110))
    assert materials.rupture_modulus(t(4), light).value == pytest.approx(0.48 * 0.825)


@pytest.mark.parametrize(
    ("fy", "low", "high"), [(40, 40 / 29000, 0.005), (60, 0.002, 0.005), (100, 0.004, 0.008)]
)
def test_strain_limits(fy, low, high):
    assert materials.compression_controlled_strain(t(fy)).value == pytest.approx(low)
    assert materials.tension_controlled_strain(t(fy)).value == pytest.approx(high)


@pytest.mark.parametrize(
    ("area", "strain", "phi", "mn"),
    [
        # b 12, d 10, f'c 4, fy 60, so c = 60 As / 34.68 while the steel yields.
        (1.0, 0.01434, 0.90, 60 * (10 - 0.7353)),
        (2.5, 0.003936, 0.75 + 0.15 * 1.936 / 3, 150 * (10 - 1.8382)),
        # 34.68 c^2 = 5 x 87 (10 - c) gives c = 6.5644, and a force of 227.65 kip.
        (5.0, 0.001570, 0.75, 227.65 * (10 - 0.85 * 6.5644 / 2)),
    ],
)
def test_singly_reinforced(area, strain, phi, mn):
    found = singly_reinforced(t(area), t(10), t(12), t(4), t(60))
    assert [found.strain.value, found.phi.value, found.mn.value] == pytest.approx(
        [strain, phi, mn], rel=1e-3
    )


def test_no_steel_resists_nothing():
    assert singly_reinforced(t(0), t(10), t(12), t(4), t(60)).mn.value == 0


@pytest.mark.parametrize(
    ("below", "epoxy", "spacing", "inches"),
    [
        # A #8 bar with 2 in of cover: ldb = 2.4 x 60 / 2 = 72, and db / cb = 1 / 2.5.
        (2, False, 12, 72 * 0.4),
        (13, False, 12, 72 * 1.3 * 0.4),
        (13, True, 12, 72 * 1.7 * 0.4),
        (2, True, 4, 72 * 1.5 * 0.5),
    ],
)
def test_development_length(below, epoxy, spacing, inches):
    found = development.development_length(
        t(1),
        t(60),
        t(4),
        location=development.location_factor(t(below)),
        coating=development.coating_factor(epoxy),
        confinement=development.confinement_factor(t(1), t(2), t(spacing)),
    )
    assert found.value == pytest.approx(inches)
    assert development.splice_length(found, "A").value == pytest.approx(inches)
    assert development.splice_length(found, "B").value == pytest.approx(1.3 * inches)


def test_a_small_bar_still_needs_a_foot():
    factors = {"location": t(1), "coating": t(1), "confinement": t(0.4)}
    assert development.development_length(t(0.375), t(40), t(4), **factors).value == 12


@pytest.mark.parametrize(
    ("d", "db", "span", "inches"), [(20, 1, 300, 20), (10, 1, 240, 15), (10, 1, 480, 24)]
)
def test_cut_off_extension(d, db, span, inches):
    assert development.cut_off_extension(t(d), t(db), t(span)).value == inches
