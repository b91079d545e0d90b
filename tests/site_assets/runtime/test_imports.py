from site_assets.runtime.imports import imported_by


def test_imports_are_followed_into_functions_and_parent_packages(tmp_path):
    sources = {
        "calc/__init__.py": "import ezdxf",
        "calc/calculators/a_fit.py": "from calc.mechanics import fit",
        "calc/mechanics/__init__.py": "import numpy as np\nif TYPE_CHECKING:\n    import skfem",
        "calc/mechanics/fit.py": "def fit():\n    from scipy.optimize import least_squares",
        "calc/mechanics/other.py": "import openpyxl",
    }
    for name, source in sources.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(source)
    assert imported_by("a-fit", tmp_path) == {"calc", "numpy", "scipy"}


def test_a_liner_form_needs_no_numpy_but_the_contact_solver_does():
    assert "numpy" not in imported_by("liner-sphere") | imported_by("formula-a-1")
    assert "numpy" in imported_by("ball-joint")
