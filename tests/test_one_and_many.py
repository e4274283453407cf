"""A case by itself and the same case in an array give the same result."""

import numpy as np
import pytest

from platebook._core.calculation import notes_of
from platebook._core.equation import evaluator
from platebook._core.errors import InputError
from platebook._core.steps import rating_of, trace_of
from platebook._register import STANDARDS

from support.draws import draw, loads_of
from support.examples import DEAR, FORMULA_CHECKS

# By turns a case has its loads as drawn, none, so many that resistances run out, and an overflow.
FACTORS = np.array([1, 0, 1, 30, 1, 1e200])
AWKWARD = [0.0, -0.0, 1.0, -1.0, 0.5, -2.5, 1e-200, 1e200, -1e200, np.inf, -np.inf, np.nan]


def batches(check):
    rng = np.random.default_rng(20)
    for _ in range(1 if check.name in DEAR else 3):
        batch = draw(check, rng, FACTORS.size)
        loads = {item.name: batch.inputs[item.name] for item in loads_of(check)}
        yield batch.changed({k: v * FACTORS for k, v in loads.items() if v is not None})


def outcomes(batch):
    try:
        calc, refusals = batch.check.run(batch.inputs, batch.defaults)
    except InputError as error:
        return [str(error)] * batch.count
    return [outcome(calc, refusals, index) for index in np.ndindex(calc.shape)]


def outcome(calc, refusals, index):
    """All that is said of one case."""

    def at(values):
        return np.broadcast_to(values, calc.shape)[index]

    def number(values):
        # As text, NaN equals NaN. A series is summed in another order in an array.
        return f"{at(values):.10g}"

    if refused := [(r.name, r.problem_at(index)) for r in refusals if at(r.applies)]:
        return refused
    traces = [trace for trace in map(trace_of, calc.steps) if at(trace.applies)]
    ratings = map(rating_of, calc.criteria + calc.limits)
    ratings = [rating for rating in ratings if not np.isnan(at(rating.utilisation))]
    notes = [note.text for note in notes_of(calc) if at(note.applies)]
    return {
        "steps": [(t.result.symbol, at(t.branch), number(t.result.number)) for t in traces],
        "criteria": [(r.title, at(r.equations), number(r.utilisation)) for r in ratings],
        "verdict": [number(calc.utilisation), at(calc.ok), at(calc.governing), at(calc.message)],
        # An input that copies another gets its own warning if it differs in any case of the array.
        "notes": [text for text in notes if not text.endswith("Check its unit.")],
    }


@pytest.mark.slow
@pytest.mark.parametrize("check", FORMULA_CHECKS, ids=lambda check: check.name)
def test_every_check(check):
    for batch in batches(check):
        for row, in_array in enumerate(outcomes(batch)):
            assert outcomes(batch.take(row)) == [in_array]


@pytest.mark.slow
@pytest.mark.parametrize("key", STANDARDS)
def test_every_formula_to_the_last_bit_also_on_awkward_numbers(key):
    rng = np.random.default_rng(20)
    for equation in (e for e in STANDARDS[key].equations if not e.method):
        shape = len(equation.parameters), 24
        awkward = rng.random(shape) < np.linspace(0, 1, 24)
        numbers = np.where(awkward, rng.choice(AWKWARD, shape), rng.lognormal(0, 2, shape))
        with np.errstate(all="ignore"):
            many = np.broadcast_arrays(*evaluator(equation).many(numbers), np.zeros(24))[:2]
            one_by_one = [evaluator(equation).one(*case) for case in numbers.T]
        np.testing.assert_array_equal(np.transpose(one_by_one), many, err_msg=repr(equation))
