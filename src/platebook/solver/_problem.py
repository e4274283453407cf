"""An analysis as it was asked for: inputs read, the model built, progress reported."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, replace
from functools import cache
from typing import Any

import numpy as np

from platebook._core.errors import InputError
from platebook.solver._imperfections import (
    TOLERANCES,
    Amplitudes,
    Shape,
    given_shape,
    worst_within_tolerances,
)
from platebook.solver._numerics.layout import Layout, Loading
from platebook.solver._numerics.model import Model
from platebook.solver._numerics.state import Run, State, Stopped, Watch
from platebook.solver._numerics.terms import choose_terms
from platebook.solver._plate import Plate, cautions_of, layout_of
from platebook.solver._standard import (
    LARGEST_LOAD,
    SIGNED_PRESSURE,
    STRESS_INPUTS,
    TOO_LARGE,
    Declaration,
)


@dataclass(frozen=True)
class Progress:
    """Passed to a ``progress`` function after each step. Returning False stops the analysis."""

    fraction: float  # an estimate, from 0 to 1
    load_factor: float
    text: str


Listener = Callable[[Progress], object] | None
Follow = Callable[[Model, Watch], Run]


@dataclass(frozen=True, eq=False)
class Problem:
    plate: Plate
    declaration: Declaration
    inputs: Mapping[str, Any]
    defaults: tuple[str, ...]
    layout: Layout
    loading: Loading
    terms: tuple[int, int]
    cautions: tuple[str, ...]
    webs: bool  # whether they have their own deflection

    @property
    def turning(self) -> tuple[bool, bool, bool]:
        return (True, True, True) if self.inputs["edges"] == "free" else self.loading.turning

    def model(self, turning: tuple[bool, bool, bool] | None = None) -> Model:
        return Model(self.layout, self.loading, self.terms, turning or self.turning, self.webs)


def read_problem(
    declaration: Declaration,
    plate: object,
    terms: object,
    given: Mapping[str, object],
    webs: bool = False,
) -> Problem:
    if not isinstance(plate, Plate):
        raise InputError("plate", "must be a solver.Plate.")
    inputs, defaults = declaration.read(given)
    for name in (item.name for item in (*STRESS_INPUTS, SIGNED_PRESSURE)):
        if abs(inputs.get(name, 0)) > LARGEST_LOAD:
            raise InputError(name, TOO_LARGE)
    loading = Loading(
        *(float(inputs.get(item.name, 0)) for item in (*STRESS_INPUTS, SIGNED_PRESSURE))
    )
    if not loading.equivalent > 1e-100:
        problem = "sigma_x, sigma_y and tau are all zero, so there is no load to multiply."
        raise InputError("sigma_x", problem)
    layout = replace(layout_of(plate), torsion=inputs["torsion"])
    counts = choose_terms(layout, terms, webs)
    cautions = cautions_of(plate) + declaration.cautions(given)
    return Problem(plate, declaration, inputs, defaults, layout, loading, counts, cautions, webs)


def run_imperfections(
    model: Model,
    imperfection: object,
    follow: Follow,
    progress: Listener,
    amplitudes: Amplitudes = TOLERANCES,
) -> list[tuple[Shape, Run]]:
    """One run with the given imperfection, or with None several within the tolerances."""
    done = 0

    def analyse(shape: Shape, count: int) -> Run:
        nonlocal done
        steps = 0

        def watch(state: State) -> None:
            nonlocal steps
            steps += 1
            fraction = (done + steps / (steps + 8)) / count
            report(progress, Progress(fraction, state.factor, shape.description))

        run = follow(model.imperfect(shape.a0), watch)
        done += 1
        report(progress, Progress(done / count, run.strength, shape.description))
        return run

    if imperfection is None:
        return worst_within_tolerances(model, analyse, 3, amplitudes)
    shape = given_shape(model, imperfection)
    return [(shape, analyse(shape, 1))]


def part_of(listener: Listener, done: int, count: int, label: str) -> Listener:
    """The listener for one of ``count`` analyses, of which ``done`` came before it."""

    def within(step: Progress) -> None:
        fraction = (done + step.fraction) / count
        report(listener, Progress(fraction, step.load_factor, f"{label}: {step.text}"))

    return within


def report(listener: Listener, progress: Progress) -> None:
    if listener is None:
        return
    if not callable(listener):
        raise InputError("progress", "must be a function of one argument.")
    answer = listener(progress)
    if isinstance(answer, bool | np.bool_) and not answer:
        raise Stopped("The analysis was stopped, so it gives no strength.")


@contextmanager
def one_thread() -> Iterator[None]:
    """The matrices are so small that BLAS threads lose more time than they save."""
    with _thread_pools().limit(limits=1, user_api="blas"):
        yield


@cache
def _thread_pools() -> Any:
    import scipy.linalg  # noqa: F401  its BLAS must be loaded to be found
    from threadpoolctl import ThreadpoolController

    return ThreadpoolController()
