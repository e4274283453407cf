"""Comment, reply, close: nothing deletes a comment's history or hides a failed verification."""

import copy
import json
import shutil

import openpyxl
import pytest

from platebook import InputError, audit, dnv
from platebook._cli import main
from platebook._report.saved.review_log import log_from
from platebook.project import Project

from support import planted
from support.cases import DATA, PLATE
from support.documents import squeezed, text_of
from support.planted import type_replies

pytestmark = pytest.mark.usefixtures("folder")
WEB = PLATE | {"sigma_x": "120 MPa"}
AWKWARD = '=SUM(A1) <b>$t$</b> #1 \\ "æøå"'


@pytest.fixture(scope="module")
def sent(tmp_path_factory):
    folder, project = tmp_path_factory.mktemp("sent"), planted.job()
    project.save(folder / "A.platebook")
    planted.with_edited_result(project.check().save(folder / "A.json"))
    planted.mended(project).check().save(folder / "B.json")
    return folder


def web(by="AB", **changes):
    return audit.Round(dnv.check_plate(**WEB | changes), by=by)


def story(review):
    return [(c.number, c.status, c.text, [r.text for r in c.replies]) for c in review.comments]


def test_a_comment_stays_open_through_revisions_and_ticks_until_it_is_closed():
    review = web()
    number = review.comment("Which load case?", "UF_x")
    review.revise(dnv.check_plate(**WEB | {"sigma_x": "150 MPa"}))
    review.tick("UF_x")
    review.tick("UF_x", tick=False)
    review.revise(dnv.check_plate(**PLATE, tau="50 MPa"))
    assert story(review) == [("AB-1", "open", "Which load case?", [])]
    review.close(number, "Agreed")
    review.reopen(number, "No")
    review.close(number)
    again = audit.Round(review.save("review.json"), by="CD")
    assert story(again) == [("AB-1", "closed", "Which load case?", ["Agreed", "No", ""])]


def test_the_next_revision_leads_through_what_changed_and_what_is_open():
    review = web()
    for on in ("t", "sigma_x", "§6.2"):
        review.tick(on)
    review.comment("Source?", "f_y")
    assert review.to_do == ["Comment AB-1 (not answered): Yield strength (355 MPa)"]
    review.revise(dnv.check_plate(**WEB | {"sigma_x": "150 MPa"}))
    _, stress, clause = review.to_do
    assert stress.endswith("120 MPa → 150 MPa")
    assert clause.endswith("§6.2 Uniform longitudinal compression, 1 step changed")  # only 6.4
    review.tick("sigma_x")
    review.tick("6.4")
    review.close("ab-1")
    assert review.to_do == []


@pytest.mark.slow
def test_a_failed_verification_stays_with_all_that_is_saved(sent, folder):
    review = audit.Round(sent / "A.json", by="AB")
    review.comment(AWKWARD, "gamma_M", "W1")
    review.tick("§7.3", "P1, Tank test")
    review.tick("t", "P1")
    assert not review.verified
    saved = [review.save("r.json"), review.save("r.pdf"), review.save_comments("c.pdf")]
    assert not any(map(audit.verify, saved))
    assert not any(audit.Round(path, by="CD").verified for path in saved)
    for path in (*saved[1:], review.save("r.html"), review.save("r.docx")):
        for words in ("NOT verified", "W2, Hog: The file says 0.950 PASS", AWKWARD):
            assert squeezed(words) in text_of(path)
    for words in (
        "W1: Material factor is 1. The default is 1.15.",
        "Nothing is checked of: W1; W2.",
    ):
        assert squeezed(words) in text_of(saved[1])
    cells = [
        c for row in openpyxl.load_workbook(review.save_comments("c.xlsx")).active for c in row
    ]
    assert any("NOT verified" in str(cell.value) for cell in cells)
    assert [cell.data_type for cell in cells if cell.value == AWKWARD] == ["s"]

    case = audit.load("r.json", "W1")
    assert [mark.comment for mark in case.marks] == [AWKWARD]
    assert not audit.verify(case.save("case.json"))
    assert "NOTverified" in text_of(case.save("case.html"))
    assert not audit.Round(case, by="CD").verified

    review.revise(sent / "B.json")
    assert review.verified
    assert "A.json (revision A) was NOT verified" in str(audit.verify(review.save("r.json")))
    assert squeezed("A.json (revision A) was NOT verified") in text_of(review.save("r.html"))


