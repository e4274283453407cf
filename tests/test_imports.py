"""Imports point one way, and the library starts light."""

import ast
import pickle
import re
import subprocess
import sys
from functools import cache
from pathlib import Path

import pytest

import platebook
from platebook._register import STANDARDS

PACKAGE = Path(platebook.__file__).parent
# Each part may import only from the parts before it.
ORDER = [
    "_version", "_printing", "units", "_core", "_mechanics", "_notation", "_drawing", *STANDARDS,
    "_register", "_report", "rules", "audit", "design", "tables", "project", "workbook", "course",
    "_cli", "__init__", "__main__",
]  # fmt: skip


@cache
def imported_parts(path):
    return {
        f"{node.module}.{alias.name}".split(".")[1]
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        if isinstance(node, ast.ImportFrom) and node.module.startswith("platebook")
        for alias in node.names
    }


def test_imports_point_one_way():
    upwards = {
        (path.relative_to(PACKAGE).as_posix(), part)
        for path in PACKAGE.rglob("*.py")
        for part in imported_parts(path)
        if ORDER.index(part) > ORDER.index(Path(path.relative_to(PACKAGE).parts[0]).stem)
    }
    assert upwards == set()


def test_a_standard_imports_no_other():
    for standard in STANDARDS:
        parts = {p for path in (PACKAGE / standard).rglob("*.py") for p in imported_parts(path)}
        assert parts & set(STANDARDS) <= {standard}


@pytest.mark.slow
def test_a_calculation_loads_no_display_library():
    code = (
        "import sys, platebook\n"
        "platebook.dnv.check_plate(s='1 m', l='3 m', t='9 mm', f_y='355 MPa')\n"
        "heavy = {'matplotlib', 'pandas', 'handcalcs', 'ipywidgets', 'scipy.linalg'}\n"
        "print(heavy & sys.modules.keys())"
    )
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "set()"


def foreign_private_names(path):
    """Private attributes that the module reads and does not define, and private imports."""
    nodes = list(ast.walk(ast.parse(path.read_text(encoding="utf-8"))))
    own = {node.name for node in nodes if isinstance(node, ast.FunctionDef)}
    stored = [node for node in nodes if isinstance(getattr(node, "ctx", None), ast.Store)]
    own |= {getattr(node, "id", None) or getattr(node, "attr", None) for node in stored}
    for node in nodes:
        if isinstance(node, ast.Attribute) and ast.unparse(node.value) not in ("self", "super()"):
            if re.match("_(?!_|repr_|exit$)", node.attr) and node.attr not in own:
                yield node.attr
        elif isinstance(node, ast.ImportFrom) and node.module.startswith("platebook"):
            is_package = PACKAGE.joinpath(*node.module.split(".")[1:]).is_dir()
            yield from (a.name for a in node.names if re.match("_[^_]", a.name) and not is_package)


@pytest.mark.slow
def test_no_module_reads_what_is_private_to_another():
    found = {
        path.relative_to(PACKAGE).as_posix(): names
        for path in PACKAGE.rglob("*.py")
        if (names := set(foreign_private_names(path)))
    }
    # python-docx gives its XML through private names, and its manual teaches them.
    # pypdf has no public way to add an object to a file.
    assert found.keys() == {"_report/pdf/joining.py", "_report/word/parts.py"}, found


LAZY = """
import pickle, sys
import platebook

def loaded():
    keys = "dnv", "api2v", "ec9", "ssrc", "solver"
    return [key for key in keys if f"platebook.{key}" in sys.modules]

assert loaded() == [] and "ec9" in dir(platebook) and not hasattr(platebook, "dvn")
check = pickle.loads(sys.stdin.buffer.read())
assert check is platebook.dnv.check_plate
print(check(s="1 m", l="3 m", t="9 mm", f_y="355 MPa"))
platebook.find_equation("dnv", "6.2")
from platebook.workbook import Workbook
assert loaded() == ["dnv"], loaded()
from platebook import *
assert all(name in globals() for name in platebook.__all__) and len(loaded()) == 5
"""


@pytest.mark.slow
def test_a_standard_loads_when_it_is_first_used():
    check = pickle.dumps(platebook.dnv.check_plate)
    done = subprocess.run(
        [sys.executable, "-X", "utf8", "-c", LAZY], input=check, capture_output=True
    )
    assert done.returncode == 0, done.stderr.decode()
