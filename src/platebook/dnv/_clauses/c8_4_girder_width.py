"""8.4: the effective width of a girder's plate, by method 1 or 2.

Equations 8.18 to 8.26.
"""

from math import sqrt

import numpy as np

from platebook._core.kinds import Length, Mask, Ratio, Stress
from platebook._core.sheet import Sheet
from platebook._core.steps import Step
from platebook.dnv._clauses import (
    c5_lateral_pressure,
    c6_3_transverse_compression,
    c7_2_forces,
    c7_3_effective_width,
    c8_3_girder_resistances,
)
from platebook.dnv._clauses.c8_0_girder_bending import derive_largest_plate_stress
from platebook.dnv._standard import DNV

WIDTH = DNV.clause("8.4", "Effective width of the girder")

METHOD_1 = DNV.clause("8.4.2", "Effective width of the girder, method 1")
METHOD_2 = DNV.clause("8.4.3", "Effective width of the girder, method 2")
_CAP = (
    "The upper limit on l_e stands in 8.4.2, so it is applied to method 1 only, and only to the "
    "section moduli."
)
_BY_METHOD_1 = "Method 1: the stiffened plate carries σ_y."
_BY_METHOD_2 = "Method 2: the girders carry all of σ_y."


@WIDTH.equation("8.18")
def l_e(l: Length, C_xG: Ratio, C_yG: Ratio, C_tauG: Ratio) -> Length:
    """Effective width of the plate."""
    return l * C_xG * C_yG * C_tauG


@WIDTH.equation(symbol="l_eW", reading=_CAP)
def l_eW_continuous(l_e: Length, L_G: Length) -> Length:
    """Effective width for the section moduli of a continuous girder."""
    return min(l_e, 0.3 * L_G)


@WIDTH.equation(symbol="l_eW", reading=_CAP)
def l_eW_sniped(l_e: Length, L_G: Length) -> Length:
    """Effective width for the section moduli of a simply supported girder."""
    return min(l_e, 0.4 * L_G)


_AS_PRINTED = "The reduction is applied in tension too, which is on the safe side."
_USE_METHOD_2 = "Method 1 leaves the girder no plate. Try method 2."
_YIELDED = "The plate has yielded."


@METHOD_1.equation("8.20", valid=_BY_METHOD_1)
def f_kx(C_xs: Ratio, f_y: Stress) -> Stress:
    """Longitudinal buckling strength of the plate between stiffeners."""
    return C_xs * f_y


@METHOD_1.equation("8.19", symbol="C_xG", reading=_AS_PRINTED, valid=_BY_METHOD_1)
def C_xG_method_1(sigma_xSd: Stress, f_kx: Stress) -> Ratio:
    """Reduction for longitudinal stress."""
    return sqrt(max(1 - (sigma_xSd / f_kx) ** 2, 0))


@METHOD_1.equation("8.21", symbol="C_yG", valid="Method 1, with tension over the whole span.")
def C_yG_in_tension() -> Ratio:
    """Reduction for transverse stress, with the plate in tension over the whole span."""
    return 1.0


@METHOD_1.equation(
    "8.21",
    symbol="C_yG",
    reading="The factor is 1.0 only if the plate is nowhere compressed, including the girder's "
    "bending. Otherwise it is 7.16 for the given σ_y, or 7.17 if σ_y is tensile. Set "
    "bending_in_width to yes to put the largest compression, including the girder's bending, "
    "into 7.16.",
    valid=_BY_METHOD_1,
)
def C_yG_in_compression(C_ys: Ratio) -> Ratio:
    """Reduction for transverse stress."""
    return C_ys


@METHOD_1.equation("8.22", valid=_BY_METHOD_1)
def C_tauG(tau_Sd: Stress, f_y: Stress) -> Ratio:
    """Reduction for shear."""
    return sqrt(max(1 - 3 * (tau_Sd / f_y) ** 2, 0))


@METHOD_2.equation("8.23", symbol="C_xG", reading=_AS_PRINTED, valid=_BY_METHOD_2)
def C_xG_method_2(sigma_xSd: Stress, f_y: Stress) -> Ratio:
    """Reduction for longitudinal stress."""
    return sqrt(max(1 - (sigma_xSd / f_y) ** 2, 0))


@METHOD_2.equation("8.25", valid=_BY_METHOD_2)
def lambda_G(l: Length, t: Length, f_y: Stress, E: Stress) -> Ratio:
    """Slenderness of the plate between girders, with the stiffeners removed."""
    return 0.525 * (l / t) * sqrt(f_y / E)


