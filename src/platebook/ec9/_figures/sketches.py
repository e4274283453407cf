"""Aluminium panels: a plan with the loads, and one pitch with what is left of its thickness."""

import math
from collections.abc import Callable

import numpy as np

from platebook._core.kinds import LENGTH
from platebook._drawing.board import Box, Sketch, edge_arrows, longitudinal_stress, plan
from platebook._drawing.canvas import EFFECTIVE, INK, LOAD, STEEL
from platebook._notation.numbers import number_text, quantity_text
from platebook.ec9._cases.layout import ROLES
from platebook.ec9._figures import strips as ec9_strips
from platebook.ec9._figures.strips import Strip

_SOFT, _SOFT_EFFECTIVE = "#fbe3c4", "#e08a1e"
_THINNEST = 5.0  # px, below which thicknesses are drawn larger than they are
_MOST_LINES = 40


def _plan(sketch: Sketch) -> float:
    n, s, b = int(sketch["n"]), sketch["s"], sketch["b"]
    box = plan(sketch, sketch["L"], b)
    first = sketch[sketch.first("s2", "s")] if "stiffener" in sketch.inputs else s / 2
    for index in range(0, n, math.ceil(n / _MOST_LINES)):
        y = box.top + (first + index * s) * box.scale
        sketch.line((box.left, y), (box.right, y), width=0.9 if n < 12 else 0.4)
    longitudinal_stress(sketch, box, "sigma_x", "sigma_x2")
    _transverse_stress_and_shear(sketch, box)
    box.across(sketch, 0, b, "b")
    sketch.value((box.right + 39, box.centre[1] + 17), "n", "start")
    sketch.dimension((box.left, box.bottom + 27), (box.right, box.bottom + 27))
    sketch.value((box.centre[0], box.bottom + 38), "L")
    loads = [name for name in ("N_Ed", "M_Ed", "V_Ed") if sketch.inputs[name] is not None]
    loads += [symbol for symbol in ("tau", "q_Ed") if sketch[symbol]]
    for place, symbol in enumerate(loads):
        x = box.centre[0] + 130 * (place - (len(loads) - 1) / 2)
        sketch.value((x, box.bottom + 57), symbol, colour=LOAD)
    return box.bottom + (76 if loads else 58)


def _transverse_stress_and_shear(sketch: Sketch, box: Box) -> None:
    (x, _), reach = box.centre, 0.15 * (box.right - box.left)
    size = 16 * float(np.sign(sketch["sigma_y"]))
    for y, outward in ((box.top, -1), (box.bottom, 1)):
        edge_arrows(sketch, ((box.left, y), (box.right, y)), (0, outward), (size, size))
        if sketch["tau"] or (sketch.first("V_Ed") and sketch["V_Ed"]):
            sense = -outward * reach
            sketch.arrow((x - sense, y + 5 * outward), (x + sense, y + 5 * outward))
    if size:
        sketch.value((x, box.top - 29), "sigma_y", colour=LOAD)


def _shares(sketch: Sketch, part: str) -> tuple[float, float | None]:
    """The share of the thickness that is left, and that in the HAZ if the part has one."""
    rho_c = sketch[sketch.first(f"rho_c_{part}_d", f"rho_c_{part}", f"rho_c_{ROLES[part[0]]}")]
    return rho_c, min(rho_c, sketch["rho_o_haz"]) if sketch.first(f"b_h_{part}") else None


def _section(sketch: Sketch, top: float, strips: list[Strip]) -> float:
    ys, zs = np.transpose([point for strip in strips for point in (strip.start, strip.end)])
    scale = min(440 / np.ptp(ys), 150 / zs.max())
    thinnest = min(sketch[strip.thickness] for strip in strips) * scale
    thickening = max(1.0, math.ceil(_THINNEST / thinnest))
    face = top + 6 + sketch[strips[0].thickness] * scale * thickening / 2

    def draw(
        strip: Strip, ends: tuple[float, float], share: float, colour: str, rim: float
    ) -> None:
        """Between two fractions of the strip's length."""
        points = (np.add(strip.start, np.subtract(strip.end, strip.start) * end) for end in ends)
        placed = [(300 + (y - centre) * scale, face + z * scale) for y, z in points]
        width = share * sketch[strip.thickness] * scale * thickening + rim
        sketch.line(*placed, colour=colour, width=round(width, 1))

    centre = (ys.min() + ys.max()) / 2
    for colour, rim in ((INK, 1.2), (STEEL, 0)):
        for strip in strips:
            draw(strip, (0, 1), 1, colour, rim)
    for strip in strips:
        draw(strip, (0, 1), _shares(sketch, strip.part)[0], EFFECTIVE, 0)
    for strip in strips:
        softened = _shares(sketch, strip.part)[1]
        first, last = (min(1, zone / math.dist(strip.start, strip.end)) for zone in strip.soft)
        for ends in ((0, first), (1 - last, 1)):
            if softened is not None and ends[0] < ends[1]:
                draw(strip, ends, 1, _SOFT, 0)
                draw(strip, ends, softened, _SOFT_EFFECTIVE, 0)
    bottom = face + zs.max() * scale + sketch[strips[-1].thickness] * scale * thickening / 2
    enlarged = f", thicknesses drawn {thickening:g} times as large" if thickening > 1 else ""
    sketch.text((300, bottom + 16), f"One pitch in uniform compression{enlarged}")
    return _key(sketch, bottom + 38, strips)


def _key(sketch: Sketch, top: float, strips: list[Strip]) -> float:
    def length(value: float) -> str:
        return quantity_text(value, LENGTH, sketch.units, 3)

    columns = [(185, STEEL, "thickness"), (275, EFFECTIVE, "effective")]
    if sketch.inputs["welds"] != "none":
        columns.append((405, _SOFT_EFFECTIVE, f"HAZ, {length(sketch['b_haz'])} from a weld"))
    for x, colour, title in columns:
        sketch.rectangle((x - 16, top - 5), (x - 6, top + 5), colour)
        sketch.text((x, top), title, "start")
    parts = {strip.part: strip for strip in strips}
    for row, strip in enumerate(parts.values(), 1):
        y, t = top + 17 * row, sketch[strip.thickness]
        rho_c, softened = _shares(sketch, strip.part)
        sketch.text((160, y), strip.title, "end")
        sketch.text((185, y), length(t), "start")
        sketch.text((275, y), f"{length(rho_c * t)} ({number_text(100 * rho_c, 3)} %)", "start")
        if softened is not None:
            sketch.text((405, y), length(softened * t), "start")
    return top + 17 * len(parts) + 12


def _panel(strips: Callable[[Sketch], list[Strip]]) -> Callable[[Sketch], float]:
    return lambda sketch: _section(sketch, _plan(sketch), strips(sketch))


panel = _panel(ec9_strips.open_stiffener)
closed_panel = _panel(ec9_strips.trough)
corrugated_panel = _panel(ec9_strips.corrugation)
truss_core_panel = _panel(ec9_strips.truss_core)
double_skin_panel = _panel(ec9_strips.double_skin)
plank_panel = _panel(ec9_strips.plank)