def test_a_deleted_case_is_not_mended_by_saving_the_review(sent, folder):
    records = json.loads((sent / "B.json").read_bytes())
    (folder / "cut.json").write_text(json.dumps(records[:1] + records[2:]), encoding="utf-8")
    assert "deleted" in str(audit.verify(audit.Round("cut.json", by="AB").save("r.json")))


def test_replies_come_back_once_and_no_row_is_dropped():
    review = web()
    for text in ("One", "Two", "Three"):
        review.comment(text)
    typed = {
        "AB-1": {"Your reply": "Done", "Your name": "DE", "Status": "closed"},
        "AB-2": {"Your reply": 14},
        "AB-3": {"Comment": "Three. My answer is here."},
    }
    more = [{"No.": "XY-9", "Your reply": "Lost?"}, {"No.": "ab-3", "Your reply": "By hand"}]
    sheet = type_replies(review.save_comments("c.xlsx"), typed, more)
    with pytest.raises(InputError, match="Merge it first"):
        review.save_comments(sheet)
    told = review.merge(sheet)
    assert told[0] == "New replies: 3."
    assert [text.split("Kept: ")[1] for text in told[1:]] == [
        "closed", "Three. My answer is here.", "XY-9 | Lost?",
    ]  # fmt: skip
    expected = [
        ("AB-1", "open", "One", ["Done"]),
        ("AB-2", "open", "Two", ["14"]),
        ("AB-3", "open", "Three", ["By hand"]),
    ]
    assert story(review) == expected
    assert review.merge(sheet) == ["New replies: 0. Read before: 3.", *told[1:]]
    assert story(review) == expected
    assert "Lost?" in text_of(review.save("r.html"))
    review.merge(type_replies(review.save_comments(sheet), {"AB-1": {"Your reply": "Done"}}))
    assert [(r.by, r.text) for r in review.comments[0].replies] == [
        ("DE", "Done"), ("Designer", "Done"),
    ]  # fmt: skip


def test_two_copies_merge_in_any_order_and_their_numbers_stay_apart():
    anna, arne = web("Anna Berg"), web("Arne Bakke")
    anna.comment("Hers", "t")
    arne.comment("His", "t")
    anna.tick("C_x")
    hers, his = anna.save("anna.json"), arne.save("arne.json")
    sheet = type_replies(arne.save_comments("c.xlsx"), {"AB-1": {"Your reply": "To him"}})
    assert "another copy" in anna.merge(sheet)[1]
    with pytest.raises(InputError, match="Merge it first"):
        anna.save(his)
    assert "Both copies had AB-1" in anna.merge(his)[1]
    arne.merge(hers)
    for review in (anna, arne, anna):
        review.merge(his)
        review.merge(sheet)
    assert story(anna) == story(arne)
    assert len({comment.number for comment in anna.comments}) == 2
    assert {c.text: len(c.replies) for c in anna.comments} == {"Hers": 0, "His": 1}
    assert "couldnotbetaken" not in text_of(anna.save("r.html"))
    assert "1 step." in repr(arne)
    with pytest.raises(InputError, match="Choose from AB-1/"):
        anna.close("AB-1")


def test_an_old_copy_undoes_neither_a_reopening_nor_a_tick_taken_back():
    review = web()
    review.comment("Why?")
    review.tick("t")
    other = audit.Round(review.save("first.json"), by="CD")
    for text in ("a", "b", "c"):
        other.reply("AB-1", text)
    other.close("AB-1")
    review.close("AB-1")
    review.reopen("AB-1")
    review.tick("t", tick=False)
    review.merge(other.save("other.json"))
    assert (review.comments[0].status, len(review.comments[0].replies)) == ("open", 6)
    assert "0 inputs" in repr(review)


@pytest.mark.filterwarnings("ignore:.*worked again")
def test_comments_in_format_1_marks_become_comments_of_the_round():
    path = DATA / "reviewed-format-1.json"
    review = audit.Round(path, by="CD")
    (comment,) = review.comments
    assert (comment.number, comment.by, comment.date) == ("ØÅ-1", "ØÅ", "2026-12-18")
    review.close("ØÅ-1")
    review.merge(path)
    assert story(review) == [("ØÅ-1", "closed", "Is <t> net of corrosion? 板", [""])]
    assert "1 step. Lapsed ticks: 1." in repr(review)


def test_a_stored_review_opens():
    review = audit.Round(DATA / "review-format-1.json", by="CD")
    assert story(review) == [
        ("AB-1", "closed", "Why 1.0?", ["Mended.", "Agreed."]),
        ("AB-2", "open", "Is there no shear?", []),
    ]


