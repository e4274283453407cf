"""5.8: the plates must buckle well before the panel does. Equation 5.8-1."""

from math import sqrt

import numpy as np

from platebook._core.kinds import Ratio, Stress
from platebook._core.sheet import Sheet
from platebook.api2v._clauses import c3_2_uniaxial_compression, c5_2_end_compression
from platebook.api2v._negligible_loads import calls_for_rule
from platebook.api2v._standard import API

HIERARCHY = API.clause("5.8", "Hierarchy of buckling modes")


@HIERARCHY.equation(
    "5.8-1",
    symbol="f_eb",
    domain="f_cr <= F_y",
    reading="The formula is the inverse of 3.2-3, so it is valid only above F_p. Below F_p the "
    "stress is already elastic, and is used unchanged.",
    valid="f_cr < F_y.",
)
def f_e(f_cr: Stress, F_p: Stress, F_y: Stress) -> Stress:
    """Elastic stress calculated back from the limit state stress."""
    if f_cr < F_p:
        return f_cr
    return sqrt(F_p * (F_y - F_p) / (F_y / f_cr - 1))


@HIERARCHY.equation("5.8-1", symbol="f_eP", domain="f_cr <= F_y", valid="f_cr < F_y.")
def f_e_printed(f_cr: Stress, F_p: Stress, F_y: Stress) -> Stress:
    """Elastic buckling stress of the panel, as printed."""
    return sqrt(F_p * (F_y - F_p) / (F_y / f_cr - 1))


@HIERARCHY.equation(
    reading="The mode of the panel is that of k_F, because k_R is the mode of the plate. The "
    "lower of its elastic stress and the value from 5.8-1 is used."
)
def f_eP(f_eF: Stress, f_eb: Stress) -> Stress:
    """Elastic buckling stress of the panel."""
    return min(f_eF, f_eb)


@HIERARCHY.equation()
def UF_H(f_plate: Stress, f_panel: Stress) -> Ratio:
    """Margin of 20 % between the elastic buckling stresses."""
    return 1.2 * f_plate / f_panel


f_eF = HIERARCHY.restate(
    c3_2_uniaxial_compression.f_xse,
    symbol="f_eF",
    meaning="Elastic stress for buckling with the stiffeners",
    valid="",
)


def check_stiffeners(sheet: Sheet) -> None:
    """After 5.2."""
    with sheet.where(calls_for_rule(sheet, sheet["sigma_x"], "5.8 for the stiffeners")):
        sheet.heading(HIERARCHY)
        sheet.step(f_eF, k="k_F", b="B")
        with sheet.scope("F", "for buckling with the stiffeners", k="k_F"):
            sheet.derive(c5_2_end_compression.lambdabar)
            c5_2_end_compression.derive_strength(sheet, between_stiffeners=False)
        if sheet.inputs["form_5_8_1"] == "printed":
            sheet.step(f_e_printed, f_cr="f_u_F")
        else:
            sheet.step(f_e, f_cr="f_u_F")
            sheet.derive(f_eP)
        _check_order(sheet, "f_se_along", "f_eP", "H", "Plate buckles before the panel")


def check_whole_panel(sheet: Sheet) -> None:
    compression = np.maximum(sheet["sigma_x"], sheet["sigma_G"])
    with sheet.where(calls_for_rule(sheet, compression, "5.8 for the whole panel")):
        sheet.heading(HIERARCHY, "Hierarchy of buckling modes, whole panel")
        for axis, plate in (("x", "f_se_along"), ("y", "f_se_across")):
            title = f"Plate buckles before the whole panel, along {axis}"
            _check_order(sheet, plate, f"f_se_{axis}", f"H{axis}", title)


def _check_order(sheet: Sheet, plate: str, panel: str, mark: str, title: str) -> None:
    usage = sheet.step(UF_H, f"UF_{mark}", title, f_plate=plate, f_panel=panel)
    sheet.limit(usage, "Stiffen the panel until its elastic stress is 20 % above the plate's.")
