"""`platebook lab` brings a folder up to date, and loses nothing of the user's."""

import json
import shutil
import sys

import pytest

from platebook._cli import lab, main
from platebook._cli.lab.folder import RECORD, Folder

from support.cases import DATA, ROOT

OLD, NEW, NEWER = (["# Plates", "import platebook", last] for last in ("old", "new", "newer"))
OUTPUT = {"output_type": "stream", "name": "stdout", "text": "utilisation 0.93"}


def write(path, cells):
    path.parent.mkdir(parents=True, exist_ok=True)
    cells = [{"cell_type": "code", "source": [c], "metadata": {}, "outputs": []} for c in cells]
    path.write_text(json.dumps({"cells": cells, "metadata": {}}), "utf-8")
    return path


def change(path, how):
    notebook = json.loads(path.read_bytes())
    how(notebook)
    path.write_text(json.dumps(notebook, indent=1), "utf-8")
    return path.read_bytes()


def edit(notebook):
    notebook["cells"][1]["source"] = "my deck"


def run(notebook):
    notebook["cells"][1]["outputs"] = [OUTPUT]


def save_widgets(notebook):
    notebook["metadata"]["widgets"] = {"state": {"t": "17"}}


def only_save(notebook):
    notebook["metadata"]["language_info"] = {"version": "3.12.4"}
    for cell in notebook["cells"]:
        cell["source"] = "".join(cell["source"])


def last_cell(path):
    return "".join(json.loads(path.read_bytes())["cells"][-1]["source"])


def notebooks(folder):
    return sorted(path.stem for path in folder.glob("*.ipynb"))


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "mine").mkdir()
    return tmp_path / "mine"


@pytest.fixture
def start(tmp_path, folder):
    """Starts a made-up release, which has these notebooks, in the folder."""

    def start(version, **shipped):
        files = {
            f"{n}.ipynb": write(tmp_path / version / f"{n}.ipynb", shipped[n]) for n in shipped
        }
        return "\n".join(Folder(folder, files, version).update())

    start("1.0.0", plates=OLD)
    return start


@pytest.mark.parametrize("how", [lambda _: None, only_save], ids=["unopened", "saved"])
def test_a_notebook_without_work_is_replaced(folder, start, how):
    change(folder / "plates.ipynb", how)
    assert start("2.0.0", plates=NEW, girders=["#"]) == "Updated: plates.ipynb\nNew: girders.ipynb"
    assert last_cell(folder / "plates.ipynb") == "new"
    assert start("2.0.0", plates=NEW, girders=["#"]) == ""


@pytest.mark.parametrize("how", [edit, run, save_widgets])
def test_a_notebook_with_work_is_kept_and_the_new_one_comes_beside_it(folder, start, how):
    mine = change(folder / "plates.ipynb", how)
    assert start("1.1.0", plates=OLD) == ""  # nothing is newer
    for _ in range(2):
        assert (
            "Out of date: plates.ipynb. It comes from Platebook 1.0.0. "
            "The current one is plates-v2.0.0.ipynb."
        ) in start("2.0.0", plates=NEW)
    start("2.1.0", plates=NEW)
    assert notebooks(folder) == ["plates", "plates-v2.0.0"]
    start("3.0.0", plates=NEWER)
    assert notebooks(folder) == ["plates", "plates-v3.0.0"]
    assert (folder / "plates.ipynb").read_bytes() == mine
    (folder / "plates.ipynb").unlink()
    assert start("3.0.0", plates=NEWER) == "New: plates.ipynb"
    assert notebooks(folder) == ["plates"]


def test_the_entries_of_a_form_are_work_and_go_on_in_the_new_notebook(folder, start):
    entries = write(folder / "form-entries" / "plates" / "form.json", ["t = 17"])
    assert "Out of date: plates.ipynb" in start("2.0.0", plates=NEW)
    assert last_cell(folder / "plates.ipynb") == "old"
    assert (folder / "form-entries/plates-v2.0.0/form.json").read_bytes() == entries.read_bytes()


def test_work_in_the_new_notebook_is_kept_too(folder, start):
    change(folder / "plates.ipynb", edit)
    start("2.0.0", plates=NEW)
    mine = change(folder / "plates-v2.0.0.ipynb", run)
    assert start("2.0.0", plates=NEWER).count("The current one is plates-v2.0.0-2.ipynb") == 2
    assert (folder / "plates-v2.0.0.ipynb").read_bytes() == mine


