"""5.3.4a: elastic deflection and stresses of a simply supported grillage under pressure.

Equations 5.3-7 to 5.3-13, Fig. 5.3-1 and Fig. 5.3-2.
"""

from functools import lru_cache
from math import ceil, sqrt

import numpy as np

from platebook._core.kinds import Inertia, Length, Moment, MomentPerLength, Pressure, Ratio, Stress
from platebook._core.sheet import Sheet
from platebook.api2v._clauses import c3_4_lateral_pressure
from platebook.api2v._numerics import ROUND_OFF, case_by_case
from platebook.api2v._standard import API

LATERAL = API.clause("5.3.4", "Whole panel under pressure, serviceability")
_NAVIER = "Navier's series for the orthotropic plate: theory, not read from the figure."
_OFF_CENTRE = (
    "Added by Platebook: the Bulletin checks the centre of the panel. In a long panel the "
    "stiffeners along it bend most near its ends, so the flanges are checked at the largest "
    "moment too."
)


@lru_cache(maxsize=4096)
def _navier(rho: float, eta: float) -> tuple[float, ...]:
    """δ, ᾱ and β̄ at the centre, then the largest ᾱ and β̄ along their centre lines."""
    m, n = (2.0 * np.arange(min(ceil(60 * max(r, 1)), 3000)) + 1 for r in (rho, 1 / rho))
    u, v = (m[:, np.newaxis] / rho) ** 2, n[np.newaxis] ** 2
    w = 16 / np.pi**6 / (np.outer(m, n) * (u**2 + 2 * eta * u * v + v**2))
    # Crowded towards the edge, where the peak of a long panel lies; the last is the centre.
    places = np.pi / 2 * np.linspace(0, 1, 201) ** 2
    along, across = np.sin(np.outer(places, m)), np.sin(np.outer(places, n))
    alpha = np.pi**2 * along @ ((u * w) @ across[-1])
    beta = np.pi**2 * across @ (along[-1] @ (v * w))
    return along[-1] @ w @ across[-1], alpha[-1], beta[-1], alpha.max(), beta.max()


@LATERAL.computed("Fig. 5.3-1", method=_NAVIER, symbol="delta_w")
def delta(rho: Ratio, eta: Ratio) -> Ratio:
    """Deflection coefficient."""
    return case_by_case(_navier, rho, eta)[:, 0]


@LATERAL.computed("Fig. 5.3-2", method=_NAVIER)
def alphabar(rho: Ratio, eta: Ratio) -> Ratio:
    """Coefficient of the moment along x at the centre."""
    return case_by_case(_navier, rho, eta)[:, 1]


@LATERAL.computed("Fig. 5.3-2", method=_NAVIER)
def betabar(rho: Ratio, eta: Ratio) -> Ratio:
    """Coefficient of the moment along y at the centre."""
    return case_by_case(_navier, rho, eta)[:, 2]


@LATERAL.computed(method=_NAVIER, reading=_OFF_CENTRE)
def alphabar_max(rho: Ratio, eta: Ratio) -> Ratio:
    """Coefficient of the largest moment along x."""
    return case_by_case(_navier, rho, eta)[:, 3]


@LATERAL.computed(method=_NAVIER, reading=_OFF_CENTRE)
def betabar_max(rho: Ratio, eta: Ratio) -> Ratio:
    """Coefficient of the largest moment along y."""
    return case_by_case(_navier, rho, eta)[:, 4]


@LATERAL.equation("5.3-7", valid="A simply supported panel under uniform pressure.")
def w(delta_w: Ratio, p: Pressure, B: Length, D_y: Moment) -> Length:
    """Deflection at the centre."""
    return delta_w * (p * B**4 / D_y)


@LATERAL.equation("5.3-8", valid="A simply supported panel under uniform pressure.")
def M_x(alphabar: Ratio, D_x: Moment, D_y: Moment, p: Pressure, B: Length) -> MomentPerLength:
    """Moment along x for the flange."""
    return alphabar * sqrt(D_x / D_y) * p * B**2


@LATERAL.equation("5.3-9", valid="A simply supported panel under uniform pressure.")
def M_y(betabar: Ratio, p: Pressure, B: Length) -> MomentPerLength:
    """Moment along y for the flange."""
    return betabar * p * B**2


@LATERAL.equation()
def alphabar_p(alphabar: Ratio, betabar: Ratio, D_x: Moment, D_y: Moment) -> Ratio:
    """Coefficient ᾱ′ for the plate field."""
    return alphabar + 0.3 * sqrt(D_x / D_y) * betabar


