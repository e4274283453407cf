"""5.3.2 and 5.3.3: buckling of a panel with two sets of stiffeners. Equations 5.3-1 to 5.3-6."""

from math import pi, sqrt
from typing import Any

import numpy as np

from platebook._core.kinds import Area, Inertia, Length, Moment, Ratio, Stress
from platebook._core.sheet import Sheet
from platebook._core.steps import Step
from platebook.api2v._clauses import c2_5_safety
from platebook.api2v._clauses.c2_5_safety import Interaction, Link
from platebook.api2v._standard import API

UNIAXIAL = API.clause("5.3.2", "Whole panel, uniaxial compression")
BIAXIAL = API.clause("5.3.3", "Whole panel, biaxial compression")
_LOWER_K = (
    "The printed K = 4 is right only for η = 1, and is 54 % too high at η = 0.3. The lower of the "
    "printed K and the least K of 5.3-5 is used. The switch for the printed K does not apply to "
    "the added check of a bay."
)
_SEARCH = "The whole number that gives the lowest load in 5.3-5."


@UNIAXIAL.equation()
def D(E: Stress, I: Inertia, s: Length, nu: Ratio) -> Moment:
    """Flexural rigidity."""
    return E * I / (s * (1 - nu**2))


@UNIAXIAL.equation()
def I_p(b_e: Length, t: Length, z_p: Length) -> Inertia:
    """Moment of inertia of the effective plate about the neutral axis."""
    return b_e * t * (z_p**2 + t**2 / 12)


@UNIAXIAL.equation()
def t_eq(t: Length, A_s: Area, s: Length) -> Length:
    """Thickness with the stiffeners smeared."""
    return t + A_s / s


@UNIAXIAL.equation()
def eta(I_px: Inertia, I_x: Inertia, I_py: Inertia, I_y: Inertia) -> Ratio:
    """Torsional coefficient."""
    return sqrt(I_px / I_x * (I_py / I_y))


@UNIAXIAL.equation()
def rho(A: Length, B: Length, D_x: Moment, D_y: Moment) -> Ratio:
    """Virtual aspect ratio."""
    return A / B * (D_y / D_x) ** (1 / 4)


@UNIAXIAL.computed(method="A/B, rounded so that a square stays one in any units.")
def alpha_O(A: Length, B: Length) -> Ratio:
    """Length along the load over the loaded width."""
    return np.round(A / B, 9)


@UNIAXIAL.equation(reading=_LOWER_K)
def K_printed(alpha_O: Ratio, rho: Ratio, eta: Ratio) -> Ratio:
    """Buckling coefficient, as printed."""
    if alpha_O >= 1:
        return 4.0
    return 1 / rho**2 + 2 * eta + rho**2


@UNIAXIAL.computed(method="The whole number that gives the least K.", symbol="m_K")
def half_waves(rho: Ratio) -> Ratio:
    """Half waves along the load."""
    return np.ceil(np.sqrt(np.square(rho) + 1 / 4) - 1 / 2)


@UNIAXIAL.equation(reading=_LOWER_K)
def K_safe(K_printed: Ratio, m: Ratio, rho: Ratio, eta: Ratio) -> Ratio:
    """Buckling coefficient."""
    return min(K_printed, m**2 / rho**2 + 2 * eta + rho**2 / m**2)


@UNIAXIAL.equation("5.3-1", valid="Two sets of equal, evenly spaced stiffeners at right angles.")
def f_se(K: Ratio, D_x: Moment, D_y: Moment, t_x: Length, B: Length) -> Stress:
    """Elastic buckling stress."""
    return K * (pi**2 * sqrt(D_x * D_y) / (t_x * B**2))


@UNIAXIAL.equation(
    "5.3-2",
    "5.3-3",
    "5.3-4",
    reading="C_e and C_s are written out. Their f_e and f_s are the elastic stress of 5.3-1.",
)
def f_sp(f_se: Stress, F_p: Stress, F_y: Stress, alpha_O: Ratio) -> Stress:
    """Serviceability limit."""
    if f_se < F_p:
        return f_se
    if alpha_O >= 1:
        return F_y * f_se**2 / (f_se**2 + F_p * (F_y - F_p))
    return F_y - F_p * (F_y - F_p) / f_se


@UNIAXIAL.equation(
    reading="5.3 is written for uniform stress. A varying stress is replaced by its largest "
    "magnitude. That counts as compression if the compression is more than 0.1 % of the tension."
)
def sigma_G(sigma_y: Stress, sigma_y2: Stress) -> Stress:
    """Stress along the girders."""
    if max(sigma_y, sigma_y2) > 0.001 * abs(min(sigma_y, sigma_y2)):
        return max(abs(sigma_y), abs(sigma_y2))
    return min(sigma_y, sigma_y2)


@BIAXIAL.equation()
def fstar(D_x: Moment, D_y: Moment, t_x: Length, B: Length) -> Stress:
    """Reference stress."""
    return pi**2 * sqrt(D_x * D_y) / (t_x * B**2)


def _best_count(x: Any, y: Any, rho: Any, eta: Any) -> tuple[Any, Any]:
    """The least factor on x and y with n = 1, and its m. It has one minimum, a root in m²."""
    reach = np.maximum(rho**2 * (rho**2 * x - 2 * eta * y), 0)
    square = reach / (y + np.sqrt(y**2 + x * reach))
    m = np.maximum(np.floor(np.sqrt(square)), 1)
    below, above = ((c**4 / rho**2 + 2 * eta * c**2 + rho**2) / (x * c**2 + y) for c in (m, m + 1))
    return np.minimum(below, above), np.where(above < below, m + 1, m)


