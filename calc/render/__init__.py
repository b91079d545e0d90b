"""A result as LaTeX, MathML, SVG, HTML, text or JSON. The build and the browser share this code."""
