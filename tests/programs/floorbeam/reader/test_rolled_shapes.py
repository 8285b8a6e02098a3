"""Each row of the shape table against its own dimensions."""

import pytest

from spanrate.programs.floorbeam.reader.rolled_shapes import shape_table


def test_weight_area_and_inertia_agree_with_the_dimensions():
    for name, row in shape_table().items():
        s = row.shape
        web, beside = s.depth - 2 * s.flange_thickness, s.flange_width - s.web_thickness
        assert s.weight_plf == float(name.partition("X")[2])
        assert s.area * 490 / 144 == pytest.approx(s.weight_plf, rel=0.015), name
        # Fillets add up to a few percent to the three rectangles.
        assert 0.99 < s.area / (s.flange_width * s.depth - beside * web) < 1.03, name
        assert 0.99 < 12 * s.inertia / (s.flange_width * s.depth**3 - beside * web**3) < 1.045, name
        assert 0.15 < s.k - s.flange_thickness < 1.3, name


def test_extent_of_the_table():
    table = shape_table()
    assert (len(table), sum(row.older for row in table.values())) == (309, 20)
    assert (table["W6X8.5"].shape.nominal_depth, table["W36X230"].older) == (6, True)
