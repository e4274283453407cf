"""A report as one revision of a job: its change record, its revision table and its data."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from platebook._core.errors import InputError
from platebook._report.model.options import TITLE_BLOCK, Options
from platebook._report.records import Record
from platebook._report.saved.attachment import MOST_ATTACHED, TOO_LARGE, Attachment, attachment_of
from platebook._report.saved.brief import filled_in
from platebook._report.saved.changes import Changes, changes_between, earlier_name
from platebook._report.saved.reading import Saved


@dataclass(frozen=True)
class Revision:
    """``make_records`` gives the ``count`` cases. It is called once, and only if need be."""

    options: Options
    count: int
    make_records: Callable[[], list[Record]]

    @cached_property
    def changes(self) -> Changes | None:
        if self.options.previous is None:
            return None
        present = Saved("", list(map(filled_in, self._records)))
        return changes_between(self.options.previous, present, self.options.units)

    @property
    def rows(self) -> list[dict[str, str]]:
        """Of the revision table: the earlier ones, then this one."""
        options, previous = self.options, self.options.previous
        own = {key: getattr(options, key) for key in ("revision", "date", "by", "checked")}
        if previous is None or self.changes is None:
            return [own | {"description": ""}]
        earlier = [row for row in previous.contents.get("revisions", []) if any(row.values())]
        description = f"Since {earlier_name(previous)}: {self.changes.summary}"
        return [*earlier, own | {"description": description}]

    @property
    def front(self) -> Record:
        """What a saved file keeps beside the cases."""
        block = {name: getattr(self.options, name) for name in ("title", *TITLE_BLOCK)}
        front: Record = {"title_block": block, "revisions": self.rows}
        front |= {"sources": self.options.sources} if self.options.sources else {}
        if not isinstance(own := self.options.remarks, str) and own:
            front["own_work"] = [*map(list, own)]
        return front | ({"review": log.record} if (log := self.options.log) else {})

    @property
    def attachment(self) -> Attachment:
        return (
            attachment_of(self._records, self.front) if self.count <= MOST_ATTACHED else TOO_LARGE
        )

    @cached_property
    def _records(self) -> list[Record]:
        return self.make_records()


def keep_previous(target: Path, options: Options, name: str) -> None:
    source = options.previous.path if options.previous else None
    if source and source.exists() and target.exists() and target.samefile(source):
        raise InputError(name, f"{target} is the previous revision. Choose another name.")
