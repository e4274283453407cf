"""5.6: the effective breadth of a flange in bending, by Schade's plane stress solutions.

Equations 5.6-1 to 5.6-4, Fig. 5.6-2, Fig. 5.6-3 and Fig. 5.6-4.
"""

from collections.abc import Callable
from functools import partial
from math import pi
from typing import Any

import numpy as np

from platebook._core.equation import Equation
from platebook._core.kinds import Area, Inertia, Length, Modulus, Moment, Ratio, Stress
from platebook._core.sheet import Sheet
from platebook.api2v._numerics import case_by_case
from platebook.api2v._standard import API

BREADTH = API.clause("5.6", "Effective flange breadth")
WEBS = ("single", "double", "multiple")
LOAD_SHAPES = ("uniform", "point", "sine")
_UNIFORM_TERMS, _POINT_TERMS = 24, 20_000

_SPAN = "A simply supported span of length cL, in bending alone."


@BREADTH.equation(symbol="b_h")
def half_breadth(B: Length) -> Length:
    """Half the breadth of the flange."""
    return B / 2


@BREADTH.equation(symbol="h_h")
def half_depth(h_w: Length) -> Length:
    """Half the depth of the web."""
    return h_w / 2


@BREADTH.equation("5.6-1", symbol="beta_f")
def beta_identical(h: Length, b: Length, t_w: Length, t: Length) -> Ratio:
    """Section coefficient, identical flanges."""
    return 1 / 6 * (h / b) * (t_w / t)


@BREADTH.equation("5.6-2", symbol="beta_f")
def beta_stiffened(h: Length, b: Length, t_w: Length, t: Length, A_2: Area) -> Ratio:
    """Section coefficient, stiffened plating."""
    return 1 / 4 * (h / b) * (t_w / t) * ((4 * A_2 + 2 * h * t_w) / (3 * A_2 + 2 * h * t_w))


@BREADTH.equation(
    reading="The effective breadth is limited to the actual breadth. For multiple webs, theory "
    "gives up to 1/(1 − ν²) times as much."
)
def b_ef(e_f: Ratio, b: Length) -> Length:
    """Effective half breadth."""
    return min(e_f, 1) * b


@BREADTH.equation(symbol="B_ef")
def whole_breadth(b_ef: Length) -> Length:
    """Effective breadth."""
    return 2 * b_ef


def _harmonic(webs: str, x: Any, nu: Any) -> Any:
    """The ratio b_ef/b under a sinusoidal moment, where x is nπB/(cL)."""
    u = np.minimum(x, 200)  # the hyperbolic ratios have reached their limits there
    if webs == "double":
        return (np.sinh(u) + u) / (x * (np.cosh(u) + 1))
    if webs == "single":
        rest = (1 + nu) ** 2 * u**2 / 2 + 5 - 2 * nu + nu**2
        return 4 / x * (np.sinh(u) + u) / ((3 - nu) * (1 + nu) * np.cosh(u) + rest)
    return 8 / x * np.sinh(u / 2) ** 2 / ((3 - nu) * (1 + nu) * np.sinh(u) - (1 + nu) ** 2 * u)


def _sine(webs: str, x: Any, _beta: Any, nu: Any) -> Any:
    return _harmonic(webs, x, nu)


def _uniform(webs: str, x: Any, beta: Any, nu: Any) -> Any:
    force, stress = 0.0, 0.0
    for i in range(_UNIFORM_TERMS):
        n = 2 * i + 1
        e = _harmonic(webs, n * x, nu)
        # Half of the last term sums the tail of an alternating series.
        term = (-1) ** i / n**3 / (e + beta) * (0.5 if i == _UNIFORM_TERMS - 1 else 1)
        force, stress = force + term * e, stress + term
    return force / stress


