"""The designer's side of a review: the sources of inputs, and the comments with their replies."""

import datetime
from collections.abc import Mapping
from dataclasses import replace

from platebook._core.errors import InputError, suggestion
from platebook._report.model.review import comment_tally
from platebook._report.saved.review_log import REPLY, Log, Reply, log_from
from platebook._report.saved.sources import with_review_in
from platebook.audit._marking import reviewer, said
from platebook.project._job import Job, checks_of


def sources_of(job: Job) -> dict[str, dict[str, str]]:
    """Of the members that the project still has."""
    members = {row.member for row in job.rows}
    found = {name: entry.get("sources") for name, entry in job.members.items() if name in members}
    return {name: dict(sources) for name, sources in found.items() if sources}


def with_sources(job: Job, member: str, sources: Mapping[str, str]) -> Job:
    """An empty text takes a source away."""
    known = [name for check in checks_of(job.rows_named(member)) for name in check.inputs]
    for name in sources.keys() - set(known):
        raise InputError(name, f"{member} has no such input. {suggestion(name, known)}")
    entry = job.members.get(member, {})
    texts = {**entry.get("sources", {}), **{n: said(n, text) for n, text in sources.items()}}
    entry = {**entry, "sources": {name: text for name, text in texts.items() if text}}
    return replace(job, members={**job.members, member: entry})


def log_of(job: Job) -> Log:
    return log_from(job.review, "project")


def with_review(job: Job, name: str, content: bytes) -> tuple[Job, list[str]]:
    log, told = with_review_in(log_of(job), name, content)
    return _with_log(job, log), [comment_tally(log), *told]


def with_reply(job: Job, key: str, by: str, text: str) -> Job:
    reply = Reply("", REPLY, reviewer(by), str(datetime.date.today()), "", said("reply", text))
    return _with_log(job, log_of(job).with_reply(key, reply))


def _with_log(job: Job, log: Log) -> Job:
    return replace(job, review={**job.review, **log.record})
