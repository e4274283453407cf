"""The page of a project, driven by the messages that its grid sends."""

import errno
import json
import os
import re
import time
from pathlib import Path

import pytest

from platebook import audit, design, dnv
from platebook.project import Project
from platebook.tables import check_table
from platebook.workbook import ProjectPage
from platebook.workbook._project import verdicts
from platebook.workbook._project.grid import Grid

from support.documents import squeezed, text_of

pytestmark = [pytest.mark.slow, pytest.mark.usefixtures("folder")]
JOB = Path(__file__).parents[1] / "data" / "tables" / "job.csv"
FROM_EXCEL = JOB.read_text("utf-8").replace(",", "\t").replace("\n", "\r\n")
P1 = {"s": "700 mm", "l": "3.2 m", "t": "14 mm", "stiffener": "T 300x10+120x15", "f_y": "355 MPa"}
SOLVER_PANEL = P1 | {
    "l": "900 mm",
    "stiffener": "FB 100x12",
    "sigma_x": "50 MPa",
    "criterion": "P1",
}
HOG = {"sigma_x": "150 MPa", "sigma_y": "20 MPa", "tau": "20 MPa", "p": "40 kPa"}


class Tab:
    """Keeps what the grid is sent, as the browser does."""

    def __init__(self, path="job.platebook"):
        self.page, self.known, self.last = ProjectPage(path), {}, {}
        self.page._grid.send = self._take
        self.do("hello")

    def _take(self, message):
        if "rows" in message:
            self.last = message
            self.order = message.get("order") or self.order
            self.known |= {row["key"]: row for row in message["rows"]}

    def do(self, action, **more):
        self.page._grid._handle_custom_msg({"action": action, **more}, [])

    def type(self, row, column, text, typing=None):
        self.do("edit", cells=[[self.order[row], column, text]], typing=typing, number=["v", 1])

    def paste(self, text, row=0, column="member"):
        self.do("paste", text=text, keys=self.order[row:], height=1, columns=[column])

    def select(self, row):
        self.do("select", key=self.order[row])
        self.do("show")

    def widget(self, name):
        waiting = [self.page._widget]
        while name not in waiting[0]._dom_classes:
            waiting = [*waiting[1:], *getattr(waiting[0], "children", ())]
        return waiting[0]

    def click(self, name):
        self.widget(name).click()

    def text(self, name):
        return re.sub("<[^>]*>", " ", self.widget(name).value)

    @property
    def rows(self):
        return [self.known[key] for key in self.order[:-3]]

    def column(self, name):
        return [row["cells"].get(name, "") for row in self.rows]


@pytest.fixture
def tab(job):
    job.save("job.platebook")
    return Tab()


def test_the_example_writes_nothing_and_makes_way_for_a_pasted_table(folder):
    tab = Tab(None)
    assert [row["word"] for row in tab.rows] == ["PASS", "PASS"]
    assert list(folder.iterdir()) == []
    tab.paste(FROM_EXCEL)
    expected = list(check_table(JOB).rows["utilisation"])
    assert [row["utilisation"] for row in tab.rows] == pytest.approx(expected)
    assert list(Project.open("job.platebook").check().rows["utilisation"]) == expected


@pytest.mark.parametrize("separator", ["\t", ","])
def test_cells_without_a_header_grow_the_grid(separator):
    tab = Tab()
    tab.paste(JOB.read_text("utf-8").split("\n", 1)[1].replace(",", separator))
    expected = list(check_table(JOB).rows["utilisation"])
    assert [row["utilisation"] for row in tab.rows] == pytest.approx(expected)


def test_a_paste_that_is_too_wide_is_refused_whole(tab):
    tab.paste("1\t2\t3\n", column="tau")
    assert "room for 2" in tab.text("pb-status")
    assert tab.column("tau")[0] == "20"


def test_only_the_members_rows_are_checked_and_sent(tab, monkeypatch):
    checked, part = [], verdicts.part_as_table
    monkeypatch.setattr(verdicts, "part_as_table", lambda j, r: checked.extend(r) or part(j, r))
    tab.type(1, "t", "5")
    assert len(checked) == len(tab.last["rows"]) == 4
    assert "order" not in tab.last
    assert tab.column("t")[:5] == ["5", "5", "5", "5", "12"]
    expected = dnv.check_panel(**P1 | {"t": "5 mm"}, **HOG)
    assert (tab.rows[0]["word"], tab.rows[0]["utilisation"]) == ("FAIL", expected.utilisation)
    assert tab.page._guard.pending
    tab.do("show")
    assert not tab.page._guard.pending
    assert tab.page.calc.utilisation == expected.utilisation


