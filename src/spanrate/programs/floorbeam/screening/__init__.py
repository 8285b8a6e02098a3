"""Screening permit trucks, which a floorbeam feels only through two lane reactions."""
