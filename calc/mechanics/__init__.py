"""The models, as plain typed functions and frozen dataclasses.

Units are mm, N, MPa, s and radians. Nothing here reads, prints, translates or rounds.
"""
