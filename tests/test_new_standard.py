"""A new standard is one folder and one line in the register."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from pypdf import PdfReader

import platebook

from support.cases import ROOT

pytestmark = pytest.mark.slow

FOLDER = {
    "__init__.py": """
from platebook.yard._web import check_web

__all__ = ["check_web"]
""",
    "_standard.py": """
from platebook._core.equation import Standard

YARD = Standard("yard", "Yard rules", edition="2026")
""",
    "_web.py": '''
from platebook._core.check import check
from platebook._core.inputs import Number
from platebook._core.kinds import LENGTH, Length, Ratio
from platebook.yard._standard import YARD

WEBS = YARD.clause("4", "Webs")


@WEBS.equation("4.1")
def UF_w(s: Length, t: Length) -> Ratio:
    """Slenderness of the yard web."""
    return s / (70 * t)


@check(
    YARD,
    Number("s", "Web depth", LENGTH, group="Geometry", above=0),
    Number("t", "Web thickness", LENGTH, group="Geometry", role="thickness", above=0),
    sketch="sketches:web",
)
def check_web(sheet):
    """Web."""
    sheet.heading(WEBS)
    sheet.criterion(sheet.step(UF_w))
''',
    "_figures/__init__.py": "",
    "_figures/sketches.py": """
def web(sketch):
    sketch.line((100, 20), (100 + sketch["s"] / 2, 20))
    sketch.text((200, 40), "Drawn at the yard")
    return 60
""",
}
USE = """
from pathlib import Path
from platebook import find_equation, yard
from platebook._cli import main
from platebook.workbook import Register, Workbook

def shown(widget):
    return str(getattr(widget, "value", "")) + "".join(map(shown, getattr(widget, "children", ())))

form = Workbook(yard.check_web, s="560 mm", t="10 mm")
Path("form.txt").write_text(shown(form._widget), "utf-8")
Path("register.txt").write_text(shown(Register(find_equation("yard", "4.1"))._widget), "utf-8")
form.calc.save("report.html")
form.calc.save("report.pdf")
Path("cases.csv").write_text("id,check,s [mm],t [mm]\\nW1,yard.web,560,10\\n")
assert main(["check", "cases.csv"]) == 0
assert main(["equations"]) == 0

import runpy
runpy.run_path("tools/write_from_declarations.py", run_name="__main__")
from support.examples import example
assert example(yard.check_web).governing == "4.1"
"""


def test_it_appears_in_the_form_tables_reports_and_register(tmp_path):
    package = shutil.copytree(Path(platebook.__file__).parent, tmp_path / "src" / "platebook")
    shutil.copytree(ROOT / "tools", tmp_path / "tools")
    for name, text in FOLDER.items():
        (package / "yard" / name).parent.mkdir(exist_ok=True)
        (package / "yard" / name).write_text(text, encoding="utf-8")
    register = package / "_register.py"
    listed = register.read_text("utf-8").replace('    "ec9",\n', '    "ec9",\n    "yard",\n')
    register.write_text(listed, encoding="utf-8")

    path = os.pathsep.join([str(package.parent), str(ROOT / "tests")])
    done = subprocess.run(
        [sys.executable, "-X", "utf8", "-c", USE],
        cwd=tmp_path, env=os.environ | {"PYTHONPATH": path}, capture_output=True, encoding="utf-8",
    )  # fmt: skip
    assert done.returncode == 0, done.stderr

    def read(name):
        return (tmp_path / name).read_text("utf-8")

    def printed(*words):
        return any(all(word in line for word in words) for line in done.stdout.splitlines())

    pdf = " ".join(page.extract_text() for page in PdfReader(tmp_path / "report.pdf").pages)
    for text in (read("form.txt"), read("report.html"), pdf):
        for expected in ("Web thickness", "Drawn at the yard", "0.800"):  # 560 / 700
            assert expected in text
    assert "Yard rules" in pdf
    assert printed("W1", "yard.web", "0.800")
    assert printed("Slenderness of the yard web", "yard/_web.py:11")
    assert "yard/_web.py, line 11" in read("register.txt")
    assert "Web depth" in read("docs/reference/inputs/yard.md")
    assert "s: object, t: object" in read("src/platebook/yard/__init__.pyi")
