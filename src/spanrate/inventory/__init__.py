"""Whole inventories: batch runs, their exports, and the catalogue."""
