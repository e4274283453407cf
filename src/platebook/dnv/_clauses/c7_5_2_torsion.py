"""7.5.2: torsional buckling of the stiffener, and how far the plate restrains it.

Equations 7.27 to 7.44.
"""

from math import pi, sqrt

from platebook._core.equation import Equation
from platebook._core.kinds import Area, Inertia, Length, Ratio, Stress
from platebook._core.sheet import Sheet
from platebook._mechanics.profiles import Angle, FlatBar, Profile
from platebook.dnv._added import bulb
from platebook.dnv._clauses import c5_lateral_pressure
from platebook.dnv._standard import DNV

TORSION = DNV.clause("7.5.2", "Torsional buckling")
RESTRAINT = DNV.clause("7.5.2", "Restraint from the plate")
PURPOSES = {
    "N": "for the axial force",
    "M1": "for the support moment",
    "M2": "for the field moment",
}
_EITHER = (
    "The standard allows this formula or the general 7.31. Set general_torsion to yes for 7.31."
)


@TORSION.equation()
def nu() -> Ratio:
    """Poisson's ratio of steel."""
    return 0.3


@TORSION.equation()
def G(E: Stress, nu: Ratio) -> Stress:
    """Shear modulus."""
    return E / (2 * (1 + nu))


@TORSION.equation(symbol="e_f")
def e_f_one_sided(b_f: Length, t_w: Length) -> Length:
    """Eccentricity of the flange from the web."""
    return (b_f - t_w) / 2


@TORSION.equation(symbol="e_f")
def e_f_symmetric() -> Length:
    """Eccentricity of the flange; the profile is symmetric."""
    return 0


@TORSION.equation("7.33")
def I_z(A_f: Area, b_f: Length, e_f: Length, A_w: Area) -> Inertia:
    """Moment of inertia for sideways bending."""
    return 1 / 12 * A_f * b_f**2 + e_f**2 * (A_f / (1 + A_f / A_w))


@TORSION.equation()
def I_zs(I_z: Inertia, A_w: Area, t_w: Length) -> Inertia:
    """The same with the web's own part, for 7.31."""
    return I_z + A_w * t_w**2 / 12


@TORSION.equation()
def I_t(A_w: Area, t_w: Length, A_f: Area, t_f: Length) -> Inertia:
    """St Venant torsion constant."""
    return (A_w * t_w**2 + A_f * t_f**2) / 3


@TORSION.equation(symbol="h_s")
def h_s_flanged(h_w: Length, t_f: Length) -> Length:
    """From the toe to the shear centre, where web and flange meet."""
    return h_w + t_f / 2


@TORSION.equation(symbol="h_s")
def h_s_flat_bar(h_w: Length) -> Length:
    """From the toe to the shear centre, at half the height of a flat bar."""
    return h_w / 2


@TORSION.equation()
def I_po(
    A_w: Area, h_w: Length, t_w: Length, A_f: Area, b_f: Length, t_f: Length, e_f: Length
) -> Inertia:
    """Polar moment of inertia about the toe."""
    return A_w * (h_w**2 / 3 + t_w**2 / 12) + A_f * (
        (h_w + t_f / 2) ** 2 + e_f**2 + (b_f**2 + t_f**2) / 12
    )


@TORSION.equation("7.31", symbol="f_ET")
def f_ET_general(
    beta: Ratio,
    G: Stress,
    I_t: Inertia,
    I_po: Inertia,
    E: Stress,
    h_s: Length,
    I_zs: Inertia,
    l_T: Length,
) -> Stress:
    """Elastic torsional buckling strength."""
    return beta * (G * I_t / I_po) + pi**2 * (E * h_s**2 * I_zs / (I_po * l_T**2))


@TORSION.equation("7.32", symbol="f_ET", valid="L and T profiles.", reading=_EITHER)
def f_ET_flanged(
    beta: Ratio,
    A_w: Area,
    t_f: Length,
    t_w: Length,
    A_f: Area,
    G: Stress,
    h_w: Length,
    E: Stress,
    I_z: Inertia,
    l_T: Length,
) -> Stress:
    """Elastic torsional buckling strength."""
    return (
        beta * ((A_w + (t_f / t_w) ** 2 * A_f) / (A_w + 3 * A_f)) * G * (t_w / h_w) ** 2
        + pi**2 * E * I_z / ((A_w / 3 + A_f) * l_T**2)
    )  # fmt: skip


