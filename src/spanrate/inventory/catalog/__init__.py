"""Searchable rating aids: a static site made from a folder of decks."""
