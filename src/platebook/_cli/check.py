"""platebook check: run a table of cases, or a project."""

import argparse
import sys
from collections.abc import Callable
from concurrent.futures import BrokenExecutor
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING, Any

from platebook._cli import _report_flags
from platebook._cli._rules_flag import add_rules_option, load_rules
from platebook._cli._shell import any_path, input_path, show
from platebook._cli._statuses import INTERRUPTED, INVALID, in_help
from platebook._cli._table_flags import add_table_flags, revision_in, table_options
from platebook._core.cases import Case
from platebook._core.errors import InputError
from platebook._core.file_names import identity
from platebook._core.files import require_folder, require_writable
from platebook._notation.console import for_console
from platebook._report import records, text
from platebook._report.saved.revision import keep_previous

if TYPE_CHECKING:
    from platebook.project._job import Job
    from platebook.tables._journal import Journal
    from platebook.tables._listing import Listing


def add_to(commands: Any) -> None:
    check = commands.add_parser(
        "check",
        help="check each row of a CSV or Excel table, or of a project",
        epilog=in_help("all rows pass", "some row fails", "some input or file cannot be used"),
    )
    add = check.add_argument
    add("table", type=input_path, help="a table (see `platebook template`) or a *.platebook file")
    add("--json", action="store_true", help="print every result, with its steps, as JSON")
    add("--out", type=any_path, metavar="FILE", help="write the results (.xlsx, .csv, .json)")
    add("--force", action="store_true", help="let --out replace a file that holds no results")
    add("--row", action="append", default=[], type=int, metavar="N", help="check only this row")
    add("--id", action="append", default=[], metavar="NAME", help="check only this id or panel")
    add(
        "--save-mapping",
        type=any_path,
        metavar="FILE",
        help="save how the table is read, for --mapping",
    )
    add_rules_option(check)

    add_table_flags(check)

    add = check.add_argument_group("long runs").add_argument
    add("--workers", type=int, metavar="N", help="processes for slow checks (default: all cores)")
    add(
        "--resume",
        type=any_path,
        metavar="FILE",
        help="keep finished slow rows here for later runs",
    )
    add("--progress", action=argparse.BooleanOptionalAction, help="default: in a terminal")
    _report_flags.add_report_flags(check)
    check.set_defaults(run=_check)


def _check(arguments: argparse.Namespace) -> int:
    from platebook.tables._journal import Journal

    journal = Journal(arguments.resume, arguments.table)
    try:
        return _check_table(arguments, journal)
    except KeyboardInterrupt:
        reason, status = "interrupted.", INTERRUPTED
    except (BrokenExecutor, MemoryError):
        reason, status = "a process was stopped, or memory ran out. Try fewer --workers.", INVALID
    if journal.is_open:
        kept = f"{len(journal.records)} finished rows are kept in {journal.path}"
        reason += f" {kept}; the same command goes on from there."
    print(f"platebook: {reason}", file=sys.stderr)
    return status


def _check_table(arguments: argparse.Namespace, journal: "Journal") -> int:
    # Imported here so that the other commands start without pandas.
    from platebook.tables import _overview, _revisions, _writing

    try:
        _screen_targets(arguments)
        job, completed = _project(arguments)
        options = _report_flags.report_options(arguments, arguments.table.name, completed)
        load_rules(arguments.rules)
        if arguments.previous and not options.previous:
            options = replace(options, previous=revision_in(arguments.previous, arguments))
            for flag, target in (("--out", arguments.out), ("--report", arguments.report)):
                if target:
                    keep_previous(target, options, flag)
        listing = _run(arguments, journal, job)
    except Exception as error:
        if arguments.json:
            # A program that reads only the output must not take silence for a pass.
            failed = Case("", "", None, str(error) or type(error).__name__)
            print(records.to_json([records.case_record(failed)]), end="")
        raise
    if options.previous:
        options = replace(
            options, previous=_revisions.without_rows_left_out(options.previous, listing)
        )
    if arguments.json:
        show(_writing.json_parts(listing, arguments.progress, options))
        for note in listing.understanding:
            print(f"Note: {for_console(text.one_line(note))}", file=sys.stderr)
    else:
        show([_overview.as_text(listing), "\n"])
        if changes := _writing.revision_of(listing, options).changes:
            show(["\n", for_console("\n".join(changes.lines())), "\n"])
    if arguments.out:
        _writing.save_results(listing, arguments.out, arguments.progress, options)
    if arguments.report:
        _writing.save_report(listing, arguments.report, options)
    journal.close()
    return int(listing.status.max())


def _project(arguments: argparse.Namespace) -> tuple["Job | None", Callable[[Any], Any]]:
    """None for a table. With it, what fills in the options of a report."""
    from platebook.project import _file, _revisions

    path = arguments.table
    if not _file.is_project(path):
        return None, dict
    if arguments.sheet:
        raise InputError("--sheet", f"{path.name} is a project, which has no sheets.")
    job = _file.read_job(path)
    flags = ("check", "map", "set", "mapping", "tension_positive", "carry", "decimal")
    is_altered = any(getattr(arguments, flag) for flag in flags)
    return job, partial(_revisions.report_defaults, job, path.name, is_altered=is_altered)


def _run(arguments: argparse.Namespace, journal: "Journal", job: "Job | None") -> "Listing":
    import numpy as np

    from platebook.project._as_table import as_table
    from platebook.tables._listing import Listing, rows_named
    from platebook.tables._options import save_mapping
    from platebook.tables._reading import read_file
    from platebook.tables._result_sheets import require_sheet_room
    from platebook.tables._running import Run
    from platebook.tables._table import Table

    if job:
        table = as_table(job, arguments.table.name, table_options(arguments))
    else:
        cells = read_file(arguments.table, arguments.sheet, arguments.encoding, arguments.progress)
        table = Table(cells, table_options(arguments))
    if arguments.save_mapping:
        save_mapping(table.mapping, arguments.save_mapping)
    named = [rows_named(table, key) for key in (*arguments.row, *arguments.id)]
    run = Run(table, arguments.workers, np.unique(np.concatenate(named)) if named else None)
    if arguments.out and arguments.out.suffix.lower() == ".xlsx":
        require_sheet_room(len(run), "--out")
    return Listing(run.work(journal, arguments.progress))


def _screen_targets(arguments: argparse.Namespace) -> None:
    from platebook.tables._targets import require_other_file, require_own_results
    from platebook.tables._writing import RESULT_TYPES

    targets = {"--out": arguments.out, "--report": arguments.report, "--resume": arguments.resume}
    targets |= {"--save-mapping": arguments.save_mapping}
    taken: dict[str, str] = {}
    for option, target in targets.items():
        if target:
            require_folder(target)
            require_other_file(target, arguments.table, option)
            require_writable(target)
            if (other := taken.setdefault(identity(target), option)) != option:
                raise InputError(option, f"{other} is written to {target} too.")
    if arguments.out and arguments.out.suffix.lower() not in RESULT_TYPES:
        raise InputError("--out", f"{arguments.out.name!r} must end in .xlsx, .csv or .json.")
    if arguments.out and not arguments.force:
        require_own_results(arguments.out, "--out", "--force")
    if arguments.workers is not None and arguments.workers < 1:
        raise InputError("--workers", f"{arguments.workers} is too few. Give 1 or more.")
