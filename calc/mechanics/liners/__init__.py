"""Cut patterns of sheet liners (paper A): an outline whose area follows the load.

Each of `sphere`, `truncated`, `journal` and `plunger` holds its formulas and a `design` function
that returns a `Pattern`. `graded` adds the thickness that makes the pressure even.
All of these use only the standard library; `pressure` checks a pattern with the contact solver.
"""
