"""Paper C's rig against its own model and against ours."""

from math import pi
from statistics import fmean

from calc.core.text import Text, text
from calc.core.units import PERCENT
from calc.data import paper_c
from calc.mechanics.ball_joint.histories import load_vector
from calc.mechanics.ball_joint.layouts import band
from calc.mechanics.ball_joint.liner import Liner
from calc.mechanics.ball_joint.solver import solve
from calc.mechanics.ball_joint.surface import discretise
from calc.mechanics.experiments import claims, jamming
from calc.mechanics.experiments.approach import LOADINGS, measured_ratios, predict_approach
from calc.mechanics.experiments.comparison import TARGET, paper_errors
from calc.mechanics.experiments.rig import Rig
from calc.mechanics.experiments.stiffening import seat
from calc.validation import Check

TITLE = text("experiments.validation.title")


def _say(key: str, **params: Text) -> Text:
    return text(f"experiments.validation.{key}", **params)


def _physical(
    title: Text, against: str, computed: float, reference: float, why: str = "", share: bool = False
) -> Check:
    """A validation row held to the one target; a `share` is compared in percentage points."""
    disagreement = _say(f"why.{why}") if why else None
    if not share:
        row = title, _say(against), computed, reference, TARGET
        return Check(*row, kind="validation", disagreement=disagreement)
    row = title, _say(against), 100 * computed, 100 * reference, 100 * TARGET
    return Check(*row, PERCENT, "validation", absolute=True, disagreement=disagreement)


def _verification() -> list[Check]:
    rig = Rig()
    nodes = rig.surface(paper_c.APPROACH_BAND)
    linear = solve(nodes, Liner(1, 1), load_vector(nodes.area, rig.load_angle), contact="published")
    ours = seat(nodes, 1, rig.load_angle).approach
    hemisphere = seat(discretise(band(1, 0, pi / 2)), 2).approach
    return [
        Check(_say("linear_limit"), _say("linear_solver"), ours, float(linear.approach[-1]), 1e-9),
        Check(_say("hemisphere"), _say("closed_form"), hemisphere, 4 ** (1 / 2), 1e-9),
    ]


def _paper() -> list[Check]:
    return [
        _physical(
            _say("paper", table=text(f"experiments.table.{number}")),
            "measured",
            paper_errors(points).mean,
            0,
            share=True,
        )
        for number, points in paper_c.tables().items()
    ]


def _without_fitting() -> list[Check]:
    rows = [
        _physical(
            _say("ratio", rows=text(f"experiments.rows.{loading}")),
            "mean_ratio",
            predict_approach(Rig(), loading, stiffening=False).ratio,
            fmean(measured_ratios(loading).values()),
            "first" if loading == "first" else "",
        )
        for loading in LOADINGS
    ]
    first, _, last = jamming.BANDS
    growth = jamming.jamming_factor(last) / jamming.jamming_factor(first)
    measured = fmean(jamming.measured_growth(last))
    rows.append(_physical(_say("growth"), "mean_ratio", growth, measured, "growth"))
    for name, claim in claims.both().items():
        title = _say("claim", comparison=text(f"experiments.head.{name}"))
        rows.append(_physical(title, "reported", claim.change(0.1), claim.reported, "claim", True))
    return rows


def _predictions() -> list[Check]:
    repeat, first = (predict_approach(Rig(), loading) for loading in LOADINGS)
    torque = jamming.predict_jamming(Rig(), repeat.exponent, jamming.CHOSEN_LAW)
    return [
        _physical(
            _say("predicted", rows=text(f"experiments.rows.{name}")),
            "held_out",
            errors.mean,
            0,
            why,
            share=True,
        )
        for name, errors, why in (
            ("repeat", repeat.predicted.errors, ""),
            ("first", first.predicted.errors, "first"),
            ("torque", torque.predicted.errors, "torque"),
        )
    ]


def checks() -> list[Check]:
    return [*_verification(), *_paper(), *_without_fitting(), *_predictions()]
