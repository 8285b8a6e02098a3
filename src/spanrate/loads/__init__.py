"""Vehicles, live-load models and load factors."""