def _lowest_mode(x: Any, y: Any, rho: Any, eta: Any) -> tuple[Any, Any]:
    """In compression, one of the two counts is 1."""
    (along, m), (across, n) = _best_count(x, y, rho, eta), _best_count(y, x, 1 / rho, eta)
    return np.where(along <= across, m, 1.0), np.where(along <= across, 1.0, n)


@BIAXIAL.computed(method=_SEARCH)
def m_w(
    f_x: Stress, f_y: Stress, fstar_x: Stress, fstar_y: Stress, rho: Ratio, eta: Ratio
) -> Ratio:
    """Half waves along x."""
    return _lowest_mode(f_x / fstar_x, f_y / fstar_y, rho, eta)[0]


@BIAXIAL.computed(method=_SEARCH)
def n_w(
    f_x: Stress, f_y: Stress, fstar_x: Stress, fstar_y: Stress, rho: Ratio, eta: Ratio
) -> Ratio:
    """Half waves along y."""
    return _lowest_mode(f_x / fstar_x, f_y / fstar_y, rho, eta)[1]


@BIAXIAL.equation(
    "5.3-5",
    symbol="Phi",
    reading="The left side is divided by the right side. The equation is checked in the plastic "
    "range too, as an added criterion, because 5.3-6 alone can exceed elastic buckling.",
    valid="A von Mises stress below F_p.",
)
def Phi_elastic(
    f_x: Stress, f_y: Stress, fstar_x: Stress, fstar_y: Stress, m: Ratio, n: Ratio, rho: Ratio,
    eta: Ratio,
) -> Ratio:  # fmt: skip
    """Interaction value, elastic range."""
    return (f_x / fstar_x * m**2 + f_y / fstar_y * n**2) / (
        m**4 / rho**2 + 2 * eta * m**2 * n**2 + rho**2 * n**4
    )


@BIAXIAL.equation()
def f_el(mu: Ratio, f_x: Stress, f_y: Stress) -> Stress:
    """Von Mises stress at elastic buckling; from F_p the range is plastic."""
    return mu * sqrt(f_x**2 - f_x * f_y + f_y**2)


@BIAXIAL.equation("5.3-6", symbol="Phi", valid="A von Mises stress of F_p or more.")
def Phi_plastic(f_x: Stress, f_y: Stress, f_sp_x: Stress, f_sp_y: Stress) -> Ratio:
    """Interaction value, plastic range."""
    return (f_x / f_sp_x) ** 2 + (f_y / f_sp_y) ** 2


_ELASTIC = Interaction("Oe", "f_x f_y", Link(Phi_elastic, bind={"m": "m_w", "n": "n_w"}))
_PLASTIC = Interaction("Op", "f_x f_y", Phi_plastic)
# Along y, the formulas for x hold with the directions exchanged.
_TURNED = {"A": "B", "B": "A", "D_x": "D_y", "D_y": "D_x", "t_x": "t_y"}


def derive_rigidities(sheet: Sheet, axis: str) -> None:
    """For the set of stiffeners whose section is on the sheet."""
    sheet.heading(UNIAXIAL, "Orthotropic properties")
    sheet.step(D, f"D_{axis}", I="I_e")
    sheet.step(I_p, f"I_p{axis}")
    sheet.step(t_eq, f"t_{axis}")


def check_buckling(sheet: Sheet, across: str, member: str, label: str = "") -> None:
    """Reads eta, the rigidities, sigma_x, and the stress ``across`` the stiffeners."""
    sheet.heading(UNIAXIAL)
    for axis, stress, aliases in (("x", "sigma_x", {}), ("y", across, _TURNED)):
        with sheet.scope(axis, f"along {axis}", **aliases):
            _check_uniaxial(sheet, stress, member, label)
    sheet.let(rho="rho_x")

    both = (sheet["sigma_x"] > 0) & (sheet[across] > 0)
    with sheet.where(both), sheet.scope("", f_x="sigma_x", f_y=across):
        sheet.heading(BIAXIAL)
        rated = _rate_elastic(sheet, member)
        sheet.step(f_el, mu="mu_Oe")
        plastic = sheet["f_el"] >= sheet["F_p"]
        with sheet.where(~plastic):
            _ELASTIC.hold(sheet, *rated, label)
        with sheet.where(plastic):
            with sheet.added():
                _ELASTIC.hold(sheet, *rated, label)
            _PLASTIC.check(sheet, f"{member}, biaxial, plastic", label=label)


def check_elastic(sheet: Sheet, member: str, label: str) -> None:
    """5.3-5 for f_x and f_y, which are both compression."""
    _ELASTIC.hold(sheet, *_rate_elastic(sheet, member), label)


def _rate_elastic(sheet: Sheet, member: str) -> tuple[Step, Step]:
    sheet.step(fstar, "fstar_x")
    sheet.step(fstar, "fstar_y", t_x="t_y", B="A")
    sheet.derive(m_w, n_w)
    return _ELASTIC.rate(sheet, f"{member}, biaxial, elastic")


def _check_uniaxial(sheet: Sheet, stress: str, member: str, label: str) -> None:
    sheet.derive(rho, alpha_O, K_printed, half_waves)
    sheet.step(K_safe, m="m_K")
    chosen = sheet.inputs["form_5_3_1"]
    other = "safe" if chosen == "printed" else "printed"
    sheet.step(f_se, K=f"K_{chosen}")
    sheet.step(f_se, f"f_se_{other}", f"The same with the {other} K", K=f"K_{other}")
    source = sheet.step(f_sp)
    c2_5_safety.hold(sheet, stress, "f_sp", source, "UF_O", f"{member}, buckling", label=label)
