"""platebook lab: put the notebooks in the user's folder, and open JupyterLab or Voila there."""

import argparse
import os
from collections.abc import Sequence
from importlib.util import find_spec
from pathlib import Path
from typing import TYPE_CHECKING, Any

from platebook._cli._shell import any_path, show
from platebook._core.errors import InputError
from platebook._core.file_names import require_name
from platebook._report.text import one_line
from platebook._version import __version__

if TYPE_CHECKING:
    from platebook._cli.lab.folder import Folder

_FIRST_PAGE = "project.ipynb"
_START_PAGE = "start.ipynb"  # which lists the others


def add_to(commands: Any) -> None:
    lab = commands.add_parser(
        "lab",
        help="put the current notebooks in a folder, and open JupyterLab",
        epilog="Other options go to JupyterLab. Write them after the folder, as --port=8890.",
    )
    lab.add_argument(
        "folder", nargs="?", type=any_path, default="workbook", help="default: workbook"
    )
    lab.add_argument(
        "--voila", action="store_true", help="show the notebooks as web pages, with no cells to run"
    )
    lab.set_defaults(run=_open_workbook)


def _open_workbook(arguments: argparse.Namespace) -> int:
    if arguments.voila and find_spec("voila") is None:
        raise InputError("--voila", "Voila is not installed. Run: python -m pip install voila")
    from platebook._cli.lab.folder import Folder, shipped_files  # it loads the widgets

    path = arguments.folder
    _make(path)
    folder = Folder(path, shipped_files(), __version__)
    show(f"{one_line(line)}\n" for line in [f"Your folder: {path.resolve()}", *folder.update()])
    route = "/voila/render" if arguments.voila else "/lab/tree"
    open_lab(path, route, arguments.for_jupyter, folder)
    return 0


def _make(path: Path) -> None:
    try:
        if not path.is_dir():
            require_name(path)
            path.mkdir(parents=True)
    except OSError as error:
        cause = "a file has that name" if isinstance(error, FileExistsError) else error.strerror
        raise InputError(str(path), f"the folder cannot be made ({cause}).") from None


def open_lab(path: Path, route: str, options: Sequence[str], folder: "Folder") -> None:
    """Voila runs inside JupyterLab's server, since by default its own asks for no token."""
    from jupyterlab.labapp import LabApp

    from platebook._cli.lab.lab_pages import EXTENSIONS, prepare
    from platebook._cli.lab.voila_pages import configuration

    first, start = (folder.current.get(name, name) for name in (_FIRST_PAGE, _START_PAGE))
    arguments = [
        f"--ServerApp.root_dir={path.resolve()}",
        f"--LabApp.default_url={route}/{first}",
        f"--LabApp.extra_labextensions_path={EXTENSIONS}",
    ]
    # In a container root is often the only user, and Jupyter would refuse to start.
    if hasattr(os, "geteuid") and os.geteuid() == 0 and "--allow-root" not in options:
        arguments.append("--allow-root")
    config = configuration(start)  # JupyterLab's toolbar leads to Voila too
    server = LabApp.initialize_server([*arguments, *options], config=config)  # type: ignore[no-untyped-call]
    prepare(server, folder)
    server.start()
