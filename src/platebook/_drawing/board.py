"""What sketches are made of: a canvas that knows a calculation, a plan, and its loads."""

from dataclasses import dataclass

import numpy as np

from platebook._core.calculation import Calculation, check_of, inputs_of
from platebook._core.kinds import UnitSystem
from platebook._core.steps import Value, trace_of
from platebook._drawing.canvas import EFFECTIVE, INK, LOAD, STEEL, Canvas, Point
from platebook._notation.numbers import quantity_text

_WIDTH = 600
_LONGEST_ARROW = 20


class Sketch(Canvas):
    """A canvas that knows the calculation's values by symbol."""

    def __init__(self, calc: Calculation, units: UnitSystem) -> None:
        super().__init__(_WIDTH)
        self.calc = calc
        self.inputs = inputs_of(calc)
        self.units = units
        self._values: dict[str, Value] = check_of(calc).values(self.inputs)
        self._values |= {step.symbol: trace_of(step).result for step in calc.steps}

    def __getitem__(self, symbol: str) -> float:
        return float(self._values[symbol].number)

    def first(self, *symbols: str) -> str:
        """The first of these symbols that the calculation has, or an empty string."""
        return next((symbol for symbol in symbols if symbol in self._values), "")

    def value(self, at: Point, symbol: str, anchor: str = "middle", colour: str = INK) -> None:
        text = quantity_text(self[symbol], self._values[symbol].kind, self.units)
        self.label(at, symbol, text.replace("-", "−"), anchor, colour)


@dataclass(frozen=True)
class Box:
    left: float
    top: float
    right: float
    bottom: float
    scale: float

    @property
    def centre(self) -> Point:
        return (self.left + self.right) / 2, (self.top + self.bottom) / 2

    def strip(self, sketch: Sketch, start: float, end: float) -> None:
        """Shade the effective plate between two distances from the top edge."""
        top, bottom = (self.top + distance * self.scale for distance in (start, end))
        sketch.rectangle((self.left, top), (self.right, bottom), EFFECTIVE, "none")

    def along(self, sketch: Sketch, symbol: str) -> None:
        sketch.dimension((self.left, self.bottom + 31), (self.right, self.bottom + 31))
        sketch.value((self.centre[0], self.bottom + 42), symbol)

    def across(self, sketch: Sketch, start: float, end: float, symbol: str) -> None:
        top, bottom = (self.top + distance * self.scale for distance in (start, end))
        sketch.dimension((self.right + 32, top), (self.right + 32, bottom))
        sketch.value((self.right + 39, (top + bottom) / 2), symbol, "start")


def plan(sketch: Sketch, length: float, width: float) -> Box:
    scale = min(290 / length, 130 / width)
    left = 315 - length * scale / 2
    box = Box(left, 46, left + length * scale, 46 + width * scale, scale)
    sketch.rectangle((box.left, box.top), (box.right, box.bottom), STEEL)
    return box


def edge_arrows(
    sketch: Sketch, ends: tuple[Point, Point], outward: Point, sizes: tuple[float, float]
) -> None:
    """A linear stress along an edge: compression points at the plate, tension away from it."""
    count = int(np.clip(np.hypot(*np.subtract(*ends)) // 18, 1, 12)) + 1
    for share in np.linspace(0, 1, count):
        size = sizes[0] + share * (sizes[1] - sizes[0])
        x, y = (ends[0][i] + share * (ends[1][i] - ends[0][i]) + 2 * outward[i] for i in (0, 1))
        near, far = (x, y), (x + abs(size) * outward[0], y + abs(size) * outward[1])
        sketch.arrow(*((far, near) if size > 0 else (near, far)))


def _arrow_sizes(sketch: Sketch, symbols: tuple[str, str]) -> tuple[float, float]:
    largest = max(abs(sketch[symbol]) for symbol in symbols) or 1.0
    first, second = (_LONGEST_ARROW * sketch[symbol] / largest for symbol in symbols)
    return first, second


def longitudinal_stress(sketch: Sketch, box: Box, top: str, bottom: str) -> None:
    sizes = _arrow_sizes(sketch, (top, bottom))
    for x, outward in ((box.left, -1), (box.right, 1)):
        edge_arrows(sketch, ((x, box.top), (x, box.bottom)), (outward, 0), sizes)
    x, middle = box.left - 27, box.centre[1]
    if sketch[top] != sketch[bottom]:
        sketch.value((x, min(box.top + 3, middle - 8)), top, "end", LOAD)
        sketch.value((x, max(box.bottom - 3, middle + 8)), bottom, "end", LOAD)
    elif sketch[top]:
        sketch.value((x, middle), top, "end", LOAD)


def transverse_stress(
    sketch: Sketch, box: Box, left: str = "sigma_y", right: str = "sigma_y2"
) -> None:
    sizes = _arrow_sizes(sketch, (left, right))
    for y, outward in ((box.top, -1), (box.bottom, 1)):
        edge_arrows(sketch, ((box.left, y), (box.right, y)), (0, outward), sizes)
    middle, y = box.centre[0], box.top - 33
    if sketch[left] != sketch[right]:
        sketch.value((min(box.left, middle - 60), y), left, colour=LOAD)
        sketch.value((max(box.right, middle + 60), y), right, colour=LOAD)
    elif sketch[left]:
        sketch.value((middle, y), left, colour=LOAD)


def shear_and_length(sketch: Sketch, box: Box) -> float:
    """Draw the shear and the length, and return the height used so far."""
    if sketch["tau"]:
        (x, y), inset = box.centre, min(5.0, (box.bottom - box.top) / 5)
        along, across = 0.15 * (box.right - box.left), 0.3 * (box.bottom - box.top)
        for edge, sense in ((box.top + inset, 1), (box.bottom - inset, -1)):
            sketch.arrow((x - sense * along, edge), (x + sense * along, edge))
        for edge, sense in ((box.left + inset, 1), (box.right - inset, -1)):
            sketch.arrow((edge, y - sense * across), (edge, y + sense * across))
        sketch.value((box.left - 27, box.bottom + 22), "tau", "end", LOAD)
    box.along(sketch, "l")
    return box.bottom + 54


def legend(sketch: Sketch, y: float, *symbols: str) -> float:
    """One line for the thickness, the effective width and the pressure."""
    for x, symbol in zip((60, 240, 420), symbols, strict=False):
        if symbol == "b_eff":
            sketch.rectangle((x - 18, y + 5), (x - 6, y + 15), EFFECTIVE, "none")
        if symbol:
            sketch.value((x, y + 10), symbol, "start", LOAD if symbol == "p_Sd" else INK)
    return y + 24
