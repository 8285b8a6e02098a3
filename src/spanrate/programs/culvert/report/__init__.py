"""The culvert's report."""
