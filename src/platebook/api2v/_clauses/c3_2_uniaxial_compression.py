"""3.2: long and wide plates under uniaxial compression and in-plane bending.

Equations 3.2-1 to 3.2-11, and Fig. 3.2-3.
"""

from functools import partial
from math import pi

import numpy as np

from platebook._core.equation import Equation
from platebook._core.kinds import Floats, Length, Mask, Ratio, Stress
from platebook._core.sheet import Sheet
from platebook._core.steps import Step
from platebook._mechanics.plate_modes import Plate, buckle
from platebook.api2v._clauses import c2_5_safety
from platebook.api2v._clauses.c3_1_2_plate_stresses import varies
from platebook.api2v._numerics import ROUND_OFF, case_by_case
from platebook.api2v._standard import API

SERVICE = API.clause("3.2.2", "Uniaxial compression, serviceability")
ULTIMATE = API.clause("3.2.3", "Uniaxial compression, ultimate")
_RANGE = "-1 <= r <= 1"
_SIDES = {
    "CC": "both clamped",
    "SC": "one simple and one clamped",
    "SS": "both simple",
    "CF": "one clamped and one free",
    "SF": "one simple and one free",
}
_ENDS = {"SS": "simple", "CC": "clamped"}
_CODES = {"simple": "SS", "one clamped": "SC", "clamped": "CC"}


@SERVICE.equation(valid="The buckling coefficients hold down to pure bending, r = −1.")
def r(f_a: Stress, f_b: Stress) -> Ratio:
    """Ratio of the edge stresses."""
    if f_a + f_b > 0:
        return max((f_a - f_b) / (f_a + f_b), -1)
    return 1


@SERVICE.equation(symbol="r_0")
def r_uniform() -> Ratio:
    """Ratio of the edge stresses under uniform compression."""
    return 1


@SERVICE.equation(domain=_RANGE, valid="−1 ≤ r ≤ 1.")
def k_x(r: Ratio) -> Ratio:
    """Buckling coefficient of the long plate, simply supported."""
    if r >= 0:
        return 8.4 / (1.1 + r)
    return 7.6 - 6.4 * r + 10 * r**2


def _coefficient(sides: str, ends: str, alpha: float, nu: float) -> float:
    return buckle(Plate(ends=ends, sides=sides, nu=nu), alpha).k


def _curve(sides: str, ends: str) -> Equation:
    def k(alpha: Ratio, nu: Ratio) -> Ratio:
        return case_by_case(partial(_coefficient, sides, ends), alpha, nu)

    k.__name__ = f"k_{sides}_{_ENDS[ends]}"
    k.__doc__ = f"Buckling coefficient: loaded edges {_ENDS[ends]}, unloaded {_SIDES[sides]}."
    method = "Lowest Ritz eigenvalue of the elastic plate: theory, not read from the figure."
    return SERVICE.computed("Fig. 3.2-3", method=method, symbol="k_fig")(k)


CURVES = {(sides, ends): _curve(sides, ends) for sides in _SIDES for ends in _ENDS}


@SERVICE.equation(
    reading="Figure 3.2-3 is for uniform compression. Under a gradient both coefficients are lower "
    "bounds, so the larger is used."
)
def k_xe(k_x: Ratio, k_fig: Ratio) -> Ratio:
    """Buckling coefficient of the long plate with its edge restraint."""
    return max(k_x, k_fig)


@SERVICE.equation("3.2-1", valid="Thin plates whose edges stay straight.")
def f_xse(k: Ratio, E: Stress, nu: Ratio, t: Length, b: Length) -> Stress:
    """Elastic buckling stress of the long plate."""
    return k * (pi**2 * E / (12 * (1 - nu**2))) * (t / b) ** 2


@SERVICE.equation("3.2-2", "3.2-3")
def f_xsp(f_xse: Stress, F_p: Stress, F_y: Stress) -> Stress:
    """Serviceability limit of the long plate."""
    if f_xse < F_p:
        return f_xse
    return F_y * f_xse**2 / (F_p * (F_y - F_p) + f_xse**2)