def test_text_that_is_not_valid_is_marked_and_comes_back(tab):
    tab.type(0, "p", "<b>ask yard")
    tab.type(0, "tau", "12 kg")
    (first, *_) = Tab().rows
    assert (first["word"], first["cells"]["p"]) == ("INVALID", "<b>ask yard")
    assert {name for name, (tone, _) in first["marks"].items() if tone == "bad"} == {"p", "tau"}


def test_what_is_typed_in_one_visit_to_a_cell_is_one_edit(tab):
    for text in ("P", "P1", "P10"):  # on its way it passes the name of another member
        tab.type(12, "member", text, typing="visit")
    assert tab.rows[12]["cells"] == {"member": "P10", "load_case": "", "check": "dnv.panel"}
    tab.do("undo")
    assert (len(tab.rows), tab.last["undo"]) == (12, False)
    tab.type(12, "member", "P2")
    assert tab.rows[12]["cells"]["stiffener"] == "HP 240x10"


def test_duplicate_delete_undo_and_redo(tab):
    tab.do("duplicate", keys=tab.order[:4])
    assert tab.column("member")[3:9] == ["P1", *["P1 (2)"] * 4, "P2"]
    tab.do("duplicate", keys=tab.order[:1])
    assert tab.column("load_case")[:2] == ["ULS-a hog", "ULS-a hog (2)"]
    tab.do("delete", keys=tab.order)
    assert Tab().rows == []
    tab.do("undo")
    assert len(Tab().rows) == 17
    tab.do("undo")
    tab.do("redo")
    assert len(tab.rows) == 17


def test_scantlings_that_differ_are_marked_until_one_is_typed(tab):
    tab.paste("14\n15\n", column="t")
    assert [list(row["marks"]) for row in tab.rows[:5]] == [["t"]] * 4 + [[]]
    tab.type(0, "t", "14")
    assert [row["marks"] for row in tab.rows[:4]] == [{}] * 4


def test_another_standard_warns_of_its_kind_of_loads(tab):
    tab.type(0, "check", "api2v.panel")
    assert "takes working loads" in tab.text("pb-caution")


def test_a_column_of_unknown_meaning_waits_for_its_mapping(tab):
    text = "id\tload_case\tfL [MPa]\tp [kPa]\nP1\tULS-a hog\t-170\t40\nP1\tNew\t-10\t5\n"
    tab.paste(text)
    assert "cannot be added yet" in tab.text("pb-import-text")
    source = tab.page._importing.source
    source.columns.rows[2].children[1].value = "sigma_x"
    source.tension.value = True
    tab.click("pb-import-add")
    assert tab.column("sigma_x")[::12] == ["170", "10"]
    assert (tab.column("tau")[0], tab.column("t")[12]) == ("20", "14")
    tab.paste(text.replace("170", "180"))  # the mapping is offered again, and not assumed
    assert tab.column("sigma_x")[0] == "170"
    tab.click("pb-import-add")
    assert (tab.column("sigma_x")[0], len(tab.rows)) == ("180", 13)


def test_two_tabs_lose_neither_version(tab):
    second = Tab()
    tab.type(0, "t", "15")
    second.select(1)
    assert "shows an older version" in second.text("pb-kept-text")
    second.type(0, "t", "16")
    assert "job-copy.platebook" in second.text("pb-kept-text")
    assert [Tab(name).column("t")[0] for name in ("job.platebook", "job-copy.platebook")] == [
        "15",
        "16",
    ]
    second.click("pb-keep-mine")
    assert [Tab(name).column("t")[0] for name in ("job.platebook", "job-other.platebook")] == [
        "16",
        "15",
    ]
    tab.select(1)
    tab.click("pb-load-other")
    assert tab.column("t")[0] == "16"


def test_a_full_disk_is_reported_and_the_file_stays_whole(tab, monkeypatch):
    def full(_handle):
        raise OSError(errno.ENOSPC, "No space left on device")

    with monkeypatch.context() as patch:
        patch.setattr(os, "fsync", full)
        tab.type(0, "t", "15")
    assert "not saved" in tab.text("pb-kept-text")
    assert "disk is full" in tab.text("pb-kept-text")
    assert Tab().column("t")[0] == "14"
    tab.click("pb-try-again")
    assert Tab().column("t")[0] == "15"


def test_entries_that_a_read_only_file_refuses_are_saved_under_another_name(tab, folder):
    (folder / "job.platebook").chmod(0o444)
    tab.type(0, "t", "15")
    assert "read-only" in tab.text("pb-kept-text")
    tab.widget("pb-project-name").value = "mine"
    assert Tab("mine.platebook").column("t")[0] == "15"


@pytest.mark.parametrize("content", ['{"kind": "project", "format": 9}', '{"kind": "proj'])
def test_a_file_that_cannot_be_opened_is_left_alone(folder, content):
    (folder / "job.platebook").write_text(content, "utf-8")
    tab = Tab()
    tab.type(0, "member", "P1")
    assert "cannot be opened" in tab.text("pb-kept-text")
    assert (folder / "job.platebook").read_text("utf-8") == content


