"""A thrust washer with polymer plugs (paper E): layout, its inverse, and the oil film."""
