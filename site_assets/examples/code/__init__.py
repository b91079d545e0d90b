"""One script for each worked example, named by its permanent number."""
