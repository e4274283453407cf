"""8.1.4 and 8.1.5: the class of each flat part, and its effective thickness."""

from math import sqrt

import numpy as np

from platebook._core.equation import Equation
from platebook._core.errors import InputError
from platebook._core.kinds import Floats, Length, Ratio, Stress
from platebook._core.sheet import Sheet
from platebook.ec9._cases.layout import Layout
from platebook.ec9._clauses.c5_2_material import buckling_class
from platebook.ec9._standard import borrowed, given

LOCAL = borrowed("8.1.4", "Classes and effective thicknesses", "6.1.4 and 6.1.5")


@LOCAL.equation()
def epsilon(f_o: Stress, f_250: Stress = 250) -> Ratio:
    """Factor for the proof strength."""
    return sqrt(f_250 / f_o)


@LOCAL.equation(
    reading="The width of an internal part is measured between the centre lines of its "
    "neighbours, without fillets. That is on the safe side."
)
def beta(b: Length, t: Length) -> Ratio:
    """Slenderness in uniform compression."""
    return b / t


@LOCAL.equation()
def eta(psi: Ratio) -> Ratio:
    """Factor for the stress gradient across a part."""
    if psi >= -1:
        return 0.7 + 0.3 * psi
    return 0.8 / (1 - psi)


@LOCAL.equation(symbol="beta")
def beta_reduced(eta: Ratio, b: Length, t: Length) -> Ratio:
    """Slenderness."""
    return eta * b / t


@LOCAL.equation(symbol="rho_c")
def rho_c_internal_22(beta: Ratio, epsilon: Ratio) -> Ratio:
    """Effective share of the thickness of an internal part."""
    if beta / epsilon <= 22:
        return 1
    return 32 / (beta / epsilon) - 220 / (beta / epsilon) ** 2


@LOCAL.equation(symbol="rho_c")
def rho_c_internal_18(beta: Ratio, epsilon: Ratio) -> Ratio:
    """Effective share of the thickness of an internal part."""
    if beta / epsilon <= 18:
        return 1
    return 29 / (beta / epsilon) - 198 / (beta / epsilon) ** 2


@LOCAL.equation(symbol="rho_c")
def rho_c_internal_15(beta: Ratio, epsilon: Ratio) -> Ratio:
    """Effective share of the thickness of an internal part."""
    if beta / epsilon <= 15:
        return 1
    return 25 / (beta / epsilon) - 150 / (beta / epsilon) ** 2


@LOCAL.equation(symbol="rho_c")
def rho_c_outstand_6(beta: Ratio, epsilon: Ratio) -> Ratio:
    """Effective share of the thickness of an outstand."""
    if beta / epsilon <= 6:
        return 1
    return 10 / (beta / epsilon) - 24 / (beta / epsilon) ** 2


@LOCAL.equation(symbol="rho_c")
def rho_c_outstand_5(beta: Ratio, epsilon: Ratio) -> Ratio:
    """Effective share of the thickness of an outstand."""
    if beta / epsilon <= 5:
        return 1
    return 9 / (beta / epsilon) - 20 / (beta / epsilon) ** 2


@LOCAL.equation(symbol="rho_c")
def rho_c_outstand_4(beta: Ratio, epsilon: Ratio) -> Ratio:
    """Effective share of the thickness of an outstand."""
    if beta / epsilon <= 4:
        return 1
    return 8 / (beta / epsilon) - 16 / (beta / epsilon) ** 2


@LOCAL.equation(
    symbol="rho_c",
    reading="With your own constants, class 3 ends where the formula gives 1, as it does in every "
    "row of the 2007 tables.",
)
def rho_c_own(beta: Ratio, epsilon: Ratio, C_1: Ratio, C_2: Ratio) -> Ratio:
    """Effective share of the thickness."""
    if beta / epsilon <= (C_1 + sqrt(C_1**2 - 4 * C_2)) / 2:
        return 1
    return C_1 / (beta / epsilon) - C_2 / (beta / epsilon) ** 2


