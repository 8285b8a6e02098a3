"""The floorbeam's report."""
