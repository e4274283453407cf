"""4.3: beam-column buckling. Equations 4.3-1 and C4-7."""

from math import inf

from platebook._core.kinds import Force, Modulus, Moment, Ratio, Stress
from platebook._core.sheet import Sheet
from platebook.api2v._clauses.c2_5_safety import Interaction
from platebook.api2v._standard import API

BEAM_COLUMN = API.clause("4.3", "Beam-column buckling")


@BEAM_COLUMN.equation(
    reading="The Bulletin's M_fy has fully plastic flanges. The moment at first yield is used "
    "instead. It is a little lower, and is valid for unequal flanges too."
)
def M_u(S: Modulus, F_y: Stress) -> Moment:
    """Ultimate moment."""
    return S * F_y


@BEAM_COLUMN.equation()
def M(M_2: Moment) -> Moment:
    """Size of the largest moment."""
    return abs(M_2)


@BEAM_COLUMN.equation("C4-7")
def C_m(M_1: Moment, M_2: Moment) -> Ratio:
    """Reduction for unequal end moments."""
    return max(0.6 + 0.4 * (M_1 / M_2), 0.4)


@BEAM_COLUMN.equation(symbol="C_m")
def C_m_safe() -> Ratio:
    """Moment factor, safe for any distribution of the moment."""
    return 1


@BEAM_COLUMN.equation(reading="P_Ee is the elastic load of 4.2-1 at every slenderness, as in C4-6.")
def B_1(C_m: Ratio, P: Force, P_E: Force) -> Ratio:
    """Amplification of the moment."""
    if P < P_E:
        return max(C_m / (1 - P / P_E), 1.0)
    return inf


@BEAM_COLUMN.equation("4.3-1", symbol="Phi", domain="P >= 0 and M >= 0")
def Phi_beam_column(P: Force, P_u: Force, B_1: Ratio, M: Moment, M_u: Moment) -> Ratio:
    """Interaction value."""
    return P / P_u + B_1 * (M / M_u)


_INTERACTION = Interaction("BC", "P M", B_1, Phi_beam_column)


def check_beam_column(sheet: Sheet) -> None:
    """After 4.2. Reads M, which is a magnitude, C_m and the least modulus S."""
    with sheet.where((sheet["M"] > 0) & (sheet["P"] >= 0)):
        sheet.heading(BEAM_COLUMN)
        sheet.derive(M_u)
        _INTERACTION.check(sheet, "Beam-column", "FS_E")
