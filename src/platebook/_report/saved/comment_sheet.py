"""The comment sheet as an Excel workbook, and the replies that are typed into it."""

import datetime
import io
import json
import math
import warnings
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

from platebook._core.errors import InputError
from platebook._report.model.blocks import printable
from platebook._report.model.review import comment_tally, failure_text, history, member_words
from platebook._report.saved.review_log import REPLY, Comment, Log, Reply, Stray, key_of, log_from

_WIDTHS = {
    "No.": 11, "Status": 8, "Member": 16, "On": 24, "Comment": 42, "By": 9, "Date": 11,
    "Revision": 9, "History": 38, "Your reply": 42, "Your name": 13, "Key": 20,
}  # fmt: skip
_TYPED = ("Your reply", "Your name")
_DATA = "Platebook data"  # a hidden sheet with the log, so that the workbook is enough by itself
_LONGEST_CELL, _LINE_HEIGHT, _HIGHEST_ROW = 32_000, 15, 409
_HOW = 'Type in the yellow columns, "Your reply" and "Your name". Only a reviewer closes a comment.'


@dataclass(frozen=True)
class _Row:
    where: str
    cells: dict[str, str]
    loose: list[str]  # notes of cells, and text outside the columns


@dataclass(frozen=True)
class Sheet:
    """``log`` is the review as it was when the sheet was written."""

    log: Log
    rows: list[_Row]


def sheet_bytes(log: Log, title: str) -> bytes:
    import xlsxwriter

    file = io.BytesIO()
    with xlsxwriter.Workbook(file, {"in_memory": True}) as book:
        sheet, last = book.add_worksheet("Comments"), len(_WIDTHS) - 1
        boxed = {"text_wrap": True, "valign": "top", "border": 1, "num_format": "@"}
        fixed, typed = book.add_format(boxed), book.add_format(boxed | {"bg_color": "#FFF9DB"})
        head = book.add_format(boxed | {"bold": True, "bg_color": "#DDE5EC"})
        red = book.add_format({"bold": True, "font_color": "#B3261E"})
        lines = [(title, book.add_format({"bold": True, "font_size": 14}))]
        lines += [(failure_text(failure), red) for failure in log.failures]
        lines += [(f"{comment_tally(log)} {_HOW}", None)]
        for number, (text, style) in enumerate(lines):
            sheet.write_string(number, 0, _cell(text), style)
        top = len(lines)
        for column, (name, width) in enumerate(_WIDTHS.items()):
            sheet.set_column(column, column, width, None, {"hidden": name == "Key"})
            sheet.write_string(top, column, name, head)
        for number, comment in enumerate(log.numbered, top + 1):
            cells = _cells(comment)
            for column, name in enumerate(_WIDTHS):
                style = typed if name in _TYPED else fixed
                sheet.write_string(number, column, cells.get(name, ""), style)
            height = max(3, *(_lines(text, _WIDTHS[name]) for name, text in cells.items()))
            sheet.set_row(number, min(_LINE_HEIGHT * height, _HIGHEST_ROW))
        sheet.autofilter(top, 0, top + len(log.comments), last)
        sheet.freeze_panes(top + 1, 1)
        sheet.set_landscape()
        sheet.fit_to_pages(1, 0)
        sheet.repeat_rows(top)
        data, text = book.add_worksheet(_DATA), json.dumps(replace(log, ticks={}).record)
        text = text.encode().hex()  # which no spreadsheet program rewrites
        for number, start in enumerate(range(0, len(text), _LONGEST_CELL)):
            data.write_string(number, 0, text[start : start + _LONGEST_CELL])
        data.hide()
    return file.getvalue()


def read_sheet(name: str, content: bytes) -> Sheet:
    import openpyxl

    try:
        with warnings.catch_warnings(action="ignore"):  # about styles that it does not know
            book = openpyxl.load_workbook(io.BytesIO(content))
    except Exception as error:  # a damaged file fails in openpyxl in any way
        problem = f"it cannot be read as an Excel workbook ({error}). Save it as .xlsx."
        raise InputError(name, problem) from None
    sheets = {sheet.title: list(sheet.iter_rows()) for sheet in book.worksheets}
    log = Log()
    if pieces := sheets.pop(_DATA, None):
        try:
            log = log_from(
                json.loads(bytes.fromhex("".join(str(r[0].value) for r in pieces))), name
            )
        except (ValueError, TypeError):
            log = Log()  # the rows can still be matched by their numbers
    if not any(_is_head(row) for rows in sheets.values() for row in rows):
        raise InputError(name, 'it is no comment sheet: no row has "No." and "Your reply".')
    return Sheet(log, [r for title, rows in sheets.items() for r in _rows(name, title, rows)])


