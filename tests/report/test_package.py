"""The calculation package. The job is examples/job.csv: three panels with four load cases each."""

import io
import re
from pathlib import Path

import numpy as np
import pytest
from pypdf import PdfReader

from platebook import InputError, design, dnv, save_report
from platebook._report.model.batch import batch_of
from platebook._report.model.blocks import Section, Table, Title
from platebook._report.model.options import read_options
from platebook._report.model.package import report_of_many
from platebook._report.pdf import document
from platebook.tables import check_table
from platebook.units import MPa, mm

from support.cases import DECK, PLATE
from support.documents import W, pdf_pages, squeezed, text_of, word_part

JOB = Path(__file__).parents[2] / "examples" / "job.csv"


def plate(stress, **changes):
    return dnv.check_plate(**PLATE | changes, sigma_x=stress * MPa)


def package(results, **options):
    return report_of_many(batch_of(results), read_options(**options))


def chapters(report):
    return [b.text for b in report.blocks if isinstance(b, Title) and b.text.startswith("Member")]


def rows_under(report, *head):
    table = next(b for b in report.blocks if isinstance(b, Table) and b.head[: len(head)] == head)
    return [["".join(span.text for span in cell) for cell in row.cells] for row in table.rows]


@pytest.fixture(scope="module")
def job(tmp_path_factory):
    path = check_table(JOB).save(tmp_path_factory.mktemp("job") / "job.pdf", by="AB", revision="C")
    return PdfReader(path), [squeezed(page) for page in pdf_pages(path)]


@pytest.mark.slow
def test_the_job_fits_25_pages_with_a_cover_to_sign(job):
    _, pages = job
    assert len(pages) <= 25
    assert re.search(
        "PASS12pass.*Revisions.*CThisissueAB.*Signature.*PreparedAB.*Approved", pages[0]
    )


@pytest.mark.slow
def test_contents_bookmarks_and_matrix_give_the_page_of_each_member(job):
    reader, pages = job
    marks = (mark for mark in reader.outline if not isinstance(mark, list))
    marked = {mark.title: reader.get_destination_page_number(mark) + 1 for mark in marks}
    for name, profile in (("P1", "T300x10"), ("P2", "HP240x10"), ("P3", "T350x11")):
        page = marked[f"Member {name}"]
        assert f"Member{name}Stiffenedpanelby" in pages[page - 1]
        assert profile in pages[page - 1] + pages[page]
        assert re.search(rf"Member{name}\.+{page}\D", pages[1])
        assert re.search(rf"{name}0\.\d\d\d[^P]+PASS{page}\D", pages[1] + pages[2])


@pytest.mark.slow
def test_a_criterion_gives_the_page_of_its_step(job):
    _, pages = job
    found = re.findall(r"–governs(0\.\d\d)\dp\.(\d+)", "".join(pages))
    assert len(found) == 3
    for utilisation, page in found:
        assert re.search(
            rf"Interaction,loadonplateside.*={utilisation}\d*≤1,met",
            pages[int(page) - 1] + pages[int(page)],
        )


def test_a_dict_of_dicts_gives_a_matrix_and_the_loads_of_every_case():
    cases = {"A": {"hog": plate(50), "sag": plate(400)}, "B": {"sag": plate(100, t="9 mm")}}
    report = package(cases)
    first, second = rows_under(report, "Member", "hog", "sag")
    assert first[2].startswith(f"{cases['A']['sag'].utilisation:.3f} FAIL")
    assert (first[3], second[1], second[3]) == ("FAIL", "–", "PASS")
    assert [row[:2] for row in rows_under(report, "Load case")] == [
        ["hog", "50 MPa"], ["sag", "400 MPa"],
    ]  # fmt: skip
    worked = {block.calc for block in report.blocks if isinstance(block, Section)}
    assert worked == {cases["A"]["sag"], cases["B"]["sag"]}


def test_cases_of_an_array_that_differ_only_in_load_are_one_member():
    grid = plate(np.array([50, 100, 150]), t=[[12], [15]] * mm)
    assert chapters(package(grid)) == ["Member 0,0: t = 12 mm", "Member 1,0: t = 15 mm"]


def test_members_are_chosen_by_name_and_the_others_keep_their_inputs(tmp_path):
    cases = {"A": plate(50, t="11 mm"), "B": plate(60), "C": plate(70, t="13 mm")}
    assert chapters(package(cases, members="B")) == ["Member B"]
    assert chapters(package(cases, members=["A"], worked=1)) == ["Member C", "Member A"]
    text = text_of(save_report(cases, tmp_path / "a.html", members="B"))
    assert re.search("MemberA[^M]+t=11mm;.*MemberC[^M]+t=13mm;", text)
    with pytest.raises(InputError, match="members: 'D' is not a member"):
        package(cases, members="D")


