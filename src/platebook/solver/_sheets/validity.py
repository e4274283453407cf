"""Warnings where a plate or a run leaves what the method has been compared with."""

from collections.abc import Iterator
from math import sqrt

import numpy as np

from platebook.solver._numerics.criteria import Search, worst_stiffener
from platebook.solver._numerics.layout import Bar, Layout, Loading
from platebook.solver._numerics.model import Model
from platebook.solver._numerics.modes import buckling_modes, crest
from platebook.solver._numerics.section import Section
from platebook.solver._numerics.state import Run, State
from platebook.solver._numerics.terms import needed_terms, web_terms

SLENDERNESS = (0.98, 6.8)  # (s / t) sqrt(f_y / E) of the finite element cases
TRIPPING_PLATEAU = 0.6  # of the reduced slenderness, as in DNV-RP-C201, Part 1, (7.27)
_PLASTIC_STRAIN = 0.05
_HELD = 0.1  # of the applied stress; as if the load were off centre by a sixtieth of the side
_ENDINGS = {
    "pressure": "The pressure alone uses up the strength.",
    "no peak": "The load was still rising when the analysis ended, so this is a lower bound.",
}


def unseen_failures(model: Model) -> Iterator[tuple[float, str]]:
    """Each slenderness that the model cannot follow, over its limit, with the reason.

    A regular panel has limits of its own for the proportions of its stiffener.
    """
    layout, webs = model.layout, model.webs
    if not (model.loading.compresses or model.loading.presses):
        return
    remedy = "Let the stiffeners resist twisting." if webs else "Use the collapse analysis."
    for bar in dict.fromkeys(layout.bars):
        if webs and webs.size:
            reason = "A slender web buckles in shorter waves than the series has terms for."
            yield web_terms(bar) / webs.half_waves, reason
        elif not layout.endless_width:
            slenderness = sqrt(bar.f_y / Section(bar, layout).tripping_stress())
            reason = "A stiffener can trip or its web can buckle, which this analysis cannot see."
            yield slenderness / TRIPPING_PLATEAU, f"{reason} {remedy}"
        if bar.b_f and not layout.endless_width:
            reason = "A flange is beyond class 3, and the model cannot see its outstand bend."
            yield _outstand(bar) / (14 * sqrt(235 / bar.f_y)), reason


def plate_warnings(model: Model) -> Iterator[str]:
    layout, terms = model.layout, model.series.terms
    needed = needed_terms(layout)
    if any(count < 0.9 * wanted for count, wanted in zip(terms, needed, strict=True)):
        yield (
            f"This plate needs about {needed[0]} by {needed[1]} terms and has {terms[0]} by "
            f"{terms[1]}. Too few overrate it."
        )
    if model.size > model.series.size:
        return
    for text in dict.fromkeys(text for bar in layout.bars for text in _proportions(bar)):
        numbers = [str(n) for n, bar in enumerate(layout.bars, 1) if text in _proportions(bar)]
        which = "" if len(numbers) == len(layout.bars) else f" (number {', '.join(numbers)})"
        yield (
            f"The stiffener{which} is outside the limits of (16): {text}. It may buckle locally "
            "or trip first, which the model cannot see."
        )
    unreduced = [Section(bar, layout) for bar in layout.bars if bar.f_T is None]
    for stress, f_y in sorted({(each.tripping_stress(), each.bar.f_y) for each in unreduced}):
        if f_y > TRIPPING_PLATEAU**2 * stress:
            yield (
                f"A stiffener buckles sideways by itself at {stress:.0f} MPa at most, so it may "
                "trip before it yields. The model cannot see that, and may overrate the plate."
            )
            break


def mode_warnings(model: Model) -> Iterator[str]:
    """Tension across shortens the buckles, which the choice of terms does not foresee."""
    if model.layout.endless_width or not model.loading.compresses:
        return
    shape = model.series.shape
    modes = buckling_modes(model, 1)[1]
    leading = (
        np.unravel_index(np.argmax(np.abs(model.series.amplitudes(modes[0]))), shape)
        if modes
        else shape
    )
    if min(np.subtract(shape, leading)) <= 2:
        yield "The buckles are as short as the series allows, or shorter. Add terms."


def criterion_warnings(run: Run, search: Search) -> Iterator[str]:
    peak = run.states[run.peak]
    if search.plate == "P3":
        yield "P3 overlooks bending and can overrate the plate; the paper advises against it."
    if peak.model.loading.presses:
        yield "The paper verified its criteria without pressure only. Collapse covers pressure."
    if not search.stiffener and peak.model.layout.bars and worst_stiffener(peak).usage > 1:
        yield "A stiffener has yielded, which a plate criterion alone overlooks. Add S1 or S2."


