"""Plates, panels, grillages, struts and flanges by API Bulletin 2V, and Appendix B's points."""

import numpy as np

from platebook._drawing.board import (
    Box,
    Sketch,
    legend,
    longitudinal_stress,
    plan,
    shear_and_length,
    transverse_stress,
)
from platebook._drawing.canvas import EFFECTIVE, INK, LOAD, STEEL, Point
from platebook._drawing.section import cross_section
from platebook._mechanics.profiles import Tee

_MOST_LINES = 60


def plate(sketch: Sketch) -> float:
    box = plan(sketch, sketch["l"], sketch["s"])
    longitudinal_stress(sketch, box, "sigma_x", "sigma_x2")
    transverse_stress(sketch, box)
    box.across(sketch, 0, sketch["s"], "s")
    y = shear_and_length(sketch, box)
    if sketch["p"]:
        sketch.value((420, y + 10), "p", "start", LOAD)
    return legend(sketch, y, "t", "beta")


def panel(sketch: Sketch) -> float:
    spacing = sketch.first("s_max", "s")
    s, half = sketch[spacing], sketch["b_e"] / 2
    box = plan(sketch, sketch["l"], 2 * s)
    box.strip(sketch, s - half, s + half)
    _members(sketch, box, 2, 1)
    longitudinal_stress(sketch, box, "sigma_x", "sigma_x2")
    transverse_stress(sketch, box)
    box.across(sketch, 0, s, spacing)
    y = shear_and_length(sketch, box)
    return cross_section(sketch, y, (s, s), (half, half), shown=("b_e", "z_p"))


def grillage(sketch: Sketch) -> float:
    A, B, l = sketch["A"], sketch["B"], sketch["l"]
    box = plan(sketch, A, B)
    _members(sketch, box, B / sketch["s"], A / l)
    longitudinal_stress(sketch, box, "sigma_x", "sigma_x2")
    transverse_stress(sketch, box)
    box.across(sketch, 0, B, "B")
    box.along(sketch, "A")
    y = legend(sketch, box.bottom + 50, "s", "l", "tau" if sketch["tau"] else "")
    half = sketch["b_e_G"] / 2
    return cross_section(sketch, y, (l, l), (half, half), "girder", ("b_e_G", "z_p_G"))


def _members(sketch: Sketch, box: Box, bays: float, spans: float) -> None:
    for share in np.arange(0, 1 + 1e-6, 1 / min(bays, _MOST_LINES)):
        y = box.top + share * (box.bottom - box.top)
        sketch.line((box.left, y), (box.right, y), width=1.6 if bays < 4 else 0.6)
    for share in np.arange(0, 1 + 1e-6, 1 / min(spans, _MOST_LINES)):
        x = box.left + share * (box.right - box.left)
        sketch.line((x, box.top), (x, box.bottom), width=2.6 if spans < 12 else 1.2)


def strut(sketch: Sketch) -> float:
    shape = sketch.inputs["shape"]
    walls, centroid, shear_centre = _arc(sketch) if shape == "arc" else _flanged(sketch, shape)
    corners = np.array([shear_centre, *(point for _, points in walls for point in points)])
    low, high = corners.min(axis=0), corners.max(axis=0)
    scale = float(np.min((220, 130) / (high - low)))

    def at(point: Point) -> Point:
        x, y = (np.array(point) - (low + high) / 2) * scale
        return 260 + x, 85 - y

    for thickness, points in walls:
        sketch.line(*map(at, points), colour=EFFECTIVE, width=max(thickness * scale, 1))
    marks = ((centroid, "+", "centroid", INK), (shear_centre, "○", "shear centre", LOAD))
    for row, (point, mark, name, colour) in enumerate(marks):
        sketch.text(at(point), mark, colour=colour)
        sketch.text((20, 30 + 17 * row), f"{mark} {name}", "start", colour)
    sizes = ("a", "alpha", "t") if shape == "arc" else ("h", "t_w", "b", "b_2", "t_f")
    for row, symbol in enumerate(filter(sketch.first, (*sizes, "y_0", "L"))):
        sketch.value((420, 30 + 17 * row), symbol, "start")
    return 170


