"""A truck, as a caller describes it."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from numbers import Real

MOST_AXLES = 80


@dataclass(frozen=True, init=False)
class Truck:
    """Axle loads in kip and the spacings between them in ft, from the front.

    `percent_increase` raises every axle load in an analysis, as an allowance for scale error.
    """

    axle_loads: tuple[float, ...]
    axle_spacings: tuple[float, ...]
    name: str
    percent_increase: float

    def __init__(
        self,
        axle_loads: Iterable[float],
        axle_spacings: Iterable[float],
        *,
        name: str = "",
        percent_increase: float = 0.0,
    ) -> None:
        loads = amounts(axle_loads, "axle load")
        spacings = amounts(axle_spacings, "axle spacing")
        if not 1 <= len(loads) <= MOST_AXLES:
            raise ValueError(f"a truck has 1 to {MOST_AXLES} axles, not {len(loads)}")
        if len(spacings) != len(loads) - 1:
            raise ValueError(
                f"a truck has one axle spacing fewer than axle loads: "
                f"expected {len(loads) - 1}, got {len(spacings)}"
            )
        if not isinstance(name, str):
            raise ValueError(f"a truck's name must be text, not {name!r}")
        object.__setattr__(self, "axle_loads", loads)
        object.__setattr__(self, "axle_spacings", spacings)
        object.__setattr__(self, "name", name)
        object.__setattr__(self, "percent_increase", amount(percent_increase, "percent_increase"))

    @property
    def weight(self) -> float:
        """Gross weight in kip, without the increase."""
        return math.fsum(self.axle_loads)

    @property
    def increased_axle_loads(self) -> tuple[float, ...]:
        """The loads that an analysis uses."""
        return tuple(load * (1 + self.percent_increase / 100) for load in self.axle_loads)


def amount(value: object, name: str) -> float:
    """A caller's number, which must be finite and not negative."""
    if isinstance(value, bool) or not isinstance(value, Real):
        raise ValueError(f"{name} must be a number, not {value!r}")
    try:
        number = float(value)
    except OverflowError:
        number = math.inf
    if not 0 <= number < math.inf:
        raise ValueError(f"{name} must be finite and not negative, not {number:g}")
    return number


def amounts(values: object, name: str) -> tuple[float, ...]:
    """A caller's list of such numbers; `name` is that of one entry."""
    if isinstance(values, str | bytes | Mapping | set) or not isinstance(values, Iterable):
        raise ValueError(f"the {name}s must be a list of numbers, not {values!r}")
    return tuple(amount(value, f"{name} {n}") for n, value in enumerate(values, start=1))
