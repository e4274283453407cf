"""The results of the analyses. Each gives a Calculation, and through it a report."""

import os
from abc import ABC, abstractmethod
from contextvars import ContextVar
from dataclasses import dataclass, replace
from functools import cached_property, partial
from numbers import Integral
from pathlib import Path as FilePath
from typing import Any

import numpy as np

from platebook._core.calculation import Calculation
from platebook._core.errors import InputError
from platebook._core.kinds import RATIO, STRESS, Floats
from platebook._core.quantities import read_quantity
from platebook._core.sheet import Sheet
from platebook.solver._fields import (
    CriticalPoint,
    Field,
    Path,
    Trace,
    critical_point,
    deflection_field,
    grid_field,
    path_of,
    stress_field,
    traces,
)
from platebook.solver._imperfections import stored
from platebook.solver._numerics.criteria import face_stresses
from platebook.solver._numerics.failure import Surface, deformed, mode_name, surfaces
from platebook.solver._numerics.model import Model
from platebook.solver._numerics.modes import on_stiffeners
from platebook.solver._numerics.state import NotConverged, State
from platebook.solver._numerics.terms import finer_terms
from platebook.solver._plate import Plate
from platebook.solver._problem import Listener, Problem
from platebook.solver._sheets import usage
from platebook.solver._sheets.hand_calculation import MODES, Figures, Finding, enter_findings
from platebook.solver._sheets.result import calculation_of, changed_arguments
from platebook.solver._sheets.validity import mode_warnings, plate_warnings, unseen_failures

# Hears the analyses that are run to find what a pass rests on, and can stop them.
RERUN_LISTENER: ContextVar[Listener] = ContextVar("listener", default=None)


@dataclass(frozen=True)
class Convergence:
    """The same analysis with more terms. ``change`` is relative to the first load factor."""

    terms: tuple[int, int]
    load_factor: float
    finer_terms: tuple[int, int]
    finer_load_factor: float
    change: float


@dataclass(frozen=True, eq=False, repr=False)
class Result(ABC):
    _problem: Problem
    _again: "partial[Any]"

    @property
    @abstractmethod
    def load_factor(self) -> float:
        """What the in-plane loads may be multiplied by, with no safety factor."""

    @property
    def plate(self) -> Plate:
        """The plate that was analysed."""
        return self._problem.plate

    @property
    def terms(self) -> tuple[int, int]:
        """The number of terms in each direction."""
        return self._problem.terms

    @property
    def usage_factor(self) -> float:
        """The given loads divided by the strength, which is 1 / load_factor."""
        return 1 / self.load_factor if self.load_factor else np.inf

    @property
    def calculation(self) -> Calculation:
        """The inputs, the findings and the verdict, as from any check."""
        own_imperfection = self._again.keywords.get("imperfection") is not None
        return calculation_of(
            self._problem, self, self._write_as_asked, self._settings, own_imperfection
        )

    @property
    def utilisation(self) -> float:
        """The usage factor over the allowable one."""
        return float(self.calculation.utilisation)

    @property
    def ok(self) -> bool:
        """Whether the utilisation is at most 1."""
        return bool(self.calculation.ok)

    @property
    def warnings(self) -> tuple[str, ...]:
        """The notes that you must read before you rely on the result."""
        return self.calculation.warnings

    def save(self, path: str | os.PathLike[str], **options: Any) -> FilePath:
        """Write a report, as ``Calculation.save`` does."""
        return self.calculation.save(path, **options)

    def convergence(self) -> Convergence:
        """Run the analysis again with 1.4 times the terms in each direction."""
        terms = finer_terms(self.terms)
        first, finer = self.load_factor, self._again(terms=terms).load_factor
        change = 0.0 if finer == first else finer / first - 1 if first else np.inf
        return Convergence(self.terms, first, terms, finer, change)

    def _settings(self) -> dict[str, Any]:
        asked = self._again.keywords
        settings: dict[str, Any] = {"terms": [int(count) for count in self.terms]}
        if "modes" in asked:
            settings["modes"] = int(asked["modes"])
        if "until" in asked:
            settings["until"] = float(read_quantity("until", asked["until"], RATIO))
        return settings

    def _write_as_asked(self, sheet: Sheet) -> None:
        """To find what a pass rests on, a sheet may come with other choices than this result's."""
        changes = changed_arguments(self._problem, sheet.inputs)
        if changes and (key := repr(changes)) not in self._reruns:
            self._reruns[key] = self._rerun(changes)
        result = self._reruns[key] if changes else self
        if result is None:
            raise InputError(next(iter(changes)), "the analysis does not converge with it.")
        result._write(sheet)

    @cached_property
    def _reruns(self) -> dict[str, "Result | None"]:
        return {}

    def _rerun(self, changes: dict[str, Any]) -> "Result | None":
        of_plate = {name: changes[name] for name in ("E", "nu") if name in changes}
        options = {name: value for name, value in changes.items() if name not in of_plate}
        options = self._again.keywords | options | {"terms": self.terms}
        if isinstance(self, Ultimate):
            options["progress"] = RERUN_LISTENER.get()
        try:
            result: Result = self._again.func(replace(self.plate, **of_plate), **options)
        except NotConverged:
            return None
        return result

    @abstractmethod
    def _write(self, sheet: Sheet) -> None: ...

    def __bool__(self) -> bool:
        # Any object is true by default, and `if result:` would pass a failed plate.
        return self.ok

    def __repr__(self) -> str:
        lines = [f"{type(self).__name__}: load factor {self.load_factor:.4g}"]
        return "\n".join(lines + [f"Warning: {text}" for text in self.warnings])

    def _repr_html_(self) -> str:
        return self.calculation._repr_html_()


