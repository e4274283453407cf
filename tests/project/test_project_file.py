"""The project file: what it keeps, and what it never replaces."""

import json
from pathlib import Path

import pytest

from platebook import InputError
from platebook.project import Project

FORMAT_1 = Path(__file__).parents[1] / "data" / "project-format-1.platebook"


def test_format_1_opens_whole(tmp_path):
    project = Project.open(FORMAT_1)
    assert project.revisions == ("A",)
    assert (project.title_block["project"], project.remarks) == ("Alpha", "Loads of März.")
    assert list(project.check().rows["status"]) == ["ok", "ok", "invalid"]
    again = json.loads(project.save(tmp_path / "copy.platebook").read_bytes())
    assert again | {"platebook": ""} == json.loads(FORMAT_1.read_bytes()) | {"platebook": ""}


def test_unknown_keys_are_kept(job, tmp_path):
    path = job.save(tmp_path / "job.platebook")
    data = json.loads(path.read_bytes()) | {"client": {"name": "Ås"}, "review": {"comments": [1]}}
    data["rows"][0]["colour"] = "red"
    data["title_block"]["approved"] = "KL"
    data["members"] = {"P1": {"sources": {"t": "Drawing 12"}, "zone": 3}}
    path.write_text(json.dumps(data), "utf-8")
    project = Project.open(path)
    project.change("P1", t="15 mm")
    kept = json.loads(project.save().read_bytes())
    for row in data["rows"][:4]:
        row["inputs"]["t"] = "15"
    assert kept == data


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (lambda text: text[:500], "damaged"),
        (lambda text: "", "it is empty"),
        (lambda text: "[]", "not a Platebook project"),
        (lambda text: text.replace('"format": 1', '"format": 2', 1), "Update Platebook"),
        (lambda text: text.replace('"t": "14"', '"t": 14', 1), 'row 1, "t" must be text'),
        (lambda text: text.replace('"t": "14"', '"t": "9", "t": "14"', 1), "appears twice"),
        (lambda text: text.replace('"rows"', '"rews"', 1), 'no entry "rows"'),
    ],
)
def test_a_file_that_cannot_be_read_is_explained_and_kept(job, tmp_path, spoil, message):
    path = job.save(tmp_path / "job.platebook")
    spoilt = spoil(path.read_text("utf-8")) or " "
    path.write_text(spoilt, "utf-8")
    with pytest.raises(InputError, match=message):
        Project.open(path)
    with pytest.raises(InputError, match="left as it is"):
        job.save()
    assert path.read_text("utf-8") == spoilt


def test_the_later_of_two_writers_is_refused(job, tmp_path):
    path = job.save(tmp_path / "job.platebook")
    other = Project.open(path)
    other.describe(by="KL")
    other.save()
    with pytest.raises(InputError, match="changed by another program"):
        job.save()
    with pytest.raises(InputError, match="is there already"):
        Project().save(path)
    assert Project.open(path).title_block["by"] == "KL"
    assert "by" not in Project.open(job.save(force=True)).title_block


def test_a_project_is_not_saved_over_its_table(job, tmp_path):
    with pytest.raises(InputError, match=r"must end in \.platebook"):
        job.save(tmp_path / "job.csv")


def test_remarks_that_the_file_cannot_hold_are_refused(job, tmp_path):
    with pytest.raises(InputError, match="remarks: a project keeps them as one text"):
        job.describe(remarks=["See drawing 101.", "Loads of March."])
    assert Project.open(job.save(tmp_path / "job.platebook")).remarks == job.remarks
