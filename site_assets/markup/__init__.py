"""HTML that only the build writes: forms, equations, citations, and their directives."""
