"""How to read a table, for each command that takes one."""

import argparse
from pathlib import Path
from typing import TYPE_CHECKING

from platebook._cli._shell import input_path
from platebook._report.saved.reading import Saved, holds_results
from platebook._report.saved.sources import saved_from

if TYPE_CHECKING:
    from platebook.tables._options import Options


def add_table_flags(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("reading the table").add_argument
    add("--check", action="append", default=[], metavar="NAME", help="the check for every row")
    add(
        "--map",
        action="append",
        default=[],
        metavar="COLUMN=INPUT",
        help='what a column holds: "fL=sigma_x [MPa]"',
    )
    add(
        "--set",
        action="append",
        default=[],
        metavar="INPUT=VALUE",
        help='a value for every row: "p=140 kPa"',
    )
    add(
        "--mapping",
        type=input_path,
        metavar="FILE",
        help="read the table as this saved mapping says",
    )
    add(
        "--tension-positive",
        action="store_true",
        help="stresses and axial forces are tension positive",
    )
    add(
        "--carry",
        action="append",
        default=[],
        metavar="NAME",
        help='a column, "row N" or a sheet that is no input, and is not to be checked',
    )
    add("--sheet", metavar="NAME", help="the sheet to check, if a workbook has several tables")
    add("--decimal", choices=(".", ","), metavar="MARK", help="the decimal mark, . or ,")
    add("--encoding", metavar="NAME", help="the encoding, if it is not Unicode or cp1252")


def table_options(arguments: argparse.Namespace) -> "Options":
    from platebook.tables import _options

    return _options.table_options(
        check=arguments.check,
        tension_positive=arguments.tension_positive,
        carry=arguments.carry,
        decimal=arguments.decimal,
        columns=_options.assignments("--map", arguments.map),
        values=_options.assignments("--set", arguments.set),
        mapping=arguments.mapping,
    )


def revision_in(path: Path, arguments: argparse.Namespace, steps: bool = False) -> Saved:
    """Saved results, or a table that is read by the flags."""
    if holds_results(path):
        return saved_from(path, path.name)
    from platebook.tables._revisions import read_revision

    options = table_options(arguments)
    return read_revision(path, path.name, options, arguments.sheet, arguments.encoding, steps)
