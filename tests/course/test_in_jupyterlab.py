"""A student in a real JupyterLab answers wrongly, then rightly, and comes back another day."""

from playwright.sync_api import expect

from support.lab import run_all, running_lab

PATIENT = {"timeout": 90_000}
EDIT = """([old, text]) => {
  const cells = jupyterapp.shell.currentWidget.content.widgets.map(cell => cell.model.sharedModel);
  const cell = cells.find(cell => cell.getSource().includes(old));
  cell.setSource(cell.getSource().replace(old, text));
}"""

# Runs the cell to complete, and the one that marks it.
HAND_IN = """async () => {
  const notebook = jupyterapp.shell.currentWidget.content;
  const at = notebook.widgets.findIndex(c => c.model.sharedModel.getSource().startsWith("%%"));
  for (const index of [at, at + 1]) {
    notebook.activeCellIndex = index;
    await jupyterapp.commands.execute("notebook:run-cell").catch(() => {});
  }
}"""


def test_a_lesson(browser, tmp_path):
    with running_lab(browser, tmp_path) as lab:
        page = lab.open("course-3-strength.ipynb", height=7000)
        page.evaluate(EDIT, ['Student("")', 'Student("Ada")'])
        page.evaluate(EDIT, ["lamb_p = blank", "lamb_p = 0.525 * (s / t) * (f_y / E)"])
        run_all(page)
        expect(page.get_by_text("lamb_p: Not yet. The root is missing.")).to_be_visible(**PATIENT)
        for old, new, said in [
            ("* (f_y / E)\n", "* (f_y / E)^0.5\n", "your cell stopped with an error"),
            ("^0.5", "**0.5", "lamb_p: Correct."),
        ]:
            page.evaluate(EDIT, [old, new])
            page.evaluate(HAND_IN)
            expect(page.locator(".jp-OutputArea", has_text=said)).to_be_visible(**PATIENT)
        caption = page.locator(".pb-explorer .pb-caption")
        page.locator(".pb-control-slenderness .noUi-handle").press("Home")
        expect(caption).to_contain_text("100 % of the width", **PATIENT)

        task = page.locator(".pb-exercise", has_text="Exercise 3.1")
        expect(task).to_contain_text("330 mm wide")
        for answer, said in [("107", "no unit"), ("116.4 mm", "Kármán"), ("4.23 in", "Correct")]:
            task.locator("input").fill(answer)
            task.locator("input").press("Enter")
            expect(task.locator(".pb-feedback")).to_contain_text(said, **PATIENT)
        question = page.locator(".pb-exercise", has_text="Question 3b")
        question.get_by_text("It doubles.").click()
        question.get_by_role("button", name="Check").click()
        expect(question).to_contain_text("stocky plate", **PATIENT)

        page.evaluate("() => jupyterapp.shell.currentWidget.context.save()")
        page.evaluate("() => jupyterapp.shell.currentWidget.sessionContext.shutdown()")
        page.close()
        page = lab.open("course-3-strength.ipynb", height=7000)
        expect(page.get_by_text("330 mm wide")).to_be_visible(**PATIENT)
        assert page.get_by_text("model not found").count() == 0
        run_all(page)
        task = page.locator(".pb-exercise", has_text="Exercise 3.1")
        expect(task.locator(".pb-feedback")).to_contain_text("Correct", **PATIENT)
        expect(page.get_by_label("It doubles.")).to_be_checked(**PATIENT)
        cell = page.locator(".pb-exercise", has_text="Exercise 3.5")
        expect(cell).to_contain_text("(f_y / E)**0.5", **PATIENT)
        task.get_by_role("button", name="Solution").click()
        expect(task).to_contain_text("The answer is", **PATIENT)
