"""The options of a report on the command line."""

import argparse
from collections.abc import Callable, Iterable
from dataclasses import fields
from pathlib import Path
from typing import Any

from platebook._cli._shell import any_path, input_path
from platebook._core.errors import InputError
from platebook._core.files import require_writable
from platebook._core.kinds import UNIT_SYSTEMS
from platebook._report.model.blocks import printable
from platebook._report.model.options import EXTENTS, PAPERS, TITLE_BLOCK, Options, read_options
from platebook._report.views import require_report_type


class _Given(argparse.Action):
    """Tells a value that was typed from the default, which a project's own goes before."""

    def __call__(self, _parser: Any, namespace: Any, values: Any, _flag: Any = None) -> None:
        vars(namespace).update({self.dest: values, f"{self.dest}_given": values})


def add_report_flags(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("report").add_argument
    kinds = "write a report (.pdf, .docx, .html, .json), or the worst case as a notebook (.ipynb)"
    add("--report", type=any_path, metavar="FILE", help=kinds)
    add("--units", type=str.upper, choices=UNIT_SYSTEMS, default=Options.units, action=_Given)
    extent = "how much of each derivation to print (default: full)"
    add("--extent", type=str.lower, choices=EXTENTS, help=extent)
    add("--paper", type=str.capitalize, choices=PAPERS, help="default: A4")
    worked = "show the N worst cases in full (default: the governing case of each member)"
    add("--worked", type=int, metavar="N", help=worked)
    chosen = "show the governing case of this member in full, or of all; may be repeated"
    add("--members", action="append", metavar="NAME", help=chosen)
    add("--title", metavar="TEXT", help="default: the name of the table")
    add("--remarks", metavar="TEXT", help="printed under the verdict")
    for name in TITLE_BLOCK:
        add(f"--{name}", metavar="TEXT", help="for the title block")
    earlier = (
        "list the changes since this revision: its JSON, PDF or table, or its name in a project"
    )
    add("--previous", type=input_path, metavar="FILE", help=earlier)
    cited = 'where an input comes from: "t=Drawing 101" or "P1:t=Drawing 101"; may be repeated'
    add("--source", action="append", dest="sources", metavar="INPUT=TEXT", help=cited)
    review = "include this review, or its comment sheet with your replies; may be repeated"
    add("--review", action="append", type=input_path, metavar="FILE", help=review)
    add("--logo", type=input_path, metavar="FILE", help="a PNG, JPEG or SVG for the title block")


def report_options(
    arguments: argparse.Namespace,
    default_title: str,
    completed: Callable[[dict[str, Any]], dict[str, Any]] = dict,
) -> Options:
    """Call it before a long run, so that a slip in the flags does not waste one.

    ``completed`` fills in what a project knows.
    """
    if arguments.report:
        require_report_type(arguments.report, "--report")
        require_writable(arguments.report)
    given = {option.name: getattr(arguments, option.name) for option in fields(Options)}
    given["sources"] = _sources(arguments.sources or ())
    given = completed(given | {"units": vars(arguments).get("units_given")})
    if isinstance(given.get("previous"), Path):
        del given["previous"]  # it may be a table, which the command reads by its own flags
    try:
        return read_options(**given | {"title": given["title"] or printable(default_title)[:255]})
    except InputError as error:
        raise InputError(f"--{error.name}", error.problem) from None


def _sources(flags: Iterable[str]) -> dict[str, dict[str, str]]:
    sources: dict[str, dict[str, str]] = {}
    for flag in flags:
        place, equals, text = flag.partition("=")
        if not equals:
            raise InputError("--source", f'{flag!r} has no "=". Write it as "t=Drawing 101".')
        member, _, name = place.rpartition(":")
        sources.setdefault(member.strip(), {})[name.strip()] = text
    return sources
