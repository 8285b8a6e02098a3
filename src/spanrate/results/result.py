"""The result of a run, and its JSON form."""

from collections.abc import Mapping, Sequence
from dataclasses import asdict, dataclass, field
from functools import cached_property
from typing import Any, Literal

from spanrate.results.arrays import Array, read_only
from spanrate.results.messages import Message
from spanrate.results.posting import Posting
from spanrate.results.ratings import Rating, RatingBlock, case_keys, finite
from spanrate.results.version import RESULT_FORMAT, VERSION

_QUANTITIES = tuple(
    f"{quantity}_{extreme}"
    for quantity in ("moment", "shear", "deflection", "axial")
    for extreme in ("max", "min")
)


@dataclass(frozen=True, kw_only=True, eq=False)
class Effects:
    """Unfactored effects of one load along one member. At a jump, `x` appears twice, left first."""

    member: str
    load: str
    x: Array
    moment_max: Array
    moment_min: Array
    shear_max: Array
    shear_min: Array
    deflection_max: Array | None = None
    deflection_min: Array | None = None
    axial_max: Array | None = None
    axial_min: Array | None = None
    sidewalks: bool = False
    fill: float | None = None

    def __post_init__(self) -> None:
        for name, values in self._arrays().items():
            object.__setattr__(self, name, read_only(values))

    def _arrays(self) -> dict[str, Array]:
        present = ((name, getattr(self, name)) for name in ("x", *_QUANTITIES))
        return {name: values for name, values in present if values is not None}

    def to_dict(self) -> dict[str, Any]:
        lists = {name: [finite(v) for v in a.tolist()] for name, a in self._arrays().items()}
        names = {"member": self.member, "load": self.load}
        for name in ("deflection_max", "deflection_min"):
            lists.setdefault(name, [None] * len(self.x))
        return names | lists | case_keys(self.sidewalks, self.fill)


@dataclass(frozen=True, kw_only=True)
class Failure:
    """A specification check that fails at one point; `x` is None for the member as a whole."""

    check: str
    article: str
    member: str
    x: float | None


@dataclass(frozen=True, kw_only=True)
class NotChecked:
    """A check that applies and could not be made. Only one of `strength` bears on posting."""

    check: str
    reason: str
    strength: bool = True


@dataclass(frozen=True, kw_only=True, eq=False)
class Result:
    """What a run found. `ratings` has the governing rating of each vehicle and level."""

    program: str
    title: str
    id: str
    bridge: str
    scope: str
    messages: tuple[Message, ...] = ()
    ratings: tuple[Rating, ...] = ()
    effects: tuple[Effects, ...] = field(default=(), repr=False)
    failures: tuple[Failure, ...] = ()
    not_checked: tuple[NotChecked, ...] = ()
    cautions: tuple[str, ...] = ()
    _blocks: Sequence[RatingBlock] = field(default=(), repr=False)
    # None for a deck with errors, and for a permit truck.
    _posting: Posting | None = field(default=None, repr=False)
    # Further top-level JSON keys that only one program writes.
    _extras: Mapping[str, Any] = field(default_factory=dict, repr=False)

    @property
    def status(self) -> Literal["ok", "errors"]:
        return "errors" if any(message.status == "E" for message in self.messages) else "ok"

    @cached_property
    def rating_points(self) -> tuple[Rating, ...]:
        """Every point rated; built when first asked for, since there can be very many."""
        return tuple(rating for block in self._blocks for rating in block)

    def to_dict(self) -> dict[str, Any]:
        """The result in JSON format 1, as plain dictionaries and lists."""
        return {
            "format": RESULT_FORMAT,
            "version": VERSION,
            "program": self.program,
            "status": self.status,
            "title": self.title,
            "id": self.id,
            "bridge": self.bridge,
            "scope": self.scope,
            "messages": [message.to_dict() for message in self.messages],
            "ratings": [rating.to_dict() for rating in self.ratings],
            "rating_points": [rating.to_dict() for block in self._blocks for rating in block],
            "effects": [effects.to_dict() for effects in self.effects],
            "failures": [asdict(failure) for failure in self.failures],
            "not_checked": [asdict(item) for item in self.not_checked],
            "cautions": list(self.cautions),
            "posting": self._posting.to_dict() if self._posting else None,
            "snbi": self._posting.snbi() if self._posting else None,
            **self._extras,
        }