def strength_warnings(layout: Layout, loading: Loading, run: Run) -> Iterator[str]:
    slenderness = layout.widest_bay / layout.t * sqrt(layout.f_y / layout.E)
    low, high = SLENDERNESS
    if not low <= slenderness <= high:
        yield (
            f"The plate's slenderness (s/t)·√(f_y/E) is {slenderness:.2f}, outside the range "
            f"{low} to {high} that was compared with finite elements."
        )
    compared = not layout.bars and run.states[0].yielding is not None
    if (any(loading.turning[:2]) or layout.restraints) and not compared:
        yield (
            "Strengths under varying stress or with restrained edges were not compared with "
            "finite elements."
        )
    if run.ending in _ENDINGS:
        yield _ENDINGS[run.ending]
    peak = run.states[run.peak]
    rising = np.array([state.factor for state in run.states[: run.peak + 1]])
    highest = np.maximum.accumulate(rising)
    if len(jumps := highest[rising < 0.99 * highest]):
        yield f"The plate jumps to another buckle at a load factor of {jumps[0]:.3g}, and recovers."
    held = np.abs(peak.model.membrane.held(peak.stresses.f)) * [1, 1, sqrt(3)]
    endless = layout.endless_width
    if not endless and held.max() > _HELD * peak.stresses.factor * layout.f_y > 0:
        yield (
            "The strength relies on the surrounding structure to keep opposite edges parallel. "
            'If it cannot, give edges="free".'
        )
    if loading.compresses and abs(crest(peak.model.series, peak.model.a0)) < layout.t / 100:
        yield "The plate is taken as all but perfectly flat, which overrates a real one."
    if loading.presses and run.ending != "pressure":
        yield from _pressure_warnings(run.states[0])
    if peak.yielding and (strain := peak.yielding.layers.max()) > _PLASTIC_STRAIN:
        yield f"The plastic strain reaches {strain:.0%}. Fracture is not checked."
    if not peak.model.webs and _web_shear(peak) > 0.5:
        yield (
            "The shear stress in a stiffener's web is over half its yield value. The model keeps "
            "the web elastic in shear, so check the stiffener's ends by hand."
        )


def _outstand(bar: Bar) -> float:
    return (bar.b_f - bar.t_w) / (1 if bar.one_sided else 2) / bar.t_f


def _proportions(bar: Bar) -> Iterator[str]:
    """A flat bar is an outstand, so the flange's limit applies to it."""
    epsilon = sqrt(235 / bar.f_y)
    parts = [("h_w/t_w", bar.h_w / bar.t_w, 38 if bar.b_f else 10)]
    if bar.b_f:
        parts.append(("c_f/t_f", _outstand(bar), 10))
    for name, ratio, limit in parts:
        if ratio > limit * epsilon * (1 + 1e-9):
            yield f"{name} = {ratio:.3g} exceeds {limit * epsilon:.3g}"


def _pressure_warnings(state: State) -> Iterator[str]:
    layout = state.model.layout
    if not layout.endless_width:
        yield "The pressure is held, so the safety factor does not cover it. Check it by itself."
    sag = abs(crest(state.model.series, state.a))
    if sag > layout.widest_bay / 100:
        yield (
            f"The pressure alone deflects the plate by {sag:.3g} mm, more than in any case that "
            "was compared with finite elements. Check the permanent set."
        )


def _web_shear(state: State) -> float:
    """The largest mean shear stress in a web over its yield value, clear of the ends."""
    model, usage = state.model, 0.0
    stiffeners = model.beams
    for section, forces in zip(
        stiffeners.sections, stiffeners.forces(state.stresses.y), strict=True
    ):
        bar = section.bar
        if bar.length > 4 * bar.h_w:
            # Over a length like its height, since the web spreads what is more local.
            stations = np.linspace(bar.h_w, bar.length - bar.h_w, 12)
            moments = np.interp(stations, bar.length * stiffeners.fractions, forces[1])
            shear = np.abs(np.diff(moments)).max() / (stations[1] - stations[0])
            area = len(section.sides) * (bar.h_w + bar.t_f + model.layout.t) * bar.t_w
            usage = max(usage, float(shear) / area / (bar.f_y / sqrt(3)))
    return usage
