"""An edited notebook gives what the check gives for the edited inputs, or it stops."""

import numpy as np
import pytest

from platebook import InputError, api2v, dnv, ec9

from support.cases import DECK, PLATE
from support.draws import draw
from support.examples import DEAR, FORMULA_CHECKS, example, example_inputs
from support.notebooks import Notebook, checked_with, numbers_of
from support.verdicts import PULLED_GIRDER

pytestmark = pytest.mark.slow
FACTORS = (0.3, 0.7, 0.9, 0.97, 1.03, 1.1, 1.5, 3, 0, -1)


def follows(notebook, calc, name, part, number):
    """Whether the notebook goes on. If it does, it must agree with the check."""
    unit = f" * ureg('{part.kind.unit}')" * bool(part.kind.unit)
    try:
        result = notebook.run(**{part.symbol: f"{float(number)!r}{unit}"})
    except notebook.Stop:
        return False
    other = checked_with(calc, name, part, number)  # which must not refuse the input
    assert result.utilisation == pytest.approx(other.utilisation, rel=1e-8), (name, number)
    assert result.ok == other.ok
    return True


def edit_at_random(calc, rng, most=None):
    notebook, numbers = Notebook(calc), numbers_of(calc)
    assert "results agree with Platebook's" in repr(notebook.run())
    for at in rng.permutation(len(numbers))[:most]:
        name, part, number = numbers[at]
        edited = (
            number + rng.choice([-1, 1]) if part.whole else (number or 10) * rng.choice(FACTORS)
        )
        follows(notebook, calc, name, part, edited)


@pytest.mark.parametrize("check", FORMULA_CHECKS, ids=lambda check: check.name)
def test_an_edit_of_each_input(check):
    edit_at_random(example(check), np.random.default_rng(1))


@pytest.mark.parametrize(
    "check", [c for c in FORMULA_CHECKS if c.name not in DEAR], ids=lambda check: check.name
)
def test_edits_of_random_members(check):
    rng = np.random.default_rng(2)
    for _ in range(2):
        batch = draw(check, rng, 1)
        inputs = check.picked(batch.inputs, lambda values: np.asarray(np.ravel(values)[0]))
        try:
            calc = check.calculate(inputs, batch.defaults)
        except InputError:
            continue
        edit_at_random(calc, rng, most=3)


LOADS = {"sigma_x": "90 MPa", "sigma_y": "20 MPa", "tau": "20 MPa", "p": "40 kPa"}
ALUMINIUM = example_inputs(ec9.check_panel) | {"t": "5.5 mm", "p": 0, "sigma_x": "40 MPa"}
ORDINARY = {
    "plate": (dnv.check_plate, PLATE | LOADS),
    "plate near its limit": (dnv.check_plate, PLATE | {"sigma_x": "240 MPa"}),
    "panel": (dnv.check_panel, DECK),
    "panel of a grade": (dnv.check_panel, DECK | {"f_y": "S355"}),
    "panel of two grades": (dnv.check_panel, DECK | {"f_y_stiffener": "235 MPa"}),
    "panel with unequal edges": (dnv.check_panel, DECK | {"sigma_x2": "60 MPa"}),
    "girder in tension": (dnv.check_girder, example_inputs(dnv.check_girder) | PULLED_GIRDER),
    "API plate": (api2v.check_plate, PLATE | LOADS),
    "API panel": (api2v.check_panel, DECK | {"l": "2.8 m"}),
    "aluminium panel": (ec9.check_panel, ALUMINIUM),
}


@pytest.mark.parametrize("case", ORDINARY)
def test_ordinary_edits_are_worked_out(case):
    check, inputs = ORDINARY[case]
    calc = check(**{name: value for name, value in inputs.items() if value is not None})
    notebook = Notebook(calc)
    for name, part, number in numbers_of(calc):
        if name in ("t", "l", "sigma_x", "p") and number:
            assert follows(notebook, calc, name, part, 1.02 * number), name
