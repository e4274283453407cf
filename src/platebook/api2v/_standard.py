"""The edition, and the inputs that its checks share."""

from platebook._core.equation import Standard
from platebook._core.inputs import Choice, Flag, Number, Printed, SameAs, Unset, Without
from platebook._core.kinds import LENGTH, PRESSURE, RATIO, STRESS
from platebook._core.slips import DETAIL
from platebook._mechanics import everyday
from platebook._mechanics.strength_input import SteelStrength
from platebook._mechanics.strengths import strength_of

API = Standard(
    key="api2v",
    name="API Bulletin 2V",
    edition="third edition, June 2004",
    symbols={"fstar": "f^{*}"},
    positive={"a", "b", "l", "t", "t_w", "A", "B", "L", "E", "G", "F_y", "F_p", "alpha", "rho"},
    working_loads=True,
)

GEOMETRY, MATERIAL, LOADS = "Geometry", "Material", "Working loads, without load factors"
PLATING, DNV_ONLY = "Plate edges and deflection", "DNV only, not used"
READINGS = "Interpretations of the standard"
NOT_USED = Unset("not used")

# fmt: off
THICKNESS = Number("t", "Plate thickness", LENGTH, group=GEOMETRY, role="thickness", above=0,
                   known_as=everyday.THICKNESS)
YIELD_STRENGTH = SteelStrength("f_y", "Yield strength", STRESS, group=MATERIAL,
                        printed_as="F_y", above=0, known_as=everyday.YIELD)
MATERIAL_INPUTS = (
    YIELD_STRENGTH,
    Number("E", "Young's modulus", STRESS, group=MATERIAL, role="choice", above=0, at_most=1e6,
           default="210 GPa", known_as=everyday.MODULUS),
    Number("nu", "Poisson's ratio", RATIO, group=MATERIAL, role="choice", at_least=0, at_most=0.49,
           default=0.3, known_as=everyday.POISSON),
    Number("p_r", "Proportional limit over yield", RATIO, group=MATERIAL, role="choice",
           at_least=0.5, at_most=0.99, default=0.6,
           hint="Below 0.5 the plastic range would exceed the elastic."),
)


def material_inputs(*parts: Number) -> tuple[Number, ...]:
    """With the yield strengths of other parts, after the plate's."""
    return (YIELD_STRENGTH, *parts, *MATERIAL_INPUTS[1:])


STIFFENER_STRENGTH = strength_of("stiffener", YIELD_STRENGTH)
LONGITUDINAL = Number("sigma_x", "Longitudinal stress", STRESS, group=LOADS, role="load", default=0,
                      compression=True, known_as=everyday.LONGITUDINAL)
LONGITUDINAL_INPUTS = (
    LONGITUDINAL,
    Number("sigma_x2", "Longitudinal, other edge", STRESS, group=LOADS, role="load",
           default=SameAs("sigma_x"), compression=True),
)
TRANSVERSE = Number("sigma_y", "Transverse stress", STRESS, group=LOADS, role="load", default=0,
                    compression=True, known_as=everyday.TRANSVERSE)
TRANSVERSE_INPUTS = (
    TRANSVERSE,
    Number("sigma_y2", "Transverse, other end", STRESS, group=LOADS, role="load",
           default=SameAs("sigma_y"), compression=True),
)
SHEAR = Number("tau", "Shear stress", STRESS, group=LOADS, role="load", default=0,
               known_as=everyday.SHEAR)
LATERAL_PRESSURE = Number("p", "Lateral pressure", PRESSURE, group=LOADS, role="load", default=0,
                          at_least=0, hint="Give its magnitude; the side does not matter.",
                          known_as=everyday.PRESSURE)
INCREASE = Flag("one_third_increase", "One-third increase (2.5.1.3)", group=LOADS, default="no")

EFFECTIVE_LENGTH = Number("K", "Effective length ratio", RATIO, group=GEOMETRY, role="choice",
                          at_least=0.5, default=1)
FORMS, MISPRINT = ("safe", "printed"), ("corrected", "printed")


def form(name: str, meaning: str, what: str, *equations: str,
         options: tuple[str, ...] = FORMS) -> Choice:
    """The switch of a formula, whose default departs from the printed ``what``."""
    return Choice(name, meaning, options, group=READINGS, default=options[0],
                  printed=Printed("printed", what, equations))


