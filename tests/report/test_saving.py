"""Saved reports and records. Figures are those of the reference cases."""

import json
import re
import xml.etree.ElementTree as ET
from html import escape

import pytest

from platebook import InputError, dnv
from platebook._drawing.figures import sketch_svg
from platebook.units import mm

from support.cases import DECK, EXPECTED, expected, other_cases, reference_case

TITLE = '<b>Dekk</b> $x_1$ \\ & "æøå" 甲板 </title><script>'


@pytest.fixture(scope="module")
def calc():
    return reference_case("panel-04")


def saved(calc, path, **options):
    return calc.save(path, **options).read_text(encoding="utf-8")


def test_the_report_is_whole_and_needs_nothing_else(calc, tmp_path):
    page = saved(calc, tmp_path / "deck.html", title=TITLE)
    for words in (
        "PASS",
        "Utilisation 0.800",
        "October 2002",
        "<mn>573.3</mn>",
        "engineer's check",
    ):
        assert words in page
    assert page.count('class="pb-step"') == len(calc.steps)
    assert page.count("> (default)<") == sum(
        calc.inputs[name] is not None for name in calc.defaults
    )
    assert f"<h1>{escape(TITLE)}</h1>" in page
    assert "<script" not in page
    assert not re.search(r'(src=|href=|url\()(?!"?(data:|#))', page)
    assert page == saved(calc, tmp_path / "again.html", title=TITLE)


def test_us_units(calc, tmp_path):
    page = saved(calc, tmp_path / "deck.html", units="US")
    assert "<mn>22.57</mn>" in page  # s_e = 573.3 mm
    assert re.findall("MPa|kN", page.split("</style>")[-1]) == ["MPa"]  # the 235 MPa in ε


def test_the_json_record(calc, tmp_path):
    record = json.loads(saved(calc, tmp_path / "deck.json", title=TITLE))
    head = {key: record[key] for key in ("format", "id", "check", "status", "governing")}
    assert head == {
        "format": 1,
        "id": TITLE,
        "check": "dnv.panel",
        "status": "ok",
        "governing": "7.50",
    }
    s_e = pytest.approx(expected("panel-04", "7.13:s_e"))
    assert {"equation": "7.13", "symbol": "s_e", "value": s_e, "unit": "mm"} in record["steps"]
    assert (record["inputs"]["p"], record["inputs"]["stiffener"]) == (0.1, "T 350x11+120x16")
    assert record["utilisation"] == max(c["utilisation"] for c in record["criteria"])


def test_no_resistance_is_null_in_json_and_explained_in_html(tmp_path):
    calc = reference_case("panel-29")
    record = json.loads(saved(calc, tmp_path / "a.json"))
    assert (record["status"], record["utilisation"]) == ("fails", None)
    assert "Euler load" in saved(calc, tmp_path / "a.html")


@pytest.mark.slow
def test_an_array_saves_every_case(tmp_path):
    calc = dnv.check_panel(**DECK | {"t": [8, 16] * mm})
    records = json.loads(saved(calc, tmp_path / "a.json"))
    assert [(r["inputs"]["t"], r["status"]) for r in records] == [(8, "fails"), (16, "ok")]
    assert "1 pass, 1 fail, 0 invalid" in saved(calc, tmp_path / "a.html")
    assert "1 of 2 cases pass" in calc._repr_html_()


@pytest.mark.parametrize(
    ("name", "options", "error"),
    [
        ("old.txt", {}, InputError),
        ("old.html", {"units": "imperial"}, InputError),
        ("old.html", {"title": "\ud800"}, InputError),
    ],
)
def test_a_failed_save_leaves_the_old_file(calc, tmp_path, name, options, error):
    (tmp_path / name).write_text("old")
    with pytest.raises(error):
        calc.save(tmp_path / name, **options)
    assert [(path.name, path.read_text("utf-8")) for path in tmp_path.iterdir()] == [(name, "old")]


def test_a_missing_folder_is_named(calc, tmp_path):
    with pytest.raises(FileNotFoundError, match="no folder"):
        calc.save(tmp_path / "absent" / "a.html")


def test_the_sketch_is_to_scale(calc):
    svg = ET.fromstring(sketch_svg(calc, "SI"))
    plan, strip, *_ = (
        (float(r.get("width")), float(r.get("height"))) for r in svg.findall("{*}rect")
    )
    assert plan[0] / plan[1] == pytest.approx(4000 / 1440, rel=2e-3)
    assert strip[1] / plan[1] == pytest.approx(expected("panel-04", "7.13:s_e") / 1440, rel=3e-3)


@pytest.mark.slow
def test_every_case_has_a_sketch():
    for calc in [*map(reference_case, EXPECTED), *other_cases().values()]:
        words = "".join(ET.fromstring(sketch_svg(calc, "SI")).itertext())
        assert f"t = {calc.inputs['t'].m:g} mm" in words


def test_in_a_browser_it_works_offline_and_nothing_is_cut_off(browser, calc, tmp_path):
    page = browser.new_page(viewport={"width": 720, "height": 900})  # about an A4 sheet
    requests = []
    page.on("request", lambda request: requests.append(request.url.partition(":")[0]))
    page.goto(calc.save(tmp_path / "deck.html", title=TITLE).as_uri())
    page.emulate_media(media="print")
    assert page.evaluate("document.fonts.ready.then(f => [...f].map(face => face.status))") == [
        "loaded"
    ]
    assert page.title() == TITLE
    assert [scheme for scheme in requests if scheme != "data"] == ["file"]
    too_wide = "e => e.filter(line => line.scrollWidth > line.clientWidth + 1).length"
    assert page.eval_on_selector_all(".pb-line > div, body", too_wide) == 0
