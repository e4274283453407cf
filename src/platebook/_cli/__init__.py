"""The platebook command. Each module here adds its subcommand with ``add_to``."""

import argparse
import io
import sys
import textwrap
import traceback
from collections.abc import Sequence

from platebook._cli import check, equations, lab, template, verify
from platebook._cli._statuses import CRASHED, INTERRUPTED, INVALID
from platebook._core.errors import InputError
from platebook._notation.console import for_console
from platebook._version import __version__


def main(argv: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")  # the console may not be UTF-8
    parser = _parser()
    arguments, for_jupyter = parser.parse_known_args(argv)
    if for_jupyter and arguments.command != "lab":
        parser.error(f"unrecognized arguments: {' '.join(for_jupyter)}")
    arguments.for_jupyter = for_jupyter
    try:
        return int(arguments.run(arguments))
    except SystemExit:
        raise
    except BaseException as error:  # a library written in Rust panics with one
        if arguments.traceback:
            traceback.print_exc()
        status, reason = _outcome(error)
        print(f"platebook: {for_console(reason)}", file=sys.stderr)
        return status


def _outcome(error: BaseException) -> tuple[int, str]:
    """Left to Python, any exception would end with status 1, which says that a panel fails."""
    if isinstance(error, InputError | OSError):
        return INVALID, str(error)
    if isinstance(error, KeyboardInterrupt):
        return INTERRUPTED, "interrupted."
    cause = textwrap.shorten(f"{type(error).__name__}: {error}", 300).rstrip(":")
    return CRASHED, f"stopped by an unexpected error ({cause}). Add --traceback to see where."


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="platebook", description="Buckling of plates and stiffened panels."
    )
    parser.add_argument("--version", action="version", version=f"platebook {__version__}")
    commands = parser.add_subparsers(dest="command", required=True)
    for command in (check, equations, lab, template, verify):
        command.add_to(commands)
    for one in commands.choices.values():
        one.add_argument("--traceback", action="store_true", help="show where an error arose")
    return parser
