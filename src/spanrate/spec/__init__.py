"""Specification articles, one pure function each."""
