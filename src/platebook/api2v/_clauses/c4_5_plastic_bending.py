"""4.5: plastic bending of a stiffener, and its proportions. Equations 4.5-1 to 4.5-8."""

from contextlib import nullcontext
from math import inf, sqrt

from platebook._core.kinds import Area, Force, Length, LineLoad, Moment, Pressure, Ratio, Stress
from platebook._core.sheet import Sheet
from platebook.api2v._clauses import c4_4_4_proportions
from platebook.api2v._clauses.c2_5_safety import Interaction
from platebook.api2v._clauses.c4_4_4_proportions import Outline, limit
from platebook.api2v._standard import API

BENDING = API.clause("4.5", "Plastic bending")
HINGES = API.clause("4.5.3", "Proportions for plastic design")


@BENDING.equation()
def z_pl(
    A: Area, b_e: Length, t: Length, h_w: Length, t_w: Length, b_f: Length, t_f: Length
) -> Length:
    """From the outer face of the plate to the plastic neutral axis."""
    if A / 2 <= b_e * t:
        return A / (2 * b_e)
    if A / 2 <= b_e * t + h_w * t_w:
        return t + (A / 2 - b_e * t) / t_w
    return t + h_w + t_f - A / (2 * b_f)


@BENDING.equation()
def M_o(
    F_y: Stress, z_pl: Length, b_e: Length, t: Length, h_w: Length, t_w: Length, b_f: Length,
    t_f: Length,
) -> Moment:  # fmt: skip
    """Fully plastic moment."""
    return (F_y / 2) * (
        b_e * z_pl**2
        + (b_e - t_w) * (t - z_pl) * abs(t - z_pl)
        + (t_w - b_f) * (t + h_w - z_pl) * abs(t + h_w - z_pl)
        + b_f * (t + h_w + t_f - z_pl) ** 2
    )


@BENDING.equation(
    "4.5-1", "4.5-2", valid="Uniform pressure on evenly spaced stiffeners and girders."
)
def q(p: Pressure, s: Length, l: Length) -> LineLoad:
    """Mean line load on the stiffener."""
    if l >= s:
        return p * s * (1 - s / (2 * l))
    return p * l / 2


@BENDING.equation(
    "4.5-4",
    "4.5-5",
    reading="Both equations are solved for M′. In 4.5-5 the bracket is a factor on M′/M_o, as in "
    "C4-26, so that it joins 4.5-4. Some copies show a sum, which gives a negative moment.",
)
def Mprime(M_o: Moment, P: Force, P_y: Force, A_w: Area, A: Area) -> Moment:
    """Plastic moment left by the axial force."""
    if abs(P) / P_y <= A_w / A:
        return M_o * (1 - (P / P_y) ** 2 / (2 * (A_w / A) - (A_w / A) ** 2))
    return M_o * max(1 - abs(P) / P_y, 0) / (1 - A_w / (2 * A))


@BENDING.equation(
    "4.5-3", valid="The proportions of 4.5.3, and supports that can take the full plastic moment."
)
def q_u(Mprime: Moment, L: Length) -> LineLoad:
    """Ultimate line load."""
    return 16 * Mprime / L**2


@BENDING.equation(
    "4.5-3",
    symbol="q_u",
    reading="Added by Platebook: sniped ends form no plastic hinges, so half the printed value "
    "is used.",
)
def q_u_sniped(Mprime: Moment, L: Length) -> LineLoad:
    """Ultimate line load with sniped ends."""
    return 8 * Mprime / L**2


@BENDING.equation("4.5-3", symbol="Phi")
def Phi_plastic(q: LineLoad, q_u: LineLoad) -> Ratio:
    """Line load over its ultimate value."""
    if q_u > 0:
        return q / q_u
    return inf


@HINGES.equation("4.5-6")
def r_fp(E: Stress, F_y: Stress) -> Ratio:
    """Limit for a flange at a plastic hinge."""
    return 0.56 * sqrt(E / F_y)


@HINGES.equation(
    reading="The hinges form at the limit state, so the force at the limit state is used."
)
def P_p(FS: Ratio, P: Force) -> Force:
    """Axial compression when the hinges form."""
    return FS * max(P, 0)


@HINGES.equation("4.5-7", "4.5-8")
def r_wp(E: Stress, F_y: Stress, P: Force, P_y: Force) -> Ratio:
    """Limit for a web at a plastic hinge."""
    if P / P_y <= 0.27:
        return 2.38 * sqrt(E / F_y) * (1 - 1.4 * (P / P_y))
    return 1.48 * sqrt(E / F_y)


_COLLAPSE = {
    "continuous": Interaction("PB", "P p", q, Mprime, q_u, Phi_plastic),
    "sniped": Interaction("PS", "P p", q, Mprime, q_u_sniped, Phi_plastic),
}


def derive_plastic_moment(sheet: Sheet) -> None:
    sheet.heading(BENDING)
    sheet.derive(z_pl, M_o)


def check_plastic_bending(sheet: Sheet, hinged: bool) -> None:
    """In a ``hinged`` stiffener no other criterion holds a tension to the plastic force."""
    ends = sheet.inputs["ends"]
    whose = sheet.added() if ends == "sniped" else nullcontext()
    with sheet.where((sheet["p"] > 0) | (hinged & (sheet["P"] < 0))), whose:
        derive_plastic_moment(sheet)
        _COLLAPSE[ends].check(sheet, "Stiffener, plastic bending")


def check_hinges(sheet: Sheet, outline: Outline) -> None:
    """After the proportions of 4.4.4."""
    sheet.heading(HINGES)
    reason = "A plastic hinge may buckle."
    limit(sheet, "r_f", "r_fp", sheet.step(r_fp), "Flange, plastic hinge", reason)
    if outline is not c4_4_4_proportions.Outline.FLAT:
        sheet.derive(P_p)
        limit(sheet, "r_w", "r_wp", sheet.step(r_wp, P="P_p"), "Web, plastic hinge", reason)
