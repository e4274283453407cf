"""8.7.6(1): the rigidities of Table 8.9, and the buckling load of an orthotropic plate.

Equations 8.118 to 8.128.
"""

from math import pi, sqrt

from platebook._core.kinds import Force, Inertia, Length, Ratio, Stress
from platebook.ec9._standard import EC9, Flexibility, PerForce, PlateRigidity

ORTHOTROPIC = EC9.clause("8.7.6", "Orthotropic plate")


@ORTHOTROPIC.equation(
    "8.118",
    "8.119",
    domain="B_y >= 0 and H >= 0",
    reading="The two formulas meet where L/b is the fourth root of B_x/B_y, so that is taken as "
    "the limit between them. The condition is written so that B_y may be 0.",
    valid="Simply supported plates in uniform compression.",
)
def N_cr(b: Length, L: Length, B_x: PlateRigidity, B_y: PlateRigidity, H: PlateRigidity) -> Force:
    """Elastic buckling load of the whole width."""
    if L / b * (B_y / B_x) ** 0.25 < 1:
        return pi**2 / b * (B_x / (L / b) ** 2 + 2 * H + B_y * (L / b) ** 2)
    return 2 * pi**2 / b * (sqrt(B_x * B_y) + H)


@ORTHOTROPIC.equation()
def B_x(E: Stress, I_L: Inertia, a: Length) -> PlateRigidity:
    """Table 8.9: bending rigidity along the stiffeners."""
    return E * I_L / (2 * a)


@ORTHOTROPIC.equation(symbol="B_y")
def B_y_open(E: Stress, t: Length, nu: Ratio) -> PlateRigidity:
    """Table 8.9, case 1: bending rigidity across the stiffeners."""
    return E * t**3 / (12 * (1 - nu**2))


@ORTHOTROPIC.equation(symbol="H")
def H_open(G: Stress, t: Length) -> PlateRigidity:
    """Table 8.9, case 1: torsional rigidity."""
    return G * t**3 / 6


@ORTHOTROPIC.equation("8.124")
def B(E: Stress, t_1: Length, nu: Ratio) -> PlateRigidity:
    """Bending rigidity of the plate."""
    return E * t_1**3 / (12 * (1 - nu**2))


@ORTHOTROPIC.equation("8.120", symbol="B_y", domain="a_4 >= 0")
def B_y_closed(
    B: PlateRigidity,
    a: Length,
    a_1: Length,
    a_2: Length,
    a_3: Length,
    a_4: Length,
    t_1: Length,
    t_2: Length,
    t_3: Length,
) -> PlateRigidity:
    """Table 8.9, case 2: bending rigidity across the stiffeners."""
    return (2 * B * a) / (
        2 * a_4
        + (2 * a_1 * a_3 * t_1**3 * (4 * a_2 * t_3**3 + a_3 * t_2**3))
        / (
            a_3 * t_1**3 * (4 * a_2 * t_3**3 + a_3 * t_2**3)
            + a_1 * t_3**3 * (12 * a_2 * t_3**3 + 4 * a_3 * t_2**3)
        )
    )


@ORTHOTROPIC.equation("8.125")
def alpha_1(a_1: Length, E: Stress, t_1: Length) -> PerForce:
    """Flexibility of the plate over the trough."""
    return 2 * a_1 / (E * t_1**3)


@ORTHOTROPIC.equation("8.125")
def alpha_2(a_2: Length, E: Stress, t_2: Length) -> PerForce:
    """Flexibility of the bottom of the trough."""
    return 2 * a_2 / (E * t_2**3)


@ORTHOTROPIC.equation(
    "8.125",
    reading="The standard uses α_3 without defining it. It is taken as 2 a_3/(E t_3³), because "
    "8.122 then equals the solution of the trough as a plane frame.",
)
def alpha_3(a_3: Length, E: Stress, t_3: Length) -> PerForce:
    """Flexibility of a web."""
    return 2 * a_3 / (E * t_3**3)


@ORTHOTROPIC.equation("8.125")
def f(a_1: Length, a_2: Length, a_3: Length, h: Length) -> Ratio:
    """Factor for the slope of the webs."""
    return 1 + (a_1 - a_2) * a_3 / (h * a_2)


@ORTHOTROPIC.equation("8.122", domain="a_4 >= 0")
def phi_plt(
    a: Length,
    a_1: Length,
    a_4: Length,
    E: Stress,
    t_1: Length,
    alpha_1: PerForce,
    alpha_2: PerForce,
    alpha_3: PerForce,
) -> Flexibility:
    """Flexibility from bending of the plate."""
    return (2 * a_4**2 / (a * E * t_1**3)) * (
        a_4
        + (a_1 * (3 * alpha_3 + 4 * alpha_2))
        / (3 * alpha_3 + 4 * alpha_2 + 4 * alpha_1 + 4 * alpha_1 * alpha_2 / alpha_3)
    )


