"""The inputs that all six kinds of panel share."""

from dataclasses import replace

from platebook._core.inputs import (
    REQUIRED,
    Choice,
    Flag,
    Input,
    Number,
    Printed,
    SameAs,
    Unset,
    Without,
)
from platebook._core.kinds import (
    AREA,
    FORCE,
    INERTIA,
    LENGTH,
    MOMENT,
    MOMENT_PER_LENGTH,
    PRESSURE,
    RATIO,
    STRESS,
    Kind,
)
from platebook._mechanics import everyday
from platebook.ec9._checks.alloy_inputs import AlloyChoice, ProofStrength
from platebook.ec9._clauses.c5_2_alloys import ALLOYS, OWN_ALLOY
from platebook.ec9._standard import PLATE_RIGIDITY

GEOMETRY, MATERIAL, LOADS = "Geometry", "Material", "Loads"
WELDS, FORCES, METHOD = "Welds and holes", "Forces, and their variation", "Method"
CONSTANTS = "Elastic constants and partial factors"
SECTION, RULES = "Your own section properties", "In place of the 2007 rules"
_FROM_ALLOY = Unset("from alloy")


def size(name: str, meaning: str, symbol: str = "", *, same_as: str = "") -> Number:
    default = SameAs(same_as) if same_as else REQUIRED
    return Number(
        name, meaning, LENGTH, group=GEOMETRY, above=0, printed_as=symbol, default=default
    )


def thickness(name: str, meaning: str, symbol: str = "", *, same_as: str = "") -> Number:
    return replace(size(name, meaning, symbol, same_as=same_as), role="thickness")


def own(
    name: str, meaning: str, kind: Kind = RATIO, group: str = RULES, at_most: float | None = None
) -> Number:
    """A value that the check derives unless it is given."""
    item = Number(name, meaning, kind, group=group, role="choice", above=0, at_most=at_most)
    return replace(item, default=Unset("derived"))


SPAN = replace(size("l", "Span between supports", "L"), known_as=("span", "length"))
PITCH = replace(size("s", "Pitch, 2a"), known_as=("pitch", "spacing"))
COUNT = Number(
    "n",
    "Number of pitches",
    RATIO,
    group=GEOMETRY,
    at_least=3,
    whole=True,
    hint="8.7.1(1) asks for three or more.",
)
OWN_I_T = own("I_t", "Torsion constant of one pitch", INERTIA, SECTION)

