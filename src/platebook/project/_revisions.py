"""Issuing a revision, and the title block and earlier revision that a report of a project gets."""

import base64
import datetime
import hashlib
import json
import re
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from platebook._core.errors import InputError, suggestion
from platebook._report.model.options import read_options
from platebook._report.records import Record
from platebook._report.saved.attachment import attachment_of
from platebook._report.saved.reading import Saved, parse_saved
from platebook._report.saved.review_log import log_from
from platebook._version import __version__
from platebook.project._as_table import as_table
from platebook.project._file import line_of, parse, read_job, row_from
from platebook.project._job import TITLE_ENTRIES, TRIALS, Job
from platebook.project._review import sources_of
from platebook.tables._journal import Journal
from platebook.tables._listing import Listing
from platebook.tables._records import report_records
from platebook.tables._running import Run
from platebook.tables._writing import revision_of

REPORT_ENTRIES = ("units", "extent", "paper")
NOT_ISSUED = "not issued"


def label_of(revision: Record) -> str:
    return str(revision["title_block"].get("revision", ""))


def next_label(job: Job) -> str:
    """The one in the title block, unless that is issued. After A comes B, and after 01 comes 02."""
    taken = list(map(label_of, job.revisions))
    label = job.title_block.get("revision", "").strip()
    if not label or label in taken:
        label = taken[-1] if taken else "A"
    while label in taken:
        label = _following(label)
    return label


def is_as_issued(job: Job) -> bool:
    """Whether the last revision is this very job, by this very version."""
    last = job.revisions[-1] if job.revisions else {}
    return last.get("platebook") == __version__ and last.get("entries") == _digest(job)


def report_defaults(
    job: Job, name: str, given: Mapping[str, Any], is_altered: bool = False
) -> dict[str, Any]:
    """The options of a report: those ``given``, and the project's where they say nothing.

    A report bears the letter of an issued revision only while it shows what was issued.
    """
    given = {key: value for key, value in given.items() if value is not None}
    block, earlier = _title_block(job), job.revisions
    if earlier and is_as_issued(job) and not is_altered:
        if given.get("revision", label_of(earlier[-1])) == label_of(earlier[-1]):
            block, earlier = earlier[-1]["title_block"], earlier[:-1]
    elif earlier:
        block["revision"] = f"{next_label(job)[:26]} ({NOT_ISSUED})"
    options: dict[str, Any] = {"title": name, "remarks": job.remarks}
    options |= {key: block[key] for key in TITLE_ENTRIES if block.get(key)}
    options |= {key: job.report[key] for key in REPORT_ENTRIES if key in job.report}
    options |= _with_review(job, given.pop("sources", {}), given.pop("review", []))
    if job.report.get("logo"):
        options["logo"] = base64.b64decode(job.report["logo"])
    if str(given.get("previous")) in map(label_of, job.revisions):
        given["previous"] = issued_results(job, str(given["previous"]))
    elif earlier and "previous" not in given:
        options["previous"] = issued_results(job, label_of(earlier[-1]))
    return options | given


def issued(job: Job, name: str, listing: Listing, label: str | None = None) -> Job:
    """``listing`` has the results of the job."""
    label = next_label(job) if label is None else label.strip()
    if not label or label in map(label_of, job.revisions):
        problem = f"{label!r} is issued already, and stays as it is" if label else "it is empty"
        raise InputError("revision", f"{problem}. The next is {next_label(job)}.")
    block = _title_block(job) | {"revision": label}
    block.setdefault("date", f"{datetime.date.today():%Y-%m-%d}")
    options = read_options(**report_defaults(job, name, block))
    front = revision_of(listing, options).front
    # The date is that of one issue, so the next does not inherit it.
    kept = {entry: text for entry, text in job.title_block.items() if entry != "date"}
    job = replace(job, title_block=kept | {"revision": label})
    revision = {
        "title_block": front["title_block"],
        "description": front["revisions"][-1]["description"],
        "platebook": __version__,
        "entries": _digest(job),
        "remarks": job.remarks,
        "columns": dict(job.columns),
        "members": _members(job),
        "rows": [row.record for row in job.cases],
        "results": json.loads(attachment_of(report_records(listing), front).text),
    }
    return replace(job, revisions=(*job.revisions, revision))


