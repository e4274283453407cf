"""The text of a project file: JSON with a line for each load case (docs/reference/formats.md)."""

import json
import re
import weakref
from collections.abc import Iterable, Mapping
from functools import partial
from pathlib import Path
from typing import Any

from platebook._core.errors import InputError
from platebook._core.files import GuardedFile, unreadable
from platebook._report.records import Record
from platebook._report.saved.reading import without_repeats
from platebook._version import __version__
from platebook.project._job import TRIALS, Job, Row

SUFFIX = ".platebook"
FORMAT, _KIND = 1, "project"
_TEXTS = "texts by name"
_LAYOUT: dict[str, Any] = {
    "title_block": _TEXTS,
    "remarks": str,
    "report": dict,
    "columns": _TEXTS,
    "rows": list,
    "members": dict,
    "tables": list,
    "review": dict,
    "revisions": list,
}
_ROW: dict[str, Any] = {
    **dict.fromkeys(("member", "load_case", "check"), str),
    **dict.fromkeys(("inputs", "carried"), _TEXTS),
    "table": int,
}
_REPORT = dict.fromkeys(("units", "extent", "paper", "format", "logo"), str)
_TABLE = {"name": str, "notes": list, "mapping": dict}
_REVISION = {
    **dict.fromkeys(("title_block", "columns"), _TEXTS),
    **dict.fromkeys(("platebook", "entries", "remarks"), str),
    **dict.fromkeys(("rows", "results"), list),
    "members": dict,
}
_HALF_A_CHARACTER = re.compile("[\ud800-\udfff]")

_encoded = json.JSONEncoder(ensure_ascii=False).encode
# Every edit writes the whole file, so what did not change is not put into words again.
_lines: weakref.WeakKeyDictionary[Row, str] = weakref.WeakKeyDictionary()
_issued: dict[int, tuple[Record, str]] = {}
_MOST_ISSUED_KEPT = 64


def is_project(path: Path) -> bool:
    return path.suffix.lower() == SUFFIX


def line_of(row: Row) -> str:
    if (line := _lines.get(row)) is None:
        line = _lines[row] = _encoded(row.record)
    return line


def as_bytes(job: Job) -> bytes:
    parts = {
        "format": str(FORMAT),
        "kind": _encoded(_KIND),
        "platebook": _encoded(__version__),
        "title_block": _spread(job.title_block),
        "remarks": _encoded(job.remarks),
        "report": _encoded(job.report),
        "columns": _encoded(job.columns),
        "rows": _listed(map(line_of, job.rows)),
        "members": _spread(job.members),
        "tables": _spread(job.tables),
        "review": _spread(job.review),
        **{key: _spread(value) for key, value in job.other.items()},
        "revisions": _listed(map(_revision_text, job.revisions)),
    }
    text = _object(parts) + "\n"
    try:
        return text.encode()
    except UnicodeEncodeError:
        return _HALF_A_CHARACTER.sub(lambda half: f"\\u{ord(half[0]):04x}", text).encode()


def read_job(source: Path | GuardedFile) -> Job:
    file = GuardedFile(source) if isinstance(source, Path) else source
    try:
        content = file.read()
    except OSError as error:
        raise InputError(str(file.path), unreadable(error)) from None
    if content is None:
        raise InputError(str(file.path), "there is no such file.")
    return parse(file.path.name, content)


def parse(name: str, content: bytes) -> Job:
    try:
        data = json.loads(content, object_pairs_hook=partial(without_repeats, quote=_encoded))
    except (ValueError, RecursionError) as error:
        raise _damaged(name, str(error) if content.strip() else "it is empty") from None
    if not isinstance(data, dict) or data.get("kind") != _KIND:
        raise InputError(name, "it is not a Platebook project. The file is left as it is.")
    number = data.get("format")
    if type(number) is int and number > FORMAT:
        raise InputError(
            name,
            f"a newer Platebook ({data.get('platebook')}) wrote it in format {number}, and this "
            f"version reads format {FORMAT}. Update Platebook. The file is left as it is.",
        )
    if number != FORMAT:
        raise _damaged(name, f"its format cannot be {number!r}")
    _require(name, data, _LAYOUT, "the project", needed=("rows", "columns"))
    for key, layout, word in (("rows", _ROW, "row"), ("tables", _TABLE, "table")):
        for place, record in enumerate(data.get(key, ()), 1):
            _require(name, record, layout, f"{word} {place}", () if key == "rows" else layout)
    for place, record in enumerate(data.get("revisions", ()), 1):
        _require(name, record, _REVISION, f"revision {place}", needed=_REVISION)
    _require(name, data.get("report", {}), _REPORT, "the report options")
    if not re.fullmatch(
        r"(?:[A-Za-z0-9+/]{4})*+(?:..==|...=)?", data.get("report", {}).get("logo", "")
    ):
        raise _damaged(name, "its logo is not as it was saved")
    for member, record in data.get("members", {}).items():
        _require(name, record, {"sources": _TEXTS, TRIALS: _TEXTS}, f"member {member}")
    known = {key: data[key] for key in _LAYOUT if key in data}
    known |= {key: tuple(data.get(key, ())) for key in ("tables", "revisions")}
    known["rows"] = tuple(map(row_from, data["rows"]))
    return Job(**known, other=_others(data, (*_LAYOUT, "format", "kind", "platebook")))


def row_from(record: Record) -> Row:
    return Row(**{key: record[key] for key in _ROW if key in record}, other=_others(record, _ROW))


def _others(record: Record, known: Iterable[str]) -> Record:
    return {key: value for key, value in record.items() if key not in known}


def _require(
    name: str, record: Any, layout: Mapping[str, Any], place: str, needed: Iterable[str] = ()
) -> None:
    if not isinstance(record, dict):
        raise _damaged(name, f"{place} cannot be {json.dumps(record)[:40]}")
    for key in needed:
        if key not in record:
            raise _damaged(name, f'{place} has no entry "{key}"')
    for key, kind in layout.items():
        if key in record and not isinstance(record[key], dict if kind is _TEXTS else kind):
            raise _damaged(name, f'in {place}, "{key}" cannot be {json.dumps(record[key])[:40]}')
        for entry, text in record.get(key, {}).items() if kind is _TEXTS else ():
            if not isinstance(text, str):
                raise _damaged(name, f'in {place}, "{entry}" must be text in quotes')


def _damaged(name: str, flaw: str) -> InputError:
    return InputError(name, f"the project is damaged: {flaw}. The file is left as it is.")


def _revision_text(revision: Record) -> str:
    if id(revision) not in _issued:
        if len(_issued) >= _MOST_ISSUED_KEPT:
            _issued.clear()
        parts = {
            key: _listed(map(_encoded, value)) if isinstance(value, list) else _encoded(value)
            for key, value in revision.items()
        }
        _issued[id(revision)] = revision, _object(parts)
    return _issued[id(revision)][1]


def _object(parts: Mapping[str, str]) -> str:
    return "{\n" + ",\n".join(f"{_encoded(key)}: {text}" for key, text in parts.items()) + "\n}"


def _listed(lines: Iterable[str]) -> str:
    text = ",\n ".join(lines)
    return f"[\n {text}\n]" if text else "[]"


def _spread(value: object) -> str:
    return json.dumps(value, indent=1, ensure_ascii=False)
