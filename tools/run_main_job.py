"""From a spreadsheet to a calculation package, with nothing but an installed Platebook.

check_installation.py runs it in an empty folder. It reaches each dependency that the quick tests
do not: the writers of PDF, Word and Excel, the worker processes, JupyterLab and the widgets.
It has no ``if __name__ == "__main__"``, since users' scripts need none.
"""

import csv
import json
import os
import re
import secrets
import socket
import subprocess
import sys
import time
from contextlib import suppress
from http.client import HTTPConnection
from pathlib import Path

import docx
import nbformat
import openpyxl
from nbclient import NotebookClient
from pypdf import PdfReader

import platebook
from platebook.tables import check_table

FOLDER = Path("workbook")
WIDGET = "application/vnd.jupyter.widget-view+json"
for name in ("JUPYTER_CONFIG_DIR", "JUPYTER_DATA_DIR", "JUPYTER_RUNTIME_DIR", "IPYTHONDIR"):
    os.environ[name] = str(Path(name.lower()).absolute())  # the user's own are left alone


def command(*arguments: str) -> None:
    subprocess.run(["platebook", *arguments], check=True, stdout=subprocess.DEVNULL)


def first_page_of_lab() -> str:
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]
    token = secrets.token_hex(16)
    lab = [sys.executable, "-m", "platebook", "lab", str(FOLDER), "--no-browser", "--log-level=40"]
    lab += ["--ip=127.0.0.1", f"--port={port}", f"--IdentityProvider.token={token}"]
    lab += ["--LabApp.extension_manager=readonly"]  # the other would go to the network
    with subprocess.Popen(lab, stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL) as server:
        try:
            deadline = time.monotonic() + 180
            while server.poll() is None and time.monotonic() < deadline:
                with suppress(ConnectionError):
                    connection = HTTPConnection("127.0.0.1", port, timeout=90)
                    connection.request("GET", f"/lab?token={token}")
                    return connection.getresponse().read().decode()
                time.sleep(0.5)
            raise SystemExit("JupyterLab did not start.")
        finally:
            server.terminate()


def write_spreadsheet(path: str, copies: int) -> None:
    with (FOLDER / "examples" / "job.csv").open(encoding="utf-8", newline="") as file:
        header, *rows = csv.reader(file)
    book = openpyxl.Workbook()
    book.active.append(header)
    for copy in range(copies):
        for member, *cells in rows:
            book.active.append([f"Skott å{copy}:{member}", *cells])
    book.save(path)


def widgets_shown_by(name: str) -> int:
    notebook = nbformat.read(FOLDER / name, as_version=4)
    NotebookClient(notebook, resources={"metadata": {"path": str(FOLDER)}}).execute()
    state = json.dumps(notebook.metadata)  # a form shows its errors, and raises none
    assert not re.search("Not done[.]|Platebook failed", state), f"a form in {name} has failed"
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", [])]
    return sum(WIDGET in output.get("data", {}) for output in outputs)


assert Path(platebook.__file__).is_relative_to(sys.prefix), "it is not the installed Platebook"
page = first_page_of_lab()
for extension in ("platebook-forms", "anywidget", "jupyterlab-manager"):
    assert extension in page, f"JupyterLab lacks {extension}"

write_spreadsheet("job.xlsx", copies=1)
command("check", "job.xlsx", "--out", "results.xlsx", "--report", "job.docx")
assert openpyxl.load_workbook("results.xlsx")["Rows"].max_row == 1 + 12
word = docx.Document("job.docx").element.xml
assert "Skott å0:P3" in word
assert "<m:oMath" in word

write_spreadsheet("long.xlsx", copies=5)  # so that the PDF is set in parts and joined
command("check", "long.xlsx", "--report", "long.pdf")
command("verify", "long.pdf")
assert "Skott å4:P3" in "".join(page.extract_text() for page in PdfReader("long.pdf").pages[:3])

rows = (f"solver.panel,700,2,{t},FB 150x12,355,80" for t in (12, 14))
header = "check,s [mm],l [m],t [mm],stiffener,f_y [MPa],sigma_x [MPa]"
Path("slow.csv").write_text("\n".join([header, *rows]), encoding="utf-8")
assert check_table("slow.csv", executor=2).ok

for name in ("project.ipynb", "stiffened-panels.ipynb"):
    assert widgets_shown_by(name), f"{name} shows no form"
print(f"The main job runs: Platebook {platebook.__version__}, Python {sys.version.split()[0]}.")
