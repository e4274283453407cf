"""3.4: uniform lateral pressure. Equations 3.4-1 to 3.4-7, Fig. 3.4-1 and Fig. 3.4-2."""

from math import sqrt

import numpy as np

from platebook._core.kinds import Length, Mask, Moment, Pressure, Ratio, Stress
from platebook._core.sheet import Sheet
from platebook._core.steps import Step
from platebook.api2v._clauses import c2_5_safety, c3_4_plate_series
from platebook.api2v._numerics import ROUND_OFF
from platebook.api2v._standard import API

PRESSURE = API.clause("3.4", "Lateral pressure")
_LEVY = {
    "method": "Lévy's series for the elastic plate: theory, not read from the figure.",
    "domain": "alpha >= 1",
}
_RITZ = {
    "method": "Ritz solution for the elastic plate: theory, not read from the figure.",
    "domain": "alpha >= 1",
}


@PRESSURE.computed("Fig. 3.4-1", **_LEVY)
def k_1(alpha: Ratio) -> Ratio:
    """Deflection coefficient, simply supported."""
    return 384 / 5 * c3_4_plate_series.simply_supported(alpha).deflection


@PRESSURE.computed("Fig. 3.4-1", **_RITZ)
def k_2(alpha: Ratio) -> Ratio:
    """Deflection coefficient, clamped."""
    return 384 * c3_4_plate_series.clamped(alpha).deflection


@PRESSURE.computed("Fig. 3.4-2", symbol="k_px", **_LEVY)
def k_x_simple(alpha: Ratio, nu: Ratio) -> Ratio:
    """Coefficient of the bending stress along x at the centre, simply supported."""
    bending = c3_4_plate_series.simply_supported(alpha)
    return 6 * (bending.along + nu * bending.across)


@PRESSURE.computed("Fig. 3.4-2", symbol="k_py", **_LEVY)
def k_y_simple(alpha: Ratio, nu: Ratio) -> Ratio:
    """Coefficient of the bending stress along y at the centre, simply supported."""
    bending = c3_4_plate_series.simply_supported(alpha)
    return 6 * (bending.across + nu * bending.along)


@PRESSURE.computed("Fig. 3.4-2", symbol="k_px", **_RITZ)
def k_x_clamped(alpha: Ratio) -> Ratio:
    """Coefficient of the bending stress along x in the middle of a clamped short edge."""
    return 6 * c3_4_plate_series.clamped(alpha).along


@PRESSURE.computed("Fig. 3.4-2", symbol="k_py", **_RITZ)
def k_y_clamped(alpha: Ratio) -> Ratio:
    """Coefficient of the bending stress along y in the middle of a clamped long edge."""
    return 6 * c3_4_plate_series.clamped(alpha).across


@PRESSURE.equation()
def D(E: Stress, t: Length, nu: Ratio) -> Moment:
    """Flexural rigidity."""
    return E * t**3 / (12 * (1 - nu**2))


@PRESSURE.equation("3.4-2", symbol="W_e", valid="Uniform pressure, with no permanent set.")
def W_e_simple(k_1: Ratio, p: Pressure, b: Length, D: Moment) -> Length:
    """Elastic deflection, simply supported."""
    return k_1 * (5 * p * b**4 / (384 * D))


@PRESSURE.equation("3.4-3", symbol="W_e", valid="Uniform pressure, with no permanent set.")
def W_e_clamped(k_2: Ratio, p: Pressure, b: Length, D: Moment) -> Length:
    """Elastic deflection, clamped."""
    return k_2 * (p * b**4 / (384 * D))


@PRESSURE.equation(
    "3.4-1", reading="W_a is already an allowable value, so no factor of safety is applied to it."
)
def UF_W(W_e: Length, W_a: Length) -> Ratio:
    """Plate, deflection."""
    return W_e / W_a


@PRESSURE.equation("3.4-4", valid="No in-plane compression, and a service that permits a set.")
def W_pmax(b: Length, F_y: Stress, E: Stress) -> Length:
    """Largest permanent set that may be allowed."""
    return 0.2 * b * sqrt(F_y / E)


@PRESSURE.equation()
def UF_Wp(W_p: Length, W_pmax: Length) -> Ratio:
    """Permanent set."""
    return W_p / W_pmax


@PRESSURE.equation("3.4-6", valid="Uniform pressure, with no permanent set.")
def f_max(k: Ratio, p: Pressure, b: Length, t: Length) -> Stress:
    """Bending stress."""
    return k * p * (b / t) ** 2


