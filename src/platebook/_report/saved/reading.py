"""Reading saved calculations. A file whose structure is damaged is refused, with the place."""

import json
import math
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import Any

from platebook._core.errors import InputError
from platebook._core.files import reading
from platebook._core.inputs import Input, Number
from platebook._core.words import with_words, words_from
from platebook._report.model.options import Own
from platebook._report.records import FORMAT, Record, checksum, name_of
from platebook._report.saved.attachment import attached_to, is_pdf
from platebook._report.saved.brief import filled_in, is_brief
from platebook._report.saved.review_log import Log, log_from
from platebook._report.saved.seal import fingerprint

_NUMBER = (float, type(None))
_RATED = [{"equation": str, "utilisation": _NUMBER, "title": str}]
_LAYOUT = {
    **dict.fromkeys(("id", "check", "status", "message", "platebook"), str),
    "utilisation": _NUMBER,
    "governing": (str, type(None)),
    "inputs": dict,
    **{key: [str] for key in ("defaults", "notes", "warnings")},
    "criteria": _RATED,
    "limits": _RATED,
    "steps": [{"equation": str, "symbol": str, "value": _NUMBER, "unit": str}],
}
_STANDARD = {"standard": {"name": str, "edition": str}}
MARK = {
    **dict.fromkeys(("symbol", "equation", "by", "date", "comment"), str),
    "value": _NUMBER,
    "ticked": bool,
    "lapsed": bool,
}
# The first files of format 1 have neither of these. Later ones have both.
_LATER = {"marks": [MARK], "checksum": str}
REVISION = ("revision", "date", "description", "by", "checked")
_CONTENTS = {
    "title_block": dict,
    "revisions": [dict.fromkeys(REVISION, str)],
    "cases": list,
}
_OPTIONAL = {
    **dict.fromkeys(("member", "load_case", "fingerprint"), str),
    "cases_in_file": float,
    "words": dict,
    "contents": _CONTENTS,
}
REVIEW = "review"  # the kind of file that holds a log, and each revision as it was received
_RECEIVED = {"file": str, "pdf": bool, "printed": str, "data": (list, dict)}
_BRIEF = {"id": str, "inputs": dict, "shared": str}
_BRIEF_OPTIONAL = {key: _LAYOUT[key] for key in ("status", "utilisation", "governing", "message")}


@dataclass(frozen=True)
class Saved:
    """The cases of one revision. ``name`` is empty, and ``stored`` too, unless they are a file's.

    ``stored`` has the records as the file holds them, and ``records`` has brief ones filled in.
    ``printed`` is the fingerprint in the footer of a PDF. ``remarks`` go with a comparison.
    The file of a review gives its last revision, and has all as ``received``.
    """

    name: str
    records: list[Record]
    stored: tuple[Record, ...] = ()
    is_list: bool = True
    is_pdf: bool = False
    printed: str = ""
    remarks: tuple[str, ...] = ()
    path: Path | None = None
    review: Log | None = None  # beside the one in the contents
    received: tuple["Saved", ...] = ()

    @cached_property
    def log(self) -> Log:
        return log_from(self.contents.get("review", {}), self.name).merged(self.review or Log())

    def sources_of(self, member: str) -> dict[str, str]:
        sources = self.contents.get("sources", {})
        own = sources.get(member or self.records[0]["id"], {})
        return {**sources.get("", {}), **own}

    @property
    def own_work(self) -> tuple[Own, ...]:
        return tuple(Own(*part) for part in self.contents.get("own_work", ()))

    @cached_property
    def contents(self) -> Record:
        return next((r["contents"] for r in self.stored if r.get("contents")), {})

    @property
    def title_block(self) -> dict[str, str]:
        return dict(self.contents.get("title_block", {}))

    @cached_property
    def stated_count(self) -> int:
        """How many cases the file was saved with; 0 if it does not say."""
        counts = (int(r["cases_in_file"]) for r in self.stored if "cases_in_file" in r)
        return next(counts, len(self.contents.get("cases", ())))

    @property
    def is_sealed(self) -> bool:
        """One case that was taken out of a list, and saved alone, does not claim to be the list."""
        if self.is_pdf:
            return True
        return self.stated_count > 0 if self.is_list else self.stated_count == 1

    @cached_property
    def fingerprint(self) -> str:
        return fingerprint(self.stored)

    @property
    def seal_is_broken(self) -> bool:
        return self.is_sealed and self.stored[-1].get("fingerprint") != self.fingerprint

    @property
    def has_edited_case(self) -> bool:
        return any(r["checksum"] != checksum(r) for r in self.stored if "checksum" in r)

    @property
    def is_edited(self) -> bool:
        swapped = self.printed not in ("", self.fingerprint) if self.is_pdf else False
        return self.seal_is_broken or self.has_edited_case or swapped

    def deleted_and_added(self) -> tuple[list[tuple[str, ...]], list[tuple[str, ...]]]:
        """The names of the cases by which the file departs from its contents."""
        if not (self.is_sealed and self.contents):
            return [], []
        listed = Counter(map(tuple, self.contents["cases"]))
        held = Counter[tuple[str, ...]](map(name_of, self.records))
        return list((listed - held).elements()), list((held - listed).elements())


