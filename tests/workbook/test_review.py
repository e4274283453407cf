"""The review, worked through its widgets."""

import pytest

from platebook import audit, dnv
from platebook._core import files
from platebook._core.steps import trace_of
from platebook._report.saved.review_places import within
from platebook.workbook import ProjectPage, Review

from support import planted
from support.cases import PLATE
from support.widgets import choose_file

WEB = PLATE | {"sigma_x": "120 MPa"}
pytestmark = [pytest.mark.slow, pytest.mark.usefixtures("folder")]


@pytest.fixture
def first(folder):
    return dnv.check_plate(**WEB).save(folder / "A.json", title="Web")


def upload(button, path):
    choose_file(button, path.name, path.read_bytes())


def row(review, name):
    view, rows = review._opened.view, review._opened.rows.rows
    if name not in review.calc:
        return rows[within(view.case, "input", name)]
    title = trace_of(review.calc[name]).heading.title
    view.steps.widget.selected_index = [title in t for t in view.steps.widget.titles].index(True)
    return rows[within(view.case, "step", name)]


def comment(review, name, text):
    row(review, name).comment.value = text
    row(review, name).add.click()


def marks(review):
    return [(mark.symbol, mark.ticked, mark.comment) for mark in review.calc.marks]


def test_a_review_from_file_to_revision(first, folder):
    review = Review()
    upload(review._opener, first)
    assert "A.json agrees" in review._findings.value
    assert row(review, "lambda_p").tick.disabled  # until the reviewer gives a name
    review._by.value = "AB"
    for name in ("t", "lambda_p", "UF_x"):
        row(review, name).tick.value = True
    comment(review, "UF_x", "<i>Load?")
    assert marks(review) == [("t", True, ""), ("lambda_p", True, ""), ("UF_x", True, "<i>Load?")]
    assert "&lt;i&gt;Load?" in row(review, "UF_x").working.value
    assert audit.load("Web-review.json").marks == review.calc.marks

    upload(review._reviser, dnv.check_plate(**WEB | {"sigma_x": "150 MPa"}).save(folder / "B.json"))
    assert [row(review, name).tick.value for name in ("lambda_p", "UF_x")] == [True, False]
    assert any("1 lapsed" in title for title in review._opened.view.steps.widget.titles)
    tasks = review._opened.tasks
    (thread,) = review._opened.rows.threads.values()
    assert (len(tasks.list.options), tasks._focus.children[1]) == (3, thread.widget)
    thread.settle.click()
    for name in ("sigma_x", "UF_x"):
        tasks.next.click()
        assert tasks._focus.children[-1] is row(review, name).widget
        row(review, name).tick.value = True
    assert tasks._head.value == "Changed or still open: nothing"
    review._print.click()
    assert [c.status for c in audit.Round("Web-review.pdf", by="CD").comments] == ["closed"]


def test_all_is_back_after_a_restart_also_text_that_was_not_added(first):
    review = Review(first, by="AB")
    row(review, "t").tick.value = True
    row(review, "s").comment.value = "Half a thou"
    review._report.widget.selected_index = 0
    review._report.boxes["remarks"].value = "Not accepted."
    again = Review(first, by="AB")
    assert again._report.entries == {"remarks": "Not accepted."}
    assert (row(again, "t").tick.value, row(again, "s").comment.value) == (True, "Half a thou")
    again._sheet.click()
    again.revise(dnv.check_plate(**WEB | {"t": "16 mm"}))
    later = Review()
    later._earlier.index = 0
    assert marks(later) == [("s", False, "Half a thou")]
    assert later.calc.inputs["t"].magnitude == 16


def test_two_tabs_lose_nothing(first, folder):
    one = Review(first, by="AB")
    comment(one, "t", "First")
    two = Review(first, by="AB")
    comment(two, "s", "Second")
    two.revise(dnv.check_plate(**WEB | {"t": "16 mm"}))
    row(one, "t").tick.value = True  # on the 15 mm that this tab shows
    comment(one, "l", "Third")
    kept = audit.Round(folder / "Web-review.json", by="CD")
    assert [comment.number for comment in kept.comments] == ["AB-1", "AB-2", "AB-3"]
    assert "0 inputs and 0 steps. Lapsed ticks: 1." in repr(kept)


