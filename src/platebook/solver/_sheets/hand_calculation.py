"""What an analysis found, entered on a sheet, with the criterion worked at the critical point."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property, partial
from math import sqrt

import numpy as np

from platebook._core.kinds import Floats, Length, Ratio, Stress
from platebook._core.sheet import Sheet
from platebook.solver._imperfections import Shape
from platebook.solver._numerics.criteria import Critical, Search
from platebook.solver._numerics.failure import Surface, deformed, failure_mode
from platebook.solver._numerics.layout import Loading
from platebook.solver._numerics.model import Model
from platebook.solver._numerics.modes import buckling_modes, crest, first_largest
from platebook.solver._numerics.state import Run, State
from platebook.solver._sheets import usage
from platebook.solver._sheets.usage import found_by_analysis
from platebook.solver._sheets.validity import (
    criterion_warnings,
    mode_warnings,
    plate_warnings,
    strength_warnings,
    unseen_failures,
)
from platebook.solver._standard import SOLVER

POINT = SOLVER.clause("4", "The critical point")
_AT_POINT = "From the series, at the critical point. Tension is positive here, as in the paper."
_ENDINGS = {
    "criterion": "The strength is the load at which the criterion is met.",
    "instability": "The load peaks elastically before the criterion is met; the peak counts.",
    "peak": "The strength is the peak of the elasto-plastic path.",
    "yield": "The strength is limited to the load at which the applied stresses yield the plate.",
}
_UNSEEN = (
    "The model has no residual stress, fracture, or tripping and local buckling of stiffeners."
)
MODES = {
    "plate": "Buckling of the plate",
    "tripping": "Tripping of the stiffeners",
    "web": "Buckling of the stiffeners' webs",
    "column": "Buckling of the stiffeners as columns",
    "yield": "Yield",
}


@POINT.computed(method="A search along edges and stiffeners, or over the whole plate.")
def x_c(Lambda_u: Ratio) -> Length:
    """Position of the critical point."""
    found_by_analysis()


@POINT.computed(method=_AT_POINT, symbol="sigma")
def stress_at_point(x_c: Length, y_c: Length) -> Stress:
    """Stress at the critical point."""
    found_by_analysis()


@POINT.computed(method="That of the stiffener in which the critical point lies.")
def f_ys(x_c: Length, y_c: Length) -> Stress:
    """Yield strength at the critical point."""
    found_by_analysis()


@POINT.computed(method="The largest of any layer of the plate, at the ultimate strength.")
def epsilon_p(x_c: Length, y_c: Length) -> Ratio:
    """Equivalent plastic strain."""
    found_by_analysis()


@POINT.equation("13")
def sigma_e(sigma_x: Stress, sigma_y: Stress, tau: Stress) -> Stress:
    """Equivalent stress."""
    return sqrt(sigma_x**2 + sigma_y**2 - sigma_x * sigma_y + 3 * tau**2)


@POINT.equation("14", symbol="sigma")
def at_face(sigma_m: Stress, sigma_b: Stress) -> Stress:
    """Stress at the worse face."""
    return sigma_m + sigma_b


@POINT.equation("14", symbol="sigma")
def at_quarter_point(sigma_m: Stress, sigma_b: Stress) -> Stress:
    """Stress at z = 3t/8 towards the worse face."""
    return sigma_m + 0.75 * sigma_b


@POINT.equation("P1", symbol="C")
def first_yield(sigma_e: Stress, f_y: Stress) -> Ratio:
    """Strength criterion, which is 1 when met."""
    return sigma_e / f_y


_YIELDING = {"P1": first_yield} | {name: POINT.restate(first_yield, name) for name in ("P2", "P3")}


@POINT.equation(
    "P4",
    symbol="C",
    reading="The paper takes the bending stress as zero along a simply supported edge. The "
    "twisting stress is largest there, and P4 can be unsafe without it. So it is included. Set "
    "twisting to no to leave it out. The check of a regular panel has no such switch.",
)
def interaction(sigma_em: Stress, sigma_eb: Stress, f_y: Stress) -> Ratio:
    """Strength criterion, which is 1 when met."""
    return (sigma_em / f_y) ** 2 + 1 / 1.5 * (sigma_eb / f_y)


@POINT.equation("S1", symbol="C")
def stiffener_yield(sigma_s: Stress, f_ys: Stress) -> Ratio:
    """Strength criterion, which is 1 when met."""
    return abs(sigma_s) / f_ys


@dataclass(frozen=True, eq=False)
class Curve:
    """The load factor over the shortening ``along`` x or y in mm, or else over the shear angle."""

    along: str
    movements: Floats
    factors: Floats


@dataclass(frozen=True, eq=False)
class Figures:
    """What a sheet needs of a finding. It holds no model, so many can be kept."""

    strength: float
    buckling_factor: float
    imperfection: float
    critical: Critical
    stiffener_strength: float
    plastic_strain: float
    warnings: tuple[str, ...]
    notes: tuple[str, ...]
    unseen: tuple[tuple[float, str], ...]
    mode: str
    surfaces: tuple[Surface, ...]  # at the end of a collapse analysis
    deflected: Surface  # the plate at its strength
    curve: Curve


@dataclass(frozen=True, eq=False)
class Finding:
    """The worst run of an analysis."""

    shape: Shape
    run: Run
    trials: tuple[tuple[str, float], ...]
    buckling_factor: float
    critical: Critical
    warnings: tuple[str, ...]
    notes: tuple[str, ...]
    curve: Curve

    @property
    def state(self) -> State:
        return self.run.states[self.run.peak]

    @cached_property
    def figures(self) -> Figures:
        model, index, plastic = self.state.model, self.critical.stiffener, self.state.yielding
        mode = failure_mode(self.run)
        return Figures(
            self.run.strength,
            self.buckling_factor,
            crest(model.series, self.shape.a0),
            self.critical,
            np.nan if index is None else model.layout.bars[index].strength,
            float(np.max(plastic.layers)) if plastic else np.nan,
            self.warnings,
            (f"Mode of failure: {MODES[mode].lower()}.", *self.notes) if plastic else self.notes,
            tuple(unseen_failures(model)),
            mode,
            deformed(self.run.states[-1]) if plastic else (),
            deformed(self.state)[0],
            self.curve,
        )


def finding_of(
    model: Model, loading: Loading, runs: Sequence[tuple[Shape, Run]], search: Search | None
) -> Finding:
    shape, run = runs[first_largest(np.array([-run.strength for _, run in runs]))]
    state, (M, N) = run.states[run.peak], model.series.terms
    warnings = [shape.warning, *plate_warnings(model)]
    warnings += strength_warnings(model.layout, loading, run)
    warnings += criterion_warnings(run, search) if search else ()
    warnings += mode_warnings(model)
    worst = f", the worst of {len(runs)} {shape.limits}" if len(runs) > 1 else ""
    notes = [f"Imperfection: {shape.description}{worst}.", f"The series has {M} by {N} terms."]
    notes += [
        _edge_condition(model),
        _ENDINGS.get(run.ending, ""),
        _UNSEEN if search else "Fracture is not checked.",
    ]
    if search and any(bar.one_sided for bar in model.layout.bars):
        notes.append("The flange of an angle or a bulb is taken as centred on its web.")
    return Finding(
        shape,
        run,
        tuple((each.description, its.strength) for each, its in runs),
        float(min(buckling_modes(model, 1)[0], default=np.inf) * model.yield_factor),
        search.critical(state) if search else _most_strained(state),
        tuple(filter(None, warnings)),
        tuple(filter(None, notes)),
        _curve(run, loading),
    )


def _curve(run: Run, loading: Loading) -> Curve:
    """For the largest of the stresses at the middle of the plate."""
    leading, layout = int(np.abs(loading.stress(0.5, 0.5)).argmax()), run.states[0].model.layout
    strains = np.array([state.mean_strains()[leading] for state in run.states])
    factors = np.array([state.factor for state in run.states])
    return Curve(("x", "y", "")[leading], strains * (-layout.l, -layout.b, 1)[leading], factors)


def enter_findings(sheet: Sheet, findings: Sequence[Figures | None], criterion: str) -> None:
    """One finding for each case of the sheet; None where there is none."""

    def each(value: Callable[[Figures], float]) -> Floats:
        numbers = [np.nan if finding is None else value(finding) for finding in findings]
        return np.reshape(numbers, sheet.shape)

    for position, finding in enumerate(findings):
        case = np.reshape(np.arange(len(findings)) == position, sheet.shape)
        for text in finding.warnings if finding else ():
            sheet.warn(text, case)
        for text in finding.notes if finding else ():
            sheet.note(text, case)
    if "hardening" in sheet.inputs:
        text = "A hardening over E/50 is far above that of structural steel."
        sheet.warn(text, sheet["E_T"] > sheet["E"] / 50)
    sheet.heading(usage.ANALYSIS)
    sheet.record(usage.Lambda_E, each(lambda f: f.buckling_factor))
    sheet.record(usage.w_0, each(lambda f: f.imperfection))
    sheet.record(usage.Lambda_u, each(lambda f: f.strength))
    sheet.heading(POINT)
    sheet.record(x_c, each(lambda f: f.critical.x), "x_c", "Critical point, along x")
    sheet.record(x_c, each(lambda f: f.critical.y), "y_c", "Critical point, along y")
    in_plate = each(lambda f: f.critical.stiffener is None) == 1
    with sheet.where(in_plate):
        _work_plate_criterion(sheet, each, criterion.partition("+")[0])
    if criterion.endswith("S1"):
        with sheet.where(~in_plate):
            stress = each(lambda f: f.critical.membrane[0])
            sheet.record(
                stress_at_point, stress, "sigma_s", "Stress in the stiffener's worst fibre"
            )
            sheet.record(f_ys, each(lambda f: f.stiffener_strength))
            sheet.step(stiffener_yield)
    usage.check_usage(sheet)
    usage.check_unseen(sheet, [finding.unseen if finding else () for finding in findings])


def _work_plate_criterion(
    sheet: Sheet, each: Callable[[Callable[[Figures], float]], Floats], name: str
) -> None:
    parts = {"sigma_x": "along x", "sigma_y": "along y", "tau": "in shear"}

    def symbols(kind: str) -> dict[str, str]:
        return {part: f"{part}{'_' * (part == 'tau')}{kind}" for part in parts}

    def record(kind: str, meaning: str, stresses: Callable[[Figures], Floats]) -> None:
        for i, (part, symbol) in enumerate(symbols(kind).items()):
            found = each(partial(component, stresses, i))
            sheet.record(stress_at_point, found, symbol, f"{meaning}, {parts[part]}")

    def component(stresses: Callable[[Figures], Floats], i: int, finding: Figures) -> float:
        return float(stresses(finding)[i])

    record("m", "Membrane stress", lambda f: f.critical.membrane)
    if name in ("P1", "P2", "P4"):
        record("b", "Bending stress at the worse face", _at_worse_face)
    if name in ("P1", "P2"):
        for part, symbol in symbols("z").items():
            bound = {"sigma_m": symbols("m")[part], "sigma_b": symbols("b")[part]}
            sheet.step(at_face if name == "P1" else at_quarter_point, symbol, **bound)
        sheet.step(sigma_e, **symbols("z"))
        sheet.step(_YIELDING[name])
        return
    sheet.step(sigma_e, "sigma_em", "Equivalent membrane stress", **symbols("m"))
    if name == "P3":
        sheet.step(_YIELDING[name], sigma_e="sigma_em")
    elif name == "P4":
        sheet.step(sigma_e, "sigma_eb", "Equivalent bending stress", **symbols("b"))
        sheet.step(interaction)
    else:
        sheet.record(epsilon_p, each(lambda f: f.plastic_strain))


def _edge_condition(model: Model) -> str:
    ways = ("the ends may turn", "the sides may turn", "the plate may skew")
    freed = [way for way, free in zip(ways, model.membrane.turning, strict=True) if free]
    return "The edges stay straight" + (f"; {', '.join(freed)}." if freed else " and parallel.")


def _at_worse_face(finding: Figures) -> Floats:
    (m_x, m_y, m_xy), bending = finding.critical.membrane, finding.critical.bending
    adds = bending @ [m_x - m_y / 2, m_y - m_x / 2, 3 * m_xy] >= 0
    return bending if adds else -bending


def _most_strained(state: State) -> Critical:
    series, plastic = state.model.series, state.plastic()
    _, i, j = np.unravel_index(first_largest(plastic.layers), plastic.layers.shape)
    membrane = state.model.plate_stress(state.stresses)[:, i, j]
    bending = (plastic.surface[1, :, i, j] - plastic.surface[0, :, i, j]) / 2
    return Critical(1.0, series.x.grid[i], series.y.grid[j], membrane.round(6), bending.round(6))
