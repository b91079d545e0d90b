"""The search for the best layout of rectangular fragments in a ball joint."""
