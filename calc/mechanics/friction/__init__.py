"""Friction of a polymer on a flat counterface."""