def holds_results(path: Path) -> bool:
    """Whether it is JSON or a PDF, as against a table."""
    if path.suffix.lower() in (".docx", ".html", ".htm"):
        problem = "Word and HTML reports carry no calculation data. Give the PDF or the JSON file."
        raise InputError(path.name, problem)
    if path.suffix.lower() in (".json", ".pdf") or not path.is_file():
        return True
    start = content_of(path, 1024)
    return is_pdf(start) or start.lstrip(b"\xef\xbb\xbf[ \t\r\n").startswith(b"{")


def read_saved(path: Path) -> Saved:
    if not holds_results(path):
        problem = "it is not a saved calculation. Give a JSON file or a PDF report."
        raise InputError(path.name, problem)
    return replace(parse_saved(path.name, content_of(path)), path=path)


def parse_saved(name: str, content: bytes) -> Saved:
    """Every number is a finite float."""
    pdf, printed = is_pdf(content) or name.lower().endswith(".pdf"), ""
    if pdf:
        content, printed = attached_to(name, content)
    try:
        data = json.loads(
            content,
            object_pairs_hook=without_repeats,
            parse_int=_finite,
            parse_float=_finite,
            parse_constant=_finite,
        )
    except (ValueError, RecursionError) as error:
        raise InputError(name, f"it is not a saved calculation, or is damaged: {error}.") from None
    if isinstance(data, dict) and data.get("kind") == REVIEW:
        return _review(name, data)
    return _saved(name, data, pdf, printed)


def _review(name: str, data: Record) -> Saved:
    if data.get("format") != FORMAT:
        problem = f"its format is {data.get('format')}, and this Platebook reads format {FORMAT}."
        raise InputError(name, problem)
    flaw = _flaw(data, {"log": dict, "received": [_RECEIVED]}, "")
    if flaw or not data["received"]:
        raise InputError(name, f"it is damaged: {flaw or 'it holds no calculation'}.")
    received = tuple(_saved(r["file"], r["data"], r["pdf"], r["printed"]) for r in data["received"])
    return replace(received[-1], name=name, review=log_from(data["log"], name), received=received)


def _saved(name: str, data: Any, pdf: bool, printed: str) -> Saved:
    records = data if isinstance(data, list) else [data]
    if not records:
        raise InputError(name, "it holds no calculation.")
    shared = _shared(name, records)
    for position, record in enumerate(records, 1):
        brief = shared and isinstance(record, dict) and is_brief(record)
        if problem := _brief_problem(record, shared) if brief else _problem(record):
            place = f"case {position}: " if len(records) > 1 else ""
            raise InputError(name, place + problem)
    whole = [filled_in(r | {"shared": shared[r["shared"]]}) if is_brief(r) else r for r in records]
    return Saved(name, whole, tuple(records), isinstance(data, list), pdf, printed)


def with_saved_words(record: Record, item: Input, given: Any) -> Any:
    """A saved input with the words that it was given in, unless they do not give its number."""
    words = words_from(record.get("words", {}).get(item.name))
    if words is None or given is None or not isinstance(item, Number):
        return given
    value = item.read(given)
    return with_words(value, words) if item.fits(value, words) else given


def content_of(path: Path, size: int = -1) -> bytes:
    with reading(path) as file:
        return file.read(size)


