"""Every lesson has its parts, and its tasks are right for any student."""

import re
from itertools import product
from math import pi, sqrt, tan, tanh

import pytest
from scipy.optimize import brentq

from platebook import api2v, course, dnv, units
from platebook.units import MPa, kPa, mm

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


def bleich(b, t, f_y):
    def excess(stress):
        return stress - buckling(4, b, t) * sqrt(stress * (f_y - stress) / (0.6 * 0.4 * f_y**2))

    return brentq(excess, 0.6 * f_y, f_y)


def box(wide, narrow, t):
    """The exact solution of the plate equation: the moments of two walls balance at a corner."""

    def k_for(half_wave):
        def flexibility(k):
            n, load = pi / half_wave, pi * sqrt(k) / wide
            a, b = sqrt(n * (load + n)), sqrt(n * (load - n))
            return sum(a * tanh(a * w / 2) + b * tan(b * w / 2) for w in (wide, narrow))

        simple = (wide / half_wave + half_wave / wide) ** 2
        return brentq(flexibility, simple + 1e-6, simple + 2.5)

    return buckling(min(k_for(wide * share / 100) for share in range(70, 101)), wide, t)


def channel(_length, web, flange, _lip, t):
    """CalculiX 2.20 with 50 by 12 S8R shells, and the ends held only in their own plane."""
    stresses = {  # for flanges of 85, 90 and 95 mm
        (140, 2): (165.8, 151.9, 139.7), (140, 2.5): (222.5, 207.3, 189.8),
        (150, 2): (157.7, 145.3, 134.4), (150, 2.5): (213.1, 199.2, 182.3),
        (160, 2): (149.6, 138.7, 129.0), (160, 2.5): (203.2, 190.0, 174.9),
        (170, 2): (141.2, 132.1, 123.5), (170, 2.5): (192.9, 180.9, 167.4),
    }  # fmt: skip
    return stresses[web, t][(85, 90, 95).index(flange)]


def perry(f_r, f_E, mu):
    phi = 1 + mu + f_r / f_E
    return f_E * (phi - sqrt(phi**2 - 4 * f_r / f_E)) / 2


def panel_P7(s, p, sigma_x, sigma_y, l=3300, t=12, f_y=355):
    """DNV-RP-C201 chapter 7 for a T 250x10+100x14, with z* found by trial."""

    def section(width):
        parts = [(width, t, 0), (10, 250, t / 2 + 125), (100, 14, t / 2 + 257)]
        A = sum(b * h for b, h, _ in parts)
        z_p = sum(b * h * z for b, h, z in parts) / A
        return A, z_p, sum(b * h * (h**2 / 12 + (z - z_p) ** 2) for b, h, z in parts)

    C_xs = 1 / (lambda_p := 0.525 * s / t * sqrt(f_y / E)) - 0.22 / lambda_p**2
    R_y = sigma_y / (1.15 * across(s, l / 1000, t))
    C_ys = sqrt(1 - R_y**2 + (1 - s / (120 * t)) * R_y * sigma_x / (C_xs * f_y))
    A_e, z_p, I_e = section(s * C_xs * C_ys)
    z_t, i_e = t / 2 + 264 - z_p, sqrt(I_e / A_e)
    k_c = 2 * (1 + sqrt(1 + 10.9 * section(s)[2] / (t**3 * s)))
    p_0 = I_e / z_t * f_y * 13.3 / (k_c * E * t**2 * s) * sigma_y
    sigma_j, c = sqrt(sigma_x**2 + sigma_y**2 - sigma_x * sigma_y), 2 - s / l
    elastic = ((sigma_x / 3.62) ** c + (sigma_y / 0.9) ** c) ** (1 / c) * (s / t) ** 2 / E
    eta = min(1, sigma_j / f_y * sqrt(1 + (f_y / sigma_j * elastic) ** 2))
    C = 250 / s * (t / 10) ** 3 * sqrt(1 - eta)

    def f_T(l_T):
        twist = (3 * C + 0.2) / (C + 0.2) * (2500 + 1.96 * 1400) / 6700 * E / 2.6 / 25**2
        f_ET = twist + pi**2 * E * 1400 * 100**2 / 12 / ((2500 / 3 + 1400) * l_T**2)
        return perry(f_y, f_ET, 0.35 * max(0, sqrt(f_y / f_ET) - 0.6))

    l_k = l * (1 - 0.5 * p * l**2 * s * 1.15 / (12 * I_e / z_t * f_y))
    f_E, N, M_1 = pi**2 * E * (i_e / l_k) ** 2, sigma_x * (3900 + s * t), (p + p_0) * s * l**2 / 12

    def column(f_r, z):
        return N / (A_e * perry(f_r, f_E, (0.34 + 0.08 * z / i_e) * (sqrt(f_r / f_E) - 0.2)))

    flange, plate, direct = column(f_T(l), z_t), column(f_y, z_p), N / (A_e * f_y)

    def utilisation(z):
        support, field = (M / (I_e * (1 - N / (A_e * f_E))) for M in (M_1 - N * z, M_1 / 2 + N * z))
        return 1.15 * max(
            flange + support * z_t / f_T(0.4 * l),
            plate - 2 * direct + support * z_p / f_y,
            flange - 2 * direct + field * z_t / f_y,
            plate + field * z_p / f_y,
        )

    return min(utilisation(z_p * step / 5000) for step in range(5001))


