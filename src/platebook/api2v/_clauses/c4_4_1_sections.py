"""4.4.1: Table 4.4-1, with the other properties of its thin-walled sections.

Dimensions run between centre lines. I_1 is about the axis of symmetry, or the weak axis of a Z.
"""

from math import cos, sin, sqrt

from platebook._core.kinds import Area, Inertia, Length, Radians, Warping
from platebook._core.sheet import Sheet
from platebook.api2v._standard import API

SHAPES = API.clause("4.4.1", "Section properties")
TABLE = "Table 4.4-1"

_AS_I_SECTION = (
    "Stiffener and effective plate are taken as an I section with unequal flanges (4.1.2, "
    "4.4.1). The table's formulas are extended to flanges of unequal thickness. As in the "
    "Bulletin, the rest of the plating gives no restraint, so the strength is low. Tripping "
    "brackets raise it."
)


@SHAPES.equation(symbol="A")
def A_flanged(b_1: Length, b_2: Length, t_f: Length, h: Length, t_w: Length) -> Area:
    """Area."""
    return (b_1 + b_2) * t_f + h * t_w


@SHAPES.equation(TABLE, symbol="J")
def J_flanged(b_1: Length, b_2: Length, t_f: Length, h: Length, t_w: Length) -> Inertia:
    """Torsion constant."""
    return ((b_1 + b_2) * t_f**3 + h * t_w**3) / 3


@SHAPES.equation(symbol="I_1")
def I_about_web(b_1: Length, b_2: Length, t_f: Length) -> Inertia:
    """Moment of inertia about the web."""
    return t_f * (b_1**3 + b_2**3) / 12


@SHAPES.equation(symbol="I_2")
def I_equal_flanges(b: Length, t_f: Length, h: Length, t_w: Length) -> Inertia:
    """Moment of inertia about the axis parallel to the flanges."""
    return t_w * h**3 / 12 + b * t_f * h**2 / 2


@SHAPES.equation(TABLE, symbol="C_w")
def C_w_I(b: Length, t_f: Length, h: Length) -> Warping:
    """Warping constant of an I section."""
    return t_f * h**2 * b**3 / 24


@SHAPES.equation(symbol="c")
def c_unequal(b_1: Length, t_f: Length, h: Length, t_w: Length, A: Area) -> Length:
    """From the second flange to the centroid."""
    return (b_1 * t_f * h + t_w * h**2 / 2) / A


@SHAPES.equation(symbol="I_2")
def I_unequal(b_1: Length, t_f: Length, h: Length, t_w: Length, A: Area, c: Length) -> Inertia:
    """Moment of inertia about the axis parallel to the flanges."""
    return b_1 * t_f * h**2 + t_w * h**3 / 3 - A * c**2


@SHAPES.equation(TABLE, symbol="e")
def e_unequal(h: Length, b_1: Length, b_2: Length) -> Length:
    """From the second flange to the shear centre."""
    return h * (b_1**3 / (b_1**3 + b_2**3))


@SHAPES.equation(TABLE, symbol="C_w")
def C_w_unequal(t_f: Length, h: Length, b_1: Length, b_2: Length) -> Warping:
    """Warping constant of an I section with unequal flanges."""
    return t_f * h**2 / 12 * (b_1**3 * b_2**3 / (b_1**3 + b_2**3))


@SHAPES.equation()
def y_0(e: Length, c: Length) -> Length:
    """From the centroid to the shear centre."""
    return abs(e - c)


@SHAPES.equation(symbol="c")
def c_channel(b: Length, t_f: Length, A: Area) -> Length:
    """From the web to the centroid."""
    return b**2 * t_f / A


@SHAPES.equation(symbol="I_2")
def I_channel(b: Length, t_f: Length, A: Area, c: Length) -> Inertia:
    """Moment of inertia about the axis parallel to the web."""
    return 2 * t_f * b**3 / 3 - A * c**2


@SHAPES.equation(TABLE, symbol="e")
def e_channel(b: Length, t_f: Length, h: Length, t_w: Length) -> Length:
    """From the web to the shear centre, away from the flanges."""
    return 3 * b**2 * t_f / (6 * b * t_f + h * t_w)


@SHAPES.equation(TABLE, symbol="C_w")
def C_w_channel(b: Length, t_f: Length, h: Length, t_w: Length) -> Warping:
    """Warping constant of a channel."""
    return t_f * b**3 * h**2 / 12 * ((3 * b * t_f + 2 * h * t_w) / (6 * b * t_f + h * t_w))


@SHAPES.equation(symbol="y_0")
def y_0_channel(e: Length, c: Length) -> Length:
    """From the centroid to the shear centre."""
    return e + c


@SHAPES.equation(symbol="I_w")
def I_Z_web(b: Length, t_f: Length) -> Inertia:
    """Moment of inertia about the web."""
    return 2 * t_f * b**3 / 3


@SHAPES.equation(symbol="I_1")
def I_Z_weak(I_f: Inertia, I_w: Inertia, b: Length, t_f: Length, h: Length) -> Inertia:
    """Moment of inertia about the weak principal axis."""
    return (I_f + I_w) / 2 - sqrt(((I_f - I_w) / 2) ** 2 + (t_f * b**2 * h / 2) ** 2)


@SHAPES.equation(symbol="I_2")
def I_Z_strong(I_f: Inertia, I_w: Inertia, I_1: Inertia) -> Inertia:
    """Moment of inertia about the strong principal axis."""
    return I_f + I_w - I_1


