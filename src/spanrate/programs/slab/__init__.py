"""Continuous reinforced-concrete slab bridges, by the strip method."""