@ORTHOTROPIC.equation(
    "8.123",
    reading="h is taken as the depth of the trough. The first factor, h, is used as printed, and "
    "no derivation confirms it. Give your own H to replace 8.121 to 8.123.",
)
def phi_dis(
    h: Length,
    a_1: Length,
    a_2: Length,
    f: Ratio,
    alpha_1: PerForce,
    alpha_2: PerForce,
    alpha_3: PerForce,
) -> Flexibility:
    """Flexibility from distortion of the trough."""
    return (
        h
        * a_2
        * (3 * alpha_3**2 + 4 * alpha_1 * alpha_2 + 4 * alpha_1 * alpha_3 + 4 * alpha_2 * alpha_3)
    ) / (
        2 * a_2 * alpha_2
        + 2 * f * a_1 * alpha_1
        + (2 + f) * a_2 * alpha_3
        + (1 + 2 * f) * a_1 * alpha_3
    )


@ORTHOTROPIC.equation("8.121", symbol="H")
def H_closed(
    B: PlateRigidity,
    G: Stress,
    I_t: Inertia,
    a: Length,
    L: Length,
    b: Length,
    phi_plt: Flexibility,
    phi_dis: Flexibility,
) -> PlateRigidity:
    """Table 8.9, case 2: torsional rigidity."""
    return 2 * B + G * I_t / (2 * a) * (1 / (2 + 8 * G * I_t / (L * a * b) * (phi_plt + phi_dis)))


@ORTHOTROPIC.equation(symbol="B_y")
def B_y_corrugated(a: Length, s_d: Length, E: Stress, t: Length, nu: Ratio) -> PlateRigidity:
    """Table 8.9, case 3: bending rigidity across the corrugations."""
    return 2 * a / s_d * (E * t**3 / (12 * (1 - nu**2)))


@ORTHOTROPIC.equation(symbol="H")
def H_corrugated(a: Length, s_d: Length, G: Stress, t: Length) -> PlateRigidity:
    """Table 8.9, case 3: torsional rigidity."""
    return 2 * a / s_d * (G * t**3 / 6)


@ORTHOTROPIC.equation(symbol="B_y")
def B_y_truss(E: Stress, t_1: Length, t_2: Length, h: Length) -> PlateRigidity:
    """Table 8.9, case 4: bending rigidity across the webs."""
    return E * t_1 * t_2 * h**2 / (t_1 + t_2)


@ORTHOTROPIC.equation(
    symbol="H",
    reading="The printed formula is used, with I_t of one closed cell including its webs. Plate "
    "theory gives half of this value for the same I_t, so the verdict has a warning. Give your own "
    "H to replace it.",
)
def H_cells(G: Stress, I_t: Inertia, a: Length) -> PlateRigidity:
    """Table 8.9, cases 4 and 6: torsional rigidity."""
    return G * I_t / (2 * a)


@ORTHOTROPIC.equation("8.127")
def D_em(
    E: Stress, nu: Ratio, a: Length, b: Length, h: Length, t_1: Length, t_2: Length, t_3: Length
) -> PlateRigidity:
    """Rigidity that stands for the shear of the cells as a Vierendeel frame."""
    return (
        (E * t_1**3 / (12 * (1 - nu**2)))
        * (10 * b**2 / (32 * a**2))
        * (
            (a * t_3**3 + a * t_2**3 * t_3**3 / t_1**3 + 6 * h * t_2**3)
            / (a * t_3**3 + 2 * h * (t_1**3 + t_2**3) + 3 * h**2 * t_1**3 * t_2**3 / (a * t_3**3))
        )
    )


@ORTHOTROPIC.equation("8.126", symbol="B_y")
def B_y_double_skin(
    D_em: PlateRigidity, E: Stress, t_1: Length, t_2: Length, h: Length
) -> PlateRigidity:
    """Table 8.9, case 5: bending rigidity across the webs."""
    return 1 / (1 / D_em + (t_1 + t_2) / (E * t_1 * t_2 * h**2))


@ORTHOTROPIC.equation(
    "8.128",
    symbol="H",
    domain="t_3 < 2 * a",
    reading="The cube on the first bracket is used as printed. The 2007 edition may not have it, "
    "and without it H would be 12 % lower at t_3/2a = 1/16. Give your own H to replace it.",
)
def H_double_skin(E: Stress, a: Length, t_1: Length, t_2: Length, t_3: Length) -> PlateRigidity:
    """Table 8.9, case 5: torsional rigidity."""
    return (2 * E / (3 * (1 - t_3 / (2 * a)) ** 3)) * (
        t_1**3 / (1 + 6 * t_1 / (2 * a - t_3)) + t_2**3 / (1 + 6 * t_2 / (2 * a - t_3))
    )


@ORTHOTROPIC.equation(symbol="B_y")
def B_y_planks() -> PlateRigidity:
    """Table 8.9, case 6: groove and tongue pass no moment."""
    return 0
