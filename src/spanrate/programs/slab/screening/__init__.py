"""Screening permit trucks over slabs that were prepared once."""
