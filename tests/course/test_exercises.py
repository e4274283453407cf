"""Exercises mark an answer with its unit, explain likely slips, and fold out the solution."""

from functools import cache

import pint
import pytest

from platebook import InputError, course, ssrc
from platebook.units import MPa, kPa, mm

from support.widgets import widgets_in

exercise = cache(course.exercise)
# Worked from the questions on a calculator. 5.1 takes k = 5.16 of Fig. 4.41, and 5.2 is from
# CalculiX 2.20 with S8R shells.
RELEASED = {
    "1.1": "156 MPa", "1.2": "69.7 N/mm2", "2.1": "146 MPa", "2.2": "43.5 ksi", "2.3": "60 MPa",
    "2.4": "1.35", "3.1": "125 mm", "3.2": "132 kN", "3.3": "1.83 MN", "4.1": "174 MPa",
    "4.2": "116 cm^4", "5.1": "174 MPa", "5.2": "197.4 MPa",
}  # fmt: skip


@pytest.mark.slow
@pytest.mark.parametrize(("number", "answer"), RELEASED.items())
def test_a_released_exercise_has_its_released_answer(number, answer):
    assert exercise(number).check(answer)


@pytest.mark.parametrize("answer", ["22.6 ksi", "0.156 GPa", 157 * MPa, pint.Quantity(1560, "bar")])
def test_any_unit_of_the_right_kind_will_do(answer):
    assert exercise("1.1").check(answer)


@pytest.mark.parametrize(
    ("answer", "said"),
    [
        ("156", "no unit"),
        (156, "no unit"),
        ("156 mm", "wrong unit"),
        ("1,560 MPa", "ambiguous"),
        ("nan MPa", "not a number"),
        (["156 MPa", "1 MPa"], "one value"),
        ("156 kPa", "a thousand times off"),
        ("-156 MPa", "sign"),
        ("158 MPa", "a little too high"),
        ("100 MPa", "too low"),
        ("0", "too low"),
    ],
)
def test_a_wrong_answer_fails_with_its_reason(answer, said):
    feedback = exercise("1.1").check(answer)
    assert not feedback
    assert said in repr(feedback)


def test_the_field_marks_each_entry_and_the_solution_starts_folded():
    task = course.exercise("2.1")
    (entry,), (feedback,) = widgets_in(task, "pb-answer"), widgets_in(task, "pb-feedback")
    entry.value = "146.5 MPa"
    assert "Correct" in feedback.value
    entry.value = "<b>146.5"
    assert "Correct" not in feedback.value
    assert "<b>" not in feedback.value
    solution = task._widget.children[-1]
    assert solution.value == ""
    widgets_in(task, "pb-unfold")[0].click()
    assert "<math" in solution.value
    assert "146 MPa" in solution.value
    assert "146" not in repr(task) + task._repr_mimebundle_()["text/html"]


@pytest.mark.parametrize("answer", ["2 m", 2000 * mm])
def test_a_teachers_own_exercise(answer):
    own = course.Exercise("How long is <i>l_e</i>?", answer, tolerance=0.1, slips={"Half.": "1 m"})
    assert own.check("7 ft")
    assert repr(own.check("1 m")) == "Not yet. Half."
    assert "&lt;i&gt;l<sub>e</sub>" in own._widget.children[1].value


def test_a_step_is_an_answer():
    assert exercise("2.4").check(ssrc.equation("s4.2.5")(R_c=0.4, R_b=0, R_s=0.5))


def test_an_exercise_that_cannot_be_set_is_refused():
    with pytest.raises(InputError, match="answer"):
        course.Exercise("When?", "3 s")
    with pytest.raises(InputError, match=r"Choose from 0\.1, 1\.1, 1\.2"):
        course.exercise("9.9")


def test_a_cell_is_marked_line_by_line():
    lines = {"s_e = C_x * s": 465 * mm, "p_0 = 2 * p": 14 * kPa}
    cell = course.Cell("Complete it.", lines, slips={"s_e": {"Take both strips.": 232.5 * mm}})
    assert cell.check(s_e="0.465 m", p_0=0.014 * MPa)
    feedback = cell.check(s_e=232.5 * mm, p_0=float("nan"))
    assert repr(feedback) == "s_e: Not yet. Take both strips.\np_0: Still blank."
    assert "wrong unit" in repr(cell.check(s_e=465 * MPa, p_0=14 * kPa))
    assert "give s_e, p_0" in repr(cell.check(s_e=465 * mm))
    assert "<code>p_0 = 2 * p</code> gives 14 kPa" in cell._solution_html()


def test_a_question_gives_the_reason_for_each_wrong_tick():
    right, wrong = {"2. Two": "Even.", "10. Ten": "Even too."}, {"3. Three": "That is odd."}
    question = course.Question("Which are even?", right=right, wrong=wrong)
    two, three, ten = widgets_in(question, "pb-choice")
    assert [box.description for box in (two, three, ten)] == ["2. Two", "3. Three", "10. Ten"]
    two.value = three.value = True
    widgets_in(question, "pb-check")[0].click()
    assert "found 1 of 2.<br>That is odd." in widgets_in(question, "pb-feedback")[0].value
    assert not question.check(*right, *wrong)
    assert not question.check()
    assert question.check(*right)


def test_a_question_with_one_answer_takes_one_tick():
    question = course.Question("Which?", right={"This": ""}, wrong={"That": "", "Other": ""})
    boxes = widgets_in(question, "pb-choice")
    boxes[0].value = True
    boxes[2].value = True
    assert [box.value for box in boxes] == [False, False, True]
