"""Where the shipped definition files are."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent.parent


def shipped_definitions() -> Path:
    """`parameter_defs/`: inside the package in a wheel, at the top of a checkout."""
    packaged = _PACKAGE / "parameter_defs"
    return packaged if packaged.is_dir() else _PACKAGE.parent.parent / "parameter_defs"
