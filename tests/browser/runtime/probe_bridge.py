"""Stands in for `calc.bridge` in the browser."""

import importlib
import json
import sys
import time

import calc

served = []


def handle(request_json, progress):
    request = json.loads(request_json)
    served.append(request.get("name"))
    for module in request.get("imports", []):
        importlib.import_module(module)
    start, seconds = time.monotonic(), request.get("seconds", 0)
    while (elapsed := time.monotonic() - start) < seconds:
        progress(elapsed / seconds)
    if "raise" in request:
        raise ZeroDivisionError(request["raise"])
    work = globals().get(request.get("work"), lambda: None)
    return json.dumps(
        {
            "release": calc.RELEASE,
            "served": served,
            "numpy": "numpy" in sys.modules,
            "result": work(),
        }
    )


def platform():
    from js import navigator

    return navigator.platform


def solve():
    from scipy.linalg import solve
    from scipy.optimize import least_squares

    root = least_squares(lambda x: x**2 - 2, [1.0]).x[0]
    return [*solve([[2, 1], [1, 3]], [3, 5]).tolist(), root]


def draw():
    import io

    import ezdxf

    drawing, text = ezdxf.new(), io.StringIO()
    drawing.modelspace().add_circle((0, 0), 7)
    drawing.write(text)
    return text.getvalue()


def tabulate():
    import io

    import openpyxl

    book, file = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["час", 1.5])
    book.save(file)
    return next(openpyxl.load_workbook(file).active.values)
