"""8.7.3: section properties of the whole width for bending in its plane."""

from platebook._core.kinds import Area, Inertia, Length, Ratio
from platebook.ec9._standard import EC9

IN_PLANE = EC9.clause("8.7.3", "Section properties for in-plane bending")
_ALL_RIBS = "Each stiffener's area is taken at its centre line."


@IN_PLANE.equation(symbol="I")
def inertia_of_bay(A: Area, b: Length) -> Inertia:
    """In-plane moment of inertia of a bay by itself."""
    return A * b**2 / 12


@IN_PLANE.equation(
    symbol="I",
    reading="The softened width is placed at the two edges of the bay. For a seam that is on the "
    "safe side.",
)
def inertia_of_softened_bay(
    rho_c: Ratio, rho_o_haz: Ratio, b: Length, b_h: Length, t: Length
) -> Inertia:
    """In-plane moment of inertia of a bay by itself."""
    return (rho_c * (b - b_h) ** 3 + min(rho_c, rho_o_haz) * (b**3 - (b - b_h) ** 3)) * t / 12


@IN_PLANE.equation()
def y_c(
    n: Ratio, b: Length, s: Length, s2: Length, A_p: Area, A_p2: Area, A_w: Area, A_f: Area
) -> Length:
    """From the first edge to the centroid."""
    if n < 2:
        return s2 + (A_p * s - A_p2 * s2) / (2 * (A_p + A_p2 + A_w + A_f))
    return b / 2


@IN_PLANE.equation(symbol="I_z", reading=_ALL_RIBS)
def I_z_open(
    n: Ratio,
    b: Length,
    s: Length,
    s2: Length,
    y_c: Length,
    I_p: Inertia,
    I_p2: Inertia,
    A_p: Area,
    A_p2: Area,
    A_w: Area,
    A_f: Area,
) -> Inertia:
    """In-plane moment of inertia."""
    if n < 2:
        return (
            I_p
            + I_p2
            + A_p * (b - s / 2 - y_c) ** 2
            + A_p2 * (y_c - s2 / 2) ** 2
            + (A_w + A_f) * (y_c - s2) ** 2
        )
    return (
        (n - 1) * I_p
        + 2 * I_p2
        + A_p2 * (b - s2) ** 2 / 2
        + n * (n - 1) * s**2 / 12 * ((n - 2) * A_p + (n + 1) * (A_w + A_f))
    )


@IN_PLANE.equation(symbol="y_max")
def y_max_open(b: Length, y_c: Length) -> Length:
    """From the centroid to the farther edge."""
    return max(y_c, b - y_c)


@IN_PLANE.equation(symbol="y_st")
def y_st_open(b: Length, s2: Length) -> Length:
    """From the centre of the plating to the outermost stiffener."""
    return abs(b / 2 - s2)


@IN_PLANE.equation(symbol="I_z", reading=_ALL_RIBS)
def I_z_ribbed(n: Ratio, b: Length, s: Length, A_1: Area, A_w: Area, A_f: Area) -> Inertia:
    """In-plane moment of inertia."""
    return n * (A_1 * b**2 + (A_w + A_f) * (b**2 - s**2)) / 12


@IN_PLANE.equation(
    symbol="I_z",
    reading="The area of the webs is placed at the centre of each pitch. The other parts are "
    "spread evenly over the width.",
)
def I_z_sheets(n: Ratio, b: Length, s: Length, A_1: Area, A_w: Area, A_f: Area) -> Inertia:
    """In-plane moment of inertia."""
    return n * ((A_1 + A_f) * b**2 + A_w * (b**2 - s**2)) / 12


@IN_PLANE.equation(symbol="y_max")
def y_max_pitched(b: Length) -> Length:
    """From the centroid to an edge."""
    return b / 2


@IN_PLANE.equation(symbol="y_st")
def y_st_pitched(b: Length, a: Length) -> Length:
    """From the centre of the plating to that of the outermost pitch."""
    return b / 2 - a
