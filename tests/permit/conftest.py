import pytest

from spanrate.permit import stamps
from tests.permit.inventories import Inventory


@pytest.fixture
def inventory(tmp_path):
    return Inventory(tmp_path)


@pytest.fixture
def upgrade(monkeypatch):
    """Call it to become a later release."""
    return lambda: monkeypatch.setattr(stamps, "release", lambda: "a later release")
