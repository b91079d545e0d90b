"""Published figures that the handbook uses, each with its source."""