# fmt: off
_MATERIAL = (
    AlloyChoice("alloy", "Alloy, extruded", (OWN_ALLOY, *ALLOYS), group=MATERIAL, role="other",
           default=OWN_ALLOY),
    ProofStrength("f_y", "0.2 % proof strength", STRESS, group=MATERIAL, role="strength", above=0,
           printed_as="f_o", default=_FROM_ALLOY, known_as=everyday.PROOF),
    Number("f_u", "Ultimate strength", STRESS, group=MATERIAL, role="strength", above=0,
           default=_FROM_ALLOY),
    Number("rho_o_haz", "Share of f_o left in a HAZ", RATIO, group=MATERIAL, role="choice",
           above=0, at_most=1, default=_FROM_ALLOY),
    Number("rho_u_haz", "Share of f_u left in a HAZ", RATIO, group=MATERIAL, role="choice",
           above=0, at_most=1, default=_FROM_ALLOY),
    Choice("buckling_class", "Buckling class of 2007", ("from alloy", "A", "B"), group=MATERIAL,
           default="from alloy"),
)
_CONSTANTS = (
    Number("E", "Young's modulus", STRESS, group=CONSTANTS, role="choice", above=0, at_most=1e6,
           default="70 GPa", known_as=everyday.MODULUS),
    Number("G", "Shear modulus", STRESS, group=CONSTANTS, role="choice", above=0, at_most=1e6,
           default="27 GPa"),
    Number("nu", "Poisson's ratio", RATIO, group=CONSTANTS, role="choice", at_least=0, at_most=0.5,
           default=0.3, known_as=everyday.POISSON),
    Number("gamma_M1", "Partial factor on f_o", RATIO, group=CONSTANTS, role="choice", at_least=1,
           default=1.1),
    Number("gamma_M2", "Partial factor on f_u", RATIO, group=CONSTANTS, role="choice", at_least=1,
           default=1.25),
)
_LOADS = (
    Number("sigma_x", "Longitudinal stress", STRESS, group=LOADS, role="load", default=0,
           compression=True, known_as=everyday.LONGITUDINAL),
    Number("sigma_x2", "Longitudinal, other edge", STRESS, group=LOADS, role="load",
           default=SameAs("sigma_x"), compression=True),
    Number("sigma_y", "Transverse stress", STRESS, group=LOADS, role="load", default=0,
           compression=True, known_as=everyday.TRANSVERSE),
    Number("tau", "Shear stress", STRESS, group=LOADS, role="load", default=0,
           known_as=everyday.SHEAR),
    Number("p", "Lateral pressure", PRESSURE, group=LOADS, role="load", printed_as="q_Ed",
           default=0, at_least=0,
           hint="Give its magnitude; the direction comes from pressure_side.",
           known_as=everyday.PRESSURE),
    Choice("pressure_side", "Side under pressure", ("both", "plate", "stiffener"), group=LOADS,
           default="both"),
)
_SIGN_CHANGE = "Where the sign changes along the span, give 0 and check each end in turn."
_FORCES = (
    Number("N_Ed", "Axial force", FORCE, group=FORCES, role="load", default=Unset("from sigma_x"),
           compression=True),
    Number("M_Ed", "In-plane moment", MOMENT, group=FORCES, role="load",
           default=Unset("from sigma_x")),
    Number("V_Ed", "Shear force across the width", FORCE, group=FORCES, role="load",
           default=Unset("from tau")),
    Number("psi_N", "Share of N_Ed at the far end", RATIO, group=FORCES, role="choice", at_least=0,
           at_most=1, default=1, hint=_SIGN_CHANGE),
    Number("psi_M", "Share of M_Ed at the far end", RATIO, group=FORCES, role="choice", at_least=0,
           at_most=1, default=1, hint=_SIGN_CHANGE),
    Number("m_x_Ed", "Lateral moment per width, along", MOMENT_PER_LENGTH, group=FORCES,
           role="load", at_least=0, default=Unset("from p")),
    Number("m_y_Ed", "Lateral moment per length, across", MOMENT_PER_LENGTH, group=FORCES,
           role="load", at_least=0, default=Unset("from p")),
)
_END_WELDS = Choice("end_welds", "Welds across the ends", ("if welded", "yes", "no"), group=WELDS,
                    default="if welded")
_WELDS = (
    Choice("weld_process", "Welding process", ("MIG", "TIG"), group=WELDS, default="MIG"),
    Number("A_holes", "Unfilled holes in one section", AREA, group=WELDS, at_least=0, default=0),
)
_SEAMS = Number("s_seam", "Between seams", LENGTH, group=WELDS, role="choice", above=0,
                default=SameAs("s"))