def issued_results(job: Job, label: str) -> Saved:
    results = job.revisions[_place_of(job, label)]["results"]
    return parse_saved(f"Revision {label}", json.dumps(results).encode())


def as_it_was(job: Job, label: str) -> Job:
    """When this revision was issued. Another version of Platebook takes it for a new one."""
    *earlier, revision = job.revisions[: _place_of(job, label) + 1]
    entries = {key: revision[key] for key in ("title_block", "remarks", "columns", "members")}
    job = replace(job, rows=tuple(map(row_from, revision["rows"])), **entries)
    return replace(job, revisions=(*earlier, revision | {"entries": _digest(job)}))


def saved_project(path: Path) -> Saved:
    """A project file as one side of a comparison: as it was issued, or as it is checked today."""
    return replace(_saved(read_job(path), path.name, path, {}), path=path)


def sent_project(name: str, content: bytes) -> Saved:
    """As a reviewer gets it."""
    job = parse(name, content)
    return _saved(job, name, None, _title_block(job) | {"revision": NOT_ISSUED})


def _saved(job: Job, name: str, path: Path | None, title_block: Mapping[str, str]) -> Saved:
    """``title_block`` is for a project that is not as it was issued."""
    review = log_from(job.review, name)
    if job.revisions and job.revisions[-1]["entries"] == _digest(job):
        return replace(issued_results(job, label_of(job.revisions[-1])), name=name, review=review)
    journal = Journal(None, path)
    listing = Listing(Run(as_table(job, name), None).work(journal, None))
    journal.close()
    front = {"title_block": title_block, "revisions": [], "sources": sources_of(job)}
    text = attachment_of(report_records(listing), front).text
    remark = f"{name} is not issued, so its rows were checked by this version of Platebook."
    return replace(parse_saved(name, text.encode()), remarks=(remark,), review=review)


def _with_review(job: Job, sources: object, review: object) -> dict[str, Any]:
    """The project's sources and review, with those that are given for one report."""
    own, more = sources_of(job), read_options(sources=sources).sources
    reviews = review if isinstance(review, list | tuple) else [review]
    return {
        "sources": {name: {**own.get(name, {}), **more.get(name, {})} for name in {**own, **more}},
        "review": [log_from(job.review, "project"), *reviews],
    }


def _place_of(job: Job, label: str) -> int:
    labels = list(map(label_of, job.revisions))
    if label not in labels:
        hint = suggestion(label, labels) if labels else "None is."
        raise InputError("revision", f"{label!r} is not issued. {hint}")
    return labels.index(label)


def _members(job: Job) -> dict[str, Record]:
    entries = {
        name: {key: value for key, value in entry.items() if key != TRIALS}
        for name, entry in job.members.items()
    }
    return {name: entry for name, entry in entries.items() if entry}


def _title_block(job: Job) -> dict[str, str]:
    return {entry: job.title_block[entry] for entry in TITLE_ENTRIES if job.title_block.get(entry)}


def _digest(job: Job) -> str:
    """Of all that a report shows."""
    used = {name for row in job.rows for name in row.inputs}
    units = {name: unit for name, unit in job.columns.items() if name in used}
    front = json.dumps([_title_block(job), job.remarks, units, _members(job)], sort_keys=True)
    text = "\n".join([front, *map(line_of, job.cases)])
    return hashlib.sha256(text.encode(errors="replace")).hexdigest()[:16]


def _following(label: str) -> str:
    if number := re.search(r"\d+$", label):
        return f"{label[: number.start()]}{int(number[0]) + 1:0{len(number[0])}}"
    if re.search(r"(?i)(?<![a-z])[a-y]$", label):
        return label[:-1] + chr(ord(label[-1]) + 1)
    return f"{label}1"
