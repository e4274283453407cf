"""The calculation sheet in PDF, Word and HTML. Figures are those of reference case panel-04."""

import datetime
import io
import os
import re
import subprocess
import sys
import zipfile
from collections import Counter

import pytest
from PIL import Image
from pypdf import PdfReader

from platebook import InputError, dnv
from platebook._core.calculation import with_marks
from platebook._core.marks import Mark
from platebook._register import CHECKS
from platebook._report import fonts
from platebook._report.html.summary import criteria_html
from platebook._report.model.contents import report_of_one
from platebook._report.model.options import read_options
from platebook._report.pdf import document

from support.cases import PLATE, reference_case
from support.documents import (
    M,
    W,
    pages_with_ink_in_the_margin,
    pdf_pages,
    squeezed,
    text_of,
    word_part,
    word_text,
)
from support.examples import example

FORMATS = pytest.mark.parametrize("suffix", [".pdf", ".docx", ".html"])
AWKWARD = '<b>Dekk</b> $x_1$ #panic() \\n *a* _b_ @c `d` -- "æøå" & // ~ 甲板 かな 갑판 Палуба'
BLOCK = {"project": "Hull 412", "item": "Deck 3", "revision": "B7", "by": "AB", "checked": "CD"}
SVG_LOGO = b'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 3"><circle r="3"/></svg>'


@pytest.fixture(scope="module")
def panel():
    return reference_case("panel-04")


@pytest.fixture(scope="module")
def plate():
    return dnv.check_plate(**PLATE, sigma_x="100 MPa")


def picture(kind):
    Image.new("RGB", (3000, 400), "navy").save(file := io.BytesIO(), kind)
    return file.getvalue()


@pytest.mark.slow
@FORMATS
def test_the_parts_stand_in_order(panel, tmp_path, suffix):
    text = text_of(panel.save(tmp_path / f"a{suffix}", remarks="Loads from rev. C."))
    parts = [
        "October 2002", "PASS", "Utilisation 0.800", "Loads from rev. C.", "Criteria", "Inputs",
        "welded (default)", "Assumptions and interpretations", "Compression is",
        "Interpretation of", "(7.35)",
        "Derivation", "(7.13)", "Effective width", "573.3", "≤ 1, met",
    ]  # fmt: skip
    assert re.search(".*".join(re.escape(squeezed(part)) for part in parts), text)
    assert "engineer'scheck" in text


@pytest.mark.slow
def test_pdf_and_word_print_the_same_numbers(plate, tmp_path):
    def digits(suffix):
        text = text_of(plate.save(tmp_path / f"a{suffix}")).split("Derivation")[1]
        return Counter(re.findall(r"\d", re.sub(r"Page\d+of\d|Platebook[\d.]+", "", text)))

    # Read from a PDF, the pieces of a tall root can come out as further digits.
    assert digits(".pdf") >= digits(".docx")


@pytest.mark.slow
def test_every_pdf_page_has_the_title_block(plate, tmp_path):
    day = datetime.date(2026, 3, 9)
    path = plate.save(tmp_path / "a.pdf", date=day, logo=picture("JPEG"), **BLOCK)
    pages = pdf_pages(path)
    assert len(pages) > 1
    for number, text in enumerate(pages, 1):
        for words in (*BLOCK.values(), "2026-03-09", f"{number} of {len(pages)}"):
            assert words in text
    assert [len(page.images) for page in PdfReader(path).pages] == [1] * len(pages)


def test_the_title_block_is_words_header(plate, tmp_path):
    path = plate.save(tmp_path / "a.docx", logo=SVG_LOGO, **BLOCK)
    assert set(BLOCK.values()) <= set(word_text(path, "word/header1.xml").split("\n"))
    header = word_part(path, "word/header1.xml")
    assert [f.get(f"{W}instr") for f in header.iter(f"{W}fldSimple")] == ["PAGE", "NUMPAGES"]
    assert len(list(header.iter(f"{W}drawing"))) == 1
    body = word_part(path)
    assert len(list(body.iter(f"{W}drawing"))) == 1  # the sketch: no formula is a picture
    assert len(list(body.iter(f"{M}oMath"))) >= len(plate.steps)


