"""5.7: the rigidity that stiffeners need for in-plane shear. Equation 5.7-1."""

from platebook._core.kinds import Inertia, Length, Ratio, Stress
from platebook._core.sheet import Sheet
from platebook.api2v._standard import API

SHEAR = API.clause("5.7", "Stiffeners for in-plane shear")


@SHEAR.equation(
    reading="5.7-1 compares a design stress with f_xyu. The stress at the limit state is used "
    "(2.5.3.2). With the working stress, the stiffeners could buckle just above the working "
    "load."
)
def f_xyd(FS_xy: Ratio, f_xy: Stress) -> Stress:
    """Design shear stress."""
    return FS_xy * f_xy


@SHEAR.equation()
def gamma_s(bbar: Length, d: Length, f_xy: Stress, f_xyu: Stress) -> Ratio:
    """Rigidity needed for the shear stress."""
    if bbar / d <= 1:
        return 8 * (f_xy / f_xyu)
    return 10 * (2.8 * (bbar / d) - 2 * (d / bbar)) * (f_xy / f_xyu)


@SHEAR.equation(
    "5.7-1", reading="The length in this formula is that of the stiffener, as in C5-35."
)
def I_req(t: Length, bbar: Length, gamma_s: Ratio) -> Inertia:
    """Moment of inertia needed about the base."""
    return 0.09 * t**3 * bbar * gamma_s


@SHEAR.equation()
def UF_I(I_req: Inertia, I_s: Inertia) -> Ratio:
    """Stiffener, rigidity for shear."""
    return I_req / I_s


def check_shear_stiffness(sheet: Sheet) -> None:
    with sheet.where(sheet["f_xy"] > 0), sheet.scope("", bbar="l", d="s"):
        sheet.heading(SHEAR)
        stress = "f_xy" if sheet.inputs["form_5_7_1"] == "printed" else sheet.step(f_xyd).symbol
        sheet.step(gamma_s, f_xy=stress)
        source = sheet.step(I_req)
        sheet.criterion(sheet.step(UF_I), number=source)