# By buckling class, welded or not, and outstand or not: where classes 1, 2 and 3 end.
_ROWS = {
    ("A", False, False): ((11, 16, 22), rho_c_internal_22),
    ("A", True, False): ((9, 13, 18), rho_c_internal_18),
    ("B", False, False): ((13, 16.5, 18), rho_c_internal_18),
    ("B", True, False): ((10, 13.5, 15), rho_c_internal_15),
    ("A", False, True): ((3, 4.5, 6), rho_c_outstand_6),
    ("A", True, True): ((2.5, 4, 5), rho_c_outstand_5),
    ("B", False, True): ((3.5, 4.5, 5), rho_c_outstand_5),
    ("B", True, True): ((3, 3.5, 4), rho_c_outstand_4),
}


def _classifier(letter: str, welded: bool, outstand: bool) -> Equation:
    limits = _ROWS[letter, welded, outstand][0]

    def classify(beta: Ratio, epsilon: Ratio) -> Floats:
        return np.asarray(1 + np.searchsorted(limits, beta / epsilon), float)

    shape, welds = "outstand" if outstand else "internal", "welded" if welded else "unwelded"
    classify.__name__ = f"class_{letter}_{welds}_{shape}"
    classify.__doc__ = "Class."
    classify.__annotations__["return"] = Ratio
    method = (
        f"Table 6.2 of 2007, buckling class {letter}, {welds} {shape} part: classes 1, 2 and 3 end "
        f"at β/ε = {limits[0]}, {limits[1]} and {limits[2]}. Class 4 is slender."
    )
    return LOCAL.computed(method=method, symbol="class")(classify)


_CLASSIFIERS = {row: _classifier(*row) for row in _ROWS}


def derive_effective_thicknesses(sheet: Sheet, layout: Layout) -> None:
    """rho_c of each part under uniform compression, as 8.7.2(1) and 8.7.3(2) ask."""
    _screen_constants(sheet)
    sheet.heading(LOCAL)
    sheet.derive(epsilon)
    for part in layout.parts:
        with sheet.scope(part.name, part.title):
            sheet.step(beta, b=part.flat, t=part.thickness)
            row = buckling_class(sheet), part.haz is not None, part.outstand
            if not given(sheet, f"rho_c_{part.role}") and not _own_constants(sheet, part.outstand):
                sheet.step(_CLASSIFIERS[row])
        if given(sheet, f"rho_c_{part.role}"):
            sheet.let(**{f"rho_c_{part.name}": f"rho_c_{part.role}"})
        else:
            derive_listed_rho_c(sheet, part.name, part.title, welded=row[1], outstand=row[2])


def derive_listed_rho_c(
    sheet: Sheet, suffix: str, title: str, *, welded: bool, outstand: bool = False
) -> None:
    """rho_c_<suffix> from beta_<suffix>."""
    constants = _own_constants(sheet, outstand)
    listed = _ROWS[buckling_class(sheet), welded, outstand][1]
    with sheet.scope(suffix, title):
        sheet.step(rho_c_own if constants else listed, **constants)


def _own_constants(sheet: Sheet, outstand: bool) -> dict[str, str]:
    names = {name: f"{name}_out" if outstand else name for name in ("C_1", "C_2")}
    return names if given(sheet, names["C_1"]) else {}


def _screen_constants(sheet: Sheet) -> None:
    for first, second in (("C_1", "C_2"), ("C_1_out", "C_2_out")):
        if given(sheet, first) != given(sheet, second):
            missing, other = (second, first) if given(sheet, first) else (first, second)
            raise InputError(missing, f"a value is required, because {other} is given.")
        if given(sheet, first):
            problem = f"must be at most {first}²/4, or the effective share never reaches 1."
            sheet.refuse(4 * sheet[second] > sheet[first] ** 2, second, problem)