def test_the_project_that_was_chosen_opens_again():
    tab = Tab(None)
    tab.widget("pb-project-name").value = "deck"
    tab.type(0, "member", "D1")
    assert Tab(None).column("member")[0] == "D1"


def test_the_design_aids_cover_all_load_cases_of_the_member(tab):
    results = check_table(JOB)
    calcs = [results.calculation(row) for row in (2, 3, 4, 5)]
    tab.select(0)
    tab.click("pb-load-factor")
    least = min(design.load_factor(calc).factor for calc in calcs)
    assert float(re.search(r"\d\.\d{3}", tab.text("pb-outcome"))[0]) == pytest.approx(
        least, abs=1e-3
    )
    tab.widget("pb-aid-allowance").value = "1.5"
    tab.click("pb-corroded")
    for calc in calcs:
        assert f"{design.corroded(calc, '1.5 mm').utilisation:.3f}" in tab.text("pb-outcome")
    tab.widget("pb-aid-t").value = "10 to 14"
    tab.widget("pb-aid-stiffener").value = "HP"
    tab.click("pb-lightest")
    tab.click("pb-apply")
    plates = [f"{t} mm" for t in range(10, 15)]
    best = design.size(calcs, t=plates, stiffener="HP", allowance="1.5 mm").best
    assert tab.column("t")[:4] == [f"{best['t'].m_as('mm'):g}"] * 4
    assert tab.column("stiffener")[:4] == [str(best["stiffener"])] * 4
    assert [row["word"] for row in tab.rows[:4]] == ["PASS"] * 4
    assert Tab().widget("pb-aid-allowance").value == "1.5"


def test_a_member_that_fails_without_load_has_no_load_factor():
    project = Project()
    project.add("Slender", "", "dnv.panel", **P1 | {"stiffener": "FB 400x8"})
    project.add("Stocky", "", "dnv.panel", **P1)
    project.save("job.platebook")
    tab = Tab()
    assert [row["word"] for row in tab.rows] == ["FAIL", "PASS"]
    for row, shown in enumerate(('"pb-not-met">0.000', '"pb-met">no limit')):
        tab.select(row)
        tab.click("pb-load-factor")
        assert shown in tab.widget("pb-outcome").value


def test_an_import_names_the_inputs_in_words(folder):
    tab = Tab()
    table = "id,Spacing [mm],l [m],t [mm],Grade,Sx [MPa],Sy\nW1,700,2.8,15,S355,-120,9"
    tab.page._offer("web.csv", table.encode())
    tab.page._importing.source.tension.value = True
    panel = tab.text("pb-import-text")
    assert "Give the unit of “Sy” below." in panel
    tab.click("pb-import-add")
    report = text_of(tab.page.project.check().save(folder / "job.html"))
    for text in map(squeezed, (panel, tab.text("pb-status"), report)):
        assert squeezed("“Grade” as Yield strength") in text
        assert not re.search("(as|signof)(f_y|sigma_)", text)


def test_revisions_and_the_reviewers_file(tab, folder):
    tab.widget("pb-title").value = "Main deck"
    for thickness in ("14", "15"):
        tab.type(0, "t", thickness)
        tab.click("pb-issue")
        tab.click("pb-confirm")
    tab.do("undo")
    assert Project.open("job.platebook").revisions == ("A", "B")
    tab.widget("pb-which").value = "B"
    tab.click("pb-save-review")
    sent = folder / "job-rev-B-for-review.json"
    first = json.loads(sent.read_bytes())[0]
    assert (first["inputs"]["t"], first["contents"]["title_block"]["title"]) == (15, "Main deck")
    assert [row["revision"] for row in first["contents"]["revisions"]] == ["A", "B"]
    assert audit.verify(sent)


def test_a_solver_row_runs_in_the_background_can_be_stopped_and_is_kept():
    project = Project()
    project.add("S1", "", "solver.panel", **SOLVER_PANEL)
    project.save("job.platebook")
    tab = Tab()
    assert tab.rows[0]["status"] == "waiting"
    tab.click("pb-issue")
    assert "has not finished" in tab.text("pb-status")
    tab.click("pb-stop")
    assert not tab.page._solving._running
    tab.click("pb-stop")
    deadline = time.monotonic() + 120
    while tab.rows[0]["status"] == "waiting" and time.monotonic() < deadline:
        time.sleep(0.1)
    assert tab.rows[0]["status"] == "ok"
    assert Tab().rows[0]["figure"] == tab.rows[0]["figure"]


def test_the_grid_needs_no_network():
    assert not re.search(r"sourceMappingURL|@import|url\(", Grid._css + Grid._esm[-20_000:])
