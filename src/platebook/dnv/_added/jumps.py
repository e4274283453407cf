"""Where the standard's rules jump, a passing case is worked again on the other side of the jump.

Only the cases that are close to a jump are worked again, so other arrays stay fast.
"""

from collections.abc import Callable, Collection
from functools import reduce
from typing import Any

import numpy as np

from platebook._core.check import Check
from platebook._core.equation import Equation
from platebook._core.errors import InputError
from platebook._core.inputs import Input
from platebook._core.kinds import Floats, Length, Mask, Pressure, Ratio, Stress
from platebook._core.quantities import any_of
from platebook._core.sheet import Sheet
from platebook.dnv._added.strengths import GRADES
from platebook.dnv._clauses import c7_2_forces
from platebook.dnv._clauses.c6_8_design_stresses import STRESSES
from platebook.dnv._clauses.c8_4_girder_width import METHOD_1, WIDTH
from platebook.dnv._standard import DNV

# A stress below this share of f_y is within the accuracy of a structural analysis.
_SLIGHT = 0.01
_TRACE = 1e-9
# The small jumps change a utilisation by less than a tenth.
_NEAR_LIMIT = 0.9


@STRESSES.equation()
def sigma_yt(sigma_y1Sd: Stress, sigma_y2Sd: Stress, l_1: Length, l: Length) -> Stress:
    """Transverse stress at the end that the design point leaves out."""
    if sigma_y1Sd > 0:
        return sigma_y2Sd + (sigma_y1Sd - sigma_y2Sd) * (l_1 / l)
    return sigma_y1Sd


@STRESSES.computed(
    "end",
    method="The utilisation of this whole check, with the transverse stress uniform at this value. "
    "Run the check with that stress to see its steps.",
    reading="Added by Platebook: 6.8 checks only one end. Where the mean transverse stress is "
    "tensile, either end can be the worse one, so the whole check is repeated for the other end.",
)
def UF_yt(sigma_yt: Stress) -> Ratio:
    """Other end of the plate."""
    raise InputError("sigma_yt", "only a whole check gives this value. Give it as sigma_y.")


@METHOD_1.computed(
    "side",
    method="The larger utilisation of this whole check with the pressure on one side alone. Run "
    "the check for each side to see its steps.",
    reading="Added by Platebook: with the pressure on one side, the plate may be nowhere "
    "compressed, and 8.21 then gives it more width. The wider section is not always the stronger, "
    "so each side is also checked alone.",
)
def UF_side(p_Sd: Pressure) -> Ratio:
    """Pressure on one side alone."""
    raise InputError("p_Sd", "only a whole check gives this value. Give pressure_side.")


@WIDTH.computed(
    "edges",
    method="The utilisation of dnv.girder with both edge stresses. Its own report has its steps.",
    reading="Added by Platebook: under a varying stress, the girder's effective width can come "
    "from one edge and p_0 from the other. That can be worse than either stress taken as uniform, "
    "so a deck's girder is also checked with both.",
)
def UF_varying(sigma_xmax: Stress, sigma_xmin: Stress) -> Ratio:
    """Girder under the varying stress."""
    raise InputError("sigma_xmax", "only a whole check gives this value. Give sigma_x2.")


@GRADES.computed(
    "grades",
    method="The utilisation of this whole check with the highest yield strength for every part, "
    "without the limits of 9.1.1. Run the check with that strength to see its steps.",
    reading="Added by Platebook: the equivalent pressure p_0 and the buckling length grow with the "
    "yield strength, so a part of a lower grade could seem to make the structure stronger. The "
    "check is therefore repeated with the highest grade for all parts.",
)
def UF_grade(f_y_high: Stress) -> Ratio:
    """All parts of the highest grade."""
    raise InputError("f_y_high", "only a whole check gives this value. Give it as f_y.")


@GRADES.equation()
def f_y_high(f_a: Stress, f_b: Stress, f_c: Stress) -> Stress:
    """Highest yield strength."""
    return max(f_a, f_b, f_c)


