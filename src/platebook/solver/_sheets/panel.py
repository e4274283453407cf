"""A regular panel, given in the same row as the panel of DNV-RP-C201, Part 1."""

from dataclasses import replace

import numpy as np

from platebook._core.calculation import Calculation, check_of, inputs_of
from platebook._core.check import check
from platebook._core.inputs import Choice, Flag, Number, SameAs, Unset
from platebook._core.kinds import LENGTH, PRESSURE, RATIO
from platebook._core.sheet import Sheet
from platebook._mechanics import everyday
from platebook._mechanics.profile_input import ProfileInput
from platebook._mechanics.profiles import Angle, Bulb
from platebook._mechanics.strengths import strength_of
from platebook.solver import _standard as shared
from platebook.solver._endless import LONGEST_BAY, Method, Panel, analyse
from platebook.solver._imperfections import Amplitudes
from platebook.solver._numerics.criteria import CRITERIA
from platebook.solver._numerics.layout import Bar, Layout, Loading
from platebook.solver._numerics.state import NotConverged
from platebook.solver._plate import NO_METAL, bulb_of, is_no_metal
from platebook.solver._sheets import panel_limits, usage
from platebook.solver._sheets.hand_calculation import Figures, enter_findings
from platebook.solver._standard import GEOMETRY, LOADS, METHOD, SOLVER

DETAILS, UNUSED = "Stiffener details", "For Part 1 only"
_IGNORED = Unset("not used")
_MEANINGS = {"sigma_x2": "Longitudinal, other edge", "sigma_y2": "Transverse, other end"}

# fmt: off
_INPUTS = (
    Number("s", "Stiffener spacing", LENGTH, group=GEOMETRY, above=0, known_as=everyday.SPACING),
    Number("l", "Stiffener span", LENGTH, group=GEOMETRY, above=0, known_as=everyday.SPAN),
    shared.THICKNESS,
    ProfileInput("stiffener", "Stiffener profile", group=GEOMETRY, known_as=everyday.STIFFENER),
    Choice("ends", "Stiffener ends", ("continuous", "sniped"), group=GEOMETRY, role="other",
           default="continuous", known_as=everyday.ENDS),
    *shared.MATERIAL_INPUTS,
    replace(strength_of("stiffener", shared.MATERIAL_INPUTS[0]), printed_as="f_y_s"),
    shared.HARDENING,
    *(replace(item, meaning=_MEANINGS.get(item.name, item.meaning))
      for item in shared.STRESS_INPUTS),
    Number("p", "Lateral pressure", PRESSURE, group=LOADS, role="load", at_least=0, default=0,
           hint="Give its magnitude; the direction comes from pressure_side.",
           known_as=everyday.PRESSURE),
    Choice("pressure_side", "Side under pressure", ("both", "plate", "stiffener"), group=LOADS,
           default="both"),
    Number("p_adjacent", "Pressure in the next span", PRESSURE, group=LOADS, role="load",
           at_least=0, default=SameAs("p")),
    Number("s2", "Spacing on the other side", LENGTH, group=DETAILS, above=0, default=SameAs("s")),
    Number("h_cutout", "Height of web cut-outs", LENGTH, group=DETAILS, at_least=0, default=0),
    Flag("type_III", "Shown to be of section type III", group=DETAILS, default="no"),
    *shared.AMPLITUDES,
    shared.RESIDUAL_STRESS,
    Choice("criterion", "Strength criterion", ("collapse", *CRITERIA), group=METHOD,
           default="collapse"),
    Number("refinement", "Factor on the number of terms", RATIO, group=METHOD, role="choice",
           at_least=1, at_most=2, default=1),
    *shared.ACCEPTANCE_INPUTS,
    shared.ELASTIC_BUCKLING,
    Number("L_G", "Girder length", LENGTH, group=UNUSED, above=0, default=_IGNORED,
           known_as=everyday.GIRDER_LENGTH),
    Number("l_T", "Between sideways supports", LENGTH, group=UNUSED, above=0, default=_IGNORED,
           known_as=everyday.TRIPPING),
    Choice("fabrication", "Fabrication", ("welded", "rolled"), group=UNUSED, role="other",
           default=_IGNORED),
    *(Flag(name, meaning, group=UNUSED, role="other", default=_IGNORED) for name, meaning in (
        ("tension_field", "Allow a tension field"),
        ("plate_restraint", "Plate restrains twisting"),
        ("general_torsion", "General torsion formula"),
        ("bounded_formulas", "Factors in their physical range"),
        ("p_0_in_shear", "Equivalent pressure in shear"),
        ("shear_reduction", "Reduce the web for high shear"),
        ("net_reverse_load", "Pressure offsets reverse load"),
    )),
)
# fmt: on
_LOADS = ("sigma_x", "sigma_x2", "sigma_y", "sigma_y2", "tau", "p", "p_adjacent")
_SIZES = ("h_w", "t_w", "b_f", "t_f")
_SYMBOLS = ("s", "s2", "l", "t", *_SIZES, "f_y", "f_y_s", "E", "nu", "E_T", "r_c", "refinement")


@check(
    SOLVER,
    *_INPUTS,
    slow=True,
    sketch="sketches:regular_panel",
    charts="deformed:charts",
    findings="findings:pictures",
)
def check_panel(sheet: Sheet) -> None:
    """Stiffened panel by nonlinear analysis.

    An endless panel of equal stiffeners, with imperfections at the fabrication tolerances. It
    takes a row of dnv.check_panel, and a few seconds.
    """
    _work(sheet)


