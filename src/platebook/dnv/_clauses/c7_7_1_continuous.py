"""7.7.1: the interaction equations of a continuous stiffener, and its moments.

Equations 7.50 to 7.58.
"""

from platebook._core.equation import Equation
from platebook._core.kinds import Force, Length, LineLoad, Moment, Pressure, Ratio, Stress
from platebook._core.sheet import Sheet
from platebook.dnv._standard import DNV

CONTINUOUS = DNV.clause("7.7.1", "Continuous stiffener")
SHEAR_TERM = DNV.clause("7.7.1", "Shear term of the interaction")
_OWN = (
    "The moment that you give is from the pressure alone. The moment from p_0 is added to it, "
    "because the line load of equation 7.8 includes p_0."
)
_PLATE_SIDE = "Continuous ends, load on the plate side."
_STIFFENER_SIDE = "Continuous ends, load on the stiffener side."


@CONTINUOUS.equation(valid="Equal spans under equal pressure.")
def M_1Sd(q_Sd: LineLoad, l: Length) -> Moment:
    """Support moment."""
    return abs(q_Sd * l**2 / 12)


@CONTINUOUS.equation(valid="Equal spans under equal pressure.")
def M_2Sd(q_Sd: LineLoad, l: Length) -> Moment:
    """Field moment."""
    return abs(q_Sd * l**2 / 24)


@CONTINUOUS.equation(symbol="M_1Sd", reading=_OWN)
def own_support_moment(M_support: Moment, p_0: Pressure, s: Length, l: Length) -> Moment:
    """Support moment."""
    return abs(M_support) + p_0 * s * l**2 / 12


@CONTINUOUS.equation(symbol="M_2Sd", reading=_OWN)
def own_field_moment(M_field: Moment, p_0: Pressure, s: Length, l: Length) -> Moment:
    """Field moment."""
    return abs(M_field) + p_0 * s * l**2 / 24


@CONTINUOUS.equation("7.50", valid=_PLATE_SIDE)
def UF_50(
    N_Sd: Force, N_ksRd: Force, M_1Sd: Moment, zstar: Length,
    M_s1Rd: Moment, N_E: Force, u: Ratio,
) -> Ratio:  # fmt: skip
    """Support, flange."""
    return N_Sd / N_ksRd + (M_1Sd - N_Sd * zstar) / (M_s1Rd * (1 - N_Sd / N_E)) + u


@CONTINUOUS.equation("7.51", valid=_PLATE_SIDE)
def UF_51(
    N_Sd: Force, N_kpRd: Force, N_Rd: Force, M_1Sd: Moment,
    zstar: Length, M_pRd: Moment, N_E: Force, u: Ratio,
) -> Ratio:  # fmt: skip
    """Support, plate."""
    return (
        N_Sd / N_kpRd - 2 * (N_Sd / N_Rd) + (M_1Sd - N_Sd * zstar) / (M_pRd * (1 - N_Sd / N_E)) + u
    )


@CONTINUOUS.equation("7.52", valid=_PLATE_SIDE)
def UF_52(
    N_Sd: Force, N_ksRd: Force, N_Rd: Force, M_2Sd: Moment,
    zstar: Length, M_stRd: Moment, N_E: Force, u: Ratio,
) -> Ratio:  # fmt: skip
    """Mid-span, flange."""
    return (
        N_Sd / N_ksRd - 2 * (N_Sd / N_Rd) + (M_2Sd + N_Sd * zstar) / (M_stRd * (1 - N_Sd / N_E)) + u
    )


@CONTINUOUS.equation("7.53", valid=_PLATE_SIDE)
def UF_53(
    N_Sd: Force, N_kpRd: Force, M_2Sd: Moment, zstar: Length,
    M_pRd: Moment, N_E: Force, u: Ratio,
) -> Ratio:  # fmt: skip
    """Mid-span, plate."""
    return N_Sd / N_kpRd + (M_2Sd + N_Sd * zstar) / (M_pRd * (1 - N_Sd / N_E)) + u


@CONTINUOUS.equation("7.54", valid=_STIFFENER_SIDE)
def UF_54(
    N_Sd: Force, N_ksRd: Force, N_Rd: Force, M_1Sd: Moment,
    zstar: Length, M_stRd: Moment, N_E: Force, u: Ratio,
) -> Ratio:  # fmt: skip
    """Support, flange."""
    return (
        N_Sd / N_ksRd - 2 * (N_Sd / N_Rd) + (M_1Sd + N_Sd * zstar) / (M_stRd * (1 - N_Sd / N_E)) + u
    )


@CONTINUOUS.equation("7.55", valid=_STIFFENER_SIDE)
def UF_55(
    N_Sd: Force, N_kpRd: Force, M_1Sd: Moment, zstar: Length,
    M_pRd: Moment, N_E: Force, u: Ratio,
) -> Ratio:  # fmt: skip
    """Support, plate."""
    return N_Sd / N_kpRd + (M_1Sd + N_Sd * zstar) / (M_pRd * (1 - N_Sd / N_E)) + u


@CONTINUOUS.equation("7.56", valid=_STIFFENER_SIDE)
def UF_56(
    N_Sd: Force, N_ksRd: Force, M_2Sd: Moment, zstar: Length,
    M_s2Rd: Moment, N_E: Force, u: Ratio,
) -> Ratio:  # fmt: skip
    """Mid-span, flange."""
    return N_Sd / N_ksRd + (M_2Sd - N_Sd * zstar) / (M_s2Rd * (1 - N_Sd / N_E)) + u


@CONTINUOUS.equation("7.57", valid=_STIFFENER_SIDE)
def UF_57(
    N_Sd: Force, N_kpRd: Force, N_Rd: Force, M_2Sd: Moment,
    zstar: Length, M_pRd: Moment, N_E: Force, u: Ratio,
) -> Ratio:  # fmt: skip
    """Mid-span, plate."""
    return (
        N_Sd / N_kpRd - 2 * (N_Sd / N_Rd) + (M_2Sd - N_Sd * zstar) / (M_pRd * (1 - N_Sd / N_E)) + u
    )


EQUATIONS = {"plate": (UF_50, UF_51, UF_52, UF_53), "stiffener": (UF_54, UF_55, UF_56, UF_57)}


@SHEAR_TERM.equation("7.58")
def u(tau_Sd: Stress, tau_Rd: Stress) -> Ratio:
    """Shear term of the interaction."""
    return (tau_Sd / tau_Rd) ** 2


@SHEAR_TERM.equation(
    "7.58",
    symbol="u",
    reading="u is zero only if a tension field is allowed and the shear is high enough to form "
    "one, because only then does 7.2 assume a field.",
)
def u_tension_field(tau_Sd: Stress, tau_Rd: Stress, tau_Rdl: Stress) -> Ratio:
    """Shear term of the interaction."""
    if tau_Sd > tau_Rdl:
        return 0
    return (tau_Sd / tau_Rd) ** 2


def yield_force_in(interaction: Equation) -> dict[str, str]:
    """N_Rd relieves the side in tension, so it takes the yield strength of that side."""
    return {"N_Rd": "N_Rd_s"} if "M_stRd" in interaction.parameters else {}


def derive_moments(sheet: Sheet, *, against_pressure: bool) -> None:
    """The user's own moments belong to the pressure, so the load against it does without them."""
    own_support, own_field = (
        sheet.has(name) and not against_pressure for name in ("M_support", "M_field")
    )
    sheet.derive(own_support_moment if own_support else M_1Sd)
    sheet.derive(own_field_moment if own_field else M_2Sd)
