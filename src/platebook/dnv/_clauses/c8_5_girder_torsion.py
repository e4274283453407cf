"""8.5: torsional buckling of a girder, and its tripping brackets.

Equations 8.27 to 8.32.
"""

from math import pi, sqrt

from platebook._core.kinds import Area, Force, Inertia, Length, LineLoad, Modulus, Moment, Stress
from platebook._core.sheet import Sheet
from platebook._mechanics.profiles import FlatBar, Tee
from platebook.dnv._added import bulb as _bulb
from platebook.dnv._clauses import c7_5_2_torsion, c7_7_1_continuous
from platebook.dnv._standard import DNV

TORSION = DNV.clause("8.5", "Torsional buckling of the girder")
_REPORTED = (
    "L_GT0 is given for information. Torsional buckling is checked by 8.27 at any bracket spacing, "
    "which is on the safe side."
)

I_zG = TORSION.restate(
    c7_5_2_torsion.I_zs, symbol="I_zG", meaning="The same with the web's own part"
)
lambda_TG = TORSION.restate(c7_5_2_torsion.lambda_T, "8.28", symbol="lambda_TG")
mu_TG = TORSION.restate(c7_5_2_torsion.mu_T, "8.29", symbol="mu_TG")
f_TG = TORSION.restate(c7_5_2_torsion.f_T, "8.27", symbol="f_TG")
L_GT_M1 = TORSION.restate(
    c7_5_2_torsion.l_T_M1,
    symbol="L_GT_M1",
    meaning="Torsional length for the support moment (8.12)",
)
L_GT_M2 = TORSION.restate(
    c7_5_2_torsion.l_T_M2, symbol="L_GT_M2", meaning="Torsional length for the field moment (8.13)"
)


@TORSION.equation("8.30")
def f_ETG(E: Stress, I_z: Inertia, A_f: Area, A_w: Area, L_GT: Length) -> Stress:
    """Elastic torsional buckling strength."""
    return pi**2 * E * I_z / ((A_f + A_w / 3) * L_GT**2)


@TORSION.equation(
    symbol="f_ETG",
    valid="Bulb flats.",
    reading="8.30 is the warping term of 7.31 for a thin flange. A bulb flat takes that term with "
    "the constants of its true outline.",
)
def f_ETG_bulb(E: Stress, h_s: Length, I_z: Inertia, I_po: Inertia, L_GT: Length) -> Stress:
    """Elastic torsional buckling strength."""
    return pi**2 * E * h_s**2 * I_z / (I_po * L_GT**2)


@TORSION.equation("8.31", symbol="L_GT0", valid="Symmetric flanges.", reading=_REPORTED)
def L_GT0_symmetric(b_f: Length, E: Stress, A_f: Area, f_y: Stress, A_w: Area) -> Length:
    """Bracket spacing up to which torsional buckling need not be considered."""
    return b_f * 0.55 * sqrt(E * A_f / (f_y * (A_f + A_w / 3)))


@TORSION.equation("8.31", symbol="L_GT0", valid="One-sided flanges.", reading=_REPORTED)
def L_GT0_one_sided(b_f: Length, E: Stress, A_f: Area, f_y: Stress, A_w: Area) -> Length:
    """Bracket spacing up to which torsional buckling need not be considered."""
    return b_f * 1.10 * sqrt(E * A_f / (f_y * (A_f + A_w / 3)))


@TORSION.equation(symbol="M_max")
def largest_moment(M_1Sd: Moment, M_2Sd: Moment) -> Moment:
    """Largest moment in the girder."""
    return max(M_1Sd, M_2Sd)


@TORSION.equation(symbol="M_max")
def largest_moment_sniped(q_Sd: LineLoad, L_G: Length, N_ySd: Force, z_p: Length) -> Moment:
    """Largest moment in the girder, with the lateral and the eccentric moment added."""
    return q_Sd * L_G**2 / 8 + abs(N_ySd) * z_p


@TORSION.equation(
    reading="The flange stress of 8.32 is the elastic stress from the axial force and the largest "
    "moment. That moment is assumed to compress the flange, which gives the larger force on a "
    "bracket."
)
def sigma_fSd(N_ySd: Force, A_Ge: Area, M_max: Moment, W_eG: Modulus) -> Stress:
    """Compressive stress in the free flange."""
    return max(N_ySd / A_Ge + M_max / W_eG, 0)


@TORSION.equation("8.32")
def P_Sd(sigma_fSd: Stress, A_f: Area, A_w: Area) -> Force:
    """Lateral force for which a tripping bracket is to be designed."""
    return 0.02 * sigma_fSd * (A_f + A_w / 3)


def derive_torsional_strengths(sheet: Sheet) -> None:
    """f_TG for the axial force (N), the support moment (M1) and the field moment (M2)."""
    if bulb := _bulb.is_bulb(sheet, "girder"):
        _bulb.derive_constants(sheet, "girder", h="h_G", inertia="I_zG")
    sheet.heading(TORSION)
    if not bulb:
        c7_5_2_torsion.derive_sideways_inertia(sheet, sheet.inputs["girder"])
        sheet.derive(I_zG)
    for length in (L_GT_M1, L_GT_M2):
        sheet.step(length, l="L_G", l_T="L_GT")
    for suffix, purpose in c7_5_2_torsion.PURPOSES.items():
        spacing = "L_GT" if suffix == "N" else f"L_GT_{suffix}"
        with sheet.scope(suffix, purpose, L_GT=spacing, f_y="f_y_own"):
            sheet.step(f_ETG_bulb if bulb else f_ETG, I_z="I_zG")
            sheet.step(lambda_TG, f_ET="f_ETG")
            with sheet.where(sheet["lambda_TG"] > 0.6):
                sheet.step(mu_TG, lambda_T="lambda_TG")
            sheet.step(f_TG, mu_T="mu_TG", lambda_T="lambda_TG")


def derive_tripping_brackets(sheet: Sheet) -> None:
    if sheet.inputs["ends"] == "sniped":
        sheet.derive(largest_moment_sniped)
    else:
        c7_7_1_continuous.derive_moments(sheet, against_pressure=False)
        sheet.derive(largest_moment)
    profile = sheet.inputs["girder"]
    if not isinstance(profile, FlatBar):
        sheet.step(L_GT0_symmetric if isinstance(profile, Tee) else L_GT0_one_sided, f_y="f_y_own")
        sheet.note(
            "8.31: L_GT is within L_GT0, which waives torsional buckling of the girder. It is "
            "checked all the same.",
            sheet["L_GT"] <= sheet["L_GT0"],
        )
    sheet.derive(sigma_fSd, P_Sd)
    sheet.note(
        "8.32: design the tripping brackets for P_Sd, sideways at the free flange.",
        sheet["L_GT"] < sheet["L_G"],
    )