@pytest.mark.slow
def test_the_designer_replies_in_excel_and_sends_the_next_revision(sent, folder, capsys):
    review = audit.Round(sent / "A.platebook", by="AB")
    review.comment("The load report has 110 kPa.", "p", "P1")
    review.tick("t", "P1")
    review.tick("p", "P1")
    sheet = type_replies(review.save_comments("c.xlsx"), {"AB-1": {"Your reply": "Mended"}})
    project = Project.open(shutil.copy(sent / "A.platebook", folder))
    assert project.read_review(sheet) == ["1 comment: 1 open, 0 closed.", "New replies: 1."]
    planted.mended(project).save()
    assert main(["check", "A.platebook", "--report", "B.pdf", "--extent", "summary"]) == 0
    for words in ("Drawing 101", "The load report has 110 kPa.", "Mended"):
        assert squeezed(words) in text_of(folder / "B.pdf")
    review.revise("B.pdf")
    review.merge(sheet)
    assert review.verified
    assert story(review) == [("AB-1", "open", "The load report has 110 kPa.", ["Mended"])]
    assert [text.split(",")[0] for text in review.to_do[1:]] == [
        "P1: Lateral pressure", "W1: Plate thickness", "W1: Material factor", "W2: Plate thickness",
    ]  # fmt: skip
    with pytest.raises(InputError, match="Only a reviewer closes"):
        audit.Round("B.pdf", by="DE").close("AB-1")


def test_a_table_takes_sources_and_a_review_from_the_command_line(table, folder):
    main(["check", table("A.csv"), "--report", "A.json", "--source", "P1:t=Drawing 1"])
    review = audit.Round("A.json", by="AB")
    review.comment("Why?", "t", "P1")
    review.tick("t", "P1")
    sheet = type_replies(review.save_comments("c.xlsx"), {"AB-1": {"Your reply": "Because"}})
    flags = ["--source", "P1:t=Drawing 2", "--review", str(sheet)]
    main(["check", "A.csv", "--report", "B.json", *flags])
    main(["check", "A.csv", "--report", "C.json", "--previous", "B.json"])
    review.revise("B.json")
    assert review.to_do[1] == "P1: Plate thickness, source Drawing 1 → Drawing 2"
    assert story(audit.Round("C.json", by="CD")) == [("AB-1", "open", "Why?", ["Because"])]
    edited = (folder / "B.json").read_text("utf-8").replace("Drawing 2", "Drawing 3")
    (folder / "B.json").write_text(edited, encoding="utf-8")
    assert not audit.verify("B.json")


@pytest.mark.slow
@pytest.mark.parametrize("extent", ["full", "summary"])
def test_a_report_prints_the_sources(extent):
    calc = dnv.check_plate(**WEB)
    path = calc.save("a.html", extent=extent, sources={"t": AWKWARD})
    assert squeezed(f"Plate thickness 15 mm {AWKWARD}") in text_of(path)
    with pytest.raises(InputError, match="'tt' is no input"):
        calc.save("a.json", sources={"tt": "Drawing"})


def test_what_cannot_be_used_is_refused_with_its_cause(sent, folder):
    review = web()
    openpyxl.Workbook().save("other.xlsx")
    (folder / "broken.xlsx").write_text("text", encoding="utf-8")
    for action, words in (
        (lambda: review.comment(" "), "empty"),
        (lambda: review.tick("member"), "takes a comment"),
        (lambda: review.tick("t", "P9"), "name a member"),
        (lambda: review.close("AB-7"), "no comment"),
        (lambda: review.merge("other.xlsx"), "no comment sheet"),
        (lambda: review.merge("broken.xlsx"), "cannot be read"),
        (lambda: review.revise(sent / "B.json"), "in common"),
        (lambda: review.save(shutil.copy(sent / "A.json", folder)), "another name"),
    ):
        with pytest.raises(InputError, match=words):
            action()


def test_a_damaged_log_is_refused_and_not_read_in_part():
    log = json.loads((DATA / "review-format-1.json").read_bytes())["log"]
    for kind in ("ticks", "comments", "receipts"):
        for key in log[kind][0]:
            spoilt = copy.deepcopy(log)
            spoilt[kind][0][key] = {"a": 1}
            with pytest.raises(InputError, match="damaged"):
                log_from(spoilt, "file")
