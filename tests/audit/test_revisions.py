"""The change record, from each form in which a user has the earlier revision."""

import json
import re
from pathlib import Path

import docx
import numpy as np
import pandas as pd
import pytest

from platebook import InputError, audit, dnv, save_report
from platebook._cli import main
from platebook._report.records import checksum
from platebook.tables import check_table
from platebook.units import mm

from support.cases import DATA, DECK, PLATE

THICKER = (",17,", ",19,")
NO_SAG_OF_P2 = ("P2,Sag,dnv.plate,600,2.8,12,355,60\n", "")


def rows_of(text):
    """The cells of each line of the short view."""
    return [re.split(r"\s{2,}", line) for line in str(text).splitlines()]


def plate_utilisation(s, t, sigma_x):
    """By 6.1 to 6.3 of DNV-RP-C201, with a material factor of 1.15."""
    slenderness = 0.525 * s / t * (355 / 210000) ** 0.5
    return sigma_x * 1.15 / (355 * (slenderness - 0.22) / slenderness**2)


def as_released(path, *, load_cases=True):
    """The keys that 0.1.0 wrote."""
    records = json.loads(Path(path).read_bytes())
    for record in records:
        for key in ("member", "load_case", "cases_in_file", "contents", "fingerprint"):
            record.pop(key, None)
        if not load_cases:
            record["carried"] = {}
    Path(path).write_text(json.dumps(records), encoding="utf-8")


def test_the_short_view_names_member_load_case_input_and_utilisation(table, capsys):
    main(["check", table("A.csv"), "--revision", "A", "--out", "A.json"])
    new = "P3,Hog,dnv.plate,700,2.8,8,355,200\n"
    table("B.csv", THICKER, (",355,90", ",355,95"), NO_SAG_OF_P2, more=new)
    capsys.readouterr()
    assert main(["compare", "A.json", "B.csv"]) == 1
    text = capsys.readouterr().out
    assert text.startswith("Changes since revision A: 2 cases changed, 1 added, 1 removed, 1 unch")
    before, after = (f"{plate_utilisation(700, t, 150):.3f} PASS" for t in (17, 19))
    rows, by_6_18 = rows_of(text), plate_utilisation(700, 8, 200) ** 2
    assert ["P1", "All load cases", "Plate thickness: 17 mm → 19 mm"] in rows
    assert ["P1", "Hog", before, after] in rows
    assert ["P2", "Sag", f"{plate_utilisation(600, 12, 60):.3f} PASS", "Load case removed"] in rows
    assert ["P3", "Hog", f"{by_6_18:.3f} FAIL", "Member added"] in rows
    assert text.count("17 mm") == text.count("90 MPa → 95 MPa") == 1
    assert "_" not in text
    main(["compare", "A.json", "B.csv", "--steps"])
    assert "(6.3) lambda_p" in capsys.readouterr().out.partition("P1, Sag: Steps")[2]


@pytest.mark.parametrize("form", ["table", "frame", "results", "json", "released", "ids only"])
def test_each_form_of_the_earlier_revision_gives_the_same_changes(form, table):
    results = check_table(table("A.csv"))
    results.save("A.json")
    if form in ("released", "ids only"):
        as_released("A.json", load_cases=form == "released")
    given = {"table": "A.csv", "frame": pd.read_csv("A.csv"), "results": results}
    upside_down = pd.read_csv(table("B.csv", THICKER))[::-1]
    comparison = audit.compare(given.get(form, "A.json"), upside_down)
    assert "2 cases changed, 2 unchanged." in str(comparison)
    inputs = [
        (d.case, d.name, d.before, d.after) for d in comparison.differences if d.part == "input"
    ]
    assert inputs == [("P1", "t", 17, 19)] * 2


def test_a_row_put_above_rows_without_ids_changes_none_of_them(table):
    frame = pd.read_csv(table("A.csv")).drop(columns=["id", "load_case"])
    comparison = audit.compare(frame[1:].reset_index(drop=True), frame)
    assert "1 case added, 3 unchanged." in str(comparison)


def test_the_flags_for_reading_apply_to_both_tables(table, capsys):
    table("A.csv", ("check,", ""), ("dnv.plate,", ""), (",355,", ",355,-"))
    Path("B.csv").write_text(Path("A.csv").read_text("utf-8").replace("-150", "-160"), "utf-8")
    flags = ["--check", "dnv.plate", "--tension-positive"]
    for command in (["compare", "A.csv", "B.csv"], ["check", "B.csv", "--previous", "A.csv"]):
        main(command + flags)
        assert "150 MPa → 160 MPa" in capsys.readouterr().out
    assert main(["compare", "A.csv", "A.csv", *flags]) == 0


