"""The files in which the results are stored."""

import json
from pathlib import Path


def store(path: Path, model: dict, result: dict, key: str) -> None:
    """Add or replace the case that has this result's `key`, with a line for each."""
    cases = json.loads(path.read_text(encoding="utf-8"))["cases"] if path.exists() else []
    by_key = {case[key]: case for case in [*cases, result]}
    lines = ",\n".join(json.dumps(case, separators=(",", ":")) for case in by_key.values())
    described = json.dumps(model, indent=1)
    path.write_text(f'{{"model": {described},\n"cases": [\n{lines}\n]}}\n', encoding="utf-8")
