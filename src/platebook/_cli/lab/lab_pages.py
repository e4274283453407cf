"""The notebooks as JupyterLab opens them: running, and never with a dead form."""

from pathlib import Path
from typing import Any

import nbformat

from platebook._cli.lab.folder import Folder, shipped_files

EXTENSIONS = Path(__file__).parent / "extensions"
_WIDGET = "application/vnd.jupyter.widget-view+json"
_NOT_RUNNING = "Choose Run > Run All Cells to open the form. Its entries are kept."


def prepare(server: Any, folder: Folder) -> None:
    """Tell the extension which notebooks it may start, and have Jupyter trust them as shipped."""
    page = server.web_app.settings.setdefault("page_config_data", {})
    page["platebookNotebooks"], page["platebookOutOfDate"] = [], folder.out_of_date
    for name, path in shipped_files().items():
        if path.suffix == ".ipynb":
            page["platebookNotebooks"] += [name, folder.current.get(name, name)]
            server.contents_manager.notary.sign(_read(path))
    server.contents_manager.register_pre_save_hook(put_pictures_back)


def put_pictures_back(model: Any, path: str, contents_manager: Any, **_more: Any) -> None:
    """A saved form would reopen as "model not found", beside the text of an old verdict."""
    if model.get("type") != "notebook" or not isinstance(model.get("content"), dict):
        return
    for cell in model["content"].get("cells", []):
        tagged = "form" in cell.get("metadata", {}).get("tags", [])
        for output in cell.get("outputs", []):
            data = output.get("data", {})
            text = "".join(data.get("text/plain", ""))
            if _WIDGET in data and (tagged or text.startswith(("Form for", "Workbench with"))):
                picture = _picture(Path(contents_manager.root_dir, path.strip("/")), cell.get("id"))
                output["data"] = {"text/plain": _NOT_RUNNING} | picture
            elif _WIDGET in data and data.keys() & {"text/html", "image/png"}:
                del data[_WIDGET]  # it brings its own picture, as the parts of a lesson do


def _picture(path: Path, cell_id: str) -> dict[str, str]:
    try:
        cells = [cell for cell in _read(path).cells if cell.get("id") == cell_id]
    except (OSError, ValueError, nbformat.ValidationError):
        return {}
    shown = (output.get("data", {}) for cell in cells for output in cell.get("outputs", []))
    return next(({"image/png": data["image/png"]} for data in shown if "image/png" in data), {})


def _read(path: Path) -> Any:
    return nbformat.read(path, as_version=4)  # type: ignore[no-untyped-call]
