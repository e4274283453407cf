"""Every lesson has its parts, and its tasks are right for any student."""

import re
from math import pi, sqrt

import pytest

from platebook import api2v, course, dnv, units
from platebook.units import kPa

from support.cases import ROOT
from support.lessons import LESSONS, cells_of, tasks_for

STUDENTS = ["", "Ada Lovelace", "20417"]
each_lesson = pytest.mark.parametrize("lesson", LESSONS, ids=lambda lesson: lesson.path.stem)
E = 210_000


def buckling(k, b, t, E=E):
    return k * pi**2 * E / 10.92 * (t / b) ** 2


def winter(b, t, f_y, E=E, C_1=1, C_2=0.22):
    slenderness = sqrt(f_y / buckling(4, b, t, E))
    return C_1 / slenderness - C_2 / slenderness**2


def across(s, l, t):
    kappa = 1 / (2 * 1.21 * (s / t) ** 2 * 355 / E) + 0.07
    strips = 1.3 * t / (1000 * l) * sqrt(E / 355)
    return (strips + kappa * (1 - strips)) * 355 / 1.15


def overall(_a, b, t, gamma, delta, *_):
    return buckling(2 * (1 + sqrt(1 + 2 * gamma)) / (1 + 2 * delta), b, t)  # Timoshenko's minimum


def first_yield(f_E, bow, z, i, f_y):
    stresses = (step / 10 for step in range(10 * int(f_E)))
    return next(s for s in stresses if s + s * bow * z / i**2 / (1 - s / f_E) >= f_y)


def tension_field(b, t, tau, f_y):
    return (tau + (sqrt(f_y**2 - 0.75 * tau**2) - 1.5 * tau) / 2) * b * t


def brackets(h, t_w, b, t_f, f_y):
    return 0.55 * b * sqrt(E / f_y / (1 + h * t_w / (3 * b * t_f)))


# From the numbers in the question, in their order, by the formulas of the sources. The finite strip
# results of 5.1 and 5.2 have outside values for the example only, in test_exercises.py.
BY_HAND = {
    "0.1": (lambda s, t, h, t_w, b, t_f, stress: stress * (s * t + h * t_w + b * t_f), "N"),
    "1.1": (lambda s, l, t, f_y: winter(s, t, f_y) * f_y / 1.15, "MPa"),
    "1.2": (across, "MPa"),
    "2.1": (lambda a, b, t: buckling((2 * b / a + a / (2 * b)) ** 2, b, t), "MPa"),
    "2.2": (lambda b, t, *_: buckling(0.425, b, t, 29_000), "ksi"),
    "2.3": (lambda b, a, t: buckling(5.34 + 4 * (b / a) ** 2, b, t), "MPa"),
    "2.4": (lambda c, s: (sqrt(c**2 + 4 * s**2) - c) / (2 * s**2), ""),
    "3.1": (lambda b, t, f_y: winter(b, t, f_y) * b, "mm"),
    "3.2": (lambda b, t, f_y: winter(b, t, f_y) * b * t * f_y, "N"),
    "3.3": (tension_field, "N"),
    "4.1": (overall, "MPa"),
    "4.2": (lambda _a, b, t: 27 / (pi**2 * (0.25 + 2 / 27)) * b * t**3 / 10.92, "mm^4"),
    "4.3": (first_yield, "MPa"),
    "6.1": (lambda s, l, p: p * s * l**2 / 12e9, "kN*m"),
    "6.3": (lambda _0, _50, U_50, _53, U_53, z, a, b: z * (U_50 - U_53) / (a + b), "mm"),
    "7.2": (brackets, "mm"),
    "8.1": (lambda strength, stress, *rest: stress * rest[-1] * 1.15 / strength, ""),
    "8.2": (lambda s, t, f_o, _E: winter(s, t, f_o, 70_000, 0.91, 0.19), ""),
    "9.1": (lambda _stress, _buckles, collapses: 1.15 / collapses, ""),
    "A.1": (lambda s, l, p, stress: p * s * l**2 / 12e3 / (355 / 1.15 - stress), "mm^3"),
}


@pytest.mark.slow
@pytest.mark.parametrize("name", STUDENTS)
def test_each_answer_follows_from_the_numbers_in_its_question(name):
    exercises = {n: t for n, t in tasks_for(name).items() if isinstance(t, course.Exercise)}
    assert exercises.keys() - BY_HAND.keys() == {"5.1", "5.2", "B.3"}
    for number, (formula, unit) in BY_HAND.items():
        given = map(float, re.findall(r"\d+(?:\.\d+)?", exercises[number]._text))
        assert exercises[number].check(f"{formula(*given):.6f} {unit}"), number


