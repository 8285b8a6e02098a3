"""Specification checks of a slab under its design loads."""
