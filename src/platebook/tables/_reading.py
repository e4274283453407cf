"""A table from a file, an upload or a DataFrame."""

import os
import re
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import pint
import pyarrow as pa
import pyarrow.compute as pc

from platebook._core.errors import InputError
from platebook._core.files import reading
from platebook.tables._cells import Cells, Texts, filled, only_cases
from platebook.tables._limits import MOST_BYTES, require_size
from platebook.tables._scans import OLD_OFFICE, ZIP
from platebook.tables._sheets import cell_text, read_workbook
from platebook.tables._text_files import read_text


def read_table(
    table: object, sheet: str | None, encoding: str | None, progress: bool | None = None
) -> tuple[Path | None, Cells]:
    """A DataFrame, or a file with its path."""
    if isinstance(table, pd.DataFrame):
        return None, read_frame(table)
    if isinstance(table, str | os.PathLike):
        return Path(table), read_file(Path(table), sheet, encoding, progress)
    problem = f"a {type(table).__name__} is not a table. Give a DataFrame or a file's path."
    raise InputError("table", problem)


def read_file(
    path: Path, sheet: str | None = None, encoding: str | None = None, progress: bool | None = None
) -> Cells:
    with reading(path) as file:
        size = os.fstat(file.fileno()).st_size
        require_size(path.name, size=size)
        content = file.read(size or MOST_BYTES + 1)  # a pipe has no size
    return read_content(path.name, content, sheet, encoding, progress)


def read_content(
    name: str, content: bytes, sheet: str | None, encoding: str | None, progress: bool | None
) -> Cells:
    """The content says what kind of file it is, since exports often have the wrong ending."""
    require_size(name, size=len(content))
    if content.startswith((ZIP, OLD_OFFICE)):
        return read_workbook(name, content, sheet, progress)
    if sheet:
        raise InputError("sheet", f"{name} is a text file, which has no sheets.")
    return read_text(name, content, encoding, progress)


def read_frame(frame: pd.DataFrame) -> Cells:
    """A named index counts as a column, so that no input hides there."""
    require_size("table", rows=len(frame), columns=frame.shape[1])
    named: list[tuple[object, Any]] = [
        (name, frame.index.get_level_values(level))
        for level, name in enumerate(frame.index.names)
        if name is not None and name not in frame.columns
    ]
    named += frame.items()
    columns = [_texts(pd.Series(values)) for _, values in named]
    labels = frame.index.to_flat_index()
    cells = Cells("table", [_header(name) for name, _ in named], columns, labels)
    empty = np.ones(len(frame), bool)
    for column in columns:
        empty &= ~filled(column)
    return only_cases(cells.without(np.flatnonzero(empty).tolist()) if empty.any() else cells)


def _header(name: object) -> str:
    """Two levels of column names are a name and its unit."""
    parts = name if isinstance(name, tuple) else (name,)
    first, *others = (re.sub(r"^Unnamed: \d+.*", "", str(part)).strip() for part in parts)
    return " ".join([first, *(f"[{unit.strip('[]()')}]" for unit in others if unit)])


def _texts(values: "pd.Series[Any]") -> Texts:
    if values.dtype.kind in "iuf" and isinstance(values.dtype, np.dtype):
        texts = pa.array(values, from_pandas=True).cast(pa.string())
    elif isinstance(values.dtype, pd.StringDtype):
        texts = pa.array(values.tolist(), pa.string(), from_pandas=True)
    else:
        pairs = zip(values, values.isna(), strict=True)
        texts = pa.array(["" if missing else _text(value) for value, missing in pairs], pa.string())
    return pc.utf8_trim_whitespace(texts.fill_null(""))


def _text(value: object) -> str:
    if isinstance(value, pint.Quantity):
        return f"{cell_text(value.magnitude)} {value.units:~C}".strip()
    return cell_text(value)