def _work(sheet: Sheet) -> list[Figures | None]:
    usage.derive_allowance(sheet)
    panel_limits.check_proportions(sheet)
    _screen_inputs(sheet)
    usage.derive_radius(sheet)
    loaded = np.broadcast_to(sheet["L_0"] > 1e-100, sheet.shape)
    wanted = loaded & ~np.any([np.zeros_like(loaded), *(r.applies for r in sheet.refusals)], axis=0)
    findings = [_analysed(sheet, i) if wanted[i] else None for i in np.ndindex(sheet.shape)]
    with sheet.where(wanted):
        enter_findings(sheet, findings, sheet.inputs["criterion"])
    with sheet.where((sheet["p"] > 0) | (sheet["p_adjacent"] > 0) | ~loaded):
        panel_limits.check_pressure(sheet)
    sheet.warn(
        "No analysis is run without an in-plane load, so the strength criterion is not applied. "
        "If the pressure alone meets it, the panel fails under any in-plane load.",
        ~loaded
        & (sheet["p"] + sheet["p_adjacent"] > 0)
        & (sheet.inputs["criterion"] != "collapse"),
    )
    return findings


def _screen_inputs(sheet: Sheet) -> None:
    s, l, f_y, E = sheet["s"], sheet["l"], sheet["f_y"], sheet["E"]
    narrow, wide = np.minimum(s, sheet["s2"]), np.maximum(s, sheet["s2"])
    problem = "is over a tenth of the spacing or the span, too thick for thin-plate theory."
    sheet.refuse(sheet["t"] > np.minimum(narrow, l) / 10, "t", problem)
    problem = f"must be from a quarter of the spacing to {LONGEST_BAY} times it."
    sheet.refuse((l > LONGEST_BAY * wide) | (l < wide / 4), "l", problem)
    sheet.refuse(wide > 2 * narrow, "s2", "must be from half of s to twice s.")
    sheet.refuse(sheet["h_w"] > l, "stiffener", "is higher than its span, so it is no beam.")
    for name in _LOADS:
        sheet.refuse(np.abs(sheet[name]) > shared.LARGEST_LOAD, name, shared.TOO_LARGE)
    sheet.refuse(is_no_metal(f_y, E), "f_y", NO_METAL)
    sheet.refuse(is_no_metal(sheet["f_y_s"], E), "f_y_stiffener", NO_METAL)
    largest = {"spacing": narrow / 20, "span": l / 20, "height": sheet["h_w"] / 4}
    for item, (size, limit) in zip(shared.AMPLITUDES, largest.items(), strict=True):
        if sheet.has(item.name):
            part = "quarter" if size == "height" else "twentieth"
            sheet.refuse(sheet[item.symbol] > limit, item.name, f"is over a {part} of the {size}.")
    if sheet.inputs["criterion"] != "collapse":
        problem = "is part of the collapse analysis only, not of the paper's criteria."
        sheet.refuse(sheet["r_c"] > 0, "residual_stress", problem)
        sheet.refuse(sheet.has("sideways_imperfection"), "sideways_imperfection", problem)
    sheet.refuse(sheet["E_T"] > E / 2, "hardening", shared.TOO_MUCH_HARDENING)
    if given := [item.name for item in _INPUTS if item.group == UNUSED and sheet.has(item.name)]:
        sheet.note(f"Not used, since the analysis does without them: {', '.join(given)}.")
    sheet.note(
        "The transverse stress varies. It is taken as uniform at the worse end, which is safe.",
        sheet["sigma_y"] != sheet["sigma_y2"],
    )
    sheet.note(
        "The longitudinal stress varies. It is taken as uniform at the worse edge, which is safe.",
        sheet["sigma_x"] != sheet["sigma_x2"],
    )


def panel_figures(calc: Calculation) -> Figures | None:
    """What the analysis of one case found, which is remembered from its check."""
    inputs = inputs_of(calc)
    values = check_of(calc).values(inputs)
    with np.errstate(all="ignore"):
        found = _work(Sheet(inputs, values, calc.shape))
    return found[0] if len(found) == 1 else None


def _analysed(sheet: Sheet, index: tuple[int, ...]) -> Figures | None:
    def number(symbol: str) -> float:
        return float(np.broadcast_to(sheet[symbol], sheet.shape)[index])

    inputs, case = sheet.inputs, {symbol: number(symbol) for symbol in _SYMBOLS}
    sizes, criterion = [case[name] for name in _SIZES], inputs["criterion"]
    h_w, t_w, b_f, t_f = sizes
    bay = Layout(case["l"], case["s"], case["t"], case["f_y"], case["E"], case["nu"])
    bar = Bar(
        (0, 0), (case["l"], 0), h_w, t_w, b_f, t_f, case["f_y_s"],
        continuous=inputs["ends"] == "continuous",
        one_sided=isinstance(inputs["stiffener"], Angle | Bulb),
        f_T=None if criterion == "collapse" else number("f_T"),
        bulb=bulb_of(inputs["stiffener"], *sizes),
    )  # fmt: skip
    given = (number(item.symbol) if sheet.has(item.name) else None for item in shared.AMPLITUDES)
    method = Method(criterion, case["E_T"], case["refinement"], case["r_c"], Amplitudes(*given))
    loading = Loading(*map(number, _LOADS))
    try:
        return analyse(Panel(bay, bar, case["s2"]), loading, inputs["pressure_side"], method)
    except NotConverged as error:
        sheet.warn(f"The analysis did not converge, so it gives no strength. {error}")
        return None
