"""Print the tables of docs/standards/solver-validation.md from the stored CalculiX results.

python validation/compare_calculix.py [GROUP ...]
"""

import sys
from pathlib import Path

import numpy as np

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "tests"))

from platebook import solver

from support.solver import CALCULIX, analyse, group

OTHER_CRITERIA = {
    "P1+S1": {"criterion": "P1+S1"},
    "P2+S2": {"criterion": "P2+S2"},
    "P3+S2": {"criterion": "P3+S2"},
    "P4+S2 without twisting": {"twisting": False},
    "P4 alone": {"criterion": "P4"},
}


def spread(name, ratios):
    error = np.abs(np.subtract(ratios, 1))
    print(
        f"{name}: {min(ratios):.3f} to {max(ratios):.3f}, mean {np.mean(ratios):.3f}, "
        f"mean error {error.mean():.2%}, {np.sum(error <= 0.05)} of {len(ratios)} within 5 %"
    )


def compare(name):
    print(f"\n{name}\n")
    print("| Case | Mode | Buckling, MPa | Ratio | Collapse, MPa | Ratio | P4+S2 ratio |")
    print("|---|---|--:|--:|--:|--:|--:|")
    rows = []
    for case in group(name):
        collapse, strength = analyse(solver.collapse, case), analyse(solver.strength, case)
        buckling = collapse.buckling_factor / case["ESL"]
        rows.append((buckling, *(r.load_factor / case["USL"] for r in (collapse, strength))))
        print(
            f"| {case['name']} | {case['mode']['kind']} | {case['ESL']:.1f} | {buckling:.3f} "
            f"| {case['USL']:.1f} | {rows[-1][1]:.3f} | {rows[-1][2]:.2f} |"
        )
    print()
    for title, ratios in zip(("Buckling", "Collapse", "P4+S2"), np.transpose(rows), strict=True):
        spread(title, ratios)
    for title, options in OTHER_CRITERIA.items() if name == "basic" else ():
        runs = ((analyse(solver.strength, case, **options), case) for case in group(name))
        spread(title, [result.load_factor / case["USL"] for result, case in runs])


if __name__ == "__main__":
    for chosen in sys.argv[1:] or dict.fromkeys(case["group"] for case in CALCULIX):
        compare(chosen)