# From the numbers in the question, in their order, by the formulas of the sources.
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
    "3.4": (bleich, "MPa"),
    "4.1": (overall, "MPa"),
    "4.2": (lambda _a, b, t: 27 / (pi**2 * (0.25 + 2 / 27)) * b * t**3 / 10.92, "mm^4"),
    "4.3": (lambda b, t, t_e, ratio: buckling(2 * (1 + sqrt(ratio)), b, t) * t / t_e, "MPa"),
    "4.4": (first_yield, "MPa"),
    "5.1": (box, "MPa"),
    "5.2": (channel, "MPa"),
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
    assert exercises.keys() - BY_HAND.keys() == {"B.3"}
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
def test_what_the_lessons_say_of_your_panel_holds_for_any_student():
    panels = [course.Student(number, folder=None).panel for number in range(40)]
    units = {"s": mm, "l": mm, "t": mm, "sigma_x": MPa, "p": kPa}
    choices = [sorted({panel[name].m_as(unit) for panel in panels}) for name, unit in units.items()]
    columns = zip(units.items(), zip(*product(*choices), strict=True), strict=True)
    every = panels[0] | {name: list(column) * unit for (name, unit), column in columns}
    for stiffener in {panel["stiffener"] for panel in panels}:
        panel = every | {"stiffener": stiffener}
        calc = dnv.check_panel(**panel)
        assert calc.ok.all()
        # At a slenderness of 1, a line without its root or square would be marked correct.
        assert calc["7.15"].value.min() > 1.05
        assert 0.6 < calc["lambda_T_N"].value.min() < calc["lambda_T_N"].value.max() < 0.97
        assert calc["UF_50_plate"].value == pytest.approx(calc["UF_53_plate"].value)
        assert not api2v.check_panel(**panel | {"p": 0 * kPa}).ok.any()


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
    assert "no resistance left" in repr(task.check(**best | {"stiffener": "FB 60x6"}))
    assert "one value" in repr(task.check(**best | {"t": [8, 14] * mm}))
    assert "nothing else" in repr(task.check(**best, l_T="1 m"))


@pytest.mark.slow
@pytest.mark.parametrize("name", STUDENTS)
def test_the_report_passes_only_by_its_errors(name):
    tasks = tasks_for(name)
    assert len(tasks["B.1"]._right) == len(tasks["B.2"]._right) == 3
    utilisation = tasks["B.3"]._target
    assert utilisation.slips["That is the designer's figure."] < 1 < utilisation._answer
    pick = course.Student(name, folder=None).picker("report")
    s, sigma_x, sigma_y = pick(790, 780, 800), pick(140, 135, 145), pick(26, 24, 28)
    by_hand = panel_P7(s, 1.3 * pick(70, 75) / 1000, sigma_x, sigma_y)
    assert utilisation._answer == pytest.approx(by_hand, rel=1e-3)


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
