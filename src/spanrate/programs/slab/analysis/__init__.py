"""Strips, load effects and ratings of a slab. Only `live_loads` and `ratings` know a truck."""