def test_printed_html_has_the_title_block_on_every_page(browser, plate, tmp_path):
    page = browser.new_page()
    page.goto(plate.save(tmp_path / "a.html", paper="Letter", **BLOCK).as_uri())
    printed = io.BytesIO(page.pdf(prefer_css_page_size=True))
    assert PdfReader(printed).pages[0].mediabox.width == 612
    assert ["Hull412" in squeezed(text) for text in pdf_pages(printed)][:2] == [True, True]


@pytest.mark.slow
@pytest.mark.parametrize(("paper", "points"), [("A4", (595, 842)), ("letter", (612, 792))])
def test_paper(plate, tmp_path, paper, points):
    box = PdfReader(plate.save(tmp_path / "a.pdf", paper=paper, extent="summary")).pages[0].mediabox
    assert (round(box.width), round(box.height)) == points
    size = word_part(plate.save(tmp_path / "a.docx", paper=paper, extent="summary")).find(
        f".//{W}pgSz"
    )
    assert tuple(round(int(size.get(f"{W}{side}")) / 20) for side in "wh") == points


@pytest.mark.slow
@FORMATS
def test_the_governing_path_leaves_out_the_other_criteria(panel, tmp_path, suffix):
    text = text_of(panel.save(tmp_path / f"a{suffix}", extent="governing", units="US"))
    summary, derivation = text.split("Derivation")
    assert "Plateunderpressure" in summary
    assert "Plateunderpressure" not in derivation
    assert "22.57in" in derivation  # s_e = 573.3 mm
    assert f"of{len(panel.steps)}steps" in derivation


@pytest.mark.slow
@pytest.mark.parametrize("check", CHECKS.values(), ids=CHECKS)
def test_the_summary_of_every_check_is_one_page(check):
    options = read_options(extent="summary", paper="Letter", logo=SVG_LOGO, remarks="Word " * 60)
    written = document.write(report_of_one(example(check), options))
    assert len(PdfReader(io.BytesIO(written)).pages) == 1


def test_a_crowded_summary_keeps_the_highest_criteria_and_counts_the_failures(tmp_path):
    calc = reference_case("panel-04", sigma_x="300 MPa")
    path = calc.save(tmp_path / "a.pdf", extent="summary", remarks="Line\n" * 30)
    [text] = pdf_pages(path)
    failing = sum(criterion.utilisation > 1 for criterion in calc.criteria)
    count = int(re.search(rf"The (\d+) highest of 13 criteria \({failing} not met\)", text)[1])
    ranked = sorted(calc.criteria, key=lambda criterion: -criterion.utilisation)
    assert [c.title in text for c in ranked] == [True] * count + [False] * (13 - count)


def test_on_screen_many_criteria_are_folded_but_no_failing_one():
    calc = example(dnv.check_deck)
    shown, folded = criteria_html(calc).split("<details>")
    failing = sum(criterion.utilisation > 1 for criterion in calc.criteria)
    assert (shown.count("<tr"), shown.count("pb-over")) == (max(10, failing), failing)
    assert f"The other {len(calc.criteria) - shown.count('<tr')} criteria" in folded


@pytest.mark.slow
@FORMATS
def test_a_summary_has_verdict_and_inputs_but_no_steps(panel, tmp_path, suffix):
    text = text_of(panel.save(tmp_path / f"a{suffix}", extent="summary"))
    assert re.search("PASS.*Given:s=720mm.*Defaults:.*Fabrication:welded", text)
    assert "since" not in text


@pytest.mark.slow
@FORMATS
def test_text_comes_out_as_typed(plate, tmp_path, suffix):
    step = plate.steps[0]
    mark = Mark(step.symbol, step.equation, step.value, "EF", "", True, f"4{AWKWARD}")
    texts = {name: f"{n}{AWKWARD}" for n, name in enumerate(["title", "project", "remarks"], 1)}
    text = text_of(with_marks(plate, [mark]).save(tmp_path / f"a{suffix}", **texts))
    for typed in texts.values():
        assert squeezed(typed) in text
    # Under the verdict, and under its step.
    assert text.count(squeezed(f"Checked by EF: 4{AWKWARD}")) == 2


def test_the_longest_texts_stay_inside_the_margin(plate):
    longest = {"title": "W" * 260, "project": "甲" * 260, "by": "x_" * 40, "revision": "9" * 40}
    options = read_options(**longest, remarks="/" + "M" * 400, logo=SVG_LOGO, extent="summary")
    assert pages_with_ink_in_the_margin(report_of_one(plate, options)) == []


