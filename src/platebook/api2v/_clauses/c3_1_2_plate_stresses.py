"""3.1.2: the plate's own axes and its applied stresses. No numbered equations."""

from collections.abc import Iterator
from math import sqrt

import numpy as np

from platebook._core.kinds import Length, Mask, Ratio, Stress
from platebook._core.sheet import Sheet
from platebook.api2v._numerics import ROUND_OFF
from platebook.api2v._standard import API

PLATE = API.clause("3.1.2", "Plate and applied stresses")


@PLATE.equation()
def a(l: Length, s: Length) -> Length:
    """Long side, along x."""
    return max(l, s)


@PLATE.equation()
def b(l: Length, s: Length) -> Length:
    """Short side, along y."""
    return min(l, s)


@PLATE.equation()
def alpha(a: Length, b: Length) -> Ratio:
    """Aspect ratio."""
    return a / b


@PLATE.equation()
def beta(b: Length, t: Length, F_y: Stress, E: Stress) -> Ratio:
    """Slenderness."""
    return b / t * sqrt(F_y / E)


@PLATE.equation(symbol="f")
def uniform(sigma: Stress) -> Stress:
    """Uniform stress."""
    return sigma


@PLATE.equation()
def f_a(sigma_1: Stress, sigma_2: Stress) -> Stress:
    """Axial stress."""
    return (sigma_1 + sigma_2) / 2


@PLATE.equation()
def f_b(sigma_1: Stress, sigma_2: Stress) -> Stress:
    """In-plane bending stress."""
    return abs(sigma_1 - sigma_2) / 2


@PLATE.equation(
    reading="This peak stress is compared with all limit states of 3.2, also with the ultimate "
    "ones. That is on the safe side."
)
def f_c(f_a: Stress, f_b: Stress) -> Stress:
    """Stress at the more compressed edge."""
    return f_a + f_b


@PLATE.equation()
def f_xy(tau: Stress) -> Stress:
    """Edge shear stress; its sign does not matter."""
    return abs(tau)


def derive_geometry(sheet: Sheet) -> None:
    sheet.heading(PLATE)
    sheet.derive(a, b, alpha, beta)
    sheet.warn(
        "The plate's short side is less than 10 times its thickness. The Bulletin is for thin "
        "plates (3.1.1.2).",
        sheet["b"] < 10 * sheet["t"] * (1 - ROUND_OFF),
    )


def derive_stresses(sheet: Sheet) -> None:
    """For each axis: the edges f_x1 and f_x2, the mean f_xa and the peak f_xc."""
    turned = sheet["l"] < sheet["s"] * (1 - ROUND_OFF)
    sheet.let(f_x1="sigma_x", f_x2="sigma_x2", f_y1="sigma_y", f_y2="sigma_y2")
    with sheet.where(turned):
        sheet.let(f_x1="sigma_y", f_x2="sigma_y2", f_y1="sigma_x", f_y2="sigma_x2")
        sheet.note(
            "l is less than s. The Bulletin's x runs along the long side (3.1.2.4), so its f_x is "
            "sigma_y and its f_y is sigma_x."
        )
    for f, side in (("f_x", "along the long side"), ("f_y", "along the short side")):
        edges = {"sigma_1": f"{f}1", "sigma_2": f"{f}2"}
        with sheet.where(~varies(sheet, f)):
            sheet.step(uniform, f, f"Uniform stress {side}", sigma=f"{f}1")
            sheet.let(**dict.fromkeys((f"{f}a", f"{f}c"), f))
        with sheet.where(varies(sheet, f)), sheet.scope("", side):
            sheet.step(f_a, f"{f}a", **edges)
            sheet.step(f_b, f"{f}b", **edges)
            sheet.step(f_c, f"{f}c", f_a=f"{f}a", f_b=f"{f}b")
    sheet.derive(f_xy)


def varies(sheet: Sheet, f: str) -> Mask:
    return np.asarray(sheet[f"{f}1"] != sheet[f"{f}2"])


def corners(sheet: Sheet) -> Iterator[None]:
    """Enter each corner whose stresses differ, with f_x and f_y standing for the stresses there."""
    in_x, in_y = varies(sheet, "f_x"), varies(sheet, "f_y")
    with sheet.where(~in_x & ~in_y):
        yield
    distinct = (in_x | in_y, in_x, in_y, in_x & in_y)
    for number, (x, y) in enumerate(((1, 1), (2, 1), (1, 2), (2, 2)), 1):
        corner = sheet.scope(f"c{number}", f"corner {number}", f_x=f"f_x{x}", f_y=f"f_y{y}")
        with sheet.where(distinct[number - 1]), corner:
            yield
