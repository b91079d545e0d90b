"""Models of the test rig of paper C, and their comparison with its measurements."""
