"""Follow docs/tutorial.md in the browser, and take the pictures of the manual on the way."""

import io
import subprocess
from pathlib import Path

from PIL import Image
from playwright.sync_api import expect
from pypdf import PdfReader

from support.lab import wait_for_forms
from support.project_page import cell, type_in, verdict

PICTURES = Path(__file__).parents[2] / "docs" / "pictures"
COLOURS, WIDTH = 64, 1420


def take_all(lab):
    expect.set_options(timeout=60_000)
    page = lab.open("project.ipynb", width=WIDTH, height=1500)
    _import(page, lab.folder / "examples" / "tutorial.csv")
    _mend(page)
    _issue(page)
    page.close()
    package = lab.folder / "job-rev-A.pdf"
    _keep_page("cover", package, "Signature", share=0.67)
    _keep_page("report", package, "Resistance parameters")
    _review(lab, package)
    page = lab.open("stiffened-panels.ipynb", width=WIDTH, height=3200)
    _keep("workbook", wait_for_forms(page).first, height=620)
    page.close()


def _import(page, table):
    expect(verdict(page, 1)).to_contain_text("PASS")
    with page.expect_file_chooser() as chooser:
        page.get_by_role("button", name="Import table").click()
    chooser.value.set_files(table)
    expect(page.locator(".pb-import-text")).to_contain_text("4 load cases")
    _keep("import", _form(page), down_to=page.locator(".pb-importing"))
    _press(page, "Add to the project")
    expect(page.locator(".pb-tally")).to_have_text("3 pass, 1 fail")


def _mend(page):
    _press(page, "Worst")
    expect(page.locator(".pb-case-title")).to_contain_text("Row 3: Tank top")
    expect(page.locator(".pb-summary .pb-governs")).to_contain_text("1.031")
    _keep("project", _form(page), down_to=page.locator(".pb-summary .pb-governs"))
    page.locator(".pb-summary .pb-governs").click()
    _keep("step", page.locator(".pb-derivation .pb-target"))
    _scroll_up(page)
    type_in(page, 3, "t", "12")
    expect(page.locator(".pb-tally")).to_have_text("4 pass")
    expect(cell(page, 4, "t")).to_have_text("12")
    expect(verdict(page, 3)).to_contain_text("0.864")
    expect(page.locator(".pb-case-title")).to_contain_text("Row 4")
    _press(page, "Find the lightest")
    expect(page.locator(".pb-outcome")).to_contain_text("Utilisation")
    _keep("lightest", page.locator(".pb-aids"))


def _issue(page):
    _scroll_up(page)
    page.get_by_placeholder("Title", exact=True).fill("Buckling of deck and tank top")
    page.get_by_text("Title block and report").click()
    for label, text in {"project": "Hull 412", "by": "AB", "checked": "CD"}.items():
        page.locator(f".pb-report-{label} input").fill(text)
    _press(page, "Issue revision A")
    expect(page.locator(".pb-asking")).to_contain_text("4 pass")
    _keep("issue", _form(page), down_to=page.locator(".pb-folded"))
    _press(page, "Issue")
    expect(page.locator(".pb-status")).to_have_text("Revision A is issued.")
    _press(page, "Make the package")
    expect(page.locator(".pb-status")).to_contain_text("Saved job-rev-A.pdf")


def _review(lab, package):
    page = lab.open("audit.ipynb", width=WIDTH, height=3200)
    form = wait_for_forms(page).first
    form.get_by_placeholder("Your name").fill("CD")
    with page.expect_file_chooser() as chooser:
        form.get_by_role("button", name="Open file").click()
    chooser.value.set_files(package)
    expect(form).to_contain_text("Tank top")
    _keep("review", form, height=620)
    page.close()


def _form(page):
    return page.locator(".pb-workbook").first


def _scroll_up(page):
    """With the wheel, since JupyterLab takes back a scroll that a script makes."""
    page.mouse.move(WIDTH / 2, 400)
    page.mouse.wheel(0, -5000)
    page.wait_for_timeout(1000)


def _press(page, label):
    page.get_by_role("button", name=label, exact=True).click()


def _keep(name, part, down_to=None, height=None):
    part.page.mouse.move(0, 0)
    part.page.wait_for_timeout(2000)  # the slower parts are grey until they follow
    image = Image.open(io.BytesIO(part.screenshot()))
    if down_to:
        last = down_to.bounding_box()
        height = round(last["y"] + last["height"] - part.bounding_box()["y"]) + 2
    _save(name, image.crop((0, 0, image.width, min(height or image.height, image.height))))


def _keep_page(name, pdf, words, share=1):
    """The first page with these words. It needs pdftoppm, of Poppler."""
    number = next(
        n for n, page in enumerate(PdfReader(pdf).pages, 1) if words in page.extract_text()
    )
    command = ["pdftoppm", "-png", "-r", "90", "-f", str(number), "-l", str(number), str(pdf)]
    image = Image.open(io.BytesIO(subprocess.check_output(command)))
    _save(name, image.crop((0, 0, image.width, round(share * image.height))))


def _save(name, image):
    small = image.convert("RGB").quantize(COLOURS, Image.Quantize.FASTOCTREE)
    small.save(PICTURES / f"{name}.png", optimize=True)
