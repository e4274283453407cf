"""What the clauses need to know of a cross-section.

Every section is a plate at the top, webs, and a flange or second skin at the bottom. Its parts are
named p (and p2), w and f. Once its gross properties are derived, the sheet holds

- b, the whole width, and a, half the pitch;
- t_1, t_2, t_3, the thicknesses of plate, flange and webs, and t_sum, that which carries shear;
- A_p, A_w, A_f and so on, the area of each part in one pitch, and A, that of the whole width;
- z_w, h_w, z_f and z_o: below the plate's mid-plane, the centre and the height of the webs, the
  centre of the flange, and the outer face;
- I_L, and the rigidities B_x, B_y and H once they are asked for.
"""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass

import numpy as np

from platebook._core.equation import Equation
from platebook._core.kinds import Mask
from platebook._core.sheet import Sheet

ROLES = {"p": "plate", "w": "web", "f": "flange"}


@dataclass(frozen=True)
class Part:
    """``width`` is the symbol for all of it in one pitch, and ``flat`` for its widest flat."""

    name: str
    title: str
    width: str
    flat: str
    thickness: str
    outstand: bool = False
    haz: Equation | None = None  # the width that longitudinal welds soften

    @property
    def role(self) -> str:
        return ROLES[self.name[0]]


class Layout(ABC):
    case: int  # of Table 8.9
    centroid: str  # the symbol that derive_in_plane_inertia gives its distance from the first edge
    both_plates: Equation  # A_1, where there is a part p2
    parts: tuple[Part, ...]
    sheets: tuple[Part, ...]  # the parts that carry shear and take the pressure

    def __init__(self, sheet: Sheet) -> None:
        self.sheet = sheet
        self.multi_stiffened: Mask = np.asarray(sheet["n"] >= 3)

    @property
    def web(self) -> Part:
        return next(part for part in self.parts if part.name == "w")

    @abstractmethod
    def derive_gross_section(self) -> None: ...

    @abstractmethod
    def derive_rigidities(self) -> None:
        """B_x, B_y and H of Table 8.9."""

    @abstractmethod
    def derive_area(self) -> None:
        """A, the area of the whole width, from the parts' areas in scope."""

    @abstractmethod
    def derive_in_plane_inertia(self, softened: bool = False) -> None:
        """I_z and y_max, from the parts' areas in scope; ``softened`` if those allow for a HAZ."""

    @abstractmethod
    def derive_outermost_stiffener(self) -> None:
        """y_st."""

    def allow_for_distortion(self) -> None:
        """Lower the parts' rho_c where several buckle together. A closed section's do not."""
        return

    def derive_plate_area(self) -> None:
        """A_1, the area of the plate in one pitch, from the parts' areas in scope."""
        if self._has_two_plates:
            self.sheet.derive(self.both_plates)
        else:
            self.sheet.let(A_1="A_p")

    def plate_area(self, state: str) -> str:
        """The symbol that A_1 of a state goes by outside it."""
        return f"A_1_{state}" if self._has_two_plates else f"A_p_{state}"

    @property
    def _has_two_plates(self) -> bool:
        return any(part.name == "p2" for part in self.parts)

    @contextmanager
    def state(self, suffix: str, qualifier: str) -> Iterator[None]:
        """Inside, each part has its area of that suffix, and results get the suffix."""
        areas = {f"A_{part.name}": f"A_{part.name}_{suffix}" for part in self.parts}
        with self.sheet.scope(suffix, qualifier, **areas):
            yield