def test_rows_that_were_not_chosen_are_not_called_removed(table, capsys):
    main(["check", table("B.csv", THICKER), "--id", "P1", "--previous", table("A.csv")])
    assert ": 2 cases changed.\n" in capsys.readouterr().out


def test_a_correction_is_named_as_the_cause():
    path = DATA / "corrected-format-1.json"
    with pytest.warns(UserWarning, match="worked again"):
        today = audit.load(path, "bulb")
    (row,) = (r for r in rows_of(audit.compare(path, {"bulb": today})) if r[0] == "bulb")
    assert row[1] == "0.831 PASS"  # as stored
    assert row[3].startswith("No input changed. The result changed by a correction in Platebook")


def test_an_edited_result_is_not_called_a_correction(table):
    records = json.loads(check_table(table("A.csv")).save("A.json").read_bytes())
    records[1]["utilisation"] = 0.1
    records[1]["checksum"] = checksum(records[1])
    Path("A.json").write_text(json.dumps(records), "utf-8")
    text = str(audit.compare("A.json", "A.csv"))
    assert "A.json was edited after it was saved." in text
    assert "No input changed, but the result did." in text


def test_an_input_that_follows_another_is_not_listed_and_a_small_change_shows():
    longer = dnv.check_panel(**DECK | {"l": "4000.5 mm"})
    text = str(audit.compare(dnv.check_panel(**DECK), longer, steps=False))
    assert text.count("→") == 1
    assert "4000 mm → 4000.5 mm" in text
    before, after = re.findall(r"(\S+) PASS", text)
    assert before != after


def test_a_case_that_became_invalid_does_not_pass(table):
    text = str(audit.compare(table("A.csv"), table("B.csv", (",355,60", ",355,sixty"))))
    assert "Cases that newly fail or are invalid: 1." in text
    assert "INVALID  The case cannot be checked." in text


def test_the_revision_table_is_carried_on(table):
    previous = None
    for letter, edits in zip("ABC", ([], [THICKER], [THICKER]), strict=True):
        results = check_table(table("job.csv", *edits))
        previous = results.save(f"{letter}.json", revision=letter, by="AB", previous=previous)
    rows = json.loads(previous.read_bytes())[0]["contents"]["revisions"]
    assert [(row["revision"], row["by"], row["description"]) for row in rows] == [
        ("A", "AB", ""),
        ("B", "AB", "Since revision A: 2 cases changed, 2 unchanged."),
        ("C", "AB", "Since revision B: No input and no utilisation changed."),
    ]


def test_the_earlier_revision_is_never_overwritten(table, capsys):
    main(["check", table("A.csv"), "--out", "A.json"])
    kept = Path("A.json").read_bytes()
    assert main(["check", table("B.csv", THICKER), "--previous", "A.json", "--out", "A.json"]) == 2
    assert "is the previous revision" in capsys.readouterr().err
    with pytest.raises(InputError, match="is the previous revision"):
        dnv.check_plate(**PLATE).save("A.json", previous="A.json")
    assert Path("A.json").read_bytes() == kept


@pytest.mark.parametrize(
    ("previous", "words"),
    [
        ("none.json", "cannot be read"),
        ("A.docx", "carry no calculation data"),
        (7, "previous: a int"),
    ],
)
def test_an_earlier_revision_that_cannot_be_used(previous, words, tmp_path):
    with pytest.raises(InputError, match=words):
        dnv.check_plate(**PLATE).save(tmp_path / "B.html", previous=previous)


def test_a_large_array_is_compared_without_its_steps(tmp_path):
    t = np.linspace(10, 20, 60)
    before = dnv.check_plate(**PLATE | {"t": t * mm})
    after = dnv.check_plate(**PLATE | {"t": np.where(t == 20, 21, t) * mm})
    assert "1 case changed, 59 unchanged." in str(audit.compare([before], [after]))
    assert audit.verify(save_report([before.case(0)], tmp_path / "B.json", previous=before))


@pytest.mark.slow
def test_word_and_html_list_the_changes_and_claim_no_data(tmp_path):
    before, after = (dnv.check_plate(**PLATE | {"t": t, "s": t * 40}) for t in (17 * mm, 19 * mm))
    earlier = save_report({"<P1>": {"Hog": before}}, tmp_path / "A.json", revision="A")
    for subject in (after, {"<P1>": {"Hog": after}}):
        options = {"previous": earlier, "extent": "summary"}
        html = save_report(subject, tmp_path / "B.html", **options).read_text("utf-8")
        word = docx.Document(save_report(subject, tmp_path / "B.docx", **options)).element.xml
        for text in (html, word):
            assert "Changes since revision A" in text
            assert "17 mm → 19 mm" in text
            assert "fingerprint" not in text
            assert "<P1>" not in text
