"""6.1.1 to 6.1.4: the scope of section 6, and the panels of the web. Equation 6.1-1.

Panels count from the top. Panel i has depth b_i and lies between the levels z_(i-1) and z_i,
which are measured down from the top of the web. Stiffener i lies at z_i.
"""

from collections.abc import Iterator
from math import sqrt

import numpy as np

from platebook._core.kinds import Length, Ratio, Stress
from platebook._core.sheet import Sheet
from platebook.api2v._numerics import ROUND_OFF
from platebook.api2v._standard import API

SCOPE = API.clause("6.1.1", "Scope of section 6")
LAYOUT = API.clause("6.1.2", "Web panels")
MOST_STIFFENERS = 7


@SCOPE.equation()
def r_web(d_w: Length, t_w: Length) -> Ratio:
    """Depth to thickness of the web."""
    return d_w / t_w


@SCOPE.equation("6.1-1", valid="Transverse stiffeners at most 1.5 times the depth apart.")
def r_min(E: Stress, F_y: Stress) -> Ratio:
    """Ratio above which section 6 applies."""
    return 11.75 * sqrt(E / F_y)


@SCOPE.equation()
def UF_a(a: Length, d_w: Length) -> Ratio:
    """Spacing of the transverse stiffeners."""
    return a / (1.5 * d_w)


@SCOPE.equation(
    reading="The ratio of span to depth in 6.1.4.1 is taken with the overall depth, which is on "
    "the safe side."
)
def UF_span(d_w: Length, t_top: Length, t_bottom: Length, L_G: Length) -> Ratio:
    """Depth for plane sections to remain plane."""
    return 5 * (d_w + t_top + t_bottom) / L_G


@LAYOUT.equation()
def d_left(d: Length, b: Length) -> Length:
    """Depth left for the other panels."""
    return d - b


@LAYOUT.equation()
def n_left(n: Ratio) -> Ratio:
    """Stiffeners left between them."""
    return n - 1


@LAYOUT.equation()
def b_equal(d: Length, n: Ratio) -> Length:
    """Depth of each panel that is not given one."""
    return d / (n + 1)


@LAYOUT.equation()
def z_0() -> Length:
    """Top of the web, from which depths are measured."""
    return 0


@LAYOUT.equation()
def z(z_above: Length, b: Length) -> Length:
    """Lower edge of the panel."""
    return z_above + b


@LAYOUT.equation()
def K() -> Ratio:
    """Effective length ratio of the web stiffeners, whose ends are taken as pinned."""
    return 1


def check_scope(sheet: Sheet) -> None:
    sheet.heading(SCOPE)
    sheet.step(r_web, t_w="t")
    sheet.derive(r_min)
    sheet.warn(
        "6.1-1: the web is stockier than those for which section 6 is written. The Bulletin "
        "refers such a girder to the AISC Specification.",
        sheet["r_web"] <= sheet["r_min"],
    )
    sheet.limit(sheet.step(UF_a), "Section 6 holds for a spacing up to 1.5 times the depth.")
    reason = "Beam theory needs a span above 5 depths. Find the stresses by analysis (6.1.4.3)."
    sheet.limit(sheet.step(UF_span), reason)


def derive_panels(sheet: Sheet) -> None:
    sheet.heading(LAYOUT)
    given = [i for i in range(1, MOST_STIFFENERS + 1) if sheet.has(f"s_{i}")]
    depth, count = "d_w", "n"
    for i in given:
        problem = "needs a stiffener below that panel, and n is {}. The last panel takes the rest."
        sheet.refuse(sheet["n"] < i, f"s_{i}", problem, "n")
        problem = "must exceed the web thickness of {}."
        sheet.refuse(sheet[f"b_{i}"] <= sheet["t"], f"s_{i}", problem, "t")
        depth = sheet.step(d_left, f"d_left_{i}", d=depth, b=f"b_{i}").symbol
        count = sheet.step(n_left, f"n_left_{i}", n=count).symbol
    sheet.step(b_equal, d=depth, n=count)
    problem = "leaves {} for a panel, which must exceed the web thickness."
    name = f"s_{given[-1]}" if given else "d_w"
    sheet.refuse(sheet["b_equal"] <= sheet["t"], name, problem, "b_equal")
    sheet.derive(z_0)
    for i in panels(sheet):
        if i not in given:
            sheet.let(**{f"b_{i}": "b_equal"})
        sheet.step(z, f"z_{i}", f"Lower edge of panel {i}", z_above=f"z_{i - 1}", b=f"b_{i}")


def panels(sheet: Sheet) -> Iterator[int]:
    """Enter each panel, for the cases that have it."""
    for i in range(1, int(np.max(sheet["n"], initial=1)) + 2):
        with sheet.where(sheet["n"] + 1 >= i):
            yield i


def stiffeners(sheet: Sheet) -> Iterator[int]:
    for i in range(1, int(np.max(sheet["n"], initial=1)) + 1):
        with sheet.where(sheet["n"] >= i):
            yield i


def is_turned(sheet: Sheet, panel: int) -> np.ndarray:
    """Where section 3 has its x axis upright, since the panel is deeper than it is long."""
    return np.asarray(sheet["a"] < sheet[f"b_{panel}"] * (1 - ROUND_OFF))


def let_ranked(sheet: Sheet, alias: str, pattern: str, rank: int) -> None:
    """``alias`` stands for one panel's value: rank 0 is the least, 1 the next, -1 the largest."""
    symbols = [pattern.format(i) for i in panels(sheet)]
    values = [np.where(sheet["n"] >= i, sheet[s], np.nan) for i, s in enumerate(symbols)]
    # Panels that a case lacks are NaN, which sorts last either way.
    ordered = np.argsort(np.array(np.broadcast_arrays(*values)) * (-1 if rank < 0 else 1), axis=0)
    chosen = ordered[-rank - 1 if rank < 0 else rank]
    sheet.let(**{alias: symbols[0]})
    for index, symbol in enumerate(symbols):
        with sheet.where(chosen == index):
            sheet.let(**{alias: symbol})