def concession(name: str, meaning: str, what: str) -> Flag:
    """The switch of an interpretation that grants ``what``, which a cautious one would not."""
    return Flag(name, meaning, group=READINGS, default="yes", without=Without("no", what))


FORM_4_4_7 = form("form_4_4_7", "One-sided flange (4.4-7)", "4.4-7 for a one-sided flange",
                  "4.4-7 r_fc", "s4.4.4 r_outstand")
FORM_4_4_12 = form("form_4_4_12", "Bracing distance (4.4-12)", "4.4-12",
                   "4.4-12 L_2", "4.4-12 L_2_printed")
CLEAR_WEB = concession("clear_web", "Web depth without the flange (4.4.4)",
                       "a web depth that leaves out the flange")
STIFFENER_READINGS = (
    form("form_4_1_1", "Effective plate under pressure (4.1-1)", "effective width of 4.1.2",
         "4.1-1 b_e", "s4.1.2 lesser_width"),
    FORM_4_4_7,
    FORM_4_4_12,
    CLEAR_WEB,
    concession("field_breadth", "Effective breadth of the field (5.6)",
               "the effective breadth of the field at the supports too"),
    concession("waive_4_4_8", "Exempt the plating from 4.4-8",
               "exempting the plating from the limit for a compact flange (4.4-8)"),
    concession("waive_brackets", "Allow brackets beyond 4.4-15",
               "an estimate of tripping in place of the brackets of 4.4-15"),
    concession("waive_rules", "Waive bracing and 5.8 without compression",
               "leaving out the rules against buckling where there is no compression"),
)

PLATE_CONCESSIONS = (
    concession("interpolate_A", "Interpolate A and η̄ only (3.5-2)",
               "interpolating A and η̄ of 3.5-2, and not the strength"),
    concession("yield_in_3_6_5", "Yield stresses in 3.6-5",
               "taking the undefined f_xcr and f_ycr of 3.6-5 as yield stresses"),
    concession("combined_psi", "ψ below 1.2 under combined loads",
               "a ψ that follows from the von Mises stress of the combined loads"),
)
_EDGES = ("simple", "clamped")
PLATE_OPTIONS = (
    Number("W_a", "Allowable plate deflection", LENGTH, group=PLATING, above=0,
           usual=DETAIL, default=Unset("not checked")),
    Number("W_p", "Permanent set allowed", LENGTH, group=PLATING, role="choice", at_least=0,
           default=0),
    Choice("pressure_edges", "Edges under pressure", _EDGES, group=PLATING, default="simple"),
    Choice("shear_edges", "Edges under shear", _EDGES, group=PLATING, default="simple"),
    Choice("long_edges", "Long edges in compression", ("simple", "one clamped", "clamped"),
           group=PLATING, default="simple"),
    Choice("short_edges", "Short edges in compression", _EDGES, group=PLATING, default="simple"),
    Flag("stiffeners_fail_first", "Stiffeners fail first (3.2-9)", group=PLATING, default="no",
         without=Without("yes", "3.2-7, for a plate that yields before its stiffeners fail")),
    Flag("cap_r", "Take r = −1 if tension dominates", group=READINGS, default="no"),
    Flag("factor_on_F_p", "Factor of safety on F_p (3.4-5)", group=READINGS, default="yes",
         printed=Printed("no", "3.4-5, which has no factor of safety", ("3.4-5 R_p", "s3.4 UF_b"))),
    Choice("form_3_6_5", "Shear term of 3.6-5", ("printed", "von Mises"), group=READINGS,
           default="printed"),
    *PLATE_CONCESSIONS,
)
DNV_SAFETY_INPUTS = (
    Number("gamma_M", "Material factor", RATIO, group=DNV_ONLY, role="choice", above=0,
           default=NOT_USED, known_as=everyday.MATERIAL_FACTOR),
    Number("UF_allowable", "Allowable usage factor", RATIO, group=DNV_ONLY, role="choice", above=0,
           default=NOT_USED, known_as=everyday.ALLOWABLE_USAGE),
    Flag("wsd_roots", "Roots of squared terms", group=DNV_ONLY, default=NOT_USED),
    Flag("bounded_formulas", "Factors in their physical range", group=DNV_ONLY, default=NOT_USED),
)
# fmt: on
