"""Store a picture of each form in its notebook, to be seen on GitHub and before the cell has run.

    python tools/take_pictures.py [NOTEBOOK ... | docs]

A form's cell has the tag "form". "docs" stands for the manual's pictures, and no argument for all.
It needs Chromium, as the browser tests do, and for the manual also Poppler's pdftoppm.
"""

import base64
import io
import sys
import tempfile
from pathlib import Path

import nbformat
from PIL import Image

ROOT = Path(__file__).parents[1]
sys.path.insert(0, str(ROOT / "tests"))

from manual.pictures import take_all  # noqa: E402

from support.lab import chromium, running_lab, wait_for_forms  # noqa: E402

COLOURS = 48
# A stored verdict must not pass for the reader's own.
LABEL = """form => {
  form.querySelectorAll('.pb-kept').forEach(line => line.remove());
  form.style.cssText += 'display: block; max-height: 640px; overflow: hidden !important';
  form.insertAdjacentHTML('afterbegin', `<div style="padding: 6px 10px;
    font-weight: 700; background: #1c2730; color: #fff">A picture of the example. For the live form,
    start “platebook lab”, or choose Run ▸ Run All Cells.</div>`);
}"""


def form_cells(notebook):
    return [cell for cell in notebook.cells if "form" in cell.metadata.get("tags", [])]


def picture(form):
    form.evaluate(LABEL)
    shot = form.screenshot()
    small = io.BytesIO()
    image = Image.open(io.BytesIO(shot)).convert("RGB")
    image.quantize(COLOURS, Image.Quantize.FASTOCTREE).save(small, "png", optimize=True)
    return base64.b64encode(small.getvalue()).decode()


def take_pictures(lab, path):
    notebook = nbformat.read(path, as_version=4)
    if not (cells := form_cells(notebook)):
        return
    page = lab.open(path.name, height=3200 * len(cells))
    for cell, form in zip(cells, wait_for_forms(page, len(cells)).all(), strict=False):
        cell.outputs[-1].data["image/png"] = picture(form)
    page.close()
    nbformat.write(notebook, path)


if __name__ == "__main__":
    paths = list(map(Path, sys.argv[1:] or [*sorted((ROOT / "notebooks").glob("*.ipynb")), "docs"]))
    with (
        tempfile.TemporaryDirectory() as home,
        chromium() as browser,
        running_lab(browser, Path(home)) as running,
    ):
        for notebook_path in paths:
            if notebook_path.name == "docs":
                take_all(running)
            else:
                take_pictures(running, notebook_path)