def _point(webs: str, x: Any, beta: Any, nu: Any) -> Any:
    def one_case(x: float, beta: float, nu: float) -> float:
        # The series for the stress is slow, but it is (Σ1/n² − force)/β, and Σ1/n² is π²/8.
        n = 2.0 * np.arange(_POINT_TERMS) + 1
        e = _harmonic(webs, n * x, nu)
        force = np.sum(e / (e + beta) / n**2)
        return float(beta * force / (np.pi**2 / 8 - force))

    return case_by_case(one_case, x, beta, nu)


def _curve(webs: str, load: str, ratio: Callable[..., Any]) -> Equation:
    def e_f(cL: Length, B: Length, beta_f: Ratio, nu: Ratio) -> Ratio:
        return ratio(np.pi * B / cL, beta_f, nu)

    case = WEBS.index(webs) + 1
    e_f.__name__ = f"{webs}_{load}"
    e_f.__doc__ = f"Effective breadth ratio b_ef/b at midspan, case {'I' * case}, {load} load."
    method = "Fourier series of Schade's plane stress solution: theory, not read from the figure."
    return BREADTH.computed(f"Fig. 5.6-{case + 1}", method=method, symbol="e_f")(e_f)


CURVES = {
    (webs, load): _curve(webs, load, partial(ratio, webs))
    for webs in WEBS
    for load, ratio in zip(LOAD_SHAPES, (_uniform, _point, _sine), strict=True)
}


@BREADTH.equation(
    reading="β includes all of the web and the lower flange that belong to this breadth."
)
def both(c: Length) -> Length:
    """Sum for the two webs."""
    return 2 * c


@BREADTH.equation()
def S_ef(I_e: Inertia, z_o: Length) -> Modulus:
    """Effective section modulus at the flange."""
    return I_e / z_o


@BREADTH.equation("5.6-3", valid="Girders that are loaded mainly in bending.")
def f_max(M: Moment, S_ef: Modulus) -> Stress:
    """Stress where flange and web meet."""
    return M / S_ef


@BREADTH.equation("5.6-4", domain="0 <= x <= b")
def f_x(f_max: Stress, x: Length, b: Length, b_ef: Length) -> Stress:
    """Stress in the flange at x."""
    return f_max * ((x / b) ** 4 + (5 * (b_ef / b) - 1) / 4 * (1 - (x / b) ** 4))


@BREADTH.equation(symbol="w", valid=_SPAN)
def w_uniform(M: Moment, cL: Length, E: Stress, I_e: Inertia) -> Length:
    """Deflection under a uniform load (5.6.3)."""
    return 5 * M * cL**2 / (48 * E * I_e)


@BREADTH.equation(symbol="w", valid=_SPAN)
def w_point(M: Moment, cL: Length, E: Stress, I_e: Inertia) -> Length:
    """Deflection under a central point load (5.6.3)."""
    return M * cL**2 / (12 * E * I_e)


@BREADTH.equation(symbol="w", valid=_SPAN)
def w_sine(M: Moment, cL: Length, E: Stress, I_e: Inertia) -> Length:
    """Deflection under a sinusoidal load (5.6.3)."""
    return M * cL**2 / (pi**2 * E * I_e)


@BREADTH.equation()
def UF_w(w: Length, w_a: Length) -> Ratio:
    """Deflection."""
    return w / w_a


def derive_breadth(
    sheet: Sheet, breadth: str, webs: str, load: str, identical_flanges: bool = False
) -> None:
    """Gives b_ef and B_ef. Reads cL, t, h_w, A_f, and t_w of all webs within the breadth."""
    sheet.step(half_breadth, B=breadth)
    sheet.derive(half_depth)
    if identical_flanges:
        sheet.step(beta_identical, h="h_h", b="b_h")
    else:
        sheet.step(beta_stiffened, h="h_h", b="b_h", A_2="A_f")
    sheet.step(CURVES[webs, load], B=breadth)
    sheet.step(b_ef, b="b_h")
    sheet.derive(whole_breadth)


def check_deflection(sheet: Sheet, load: str) -> None:
    sheet.derive({"uniform": w_uniform, "point": w_point, "sine": w_sine}[load])
    if sheet.has("w_a"):
        sheet.criterion(sheet.step(UF_w))
