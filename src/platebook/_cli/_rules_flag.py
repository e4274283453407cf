"""The --rules option, which brings a user's own checks to the command line."""

import argparse
import importlib.util
import sys
import traceback
from collections.abc import Iterable
from contextlib import redirect_stdout
from pathlib import Path

from platebook._cli._shell import input_path
from platebook._core.errors import InputError


def add_rules_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--rules",
        type=input_path,
        action="append",
        default=[],
        metavar="FILE",
        help="run this Python file first, for the checks of your own that it defines",
    )


def load_rules(paths: Iterable[Path]) -> None:
    """Only a file that the user names is run, never one that a table or a saved file names."""
    for path in paths:
        spec = importlib.util.spec_from_file_location(f"platebook_rules_{path.stem}", path)
        if spec is None or spec.loader is None or not path.is_file():
            raise InputError("--rules", f"{path} is not a Python file.")
        module = sys.modules[spec.name] = importlib.util.module_from_spec(spec)
        try:
            with redirect_stdout(sys.stderr):  # what it prints must not spoil --json
                spec.loader.exec_module(module)
        # An exit with status 0 would read as a pass.
        except (Exception, SystemExit) as error:
            frames = traceback.extract_tb(error.__traceback__)
            lines = [frame.lineno for frame in frames if frame.filename == spec.origin]
            place = f"{path.name}, line {lines[-1]}" if lines else path.name
            raise InputError("--rules", f"{place}: {type(error).__name__}: {error}") from None
