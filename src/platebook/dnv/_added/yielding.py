"""Yield checks. Clause 3.3 leaves them to other standards, but without them tension could pass."""

from itertools import product

from platebook._core.kinds import Area, Force, Length, LineLoad, Moment, Ratio, Stress
from platebook._core.sheet import Sheet
from platebook.dnv._clauses.c5_lateral_pressure import sigma_j
from platebook.dnv._standard import DNV

YIELD = DNV.clause("3.3", "Yield")
_ADDED = (
    "Added by Platebook: the von Mises stress at each corner must not exceed f_y/γ_M. The "
    "buckling equations do not limit stresses in tension."
)
_IN_TENSION = (
    "Added by Platebook: in tension the buckling terms of 7.7 become negative and can hide "
    "bending. So flange and plate are also checked for yield under axial force and bending."
)
_TWISTING = (
    "Added by Platebook: bending can compress the flange of a member in tension, and 7.7 then "
    "overrates the relief from the tension. The net compression must not exceed f_r/γ_M."
)


@YIELD.equation(symbol="sigma_jmax")
def larger_of_ends(sigma_j_11: Stress, sigma_j_12: Stress) -> Stress:
    """Largest equivalent stress, of the two ends."""
    return max(sigma_j_11, sigma_j_12)


@YIELD.equation(symbol="sigma_jmax")
def largest_of_corners(
    sigma_j_11: Stress, sigma_j_12: Stress, sigma_j_21: Stress, sigma_j_22: Stress
) -> Stress:
    """Largest equivalent stress, of the four corners."""
    return max(sigma_j_11, sigma_j_12, sigma_j_21, sigma_j_22)


@YIELD.equation(symbol="sigma_jmax")
def larger_of_edges(sigma_free: Stress, sigma_supported: Stress) -> Stress:
    """Largest stress in magnitude, of the two edges."""
    return max(abs(sigma_free), abs(sigma_supported))


@YIELD.equation("yield", reading=_ADDED)
def UF_j(sigma_jmax: Stress, f_y: Stress, gamma_M: Ratio) -> Ratio:
    """Von Mises yield."""
    return sigma_jmax / (f_y / gamma_M)


@YIELD.equation()
def n_t(N_Sd: Force, A_s: Area, s: Length, t: Length, f_y: Stress, gamma_M: Ratio) -> Ratio:
    """Axial tension as a share of the yield force of stiffener and full plate."""
    return -N_Sd / ((A_s + s * t) * (f_y / gamma_M))


@YIELD.equation(symbol="M_t")
def moment_range(M_1Sd: Moment, M_2Sd: Moment, N_Sd: Force, N_E: Force) -> Moment:
    """Support and field moment together, relieved by the tension."""
    return (M_1Sd + M_2Sd) / (1 - N_Sd / N_E)


@YIELD.equation("tension", symbol="UF_t", reading=_IN_TENSION)
def continuous_in_tension(n_t: Ratio, M_t: Moment, M_stRd: Moment, M_pRd: Moment) -> Ratio:
    """Stiffener yield in tension."""
    # Yield at both fibres, at support and mid-span, with the moment shared as z* shares it.
    return max(n_t + M_t / (M_stRd + M_pRd), M_t / (2 * min(M_stRd, M_pRd)))


@YIELD.equation(symbol="M_t")
def moment_from_plate_side(
    q_Sd: LineLoad, l: Length, N_Sd: Force, zstar: Length, N_E: Force
) -> Moment:
    """Mid-span moment, positive when it stretches the flange."""
    return (q_Sd * l**2 / 8 + N_Sd * zstar) / (1 - N_Sd / N_E)


@YIELD.equation(symbol="M_t")
def moment_from_stiffener_side(
    q_Sd: LineLoad, l: Length, N_Sd: Force, zstar: Length, N_E: Force
) -> Moment:
    """Mid-span moment, positive when it stretches the flange."""
    return (N_Sd * zstar - q_Sd * l**2 / 8) / (1 - N_Sd / N_E)


