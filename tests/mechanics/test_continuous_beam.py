import pickle

import numpy as np
import pytest

from spanrate.mechanics.continuous_beam import ContinuousBeam
from spanrate.mechanics.moving_loads import AxleTrain
from spanrate.mechanics.trucks import Truck
from tests.mechanics.brute_force import FiniteElements, Layout

HS20 = Truck([8, 32, 32], [14, 14])


def test_peaks_are_exact_and_trucks_run_both_ways():
    envelope = ContinuousBeam([40]).envelope(HS20, x=[0, 10, 20, 30, 40])
    end_shear = 32 + 32 * 26 / 40 + 8 * 12 / 40
    assert (envelope.shear_max[0], envelope.shear_min[4]) == pytest.approx((end_shear, -end_shear))
    assert envelope.moment_max == pytest.approx([0, 372, 440, 372, 0])
    assert envelope.moment_min.tolist() == [0] * 5


def test_a_tandems_largest_moment_is_off_midspan():
    envelope = ContinuousBeam([20]).envelope(Truck([25, 25], [4]), x=[9, 10])
    assert envelope.moment_max == pytest.approx([50 * 9**2 / 20, 200])


def test_lane_load_covers_only_the_part_of_a_span_that_adds():
    # At 0.9 L of two equal spans the line crosses zero inside the span; its areas are
    # 11/1800 and -53/720 of L^2. At 0.4 L the whole span adds: 0.095 L^2.
    envelope = ContinuousBeam([40, 40]).envelope(Truck([0], []), x=[36, 16], lane_load=0.64)
    wl2 = 0.64 * 40**2
    assert envelope.moment_max == pytest.approx([11 / 1800 * wl2, 0.095 * wl2])
    assert envelope.moment_min[0] == pytest.approx(-53 / 720 * wl2)


@pytest.mark.parametrize("neglect", [False, True])
def test_every_option_together_matches_a_grid_search(neglect):
    beam = ContinuousBeam(
        [30, 40, 30], overhangs=(14, 5), hinges=[38], stiffness=[(-14, 1), (25, 3), (75, 2)]
    )
    x = [-14, 0, 14, 30, 38, 51, 70, 100, 105]
    envelope = beam.envelope(HS20, x=x, neglect_relieving_axles=neglect)
    plain = FiniteElements(Layout((0, 30, 70, 100), -14, 105, (38,), (), (25, 75), (1, 3, 2)), x)
    train = AxleTrain((8, 32, 32), (14, 14))
    for kind in ("moment", "shear"):
        sides = np.array(
            [[plain.extremes(kind, p, right, train, neglect) for right in (0, 1)] for p in x]
        )
        assert getattr(envelope, f"{kind}_max") == pytest.approx(sides.max(axis=(1, 2)), 1e-4, 1e-4)
        assert getattr(envelope, f"{kind}_min") == pytest.approx(sides.min(axis=(1, 2)), 1e-4, 1e-4)


def test_default_points_give_a_mirrored_envelope_on_a_symmetric_beam():
    envelope = ContinuousBeam([30.1, 40.2, 30.1]).envelope(HS20)
    assert envelope.x[::20] == pytest.approx([0, 30.1, 70.3, 100.4])
    assert envelope.moment_max == pytest.approx(envelope.moment_max[::-1])
    assert envelope.moment_min == pytest.approx(envelope.moment_min[::-1])
    assert envelope.shear_max == pytest.approx(-envelope.shear_min[::-1])


def test_results_are_read_only_and_leave_the_callers_points_alone():
    x = np.array([5.0, 10.0])
    envelope = ContinuousBeam([20]).envelope(HS20, x=x)
    assert not any(array.flags.writeable for array in vars(envelope).values())
    assert x.flags.writeable
    assert ContinuousBeam([20]).envelope(HS20, x=[], lane_load=1).shear_max.shape == (0,)


def test_percent_increase_raises_the_axles_but_not_the_weight():
    truck = Truck([20], [], percent_increase=3)
    assert ContinuousBeam([20]).envelope(truck, x=10).moment_max == pytest.approx([103])
    assert truck.weight == 20


def test_a_truck_is_an_immutable_value():
    assert Truck(np.array([8, 32, 32]), (14, 14)) == HS20 == pickle.loads(pickle.dumps(HS20))
    with pytest.raises(AttributeError):
        HS20.axle_loads = (1,)


@pytest.mark.parametrize(
    ("build", "cause"),
    [
        (lambda: Truck([], []), "1 to 80 axles, not 0"),
        (lambda: Truck([1] * 81, [4] * 80), "1 to 80 axles, not 81"),
        (lambda: Truck([8, 32], [14, 14]), "expected 1, got 2"),
        (lambda: Truck([8, -1], [14]), "axle load 2 must be finite and not negative"),
        (lambda: Truck([8, 8], [np.inf]), "axle spacing 1 must be finite"),
        (lambda: Truck([np.nan], []), "axle load 1 must be finite"),
        (lambda: Truck([10**400], []), "axle load 1 must be finite"),
        (lambda: Truck(["8"], []), "axle load 1 must be a number"),
        (lambda: Truck([True], []), "axle load 1 must be a number"),
        (lambda: Truck(8, []), "must be a list"),
        (lambda: Truck([8], [], name=3), "name must be text"),
        (lambda: Truck([8], [], percent_increase=-3), "percent_increase"),
        (lambda: ContinuousBeam([]), "at least one span"),
        (lambda: ContinuousBeam([30, 0]), "must have a length"),
        (lambda: ContinuousBeam([30, -5]), "span 2"),
        (lambda: ContinuousBeam([30], overhangs=(5,)), "two lengths"),
        (lambda: ContinuousBeam([30], hinges=[10]), "unstable"),
        (lambda: ContinuousBeam([30, 30], stiffness=[1, 2]), "pairs"),
        (lambda: ContinuousBeam([30], stiffness=[(0, 1), (30, 2)]), "past the beam's end"),
        (lambda: ContinuousBeam([30]).envelope(HS20, x=[31]), "31 ft is off the beam"),
        (lambda: ContinuousBeam([30]).envelope(HS20, lane_load=-1), "lane_load"),
    ],
)
def test_bad_input_names_its_cause(build, cause):
    with pytest.raises(ValueError, match=cause):
        build()


def test_a_three_span_beam_at_401_points():
    envelope = ContinuousBeam([30, 40, 30]).envelope(HS20, x=np.linspace(0, 100, 401))
    # The moments are also civilpy 0.6.1's and the shear pycba 1.0.2's, to within their steps.
    assert envelope.moment_max.max() == pytest.approx(267.93, abs=0.005)
    assert envelope.moment_min.min() == pytest.approx(-208.40, abs=0.005)
    assert envelope.shear_max.max() == pytest.approx(55.805, abs=0.0005)
    assert envelope.shear_min.min() == pytest.approx(-55.805, abs=0.0005)
