"""Loads on a whole grillage that 5.3 treats apart or not at all, brought under its own rules."""

from math import inf

from platebook._core.kinds import Area, Inertia, Length, MomentPerLength, Ratio, Stress
from platebook._core.sheet import Sheet
from platebook.api2v._clauses import c5_3_2_to_3_buckling, c5_3_4a_elastic_bending
from platebook.api2v._clauses.c2_5_safety import Interaction
from platebook.api2v._standard import API

TOGETHER = API.clause("2.7.2", "Global and panel stresses together")
SHEAR = API.clause("5.1.3", "Whole panel in shear")
_NOTICEABLE = 0.1  # of the buckling load, which adds 11 % to the bending


@TOGETHER.equation(
    reading="The shares of the two directions are added, which is on the safe side. Tension "
    "gives no relief."
)
def R_O(sigma_x: Stress, f_se_x: Stress, sigma_G: Stress, f_se_y: Stress) -> Ratio:
    """Compression as a share of that which buckles the whole panel."""
    return max(sigma_x / f_se_x, 0) + max(sigma_G / f_se_y, 0)


@TOGETHER.equation(
    symbol="Phi",
    reading="Added by Platebook, with the label “yield”: 5.3 treats compression and pressure "
    "separately. So the bending of the whole grillage is amplified as in 4.3-1, and added to the "
    "axial and local stresses (2.7.2.6).",
)
def Phi_amplified(f_local: Stress, f_panel: Stress, R_O: Ratio, F_y: Stress) -> Ratio:
    """Interaction value, yield."""
    if R_O < 1:
        return (f_local + abs(f_panel) / (1 - R_O)) / F_y
    return inf


@TOGETHER.equation(
    "yield",
    reading="Added by Platebook: in a grillage, the sum of the stresses from global, panel and "
    "local bending (2.7.2.6) must not exceed F_y divided by the factor of safety.",
)
def UF_sum(f_local: Stress, f_panel: Stress, F_y: Stress, FS: Ratio) -> Ratio:
    """Yield under all stresses."""
    return (f_local + abs(f_panel)) / (F_y / FS)


@TOGETHER.equation(
    reading="Added by Platebook: the plates and the bay of a grillage are checked again with "
    "this stress added (2.7.2.6). The plating is taken as fully effective, which gives it the "
    "largest force. It is taken as compressed, because the side of the pressure is not known."
)
def f_m(M: MomentPerLength, s: Length, t: Length, A_s: Area, z_s: Length, I_0: Inertia) -> Stress:
    """Mean stress in the plating from the bending of the whole panel."""
    return abs(M) / (t * (z_s + I_0 * (A_s + s * t) / (s * t * A_s * z_s)))


@TOGETHER.equation()
def at_centre(sigma: Stress, f_m: Stress) -> Stress:
    """Global and panel stress."""
    return sigma + f_m


@SHEAR.equation(
    reading="Added by Platebook, with the label “shear”: the Bulletin has no rule for shear on a "
    "whole grillage. Shear compresses no direction by more than τ. So τ is added to both "
    "compressions in 5.3-5, which is on the safe side."
)
def with_shear(sigma: Stress, f_xy: Stress, t: Length, t_x: Length) -> Stress:
    """Compression with the stand-in for shear."""
    return max(sigma, 0) + f_xy * (t / t_x)


_AMPLIFIED = Interaction("GA", "sigma_x sigma_G f_local f_panel", R_O, Phi_amplified)


def check_yield(sheet: Sheet, elastic: bool) -> None:
    """Under compression first yield is the limit in plastic design too, as in 4.3-1."""
    sheet.heading(TOGETHER)
    compressed = (sheet["sigma_x"] > 0) | (sheet["sigma_G"] > 0)
    for axis, (_, member, _, mark) in c5_3_4a_elastic_bending.SETS.items():
        for face, panel, where in (("t", "tm", "tip"), ("o", "p", "plate")):
            parts = {"f_local": f"f_{face}{mark}", "f_panel": f"f_{axis}{panel}"}
            if face == "t":
                parts["F_y"] = f"F_y_{member.lower()}"
            title = f"{member}, yield at the {where} with panel bending"
            with sheet.scope(axis + face, **parts):
                with sheet.where(compressed):
                    _AMPLIFIED.check(sheet, title, label="yield")
                with sheet.where(~compressed & elastic):
                    sheet.criterion(sheet.step(UF_sum, "UF", title))
    sheet.warn(
        "Compression adds over a tenth to the bending of the whole panel. That is allowed for in "
        "yield, but not in the deflection or in the buckling of the plates at the centre.",
        compressed & (sheet["FS"] * sheet["R_O_xt_GA"] > _NOTICEABLE),
    )


def derive_centre_stresses(sheet: Sheet) -> None:
    sheet.heading(TOGETHER)
    sheet.step(f_m, "f_mx", f"{f_m.meaning}, along x", M="M_xp")
    girder = {symbol: f"{symbol}_G" for symbol in ("A_s", "z_s", "I_0")}
    sheet.step(f_m, "f_my", f"{f_m.meaning}, along y", M="M_yp", s="l", **girder)
    for stress, added in (("sigma_x", "f_mx"), ("sigma_y", "f_my"), ("sigma_y2", "f_my")):
        sheet.step(at_centre, stress, sigma=stress, f_m=added)
    sheet.let(sigma_x2="sigma_x")


def check_shear(sheet: Sheet) -> None:
    with sheet.where(sheet["f_xy"] > 0), sheet.scope("S", "with shear"), sheet.added():
        sheet.heading(SHEAR)
        sheet.step(with_shear, "f_x", f"{with_shear.meaning}, along x", sigma="sigma_x")
        sheet.step(with_shear, "f_y", f"{with_shear.meaning}, along y", sigma="sigma_G", t_x="t_y")
        c5_3_2_to_3_buckling.check_elastic(sheet, "Whole panel", "shear")