def test_of_hundreds_of_members_all_are_listed_and_the_worst_worked_out(tmp_path):
    thicknesses = np.arange(10, 40, 0.1).round(1)
    text = text_of(plate(100, t=thicknesses * mm).save(tmp_path / "a.html", extent="summary"))
    assert {float(t) for t in re.findall(r";t=([\d.]+)mm;", text)} == set(thicknesses)
    assert text.count("Summaryonly") == 5


def test_an_invalid_load_case_stands_in_the_matrix_and_spoils_its_member(tmp_path):
    (tmp_path / "a.csv").write_text(
        "id,load_case,check,s [mm],l [mm],t [mm],f_y [MPa],sigma_x [MPa]\n"
        "A,hog,dnv.plate,700,2800,15,355,50\nA,sag,dnv.plate,700,2800,15,355,x\n"
        "B,hog,dnv.plate,700,2800,-1,355,50\n"
    )
    text = text_of(check_table(tmp_path / "a.csv").save(tmp_path / "a.html", extent="summary"))
    assert "INVALID1pass,0fail,2invalid" in text
    assert re.search(r"A0\.\d+\(6\.4\)INVALIDReason1\.INVALID.*Reason1\.Row3.*Reason2\.Row4", text)


def test_the_basis_gives_each_column_by_its_header_and_its_meaning(tmp_path):
    (tmp_path / "a.csv").write_text(
        "id,check,s [mm],l [mm],t [mm],f_y [MPa],Sx [MPa]\nA,dnv.plate,700,2800,15,355,-50\n"
    )
    results = check_table(tmp_path / "a.csv", columns={"Sx": "sigma_x"}, tension_positive=True)
    text = text_of(results.save(tmp_path / "a.html", worked=0))
    assert re.search(r"“t\[mm\]”asPlatethickness.*“Sx\[MPa\]”asLongitudinalstress", text)
    assert "ThesignofLongitudinalstressisturned" in text
    assert "sigma_x" not in text


def test_each_page_reference_in_word_has_its_bookmark(tmp_path):
    path = save_report({"A": plate(50), "B": plate(60)}, tmp_path / "a.docx", members="A")
    body = word_part(path)
    marks = [mark.get(f"{W}name") for mark in body.iter(f"{W}bookmarkStart")]
    cited = {field.get(f"{W}instr").split()[1] for field in body.iter(f"{W}fldSimple")}
    assert len(cited) > 5
    assert cited <= set(marks)
    assert len(marks) == len(set(marks))
    assert word_part(path, "word/settings.xml").find(f"{W}updateFields") is not None


@pytest.mark.slow
def test_set_in_parts_it_has_its_page_numbers_bookmarks_and_links(monkeypatch):
    monkeypatch.setattr(document, "_MOST_IN_ONE", 0)
    monkeypatch.setattr(document, "_MOST_IN_A_PART", 0)
    file = io.BytesIO(document.write(package({"A": plate(50), "B": plate(60)})))
    reader, pages = PdfReader(file), [squeezed(page) for page in pdf_pages(file)]
    for number, page in enumerate(pages, 1):
        assert f"Page{number}of" in page
        assert page.endswith(str(len(pages)))
    start = next(n for n, page in enumerate(pages, 1) if "MemberBUnstiffened" in page)
    assert re.search(rf"MemberB\.+{start}\D", pages[1])
    mark = next(m for m in reader.outline if not isinstance(m, list) and m.title == "Member B")
    assert reader.get_destination_page_number(mark) == start - 1
    targets = [link.get_object().get("/Dest") for link in reader.pages[1]["/Annots"]]
    assert [reader.pages[start - 1].indirect_reference, "/Fit"] in targets
    assert b"anchor:" not in file.getvalue()


@pytest.mark.parametrize("worked", [0, 1])
def test_a_corroded_member_shows_gross_size_allowance_and_net_size(worked):
    gross = dnv.check_panel(**DECK | {"t": [16, 18] * mm, "stiffener": "T 350x11+120x16"})
    net = design.corroded(design.corroded(gross, "1 mm"), {"t": "0.5 mm"})
    thickness, profile, *stresses = rows_under(package(net, worked=worked), "Corrosion")
    assert thickness[1:] == ["16 mm", "1.5 mm", "14.5 mm"]
    assert re.match(r"T 350x11\+120x16.*1 mm.*T 350x10\+120x15", " ".join(profile[1:]))
    assert {row[2] for row in stresses} == {"the same force"}
