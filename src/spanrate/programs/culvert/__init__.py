"""Reinforced-concrete box and three-sided culverts, rated on a one-foot strip."""
