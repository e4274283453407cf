"""A whole job on the project page in Chromium, with a server that is killed half way."""

import io
import re
from pathlib import Path

import pypdf
from playwright.sync_api import expect

from platebook import audit
from platebook.project import Project
from platebook.tables import check_table

from support.lab import running_lab
from support.project_page import cell, paste, type_in, verdict

expect.set_options(timeout=60_000)
JOB = Path(__file__).parents[1] / "data" / "tables" / "job.csv"
FROM_EXCEL = JOB.read_text("utf-8").replace(",", "\t").replace("\n", "\r\n")


def issue(page, label):
    page.get_by_role("button", name=f"Issue revision {label}").click()
    page.locator(".pb-confirm").click()
    expect(page.locator(".pb-status")).to_have_text(f"Revision {label} is issued.")


def test_the_whole_job(browser, tmp_path):
    first = f"{check_table(JOB).rows['utilisation'].iloc[0]:.3f}"
    with running_lab(browser, tmp_path) as lab:
        page = lab.open("project.ipynb", height=768)
        expect(verdict(page, 1)).to_contain_text("PASS")
        paste(page, cell(page, 1, "member"), FROM_EXCEL)
        expect(page.locator(".pb-tally")).to_have_text("12 pass")
        expect(verdict(page, 1)).to_contain_text(first)

        type_in(page, 2, "t", "9", "")  # before Enter
        expect(verdict(page, 1)).to_contain_text("FAIL")
        page.keyboard.press("Escape")
        expect(verdict(page, 1)).to_contain_text(first)
        type_in(page, 2, "t", "16")
        expect(cell(page, 4, "t")).to_have_text("16")
        type_in(page, 5, "load_case", "<i>dd</i>")  # neither a tag nor JupyterLab's shortcut
        page.get_by_role("button", name="Delete rows").click()
        expect(page.locator(".pb-tally")).to_have_text("11 pass")
        page.keyboard.press("ControlOrMeta+z")
        expect(page.locator(".pb-tally")).to_have_text("12 pass")
        page.get_by_role("button", name="Add load case").click()
        expect(cell(page, 9, "load_case")).to_have_class(re.compile("range-only-cell-selected"))
        for text in ("Storm", *[""] * 6, "90"):
            page.keyboard.type(text)
            page.keyboard.press("Tab")
        expect(cell(page, 9, "sigma_x")).to_have_text("90")
        expect(cell(page, 9, "stiffener")).to_have_text("HP 240x10")
        page.get_by_role("button", name="Delete rows").click()
        expect(page.locator(".pb-tally")).to_have_text("12 pass")
        page.locator(".pb-folded .jupyter-widget-Collapse-header").first.click()
        page.locator(".pb-report-project input").fill("Alpha")
        page.locator(".pb-folded .jupyter-widget-Collapse-header").first.click()
        type_in(page, 9, "p", "ask", "")
        expect(verdict(page, 9)).to_have_text("INVALID")
        for _ in range(600):  # "a" alone is invalid too, so wait for the whole word
            if '"ask"' in (lab.folder / "job.platebook").read_text("utf-8"):
                break
            page.wait_for_timeout(100)

        lab.server.kill()
        expect(page.locator(".pb-guard-notice")).to_contain_text("not running")
        expect(verdict(page, 1)).to_be_hidden()
        expect(page.locator(".pb-tally")).to_be_hidden()
        page.close()

    with running_lab(browser, tmp_path) as lab:
        page = lab.open("project.ipynb", height=768)
        expect(cell(page, 1, "t")).to_have_text("16")
        expect(cell(page, 5, "load_case")).to_have_text("<i>dd</i>")
        expect(cell(page, 9, "p")).to_have_text("ask")
        type_in(page, 9, "p", "40")
        issue(page, "A")

        cell(page, 5, "t").click()
        expect(page.locator(".pb-case-title")).to_contain_text("Row 5: P2")
        page.locator(".pb-lightest").click()
        expect(page.locator(".pb-outcome")).to_contain_text("Utilisation")
        expect(page.locator(".pb-charts svg").first).to_be_attached()
        page.locator(".pb-apply").click()
        expect(page.locator(".pb-status")).to_contain_text("Applied")
        # The selected row is drawn again for the new sizes, and its charts come last.
        expect(page.locator(".pb-summary svg").first).to_contain_text("t = 10 mm")
        expect(page.locator(".pb-charts.pb-stale")).to_have_count(0)
        page.locator(".pb-summary .pb-governs").click()
        expect(page.locator(".pb-derivation .pb-target")).to_be_in_viewport()
        issue(page, "B")

        page.get_by_role("button", name="Make the package").click()
        with page.expect_download() as download:
            page.get_by_text("Download a copy").click()
        package = download.value.path().read_bytes()
        page.close()

        # The same project under Voila, which needs no second server.
        page = lab.visit("/voila/render/project.ipynb", height=768)
        expect(page.locator(".pb-tally")).to_have_text("12 pass")
        paste(page, cell(page, 1, "sigma_x"), "400\r\n-400\r\n")
        expect(page.locator(".pb-tally")).to_have_text("10 pass, 2 fail")
        page.close()

    assert package == (lab.folder / "job-rev-B.pdf").read_bytes()
    text = " ".join(
        sheet.extract_text() for sheet in pypdf.PdfReader(io.BytesIO(package)).pages[:4]
    )
    assert "Alpha" in text
    assert "Since revision A: 4 cases changed, 8 unchanged" in " ".join(text.split())
    assert audit.verify(lab.folder / "job-rev-B.pdf")
    assert Project.open(lab.folder / "job.platebook").revisions == ("A", "B")
