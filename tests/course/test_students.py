"""A student's name decides the numbers, and no answer is lost."""

import pytest

from platebook import InputError, course
from platebook.units import mm

from support.lessons import tasks_for
from support.widgets import widgets_in


def asked(name, folder):
    """A notebook that has just been run: the box of its exercise, and the feedback."""
    task = course.Student(name, folder).ask("1.1", course.Exercise("How long?", "2 m"))
    return widgets_in(task, "pb-answer")[0], widgets_in(task, "pb-feedback")[0]


@pytest.mark.parametrize("name", ["Ada Lovelace", " ada  LOVELACE ", "Ａda Lovelace"])
def test_the_numbers_follow_from_the_name_alone(name):
    """The last byte of `printf 'ada lovelace\\n2.1\\n0' | sha256sum`, and so on."""
    pick = course.Student(name, None).picker("2.1")
    assert [pick(*range(256)) for _ in range(3)] == [90, 168, 52]


def test_students_get_different_panels_and_the_example_gets_the_first():
    panels = {str(course.Student(number, None).panel) for number in range(1001, 1021)}
    assert len(panels) >= 19
    assert course.Student(1001, None).panel == course.Student("1001", None).panel
    assert course.Student(folder=None).picker("any")(5, 6, 7) == 5


@pytest.mark.parametrize("name", ["", "Ada", "李雷", "../../Ada", "CON", "x" * 500])
def test_an_answer_comes_back_with_its_mark(name, tmp_path):
    entry, _ = asked(name, tmp_path / "answers")
    assert not (tmp_path / "answers").exists()
    entry.value = "3 m"
    entry.value = "200 cm"
    (file,) = tmp_path.rglob("*.jsonl")
    before = file.read_bytes()
    entry, feedback = asked(name, tmp_path / "answers")
    assert (entry.value, file.parent.name) == ("200 cm", "answers")
    assert "Correct" in feedback.value
    assert b'"3 m"' in file.read_bytes() == before


def test_students_in_one_folder_keep_their_own_answers(tmp_path):
    names = ["Ann-Lee", "Ann Lee", "Ann/Lee", ""]
    for index, name in enumerate(names):
        entry, _ = asked(name, tmp_path)
        assert entry.value == ""
        entry.value = f"{index} m"
    assert [asked(name, tmp_path)[0].value for name in names] == ["0 m", "1 m", "2 m", "3 m"]
    assert "1 of 1 are correct" in repr(course.Student("Ann/Lee", tmp_path))
    assert "Ann Lee" in repr(course.Student("Anne Lee", tmp_path))


def test_two_open_lessons_both_save(tmp_path):
    entry, _ = asked("Ada", tmp_path)
    notes = course.Student("Ada", tmp_path).ask("2a", course.TryThis("Look.", list))
    widgets_in(notes, "pb-own-notes")[0].value = "It buckles.\nTwice."
    entry.value = "2 m"
    again = course.Student("Ada", tmp_path).ask("2a", course.TryThis("Look.", list))
    assert widgets_in(again, "pb-own-notes")[0].value == "It buckles.\nTwice."
    assert asked("Ada", tmp_path)[0].value == "2 m"


def test_a_cell_that_is_blank_again_does_not_replace_its_answer(tmp_path):
    def cell():
        return course.Student("Ada", tmp_path).ask("3.4", course.Cell("", {"s = 2 * m": "2 m"}))

    assert cell().check(s=2000 * mm)
    assert not cell().check(s=float("nan"))
    assert "1 of 1 are correct" in repr(course.Student("Ada", tmp_path))
    assert any("s = 2000 mm" in getattr(row, "value", "") for row in cell()._widget.children)


def test_a_damaged_line_costs_no_other_answer(tmp_path):
    asked("Ada", tmp_path)[0].value = "1 m"
    (file,) = tmp_path.iterdir()
    damaged = file.read_bytes() + b'\n[]\n\xff\n{"student": "Ada", "ta'
    file.write_bytes(damaged)
    entry, _ = asked("Ada", tmp_path)
    assert entry.value == "1 m"
    entry.value = "2 m"
    assert asked("Ada", tmp_path)[0].value == "2 m"
    assert file.read_bytes().startswith(damaged)


def test_an_answer_that_cannot_be_saved_says_so(tmp_path):
    (tmp_path / "answers").write_text("a file, where the folder should be")
    entry, feedback = asked("Ada", tmp_path / "answers")
    entry.value = "2 m"
    assert "Correct.<br>This answer is NOT saved" in feedback.value


def test_a_task_that_was_not_run_and_a_name_that_is_none_are_refused():
    with pytest.raises(InputError, match=r"run the cell of task 3\.4 first"):
        course.Student(folder=None)["3.4"]
    with pytest.raises(InputError, match="name"):
        course.Student(None)


@pytest.mark.slow
def test_the_teacher_gets_the_solutions_and_answers_of_one_student(tmp_path):
    name = "Ada <i>"
    asked(name, tmp_path)[0].value = "<script>"
    page = course.save_solutions(tmp_path / "ada.html", name, answers=tmp_path).read_text("utf-8")
    assert page.count("<section>") == page.count("<h3>Solution</h3><") == len(tasks_for(""))
    assert page.count("<b>Try this") == sum(
        isinstance(t, course.TryThis) for t in tasks_for("").values()
    )
    assert f"s = {course.Student(name, None).panel['s']}" in page
    assert "Not correct, at attempt 1</h3><pre>&lt;script&gt;</pre>" in page
    assert "Solutions for Ada &lt;i&gt;" in page
    assert "Day 2, 45 minutes" in page
    assert "pascal" not in page


def test_solutions_replace_no_notebook(tmp_path):
    with pytest.raises(InputError, match=r"must end in \.html"):
        course.save_solutions(tmp_path / "course-1.ipynb")
    with pytest.raises(InputError, match="no notebook"):
        course.save_solutions(tmp_path / "none.html", lessons=tmp_path)