@YIELD.equation("tension", symbol="UF_t", reading=_IN_TENSION)
def sniped_in_tension(n_t: Ratio, M_t: Moment, M_stRd: Moment, M_pRd: Moment) -> Ratio:
    """Stiffener yield in tension."""
    return max(abs(n_t + M_t / M_stRd), abs(n_t - M_t / M_pRd))


@YIELD.equation(symbol="M_f")
def least_flange_moment(M_Sd: Moment, N_Sd: Force, z_min: Length, N_E: Force) -> Moment:
    """Moment that compresses the flange, at the z* that relieves it most."""
    return (M_Sd - N_Sd * z_min) / (1 - N_Sd / N_E)


@YIELD.equation("tension", symbol="UF_T", reading=_TWISTING)
def continuous_twisting(
    M_f: Moment, N_Sd: Force, N_Rd: Force, M_t: Moment, M_sRd: Moment, M_stRd: Moment
) -> Ratio:
    """Torsional buckling in tension."""
    # What z* takes off the compressed flange, it adds where the flange is stretched.
    return max((M_f + N_Sd / N_Rd * M_stRd) / M_sRd, M_t / (M_sRd + M_stRd))


@YIELD.equation("tension", symbol="UF_T", reading=_TWISTING)
def sniped_twisting(M_t: Moment, N_Sd: Force, N_Rd: Force, M_s2Rd: Moment, M_stRd: Moment) -> Ratio:
    """Torsional buckling in tension."""
    return max((N_Sd / N_Rd * M_stRd - M_t) / M_s2Rd, 0)


def check_membrane_yield(sheet: Sheet, *, both_edges: bool = False) -> None:
    """The equivalent stress is convex, so with linear stresses it peaks at a corner."""
    sheet.heading(YIELD)
    varying = sheet["sigma_y"] != sheet["sigma_y2"]
    edges, largest = {"1": "sigma_xSd"}, larger_of_ends
    if both_edges:
        varying = varying | (sheet["sigma_x"] != sheet["sigma_x2"])
        edges, largest = {"1": "sigma_x1Sd", "2": "sigma_x2Sd"}, largest_of_corners
    sheet.let(sigma_jmax="sigma_j")
    with sheet.where(varying):
        for (i, edge), j in product(edges.items(), "12"):
            meaning = "Equivalent stress at a corner"
            sheet.step(
                sigma_j, f"sigma_j_{i}{j}", meaning, sigma_xSd=edge, sigma_ySd=f"sigma_y{j}Sd"
            )
        sheet.derive(largest)
    with sheet.added():
        sheet.criterion(sheet.step(UF_j))


def check_in_tension(sheet: Sheet, side: str, member: str) -> None:
    moment, usage = moment_range, continuous_in_tension
    if sheet.inputs["ends"] == "sniped":
        moment = moment_from_plate_side if side == "plate" else moment_from_stiffener_side
        usage = sniped_in_tension
    sheet.step(n_t, f_y="f_y_low")
    sheet.derive(moment)
    sheet.criterion(sheet.step(usage, "", f"{member} yield in tension"))
    _check_twisting(sheet, side)


def _check_twisting(sheet: Sheet, side: str) -> None:
    """Only where torsional buckling comes before yield."""
    if sheet.inputs["ends"] == "sniped":
        # With the plate's lower strength, n_t overstates the relief of a compressed flange.
        stronger = sheet["f_y_own"] > sheet["f_y_low"]
        with sheet.where((sheet["M_s2Rd"] < sheet["M_stRd"]) | stronger):
            sheet.criterion(sheet.step(sniped_twisting, N_Rd="N_Rd_s"))
        return
    moment, resistance = ("M_1Sd", "M_s1Rd") if side == "plate" else ("M_2Sd", "M_s2Rd")
    with sheet.where(sheet[resistance] < sheet["M_stRd"]):
        sheet.step(least_flange_moment, M_Sd=moment)
        sheet.criterion(sheet.step(continuous_twisting, N_Rd="N_Rd_s", M_sRd=resistance))
