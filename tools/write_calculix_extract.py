"""Copy what the solver's plots overlay from the CalculiX results into the package.

python tools/write_calculix_extract.py
"""

import json
from pathlib import Path

ROOT = Path(__file__).parents[1]
EXTRACT = ROOT / "src" / "platebook" / "solver" / "calculix.json"


def extract() -> list[dict]:
    """The runs with sniped stiffeners, no pressure and the first mode as the imperfection."""
    data = json.loads((ROOT / "tests" / "data" / "solver-calculix.json").read_text("utf-8"))
    return [
        {key: case[key] for key in ("name", "L", "b", "t", "load", "stiffeners", "ESL", "USL")}
        | {"path": [[round(value, 3) for value in point[:3]] for point in case["path"]]}
        for case in data["cases"]
        if case["group"] == "basic"
    ]


if __name__ == "__main__":
    rows = ",\n".join(json.dumps(case, separators=(",", ":")) for case in extract())
    EXTRACT.write_text(f"[\n{rows}\n]\n", encoding="utf-8", newline="\n")
