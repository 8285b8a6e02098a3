"""Beams, influence lines, moving loads and sections. Knows no code article."""