def test_cjk_needs_no_font_of_the_computer(plate, tmp_path, monkeypatch):
    monkeypatch.setattr(fonts, "all_fonts", lambda: pytest.fail("asked for the computer's fonts"))
    path = plate.save(tmp_path / "a.pdf", title="甲板 鋼 デッキ 갑판", extent="summary")
    used = PdfReader(path).pages[0]["/Resources"]["/Font"].values()
    assert any("NotoSansCJK" in font.get_object()["/BaseFont"] for font in used)


def test_the_computers_fonts_fill_a_gap(plate, tmp_path, monkeypatch):
    complete = fonts.packaged_fonts()
    monkeypatch.setattr(
        fonts, "packaged_fonts", lambda: fonts.Fonts(complete.found, ("DejaVu Sans",))
    )
    assert "甲板" in text_of(plate.save(tmp_path / "a.pdf", title="甲板", extent="summary"))


def test_a_character_without_a_font_gives_a_box_and_a_warning(plate, tmp_path):
    with pytest.warns(UserWarning, match=r"No font .* U\+10FFF0"):
        path = plate.save(tmp_path / "a.pdf", remarks="Deck \U0010fff0 3", extent="summary")
    assert "Deck□3" in text_of(path)


@pytest.mark.slow
def test_another_process_at_another_time_writes_the_same_bytes(plate, tmp_path):
    options = {"title": "Dekk æøå 甲板", "logo": SVG_LOGO}
    code = (
        f"from platebook import dnv\ncalc = dnv.check_plate(**{PLATE!r}, sigma_x='100 MPa')\n"
        f"for name in 'b.pdf', 'b.docx', 'b.html': calc.save(name, **{options!a})"
    )
    elsewhere = os.environ | {"TZ": "Asia/Tokyo", "PYTHONHASHSEED": "7", "LC_ALL": "C"}
    subprocess.run([sys.executable, "-c", code], cwd=tmp_path, env=elsewhere, check=True)
    for suffix in (".pdf", ".docx", ".html"):
        ours = plate.save(tmp_path / f"a{suffix}", **options)
        assert ours.read_bytes() == (tmp_path / f"b{suffix}").read_bytes()
    assert "/CreationDate" not in PdfReader(tmp_path / "a.pdf").metadata
    assert {entry.date_time[0] for entry in zipfile.ZipFile(tmp_path / "a.docx").infolist()} == {
        1980
    }


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"projekt": "x"}, "projekt: .* Did you mean project"),
        ({"extent": "short"}, "extent: .* full, governing, summary"),
        ({"paper": "A3"}, "paper: .* A4, Letter"),
        ({"worked": -1}, "worked: -1"),
        ({"worked": "all"}, "worked: 'all'"),
        ({"by": ["AB"]}, "by: .* not text"),
        ({"remarks": "a\x00b"}, r"remarks: the character '\\x00'"),
        ({"title": "x" * 261}, "title: it has 261 characters"),
        ({"logo": "absent.png"}, "logo: 'absent.png' cannot be read"),
        ({"logo": b"text"}, "logo: the data is not a PNG"),
        ({"logo": b"<svg"}, "logo: the data is not a PNG"),
        ({"logo": picture("PNG")[:200]}, "logo: the data is not a PNG"),
        ({"logo": 3}, "logo: .* neither a file name nor bytes"),
    ],
)
def test_a_bad_option_is_named_and_leaves_the_old_file(plate, tmp_path, options, message):
    (tmp_path / "old.pdf").write_text("old")
    with pytest.raises(InputError, match=message):
        plate.save(tmp_path / "old.pdf", **options)
    assert [(path.name, path.read_text("utf-8")) for path in tmp_path.iterdir()] == [
        ("old.pdf", "old")
    ]


def test_a_file_that_cannot_be_replaced_is_named(plate, tmp_path):
    (tmp_path / "taken.html").mkdir()
    with pytest.raises(OSError, match=r"Cannot write .*taken\.html"):
        plate.save(tmp_path / "taken.html")
    assert [path.name for path in tmp_path.iterdir()] == ["taken.html"]
