"""The design file: a calculator's inputs as versioned JSON."""

import json

from calc.core.result import Result
from calc.core.text import Unreadable, echo, text
from calc.input.files import check_size
from calc.input.links import stated
from calc.input.values import canonical
from calc.messages import Locale
from calc.version import __version__

FORMAT = "polybearing-design"
FORMAT_VERSION = 1
_KNOWN = ("1", "1.0")  # as an editor or another program may have rewritten it


def write(result: Result, locale: Locale) -> bytes:
    """The file, which is the same in every language."""
    inputs = stated(result.calculator, result.inputs)
    design = {
        "format": FORMAT,
        "version": FORMAT_VERSION,
        "written_by": __version__,
        "calculator": result.calculator.id,
        "inputs": {k: canonical(v) if isinstance(v, bytes) else v for k, v in inputs.items()},
    }
    return (json.dumps(design, ensure_ascii=False, indent=2) + "\n").encode()


def _no_repeats(pairs: list[tuple[str, object]]) -> dict[str, object]:
    members: dict[str, object] = {}
    for name, value in pairs:
        if name in members:
            raise Unreadable(text("common.error.repeated", name=echo(name)))
        members[name] = value
    return members


def read(data: bytes) -> tuple[str, dict[str, object]]:
    """The calculator's id and its inputs, still unchecked; raises `Unreadable` with the cause."""
    check_size(len(data))
    try:
        design = json.loads(data, object_pairs_hook=_no_repeats)
    except Unreadable:
        raise
    except json.JSONDecodeError as error:
        raise Unreadable(text("common.error.design_syntax", line=error.lineno)) from error
    except UnicodeDecodeError as error:
        raise Unreadable(text("common.error.design_encoding")) from error
    except (ValueError, RecursionError) as error:
        raise Unreadable(text("common.error.not_a_design")) from error
    match design:
        case {"format": name, "version": version} if name == FORMAT and echo(version) not in _KNOWN:
            cause = text("common.error.design_version", version=echo(version), known=FORMAT_VERSION)
            raise Unreadable(cause)
        case {
            "format": name,
            "version": _,
            "calculator": str(calculator),
            "inputs": dict(inputs),
        } if name == FORMAT:
            return calculator, inputs
    raise Unreadable(text("common.error.not_a_design"))
