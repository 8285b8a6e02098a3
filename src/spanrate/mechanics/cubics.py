"""Arrays of cubics c[0] + c[1] t + c[2] t^2 + c[3] t^3, each on its own 0 <= t <= width."""

import numpy as np

from spanrate.results.arrays import Array, Index

_MOST_ROOT_STEPS = 60


def value(c: Array, t: Array) -> Array:
    result: Array = ((c[3] * t + c[2]) * t + c[1]) * t + c[0]
    return result


def slope(c: Array, t: Array) -> Array:
    result: Array = (3 * c[3] * t + 2 * c[2]) * t + c[1]
    return result


def mean(c: Array, width: Array) -> Array:
    result: Array = ((c[3] / 4 * width + c[2] / 3) * width + c[1] / 2) * width + c[0]
    return result


def shifted(c: Array, t: Array) -> Array:
    """The same curves, measured from `t`."""
    return np.array([value(c, t), slope(c, t), c[2] + 3 * c[3] * t, c[3]])


def turning_points(c: Array, width: Array) -> tuple[Array, Array]:
    """Where each cubic has its crest and its trough; an end stands in for one that it lacks."""
    with np.errstate(all="ignore"):
        thrice = 3 * c[3]
        # This form of the quadratic's roots stays accurate as c[3] goes to zero.
        q = -(c[2] + np.copysign(np.sqrt(np.maximum(c[2] * c[2] - thrice * c[1], 0.0)), c[2]))
        near = np.fmin(np.fmax(c[1] / q, 0.0), width)
        far = np.fmin(np.fmax(q / thrice, 0.0), width)
    concave = q > 0
    return np.where(concave, near, far), np.where(concave, far, near)


def crossings(c: Array, width: Array, noise: Array) -> tuple[Index, Index, Array]:
    """Row, column and t of every sign change larger than the row's `noise`, in order."""
    crest, trough = turning_points(c, width)
    t = np.stack(
        [np.zeros_like(width), np.minimum(crest, trough), np.maximum(crest, trough), width], axis=-1
    )
    y = value(c[..., None], t)
    sign = np.where(np.abs(y) > noise[:, None, None], np.sign(y), 0.0)
    # A root on a turning point (a triple root) has no signed neighbour, so signs carry forward.
    for k in (1, 2):
        sign[..., k] = np.where(sign[..., k] == 0, sign[..., k - 1], sign[..., k])
    row, column, k_low = np.nonzero(sign[..., :-1] * sign[..., 1:] < 0)
    rising = c[:, row, column] * sign[row, column, k_low + 1]
    return row, column, _root(rising, t[row, column, k_low], t[row, column, k_low + 1])


def _root(rising: Array, low: Array, high: Array) -> Array:
    """Newton's method, kept inside a bracket on which each cubic rises."""
    t = (low + high) / 2
    close_enough = 1e-12 * high
    with np.errstate(all="ignore"):
        for _ in range(_MOST_ROOT_STEPS if len(t) else 0):
            y = value(rising, t)
            low, high = np.where(y < 0, t, low), np.where(y < 0, high, t)
            newton = t - y / slope(rising, t)
            last, t = t, np.where((newton >= low) & (newton <= high), newton, (low + high) / 2)
            if (np.abs(t - last) <= close_enough).all():
                break
    return t
