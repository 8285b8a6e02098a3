"""Choosing the bars of a slab."""