@dataclass(frozen=True, eq=False, repr=False)
class Buckling(Result):
    """The elastic buckling loads and modes of a plate.

    ``load_factors`` has the lowest first. It is empty if the loads cannot buckle the plate.
    """

    load_factors: tuple[float, ...]
    _model: Model
    _modes: tuple[Floats, ...]

    @property
    def load_factor(self) -> float:
        return min(self.load_factors, default=np.inf)

    def mode(self, number: int = 1) -> Field:
        """The shape of a mode, counted from 1.

        Its crest is +1, or less if a web moves further than the plate.
        """
        return deflection_field(self._model, self._mode(number), RATIO)

    def kind(self, number: int = 1) -> str:
        """Whether a mode is "global", "mixed", "local" or "unstiffened".

        This follows from how far the stiffeners move.
        """
        moved = np.abs(on_stiffeners(self._model) @ self._mode(number)[: self._model.series.size])
        if not moved.size:
            return "unstiffened"
        return "global" if moved.max() > 0.5 else "local" if moved.max() < 0.15 else "mixed"

    def failure_mode(self, number: int = 1) -> str:
        """What moves most in a mode: "plate", "tripping", "web" or "column"."""
        return mode_name(self._model, self._mode(number))

    def _mode(self, number: int) -> Floats:
        if not (isinstance(number, Integral) and 1 <= number <= len(self._modes)):
            raise InputError("number", f"{number!r} is not one of the {len(self._modes)} modes.")
        return self._modes[number - 1]

    def _write(self, sheet: Sheet) -> None:
        sheet.warn(
            "Elastic buckling is not strength: a real plate can fail below it. "
            "solver.collapse gives the strength."
        )
        for text in (*plate_warnings(self._model), *mode_warnings(self._model)):
            sheet.warn(text)
        if self._modes and self._problem.layout.bars:
            sheet.note(f"Lowest mode: {MODES[self.failure_mode()].lower()}.")
        sheet.note(f"The series has {self.terms[0]} by {self.terms[1]} terms.")
        usage.check_elastic_buckling(sheet, self.load_factor, self._model.yield_factor)
        usage.check_unseen(sheet, [unseen_failures(self._model)])