@SERVICE.equation(domain=_RANGE, valid="−1 ≤ r ≤ 1.")
def k_y(r: Ratio, a: Length, b: Length) -> Ratio:
    """Buckling coefficient of the wide plate, simply supported."""
    if r >= 0:
        return (1 + (b / a) ** 2) ** 2 * (2.1 / (1.1 + r))
    if a / b <= 1.5:
        return (
            (1 + (b / a) ** 2) ** 2 * (2.1 / 1.1) * (1 + r)
            + 10 * r * (1 + r) * (b / a) ** 2
            - 24 * r * (b / a) ** 2
        )
    return (
        (1 + (b / a) ** 2) ** 2 * (2.1 / 1.1) * (1 + r)
        + 10 * r * (1 + r) * (b / a) ** 2
        - r * (2 + 16 * (b / a) ** 2 + 8 * (b / a) ** 4)
    )


f_yse = SERVICE.restate(
    f_xse, "3.2-4", symbol="f_yse", meaning="Elastic buckling stress of the wide plate"
)


@SERVICE.equation("3.2-5", "3.2-6")
def f_ysp(f_yse: Stress, F_p: Stress, F_y: Stress) -> Stress:
    """Serviceability limit of the wide plate."""
    if f_yse < F_p:
        return f_yse
    return F_y - F_p * (F_y - F_p) / f_yse


@SERVICE.equation(
    symbol="f",
    reading="3.5 and 3.6 are written for uniform stresses, so they would miss in-plane bending. "
    "They take the uniform stress that is as close to elastic buckling as the actual stress. It "
    "is never less than the axial stress.",
)
def f_equivalent(f_c: Stress, k_0: Ratio, k: Ratio) -> Stress:
    """Equivalent uniform stress."""
    return f_c * (k_0 / k)


@ULTIMATE.equation("3.2-7", "3.2-8", valid="The plate's edges yield before the stiffeners fail.")
def f_xu(F_y: Stress, beta: Ratio) -> Stress:
    """Ultimate stress of the long plate."""
    if beta >= 1:
        return F_y * (2 / beta - 1 / beta**2)
    return F_y


@ULTIMATE.equation("3.2-9", "3.2-10", symbol="fprime_xu")
def f_xu_tangent(F_y: Stress, beta: Ratio) -> Stress:
    """Ultimate stress of the long plate if the stiffeners fail first."""
    if beta >= 1:
        return F_y * (1 / beta)
    return F_y


@ULTIMATE.equation()
def C(beta: Ratio) -> Ratio:
    """Effective share of a square plate."""
    if beta >= 1:
        return 2 / beta - 1 / beta**2
    return 1


@ULTIMATE.equation("3.2-11", domain="alpha >= 1", valid="α ≥ 1.")
def f_yu(F_y: Stress, alpha: Ratio, C: Ratio, beta: Ratio) -> Stress:
    """Ultimate stress of the wide plate."""
    return min(F_y * (1 / alpha * C + 0.10 * (1 - 1 / alpha) * (1 + 1 / beta**2) ** 2), F_y)


@ULTIMATE.equation()
def f_cr(f_sp: Stress, f_u: Stress) -> Stress:
    """Buckling stress that sets ψ."""
    return min(f_sp, f_u)


def check_compression(sheet: Sheet) -> None:
    """Leaves f_x, f_y and their limit state stresses as those of uniform compression."""
    sheet.heading(SERVICE)
    _derive_stress_ratios(sheet)
    _derive_chart_coefficient(sheet)
    for axis, plate in (("x", "Long plate"), ("y", "Wide plate")):
        title = f"{plate}, serviceability"
        for cases, source in _derive_limits(sheet, axis):
            with sheet.where(cases):
                c2_5_safety.hold(sheet, f"f_{axis}c", f"f_{axis}sp", source, f"UF_{axis}s", title)

    sheet.heading(ULTIMATE)
    long, tangent = sheet.step(f_xu), sheet.step(f_xu_tangent)
    if sheet.inputs["stiffeners_fail_first"]:
        long = tangent
        sheet.let(f_xu="fprime_xu")
    sheet.derive(C)
    for axis, plate, source in (("x", "Long plate", long), ("y", "Wide plate", sheet.step(f_yu))):
        with sheet.where(sheet[f"f_{axis}c"] > 0):
            sheet.step(f_cr, f"f_{axis}cr", f_sp=f"f_{axis}sp", f_u=f"f_{axis}u")
            factor = c2_5_safety.derive_ultimate_factor(sheet, axis, f"f_{axis}cr")
            title = f"{plate}, ultimate"
            c2_5_safety.hold(
                sheet, f"f_{axis}c", f"f_{axis}u", source, f"UF_{axis}u", title, factor
            )

    sheet.heading(SERVICE, "Uniform stresses for the interaction equations")
    for axis in "xy":
        with sheet.where(varies(sheet, f"f_{axis}")):
            _derive_limits(sheet, axis, "0")
            k, f = f"k_{axis}", f"f_{axis}"
            if axis == "x" and _restrained(sheet):
                k = "k_xe"
            sheet.step(f_equivalent, f, f_c=f"{f}c", k_0=f"{k}0", k=k)


