"""The solver's plate in plan: stiffeners, restrained edges, loads and the critical point."""

import math
from collections.abc import Iterator
from typing import Any

from platebook._core.calculation import check_of
from platebook._drawing.board import (
    Box,
    Sketch,
    longitudinal_stress,
    plan,
    shear_and_length,
    transverse_stress,
)
from platebook._drawing.canvas import LOAD, STEEL, Point
from platebook.solver import Plate
from platebook.solver._fields import CriticalPoint
from platebook.solver._plate import layout_of
from platebook.solver._sheets.result import ResultCheck

_RESTRAINT, _CRITICAL = "#1f66a8", "#8e24aa"
_ROOM = (290, 210)
_SNIPE = 5  # pixels left clear at a sniped end
_LINE = 16


def analysed_plate(sketch: Sketch) -> float:
    check = check_of(sketch.calc)
    assert isinstance(check, ResultCheck)
    return laid_out(sketch, check.result.plate, getattr(check.result, "critical", None))


def laid_out(sketch: Sketch, plate: Plate, critical: CriticalPoint | None = None) -> float:
    """Seen from the stiffeners' side, with y upwards. The loads are those of the sketch."""
    length, width = plate.l.magnitude, plate.b.magnitude
    scale = min(_ROOM[0] / length, _ROOM[1] / width)
    half = length * scale / 2
    box = Box(315 - half, 46, 315 + half, 46 + width * scale, scale)
    sketch.rectangle((box.left, box.top), (box.right, box.bottom), STEEL)

    def at(x: Any, y: Any) -> Point:
        return box.left + x * scale, box.bottom - y * scale

    for spring in layout_of(plate).restraints:
        dash = "" if math.isinf(spring.stiffness) else "4 2"
        sketch.line(at(*spring.start), at(*spring.end), colour=_RESTRAINT, width=4, dash=dash)
    for number, bar in enumerate(layout_of(plate).bars, 1):
        _stiffener(sketch, at(*bar.start), at(*bar.end), number, bar.continuous)
    varies = sketch["sigma_x"] != sketch["sigma_x2"]
    longitudinal_stress(sketch, box, "sigma_x2" if varies else "sigma_x", "sigma_x")
    transverse_stress(sketch, box)
    box.across(sketch, 0, width, "b")
    y = shear_and_length(sketch, box)
    _axes(sketch, (22, box.bottom + 22))
    y = _thickness_and_pressure(sketch, y, "positive towards the stiffeners")
    for text in _stiffener_key(plate):
        sketch.text((40, y), text, "start")
        y += _LINE
    if plate.springs:
        sketch.line((20, y), (34, y), colour=_RESTRAINT, width=4)
        sketch.text((40, y), "Restrained edge: clamped if solid, a spring if dashed", "start")
        y += _LINE
    if critical is not None:
        for point in (at(critical.x.magnitude, critical.y.magnitude), (27, y)):
            _diamond(sketch, point)
        where = "the plate" if critical.stiffener is None else f"stiffener {critical.stiffener + 1}"
        sketch.text((40, y), f"Critical point, in {where}", "start", _CRITICAL)
        for x, symbol in ((240, "x_c"), (400, "y_c")):
            sketch.value((x, y), symbol, "start", _CRITICAL)
        y += _LINE
    return y


def regular_panel(sketch: Sketch) -> float:
    s = sketch["s"]
    box = plan(sketch, sketch["l"], 3 * s)
    for bay in range(4):
        y = box.top + bay * s * box.scale
        sketch.line((box.left, y), (box.right, y), width=1.6)
    for x in (box.left, box.right):
        sketch.line((x, box.top), (x, box.bottom), width=2.6)
    longitudinal_stress(sketch, box, "sigma_x", "sigma_x")
    transverse_stress(sketch, box)
    box.across(sketch, 0, s, "s")
    side = sketch.inputs["pressure_side"]
    where = "on either side" if side == "both" else f"on the {side} side"
    y = _thickness_and_pressure(sketch, shear_and_length(sketch, box), where)
    sketch.text((40, y), f"Stiffeners: {sketch.inputs['stiffener']}", "start")
    return y + _LINE


def _stiffener(sketch: Sketch, start: Point, end: Point, number: int, continuous: bool) -> None:
    length = math.dist(start, end)
    c, s = ((end[i] - start[i]) / length for i in (0, 1))

    def along(distance: float, aside: float = 0) -> Point:
        return start[0] + c * distance + s * aside, start[1] + s * distance - c * aside

    clear = 0 if continuous else min(_SNIPE, length / 4)
    sketch.line(start, end)
    sketch.line(along(clear), along(length - clear), width=2.4)
    # Staggered, so that the numbers of close stiffeners do not collide.
    sketch.text(along(length * (0.2 + 0.17 * ((number - 1) % 4)), 8), str(number))


def _stiffener_key(plate: Plate) -> Iterator[str]:
    numbers: dict[str, list[int]] = {}
    for number, stiffener in enumerate(plate.stiffeners, 1):
        faces = ", on both faces" if stiffener.symmetric else ""
        numbers.setdefault(f"{stiffener.profile}, {stiffener.ends}{faces}", []).append(number)
    for text, listed in numbers.items():
        unbroken = len(listed) > 2 and listed[-1] - listed[0] == len(listed) - 1
        which = f"{listed[0]} to {listed[-1]}" if unbroken else ", ".join(map(str, listed))
        yield f"Stiffener{'s' * (len(listed) > 1)} {which}: {text}"


def _thickness_and_pressure(sketch: Sketch, y: float, direction: str) -> float:
    sketch.value((40, y + 6), "t", "start")
    if sketch.first("p") and sketch["p"]:
        sketch.value((240, y + 6), "p", "start", LOAD)
        sketch.text((400, y + 6), direction, "start", LOAD)
    return y + 6 + _LINE


def _axes(sketch: Sketch, origin: Point) -> None:
    x, y = origin
    for name, tip, label in (("x", (x + 22, y), (x + 28, y)), ("y", (x, y - 22), (x, y - 31))):
        sketch.arrow(origin, tip, "#66727d")
        sketch.text(label, name, colour="#66727d")


def _diamond(sketch: Sketch, point: Point) -> None:
    x, y = point
    sketch.polygon(((x - 6, y), (x, y - 6), (x + 6, y), (x, y + 6)), _CRITICAL)
