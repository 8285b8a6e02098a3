"""Speed and memory, against their targets. Run all with `python -m benchmarks`."""
