"""A stiffened panel whose σ_x differs between its edges, in a standard made for uniform stress."""

from collections.abc import Callable
from functools import reduce
from typing import cast

import numpy as np

from platebook._core.check import Check
from platebook._core.equation import Clause
from platebook._core.errors import InputError
from platebook._core.inputs import Number
from platebook._core.kinds import Ratio, Stress
from platebook._core.quantities import any_of
from platebook._core.sheet import Sheet

_Work = Callable[[Sheet], None]
_NAMES = "sigma_x", "sigma_x2"


def sigma_xmax(sigma_a: Stress, sigma_b: Stress) -> Stress:
    """Larger edge stress, tension being negative."""
    return max(sigma_a, sigma_b)


def sigma_xmin(sigma_a: Stress, sigma_b: Stress) -> Stress:
    """Smaller edge stress, tension being negative."""
    return min(sigma_a, sigma_b)


def UF_edge(sigma_edge: Stress) -> Ratio:
    """Utilisation with this stress over the whole panel."""
    raise InputError("sigma_edge", "only a whole check gives this value. Give it as sigma_x.")


def sigma_x_used(sigma_xmax: Stress, sigma_xmin: Stress, UF_xmax: Ratio, UF_xmin: Ratio) -> Stress:
    """Longitudinal stress of the worse edge, taken as uniform."""
    if UF_xmax >= UF_xmin:
        return sigma_xmax
    return sigma_xmin


class Edges:
    """The formulas above, registered under a clause of one standard."""

    def __init__(self, clause: Clause) -> None:
        self._clause = clause
        self._stresses = clause.equation()(sigma_xmax), clause.equation()(sigma_xmin)
        self._usage = clause.computed(
            method="The utilisation of this whole check, with the longitudinal stress uniform at "
            "this value. Run the check with that stress to see its steps."
        )(UF_edge)
        self._used = clause.equation(
            reading="Added by Platebook: the standard's rules for a stiffened panel are for a "
            "uniform longitudinal stress. The whole check is made with the stress of each edge, "
            "and the worse one counts. A mean would overrate the stiffener at that edge."
        )(sigma_x_used)

    def work_at_worse(self, sheet: Sheet, check: Check, work: _Work) -> None:
        """``work`` is the check for a uniform stress."""
        one, other = (cast(Number, check.inputs[name]).symbol for name in _NAMES)
        if not any_of(differ := sheet[one] != sheet[other]):
            work(sheet)
            return
        varies = np.broadcast_to(differ, sheet.shape)
        sheet.heading(self._clause)
        warnings = []
        with sheet.where(varies):
            for equation, edge in zip(self._stresses, ("max", "min"), strict=True):
                stress = sheet.step(equation, sigma_a=one, sigma_b=other).symbol
                trial = sheet.again(check, work, varies, **dict.fromkeys(_NAMES, sheet[stress]))
                # A refused edge counts as the worse one, so that the refusal is raised.
                usage = np.where(trial.refused, np.inf, np.fmax(trial.utilisation, 0))
                sheet.record(self._usage, usage, f"UF_x{edge}", sigma_edge=stress)
                warnings += trial.warnings
            sheet.derive(self._used)
            sheet.let(**dict.fromkeys((one, other), "sigma_x_used"))
            sheet.note(
                "σ_x differs between the edges. The check is made with the stress of each edge "
                "over the whole panel. The steps are those of the worse edge, and the warnings "
                "those of both."
            )
        with sheet.part(**dict.fromkeys(_NAMES, sheet[one])):
            work(sheet)
        for text, cases in warnings:
            given = (note.applies for note in sheet.notes if note.text == text)
            sheet.warn(text, cases & ~reduce(np.logical_or, given, np.asarray(False)))
