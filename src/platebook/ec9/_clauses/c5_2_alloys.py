"""5.2: strengths of extruded alloys, from Table 3.2b of EN 1999-1-1:2007.

Only rows that agree with a source are here; docs/standards/ec9.md names them.
"""

import re
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from platebook._core.equation import Equation
from platebook._core.kinds import Floats, Length, Ratio, Stress
from platebook.ec9._standard import borrowed

MATERIAL = borrowed("5.2", "Material", "3.2")
OWN_ALLOY = "own values"


class Row(NamedTuple):
    up_to: float
    f_o: float
    f_u: float
    rho_o_haz: float
    rho_u_haz: float


@dataclass(frozen=True)
class Alloy:
    buckling_class: str
    rows: tuple[Row, ...]

    @property
    def softens(self) -> bool:
        return any(row.rho_o_haz < 1 for row in self.rows)

    def least(self, column: str, t_min: Any, t_max: Any) -> Floats:
        """The lowest value of any row that the thicknesses reach; NaN beyond the last row."""
        least, lower = np.full(np.shape(t_max), np.inf), 0.0
        for row in self.rows:
            reached = ~exceeds(t_min, row.up_to) & exceeds(t_max, lower)
            least = np.where(reached, np.minimum(least, getattr(row, column)), least)
            lower = row.up_to
        return np.where(exceeds(t_max, lower), np.nan, least)


def exceeds(thickness: Floats, limit: float) -> np.ndarray:
    """A thickness converted from other units must not slip into the next row."""
    return np.asarray(thickness > limit * (1 + 1e-9))


ALLOYS = {
    "5083-O/H111": Alloy("B", (Row(200, 110, 270, 1, 1),)),
    "6005A-T6 open": Alloy(
        "A",
        (
            Row(5, 225, 270, 0.51, 0.61),
            Row(10, 215, 260, 0.53, 0.63),
            Row(25, 200, 250, 0.58, 0.66),
        ),
    ),
    "6005A-T6 hollow": Alloy("A", (Row(5, 215, 255, 0.53, 0.65), Row(10, 200, 250, 0.58, 0.66))),
    "6060-T6": Alloy("A", (Row(15, 140, 170, 0.43, 0.59),)),
    "6061-T6": Alloy("A", (Row(20, 240, 260, 0.48, 0.67),)),
    "6063-T6": Alloy("A", (Row(25, 160, 195, 0.41, 0.56),)),
    "6082-T6": Alloy("A", (Row(5, 250, 290, 0.50, 0.64), Row(15, 260, 310, 0.48, 0.60))),
}
_COLUMNS = {
    "f_o": ("0.2 % proof strength", Stress),
    "f_u": ("Ultimate strength", Stress),
    "rho_o_haz": ("Share of the proof strength left in a heat-affected zone", Ratio),
    "rho_u_haz": ("Share of the ultimate strength left in a heat-affected zone", Ratio),
}


def _look_up(name: str, column: str) -> Equation:
    def value(t_min: Length, t_max: Length) -> Floats:
        return ALLOYS[name].least(column, t_min, t_max)

    meaning, value.__annotations__["return"] = _COLUMNS[column]
    value.__name__ = f"{column}_{re.sub(r'[^0-9A-Za-z]', '_', name)}"
    value.__doc__ = f"{meaning}, EN AW-{name}."
    method = (
        "From Table 3.2b of EN 1999-1-1:2007, for extrusions. Where the parts fall in several "
        "rows, the lowest value holds for all."
    )
    return MATERIAL.computed(method=method, symbol=column)(value)


LOOK_UPS = {name: {column: _look_up(name, column) for column in _COLUMNS} for name in ALLOYS}
