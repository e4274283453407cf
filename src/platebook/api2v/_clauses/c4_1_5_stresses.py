"""4.1.5: the forces and elastic stresses in a stiffener. Equations 4.1-2 to 4.1-4."""

from platebook._core.equation import Equation
from platebook._core.kinds import (
    Area,
    Force,
    Inertia,
    Length,
    Modulus,
    Moment,
    MomentPerLength,
    Pressure,
    Stress,
)
from platebook._core.sheet import Sheet
from platebook.api2v._clauses import c2_5_safety
from platebook.api2v._standard import API

BEAM = API.clause("4.1.5", "Stresses in the stiffener")
_FULL_LOAD = (
    "The elastic forces take the whole pressure on the spacing. The mean load of 4.5-1 would "
    "give too low a moment."
)


@BEAM.equation(symbol="M_s", reading=_FULL_LOAD)
def M_support(p: Pressure, s: Length, L: Length) -> Moment:
    """Moment at the supports."""
    return p * s * L**2 / 12


@BEAM.equation(symbol="M_f")
def M_field(p: Pressure, s: Length, L: Length) -> Moment:
    """Moment at midspan."""
    return p * s * L**2 / 24


@BEAM.equation(symbol="M")
def M_continuous(M_s: Moment, M_f: Moment) -> Moment:
    """Largest moment."""
    return max(abs(M_s), abs(M_f))


@BEAM.equation(
    symbol="M",
    reading="At a sniped end the axial force enters through the plate, off the neutral axis. Its "
    "moment is added, whichever side the pressure is on.",
)
def M_sniped(p: Pressure, s: Length, L: Length, P: Force, z_p: Length) -> Moment:
    """Largest moment."""
    return p * s * L**2 / 8 + abs(P) * z_p


@BEAM.equation(reading=_FULL_LOAD)
def V(p: Pressure, s: Length, L: Length) -> Force:
    """Shear force at the supports."""
    return p * s * L / 2


@BEAM.equation("4.1-2", reading="The moment takes the sign that adds to the axial stress.")
def f(P: Force, A: Area, M: Moment, ybar: Length, I_ef: Inertia) -> Stress:
    """Stress at the outer fibre."""
    return abs(P) / A + M * ybar / I_ef


@BEAM.equation()
def d_n(t: Length, h_w: Length, z_p: Length) -> Length:
    """Depth of web beyond the neutral axis."""
    return max(min(t / 2 + h_w - z_p, h_w), 0)


@BEAM.equation()
def Q_n(
    A_f: Area, z_f: Length, z_p: Length, t_w: Length, d_n: Length, t: Length, h_w: Length
) -> Modulus:
    """First moment of that web and the flange."""
    return A_f * (z_f - z_p) + t_w * d_n * (t / 2 + h_w - d_n / 2 - z_p)


@BEAM.equation("4.1-3")
def f_v(V: Force, Q: Modulus, I: Inertia, t: Length) -> Stress:
    """Largest shear stress in the web."""
    return V * Q / (I * t)


@BEAM.equation()
def A_n(h_w: Length, h_cutout: Length, t_w: Length) -> Area:
    """Area of the web beside the cut-outs."""
    return (h_w - h_cutout) * t_w


@BEAM.equation("4.1-4", valid="Webs of constant thickness.")
def f_vm(V: Force, A_w: Area) -> Stress:
    """Mean shear stress in the web."""
    return V / A_w


@BEAM.equation()
def f_a(P: Force, A: Area) -> Stress:
    """Size of the axial stress."""
    return abs(P) / A


@BEAM.equation(symbol="f_fl")
def flange_stress(f_a: Stress, f_panel: Stress) -> Stress:
    """Largest stress in the flange."""
    return f_a + abs(f_panel)


@BEAM.equation(symbol="M")
def girder_moment(M_ymax: MomentPerLength, s: Length) -> Moment:
    """Largest moment."""
    return M_ymax * s


@BEAM.equation(symbol="M")
def no_moment() -> Moment:
    """Moment without pressure."""
    return 0


def derive_forces(sheet: Sheet) -> None:
    """Gives M and V, from the pressure unless they are inputs. Reads p_support too."""
    sheet.heading(BEAM)
    if sheet.inputs["ends"] == "sniped":
        sheet.derive(M_sniped)
    else:
        _given_or_derived(sheet, "M_support", M_support, p="p_support")
        _given_or_derived(sheet, "M_field", M_field)
        sheet.derive(M_continuous)
    _given_or_derived(sheet, "V_support", V)


def _given_or_derived(sheet: Sheet, name: str, equation: Equation, **bind: str) -> None:
    if sheet.has(name):
        sheet.let(**{equation.symbol: name})
    else:
        sheet.step(equation, **bind)


def check_stresses(sheet: Sheet, elastic: bool) -> None:
    """Gives f_t and f_o, the stresses at the outer faces of stiffener and plate."""
    for face, place, strength in (("t", "stiffener", "F_y_own"), ("o", "plate", "F_y")):
        meaning = f"Stress at the outer face of the {place}"
        source = sheet.step(f, f"f_{face}", meaning, A="A_e", ybar=f"z_{face}", I_ef="I_e")
        if elastic:
            title = f"Stiffener, yield at the {'tip' if face == 't' else 'plate'}"
            c2_5_safety.hold(sheet, f"f_{face}", strength, source, f"UF_{face}", title)
    check_web_shear(sheet, "Stiffener", peak=elastic)


def check_web_shear(sheet: Sheet, member: str, peak: bool, area: str = "A_n") -> None:
    with sheet.where(sheet["V"] > 0):
        if peak:
            sheet.derive(d_n, Q_n)
            source = sheet.step(f_v, Q="Q_n", I="I_e", t="t_w")
            c2_5_safety.hold(sheet, "f_v", "tau_y", source, "UF_v", f"{member}, shear yield")
        if area == "A_n":
            sheet.derive(A_n)
        source = sheet.step(f_vm, A_w=area)
        c2_5_safety.hold(sheet, "f_vm", "tau_y", source, "UF_vm", f"{member}, mean shear")
