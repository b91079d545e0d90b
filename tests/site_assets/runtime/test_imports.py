from site_assets.runtime.imports import imported_by


def test_imports_are_followed_into_functions_and_parent_packages(tmp_path):
    sources = {
        "calc/__init__.py": "import ezdxf",
        "calc/calculators/a_fit.py": "from calc.mechanics import fit",
        "calc/mechanics/__init__.py": "import numpy as np\nif TYPE_CHECKING:\n    import skfem",
        "calc/mechanics/fit.py": "def fit():\n    from scipy.optimize import least_squares",
        "calc/mechanics/other.py": "import openpyxl",
        "calc/calculators/__init__.py": "def never_called():\n    import matplotlib",
    }
    for name, source in sources.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(source)
    assert imported_by("a-fit", tmp_path) == {"calc", "numpy", "scipy"}


def test_liners_need_no_numpy_and_the_contact_solver_no_scipy():
    assert "numpy" not in imported_by("liner-sphere") | imported_by("formula-a-1")
    assert imported_by("ball-joint") & {"numpy", "scipy"} == {"numpy"}
    assert "scipy" in imported_by("creep-fit")
