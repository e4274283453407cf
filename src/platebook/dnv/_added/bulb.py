"""The constants of 7.31 for a bulb flat, from its outline.

The equivalent angle has the bulb's area, but not its stiffness in torsion.
"""

from math import pi, tan

import numpy as np

from platebook._core.kinds import Area, Inertia, Length
from platebook._core.sheet import Sheet
from platebook._mechanics import bulbs, sections
from platebook._mechanics.profiles import Bulb, CorrodedBulb
from platebook.dnv._standard import DNV

OUTLINE = DNV.clause("7.5.2", "Torsion constants of a bulb flat")


height_when_new = OUTLINE.equation(symbol="h")(bulbs.height_when_new)
t_c = OUTLINE.equation()(bulbs.t_c)
c_b = OUTLINE.equation(
    valid="Bulb flats 60 to 430 mm high.",
    reading="The standard gives no dimensions for a bulb. Its projection and its radius follow "
    "straight lines through the dimensions of the rolled sizes from 80 to 430 mm.",
)(bulbs.c_b)
r_b = OUTLINE.equation()(bulbs.r_b)
r_net = OUTLINE.equation(
    reading="Each face loses half of t_c, so the bulb projects as far from the web as before."
)(bulbs.r_net)
d_b = OUTLINE.equation()(bulbs.d_b)
A_b = OUTLINE.equation()(bulbs.A_b)
y_b = OUTLINE.equation()(bulbs.y_b)


@OUTLINE.equation()
def z_b(h: Length, d_b: Length, c_b: Length, A_b: Area) -> Length:
    """From the toe to the centroid of the bulb."""
    return h - (d_b**3 - (d_b - c_b * tan(pi / 6)) ** 3) / (6 * A_b * tan(pi / 6))


I_b = OUTLINE.equation()(bulbs.I_b)


@OUTLINE.equation()
def e_f(y_b: Length, t_w: Length) -> Length:
    """Eccentricity of the bulb from the web."""
    return y_b + t_w / 2


@OUTLINE.equation(reading="This is 7.33 with the bulb in place of a rectangular flange.")
def I_z(I_b: Inertia, A_b: Area, y_b: Length, e_f: Length, h: Length, t_w: Length) -> Inertia:
    """Moment of inertia for sideways bending."""
    return I_b - A_b * y_b**2 + e_f**2 * (A_b / (1 + A_b / (h * t_w)))


@OUTLINE.equation(symbol="I_zs")
def I_zs_bulb(I_z: Inertia, h: Length, t_w: Length) -> Inertia:
    """The same with the web's own part."""
    return I_z + h * t_w**3 / 12


I_t = OUTLINE.equation(
    symbol="I_t",
    reading="The first term is the web as a rectangle. The second is fitted to numerical "
    "solutions for the true outline of the bulb.",
)(bulbs.I_t_bulb)


@OUTLINE.equation(
    reading="The web's share of the sideways stiffness acts at half the height. The rest is "
    "placed 2/3 of the bulb's depth below the top, which is fitted to numerical solutions for "
    "the true outline."
)
def h_s(h: Length, I_z: Inertia, I_zs: Inertia, d_b: Length) -> Length:
    """From the toe to the shear centre."""
    return h / 2 + I_z / I_zs * (h / 2 - 2 * d_b / 3)


@OUTLINE.equation(symbol="I_po")
def I_po_bulb(
    h: Length, t_w: Length, A_b: Area, z_b: Length, e_f: Length, c_b: Length, d_b: Length
) -> Inertia:
    """Polar moment of inertia about the toe."""
    return h * t_w * (h**2 / 3 + t_w**2 / 12) + A_b * (z_b**2 + e_f**2 + (c_b**2 + d_b**2) / 12)


def is_bulb(sheet: Sheet, name: str) -> bool:
    return isinstance(sheet.inputs[name], Bulb | CorrodedBulb)


def derive_constants(sheet: Sheet, name: str, h: str = "h", inertia: str = "I_zs") -> None:
    """I_zs, h_s and I_po of profile input ``name``. ``h`` and ``inertia`` name h and I_zs."""
    sheet.heading(OUTLINE)
    corroded = isinstance(sheet.inputs[name], CorrodedBulb)
    if corroded:
        sheet.step(height_when_new, h)
    with sheet.scope("", h=h):
        sheet.derive(c_b, r_b)
        if corroded:
            sheet.derive(t_c, r_net)
            _refuse_other_angles(sheet, name)
        for equation in (d_b, A_b, y_b, I_b):
            sheet.step(equation, r_b="r_net" if corroded else "r_b")
        sheet.derive(z_b, e_f, I_z)
        sheet.step(I_zs_bulb, inertia)
        sheet.step(h_s, I_zs=inertia)
        sheet.derive(I_po_bulb)


def _refuse_other_angles(sheet: Sheet, name: str) -> None:
    h, lost = sheet["h"], sheet["t_c"]
    b_f = np.vectorize(sections.equivalent_angle)(h.round(6), sheet["t_w"] + lost)[2]
    sheet.refuse(
        (np.abs(b_f - sheet["b_f"]) > 0.1) | (lost < -0.1) | (h < 59.9) | (h > 430.1),
        name,
        "is not the equivalent angle of a corroded bulb flat. Give the bulb flat as rolled, such "
        'as "HP 200x10", and take off the corrosion allowance with design.corroded.',
    )