def _shared(name: str, records: list[Any]) -> dict[str, Record]:
    """What the brief records have in common."""
    for record in records:
        match record:
            case {"contents": {"shared": dict(shared)}}:
                for part in shared.values():
                    valid = isinstance(part, dict) and part.get("standard") is not None
                    layout = _LAYOUT | (_STANDARD if valid else {"standard": type(None)})
                    if flaw := _flaw(part, layout | {"marks": [MARK]}, "shared"):
                        raise InputError(name, f"it is damaged: {flaw}.")
                return shared
    return {}


def _brief_problem(record: Record, shared: dict[str, Record]) -> str:
    flaw = _flaw(record, _BRIEF, "") or _optional_flaw(record, _BRIEF_OPTIONAL | _OPTIONAL)
    if not flaw and record["shared"] not in shared:
        flaw = "its shared inputs are missing"
    if not flaw and (odd := record.keys() - {*_BRIEF, *_BRIEF_OPTIONAL, *_OPTIONAL}):
        flaw = f"{min(odd)} has no place in it"
    return flaw and f"it is damaged: {flaw}."


def _optional_flaw(record: Record, optional: dict[str, Any]) -> str:
    unset = {key for key in ("contents", "fingerprint") if record.get(key) is None}
    layout = {key: optional[key] for key in record if key in optional and key not in unset}
    if flaw := _flaw(record, layout, ""):
        return flaw
    if "contents" in unset:
        return ""
    contents = record["contents"]
    if not all(isinstance(text, str) for text in contents["title_block"].values()):
        return "the title block is not text"
    sources = contents.get("sources", {})
    if not isinstance(sources, dict) or not all(
        isinstance(own, dict) and all(isinstance(text, str) for text in own.values())
        for own in sources.values()
    ):
        return "the sources are not text"
    own = contents.get("own_work", [])
    if not isinstance(own, list) or not all(
        isinstance(part, list) and list(map(type, part)) == [str] * 2 for part in own
    ):
        return "the author's own work is not as it was saved"
    for name in contents["cases"]:
        if not (isinstance(name, list) and list(map(type, name)) == [str] * 3):
            return "the list of cases is not as it was saved"
    return ""


def _problem(record: Any) -> str:
    if isinstance(record, dict) and is_brief(record):
        return "it is damaged: the first and the last case, which hold shared inputs, are missing."
    if not isinstance(record, dict) or not isinstance(record.get("format"), float):
        return "it is not a saved calculation."
    if record["format"] != FORMAT:
        return f"its format is {record['format']:g}, and this Platebook reads format {FORMAT}."
    if record.get("kind") == "workbook inputs":
        return "it holds the entries of a form, and no results. Save the calculation as JSON."
    layout: dict[str, Any] = dict(_LAYOUT)
    layout |= {"standard": type(None)} if record.get("status") == "invalid" else _STANDARD
    layout |= _LATER if record.keys() & _LATER else {}
    flaw = _flaw(record, layout, "") or _optional_flaw(record, _OPTIONAL)
    return flaw and f"it is damaged: {flaw}."


def _flaw(value: Any, layout: Any, place: str) -> str:
    """Where ``value`` first departs from ``layout``; empty if nowhere."""
    expected = type(layout) if isinstance(layout, dict | list) else layout
    if not isinstance(value, expected):
        return f"{place} cannot be {json.dumps(value)[:40]}"
    if isinstance(layout, list):
        flaws = (_flaw(item, layout[0], f"{place}[{i}]") for i, item in enumerate(value))
    elif isinstance(layout, dict):
        places = {key: f"{place}.{key}".lstrip(".") for key in layout}
        flaws = (
            _flaw(value[key], layout[key], inner) if key in value else f"{inner} is missing"
            for key, inner in places.items()
        )
    else:
        return ""
    return next(filter(None, flaws), "")


def without_repeats(pairs: list[tuple[str, Any]], quote: Callable[[str], str] = repr) -> Record:
    """A person would read the first of two like keys, and a program the last."""
    record = dict(pairs)
    if len(record) < len(pairs):
        keys = [key for key, _ in pairs]
        raise ValueError(f"{quote(next(key for key in keys if keys.count(key) > 1))} appears twice")
    return record


def _finite(text: str) -> float:
    if not math.isfinite(number := float(text)):
        raise ValueError(f"{text[:20]} is not a finite number")
    return number