@METHOD_2.equation("8.24", symbol="C_yG", valid=_BY_METHOD_2)
def C_yG_method_2(lambda_G: Ratio) -> Ratio:
    """Reduction for transverse stress."""
    if lambda_G <= 0.673:
        return 1.0
    return (lambda_G - 0.22) / lambda_G**2


C_tauG_method_2 = METHOD_2.restate(C_tauG, "8.26", valid=_BY_METHOD_2)


def choose_method(sheet: Sheet) -> Mask:
    """The cases of method 1, in which the stiffened plate carries transverse compression."""
    chosen = np.asarray(sheet.inputs["method"] == "1")
    if not (chosen and sheet.inputs["tension_field"]):
        return chosen
    sheet.heading(c7_2_forces.FORCES, "Tension field")
    with sheet.scope("field"):
        sheet.derive(c7_2_forces.k_l, c7_2_forces.tau_crl)
    formed = sheet["tau_Sd"] > sheet["tau_crl_field"] / sheet["gamma_M"]
    sheet.note(
        "7.2: a tension field forms, so the plate takes no transverse compression. Method 2 is "
        "used in place of method 1.",
        formed,
    )
    return ~formed


def derive_effective_width(sheet: Sheet, method_1: Mask) -> None:
    """Gives l_e, and l_eW for the section moduli."""
    sheet.heading(WIDTH)
    sheet.let(sigma_xp="sigma_xSd")
    with sheet.where(sheet["sigma_x"] != sheet["sigma_x2"]):
        sheet.step(c5_lateral_pressure.sigma_xp, "", "Longitudinal stress of larger magnitude")
    with sheet.where(method_1):
        _by_method_1(sheet)
    with sheet.where(~method_1):
        _by_method_2(sheet)


def _by_method_1(sheet: Sheet) -> None:
    c6_3_transverse_compression.derive_transverse_resistance(sheet)
    sheet.heading(METHOD_1)
    sheet.derive(c7_3_effective_width.lambda_p, c7_3_effective_width.C_xs, f_kx)
    _require(sheet, sheet.step(C_xG_method_1, sigma_xSd="sigma_xp"), _USE_METHOD_2)
    _require(sheet, sheet.step(C_tauG), _YIELDED)

    pulled, with_bending = sheet["sigma_ySd"] < 0, sheet.inputs["bending_in_width"]
    with sheet.where(pulled | with_bending), sheet.scope("try", "on trial with C_yG = 1"):
        sheet.derive(C_yG_in_tension)
        _derive_widths(sheet)
        c8_3_girder_resistances.derive_effective_section(sheet)
        derive_largest_plate_stress(sheet)
    all_in_tension = pulled & (sheet["sigma_ymax_try"] <= 0)
    with sheet.where(all_in_tension):
        sheet.derive(C_yG_in_tension)
    with sheet.where(~all_in_tension):
        by_7_17 = pulled & (not with_bending)
        with sheet.where(by_7_17):
            sheet.derive(c7_3_effective_width.C_ys_tension)
        with sheet.where(~by_7_17):
            stress = "sigma_ymax_try" if with_bending else "sigma_ySd"
            sheet.derive(c7_3_effective_width.c_i)
            # The lower end of a varying stress gives the lower factor.
            sheet.step(
                c7_3_effective_width.C_ys_compression, sigma_xSd="sigma_x2Sd", sigma_ySd=stress
            )
        _require(sheet, sheet.step(C_yG_in_compression), _USE_METHOD_2)
    _derive_widths(sheet)


def _by_method_2(sheet: Sheet) -> None:
    sheet.heading(METHOD_2)
    _require(sheet, sheet.step(C_xG_method_2, sigma_xSd="sigma_xp"), _YIELDED)
    sheet.step(lambda_G, f_y="f_y_low")
    sheet.derive(C_yG_method_2)
    _require(sheet, sheet.step(C_tauG_method_2), _YIELDED)
    sheet.derive(l_e)
    sheet.let(l_eW="l_e")


def _derive_widths(sheet: Sheet) -> None:
    sheet.derive(l_e, l_eW_sniped if sheet.inputs["ends"] == "sniped" else l_eW_continuous)


def _require(sheet: Sheet, factor: Step, reason: str) -> None:
    sheet.exhausted(sheet[factor.symbol] <= 0, factor, "Effective width of the girder", reason)
