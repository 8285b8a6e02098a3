"""Permit screening: the index of prepared decks, the verdicts, and the HTTP service."""