@TORSION.equation("7.34", symbol="f_ET", valid="Flat bars.", reading=_EITHER)
def f_ET_flat_bar(beta: Ratio, h_w: Length, l_T: Length, G: Stress, t_w: Length) -> Stress:
    """Elastic torsional buckling strength."""
    return (beta + 2 * (h_w / l_T) ** 2) * G * (t_w / h_w) ** 2


@TORSION.equation("7.30")
def lambda_T(f_y: Stress, f_ET: Stress) -> Ratio:
    """Torsional slenderness."""
    return sqrt(f_y / f_ET)


@TORSION.equation("7.29")
def mu_T(lambda_T: Ratio) -> Ratio:
    """Imperfection parameter."""
    return 0.35 * (lambda_T - 0.6)


@TORSION.equation("7.27", "7.28")
def f_T(f_y: Stress, mu_T: Ratio, lambda_T: Ratio) -> Stress:
    """Torsional buckling strength."""
    if lambda_T <= 0.6:
        return f_y
    return f_y * (
        (1 + mu_T + lambda_T**2 - sqrt((1 + mu_T + lambda_T**2) ** 2 - 4 * lambda_T**2))
        / (2 * lambda_T**2)
    )


@TORSION.equation()
def f_r(lambda_T: Ratio, f_y: Stress, f_T: Stress) -> Stress:
    """Characteristic strength at the stiffener side."""
    if lambda_T <= 0.6:
        return f_y
    return f_T


@TORSION.equation()
def l_T_M1(l: Length, l_T: Length) -> Length:
    """Torsional length for the support moment (7.68)."""
    return min(0.4 * l, l_T)


@TORSION.equation()
def l_T_M2(l: Length, l_T: Length) -> Length:
    """Torsional length for the field moment (7.69)."""
    return min(0.8 * l, l_T)


sigma_jc = RESTRAINT.restate(
    c5_lateral_pressure.sigma_j,
    "7.38",
    symbol="sigma_jc",
    meaning="Equivalent stress without tension",
)


@RESTRAINT.equation()
def sigma_c(sigma: Stress) -> Stress:
    """Compressive part of the stress; tension counts as zero."""
    return max(sigma, 0)


@RESTRAINT.equation("7.41")
def c(s: Length, l: Length) -> Ratio:
    """Exponent of the interaction."""
    return 2 - s / l


@RESTRAINT.equation("7.42")
def f_Epx(E: Stress, t: Length, s: Length) -> Stress:
    """Elastic buckling stress of the plate, longitudinal."""
    return 3.62 * E * (t / s) ** 2


@RESTRAINT.equation("7.43")
def f_Epy(E: Stress, t: Length, s: Length) -> Stress:
    """Elastic buckling stress of the plate, transverse."""
    return 0.9 * E * (t / s) ** 2


@RESTRAINT.equation("7.44")
def f_Eptau(E: Stress, t: Length, s: Length) -> Stress:
    """Elastic buckling stress of the plate, shear."""
    return 5.0 * E * (t / s) ** 2


@RESTRAINT.equation("7.40")
def lambda_e(
    f_y: Stress,
    sigma_jc: Stress,
    sigma_xc: Stress,
    f_Epx: Stress,
    sigma_yc: Stress,
    f_Epy: Stress,
    tau_Sd: Stress,
    f_Eptau: Stress,
    c: Ratio,
) -> Ratio:
    """Equivalent slenderness of the plate."""
    if sigma_jc > 0:
        return sqrt(
            (f_y / sigma_jc)
            * ((sigma_xc / f_Epx) ** c + (sigma_yc / f_Epy) ** c + (tau_Sd / f_Eptau) ** c)
            ** (1 / c)
        )
    return 0


