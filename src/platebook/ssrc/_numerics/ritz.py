"""The charts that come from the Ritz solution of a single plate."""

from collections.abc import Callable, Iterable
from typing import Annotated

import numpy as np

from platebook._core.kinds import LENGTH, RATIO, Floats
from platebook._mechanics.plate_modes import Plate, buckle

# A chart works on arrays.
Ratios = Annotated[Floats, RATIO]
Lengths = Annotated[Floats, LENGTH]

RITZ = "Ritz eigenvalue of a thin elastic plate: theory, not read from the figure."
EDGE_WORDS = {"S": "simply supported", "C": "clamped", "F": "free"}


def coefficients(plates: Plate | Iterable[Plate], aspects: Floats) -> Floats:
    each = [plates] * len(aspects) if isinstance(plates, Plate) else plates
    return np.array([buckle(p, float(a)).k for p, a in zip(each, aspects, strict=True)])


def pair_words(edges: str) -> str:
    first, second = (EDGE_WORDS[edge] for edge in edges)
    return first if first == second else f"{first} and {second}"


def named(curve: Callable[..., Floats], sides: str, meaning: str) -> Callable[..., Floats]:
    curve.__name__, curve.__doc__ = f"k_{sides}", meaning
    return curve