@SHAPES.equation(
    TABLE,
    symbol="C_w",
    reading="The table's formula is exact only for t_f = t_w, so the general formula is used.",
)
def C_w_Z(b: Length, t_f: Length, h: Length, t_w: Length) -> Warping:
    """Warping constant of a Z section."""
    return t_f * b**3 * h**2 * (b * t_f + 2 * h * t_w) / (12 * (2 * b * t_f + h * t_w))


@SHAPES.equation(TABLE, symbol="C_w")
def C_w_Z_printed(b: Length, t_f: Length, h: Length, t_w: Length) -> Warping:
    """Warping constant of a Z section, as printed."""
    return (
        b**3 * h**2 / (12 * (2 * b + h) ** 2) * (2 * t_f * (b**2 + b * h + h**2) + 3 * t_w * b * h)
    )


@SHAPES.equation(symbol="A")
def A_arc(a: Length, alpha: Radians, t: Length) -> Area:
    """Area."""
    return 2 * a * alpha * t


@SHAPES.equation(symbol="c")
def c_arc(a: Length, alpha: Radians) -> Length:
    """From the centre of the circle to the centroid."""
    return a * sin(alpha) / alpha


@SHAPES.equation(symbol="I_1")
def I_arc_symmetry(a: Length, alpha: Radians, t: Length) -> Inertia:
    """Moment of inertia about the axis of symmetry."""
    return a**3 * t * (alpha - sin(alpha) * cos(alpha))


@SHAPES.equation(symbol="I_2")
def I_arc_across(a: Length, alpha: Radians, t: Length, A: Area, c: Length) -> Inertia:
    """Moment of inertia about the other axis."""
    return a**3 * t * (alpha + sin(alpha) * cos(alpha)) - A * c**2


@SHAPES.equation(TABLE, symbol="e")
def e_arc(a: Length, alpha: Radians) -> Length:
    """From the centre of the circle to the shear centre."""
    return 2 * a * ((sin(alpha) - alpha * cos(alpha)) / (alpha - sin(alpha) * cos(alpha)))


@SHAPES.equation(TABLE, symbol="J")
def J_arc(a: Length, alpha: Radians, t: Length) -> Inertia:
    """Torsion constant."""
    return 2 * a * alpha * t**3 / 3


@SHAPES.equation(TABLE, symbol="C_w")
def C_w_arc(a: Length, alpha: Radians, t: Length) -> Warping:
    """Warping constant of an arc."""
    return (2 * t * a**5 / 3) * (
        alpha**3 - 6 * (sin(alpha) - alpha * cos(alpha)) ** 2 / (alpha - sin(alpha) * cos(alpha))
    )


@SHAPES.equation()
def I(I_1: Inertia, I_2: Inertia) -> Inertia:  # noqa: E743
    """Least moment of inertia."""
    return min(I_1, I_2)


@SHAPES.equation(symbol="b_f")
def wider_flange(b_1: Length, b_2: Length) -> Length:
    """Wider flange."""
    return max(b_1, b_2)


@SHAPES.equation()
def I_f(t_f: Length, b_f: Length) -> Inertia:
    """Moment of inertia of the flange about the web."""
    return t_f * b_f**3 / 12


@SHAPES.equation(symbol="I_1")
def I_with_plate(I_f: Inertia, t: Length, b_e: Length) -> Inertia:
    """Moment of inertia of flange and plate about the web."""
    return I_f + t * b_e**3 / 12


@SHAPES.equation(TABLE, symbol="e", reading=_AS_I_SECTION)
def e_with_plate(z_f: Length, I_f: Inertia, I_1: Inertia) -> Length:
    """From the plate's mid-plane to the shear centre."""
    return z_f * (I_f / I_1)


@SHAPES.equation(TABLE, symbol="J", reading=_AS_I_SECTION)
def J_with_plate(b_e: Length, t: Length, A_w: Area, t_w: Length, A_f: Area, t_f: Length) -> Inertia:
    """Torsion constant."""
    return (b_e * t**3 + A_w * t_w**2 + A_f * t_f**2) / 3


@SHAPES.equation(TABLE, symbol="C_w", reading=_AS_I_SECTION)
def C_w_with_plate(z_f: Length, I_f: Inertia, I_1: Inertia) -> Warping:
    """Warping constant."""
    return z_f**2 * (I_f * (I_1 - I_f) / I_1)


def derive_properties(sheet: Sheet, shape: str) -> None:
    if shape == "arc":
        sheet.derive(A_arc, c_arc, I_arc_symmetry, I_arc_across)
        sheet.derive(e_arc, y_0, J_arc, C_w_arc)
        return
    sheet.let(b_1="b", b_f="b", b_2="b_2" if shape == "unequal I" else "b")
    sheet.derive(A_flanged, J_flanged)
    if shape == "I":
        sheet.derive(I_about_web, I_equal_flanges, C_w_I)
    elif shape == "unequal I":
        sheet.derive(wider_flange, c_unequal, I_about_web, I_unequal)
        sheet.derive(e_unequal, y_0, C_w_unequal)
    elif shape == "channel":
        sheet.step(I_equal_flanges, "I_1")
        sheet.derive(c_channel, I_channel, e_channel, y_0_channel, C_w_channel)
    else:
        sheet.step(I_equal_flanges, "I_f")
        sheet.derive(I_Z_web, I_Z_weak, I_Z_strong)
        sheet.derive(C_w_Z_printed if sheet.inputs["form_C_w"] == "printed" else C_w_Z)