@RESTRAINT.equation(
    "7.39",
    reading="Some copies of the standard show the second power of the slenderness. Only the fourth "
    "tends to the elastic buckling stress for a slender plate.",
)
def f_ep(f_y: Stress, lambda_e: Ratio) -> Stress:
    """Buckling strength of the plate under these stresses."""
    return f_y / sqrt(1 + lambda_e**4)


@RESTRAINT.equation("7.37")
def eta(sigma_jc: Stress, f_ep: Stress) -> Ratio:
    """Share of that strength in use."""
    return min(sigma_jc / f_ep, 1.0)


@RESTRAINT.equation("7.36")
def C(h_w: Length, s: Length, t: Length, t_w: Length, eta: Ratio) -> Ratio:
    """Stiffness of the plate relative to the web."""
    return h_w / s * (t / t_w) ** 3 * sqrt(1 - eta)


@RESTRAINT.equation(
    "7.35",
    valid="s ≤ l",
    reading="The standard allows this for “stocky” plates and does not define them. It is used "
    "for any plate with s ≤ l, because β falls to 1 as the plate buckles. Set plate_restraint to "
    "no for β = 1.",
)
def beta(C: Ratio) -> Ratio:
    """Restraint factor."""
    return (3 * C + 0.2) / (C + 0.2)


@RESTRAINT.equation(symbol="beta")
def no_restraint() -> Ratio:
    """Restraint factor, with no help from the plate."""
    return 1.0


def derive_torsional_strengths(sheet: Sheet) -> None:
    """f_r for the axial force (N), the support moment (M1) and the field moment (M2)."""
    sheet.heading(TORSION)
    sheet.derive(nu, G)
    f_ET = _derive_torsion_constants(sheet)
    sheet.derive(l_T_M1, l_T_M2)
    for suffix, purpose in PURPOSES.items():
        length = "l_T" if suffix == "N" else f"l_T_{suffix}"
        with sheet.scope(suffix, purpose, l_T=length, f_y="f_y_own"):
            sheet.derive(f_ET, lambda_T)
            with sheet.where(sheet["lambda_T"] > 0.6):
                sheet.derive(mu_T)
            sheet.derive(f_T, f_r)


def derive_sideways_inertia(sheet: Sheet, profile: Profile) -> None:
    sheet.derive(e_f_one_sided if isinstance(profile, Angle) else e_f_symmetric, I_z)


def _derive_torsion_constants(sheet: Sheet) -> Equation:
    """What the chosen formula for f_ET needs, and that formula."""
    profile, general = sheet.inputs["stiffener"], sheet.inputs["general_torsion"]
    if bulb.is_bulb(sheet, "stiffener"):
        bulb.derive_constants(sheet, "stiffener")
        sheet.derive(bulb.I_t)
        sheet.heading(TORSION)
        sheet.note(
            "Torsional buckling of the bulb flat follows 7.31 with the constants of its true "
            "outline. 7.32 on the equivalent angle would overstate the strength of large bulbs."
        )
        return f_ET_general
    flat_bar = isinstance(profile, FlatBar)
    if flat_bar and not general:
        return f_ET_flat_bar
    derive_sideways_inertia(sheet, profile)
    if not general:
        return f_ET_flanged
    sheet.derive(I_zs, I_t, h_s_flat_bar if flat_bar else h_s_flanged, I_po)
    return f_ET_general


def derive_restraint(sheet: Sheet) -> None:
    sheet.heading(RESTRAINT)
    restrained = (sheet["s_max"] <= sheet["l"]) & sheet.inputs["plate_restraint"]
    with sheet.where(restrained), sheet.scope("", s="s_max"):
        sheet.step(sigma_c, "sigma_xc", sigma="sigma_xSd")
        sheet.step(sigma_c, "sigma_yc", sigma="sigma_ySd")
        sheet.step(sigma_jc, sigma_xSd="sigma_xc", sigma_ySd="sigma_yc")
        sheet.derive(c, f_Epx, f_Epy, f_Eptau, lambda_e, f_ep, eta, C, beta)
    with sheet.where(~restrained):
        sheet.derive(no_restraint)
        sheet.note("7.35 holds only for s ≤ l, so β = 1.", sheet.inputs["plate_restraint"])