@LATERAL.equation(
    reading="The root has D_y/D_x, which follows from M_y = D_y(κ_y + νκ_x). The Bulletin prints "
    "the inverse ratio."
)
def betabar_p(alphabar: Ratio, betabar: Ratio, D_x: Moment, D_y: Moment) -> Ratio:
    """Coefficient β̄′ for the plate field."""
    return betabar + 0.3 * sqrt(D_y / D_x) * alphabar


@LATERAL.equation(symbol="betabar_p")
def betabar_printed(alphabar: Ratio, betabar: Ratio, D_x: Moment, D_y: Moment) -> Ratio:
    """Coefficient β̄′ for the plate field, as printed."""
    return betabar + 0.3 * sqrt(D_x / D_y) * alphabar


M_xp = LATERAL.restate(M_x, "5.3-10", symbol="M_xp", meaning="Moment along x for the plate field")
M_yp = LATERAL.restate(M_y, "5.3-11", symbol="M_yp", meaning="Moment along y for the plate field")


@LATERAL.equation("5.3-12")
def f_x(M: MomentPerLength, s: Length, r: Length, I: Inertia) -> Stress:
    """Bending stress along x."""
    return M * s * r / I


f_y = LATERAL.restate(f_x, "5.3-13", symbol="f_y", meaning="Bending stress along y")
R_plate = LATERAL.restate(
    c3_4_lateral_pressure.R_p, meaning="Plate field stress over the proportional limit", valid=""
)


@LATERAL.equation(
    symbol="R_p",
    reading="Each flange has a stress in one direction only, so the two flanges are checked "
    "separately.",
)
def R_flange(f: Stress, F_p: Stress) -> Ratio:
    """Flange stress over the proportional limit."""
    return abs(f) / F_p


@LATERAL.equation()
def UF_w(w: Length, w_a: Length) -> Ratio:
    """Whole panel, deflection."""
    return w / w_a


# For each direction: its equation, its name, and the symbols of spacing and section.
SETS = {"x": (f_x, "Stiffener", "s", ""), "y": (f_y, "Girder", "l", "_G")}


def check_elastic_bending(sheet: Sheet, elastic: bool) -> None:
    sheet.heading(LATERAL)
    sheet.derive(delta)
    source = sheet.step(w)
    if sheet.has("w_a"):
        sheet.criterion(sheet.step(UF_w), number=source)
    else:
        sheet.warn("The whole panel's deflection is not checked. 5.3.4 asks you to choose w_a.")

    sheet.derive(alphabar, betabar, M_x, M_y, alphabar_max, betabar_max)
    sheet.step(M_x, "M_xmax", "Largest moment along x", alphabar="alphabar_max")
    sheet.step(M_y, "M_ymax", "Largest moment along y", betabar="betabar_max")
    printed = sheet.inputs["form_5_3_11"] == "printed"
    sheet.derive(alphabar_p, betabar_printed if printed else betabar_p)
    sheet.step(M_xp, alphabar="alphabar_p")
    sheet.step(M_yp, betabar="betabar_p")
    for axis, (stress, member, spacing, mark) in SETS.items():
        with sheet.scope("", s=spacing, I=f"I_{axis}"):
            for place, moment, arm, words in (
                ("t", "", "z_t", "in the flange at the centre"),
                ("tm", "max", "z_t", "in the flange at the largest moment"),
                ("p", "p", "z_o", "in the plate field"),
            ):
                meaning = f"{stress.meaning} {words}"
                sheet.step(stress, f"f_{axis}{place}", meaning, M=f"M_{axis}{moment}", r=arm + mark)
        if elastic:
            with sheet.scope("", F_p=f"F_p_{member.lower()}"):
                _check_flange(sheet, axis, f"{member} flange, panel bending")
    if elastic:
        ratio = sheet.step(R_plate, "R_pf", f_x="f_xp", f_y="f_yp")
        c3_4_lateral_pressure.hold_elastic(sheet, ratio, "f", "Plate field, panel bending")


def _check_flange(sheet: Sheet, axis: str, title: str) -> None:
    centre, largest = f"f_{axis}t", f"f_{axis}tm"
    off_centre = sheet[largest] > np.abs(sheet[centre]) * (1 + ROUND_OFF)
    with sheet.where(~off_centre):
        c3_4_lateral_pressure.hold_elastic(
            sheet, sheet.step(R_flange, f"R_p{axis}", f=largest), axis, title
        )
    with sheet.where(off_centre):
        ratio = sheet.step(R_flange, f"R_p{axis}c", f=centre)
        c3_4_lateral_pressure.hold_elastic(sheet, ratio, f"{axis}c", f"{title} at the centre")
        with sheet.added():
            ratio = sheet.step(R_flange, f"R_p{axis}", f=largest)
            c3_4_lateral_pressure.hold_elastic(sheet, ratio, axis, title)