def test_a_full_disk_is_reported_and_a_damaged_file_is_left(first, folder, monkeypatch):
    def refuse(*_):
        raise OSError(28, "No space")

    review = Review(first, by="AB")
    row(review, "t").tick.value = True
    with monkeypatch.context() as patch:
        patch.setattr(files, "_replace", refuse)
        comment(review, "s", "Kept")
        assert "the disk is full" in review._status.value
        assert "NOT saved" in review._tally.value
        upload(review._opener, first)
        assert "not saved" in review._status.value
    (folder / "Web-review.json").write_text("{", encoding="utf-8")
    review._keep.click()
    assert (folder / "Web-review.json").read_text("utf-8") == "{"
    assert audit.Round("Web-review-2.json", by="CD").comments[0].text == "Kept"


def test_a_calculation_keeps_its_marks_and_looking_writes_nothing(folder):
    calc = audit.mark(dnv.check_plate(**WEB), "C_x", by="AB", comment="Yes")
    review = Review(calc, by="CD")
    assert review.calc.marks == calc.marks
    review.revise(dnv.check_plate(**WEB, tau="10 MPa"))
    assert list(folder.iterdir()) == []
    assert (row(review, "C_x").tick.value, row(review, "C_x").comment.value) == (False, "")
    row(review, "C_x").tick.value = True
    row(review, "C_x").tick.value = False
    assert review.calc.marks == calc.marks


def test_a_job_shows_its_faults_first_and_a_wrong_file_changes_nothing(folder):
    project = planted.job()
    project.add("X", "Hog", "dnv.plate", s="700 mm")
    path = planted.job().check().save(folder / "A.json")
    review = Review(planted.with_edited_result(path), by="AB")
    for words in ("NOT verified", "The file says 0.950 PASS", "Material factor is 1."):
        assert words in review._findings.value
    assert "Drawing 101" in row(review, "t").working.value
    review._opened.view.members.index = 2
    assert "FAIL" in review._opened.view.summary.value
    assert not audit.verify(review.calc.save("one.json"))
    path.write_text("{", encoding="utf-8")
    upload(review._opener, path)
    assert ("Not done" in review._status.value, review.calc.ok) == (True, False)
    upload(review._reviser, project.save(folder / "job.platebook"))
    review._opened.view.members.index = 3
    assert (review.calc, review._status.value) == (None, "")
    assert "is not checked" in review._opened.view.summary.value


def test_the_designer_gives_a_source_replies_and_sends_it_on_without_code(folder):
    path = planted.job().save(folder / "job.platebook")
    review = audit.Round(path, by="AB")
    review.comment("Why 11 kPa?", "p", "P1")
    side = ProjectPage(path)._review
    side.widget.selected_index = 0
    assert side.boxes["P1", "t"].value == "Drawing 101"
    side.boxes["P1", "s"].value = "Drawing 102"
    side.widget.selected_index = 1
    upload(side.upload, review.save_comments("comments.xlsx"))
    (thread,) = side.threads.values()
    thread.comment.value = "A slip."

    page = ProjectPage(path)
    assert page._review.widget.titles[1].endswith("Replies typed but not added: 1.")
    page._review.widget.selected_index = 1
    (thread,) = page._review.threads.values()
    thread.reply.click()
    page._documents._save_for_reviewer()
    review.revise(*folder.glob("*for-review.json"))
    assert [(reply.by, reply.text) for reply in review.comments[0].replies] == [("DE", "A slip.")]
    assert review.to_do[1:] == ["P1: Stiffener spacing, source none → Drawing 102"]


def test_a_program_that_saves_the_review_keeps_what_is_typed_on_the_page(first):
    review = Review(first, by="AB")
    row(review, "t").comment.value = "Net or gross?"
    other = audit.Round(review._opened.file.name, by="CD")
    other.comment("Which load case?")
    other.save(review._opened.file.name)
    assert row(Review(first, by="AB"), "t").comment.value == "Net or gross?"
