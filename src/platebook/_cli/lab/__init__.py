"""platebook lab: put the notebooks in the user's folder, and open JupyterLab or Voila there."""

import argparse
import os
from collections.abc import Iterator, Sequence
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from platebook._core.errors import InputError
from platebook._core.files import shipped

_FIRST_PAGE = "project.ipynb"
_START_PAGE = "start.ipynb"  # which lists the others


def add_to(commands: Any) -> None:
    lab = commands.add_parser(
        "lab",
        help="copy the notebooks to a folder and open JupyterLab",
        epilog="Other options go to JupyterLab. Write them after the folder, as --port=8890.",
    )
    lab.add_argument("folder", nargs="?", type=Path, default="workbook", help="default: workbook")
    lab.add_argument(
        "--voila", action="store_true", help="show the notebooks as web pages, with no cells to run"
    )
    lab.set_defaults(run=_open_workbook)


def _open_workbook(arguments: argparse.Namespace) -> int:
    if arguments.voila and find_spec("voila") is None:
        raise InputError("--voila", "Voila is not installed. Run: python -m pip install voila")
    for source, target in _shipped_files(arguments.folder):
        print("Copied" if _copy_if_absent(source, target) else "Kept your", target, flush=True)
    route = "/voila/render" if arguments.voila else "/lab/tree"
    open_lab(arguments.folder, route, arguments.for_jupyter)
    return 0


def _shipped_files(folder: Path) -> Iterator[tuple[Path, Path]]:
    """Each notebook and example table, with its place in the user's folder."""
    for notebook in _notebooks():
        yield notebook, folder / notebook.name
    for table in sorted(shipped("examples").glob("*.csv")):
        yield table, folder / "examples" / table.name


def _notebooks() -> list[Path]:
    return sorted(shipped("notebooks").glob("*.ipynb"))


def _copy_if_absent(source: Path, target: Path) -> bool:
    content = source.read_bytes()
    target.parent.mkdir(parents=True, exist_ok=True)
    try:
        with target.open("xb") as file:
            file.write(content)
    except FileExistsError:
        return False
    return True


def open_lab(folder: Path, route: str, options: Sequence[str]) -> None:
    """Voila runs inside JupyterLab's server, since by default its own asks for no token."""
    from jupyterlab.labapp import LabApp

    from platebook._cli.lab.lab_pages import EXTENSIONS, prepare
    from platebook._cli.lab.voila_pages import configuration

    arguments = [
        f"--ServerApp.root_dir={folder.resolve()}",
        f"--LabApp.default_url={route}/{_FIRST_PAGE}",
        f"--LabApp.extra_labextensions_path={EXTENSIONS}",
    ]
    # In a container root is often the only user, and Jupyter would refuse to start.
    if hasattr(os, "geteuid") and os.geteuid() == 0 and "--allow-root" not in options:
        arguments.append("--allow-root")
    config = configuration(_START_PAGE)  # JupyterLab's toolbar leads to Voila too
    server = LabApp.initialize_server([*arguments, *options], config=config)  # type: ignore[no-untyped-call]
    prepare(server, _notebooks())
    server.start()