@PRESSURE.equation()
def f_xedge(nu: Ratio, f_ymax: Stress) -> Stress:
    """Bending stress along x in the middle of a clamped long edge."""
    return nu * f_ymax


@PRESSURE.equation("3.4-5", valid="Where no permanent set is allowed.")
def R_p(f_x: Stress, f_y: Stress, F_p: Stress) -> Ratio:
    """Bending stress over the proportional limit."""
    return sqrt(f_x**2 + f_y**2 - f_x * f_y) / F_p


@PRESSURE.equation(
    reading="The Bulletin does not say whether the factor of safety applies in addition to F_p. It "
    "is applied, because 2.5.2 applies it to every limit state. The same holds for the bending of "
    "a grillage (5.3.4)."
)
def UF_b(FS: Ratio, R_p: Ratio) -> Ratio:
    """Bending stress over its allowable value."""
    return FS * R_p


@PRESSURE.equation("3.4-7", valid="1 ≤ α ≤ 5.", domain="1 <= alpha <= 5")
def p_u(F_y: Stress, t: Length, b: Length, alpha: Ratio, W_p: Length) -> Pressure:
    """Ultimate pressure."""
    return F_y * (t / b) ** 2 * (6 / sqrt(alpha)) * (1 + 2 / alpha * (W_p / t))


def set_allowed(sheet: Sheet) -> Mask:
    """3.4.1b: a permanent set lifts the elastic criteria only without in-plane compression."""
    return np.asarray((sheet["W_p"] > 0) & (sheet["f_xc"] <= 0) & (sheet["f_yc"] <= 0))


def check_pressure(sheet: Sheet) -> None:
    sheet.heading(PRESSURE)
    loaded = sheet["p"] > 0
    with sheet.where(loaded):
        _derive_elastic_response(sheet)
        with sheet.where(~set_allowed(sheet)):
            _check_elastic_response(sheet)
    _check_permanent_set(sheet)
    c2_5_safety.hold(sheet, "p", "p_u", sheet.step(p_u), "UF_p", "Pressure, ultimate")
    sheet.warn(
        "a/b is above 5, the limit that the Bulletin sets for the ultimate pressure (3.4-7).",
        loaded & (sheet["alpha"] > 5 + ROUND_OFF),
    )


def hold_elastic(sheet: Sheet, ratio: Step, mark: str, title: str) -> None:
    """Hold the step R_p<mark>, a stress over F_p, with the factor of safety if it is asked for."""
    if sheet.inputs["factor_on_F_p"]:
        sheet.criterion(sheet.step(UF_b, f"UF_b{mark}", title, R_p=f"R_p{mark}"), number=ratio)
    else:
        sheet.criterion(ratio, title)


def _derive_elastic_response(sheet: Sheet) -> None:
    if sheet.inputs["pressure_edges"] == "clamped":
        sheet.derive(D, k_2, W_e_clamped, k_x_clamped, k_y_clamped)
    else:
        sheet.derive(D, k_1, W_e_simple, k_x_simple, k_y_simple)
    for axis in "xy":
        sheet.step(f_max, f"f_{axis}max", f"Bending stress along {axis}", k=f"k_p{axis}")


def _check_elastic_response(sheet: Sheet) -> None:
    if sheet.has("W_a"):
        sheet.criterion(sheet.step(UF_W))
    else:
        sheet.warn("The plate's deflection is not checked. 3.4.2 asks you to choose W_a.")
    hold_elastic(sheet, sheet.step(R_p, f_x="f_xmax", f_y="f_ymax"), "", "Pressure, plate bending")
    if sheet.inputs["pressure_edges"] == "clamped":
        # The chart's two stresses occur at different points, and can understate the long edge.
        sheet.derive(f_xedge)
        at_edge = sheet.step(R_p, "R_pe", f_x="f_xedge", f_y="f_ymax")
        with sheet.added():
            hold_elastic(sheet, at_edge, "e", "Pressure, plate bending at the long edge")


def _check_permanent_set(sheet: Sheet) -> None:
    sheet.derive(W_pmax)
    with sheet.where(sheet["W_p"] > 0):
        sheet.limit(sheet.step(UF_Wp), "W_p must not exceed the value of 3.4-4.")
        sheet.note(
            "A permanent set is allowed, so 3.4-1, 3.4-5 and 3.6.2 do not apply.",
            set_allowed(sheet),
        )
        sheet.warn(
            "3.4.1b allows a permanent set only without in-plane compression, so the criteria "
            "that keep the plate elastic apply all the same. p_u still counts on W_p.",
            ~set_allowed(sheet),
        )
