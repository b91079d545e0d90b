"""Archard wear of a ball joint's liner, with the pressure free to redistribute."""