_METHOD = (
    Choice("shear_method", "Elastic shear buckling", ("orthotropic", "simple"), group=METHOD,
           default="orthotropic",
           without=Without("simple", "the orthotropic shear buckling stress of 8.129")),
    Flag("beams", "Carry the pressure as beams", group=METHOD, default="no"),
    Number("eta_m", "Bending ratio of 8.139", RATIO, group=METHOD, role="choice", at_least=0,
           default=Unset("the sum of both ratios")),
    Flag("interaction", "Check the load effects together", group=METHOD, default="yes"),
    Flag("added_criteria", "Check what 8.7 leaves out under pressure", group=METHOD, default="yes"),
    Flag("tension_relief", "Keep tension out of the column check", group=METHOD, default="yes",
         without=Without("no", "leaving axial tension out of the sum with 8.117")),
    Flag("cap_l_w", "Limit the half-wavelength to the span", group=METHOD, default="yes",
         printed=Printed("no", "half-wavelength of 8.7.4(3)",
                         ("s8.7.4 x_w", "s8.7.4 x_w_printed"))),
)
# Planks carry neither shear nor a moment across their joints.
_ACROSS_JOINTS = (
    Flag("post_buckling", "Allow shear above elastic buckling", group=METHOD, default="yes",
         without=Without("no", "a shear resistance above the elastic buckling stress")),
    Flag("weld_limit", "Limit bending across a weld", group=METHOD, default="yes",
         printed=Printed("no", "resistance 8.134", ("8.134 m_y_Rd", "s8.7.7.1 m_y_u_Rd"))),
)
_SECTION = (
    own("A_eff", "Effective area, whole width", AREA, SECTION),
    own("I_L", "Moment of inertia of one pitch", INERTIA, SECTION),
    own("H", "Torsional rigidity", PLATE_RIGIDITY, SECTION),
)
_RULES = (
    own("C_1", "Local buckling, internal parts"),
    own("C_2", "Local buckling, internal parts"),
    own("C_1_out", "Local buckling, outstands"),
    own("C_2_out", "Local buckling, outstands"),
    own("rho_c_plate", "Effective share of the plate", at_most=1),
    own("rho_c_web", "Effective share of the webs", at_most=1),
    own("rho_c_flange", "Effective share of the flange", at_most=1),
    own("b_haz", "Extent of the HAZ from a weld", LENGTH),
    own("alpha", "Imperfection factor of the column curve"),
    Number("lambdabar_0", "Plateau of the column curve", RATIO, group=RULES, role="choice",
           at_least=0, at_most=1, default=Unset("derived")),
    own("N_net_Rd", "Axial resistance at holes", FORCE),
    own("N_u_Rd", "Axial resistance at an end weld", FORCE),
    own("M_Rd", "In-plane yield moment", MOMENT),
    own("sigma_y_Rd", "Resistance to transverse stress", STRESS),
    own("V_o_Rd", "Shear force at yield", FORCE),
    own("rho_c_l", "Reduction for local shear buckling", at_most=1),
    own("rho_c_g", "Reduction for global shear buckling", at_most=1),
    own("alpha_x", "Shape factor, bending along", at_most=3),
    own("alpha_y", "Shape factor, bending across", at_most=1.5),
    own("m_y_u_Rd", "Moment across a longitudinal weld", MOMENT_PER_LENGTH),
)
# fmt: on
_OUTSTANDS_ONLY = ("C_1_out", "C_2_out")


def panel_inputs(
    geometry: tuple[Input, ...],
    welds: tuple[str, ...],
    *extra: Input,
    outstands: bool = False,
    planks: bool = False,
) -> tuple[Input, ...]:
    """All inputs of one kind of panel. The first of ``welds`` is the default."""
    along = Choice("welds", "Longitudinal welds", welds, group=WELDS, default=welds[0])
    seams = (_SEAMS,) if "seams" in welds else ()
    rules = [item for item in _RULES if outstands or item.name not in _OUTSTANDS_ONLY]
    ends = _END_WELDS
    if welds[0] == "none":
        ends = replace(ends, without=Without("yes", "ends that are not welded"))
    items = (
        *geometry, *_MATERIAL, *_LOADS, along, *seams, ends, *_WELDS, *_FORCES, *_CONSTANTS,
        *_METHOD, *(() if planks else _ACROSS_JOINTS), *_SECTION, *extra, *rules,
    )  # fmt: skip
    groups = list(dict.fromkeys(item.group for item in items))
    return tuple(sorted(items, key=lambda item: groups.index(item.group)))
