"""A check over lists of values."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

import numpy as np

from platebook._core.calculation import Calculation
from platebook._core.inputs import Number
from platebook._core.kinds import Floats, Mask, unit_system
from platebook._core.parallel import Workers
from platebook._notation.numbers import unit_text
from platebook.design._grid import Grid, Worst

if TYPE_CHECKING:
    import pandas as pd

    from platebook._drawing.axes import NotebookFigure


@dataclass(frozen=True, eq=False, repr=False)
class Sweep:
    """The worst load case of each combination. Arrays have an axis for each list, in your order."""

    _grid: Grid
    _worst: Worst

    @property
    def utilisation(self) -> Floats:
        """NaN where the check refuses the combination."""
        return self._worst.utilisation.reshape(self._grid.shape).copy()

    @property
    def ok(self) -> Mask:
        """Whether each combination passes all load cases."""
        return self.utilisation <= 1

    def case(self, *index: int) -> Calculation:
        """The calculation of one combination, for its worst load case."""
        flat = int(np.arange(self._worst.case.size).reshape(self._grid.shape)[index])
        return self._grid.calculation(flat, int(self._worst.case[flat]))

    def table(self, units: str = "SI") -> "pd.DataFrame":
        """A DataFrame with a row for each combination."""
        import pandas as pd

        grid, worst, system = self._grid, self._worst, unit_system(units)
        columns: dict[str, Any] = {}
        places = np.unravel_index(np.arange(worst.case.size), grid.shape)
        for (name, item), place in zip(grid.items.items(), places, strict=True):
            if isinstance(item, Number) and grid.is_numeric(name):
                unit = unit_text(item.kind.shown_unit(system))
                values = np.asarray(grid.values[name]) * item.kind.shown(1.0, system)
                columns[f"{name} [{unit}]" if unit else name] = values[place]
            else:
                columns[name] = np.array(grid.texts(name, system))[place]
        refused = np.isnan(worst.utilisation)
        columns["status"] = np.select([refused, worst.utilisation <= 1], ["invalid", "ok"], "fails")
        columns["utilisation"] = worst.utilisation
        columns["governing"] = np.where(refused, "", worst.governing)
        columns["load case"] = worst.case
        columns["message"] = np.where(refused, worst.governing, "")
        return pd.DataFrame(columns)

    def plot(self, units: str = "SI") -> "NotebookFigure":
        """Utilisation along the first list, with a line for each combination of the others."""
        from platebook.design import _plots

        return _plots.sweep(self._grid, self.utilisation, unit_system(units))

    def __repr__(self) -> str:
        refused = np.count_nonzero(np.isnan(self._worst.utilisation))
        tally = f"{np.count_nonzero(self.ok)} of {self.ok.size} pass"
        return f"Sweep of {', '.join(self._grid.items)}: {tally}" + (
            f", {refused} invalid" if refused else ""
        )

    def _repr_png_(self) -> bytes | None:
        from platebook.design import _plots

        return self.plot()._repr_png_() if _plots.can_draw(self._grid) else None


def sweep(
    calc: Calculation | Iterable[Calculation],
    /,
    *,
    hold: str = "stresses",
    allowance: Any = None,
    executor: Workers = None,
    progress: bool | None = None,
    **lists: Any,
) -> Sweep:
    """Run the check for every combination of the listed inputs: ``sweep(calc, t=[10, 12] * mm)``.

    calc: a calculation. An array or a list stands for load cases, and the worst of them counts.
    hold: "stresses" keeps the stresses as given. With "forces" they follow the section.
    allowance: a corrosion allowance, which comes off every combination.
    """
    grid = Grid(calc, lists, hold, allowance)
    return Sweep(grid, grid.worst(executor, progress))
