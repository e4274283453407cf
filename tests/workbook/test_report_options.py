"""The panel that sets up a form's report."""

import re

import pytest

from platebook import dnv
from platebook.workbook import Workbook

from support.cases import PLATE
from support.documents import W, text_of, word_part
from support.widgets import choose_file


@pytest.fixture
def book(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(Workbook, "_schedule_charts", lambda self: None)
    opened = Workbook(dnv.check_plate, title="Deck", **PLATE)
    opened._report_options.widget.selected_index = 0
    return opened


def upload(book, content):
    boxes = book._report_options.boxes
    choose_file(boxes["logo"], "<logo>", content)
    return boxes["logo status"].value


def test_the_choices_reach_the_file(book, tmp_path):
    chosen = {"format": "Word", "extent": "one-page summary", "checked": "CD", "remarks": "<i>Hm"}
    for name, value in chosen.items():
        book._report_options.boxes[name].value = value
    svg = b'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 3"/>'
    assert upload(book, svg) == "Logo: &lt;logo&gt;"
    book._report_button.click()
    assert re.search("CheckedCD.*<i>Hm.*Summaryonly", text_of(tmp_path / "Deck.docx"))
    assert word_part(tmp_path / "Deck.docx", "word/header1.xml").find(f".//{W}drawing") is not None
    assert book._report_options.widget.titles == ("Report options: Word, one-page summary, A4",)


def test_a_file_that_is_no_picture_is_refused(book):
    assert "is not a PNG, JPEG or SVG" in upload(book, b"text")


def test_a_bad_entry_is_reported_and_nothing_is_saved(book, tmp_path):
    book._report_options.boxes["revision"].value = "x" * 99
    book._report_button.click()
    assert "revision: it has 99 characters" in book._status.value
    assert list(tmp_path.iterdir()) == []
