"""Run the notebooks and store their outputs, which nbval then holds them to.

    python tools/refresh_notebooks.py [NOTEBOOK ...]

A stored widget cannot come back to life and would open as an error message, so only its text stays,
with the picture that take_pictures.py has given it.
"""

import base64
import io
import sys
from pathlib import Path

import nbformat
from nbclient import NotebookClient
from PIL import Image

NOTEBOOKS = Path(__file__).parents[1] / "notebooks"
WIDGET = "application/vnd.jupyter.widget-view+json"
LARGE = 100_000  # characters of a stored picture


def with_fewer_colours(picture: str) -> str:
    image, small = Image.open(io.BytesIO(base64.b64decode(picture))), io.BytesIO()
    image.convert("RGB").quantize(256, Image.Quantize.FASTOCTREE).save(small, "png", optimize=True)
    return base64.b64encode(small.getvalue()).decode()


def refresh(path: Path) -> None:
    notebook = nbformat.read(path, as_version=4)
    before = [list(cell.get("outputs", [])) for cell in notebook.cells]
    NotebookClient(notebook, record_timing=False, store_widget_state=False).execute()
    notebook.metadata["language_info"] = {"name": "python"}
    for cell, old in zip(notebook.cells, before, strict=True):
        for output in cell.get("outputs", []):
            was_widget = output.get("data", {}).pop(WIDGET, None)
            if was_widget and old and "image/png" in old[-1].get("data", {}):
                output.data.setdefault("image/png", old[-1].data["image/png"])
            if len(picture := output.get("data", {}).get("image/png", "")) > LARGE:
                output.data["image/png"] = with_fewer_colours(picture)
        if "nbval-ignore-output" in cell.metadata.get("tags", []):  # progress bars
            cell.outputs = [output for output in cell.outputs if output.get("name") != "stderr"]
    nbformat.write(notebook, path)


if __name__ == "__main__":
    for notebook_path in map(Path, sys.argv[1:] or sorted(NOTEBOOKS.glob("*.ipynb"))):
        refresh(notebook_path)
