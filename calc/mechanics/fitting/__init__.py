"""Material constants from measurements, by least squares, with their uncertainties."""