@pytest.mark.slow
@pytest.mark.parametrize("name", STUDENTS)
def test_each_slip_is_told_apart(name):
    for number, task in tasks_for(name).items():
        targets = [task._target] if isinstance(task, course.Exercise) else []
        for target in targets + list(getattr(task, "_targets", {}).values()):
            for remark, value in target.slips.items():
                said = repr(target.mark(f"{value:.9f} {target.kind.unit}"))
                assert said == f"Not yet. {remark}", number


@pytest.mark.slow
@pytest.mark.parametrize("name", STUDENTS[1:])
@pytest.mark.parametrize("lesson", LESSONS[1:8], ids=lambda lesson: lesson.path.stem)
def test_the_model_lines_complete_the_cell(lesson, name):
    """pint calculates the lines as the student types them, and the check is the library's."""
    me = course.Student(name, folder=None)
    names = {}
    for cell in cells_of(lesson):
        source = cell["source"].replace("setup_handcalcs()", "")
        pictures = "hide-input" in cell["metadata"].get("tags", []) or source.startswith("course.")
        if cell["cell_type"] != "code" or pictures or "Student(" in source or "solver." in source:
            continue
        if " = blank" in source:
            task = list(me._tasks.values())[-1]
            model = [line.split("`")[1] for line in task._solution()]
            assert re.findall(r"(\w+) = blank", source) == [line.split()[0] for line in model]
            source = "\n".join(model)
        if source.startswith('me["'):
            assert eval(source, names), eval(source, names)
            return
        exec(re.sub(r"%%render.*", "", source), names := names | {"me": me})
    pytest.fail("The lesson has no cell to complete.")


@pytest.mark.slow
@pytest.mark.parametrize("number", range(8))
def test_what_the_lessons_say_of_your_panel_holds_for_any_student(number):
    panel = course.Student(number, folder=None).panel
    calc = dnv.check_panel(**panel)
    assert calc.ok
    assert calc["7.15"].value > 0.673
    assert calc["lambda_T_N"].value > 0.6
    assert calc["UF_50_plate"].value == pytest.approx(calc["UF_53_plate"].value)
    assert not api2v.check_panel(**panel | {"p": 0 * kPa}).ok


@pytest.mark.slow
@pytest.mark.parametrize("name", STUDENTS)
def test_the_deck_is_accepted_only_if_it_passes_and_is_light(name):
    task = tasks_for(name)["A.2"]
    best = dict(re.findall(r"`(\w+) = (.+?)`", next(task._solution())))
    assert task.check(**best)
    assert "fails with" in repr(task.check(**best | {"stiffener": "T 100x6+50x8"}))
    assert "heavier" in repr(task.check(**best | {"t": "20 mm"}))
    assert "from 600 to 900" in repr(task.check(**best | {"s": "400 mm"}))
    assert "Not marked: t" in repr(task.check(**best | {"t": 12}))


@pytest.mark.slow
@pytest.mark.parametrize("name", STUDENTS)
def test_the_report_passes_only_by_its_errors(name):
    tasks = tasks_for(name)
    assert len(tasks["B.1"]._right) == len(tasks["B.2"]._right) == 3
    utilisation = tasks["B.3"]._target
    assert utilisation.slips["That is the designer's figure."] < 1 < utilisation._answer


@each_lesson
def test_a_lesson_has_its_parts_and_can_be_read_without_running_it(lesson):
    cells = cells_of(lesson)
    shown = [output.get("data", {}) for cell in cells for output in cell.get("outputs", [])]
    assert "**Goals.**" in cells[0]["source"]
    assert cells[-1]["source"].startswith("## Summary")
    assert "\\begin{aligned}" in "".join(cells[-2]["outputs"][-1]["data"]["text/latex"])
    assert any(
        "image/png" in data or "<svg" in "".join(data.get("text/html", "")) for data in shown
    )
    for cell in cells:
        if "me.ask(" in cell["source"]:
            assert "task" in cell["metadata"]["tags"]
            assert "text/html" in cell["outputs"][0]["data"]
    assert lesson.path.stat().st_size < 500_000


@each_lesson
def test_a_lesson_imports_every_unit_that_it_names(lesson):
    text = " ".join(cell["source"] for cell in cells_of(lesson))
    named = set(re.findall(r"\d (?:\* )?([A-Za-z]+)\b", text)) & set(units.__all__)
    assert named <= {alias.name for statement in lesson.imports for alias in statement.names}


def test_the_timetable_has_every_lesson_with_its_duration():
    guide = (ROOT / "docs" / "guides" / "teaching.md").read_text("utf-8")
    rows = re.findall(
        r"\| (\d) \| (\d+):(\d+) to (\d+):(\d+) \| \[.*?/(course-[\w-]+)\.ipynb", guide
    )
    listed = [
        (name, f"Day {day}, {60 * (int(h_2) - int(h_1)) + int(m_2) - int(m_1)} minutes")
        for day, h_1, m_1, h_2, m_2, name in rows
    ]
    assert listed == [(lesson.path.stem, lesson.time) for lesson in LESSONS]
