"""Array types that all layers share."""

import numpy as np
from numpy.typing import ArrayLike, NDArray

Array = NDArray[np.float64]
Mask = NDArray[np.bool_]
Index = NDArray[np.intp]


def read_only(values: ArrayLike) -> Array:
    """A copy that a caller cannot change by accident."""
    array = np.array(values, dtype=np.float64)
    array.flags.writeable = False
    return array


def ratio(top: ArrayLike, bottom: ArrayLike, otherwise: float) -> Array:
    """`top / bottom` where `bottom` is positive, and `otherwise` elsewhere."""
    top, bottom = np.asarray(top), np.asarray(bottom)
    quotient = np.full(np.broadcast(top, bottom).shape, otherwise, dtype=np.float64)
    np.divide(top, bottom, out=quotient, where=bottom > 0)
    return quotient