class Jumps:
    """``work`` is the check without these second looks. Call them when ``work`` is done."""

    def __init__(self, declared: Collection[Input], work: Callable[[Sheet], None]) -> None:
        self._declared, self._work = declared, work

    def limit_other_end(self, sheet: Sheet) -> None:
        cases = (sheet["sigma_y"] != sheet["sigma_y2"]) & (sheet["sigma_y"] + sheet["sigma_y2"] < 0)
        if not any_of(cases):
            return
        stress, _ = sigma_yt.evaluate({name: sheet[name] for name in sigma_yt.parameters})
        there = self._utilisation(sheet, cases, sigma_y=stress, sigma_y2=stress)
        sheet.heading(STRESSES, "Other end of the plate")
        with sheet.where(there > 1), sheet.added():
            sheet.derive(sigma_yt)
            reason = "The check fails with the transverse stress of that end."
            sheet.limit(sheet.record(UF_yt, there), reason)

    def check_each_side(self, sheet: Sheet) -> None:
        # Without tension the widths differ little, so only a verdict near its limit can turn.
        largest = sheet.utilisation()
        near = ((largest > _NEAR_LIMIT) & (largest <= 1)) | sheet.has("z_star")
        cases = ((sheet["sigma_ySd"] < 0) | near) & (sheet["sigma_ymax_try"] > 0)
        if sheet.inputs["pressure_side"] != "both" or not any_of(cases):
            return
        sides = (self._utilisation(sheet, cases, pressure_side=s) for s in ("plate", "stiffener"))
        worse = np.fmax(*sides)
        sheet.heading(METHOD_1, "Pressure on one side alone")
        _rate_if_worse(sheet, UF_side, worse)

    def check_highest_grade(self, sheet: Sheet) -> None:
        """``work`` may end with this, since it is worked again with one grade."""
        names = [item.name for item in self._declared if item.role == "strength"]
        highest = reduce(np.maximum, (sheet[name] for name in names))
        mixed = reduce(np.minimum, (sheet[name] for name in names)) < highest
        if not any_of(mixed):
            return
        waived = dict.fromkeys(("type_III", "stiffener_type_III"), True)
        there = self._utilisation(sheet, mixed, **dict.fromkeys(names, highest), **waived)
        sheet.heading(GRADES, "All parts of the highest grade")
        with sheet.where(_is_worse(sheet, there)):
            sheet.step(f_y_high, f_a=names[0], f_b=names[1], f_c=names[-1])
        _rate_if_worse(sheet, UF_grade, there)

    def check_varying_stress(self, sheet: Sheet) -> None:
        """After the check has been worked with the stress of one edge."""
        cases = sheet.inputs["sigma_x"] != sheet.inputs["sigma_x2"]
        if any_of(cases):
            sheet.heading(WIDTH, "Girder under the varying stress")
            _rate_if_worse(sheet, UF_varying, self._utilisation(sheet, cases))

    def warn_of_transverse_compression(self, sheet: Sheet) -> None:
        largest = sheet["sigma_y1Sd"]
        trace = _TRACE * sheet["f_y"]
        self._warn(
            sheet,
            "6.18: even a tiny transverse compression lowers the shear resistance from 6.14 to "
            "6.19, and the plate would fail. Make sure that σ_y is never compressive.",
            (largest <= 0) & (largest > -_SLIGHT * sheet["f_y"]) & (sheet["C_taue"] < 1),
            **{name: sheet[name] - largest + trace for name in ("sigma_y", "sigma_y2")},
        )

    def warn_of_uniform_stress(self, sheet: Sheet) -> None:
        if not any_of(near := sheet.utilisation() > _NEAR_LIMIT):
            return
        one, other = sheet["sigma_x"], sheet["sigma_x2"]
        largest = np.maximum(one, other)
        self._warn(
            sheet,
            "6.3 is for a uniform and 6.24 for a varying longitudinal stress, and they do not "
            "join. The stress is uniform or nearly so, and with the other formula the plate fails.",
            near & (abs(one - other) < _SLIGHT * largest),
            sigma_x=largest,
            sigma_x2=largest * np.where(one == other, 1 - _TRACE, 1),
        )

    def warn_of_longitudinal_compression(self, sheet: Sheet) -> None:
        one, other = sheet["sigma_x"], sheet["sigma_x2"]
        middle = 0.75 * np.maximum(one, other) + 0.25 * np.minimum(one, other)
        shift = np.where(middle < 0, _TRACE, -_TRACE) * sheet["f_y"] - middle
        # At sniped ends a larger p_0 can relieve the eccentric moment, so either side can be worse.
        matters = (middle < 0) | (sheet.inputs["ends"] == "sniped")
        self._warn(
            sheet,
            "8.3 has a lower bound on p_0, and 8.7 for tension has none. The stress along the "
            "stiffeners is close to zero, and with the other sign the girder would fail.",
            matters & (abs(middle) < _SLIGHT * sheet["f_y"]) & (sheet["tau_Sd"] > 0),
            sigma_x=one + shift,
            sigma_x2=other + shift,
        )

    def warn_of_tension_field(self, sheet: Sheet, spacing: str = "s") -> None:
        if not sheet.inputs["tension_field"]:
            return
        plate = {"s": sheet[spacing], "l": sheet["l"]}
        k_l, _ = c7_2_forces.k_l.evaluate(plate)
        tau_crl, _ = c7_2_forces.tau_crl.evaluate(
            {"k_l": k_l, "E": sheet["E"], "t": sheet["t"], "s": plate["s"]}
        )
        share = tau_crl / sheet["gamma_M"] / sheet["tau_Sd"]
        self._warn(
            sheet,
            "7.2: the pass needs the tension field. Under lower loads, just before the field "
            "forms, the same check would fail. The standard's rules jump there.",
            share < 1,
            **{
                item.name: sheet.inputs[item.name] * share * (1 - _TRACE)
                for item in self._declared
                if item.role == "load" and sheet.has(item.name)
            },
        )

    def _warn(self, sheet: Sheet, text: str, near: Mask, **changes: Floats) -> None:
        if any_of(near):
            passes = sheet.utilisation() <= 1
            sheet.warn(text, self._utilisation(sheet, near & passes, **changes) > 1)

    def _utilisation(self, sheet: Sheet, cases: Mask, **changes: Any) -> Floats:
        """NaN for the other cases."""
        if not any_of(cases):
            return np.full(sheet.shape, np.nan)
        check = Check(DNV, self._declared, self._work)
        return sheet.again(check, self._work, cases, **changes).utilisation


def _rate_if_worse(sheet: Sheet, equation: Equation, utilisation: Floats) -> None:
    with sheet.where(_is_worse(sheet, utilisation)), sheet.added():
        # A criterion is divided by the allowable usage, and this utilisation is already.
        allowed = sheet["UF_max"] if sheet.has("UF_allowable") else 1
        sheet.criterion(sheet.record(equation, utilisation * allowed))


def _is_worse(sheet: Sheet, utilisation: Floats) -> Mask:
    return utilisation > sheet.utilisation() * (1 + _TRACE)
