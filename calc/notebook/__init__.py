"""Calculations laid out in a Jupyter notebook: the data, the working, figures and checks.

```python
from calc import calculate
from calc.notebook import Page

page = Page("uk")
petals = calculate("liner-sphere", {"load": "25 kN"})
page.working(petals)
page.figure(petals, "pattern")
```
"""

from calc.notebook.page import CheckFailed, Page, inputs

__all__ = ["CheckFailed", "Page", "inputs"]
