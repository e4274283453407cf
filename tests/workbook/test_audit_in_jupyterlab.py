"""Links and a whole review in a real browser, where the kernel answers late."""

import re

import nbformat
import pytest
from playwright.sync_api import expect

from platebook import audit, dnv

from support import planted
from support.cases import PLATE
from support.documents import squeezed, text_of
from support.lab import run_all

expect.set_options(timeout=60_000)

WEB = PLATE | {"sigma_x": "120 MPa"}
CELLS = [
    f"from platebook import dnv, workbook\nweb = {WEB}\ncalc = dnv.check_plate(**web)\ncalc",
    "calc",
    "workbook.Workbook(dnv.check_plate, **web)",
    "workbook.Review(calc, by='AB', title='Web')",
]


def opened(lab, name, sources, height):
    kernel = {"kernelspec": {"name": "python3", "display_name": "Python 3"}}
    cells = list(map(nbformat.v4.new_code_cell, sources))
    nbformat.write(nbformat.v4.new_notebook(cells=cells, metadata=kernel), lab.folder / name)
    page = lab.open(name, height=height)
    run_all(page)
    return page


@pytest.fixture(scope="module")
def notebook(lab):
    page = opened(lab, "a.ipynb", CELLS, 5000)
    expect(page.locator(".pb-review .pb-summary .pb-verdict")).to_contain_text("PASS")
    return page


def follow(view, start, symbol):
    view.locator(f'[id$="-{start}"] a[href$="-{symbol}"]').first.click()
    target = view.locator(f'.pb-target[id$="-{symbol}"]')
    expect(target).to_be_in_viewport()
    return target


# The second of two like outputs, whose ids the first has too; a form; a review.
@pytest.mark.parametrize("view", [".pb-output >> nth=1", ".pb-workbook >> nth=0", ".pb-review"])
def test_a_link_opens_the_clause_that_it_leads_into(notebook, view):
    view = notebook.locator(view)
    view.get_by_text("Uniform longitudinal compression").first.click()
    expect(follow(view, "UF_x", "sigma_xSd")).to_contain_text("120")
    follow(view, "sigma_xSd", "UF_x")  # back, by "Used in"
    follow(view, "C_x", "lambda_p")  # in the same clause
    expect(follow(view, "lambda_p", "t")).to_contain_text("15 mm")


def test_the_round_over_two_revisions(lab, tmp_path):
    """Revision A has a wrong pressure, a lowered material factor and an edited result."""

    def upload(button, path):
        with page.expect_file_chooser() as choosing:
            review.locator(button).click()
        choosing.value.set_files(path)

    def comment(row, text):
        row.locator("textarea").fill(text)
        row.get_by_role("button", name="Add comment").click()
        expect(row.locator(".pb-said")).to_contain_text(text)

    def choose(member):
        review.locator(".pb-member select").select_option(label=member)
        expect(review.locator(".pb-given .pb-on-member")).to_contain_text(member)

    def save(button, name):
        review.get_by_role("button", name=button).click()
        expect(review.locator(".pb-status")).to_contain_text(name)
        return lab.folder / name

    project = planted.job()
    first = planted.with_edited_result(project.check().save(tmp_path / "A.pdf", extent="summary"))
    page = opened(
        lab, "round.ipynb", ["from platebook.workbook import Review\nReview(by='AB')"], 768
    )
    review = page.locator(".pb-review")
    upload(".pb-open", first)
    for words in (
        "does not agree with a new calculation",
        "W2, Hog: The file says 0.950 PASS, but its inputs give",
        "W1: Material factor is 1. The default is 1.15.",
    ):
        expect(review.get_by_text(words)).to_be_in_viewport(ratio=1)
    page.screenshot(path=tmp_path / "first.png")

    pressure = review.locator(".pb-given .pb-row-p")
    expect(pressure).to_contain_text("Tank test: 11 kPa")
    expect(pressure).to_contain_text("Load report 7: tank test 110 kPa")
    comment(pressure, "The load report has 110 kPa <max>.")
    review.locator(".pb-given .pb-row-t input").click()
    review.locator(".pb-load-case select").select_option(index=1)
    expect(review.locator(".pb-load-case select")).to_have_value(re.compile("Tank test"))
    review.locator(".pb-derivation").get_by_text("§5").first.click()
    review.locator(".pb-on-clause input:visible").click()
    expect(review.locator(".pb-derivation")).to_contain_text(re.compile(r"\((\d+) of \1 checked"))
    page.screenshot(path=tmp_path / "steps.png")
    choose("W1")
    comment(review.locator(".pb-given .pb-row-gamma_M"), "Use 1.15.")
    choose("W2")
    review.locator(".pb-given .pb-on-member textarea").fill("It fails.")  # and is not added
    sheet = save("Comments: Excel", "Deck-comments.xlsx")
    assert not audit.verify(save("Save report", "Deck-review.pdf"))
    assert not audit.verify(lab.folder / "Deck-review.json")

    replies = {f"AB-{n}": {"Your reply": f"Mended {n}"} for n in (1, 2, 3)}
    planted.type_replies(sheet, replies, [{"No.": "AB-9", "Your reply": "Stray"}])
    upload(".pb-merge", sheet)
    expect(review.locator(".pb-status")).to_contain_text(re.compile("New replies: 3.*Kept: AB-9"))
    project.read_review(sheet)
    second = planted.mended(project).check().save(tmp_path / "B.pdf", extent="summary")

    run_all(page)  # a new panel, which knows only what is on the disk
    review.locator(".pb-earlier select").select_option(label="Deck-review.json")
    expect(review.locator(".pb-tally")).to_contain_text("3 comments: 3 open")
    upload(".pb-revise", second)
    expect(review.locator(".pb-findings")).to_contain_text("B.pdf, revision B agrees")
    tasks, focus = review.locator(".pb-task-list option"), review.locator(".pb-focus")
    expect(focus).to_contain_text("Mended 1")
    page.screenshot(path=tmp_path / "second.png")
    # The comments, the four inputs that changed, and the clause that was ticked.
    items = [
        "AB-1",
        "AB-2",
        "AB-3",
        "11 kPa → 110 kPa",
        "15 mm → 17 mm",
        "1 → 1.15",
        "10 mm → 14 mm",
        "§5",
    ]
    for done, words in enumerate(items):
        expect(tasks).to_have_count(len(items) - done)
        if done:
            review.get_by_role("button", name="Next").click()
        expect(focus.locator("b").first).to_contain_text(words)
        focus.locator(".pb-settle" if done < 3 else ".pb-tick input").first.click()
    expect(review.locator(".pb-tasks")).to_contain_text("Changed or still open: nothing")
    report = text_of(save("Save report", "Deck-review-2.pdf"))
    for words in (
        "3 comments: 0 open, 3 closed.",
        "The load report has 110 kPa <max>.",
        "Mended 3",
        "A.pdf (revision A) was NOT verified",
        "P1, every step of: Hog.",
    ):
        assert squeezed(words) in report
    assert report.count("Mended1") == 1


def test_a_link_in_a_report_needs_no_script(browser, tmp_path):
    page = browser.new_page(java_script_enabled=False)
    page.goto(dnv.check_plate(**WEB).save(tmp_path / "web.html").as_uri())
    page.locator('[id$="-lambda_p"] a[href$="-s"]').first.click()
    expect(page.locator(":target")).to_be_in_viewport()
    expect(page.locator(":target")).to_contain_text("700 mm")
    page.close()
