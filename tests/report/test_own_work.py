"""The author's own text, pictures and %%render cells in a report."""

import base64
import io
import json
import zipfile
from types import SimpleNamespace

import pytest
from IPython.display import Latex
from matplotlib.figure import Figure
from PIL import Image
from pypdf import PdfReader

from platebook import InputError, audit, dnv, save_report
from platebook._report.model.blocks import Formula, Paragraph, words_in
from platebook._report.model.options import read_options
from platebook._report.model.own_work import own_work
from platebook.units import ureg

from support.cases import PLATE
from support.rendering import rendered, set_up

TEXT = "From <b>drawing</b> #strong[7] \\input{x} $a$"
CELL = """\
## Sea water, 100% full_tank
h = (4.5 * ureg.m)
gamma_w = (10.05 * ureg("kN/m^3"))
if h > 0: p_Sd = 1.3 * gamma_w * h  # load factor 1.3 & more}
"""


@pytest.fixture(scope="module")
def latex():
    with set_up():
        return rendered(
            CELL.replace('ureg("kN/m^3")', "weight"), {"ureg": ureg, "weight": ureg("kN/m^3")}
        )


@pytest.fixture(scope="module")
def png():
    Image.new("RGB", (300, 100), "red").save(file := io.BytesIO(), "PNG")
    return file.getvalue()


@pytest.fixture(scope="module")
def calc():
    return dnv.check_plate(**PLATE, p="58.8 kPa")


def kinds(remarks):
    return [own.kind for own in read_options(remarks=remarks).remarks]


def test_a_cell_becomes_formulas_and_its_comments_stay_text(latex):
    _, lead, *formulas, _ = own_work(read_options(remarks=[Latex(latex)]))
    assert words_in(lead.text) == "Sea water, 100% full_tank"
    assert {type(block) for block in formulas} == {Formula}
    assert formulas[-1].latex.endswith(r"= 58.79\,\text{kPa}")  # 1.3 · 10.05 · 4.5
    assert "load factor 1.3 & more}" in [words_in(block.note) for block in formulas]


def test_a_formula_that_cannot_be_set_is_kept_as_text():
    _, kept, _ = own_work(read_options(remarks=[Latex(r"$\unknown{x} = 1$")]))
    assert isinstance(kept, Paragraph)
    assert words_in(kept.text) == r"\unknown{x} = 1"


@pytest.mark.slow
@pytest.mark.parametrize("many", [False, True], ids=["one", "package"])
def test_each_format_marks_the_work_and_keeps_its_text(calc, latex, png, many, tmp_path):
    def saved(suffix):
        results = {"A": calc, "B": calc} if many else calc
        return save_report(results, tmp_path / f"a{suffix}", remarks=[TEXT, Latex(latex), png])

    pages = " ".join(page.extract_text() for page in PdfReader(saved(".pdf")).pages)
    with zipfile.ZipFile(saved(".docx")) as word:
        body = word.read("word/document.xml").decode()
    escaped = TEXT.replace("<", "&lt;").replace(">", "&gt;")
    html = saved(".html").read_text(encoding="utf-8")
    for text, own in ((pages, TEXT), (body, escaped), (html, escaped)):
        assert text.index("has not verified it") < text.index(own) < text.index("58.79")
    assert "The author's picture" in body
    assert "<image " in html
    notebook = saved(".ipynb").read_text(encoding="utf-8")
    assert all(part in notebook for part in ("not verified it", "58.79", "attachment:picture"))
    for path in (saved(".json"), tmp_path / "a.pdf"):
        assert kinds(path) == ["text", "maths", "picture"]
        assert audit.verify(path)
    edited = tmp_path / "a.json"
    edited.write_text(edited.read_text("utf-8").replace("drawing", "sketch"), "utf-8")
    assert not audit.verify(edited)


def test_a_captured_cell_and_a_figure_are_taken(latex):
    captured = SimpleNamespace(outputs=[SimpleNamespace(data={"text/latex": latex})])
    assert kinds([captured, Figure(figsize=(1, 1))]) == ["maths", "picture"]


def test_a_notebook_gives_its_tagged_cells_or_all(latex, png, tmp_path):
    def code(source, *data, **metadata):
        outputs = [{"data": one} for one in data]
        return {"cell_type": "code", "source": source, "outputs": outputs, "metadata": metadata}

    def of(*cells):
        (tmp_path / "loads.ipynb").write_text(json.dumps({"cells": cells}), "utf-8")
        return kinds(tmp_path / "loads.ipynb")

    (tmp_path / "tank.png").write_bytes(png)
    words = {"cell_type": "markdown", "source": ["# Loads\n", "A tank. ![](tank.png) $$p = 1$$"]}
    plot = code("plot()", {"image/png": base64.b64encode(png).decode()})
    cell = code("%%render", {"text/latex": [latex]}, tags=["report"])
    assert of(words, plot) == ["heading", "text", "picture", "maths", "picture"]
    assert of(words, cell, plot) == ["maths"]
    with pytest.raises(InputError, match="Run the notebook and save it first"):
        of(code("%%render\nx = 1"))


@pytest.mark.parametrize(
    ("remarks", "said"),
    [([3.5], "a float cannot be printed"), ([b"GIF"], "not a PNG"), (["a\0"], "cannot be printed")],
)
def test_what_cannot_be_printed_is_refused(remarks, said):
    with pytest.raises(InputError, match=f"remarks: .*{said}"):
        read_options(remarks=remarks)
