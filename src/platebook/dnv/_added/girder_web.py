"""9.1.1 for a girder, and its web as a plate where it is more slender than 9.2 allows.

The limit of 9.2 is that of a web in uniform compression, and most girder webs exceed it.
Moments here are positive when they compress the flange.
"""

from math import sqrt

from platebook._core.kinds import (
    Area,
    Force,
    Length,
    LineLoad,
    Mask,
    Modulus,
    Moment,
    Ratio,
    Stress,
)
from platebook._core.sheet import Sheet
from platebook._mechanics.profiles import FlatBar
from platebook.dnv._clauses import (
    c2_safety_format,
    c6_4_shear,
    c6_6_varying_compression,
    c7_7_0_interaction,
    c9_1_1_proportions,
)
from platebook.dnv._standard import DNV

WEB = DNV.clause("9.1.1", "Local buckling of the girder's web")
_ADDED = "Added by Platebook: a girder's web beyond 9.2 is checked as a plate, by"
_SWITCH = "Set slender_web to no for the limit of 9.2 in its place."
_BOWED = (
    "The moment includes the girder's bow and its growth under the axial force, because the web "
    "must carry that stress too."
)


@WEB.equation(
    "9.2",
    reading="Added by Platebook: a girder's web fails above 124 ε, because even in pure bending "
    "it then buckles before it yields (class 3 in EN 1993-1-1). Set type_III to yes if you have "
    "shown that the section is of type III. Set slender_web to no to fail any web above 42 ε.",
)
def UF_wmax(h_w: Length, t_w: Length, epsilon: Ratio) -> Ratio:
    """Web proportions in bending."""
    return h_w / (124 * t_w * epsilon)


@WEB.equation()
def tau(V_Sd: Force, A_net: Area) -> Stress:
    """Shear stress at a support."""
    return V_Sd / A_net


@WEB.equation(reading="This bow corresponds to the imperfection parameter of 7.25 or 7.26.")
def e_0(mu: Ratio, W: Modulus, A_Ge: Area) -> Length:
    """Initial bow."""
    return max(mu, 0) * W / A_Ge


@WEB.equation(symbol="M_I")
def on_flange(M: Moment) -> Moment:
    """Moment, positive as it compresses the flange."""
    return M


@WEB.equation(symbol="M_I")
def on_plate(M: Moment) -> Moment:
    """Moment, negative as it compresses the plate."""
    return -M


@WEB.equation(symbol="M_I")
def at_sniped_end(N_ySd: Force, z_p: Length) -> Moment:
    """Moment, positive if it compresses the flange."""
    return -N_ySd * z_p


@WEB.equation(symbol="M_I")
def sniped_from_plate_side(q_Sd: LineLoad, L_G: Length, N_ySd: Force, z_p: Length) -> Moment:
    """Moment, positive if it compresses the flange."""
    return -q_Sd * L_G**2 / 8 - N_ySd * z_p


@WEB.equation(symbol="M_I")
def sniped_from_stiffener_side(q_Sd: LineLoad, L_G: Length, N_ySd: Force, z_p: Length) -> Moment:
    """Moment, positive if it compresses the flange."""
    return q_Sd * L_G**2 / 8 - N_ySd * z_p


@WEB.equation(reading=_BOWED)
def M_II(M_I: Moment, N_ySd: Force, N_E: Force, e_0s: Length, e_0p: Length) -> Moment:
    """Moment in the deflected girder."""
    if N_ySd <= 0:
        return M_I
    if M_I >= 0:
        return (M_I + N_ySd * e_0s) / (1 - N_ySd / N_E)
    return (M_I - N_ySd * e_0p) / (1 - N_ySd / N_E)


@WEB.equation(symbol="M_II", reading=_BOWED)
def M_II_on_plate(M_I: Moment, N_ySd: Force, N_E: Force, e_0p: Length) -> Moment:
    """Moment in the deflected girder."""
    if N_ySd <= 0:
        return M_I
    return (M_I - N_ySd * e_0p) / (1 - N_ySd / N_E)


@WEB.equation()
def sigma_1(N_ySd: Force, A_Ge: Area, M: Moment, W_ep: Modulus, W_eG: Modulus) -> Stress:
    """Largest compression at an edge."""
    return max(N_ySd / A_Ge + max(M / W_eG, -M / W_ep), 0)


@WEB.equation()
def sigma_2(N_ySd: Force, A_Ge: Area, M: Moment, W_ep: Modulus, W_eG: Modulus) -> Stress:
    """Stress at the other edge."""
    return N_ySd / A_Ge + min(M / W_eG, -M / W_ep)


@WEB.equation(reading="ψ is at least −2, where clause 6.6 ends. That is on the safe side.")
def psi(sigma_1: Stress, sigma_2: Stress) -> Ratio:
    """Stress ratio."""
    if sigma_1 > 0:
        return max(sigma_2 / sigma_1, -2)
    return -2


@WEB.equation()
def lambda_0(psi: Ratio) -> Ratio:
    """Slenderness up to which 6.23 gives C_x = 1."""
    return 0.5 + sqrt(0.085 - 0.055 * psi)


@WEB.equation(
    symbol="sigma_xRd",
    reading="This web yields before it buckles, and 7.7 checks its yielding. Its buckling "
    "resistance is raised above yield as in EN 1993-1-1, 5.5.2(9). If the criterion simply ended "
    "here, more bending could turn a failure into a pass.",
)
def sigma_xRd_stocky(lambda_0: Ratio, lambda_p: Ratio, f_y: Stress, gamma_M: Ratio) -> Stress:
    """Design resistance to buckling alone."""
    return (lambda_0 / lambda_p) ** 2 * (f_y / gamma_M)