def with_replies(log: Log, sheet: Sheet) -> tuple[Log, list[str]]:
    """The log with the replies, and what to tell the user. What is no reply is kept as a stray."""
    new, known, strays = 0, 0, []
    written = {comment.key: _cells(comment) for comment in sheet.log.numbered}
    for row in sheet.rows:
        text, stamp = row.cells.get("Your reply", ""), row.cells.get("Key", "")
        try:
            comment = _match(log, row)
        except InputError as error:
            said = (row.cells.get(name) for name in ("No.", "Comment", *_TYPED))
            others = [t for name, t in row.cells.items() if name != "Key" and t]
            kept = " | ".join([*(filter(None, said) if stamp else others), *row.loose])
            # With these keys it is no stray once its reply, or its comment, is in the log.
            key = key_of(stamp, text) if text else stamp.partition(".")[0]
            key = key if stamp and not row.loose else key_of(kept)
            strays.append(Stray(key, row.where, error.problem, kept))
            continue
        for why, kept in _edits(row, written.get(comment.key) or _lasting(comment)):
            strays.append(Stray(key_of(comment.key, kept), row.where, why, kept))
        key = key_of(stamp or comment.key, text)
        if any(r.key == key or (not stamp and r.text == text) for r in comment.replies):
            known += 1
        elif text:
            by, today = row.cells.get("Your name") or "Designer", str(datetime.date.today())
            log = log.with_reply(comment.key, Reply(key, REPLY, by, today, "", text))
            new += 1
    told = [f"New replies: {new}." + f" Read before: {known}." * bool(known)]
    told += map(str, strays)
    return log.merged(Log(strays={stray.key: stray for stray in strays})), told


def _match(log: Log, row: _Row) -> Comment:
    number, key = row.cells.get("No.", ""), row.cells.get("Key", "").partition(".")[0]
    if not key and not number:
        raise InputError("row", "it has no number of a comment.")
    comment = log.comments.get(key) if key else log.find(number)
    if comment is None:
        raise InputError("row", f"{number} is a comment of another review, or of another copy.")
    if (
        number
        and number.partition("/")[0].casefold() != comment.number.partition("/")[0].casefold()
    ):
        raise InputError(
            "row", f"it has the number {number}, but was written for {comment.number}."
        )
    return comment


def _edits(row: _Row, written: dict[str, str]) -> Iterator[tuple[str, str]]:
    """Text that was typed elsewhere than in the reply."""
    number = row.cells.get("No.", "")
    for name, text in row.cells.items():
        if (
            name in written.keys() - {"No.", "Key"}
            and text
            and text.split() != written[name].split()
        ):
            why = f'the column "{name}" of {number} was changed, which changes nothing here.'
            yield why + " Only a reviewer closes a comment." * (name == "Status"), text
    for text in row.loose:
        yield f'the row of {number} has text outside "Your reply".', text


def _lasting(comment: Comment) -> dict[str, str]:
    return {name: text for name, text in _cells(comment).items() if name in ("Comment", "Status")}


def _cells(comment: Comment) -> dict[str, str]:
    """The key counts the history, so that the same words in a later sheet are a new reply."""
    texts = {
        "No.": comment.number,
        "Status": comment.status,
        "Member": member_words(comment.place),
        "On": comment.subject,
        "Comment": comment.text,
        "By": comment.by,
        "Date": comment.date,
        "Revision": comment.revision,
        "History": "\n".join(f"{who}{text}" for who, text in history(comment)),
        "Key": f"{comment.key}.{len(comment.replies)}",
    }
    return {name: _cell(text) for name, text in texts.items()}


def _cell(text: str) -> str:
    text = printable(text)
    if len(text) > _LONGEST_CELL:
        text = f"{text[:_LONGEST_CELL]} (The rest is in the PDF.)"
    return f"{text} " if text.endswith("</r>") else text  # xlsxwriter takes that for its markup


def _lines(text: str, width: int) -> int:
    return sum(math.ceil(1.1 * len(line) / width) or 1 for line in text.split("\n"))


def _text(cell: Any) -> str:
    from openpyxl.utils.escape import unescape

    text = "" if cell.value is None else str(cell.value).removesuffix(" 00:00:00")
    return printable(unescape(text) if "_x000D_" in text else text).strip()


def _is_head(row: Sequence[Any]) -> bool:
    return {"No.", "Your reply"} <= set(map(_text, row))


def _rows(name: str, title: str, rows: list[Any]) -> Iterator[_Row]:
    """Those below the head. A sheet without one has only loose text."""
    top = next((number for number, row in enumerate(rows, 1) if _is_head(row)), 0)
    heads = list(map(_text, rows[top - 1])) if top else []
    columns = {heads.index(head): head for head in _WIDTHS if head in heads}
    for number, row in enumerate(rows[top:], top + 1):
        texts = list(map(_text, row))
        loose = [text for column, text in enumerate(texts) if text and column not in columns]
        loose += [printable(cell.comment.text) for cell in row if cell.comment]
        if any(texts) or loose:
            cells = {head: texts[column] for column, head in columns.items()}
            yield _Row(f"{name}, sheet {title}, row {number}", cells, loose)
