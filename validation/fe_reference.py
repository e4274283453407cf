"""Finite element reference values for stiffened plates. Needs CalculiX's `ccx` on the PATH.

    python validation/fe_reference.py --list
    python validation/fe_reference.py [NAME ...] [--refine 1.5] [--layers 4] [--out FILE]

The idealisation is described by MODEL in calculix/cases.py, which is copied into the result file.
"""

import argparse
import tempfile
import time
from dataclasses import asdict
from pathlib import Path

import numpy as np
from calculix.analysis import buckle, collapse, scale_mode
from calculix.cases import CASES, GROUPS, MODEL, Case
from calculix.deck import Constraints
from calculix.mesh import Mesh
from calculix.results import store

RESULTS = Path(__file__).resolve().parents[1] / "tests" / "data" / "solver-calculix.json"


def quality_notes(result: dict) -> list[str]:
    notes = []
    gap = result["next_eigenvalues"][0] / result["ESL"] - 1
    if gap < 0.1:
        notes.append(f"second eigenvalue only {gap:.1%} higher: another model may pick that mode")
    if "path" not in result:
        return notes
    loads = [row[0] for row in result["path"]]
    if not result["peak_reached"]:
        return [*notes, "NO PEAK: highest_load is a lower bound only"]
    notes.append(
        f"followed {len(loads) - 1 - np.argmax(loads)} increments past the peak, "
        f"to {1 - loads[-1] / max(loads):.2%} below it"
    )
    if result["ending"] != "stopped past the peak":
        notes.append(f"the run then ended by itself ({result['ending']}): less certain")
    return notes


def analyse(
    case: Case, work: Path, refine=1.0, layers=2, step=0.05, mode=1, buckle_only=False
) -> dict:
    """Buckling, then collapse with buckling mode number `mode` as the imperfection."""
    mesh = Mesh(case, refine, layers)
    con = Constraints(mesh)
    job = f"{case.name}_r{round(100 * refine)}_l{layers}_s{round(1000 * step)}"
    if mode != 1:
        job += f"_mode{mode}"
    stresses, modes = buckle(work / f"{job}_buckle", mesh, con)
    imperfection, info = scale_mode(mesh, modes[mode - 1])
    result = {
        "id": job,
        **{k: v for k, v in asdict(case).items() if k not in ("nx", "ny")},
        "mesh": {
            "element": "C3D20R", "elements": len(mesh.elements),
            "dof": 3 * (len(mesh.xyz) + 2) - len(con.fixed) - len(con.equations),
            "refine": refine, "nx": mesh.nx, "ny": mesh.ny, "n_web": mesh.n_web,
            "layers": layers, "step": step,
        },
        "mode": {"number": mode, **info},
        "ESL": round(stresses[0], 2),
        "next_eigenvalues": [round(s, 2) for s in stresses[1:]],
    }  # fmt: skip
    if not buckle_only:
        began = time.monotonic()
        path, reactions, ending = collapse(work / job, mesh, con, imperfection, step)
        loads = [row[0] for row in path] or [0.0]
        peaked = bool(loads[-1] < max(loads) > 1)
        result |= {
            "USL": round(max(loads), 2) if peaked else None,
            "peak_reached": peaked,
            "Sx_Sy_from_reactions": reactions,
            "highest_load": round(max(loads), 2),
            "collapse_wall_seconds": round(time.monotonic() - began, 1),
            "ending": ending,
            "path": path,
        }
    return result | {"notes": quality_notes(result)}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("names", nargs="*", help="cases to run (default: all)")
    parser.add_argument("--list", action="store_true")
    parser.add_argument("--refine", type=float, default=1.0, help="factor on element counts")
    parser.add_argument("--layers", type=int, default=2, choices=(2, 4, 6))
    parser.add_argument("--step", type=float, default=0.05, help="increment / yield displacement")
    parser.add_argument("--mode", type=int, default=1, choices=(1, 2, 3), help="imperfection")
    parser.add_argument("--buckle-only", action="store_true")
    parser.add_argument("--out", type=Path, default=RESULTS)
    args = parser.parse_args()
    if args.list:
        print("\n".join(CASES))
        return
    if unknown := set(args.names) - set(CASES):
        parser.error(f"unknown cases: {sorted(unknown)}")
    for name in args.names or CASES:
        options = args.refine, args.layers, args.step, args.mode, args.buckle_only
        with tempfile.TemporaryDirectory() as work:
            result = analyse(CASES[name], Path(work), *options)
        group = next(title for title, cases in GROUPS.items() if CASES[name] in cases)
        store(args.out, MODEL, {"group": group, **result}, "id")
        shown = ("id", "ESL", "USL", "collapse_wall_seconds", "ending")
        print(*(result.get(key) for key in shown), flush=True)


if __name__ == "__main__":
    main()
