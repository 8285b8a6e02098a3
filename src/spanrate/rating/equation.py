"""The rating equation."""

import numpy as np

from spanrate.results.arrays import Array, Mask, ratio

# Less live load than this, in any unit used here, is rounding noise.
_NO_LIVE_LOAD = 1e-7


def rating_factor(capacity: Array, permanent: Array, live: Array, applies: Mask | bool) -> Array:
    """(capacity - permanent) / live: 0 where permanent load alone fails, else infinite where no
    live load acts or the check does not apply."""
    reserve = np.where(applies, capacity, np.inf) - np.where(applies, permanent, 0.0)
    live = np.where(applies, live, 0.0)
    # Comparisons with NaN are false, so it would otherwise read as a pass.
    if np.isnan(reserve).any() or not np.isfinite(live).all():
        raise ArithmeticError("a resistance or a load effect is not a number")
    factor = ratio(reserve, np.where(live > _NO_LIVE_LOAD, live, 0.0), np.inf)
    return np.where(reserve < 0, 0.0, factor)
