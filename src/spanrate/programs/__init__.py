"""The rating programs: each reads a deck, analyses, checks and builds its report."""