@dataclass(frozen=True, eq=False, repr=False)
class Ultimate(Result):
    """A ``point`` is an index into ``path``, and defaults to its peak."""

    _finding: Finding

    @property
    def load_factor(self) -> float:
        return self._finding.run.strength

    @property
    def buckling_factor(self) -> float:
        """The load factor at elastic buckling."""
        return self._finding.buckling_factor

    @property
    def buckling_usage_factor(self) -> float:
        """Of elastic buckling or the ultimate strength, whichever comes first."""
        return max(1 / self.buckling_factor, self.usage_factor)

    @property
    def ending(self) -> str:
        """What set the strength: criterion, instability, peak, no peak, yield or pressure."""
        return self._finding.run.ending

    @property
    def trials(self) -> dict[str, float]:
        """The load factor with each imperfection that was tried. The result is the lowest."""
        return dict(self._finding.trials)

    @property
    def imperfection(self) -> Field:
        """The initial deflection that gave this result."""
        return deflection_field(self._finding.state.model, self._finding.shape.a0)

    @cached_property
    def path(self) -> Path:
        """The loads and deformations along the analysis."""
        return path_of(self._finding.run, self._problem.loading)

    @property
    def critical(self) -> CriticalPoint:
        """At the peak: where the criterion is highest, or the plate has yielded most."""
        return critical_point(self._finding.critical)

    def deflection(self, point: int | None = None) -> Field:
        """What the loads have added to the imperfection."""
        state = self._state(point)
        return deflection_field(state.model, state.a)

    def stress(
        self, point: int | None = None, part: str = "von_mises", layer: str = "membrane"
    ) -> Field:
        """``part`` is von_mises, sigma_x, sigma_y or tau; ``layer`` membrane, top or bottom."""
        return stress_field(self._state(point), part, layer)

    def _settings(self) -> dict[str, Any]:
        given = self._again.keywords["imperfection"]
        return super()._settings() | {"imperfection": stored(self._finding.state.model, given)}

    def _state(self, point: int | None) -> State:
        states = self._finding.run.states
        if point is None:
            return self._finding.state
        if not (isinstance(point, Integral) and -len(states) <= point < len(states)):
            raise InputError("point", f"{point!r} is not one of the {len(states)} on the path.")
        return states[point]

    def _write(self, sheet: Sheet) -> None:
        criterion = self._problem.inputs.get("criterion", "collapse")
        enter_findings(sheet, [self._finding.figures], criterion)


class Strength(Ultimate):
    """The elastic path up to one of the paper's criteria."""

    def stiffener_stress(self, point: int | None = None) -> tuple[Trace, ...]:
        """Along each stiffener, the elastic stress of its outermost fibre; compression positive."""
        state = self._state(point)
        return traces(state.model, -face_stresses(state)[:, 1], STRESS)


class Collapse(Ultimate):
    """The elasto-plastic path, past its peak."""

    def failure_mode(self) -> str:
        """By what moves most at the peak: "plate", "tripping", "web" or "column"; or "yield"."""
        return self._finding.figures.mode

    @property
    def snapped(self) -> bool:
        """Whether the path snaps back, so that the load drops at one shortening."""
        return self._finding.run.snapped

    def yielded(self, point: int | None = None) -> Field:
        """The share of the plate's thickness that has yielded, in quarters."""
        state = self._state(point)
        return grid_field(state.model, (state.plastic().layers > 0).mean(0))

    def plastic_strain(self, point: int | None = None) -> Field:
        """The largest equivalent plastic strain through the thickness."""
        state = self._state(point)
        return grid_field(state.model, state.plastic().layers.max(0))

    def stiffener_yield(self, point: int | None = None) -> tuple[Trace, ...]:
        """Along each stiffener, the share of its area that has yielded."""
        state = self._state(point)
        return traces(state.model, state.plastic().fibres)


def figures_of(result: Result) -> Figures | None:
    return result._finding.figures if isinstance(result, Ultimate) else None


def mode_surfaces(result: Buckling) -> tuple[Surface, ...]:
    """The lowest mode, with a crest as high as the plate is thick."""
    return surfaces(result._model, result._modes[0] * result._model.layout.t)


def surfaces_of(result: Collapse, point: int | None) -> tuple[Surface, ...]:
    return deformed(result._state(point))
