"""HTML that only the build writes: forms, equations, citations and the directives that place them."""
