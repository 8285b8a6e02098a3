"""Resistances, ratings and specification checks of the floorbeam."""
