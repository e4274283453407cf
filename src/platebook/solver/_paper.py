"""The plates of Brubak and Hellesland's paper, and CalculiX runs on its premises (section 5)."""

import json
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from importlib.resources import files
from typing import Any

import numpy as np

from platebook._core.calculation import inputs_of
from platebook._core.errors import InputError
from platebook._core.inputs import Number
from platebook._core.kinds import LENGTH, Floats
from platebook._mechanics.profiles import FlatBar, Profile, Tee
from platebook.solver import Plate, Stiffener
from platebook.solver._plate import layout_of
from platebook.solver._results import Ultimate
from platebook.solver._standard import single
from platebook.units import MPa, mm

IMPERFECTION, HARDENING = 5 * mm, 1000 * MPa
STRESSES = ("sigma_x", "sigma_y", "tau")

_WEB_HEIGHT = Number("h_w", "", LENGTH, group="", above=0)
# y/b at x = 0 and x = l. The layout is Platebook's own, and may differ from the paper's figure.
_INCLINED = ((8 / 30, 12 / 30), (22 / 30, 19 / 30))
_IRREGULAR = {  # l, b, t; h_w, t_w, b_f, t_f; layout
    5: ((1200, 2400, 22), (211, 12, 150, 22), _INCLINED),
    6: ((1600, 2400, 22), (211, 12, 150, 22), _INCLINED),
    7: ((1000, 3000, 16), (208, 8, 100, 16), _INCLINED),
    8: ((1000, 3000, 10), (205, 8, 100, 10), _INCLINED),
    9: ((1000, 2000, 10), (295, 10, 150, 10), ((0.25, 0.25), (0.75, 0.75))),
}


def paper_plate(number: int, h_w: Any = None) -> Plate:
    """Plates 1 to 4 of Table 1 with the web height ``h_w``, 5 to 8 of Table 2, or 9 of section 9.

    Heights are taken as clear web heights. The inclined layout of plates 5 to 8 is Platebook's:
    from y = 4b/15 to 2b/5, and from 11b/15 to 19b/30.
    """
    if number not in range(1, 10):
        raise InputError("number", f"{number!r} is not one of the plates 1 to 9.")
    if (h_w is None) != (number in _IRREGULAR):
        raise InputError("h_w", "plates 1 to 4 need a web height, and the others take none.")
    if number in _IRREGULAR:
        sides, sizes, layout = _IRREGULAR[number]
        levels = np.round(np.multiply(layout, sides[1]), 6)
        return _plate(sides, [(sizes, y_a, y_b) for y_a, y_b in levels])
    height, width = single("h_w", _WEB_HEIGHT.read(h_w)), 2000 if number < 3 else 6000
    section = (height, 12, 0, 0) if number % 2 else (height, 12, 0.75 * height, 20)
    return _plate((2000, width, 20), [(section, y, y) for y in range(1000, width, 1000)])


@dataclass(frozen=True, eq=False)
class CalculixRun:
    """Stresses are multiples, in MPa, of ``direction``: sigma_x, sigma_y and tau."""

    name: str
    plate: Plate
    direction: Floats
    buckling: float
    collapse: float
    path: Floats  # rows of the stress, and the shortenings along x and y in mm


@cache
def calculix_runs() -> tuple[CalculixRun, ...]:
    def read(case: Any) -> CalculixRun:
        bars = [
            ([bar[size] for size in ("h_w", "t_w", "b_f", "t_f")], bar["y0"], bar["y1"])
            for bar in case["stiffeners"]
        ]
        plate = _plate((case["L"], case["b"], case["t"]), bars)
        direction, path = np.array(case["load"], float), np.array([[0, 0, 0], *case["path"]])
        return CalculixRun(case["name"], plate, direction, case["ESL"], case["USL"], path)

    return tuple(map(read, json.loads((files(__package__) / "calculix.json").read_bytes())))


def calculix_runs_of(plate: Plate) -> Iterator[CalculixRun]:
    return (run for run in calculix_runs() if layout_of(run.plate) == layout_of(plate))


def calculix_twin(result: Ultimate) -> tuple[CalculixRun, float] | None:
    """The run of the same plate, loads and imperfection, and the load factor of 1 MPa in it."""
    given = inputs_of(result.calculation)
    uniform = all(given[name] == given[f"{name}2"] for name in STRESSES[:2])
    same_steel = given.get("hardening", HARDENING.magnitude) == HARDENING.magnitude
    if given["p"] or not (uniform and same_steel) or list(result.trials) != ["mode 1 at +5 mm"]:
        return None
    loads = np.array([given[name] for name in STRESSES])
    size = np.abs(loads).max()
    for run in calculix_runs_of(result.plate):
        if np.allclose(run.direction, loads / size):
            return run, float(1 / size)
    return None


def _plate(sides: Sequence[float], bars: Iterable[tuple[Sequence[float], float, float]]) -> Plate:
    l, b, t = (side * mm for side in sides)
    stiffeners = [
        Stiffener(_profile(*sizes), (0 * mm, y_a * mm), (l, y_b * mm), ends="sniped")
        for sizes, y_a, y_b in bars
    ]
    return Plate(l=l, b=b, t=t, f_y=235 * MPa, E=208_000 * MPa, stiffeners=stiffeners)


def _profile(h_w: float, t_w: float, b_f: float, t_f: float) -> Profile:
    return Tee(h_w * mm, t_w * mm, b_f * mm, t_f * mm) if b_f else FlatBar(h_w * mm, t_w * mm)
