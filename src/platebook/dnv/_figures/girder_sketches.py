"""Girders, decks, web stiffeners and brackets by DNV-RP-C201."""

import numpy as np

from platebook._drawing.board import (
    Box,
    Sketch,
    legend,
    longitudinal_stress,
    plan,
    transverse_stress,
)
from platebook._drawing.canvas import INK, LOAD, STEEL, Point
from platebook._drawing.section import cross_section

_MOST_LINES = 60
_BRACKET = "#c26a00"


def girder(sketch: Sketch) -> float:
    l, half = sketch["l"], sketch["l_e"] / 2
    top = _caption(sketch, _plan(sketch), "Section through the girder")
    return cross_section(sketch, top, (l, l), (half, half), "girder", ("l_e", "z_p"))


def deck(sketch: Sketch) -> float:
    width, axis = sketch.first("s_e_max", "s_e_P"), sketch.first("z_p_max", "z_p_P")
    s, half = sketch["s"], sketch[width] / 2
    top = _caption(sketch, girder(sketch), "Section through a stiffener")
    return cross_section(sketch, top, (s, s), (half, half), "stiffener", (width, axis))


def _plan(sketch: Sketch) -> float:
    """The girder runs across the page, between its two neighbours."""
    l, L_G = sketch["l"], sketch["L_G"]
    box = plan(sketch, L_G, 2 * l)
    half = min(sketch["l_e"] / 2, l)
    box.strip(sketch, l - half, l + half)
    for x in _spaced(box, sketch["s"]):
        sketch.line((x, box.top), (x, box.bottom), width=0.5)
    middle = box.centre[1]
    for y in (box.top, middle, box.bottom):
        sketch.line((box.left, y), (box.right, y), width=2.6)
    brackets = _spaced(box, sketch["L_GT"])
    for x in brackets:
        sketch.line((x, middle - 8), (x, middle + 8), colour=_BRACKET, width=3)

    longitudinal_stress(sketch, box, "sigma_ySd", "sigma_ySd")
    transverse_stress(sketch, box, "sigma_x", "sigma_x2")
    if sketch["tau"]:
        sketch.value((box.left - 27, box.bottom + 22), "tau", "end", LOAD)
    box.across(sketch, 0, l, "l")
    sketch.value((box.right + 39, max(middle + 22, box.bottom - 26)), "s", "start")
    if brackets:
        sketch.value((box.right + 39, max(middle + 40, box.bottom - 8)), "L_GT", "start", _BRACKET)
    box.along(sketch, "L_G")
    return box.bottom + 54


def _spaced(box: Box, spacing: float) -> list[float]:
    """Where members at this spacing cross the plan; none if too many to draw."""
    step, length = spacing * box.scale, box.right - box.left
    if length > _MOST_LINES * step:
        return []
    return [box.left + float(x) for x in np.arange(step, 0.999 * length, step)]


def _caption(sketch: Sketch, top: float, text: str) -> float:
    sketch.text((20, top + 11), text, "start")
    return top + 4


def web_stiffener(sketch: Sketch) -> float:
    """The web in elevation, between its flanges."""
    s, l = sketch["s"], sketch["l"]
    transverse = sketch.inputs["direction"] == "transverse"
    box = plan(sketch, *((3 * s, l) if transverse else (l, 3 * s)))
    for offset in (s * box.scale, 2 * s * box.scale):
        if transverse:
            sketch.line((box.left + offset, box.top), (box.left + offset, box.bottom), width=1.6)
        else:
            sketch.line((box.left, box.top + offset), (box.right, box.top + offset), width=1.6)
    for y in (box.top, box.bottom):
        sketch.line((box.left, y), (box.right, y), width=4)
    length, height = ("s", "l") if transverse else ("l", "s")
    box.across(sketch, 0, sketch[height], height)
    end = box.left + sketch[length] * box.scale
    sketch.dimension((box.left, box.top - 14), (end, box.top - 14))
    sketch.value(((box.left + end) / 2, box.top - 26), length)
    return legend(sketch, box.bottom + 12, "t", "h_w", "t_w")


def bracket(sketch: Sketch) -> float:
    """With equal legs, since the rule takes the depths alone."""
    stiffened = [symbol for symbol in ("d_1", "d_2") if sketch.first(symbol)]
    reaches = dict(zip(stiffened, np.cumsum([sketch[d] for d in stiffened]), strict=True))
    if sketch.first("d_0"):
        reaches["d_0"] = sketch["d_0"]
    corner, leg = (210.0, 170.0), 150.0
    scale = leg / max(reaches.values())

    def at(along: float, up: float) -> Point:
        return corner[0] + along, corner[1] - up

    sketch.polygon((corner, at(leg, 0), at(0, leg)), STEEL)
    sketch.line(at(0, leg + 12), corner, at(leg + 12, 0), width=4)
    for row, (symbol, reach) in enumerate(reaches.items()):
        end, start = reach * scale, (reach - sketch[symbol]) * scale
        if symbol != "d_0":
            sketch.line(at(end, 0), at(0, end), colour=INK, width=2.6)
        sketch.dimension(at(start / 2, start / 2), at(end / 2, end / 2))
        sketch.value(at(leg, leg - 20 * row - 20), symbol, "start")
    sketch.value(at(leg, leg), "t_b", "start")
    return corner[1] + 12
