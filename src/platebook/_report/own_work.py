"""Reading the author's own work for a report: text, pictures, and what ``%%render`` printed."""

import base64
import io
import json
import os
import re
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from platebook._core.errors import InputError
from platebook._report.model.options import Own
from platebook._report.pictures import read_picture
from platebook._report.saved.sources import saved_from

TAG = "report"
_PIXELS = (1800, 2200)
_OFFERED = "Give text, a Path, a figure, a Latex object or the result of %%capture."
_PICTURES = ("image/png", "image/jpeg", "image/svg+xml")


def read_own_work(given: object) -> tuple[Own, ...]:
    return tuple(_parts(given))


def _parts(given: Any) -> Iterator[Own]:
    if isinstance(given, Own):
        yield given
    elif isinstance(given, str):
        yield from [Own("text", given.strip())] * bool(given.strip())
    elif isinstance(given, list | tuple):
        for part in given:
            yield from _parts(part)
    elif isinstance(given, os.PathLike):
        yield from _of_file(Path(given))
    elif isinstance(given, bytes):
        yield _picture(given)
    elif hasattr(given, "savefig"):
        given.savefig(png := io.BytesIO(), format="png", dpi=200, bbox_inches="tight")
        yield _picture(png.getvalue())
    elif hasattr(given, "outputs"):  # of %%capture
        if not (found := [own for output in given.outputs for own in _of_output(output.data)]):
            raise InputError("remarks", "the captured cell printed no formula. Run it again.")
        yield from found
    else:
        yield from _of_display(given)


def _of_display(given: object) -> Iterator[Own]:
    methods = dict(zip(_PICTURES, ("png", "jpeg", "svg"), strict=True))
    methods |= {"text/latex": "latex", "text/markdown": "markdown"}
    for kind, name in methods.items():
        if shown := getattr(given, f"_repr_{name}_", lambda: None)():
            return _of_output({kind: shown[0] if isinstance(shown, tuple) else shown})
    raise InputError("remarks", f"a {type(given).__name__} cannot be printed. {_OFFERED}")


def _of_output(data: Mapping[str, Any]) -> Iterator[Own]:
    data = {kind: "".join(own) if isinstance(own, list) else own for kind, own in data.items()}
    if kind := next((kind for kind in _PICTURES if kind in data), None):
        content = data[kind]
        if isinstance(content, str):
            content = content.encode() if "svg" in kind else base64.b64decode(content)
        yield _picture(content)
    elif "text/latex" in data:
        yield Own("maths", data["text/latex"])
    elif "text/markdown" in data:
        yield from _of_markdown(data["text/markdown"], {}, Path())


def _of_file(path: Path) -> Iterator[Own]:
    suffix = path.suffix.lower()
    if suffix == ".ipynb":
        found = _of_notebook(path)
    elif suffix in (".json", ".pdf"):
        kept = saved_from(path, "remarks").own_work
        found = [*_of_kept(kept)]
    else:
        found = [_picture(path)]
    if not found:
        raise InputError("remarks", f"{path.name} holds no text, picture or formula of its author.")
    return iter(found)


def _of_kept(kept: tuple[Own, ...]) -> Iterator[Own]:
    """A file may have been edited, so its pictures are read anew."""
    for own in kept:
        yield from _of_output({"image/png": own.content}) if own.kind == "picture" else [own]


def _of_notebook(path: Path) -> list[Own]:
    """The cells with the tag. Without any, all text, formulas and pictures."""
    try:
        cells = json.loads(path.read_text(encoding="utf-8"))["cells"]
        tagged = [cell for cell in cells if TAG in cell.get("metadata", {}).get("tags", ())]
        return [own for cell in tagged or cells for own in _of_cell(cell, path)]
    except InputError:
        raise
    except OSError as error:
        raise InputError("remarks", f"{path.name} cannot be read: {error.strerror}.") from None
    except (ValueError, KeyError, TypeError, AttributeError):
        raise InputError("remarks", f"{path.name} is not a Jupyter notebook.") from None


def _of_cell(cell: Mapping[str, Any], path: Path) -> Iterator[Own]:
    source = "".join(cell["source"])
    if cell["cell_type"] != "code":
        yield from _of_markdown(source, cell.get("attachments", {}), path.parent)
        return
    found = [own for output in cell["outputs"] for own in _of_output(output.get("data", {}))]
    if source.lstrip().startswith("%%render") and not found:
        problem = "has a %%render cell without a result. Run the notebook and save it first."
        raise InputError("remarks", f"{path.name} {problem}")
    yield from found


def _of_markdown(source: str, attached: Mapping[str, Any], folder: Path) -> Iterator[Own]:
    """Headings, pictures and formulas between $$ are kept apart. The rest is plain text."""
    marked = r"(?ms)^#+ +(?P<heading>[^\n]+)|\$\$(?P<maths>.+?)\$\$"
    marked += r"|!\[[^\]\n]*\]\((?P<picture>(?!\w+://)[^)\n]+)\)"
    start = 0
    for found in re.finditer(marked, source):
        yield from _parts(source[start : found.start()])
        start, kind = found.end(), str(found.lastgroup)
        if kind != "picture":
            yield Own(kind, found[kind].strip())
        elif (name := found[kind].removeprefix("attachment:")) in attached:
            yield from _of_output(attached[name])
        else:
            yield _picture(folder / name)
    yield from _parts(source[start:])


def _picture(source: Path | bytes) -> Own:
    return Own("picture", base64.b64encode(read_picture(source, "remarks", _PIXELS)).decode())
