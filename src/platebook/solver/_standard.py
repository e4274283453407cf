"""The edition, and the inputs that the analyses share."""

from collections.abc import Callable, Iterable, Mapping
from typing import Any

import numpy as np

from platebook._core.check import Check
from platebook._core.equation import Standard
from platebook._core.errors import InputError
from platebook._core.inputs import Beside, Choice, Flag, Input, Number, SameAs, Unset, Without
from platebook._core.kinds import LENGTH, PRESSURE, RATIO, STRESS
from platebook._core.sheet import Sheet
from platebook._mechanics import everyday
from platebook._mechanics.strength_input import SteelStrength
from platebook.solver._numerics.criteria import CRITERIA

SOLVER = Standard(
    key="solver",
    name="Brubak and Hellesland's method",
    edition="with the usage factors of DNV-RP-C201, Part 2; this is not DNV's PULS program",
)

GEOMETRY, MATERIAL, LOADS, METHOD, SAFETY = "Geometry", "Material", "Loads", "Method", "Acceptance"
IMPERFECTION = "Imperfection"

# fmt: off
THICKNESS = Number("t", "Plate thickness", LENGTH, group=GEOMETRY, role="thickness", above=0,
                   known_as=everyday.THICKNESS)
MATERIAL_INPUTS = (
    SteelStrength("f_y", "Yield strength", STRESS, group=MATERIAL, above=0,
                  known_as=everyday.YIELD),
    Number("E", "Young's modulus", STRESS, group=MATERIAL, role="choice", above=0, at_most=1e6,
           default="210 GPa", known_as=everyday.MODULUS),
    Number("nu", "Poisson's ratio", RATIO, group=MATERIAL, role="choice", at_least=0, at_most=0.5,
           default=0.3, known_as=everyday.POISSON),
)
PLATE_INPUTS = (
    Number("l", "Length, along x", LENGTH, group=GEOMETRY, above=0),
    Number("b", "Width, along y", LENGTH, group=GEOMETRY, above=0),
    THICKNESS,
    *MATERIAL_INPUTS,
)
STRESS_INPUTS = (
    Number("sigma_x", "Longitudinal stress", STRESS, group=LOADS, role="load", default=0,
           compression=True, known_as=everyday.LONGITUDINAL),
    Number("sigma_x2", "Longitudinal, at y = b", STRESS, group=LOADS, role="load",
           default=SameAs("sigma_x"), compression=True),
    Number("sigma_y", "Transverse stress", STRESS, group=LOADS, role="load", default=0,
           compression=True, known_as=everyday.TRANSVERSE),
    Number("sigma_y2", "Transverse, at x = l", STRESS, group=LOADS, role="load",
           default=SameAs("sigma_y"), compression=True),
    Number("tau", "Shear stress", STRESS, group=LOADS, role="load", default=0,
           known_as=everyday.SHEAR),
)
SIGNED_PRESSURE = Number("p", "Pressure, towards the stiffeners", PRESSURE, group=LOADS,
                         role="load", default=0)
TORSION = Flag("torsion", "Stiffeners resist twisting", group=METHOD, default="yes")
EDGES = Choice("edges", "Opposite edges", ("parallel", "free"), group=METHOD, default="parallel",
               without=Without("free", "edges that stay parallel"))
CRITERION = Choice("criterion", "Strength criterion", CRITERIA, group=METHOD, default="P4+S2")
TWISTING = Flag("twisting", "Twisting stress in the criterion", group=METHOD, default="yes")
HARDENING = Number("hardening", "Tangent modulus after yield", STRESS, group=MATERIAL,
                   role="choice", printed_as="E_T", at_least=0, default=0)
RESIDUAL_STRESS = Number("residual_stress", "Residual compression over yield strength", RATIO,
                         group=IMPERFECTION, printed_as="r_c", at_least=0, at_most=0.5, default=0,
                         beside=Beside(0.15, "a residual stress of 0.15 of the yield strength",
                                       "L_u"))
AMPLITUDES = tuple(
    Number(f"{name}_imperfection", meaning, LENGTH, group=IMPERFECTION, role="choice",
           printed_as=symbol, at_least=0, default=Unset(default))
    for name, meaning, symbol, default in (
        ("plate", "Imperfection of the plate", "w_0p", "bay / 200"),
        ("column", "Bow of the stiffeners", "w_0c", "span / 1000"),
        ("sideways", "Sideways bow of the stiffeners", "v_0", "span / 1000"),
    )
)
ACCEPTANCE_INPUTS = (
    Number("gamma_M", "Material factor", RATIO, group=SAFETY, role="choice", at_least=1,
           default=1.15, known_as=everyday.MATERIAL_FACTOR),
    Number("UF_allowable", "Permissible usage factor, WSD", RATIO, group=SAFETY, role="choice",
           above=0, at_most=1, printed_as="eta_p", default=Unset("LRFD format")),
)
ELASTIC_BUCKLING = Flag("elastic_buckling", "Accept elastic buckling", group=SAFETY, default="yes",
                        without=Without("no", "the strength beyond elastic buckling"))
# fmt: on
LARGEST_LOAD, TOO_LARGE = 1e9, "is far beyond any strength. Check its unit."
TOO_MUCH_HARDENING = "is the slope after yield, and must be below half of E."


class Declaration(Check):
    """The inputs of an analysis, which takes one case at a time and is no row of a table."""

    def __init__(
        self,
        name: str,
        declared: Iterable[Input],
        title: str = "Analysis",
        write: Callable[[Sheet], None] = lambda sheet: None,
    ) -> None:
        def function(sheet: Sheet) -> None:
            write(sheet)

        function.__name__, function.__doc__ = name, title
        super().__init__(
            SOLVER,
            declared,
            function,
            True,
            "sketches:analysed_plate",
            "deformed:charts",
            "findings:pictures",
        )

    def read(self, given: Mapping[str, object]) -> tuple[dict[str, Any], tuple[str, ...]]:
        inputs, defaults = super().read(given)
        for name, value in inputs.items():
            if isinstance(value, np.ndarray):
                single(name, value)
        return inputs, defaults

    def __reduce__(self) -> Any:
        return Declaration, (self.__name__, tuple(self.inputs.values()), self.title)


def single(name: str, values: Any) -> float:
    if np.ndim(values):
        raise InputError(name, "the solver takes one value at a time, not an array.")
    return float(values)