def _restrained(sheet: Sheet) -> bool:
    return _chosen(sheet) != ("SS", "SS")


def _derive_chart_coefficient(sheet: Sheet) -> None:
    if _restrained(sheet):
        sheet.derive(CURVES[_chosen(sheet)])
        sheet.note(
            "Clamped edges raise the long plate's serviceability limit only, and must be shown to "
            "hold (3.1.2.2). The Bulletin has no such values for wide plates or ultimate stresses."
        )


def _chosen(sheet: Sheet) -> tuple[str, str]:
    return _CODES[sheet.inputs["long_edges"]], _CODES[sheet.inputs["short_edges"]]


def _derive_stress_ratios(sheet: Sheet) -> None:
    sheet.derive(r_uniform)
    sheet.let(r_x="r_0", r_y="r_0")
    for axis in "xy":
        with sheet.where(varies(sheet, f"f_{axis}")):
            sheet.step(r, f"r_{axis}", f_a=f"f_{axis}a", f_b=f"f_{axis}b")
            sheet.warn(
                "One edge has more tension than the other has compression. The Bulletin ends at "
                "pure bending, so r = −1 is used, which is safe.",
                beyond_pure_bending(sheet[f"f_{axis}1"], sheet[f"f_{axis}2"]),
            )
    sheet.warn(
        "With a gradient and a/b above 2, 3.2-4 exceeds elastic theory: at r = 0 by 10 % for "
        "a/b = 3 and by 23 % for a/b = 5.",
        (sheet["r_y"] < 1) & (sheet["alpha"] > 2 + ROUND_OFF),
    )


def beyond_pure_bending(one: Floats, other: Floats) -> Mask:
    peak = np.maximum(one, other)
    return np.asarray((peak > 0) & (one + other < -ROUND_OFF * peak))


def _derive_limits(sheet: Sheet, axis: str, mark: str = "") -> list[tuple[Mask, Step]]:
    """f_se and f_sp, with the step that gives f_sp in each case. Mark "0" is uniform stress."""

    def step(equation: Equation, symbol: str, meaning: str = "", **bind: str) -> Step:
        meaning = (meaning or equation.meaning) + (", under uniform stress" if mark else "")
        return sheet.step(equation, symbol + mark, meaning, **bind)

    k, f = f"k_{axis}", f"f_{axis}"
    step(k_x if axis == "x" else k_y, k, r=f"r_{mark or axis}")
    if axis == "x" and _restrained(sheet):
        step(k_xe, "k_xe", k_x=k + mark)
        k = "k_xe"
    elastic = {f"{f}se": f"{f}se{mark}"}
    step(f_xse if axis == "x" else f_yse, f"{f}se", k=k + mark)
    source = step(f_xsp if axis == "x" else f_ysp, f"{f}sp", **elastic)
    sheet.let(**elastic, **{f"{f}sp": f"{f}sp{mark}"})
    square = np.asarray((axis == "x") & (sheet["alpha"] < 1 + ROUND_OFF))
    with sheet.where(square):
        meaning = "Serviceability limit along x of a square plate, which counts as wide (3.2.1)"
        as_wide = step(f_ysp, "f_xsq", meaning, f_yse="f_xse")
        sheet.let(f_xsp=f"f_xsq{mark}")
    return [(~square, source), (square, as_wide)]
