"""Load effects on the floorbeam."""
