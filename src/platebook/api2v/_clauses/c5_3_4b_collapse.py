"""5.3.4b: plastic collapse of a simply supported grillage. Equations 5.3-14 to 5.3-16."""

from math import cos, inf, pi

import numpy as np

from platebook._core.kinds import Force, Length, LineLoad, Moment, Pressure, Ratio
from platebook._core.sheet import Sheet
from platebook.api2v._clauses import c4_5_plastic_bending
from platebook.api2v._clauses.c2_5_safety import Interaction, Link
from platebook.api2v._numerics import ROUND_OFF
from platebook.api2v._standard import API

COLLAPSE = API.clause("5.3.4", "Whole panel under pressure, ultimate")
_PARITY = "The cosine chooses between the formulas for an even and an odd number of members."


@COLLAPSE.computed(method="The whole spacings that fit, less one.")
def count(L: Length, s: Length) -> Ratio:
    """Number of stiffeners."""
    return np.floor(L / s * (1 + ROUND_OFF)) - 1


@COLLAPSE.equation("5.3-15", "5.3-16", reading=_PARITY)
def R_c(n: Ratio, A: Length, M_l: Moment) -> Force:
    """Force between a stiffener and a girder."""
    if cos(pi * n) > 0:
        return 8 * (n + 1) / (n * (n + 2) * A) * M_l
    return 8 / ((n + 1) * A) * M_l


@COLLAPSE.equation(reading=_PARITY)
def p_c(m: Ratio, B: Length, M_t: Moment, R_c: Force) -> LineLoad:
    """Line load on a girder at collapse."""
    if cos(pi * m) > 0:
        return 8 * (m + 1) ** 2 / (m * (m + 2) * B**2) * M_t + (m + 1) / B * R_c
    return 8 / B**2 * M_t + (m + 1) / B * R_c


@COLLAPSE.equation("5.3-14", symbol="p_uG", valid="Uniform pressure.")
def p_u(p_c: LineLoad, n: Ratio, A: Length) -> Pressure:
    """Ultimate pressure of the grillage."""
    return p_c * (n + 1) / A


@COLLAPSE.equation("5.3-14", symbol="Phi")
def Phi_collapse(p: Pressure, p_uG: Pressure) -> Ratio:
    """Pressure over its ultimate value."""
    if p_uG > 0:
        return p / p_uG
    return inf


def _moment(symbol: str, mark: str) -> Link:
    names = {"M_o": "M_o", "P": "P", "P_y": "P_y", "A_w": "A_w", "A": "A_e"}
    return Link(
        c4_5_plastic_bending.Mprime, symbol, {name: own + mark for name, own in names.items()}
    )


_INTERACTION = Interaction(
    "GC",
    "P P_G p",
    _moment("M_l", ""),
    _moment("M_t", "_G"),
    Link(R_c, bind={"n": "n_G"}),
    Link(p_c, bind={"m": "m_S"}),
    Link(p_u, bind={"n": "n_G"}),
    Phi_collapse,
)


def check_collapse(sheet: Sheet) -> None:
    sheet.heading(COLLAPSE)
    sheet.step(count, "m_S", "Number of stiffeners, m", L="B")
    sheet.step(count, "n_G", "Number of girders, n", L="A", s="l")
    sheet.note(
        "The panel is not a whole number of spacings. The collapse pressure counts the members "
        "that fit, which is safe.",
        ~np.isclose(sheet["m_S"] + 1, sheet["B"] / sheet["s"])
        | ~np.isclose(sheet["n_G"] + 1, sheet["A"] / sheet["l"]),
    )
    _INTERACTION.check(sheet, "Whole panel, plastic collapse")
