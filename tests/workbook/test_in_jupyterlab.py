"""The notebooks in a real JupyterLab, offline, as a user meets them."""

import json
import re
import shutil

from playwright.sync_api import expect

from support.lab import type_into

expect.set_options(timeout=60_000)

KERNEL = "jupyterapp.shell.currentWidget.sessionContext.session.kernel"


def opened_form(lab, notebook):
    page = lab.open(notebook, height=3200)
    return page, page.locator(".pb-workbook").first


def test_it_opens_at_the_running_project_which_leads_to_the_notebooks(lab):
    page = lab.open()
    expect(page.locator(".pb-projectpage")).to_be_in_viewport()
    page.get_by_role("link", name="All notebooks").click()
    page.get_by_role("link", name="Aluminium panels").click()
    expect(page.get_by_role("heading", name="Aluminium panels")).to_be_visible()
    page.close()


def test_a_deck_from_entry_to_report(lab):
    page, form = opened_form(lab, "stiffened-panels.ipynb")
    verdict = form.locator(".pb-verdict")
    expect(verdict).to_contain_text("PASS")
    expect(form.locator(".pb-charts svg")).to_have_count(3)
    expect(form.locator(".pb-bar")).to_have_count(15)  # 13 criteria and 2 proportions
    expect(form.locator(".pb-sketch")).to_be_visible()
    form.locator(".pb-save-inputs").click()
    expect(form.locator(".pb-status")).to_contain_text("Main-deck.json")

    form.get_by_text("Effective plate width").click()
    expect(form.locator(".pb-derivation")).to_contain_text("573.3")  # s_e of reference panel-04

    type_into(form, "sigma_x", "230")
    expect(verdict).to_contain_text("FAIL")

    type_into(form, "t", "1,250")
    expect(verdict).to_contain_text("No result")
    expect(form.locator(".pb-field-t .pb-problem")).to_be_visible()
    expect(form.locator(".pb-field-t .pb-problem")).to_contain_text("comma")
    expect(form.locator(".pb-results svg, .pb-criteria, math")).to_have_count(0)
    expect(form.locator(".pb-save-report")).to_be_disabled()

    for _ in range(2):  # the same file must load a second time too
        type_into(form, "s", "0")
        expect(verdict).to_contain_text("greater than 0")
        with page.expect_file_chooser() as chooser:
            form.locator(".widget-upload").click()
        chooser.value.set_files(lab.folder / "Main-deck.json")
        expect(verdict).to_contain_text("PASS")
        expect(form.locator(".pb-field-t input")).to_have_value("16")

    form.get_by_text("Report options").click()
    form.locator(".pb-report-format select").select_option(label="HTML")
    form.locator(".pb-report-project input").fill("Hull 412")
    # An entry that is typed but not yet confirmed must reach the report.
    form.locator(".pb-field-sigma_x input").fill("231")
    form.locator(".pb-save-report").click()
    with page.expect_download() as download:
        form.get_by_text("Download a copy").click()
    report = (lab.folder / "Main-deck.html").read_bytes()
    assert b"<strong>FAIL</strong>" in report
    assert b"Hull 412" in report
    assert b"<td>231 MPa</td>" in report
    assert download.value.path().read_bytes() == report
    page.close()


def test_on_a_laptop_the_form_is_running_and_the_verdict_stays_in_view(lab):
    page = lab.open("stiffened-panels.ipynb", height=660)
    expect(page.locator(".pb-verdict")).to_be_in_viewport()
    expect(page.get_by_text("Jupyter news")).to_have_count(0)
    code = page.locator(".jp-CodeCell").first
    expect(code.locator(".cm-content")).to_be_hidden()
    page.evaluate("jupyterapp.commands.execute('notebook:run-all-cells')")
    expect(page.locator(".pb-charts svg")).to_have_count(3)
    expect(page.locator(".pb-title")).to_be_in_viewport()
    code.locator(".jp-InputPlaceholder .jp-Placeholder-content").click()
    expect(code.locator(".cm-content")).to_contain_text("Workbook(")
    page.locator(".pb-charts").scroll_into_view_if_needed()
    expect(page.locator(".pb-title")).not_to_be_in_viewport()
    expect(page.locator(".pb-verdict")).to_be_in_viewport()
    page.close()


def test_a_plate_in_us_units(lab):
    page, form = opened_form(lab, "plates.ipynb")
    expect(form.locator(".pb-verdict")).to_contain_text("PASS")
    form.get_by_role("button", name="US", exact=True).click()
    expect(form.locator(".pb-field-t input")).to_have_value("0.590551")
    type_into(form, "t", "0.25")
    expect(form.locator(".pb-verdict")).to_contain_text("FAIL")
    expect(form.locator(".pb-charts")).to_contain_text(re.compile(r"k\s*s\s*i"))
    page.close()


def test_entries_outlast_a_reload_and_a_dead_kernel_and_no_old_verdict_shows(lab):
    shutil.rmtree(lab.folder / "form-entries", ignore_errors=True)
    page, form = opened_form(lab, "stiffened-panels.ipynb")
    verdict, thickness = form.locator(".pb-verdict"), form.locator(".pb-field-t input")
    expect(verdict).to_contain_text("PASS")
    thickness.fill("5")
    expect(verdict).to_be_hidden()  # typed, but not yet confirmed
    thickness.press("Enter")
    expect(verdict).to_contain_text("FAIL")
    expect(verdict).to_be_visible()
    form.locator(".pb-field-s input").fill("0,3,")
    expect(form.locator(".pb-kept")).to_contain_text("saved")
    page.evaluate(KERNEL + ".requestExecute({code: 'pass'}).done.then(() => {})")

    page.evaluate("jupyterapp.shell.currentWidget.context.save()")
    (output,) = json.loads((lab.folder / "stiffened-panels.ipynb").read_bytes())["cells"][1][
        "outputs"
    ]
    assert output["data"].keys() == {"image/png", "text/plain"}
    page.reload()
    expect(form.locator(".pb-kept")).to_contain_text("s = 0,3,")
    type_into(form, "s", "720")
    expect(verdict).to_contain_text("FAIL")
    expect(verdict).to_be_visible()

    page.evaluate(KERNEL + ".requestExecute({code: 'import os; os._exit(1)'}) && 0")
    expect(form.locator(".pb-kept")).to_contain_text("Your last entries are back")
    page.get_by_role("button", name="Ok", exact=True).click()  # JupyterLab's own notice
    expect(thickness).to_have_value("5")
    expect(verdict).to_be_visible()
    form.get_by_role("button", name="Use the notebook's values").click()
    expect(verdict).to_contain_text("PASS")

    page.evaluate("jupyterapp.shell.currentWidget.sessionContext.shutdown()")
    expect(form.locator(".pb-guard-notice")).to_contain_text("not running")
    type_into(form, "t", "5")
    expect(verdict).to_be_hidden()
    page.close()
