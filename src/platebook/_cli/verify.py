"""platebook verify and platebook compare: audit saved calculations."""

import argparse
from typing import Any

from platebook._cli._rules_flag import add_rules_option, load_rules
from platebook._cli._shell import input_path, show
from platebook._cli._statuses import in_help
from platebook._cli._table_flags import add_table_flags, revision_in
from platebook._core.kinds import UNIT_SYSTEMS
from platebook.audit._comparing import compare
from platebook.audit._comparison import Comparison
from platebook.audit._verifying import verify

_STATUS = in_help("no differences", "some difference", "a file cannot be used")


def add_to(commands: Any) -> None:
    verifying = commands.add_parser(
        "verify", help="recompute a saved calculation and list each difference", epilog=_STATUS
    )
    verifying.add_argument(
        "file", type=input_path, help="saved calculations (.json) or a report (.pdf)"
    )
    verifying.set_defaults(run=_verify)
    comparing = commands.add_parser(
        "compare", help="list what changed between two revisions", epilog=_STATUS
    )
    comparing.add_argument("before", type=input_path, help="a JSON file, a PDF report or a table")
    comparing.add_argument("after", type=input_path, help="likewise")
    comparing.add_argument("--steps", action="store_true", help="list every step that differs too")
    add_table_flags(comparing)
    comparing.set_defaults(run=_compare)
    for parser in (verifying, comparing):
        parser.add_argument("--units", choices=UNIT_SYSTEMS, default="SI", help="of the values")
        add_rules_option(parser)


def _verify(arguments: argparse.Namespace) -> int:
    load_rules(arguments.rules)
    return _printed(verify(arguments.file, units=arguments.units))


def _compare(arguments: argparse.Namespace) -> int:
    load_rules(arguments.rules)
    paths, steps = (arguments.before, arguments.after), arguments.steps
    before, after = (revision_in(path, arguments, steps) for path in paths)
    return _printed(compare(before, after, units=arguments.units, steps=steps))


def _printed(comparison: Comparison) -> int:
    show([str(comparison), "\n"])
    return 0 if comparison else 1
