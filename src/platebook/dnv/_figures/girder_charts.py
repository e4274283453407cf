"""DNV-RP-C201's girders: method 1 beside method 2, and the spacing of tripping brackets."""

import re
from typing import Any

import matplotlib as mpl
import numpy as np

from platebook._core.calculation import Calculation, check_of, inputs_of
from platebook._core.check import Check, run_trial
from platebook._core.kinds import LENGTH, Floats, UnitSystem
from platebook._drawing.axes import FAIL, PASS, STYLE, as_svg, small_axes
from platebook._drawing.capacity import capacity_svg
from platebook._notation.numbers import quantity_text, utilisation_text
from platebook.dnv import check_girder
from platebook.dnv._figures.charts import interaction_svgs

_METHODS = {"1": "#1f66a8", "2": "#c26a00"}
_HIGHEST = 2.0


def by_method(calc: Calculation) -> dict[str, dict[str, float]]:
    """The utilisation of the girder, and of a deck's panel, under each method."""
    found = {}
    for method in _METHODS:
        own, utilisation = _rerun(check_girder, calc, method=method)
        found[method] = {"Girder": float(utilisation), "l_e": own["l_e"].value}
        if check_of(calc) is not check_girder:
            deck = _rerun(check_of(calc), calc, method=method)[0]
            panel = (c for c in deck.criteria if re.search(", (panel|stiffener$)", c.title))
            found[method]["Panel"] = max(criterion.utilisation for criterion in panel)
    return found


def by_bracket_spacing(calc: Calculation) -> tuple[Floats, dict[str, Floats]]:
    """Spacings up to the span, the given one among them, and the girder's utilisation at each."""
    inputs = inputs_of(calc)
    spacings = np.unique([*np.linspace(0.05, 1, 96) * inputs["L_G"], inputs["L_GT"]])
    return spacings, {m: _rerun(check_girder, calc, method=m, L_GT=spacings)[1] for m in _METHODS}


def _rerun(check: Check, calc: Calculation, **changes: Any) -> tuple[Calculation, Floats]:
    """NaN where the change makes an input invalid, as it can a z* of the user's own."""
    given = inputs_of(calc) | changes
    return run_trial(check, {name: given[name] for name in check.inputs}, ())


def _methods_svg(calc: Calculation, units: UnitSystem) -> str:
    axes = small_axes("Method 1 beside method 2", "", "Utilisation")
    ticks, tallest = {}, 1.0
    for start, (method, parts) in zip((0.0, 2.6), by_method(calc).items(), strict=True):
        width = quantity_text(parts.pop("l_e"), LENGTH, units)
        ticks[start] = f"Method {method}\n$l_e$ = {width}"
        for place, (part, value) in enumerate(parts.items()):
            x, height = start + place - (len(parts) - 1) / 2, np.nan_to_num(min(value, _HIGHEST))
            colour = _METHODS[method]
            axes.bar(x, height, 0.9, color=colour, alpha=1 - 0.5 * place)
            text = "invalid" if np.isnan(value) else utilisation_text(value).replace("inf", "∞")
            ink = PASS if value <= 1 else FAIL
            backing = {"facecolor": "white", "edgecolor": "none", "pad": 0.5}
            axes.text(x, height + 0.08, f"{part}\n{text}", ha="center", color=ink, bbox=backing)
            tallest = max(tallest, height)
    axes.axhline(1, color=FAIL, linewidth=0.7)
    axes.set_xticks(list(ticks), list(ticks.values()))
    axes.set(xlim=(-1.3, 3.9), ylim=(0, 1.35 * tallest))
    return as_svg(axes)


def _brackets_svg(calc: Calculation, units: UnitSystem) -> str:
    scale, inputs = LENGTH.shown(1.0, units), inputs_of(calc)
    label = f"Bracket spacing $L_{{GT}}$ [{LENGTH.shown_unit(units)}]"
    axes = small_axes("Girder and its tripping brackets", label, "Utilisation")
    spacings, curves = by_bracket_spacing(calc)
    for method, curve in curves.items():
        axes.plot(spacings * scale, curve, color=_METHODS[method], label=f"Method {method}")
    own = curves[inputs["method"]][spacings == inputs["L_GT"]][0]
    axes.plot(inputs["L_GT"] * scale, own, "o", color=PASS if own <= 1 else FAIL)
    if "L_GT0" in calc:
        axes.axvline(calc["L_GT0"].value * scale, color="0.5", linewidth=0.7, linestyle="--")
        axes.plot([], [], "--", color="0.5", linewidth=0.7, label="$L_{GT0}$ (8.31)")
    axes.axhline(1, color=FAIL, linewidth=0.7)
    values = np.concatenate(list(curves.values()))
    values = values[np.isfinite(values)]
    if not values.size:
        axes.text(0.5, 0.3, "No resistance is left", ha="center", transform=axes.transAxes)
    top = np.clip(values.max(initial=1), 1, max(_HIGHEST, own if np.isfinite(own) else 0))
    axes.set(xlim=(0, spacings[-1] * scale * 1.03), ylim=(0, 1.35 * top))
    axes.legend(
        loc="upper center", ncols=3, fontsize=7.5, columnspacing=0.7, handlelength=1.2,
        handletextpad=0.3, borderaxespad=0, framealpha=1, edgecolor="none",
    )  # fmt: skip
    return as_svg(axes)


def deck(calc: Calculation, units: UnitSystem) -> list[str]:
    with mpl.rc_context(STYLE):
        return [_methods_svg(calc, units), _brackets_svg(calc, units), capacity_svg(calc, units)]


def girder(calc: Calculation, units: UnitSystem) -> list[str]:
    return deck(calc, units) + interaction_svgs(calc, units, "z_f_G")
