"""How to understand a table, and the file in which that is kept for the next one."""

import json
import os
import re
import shlex
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

import pint

from platebook._core.check import Check
from platebook._core.errors import InputError
from platebook._core.file_names import ON_WINDOWS
from platebook._core.files import reading, replace_file, require_writable

_FORMAT, _KIND = 1, "column mapping"
_LARGEST_FILE = 1_000_000


@dataclass(frozen=True)
class Options:
    """``platebook.tables.check_table`` describes each.

    ``saved`` are the names in ``columns`` and ``carry`` from a file. A table may lack them.
    """

    checks: Sequence[str | Check] = ()
    tension_positive: bool = False
    carry: Collection[str] = ()
    decimal: str | None = None
    columns: Mapping[str, str] = field(default_factory=dict)
    values: Mapping[str, str] = field(default_factory=dict)
    saved: Collection[str] = ()

    def over(self, saved: "Options") -> "Options":
        """These options, and the saved ones where these say nothing."""
        own, taken = {*self.columns, *self.carry}, set(self.columns.values())
        columns = {k: v for k, v in saved.columns.items() if k not in own and v not in taken}
        carry = [name for name in saved.carry if name not in own]
        return Options(
            self.checks or saved.checks,
            self.tension_positive or saved.tension_positive,
            [*carry, *self.carry],
            self.decimal or saved.decimal,
            {**columns, **self.columns},
            {**saved.values, **self.values},
            {*columns, *carry},
        )


def table_options(
    *,
    check: Any = (),
    tension_positive: Any = False,
    carry: Any = (),
    decimal: str | None = None,
    columns: Any = None,
    values: Any = None,
    mapping: Any = None,
) -> Options:
    """From the keywords of ``check_table``."""
    if not isinstance(tension_positive, bool):
        raise InputError("tension_positive", f"{tension_positive!r} is not True or False.")
    options = Options(
        _listed(check),
        tension_positive,
        list(map(str, _listed(carry))),
        decimal,
        _texts("columns", columns, '{"fL": "sigma_x [MPa]"}'),
        _texts("values", values, '{"p": "140 kPa"}'),
    )
    return options if mapping is None else options.over(_read_mapping(mapping))


def assignments(option: str, texts: Iterable[str]) -> dict[str, str]:
    """From the texts of --map or --set. A column's name may hold an equals sign itself."""
    found: dict[str, str] = {}
    for text in texts:
        parts = text.rpartition("=") if option == "--map" else text.partition("=")
        name, value = parts[0].strip(), parts[2].strip()
        if not name or not value:
            example = "fL=sigma_x [MPa]" if option == "--map" else "p=140 kPa"
            raise InputError(option, f'{text!r} must be written like "{example}".')
        if found.setdefault(name, value) != value:
            raise InputError(option, f"{name} is given twice.")
    return found


def flag(option: str, text: str) -> str:
    """As it can be pasted into a shell."""
    text = " ".join(text.split())
    if ON_WINDOWS:  # whose command prompt knows no single quotes
        quoted = '"' + re.sub(r'\\+(?="|$)', r"\g<0>\g<0>", text).replace('"', '""') + '"'
    else:
        quoted = shlex.quote(text) if re.search(r'["$`\\!]', text) else f'"{text}"'
    return f"{option}{'=' if text.startswith('-') else ' '}{quoted}"


def mapping_record(options: Options) -> dict[str, Any]:
    return {
        "format": _FORMAT,
        "kind": _KIND,
        "check": [getattr(check, "name", check) for check in options.checks],
        "columns": dict(options.columns),
        "values": dict(options.values),
        "carry": list(options.carry),
        "tension_positive": options.tension_positive,
        "decimal": options.decimal,
    }


def mapping_bytes(options: Options) -> bytes:
    return (json.dumps(mapping_record(options), indent=1, ensure_ascii=False) + "\n").encode()


def save_mapping(options: Options, path: Path) -> None:
    """Over an earlier mapping, but over no other file."""
    require_writable(path)
    if path.exists():
        try:
            _read_mapping(path)
        except InputError:
            raise InputError(
                str(path), "it is not a saved mapping, so it is kept. Choose another name."
            ) from None
    replace_file(path, mapping_bytes(options))


def from_mapping_record(name: str, record: Any) -> Options:
    if not isinstance(record, dict) or record.get("kind") != _KIND:
        raise InputError(name, "it is not a saved mapping. --save-mapping writes one.")
    if record.get("format") != _FORMAT:
        problem = f"it has format {record.get('format')!r}, and this version reads {_FORMAT}."
        raise InputError(name, f"{problem} Update Platebook.")
    for key in ("check", "carry"):
        texts = record.get(key, [])
        if not isinstance(texts, list) or not all(isinstance(text, str) for text in texts):
            raise InputError(name, f"its entry {key!r} must be a list of texts.")
    try:
        options = table_options(**keywords_in(record))
    except InputError as error:
        raise InputError(name, f"in its entry {error}") from None
    return replace(options, saved={*options.columns, *options.carry})


def keywords_in(record: Mapping[str, Any]) -> dict[str, Any]:
    """Those of ``check_table`` that a saved mapping gives."""
    keys = ("check", "columns", "values", "carry", "tension_positive", "decimal")
    return {key: record[key] for key in keys if key in record}


def _read_mapping(path: Any) -> Options:
    if not isinstance(path, str | os.PathLike):
        raise InputError("mapping", "give the path of a saved mapping. Names go in columns=.")
    with reading(Path(path)) as file:
        content = file.read(_LARGEST_FILE)
    try:
        record = json.loads(content)
    except (ValueError, RecursionError):
        record = None
    return from_mapping_record(str(path), record)


def _listed(given: Any) -> list[Any]:
    return [given] if isinstance(given, str | int | Check) else list(given or ())


def _texts(name: str, given: Any, example: str) -> dict[str, str]:
    if given is None:
        return {}
    if not isinstance(given, Mapping):
        raise InputError(name, f"give a dictionary, such as {example}.")
    texts = {}
    for key, value in given.items():
        text = f"{value:~C}" if isinstance(value, pint.Quantity) else str(value)
        if value is None or not text.strip():
            raise InputError(name, f"{key!r} has no value. Write it like {example}.")
        texts[str(key).strip()] = text.strip()
    return texts
