"""Seeded generators of realistic decks."""
