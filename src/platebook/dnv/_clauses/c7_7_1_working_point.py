"""The best working point z* of the axial force in a continuous stiffener (7.7.1).

Each of the four interaction equations is a straight line in z*. Two subtract N z* and two add it,
so the largest of the four is least where one of each pair cross, or else at a bound.
"""

from functools import cache
from itertools import product

from platebook._core.equation import Equation
from platebook._core.kinds import Force, Length, Moment, PerLength, Ratio
from platebook._core.sheet import Sheet
from platebook.dnv._clauses import c7_7_1_continuous as lines
from platebook.dnv._clauses.c7_7_1_continuous import CONTINUOUS

# For each side under pressure: the lines that subtract N z*, and those that add it.
_PAIRS = {
    "plate": ((lines.UF_50, lines.UF_51), (lines.UF_52, lines.UF_53)),
    "stiffener": ((lines.UF_56, lines.UF_57), (lines.UF_54, lines.UF_55)),
}


@CONTINUOUS.equation()
def z_min(z_p: Length, z_f: Length) -> Length:
    """Lower bound of z*, at the centroid of the flange."""
    return z_p - z_f


@CONTINUOUS.equation()
def z_0() -> Length:
    """Working point at the neutral axis, where the lines start."""
    return 0


@CONTINUOUS.equation(symbol="k")
def slope(N_Sd: Force, M_Rd: Moment, N_E: Force) -> PerLength:
    """Change of an interaction value with z*."""
    return N_Sd / (M_Rd * (1 - N_Sd / N_E))


@CONTINUOUS.equation(symbol="z")
def crossing(UF_a: Ratio, UF_b: Ratio, k_a: PerLength, k_b: PerLength) -> Length:
    """Where two lines cross."""
    return (UF_a - UF_b) / (k_a + k_b)


@CONTINUOUS.equation()
def z_best(N_Sd: Force, z_ac: Length, z_ad: Length, z_bc: Length, z_bd: Length) -> Length:
    """The crossing at which the largest of the four values is least."""
    if N_Sd > 0:
        return max(min(z_ac, z_ad), min(z_bc, z_bd))
    if N_Sd < 0:
        return max(min(z_ac, z_bc), min(z_ad, z_bd))
    return 0


@CONTINUOUS.equation(
    reading="Each side under pressure gets the z* with the lowest utilisation, as 7.7.1 permits. "
    "The standard sets no bounds. Platebook keeps z* between the centroid of the flange and the "
    "mid-plane of the plate, so that the force acts within the section. Give z_star to choose it "
    "yourself."
)
def zstar(z_best: Length, z_min: Length, z_p: Length) -> Length:
    """Working point of the axial force, positive towards the plate."""
    return min(max(z_best, z_min), z_p)


@CONTINUOUS.equation(symbol="zstar")
def own_zstar(z_star: Length) -> Length:
    """Working point of the axial force as given, positive towards the plate."""
    return z_star


def derive_working_point(sheet: Sheet, side: str) -> None:
    sheet.derive(z_min)
    if sheet.has("z_star"):
        outside = (sheet["z_star"] < sheet["z_min"]) | (sheet["z_star"] > sheet["z_p"])
        problem = "must lie between the flange centroid at {} and the plate's mid-plane at {}."
        sheet.refuse(outside, "z_star", problem, "z_min", "z_p")
        sheet.derive(own_zstar)
        return
    sheet.derive(z_0)
    for line in lines.EQUATIONS[side]:
        meaning = f"{line.meaning}, at z* = 0"
        sheet.step(line, f"{line.symbol}_z0", meaning, zstar="z_0", **lines.yield_force_in(line))
    subtracting, adding = _PAIRS[side]
    crossings = []
    with sheet.where(sheet["N_Sd"] != 0):
        for line in lines.EQUATIONS[side]:
            verb = "Fall" if line in subtracting else "Rise"
            sheet.step(
                slope,
                f"k_{_tag(line)}",
                f"{verb} of {line.numbers[0]} with z*",
                M_Rd=_resistance(line),
            )
        for a, b in product(subtracting, adding):
            crossings.append(f"z_{_tag(a)}_{_tag(b)}")
            sheet.step(
                crossing,
                crossings[-1],
                f"Where {a.numbers[0]} and {b.numbers[0]} cross",
                UF_a=f"{a.symbol}_z0",
                UF_b=f"{b.symbol}_z0",
                k_a=f"k_{_tag(a)}",
                k_b=f"k_{_tag(b)}",
            )
    sheet.step(z_best, **dict(zip(("z_ac", "z_ad", "z_bc", "z_bd"), crossings, strict=True)))
    sheet.derive(zstar)


@cache
def _resistance(line: Equation) -> str:
    return next(name for name in line.parameters if name.endswith("Rd") and "M" in name)


@cache
def _tag(line: Equation) -> str:
    return line.symbol.removeprefix("UF_")
