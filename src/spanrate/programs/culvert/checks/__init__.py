"""Resistances, factored loads and ratings."""
