import numpy as np
import pytest

from spanrate.rating.equation import rating_factor


@pytest.mark.parametrize(
    ("capacity", "permanent", "live", "rf"),
    [
        (100, 40, 30, 2),
        (100, -20, 30, 4),
        (100, 40, 0, np.inf),
        (100, 40, -5, np.inf),
        (100, 101, 30, 0),
        (100, 101, 0, 0),
    ],
)
def test_rating_factor(capacity, permanent, live, rf):
    assert rating_factor(np.array(capacity), np.array(permanent), np.array(live), True) == rf


def test_a_resistance_that_is_not_a_number_is_never_a_pass():
    unknown, one = np.array([np.nan]), np.ones(1)
    with pytest.raises(ArithmeticError):
        rating_factor(unknown, one, one, True)
    assert rating_factor(unknown, one, one, False) == np.inf
