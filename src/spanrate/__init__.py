"""Bridge load rating from PennDOT-style input decks. The names below are the whole public API."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from spanrate.results.version import VERSION

if TYPE_CHECKING:
    from spanrate.mechanics.continuous_beam import ContinuousBeam
    from spanrate.mechanics.trucks import Truck
    from spanrate.permit.index import PermitIndex
    from spanrate.programs.running import run, run_file
    from spanrate.results.messages import DeckError, Message
    from spanrate.results.ratings import Rating
    from spanrate.results.result import Result

__version__ = VERSION
__all__ = [
    "ContinuousBeam",
    "DeckError",
    "Message",
    "PermitIndex",
    "Rating",
    "Result",
    "Truck",
    "run",
    "run_file",
]

# Imported on first use, so that `spanrate --version` does not wait for numpy.
_HOMES = {
    "ContinuousBeam": "mechanics.continuous_beam",
    "DeckError": "results.messages",
    "Message": "results.messages",
    "PermitIndex": "permit.index",
    "Rating": "results.ratings",
    "Result": "results.result",
    "Truck": "mechanics.trucks",
    "run": "programs.running",
    "run_file": "programs.running",
}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'spanrate' has no attribute {name!r}")
    return getattr(import_module(f"spanrate.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