@WEB.equation("web", reading=f"{_ADDED} 6.18 at a support, under moment and shear force. {_SWITCH}")
def UF_i(sigma_1: Stress, sigma_xRd: Stress, tau: Stress, tau_Rd: Stress) -> Ratio:
    """Buckling."""
    return (sigma_1 / sigma_xRd) ** 2 + (tau / tau_Rd) ** 2


@WEB.equation(
    "web", reading=f"{_ADDED} 6.25 in the field, where there is no shear force. {_SWITCH}"
)
def UF_x(sigma_1: Stress, sigma_xRd: Stress) -> Ratio:
    """Buckling."""
    return sigma_1 / sigma_xRd


def check_proportions(sheet: Sheet) -> None:
    sheet.heading(c9_1_1_proportions.PROPORTIONS, "Proportions of the girder")
    with sheet.scope("G", "girder"):
        c9_1_1_proportions.check_flange(sheet, sheet.inputs["girder"])
        ratio = sheet.step(c9_1_1_proportions.UF_w)
        if not _takes_plate_check(sheet):
            c9_1_1_proportions.hold(sheet, ratio)
            c9_1_1_proportions.warn_of_shear_buckling(sheet, "girder")
            return
        with sheet.where(sheet["UF_w"] <= 1):
            c9_1_1_proportions.hold(sheet, ratio)
        with sheet.where(sheet["UF_w"] > 1), sheet.added():
            reason = "Stiffen the web. Once it is shown to be of type III, set type_III."
            sheet.limit(sheet.step(UF_wmax), reason)
            sheet.warn(
                "9.2: the girder's web is more slender than 42 ε, so chapter 8 holds only if it "
                "is of type III by DNV-OS-C101. Confirm that. It is checked here as a plate by "
                "chapter 6."
            )


def check_slender_web(sheet: Sheet) -> None:
    """At a support and in the field, under each load that the interaction was checked for."""
    if not _takes_plate_check(sheet):
        return
    sheet.heading(WEB)
    slender = sheet["UF_w_G"] > 1
    web = sheet.scope("", "girder web", s="h_w", t="t_w", f_y="f_y_own")
    with sheet.where(slender), sheet.added(), web:
        with sheet.scope("web"):
            sheet.derive(
                tau, c6_4_shear.k_l, c6_4_shear.lambda_w, c6_4_shear.C_tau, c6_4_shear.tau_Rd
            )
        sheet.step(e_0, "e_0s", "Bow that compresses the flange", mu="mu_stiffener", W="W_eG")
        sheet.step(e_0, "e_0p", "Bow that compresses the plate", mu="mu_plate", W="W_ep")
        c6_6_varying_compression.warn_of_built_in_modulus(sheet, "6.24")
        sheet.note("Where C_x and C_τ are 1, the girder's web yields before it buckles.")
        for side in c7_7_0_interaction.under_each_load(sheet):
            with sheet.scope("support", "at a support"):
                _check_at_support(sheet, side)
            with sheet.scope("field", "in the field"):
                _check_in_field(sheet, side)


def _check_at_support(sheet: Sheet, side: str) -> None:
    if _is_sniped(sheet):
        sheet.derive(at_sniped_end)
    else:
        _derive_moment(sheet, "M_1Sd", compresses_flange=side == "plate")
    _derive_resistance(sheet, "M_I" if _is_sniped(sheet) else "M_II", sheet["C_tau_web"] < 1)
    interaction = sheet.step(UF_i, tau="tau_web", tau_Rd="tau_Rd_web")
    sheet.criterion(interaction)
    c2_safety_format.check_root(sheet, interaction, f"{interaction.meaning}, root")


def _check_in_field(sheet: Sheet, side: str) -> None:
    if _is_sniped(sheet):
        sheet.derive(sniped_from_plate_side if side == "plate" else sniped_from_stiffener_side)
        sheet.derive(M_II)
    else:
        _derive_moment(sheet, "M_2Sd", compresses_flange=side != "plate")
    _derive_resistance(sheet, "M_II")
    sheet.criterion(sheet.step(UF_x))


def _derive_moment(sheet: Sheet, moment: str, *, compresses_flange: bool) -> None:
    """The bow has the sense of the moment, also where the moment is zero."""
    sheet.step(on_flange if compresses_flange else on_plate, M=moment)
    sheet.derive(M_II if compresses_flange else M_II_on_plate)


def _derive_resistance(sheet: Sheet, moment: str, buckles_in_shear: Mask | bool = False) -> None:
    sheet.step(sigma_1, M=moment)
    sheet.step(sigma_2, M=moment)
    sheet.derive(psi, c6_6_varying_compression.k_sigma, c6_6_varying_compression.lambda_p_varying)
    sheet.derive(c6_6_varying_compression.C_x_varying)
    buckles = (sheet["C_x"] < 1) | buckles_in_shear
    with sheet.where(buckles):
        sheet.derive(c6_6_varying_compression.sigma_xRd_varying)
    with sheet.where(~buckles):
        sheet.derive(lambda_0, sigma_xRd_stocky)
    sheet.warn(
        "By 6.6 the girder's web buckles before it yields under these loads, so it is probably "
        "not of type III. Chapter 8 is then outside its range, and the verdict rests on the "
        "added check of the web.",
        sheet["C_x"] < 1,
    )


def _is_sniped(sheet: Sheet) -> bool:
    return bool(sheet.inputs["ends"] == "sniped")


def _takes_plate_check(sheet: Sheet) -> bool:
    """A flat bar's web has a free edge, and the user's own statement settles the matter."""
    settled = sheet.inputs["type_III"] or isinstance(sheet.inputs["girder"], FlatBar)
    return bool(sheet.inputs["slender_web"]) and not settled
