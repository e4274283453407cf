"""The edition, and the inputs that its checks share."""

from functools import partial

from platebook._core.equation import Standard
from platebook._core.inputs import Choice, Flag, Number, Printed, SameAs, Unset, Without
from platebook._core.kinds import FORCE, LENGTH, MOMENT, PRESSURE, RATIO, STRESS
from platebook._mechanics import everyday
from platebook._mechanics.profile_input import ProfileInput
from platebook._mechanics.strength_input import SteelStrength
from platebook._mechanics.strengths import strength_of

DNV = Standard(
    key="dnv",
    name="DNV-RP-C201, Part 1",
    edition="October 2002 with the amendments of October 2008; later editions exist",
    symbols={"lambda": r"\overline{\lambda}", "zstar": "z^{*}"},
    positive={"s", "l", "t", "h_w", "t_w", "f_y", "E", "gamma_M"},
)

GEOMETRY, MATERIAL, LOADS, WSD = "Geometry", "Material", "Loads", "Working stress design"
READINGS = "Interpretations of the standard"

SPACING = Number(
    "s", "Stiffener spacing", LENGTH, group=GEOMETRY, above=0, known_as=everyday.SPACING
)
STIFFENER = ProfileInput(
    "stiffener", "Stiffener profile", group=GEOMETRY, known_as=everyday.STIFFENER
)
THICKNESS = Number(
    "t",
    "Plate thickness",
    LENGTH,
    group=GEOMETRY,
    role="thickness",
    above=0,
    known_as=everyday.THICKNESS,
)
MATERIAL_INPUTS = (
    SteelStrength(
        "f_y",
        "Yield strength",
        STRESS,
        group=MATERIAL,
        above=0,
        known_as=everyday.YIELD,
    ),
    Number(
        "E",
        "Young's modulus",
        STRESS,
        group=MATERIAL,
        role="choice",
        above=0,
        at_most=1e6,
        default="210 GPa",
        known_as=everyday.MODULUS,
    ),
    Number(
        "gamma_M",
        "Material factor",
        RATIO,
        group=MATERIAL,
        role="choice",
        at_least=1,
        default=1.15,
        known_as=everyday.MATERIAL_FACTOR,
    ),
)


def material_inputs(*parts: str) -> tuple[Number, ...]:
    """With the yield strengths of these parts, after the plate's."""
    f_y, *others = MATERIAL_INPUTS
    return (f_y, *(strength_of(part, f_y) for part in parts), *others)


TRANSVERSE_INPUTS = (
    Number(
        "sigma_y",
        "Transverse stress",
        STRESS,
        group=LOADS,
        role="load",
        default=0,
        compression=True,
        known_as=everyday.TRANSVERSE,
    ),
    Number(
        "sigma_y2",
        "Transverse, other end",
        STRESS,
        group=LOADS,
        role="load",
        default=SameAs("sigma_y"),
        compression=True,
    ),
)
SHEAR = Number(
    "tau", "Shear stress", STRESS, group=LOADS, role="load", default=0, known_as=everyday.SHEAR
)
LATERAL_PRESSURE = Number(
    "p",
    "Lateral pressure",
    PRESSURE,
    group=LOADS,
    role="load",
    printed_as="p_Sd",
    default=0,
    at_least=0,
    hint="Give its magnitude; a panel takes the direction from pressure_side.",
    known_as=everyday.PRESSURE,
)
PRESSURE_SIDE = Choice(
    "pressure_side",
    "Side under pressure",
    ("both", "plate", "stiffener"),
    group=LOADS,
    default="both",
)
ALLOWABLE_USAGE = Number(
    "UF_allowable",
    "Allowable usage factor",
    RATIO,
    group=WSD,
    role="choice",
    above=0,
    at_most=1,
    default=Unset("LRFD format"),
    known_as=everyday.ALLOWABLE_USAGE,
)
WSD_ROOTS = Flag("wsd_roots", "Also limit the roots of squared terms", group=WSD, default="yes")

# fmt: off
LONGITUDINAL = Number("sigma_x", "Longitudinal stress", STRESS, group=LOADS, role="load", default=0,
                      compression=True, known_as=everyday.LONGITUDINAL)
OTHER_EDGE = Number("sigma_x2", "Longitudinal, other edge", STRESS, group=LOADS, role="load",
                    default=SameAs("sigma_x"), compression=True)
BOUNDED_FORMULAS = Flag(
    "bounded_formulas", "Keep factors in their physical range", group=READINGS, default="yes",
    printed=Printed("no", "formulas by keeping their factors in the physical range", (
        "s6.3 a_y", "s6.3 a_y_printed", "6.23 C_x_varying", "6.23 C_x_printed", "7.2 tau_tf",
        "7.2 tau_tf_printed", "7.74 l_k", "7.74 l_k_printed", "8.4 C", "8.4 C_printed",
    )),
)
BEAM_READINGS = (
    BOUNDED_FORMULAS,
    Flag("p_0_in_shear", "Equivalent pressure in the shear force", group=READINGS, default="yes",
         printed=Printed("no", "7.76 by adding the equivalent pressure to the shear force", (
             "7.76 V_Sd", "7.76 V_Sd_printed", "7.76 own_shear_force",
             "7.76 own_shear_force_printed",
         ))),
    Flag("shear_reduction", "Reduce the web for high shear (7.8)", group=READINGS, default="yes",
         without=Without("no", "the Eurocode formula for the shear reduction of clause 7.8")),
    Flag("net_reverse_load", "Pressure offsets the reverse load", group=READINGS, default="yes",
         without=Without("no", "the pressure, which offsets the reverse equivalent pressure")),
)
# fmt: on


def section_type_inputs(group: str) -> tuple[Choice, Flag]:
    return (
        Choice("fabrication", "Fabrication", ("welded", "rolled"), group=group, default="welded"),
        Flag("type_III", "Shown to be of section type III", group=group, default="no"),
    )


def own_force_inputs(group: str) -> tuple[Number, ...]:
    load = partial(Number, group=group, role="load", default=Unset("from q"))
    return (
        load("M_support", "Support moment from p", MOMENT),
        load("M_field", "Field moment from p", MOMENT),
        load("V_support", "Shear force from p", FORCE, at_least=0),
    )
