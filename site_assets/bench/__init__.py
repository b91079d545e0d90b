"""Benchmarks: each module with a `measure()` adds rows to the table of `make bench`."""
