"""platebook equations: list the register, or write it as a document."""

import argparse
from dataclasses import asdict
from typing import Any

from platebook import _register
from platebook._cli._shell import any_path, input_path, show
from platebook._core.equation import Equation
from platebook._core.errors import InputError
from platebook._core.files import replace_file, require_writable
from platebook._report import records, text
from platebook._report.model.options import PAPERS, read_options
from platebook._report.register.evidence import evidence_record
from platebook._report.views import DOCUMENT_TYPES, written
from platebook.audit._sign_offs import SignOffs


def add_to(commands: Any) -> None:
    equations = commands.add_parser("equations", help="list the equation register")
    add = equations.add_argument
    add("--standard", type=str.lower, choices=list(_register.STANDARDS), help="default: all")
    add("--json", action="store_true", help="print it as JSON, with the evidence")
    add(
        "--report",
        type=any_path,
        metavar="FILE",
        help="write it as a document (.pdf, .docx, .html)",
    )
    add("--paper", type=str.capitalize, choices=PAPERS, help="default: A4")
    add(
        "--sign-offs",
        type=input_path,
        metavar="FILE",
        help="show these sign-offs in place of your own",
    )
    equations.set_defaults(run=_list_equations)


def _list_equations(arguments: argparse.Namespace) -> int:
    chosen = arguments.standard
    equations = [e for e in _register.equations() if chosen in (None, e.clause.standard.key)]
    if arguments.report:
        _write_document(equations, arguments)
    if arguments.json:
        signed = _sign_offs(arguments)
        show([records.to_json([_record(equation, signed) for equation in equations])])
    elif arguments.report:
        print(f"Wrote {len(equations)} equations to {text.one_line(str(arguments.report))}.")
    else:
        show([text.register_text(equations), "\n"])
    return 0


def _record(equation: Equation, signed: SignOffs) -> dict[str, Any]:
    sign_offs = {"sign_offs": [asdict(one) for one in signed.of(equation)]}
    return records.equation_record(equation) | evidence_record(equation) | sign_offs


def _sign_offs(arguments: argparse.Namespace) -> SignOffs:
    if arguments.sign_offs and not arguments.sign_offs.is_file():
        raise InputError("--sign-offs", f"there is no file {arguments.sign_offs}.")
    return SignOffs(arguments.sign_offs)


def _write_document(equations: list[Equation], arguments: argparse.Namespace) -> None:
    from platebook._report.register.document import register_report  # typesetting is slow to load

    path, suffix = arguments.report, arguments.report.suffix.lower()
    if suffix not in DOCUMENT_TYPES:
        raise InputError("--report", f"{path.name!r} must end in .pdf, .docx or .html.")
    require_writable(path)
    options = read_options(paper=arguments.paper)
    report = register_report(equations, options, _sign_offs(arguments).remarks_on)
    replace_file(path, written(report, suffix))
