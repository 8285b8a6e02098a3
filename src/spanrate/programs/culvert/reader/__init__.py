"""From a deck to a culvert and its traffic."""