def test_the_new_notebook_may_take_the_place_of_the_old(folder, start):
    change(folder / "plates.ipynb", edit)
    start("2.0.0", plates=NEW)
    change(folder / "plates-v2.0.0.ipynb", edit)
    (folder / "plates-v2.0.0.ipynb").replace(folder / "plates.ipynb")
    assert start("2.0.0", plates=NEW) == ""


def test_a_copy_under_another_name_is_named_and_left_alone(folder, start):
    copy = shutil.copy(folder / "plates.ipynb", folder / "Deck A.ipynb")
    write(folder / "notes.ipynb", ["import platebook", "my own"])
    for version, cells in (("2.0.0", NEW), ("3.0.0", NEWER)):
        said = start(version, plates=cells)
        assert "Out of date: Deck A.ipynb. It comes from Platebook 1.0.0." in said
        assert "notes" not in said
    assert last_cell(copy) == "old"


@pytest.mark.parametrize("content", [b"", b"[]", b'{"cells": [], "metadata": {}}', b"\xff"])
def test_a_file_of_the_user_s_with_the_name_of_a_new_notebook_stays(folder, start, content):
    (folder / "job.ipynb").write_bytes(content)
    assert start("2.0.0", plates=OLD, job=["# Job"]) == "New: job-v2.0.0.ipynb"
    assert (folder / "job.ipynb").read_bytes() == content


def test_a_dropped_lesson_is_moved_aside(folder, start):
    assert start("2.0.0") == "Moved to the folder retired: plates.ipynb"
    assert (notebooks(folder), notebooks(folder / "retired")) == ([], ["plates"])


def test_a_renamed_or_dropped_lesson_with_work_stays(folder, start):
    change(folder / "plates.ipynb", run)
    assert "The current one is lesson.ipynb" in start("2.0.0", lesson=NEW)
    assert "Platebook 3.0.0 does not have it" in start("3.0.0")
    assert notebooks(folder) == ["plates"]


def test_a_read_only_notebook_stays(folder, start):
    (folder / "plates.ipynb").chmod(0o444)
    assert "New: plates-v2.0.0.ipynb" in start("2.0.0", plates=NEW)
    assert last_cell(folder / "plates.ipynb") == "old"


@pytest.mark.parametrize("damage", [b"", b"[1]", b'{"plates.ipynb": 1}'])
def test_without_its_record_a_folder_loses_nothing(folder, start, damage):
    (folder / RECORD).write_bytes(damage)
    mine = change(folder / "plates.ipynb", edit)
    start("2.0.0", plates=["# Other"])
    assert (folder / "plates.ipynb").read_bytes() == mine
    assert last_cell(folder / "plates-v2.0.0.ipynb") == "# Other"


@pytest.fixture
def opened(monkeypatch):
    opened = []
    monkeypatch.setattr(lab, "open_lab", lambda *arguments: opened.extend(arguments))
    return opened


@pytest.mark.slow
def test_a_folder_of_the_first_release(capsys, folder, opened):
    for name in ("start.ipynb", "Copy.ipynb"):
        shutil.copy(DATA / "start-notebook-0.1.0.json", folder / name)
    (folder / "plates.ipynb").write_bytes(b"mine")
    (folder / "examples").mkdir()
    (folder / "examples" / "hull.csv").write_bytes(b"mine")
    assert main(["lab", str(folder), "--no-browser"]) == 0
    assert opened[:3] == [folder, "/lab/tree", ["--no-browser"]]
    said, current = capsys.readouterr().out, opened[3].current
    assert "Updated: start.ipynb" in said
    for name in ("Copy", "plates"):
        assert f"Out of date: {name}.ipynb. It comes from Platebook 0.1.0." in said
    for name in ("plates.ipynb", "examples/hull.csv"):
        assert (folder / name).read_bytes() == b"mine"
    for shipped in (ROOT / "notebooks").glob("*.ipynb"):
        assert (folder / current[shipped.name]).read_bytes() == shipped.read_bytes()
    assert main(["check", str(folder / "examples" / "deck.csv")]) == 0


def test_a_folder_that_cannot_be_made_is_named(capsys, folder, opened):
    (folder / "job").touch()
    assert main(["lab", str(folder / "job")]) == 2
    assert "a file has that name" in capsys.readouterr().err
    assert not opened


def test_lab_names_the_package_that_voila_needs(capsys, monkeypatch, tmp_path):
    monkeypatch.setitem(sys.modules, "voila", None)
    assert main(["lab", str(tmp_path), "--voila"]) == 2
    assert "pip install voila" in capsys.readouterr().err