_Outline = tuple[list[tuple[float, list[Point]]], Point, Point]


def _arc(sketch: Sketch) -> _Outline:
    a = sketch["a"]
    points = [(a * np.cos(u), a * np.sin(u)) for u in sketch["alpha"] * np.linspace(-1, 1, 61)]
    return [(sketch["t"], points)], (sketch["c"], 0), (sketch["e"], 0)


def _flanged(sketch: Sketch, shape: str) -> _Outline:
    h, b, b_2 = sketch["h"], sketch["b"], sketch[sketch.first("b_2", "b")]
    spans = {"channel": ((0, b), (0, b)), "Z": ((0, b), (-b, 0))}
    top, bottom = spans.get(shape, ((-b / 2, b / 2), (-b_2 / 2, b_2 / 2)))
    walls: list[tuple[float, list[Point]]] = [
        (sketch["t_w"], [(0, 0), (0, h)]),
        (sketch["t_f"], [(x, h) for x in top]),
        (sketch["t_f"], [(x, 0) for x in bottom]),
    ]
    if shape == "channel":
        return walls, (sketch["c"], h / 2), (-sketch["e"], h / 2)
    if shape == "unequal I":
        return walls, (0, sketch["c"]), (0, sketch["e"])
    return walls, (0, h / 2), (0, h / 2)


def flange(sketch: Sketch) -> float:
    b, b_ef, t, h_w, t_w = (sketch[symbol] for symbol in ("b_h", "b_ef", "t", "h_w", "t_w"))
    identical, box = sketch.inputs["identical_flanges"], sketch.inputs["webs"] == "double"
    b_f, t_f = sketch["b_f"], t if identical else sketch["t_f"]
    scale = min(150 / b, 120 / (t + h_w + t_f))

    def at(y: float, z: float) -> Point:
        return 270 + y * scale, 34 + z * scale

    shown = max(t, 4 / scale)  # a thin flange would be all outline
    for top in (t - shown, t + h_w) if identical else (t - shown,):
        sketch.rectangle(at(-b, top), at(b, top + shown), STEEL)
        for start, end in ((-b, b_ef - b), (b - b_ef, b)) if box else ((-b_ef, b_ef),):
            sketch.rectangle(at(start, top), at(end, top + shown), EFFECTIVE)
    for web in (-b, b) if box else (0,):
        sketch.rectangle(at(web - t_w / 2, t), at(web + t_w / 2, t + h_w), EFFECTIVE)
        if b_f:
            heel = web - (b_f if isinstance(sketch.inputs["stiffener"], Tee) else t_w) / 2
            sketch.rectangle(at(heel, t + h_w), at(heel + b_f, t + h_w + t_f), EFFECTIVE)
    sketch.dimension((at(-b, 0)[0], 22), (at(b, 0)[0], 22))
    sketch.value((270, 11), "B")
    for row, symbol in enumerate(("b_ef", "cL", "t", "h_w", "t_w")):
        sketch.value((465, 36 + 17 * row), symbol, "start")
    return max(at(0, t + h_w + t_f)[1], 110) + 10


def points(sketch: Sketch) -> float:
    sketch.rectangle((110, 20), (350, 120), STEEL)
    sketch.line((230, 20), (230, 120), dash="4 3")
    sketch.line((110, 70), (350, 70), dash="4 3")
    for index in range(9):
        x, y = 110 + 120 * (index % 3), 120 - 50 * (index // 3)
        sketch.rectangle((x - 8, y - 8), (x + 8, y + 8), "white")
        sketch.text((x, y), str(index + 1))
    for tip, name, label in (((80, 120), "x", (86, 120)), ((45, 85), "y", (45, 76))):
        sketch.arrow((45, 120), tip, INK)
        sketch.text(label, name)
    sketch.text((400, 26), "For buckling, compression positive:", "start")
    for row, symbol in enumerate(("sigma_x", "sigma_x2", "sigma_y", "sigma_y2", "tau")):
        sketch.value((400, 45 + 17 * row), symbol, "start", LOAD)
    return 138
