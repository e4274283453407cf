"""3.6: von Mises yield with the bending that pressure causes.

Equation 3.6-5, and its twin in 3.6.3.
"""

from math import inf, sqrt

from platebook._core.equation import Equation
from platebook._core.kinds import Pressure, Ratio, Stress
from platebook._core.sheet import Sheet
from platebook.api2v._clauses import c3_1_2_plate_stresses
from platebook.api2v._clauses.c2_5_safety import Interaction, Link
from platebook.api2v._standard import API

SERVICE = API.clause("3.6.2", "In-plane and lateral loads, serviceability")
ULTIMATE = API.clause("3.6.3", "In-plane and lateral loads, ultimate")
_READING = (
    "The printed shear term lowers the shear strength to 0.577 of that in 3.3. It may be a "
    "misprint, but it is on the safe side and is used. 3.6-5 does not define its denominators. "
    "They are taken as σ′ of 3.6.3 with p_s for p_u, and as f_xysp. Set form_3_6_5 to “von Mises” "
    "for the shear term (f_xy/τ_y)². Set yield_in_3_6_5 to no to check with the buckling stresses "
    "too."
)


@ULTIMATE.equation()
def Q(p: Pressure, E: Stress, F_y: Stress) -> Ratio:
    """Pressure parameter."""
    return p * E / F_y**2


@ULTIMATE.equation(
    reading="This is the ratio of the two bending stresses from the pressure, by 3.4-6."
)
def lambda_b(f_ymax: Stress, f_xmax: Stress) -> Ratio:
    """Bending stress ratio."""
    return f_ymax / f_xmax


@ULTIMATE.equation(symbol="lambda_b")
def lambda_unloaded() -> Ratio:
    """Bending stress ratio, which has no effect without pressure."""
    return 1


@ULTIMATE.equation()
def lambdabar_b(lambda_b: Ratio) -> Ratio:
    """Bending stress along x over the von Mises bending stress."""
    return 1 / sqrt(1 - lambda_b + lambda_b**2)


@ULTIMATE.equation()
def sigmaprime_x(F_y: Stress, Q: Ratio, Q_u: Ratio, lambdabar_b: Ratio) -> Stress:
    """Yield stress left for membrane stress along x."""
    return F_y * sqrt(max(1 - Q / Q_u * lambdabar_b, 0))


@ULTIMATE.equation()
def sigmaprime_y(F_y: Stress, Q: Ratio, Q_u: Ratio, lambdabar_b: Ratio, lambda_b: Ratio) -> Stress:
    """Yield stress left for membrane stress along y."""
    return F_y * sqrt(max(1 - Q / Q_u * lambdabar_b * lambda_b, 0))


@SERVICE.equation("3.6-5", symbol="Phi", reading=_READING)
def Phi_printed(
    f_x: Stress, f_y: Stress, f_xy: Stress, sigmaprime_x: Stress, sigmaprime_y: Stress,
    f_xycr: Stress,
) -> Ratio:  # fmt: skip
    """Interaction value, yield."""
    if min(sigmaprime_x, sigmaprime_y) > 0:
        return (
            (f_x / sigmaprime_x) ** 2
            - (f_x / sigmaprime_x) * (f_y / sigmaprime_y)
            + (f_y / sigmaprime_y) ** 2
            + 3 * (f_xy / f_xycr) ** 2
        )
    return inf


@SERVICE.equation("3.6-5", symbol="Phi", reading=_READING)
def Phi_von_Mises(
    f_x: Stress, f_y: Stress, f_xy: Stress, sigmaprime_x: Stress, sigmaprime_y: Stress,
    tau_y: Stress,
) -> Ratio:  # fmt: skip
    """Interaction value, yield."""
    if min(sigmaprime_x, sigmaprime_y) > 0:
        return (
            (f_x / sigmaprime_x) ** 2
            - (f_x / sigmaprime_x) * (f_y / sigmaprime_y)
            + (f_y / sigmaprime_y) ** 2
            + (f_xy / tau_y) ** 2
        )
    return inf


@SERVICE.equation()
def f_critical(f: Stress, f_sp: Stress, F_y: Stress) -> Stress:
    """Limit state stress of the load alone."""
    if f > 0:
        return f_sp
    return F_y


def _forms(state: str, printed: Link, von_mises: Equation) -> dict[str, Interaction]:
    reduced = [Link(e, bind={"Q_u": f"Q_{state}"}) for e in (sigmaprime_x, sigmaprime_y)]
    loads = "f_x f_y f_xy p"
    return {
        "printed": Interaction(f"Y{state}", loads, Q, *reduced, printed),
        "von Mises": Interaction(f"V{state}", loads, Q, *reduced, von_mises),
    }


_SERVICEABILITY = _forms("s", Link(Phi_printed, bind={"f_xycr": "f_xysp"}), Phi_von_Mises)
_CRITICAL = {"sigmaprime_x": "f_xcrit", "sigmaprime_y": "f_ycrit"}
_WITH_BUCKLING = {
    "printed": Interaction(
        "Ks", "f_x f_y f_xy", Link(Phi_printed, bind=_CRITICAL | {"f_xycr": "f_xysp"})
    ),
    "von Mises": Interaction("Ls", "f_x f_y f_xy", Link(Phi_von_Mises, bind=_CRITICAL)),
}
_STRENGTH = _forms(
    "u",
    Link(ULTIMATE.restate(Phi_printed), bind={"f_xycr": "f_xyu"}),
    ULTIMATE.restate(Phi_von_Mises),
)


def derive_bending_ratio(sheet: Sheet) -> None:
    with sheet.where(sheet["p"] > 0):
        sheet.derive(lambda_b)
    with sheet.where(sheet["p"] == 0):
        sheet.derive(lambda_unloaded)
    sheet.derive(lambdabar_b)


def check_serviceability(sheet: Sheet) -> None:
    sheet.step(Q, "Q_s", "Pressure parameter at collapse without permanent set", p="p_s")
    _check(sheet, _SERVICEABILITY, "Yield cap, serviceability")
    if not sheet.inputs["yield_in_3_6_5"]:
        for f in ("f_x", "f_y"):
            sheet.step(f_critical, f"{f}crit", f=f, f_sp=f"{f}sp")
        _WITH_BUCKLING[sheet.inputs["form_3_6_5"]].check(sheet, "Cap with buckling stresses")


def check_ultimate(sheet: Sheet) -> None:
    sheet.step(Q, "Q_u", "Pressure parameter at the ultimate pressure", p="p_u")
    _check(sheet, _STRENGTH, "Yield cap, ultimate")


def _check(sheet: Sheet, forms: dict[str, Interaction], title: str) -> None:
    chosen = sheet.inputs["form_3_6_5"]
    (other,) = forms.keys() - {chosen}
    for _ in c3_1_2_plate_stresses.corners(sheet):
        forms[chosen].check(sheet, title)
        with sheet.where(sheet["f_xy"] > 0):
            forms[other].compare(sheet, forms[chosen], f"with the {other} shear term")
