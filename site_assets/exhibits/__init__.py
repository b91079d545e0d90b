"""Computed figures, tables and numbers that a page places with `{{ exhibit MODULE.FUNCTION }}`."""
