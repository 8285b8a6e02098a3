"""Permit screening: bounds rule out nearly every point, and the truck is rolled over the rest."""
