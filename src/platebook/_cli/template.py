"""platebook template: write an empty table for one or more checks."""

import argparse
from typing import Any

from platebook._cli._rules_flag import add_rules_option, load_rules
from platebook._cli._shell import any_path
from platebook._core.errors import InputError
from platebook._core.files import create_file, require_folder
from platebook._core.kinds import UNIT_SYSTEMS
from platebook._register import CHECKS, find_check


def add_to(commands: Any) -> None:
    template = commands.add_parser(
        "template",
        help="write an empty table for one or more checks",
        epilog=f"Checks: {', '.join(CHECKS)}.",
    )
    add = template.add_argument
    add("checks", nargs="+", metavar="CHECK")
    add(
        "--out", type=any_path, metavar="FILE", help="a new .xlsx or .csv file (default: print CSV)"
    )
    add("--units", type=str.upper, choices=UNIT_SYSTEMS, default="SI")
    add_rules_option(template)
    template.set_defaults(run=_write_template)


def _write_template(arguments: argparse.Namespace) -> int:
    from platebook.tables._template import template_csv, template_workbook  # it loads pandas

    load_rules(arguments.rules)
    checks, path = list(dict.fromkeys(map(find_check, arguments.checks))), arguments.out
    if path is None:
        print(template_csv(checks, arguments.units), end="")
        return 0
    if path.suffix.lower() == ".xlsx":
        content = template_workbook(checks, arguments.units)
    elif path.suffix.lower() == ".csv":
        content = template_csv(checks, arguments.units).encode()
    else:
        raise InputError("--out", f"{path.name!r} must end in .xlsx or .csv.")
    require_folder(path)
    try:
        create_file(path, content)
    except FileExistsError:
        raise InputError("--out", f"{path} exists already. Choose another name.") from None
    print(f"Wrote {path}")
    return 0
