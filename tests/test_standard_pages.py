"""The manual says what the report says. tests/test_editors.py sees that its tables are current."""

import runpy

import pytest

from platebook._register import CHECKS, STANDARDS

from support.cases import ROOT
from support.examples import FORMULA_CHECKS, example

TABLES = runpy.run_path(str(ROOT / "tools" / "standard_tables.py"))


def page(key):
    text = (ROOT / "docs" / "standards" / f"{key}-interpretations.md").read_text("utf-8")
    return text.replace("\\", "").replace("`", "").lower()


@pytest.mark.parametrize("key", STANDARDS)
def test_every_interpretation_and_switch_is_on_the_page_of_its_standard(key):
    text = page(key)
    for equation in STANDARDS[key].equations:
        for sentence in equation.reading.split(": ")[-1].split(". "):
            assert sentence.lower() in text, equation
    for check in (check for check in CHECKS.values() if check.standard.key == key):
        for item in check.inputs.values():
            assert not (item.printed or item.without) or f"{item.name.lower()}=" in text, item.name


@pytest.mark.slow
def test_every_added_criterion_of_the_examples_is_explained():
    for check in FORMULA_CHECKS:
        path = ROOT / "docs" / "standards" / f"{check.standard.key}-interpretations.md"
        labels = {c.equation for c in example(check).criteria if c.added and c.equation.isalpha()}
        assert [word for word in labels if f"`{word}`" not in path.read_text("utf-8")] == []


def test_a_switch_stands_in_its_own_column():
    rows = TABLES["interpretations"]("dnv").splitlines()
    (beta,) = (row for row in rows if "| 7.35: " in row)
    (l_k,) = (row for row in rows if "| 7.74: " in row)
    assert beta.endswith("buckles. | Set `plate_restraint` to no for β = 1. |")
    (tau_tf,) = (row for row in rows if "| 7.2, 7.3: " in row)
    assert l_k.endswith(
        "unsafe. | Set `bounded_formulas` to no to allow less than half the span. |"
    )
    assert tau_tf.endswith("| Set `bounded_formulas` to no for the printed form. |")


def test_a_switch_stands_only_beside_the_interpretation_that_it_undoes():
    rows = [row for row in TABLES["interpretations"]("api2v").splitlines() if "`form_n_s`" in row]
    assert [row.split(" | ")[1] for row in rows] == ["Relief by the longitudinal stiffeners"]


def test_a_shared_range_names_the_subject_of_each_equation():
    (row,) = (row for row in TABLES["ranges"]("dnv").splitlines() if "s < l (Table 3-1)" in row)
    assert all(word in row.lower() for word in ("longitudinal", "transverse", "shear"))


def test_a_switch_that_is_no_input_is_refused():
    with pytest.raises(ValueError, match="dnv has no input plate_restrain:"):
        TABLES["as_code"]("dnv", "Set plate_restrain to no.")
