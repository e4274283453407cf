"""The reference cases, and a plate and a panel to vary."""

import csv
import json
from pathlib import Path

from platebook import dnv

DATA = Path(__file__).parents[1] / "data"
ROOT = Path(__file__).parents[2]
EXPECTED = json.loads((DATA / "dnv-expected.json").read_text(encoding="utf-8"))["cases"]

PLATE = {"s": "700 mm", "l": "2800 mm", "t": "15 mm", "f_y": "355 MPa"}
PANEL = {
    "s": "720 mm",
    "l": "4000 mm",
    "t": "16 mm",
    "L_G": "8000 mm",
    "stiffener": "T 350x11+120x16",
    "f_y": "355 MPa",
}
DECK = PANEL | {"sigma_x": "130 MPa", "sigma_y": "30 MPa", "tau": "20 MPa", "p": "100 kPa"}


def read_cases(table):
    """Each id with its check and its inputs."""
    with table.open(encoding="utf-8", newline="") as file:
        for row in csv.DictReader(file):
            case, check = row.pop("id"), row.pop("check").removeprefix("dnv.")
            inputs = {}
            for header, cell in row.items():
                name, _, unit = header.removesuffix("]").partition(" [")
                if cell:
                    inputs[name] = f"{cell} {unit}".strip()
            yield case, (getattr(dnv, f"check_{check}"), inputs)


_CASES = dict(read_cases(DATA / "dnv-cases.csv"))


def reference_case(case, **changes):
    check, inputs = _CASES[case]
    return check(**inputs | changes)


def expected(case, key):
    return float(EXPECTED[case]["values"][key])


def other_cases():
    """Calculations that reach what the reference cases do not."""
    own = {"M_support": "120 kNm", "M_field": "70 kNm", "V_support": "190 kN", "z_star": "60 mm"}
    sniped_in_tension = {"ends": "sniped", "sigma_x": "-60 MPa", "p": "20 kPa"}
    return {
        "bulb": dnv.check_panel(**DECK | {"stiffener": "HP 300x12", "fabrication": "rolled"}),
        "unequal": dnv.check_panel(**DECK, s2="600 mm", sigma_y2="-10 MPa", h_cutout="130 mm"),
        "own moments": dnv.check_panel(**DECK, **own),
        "sniped in tension": dnv.check_panel(**DECK | sniped_in_tension),
        "flat bar": dnv.check_panel(**DECK | {"stiffener": "FB 320x20"}, general_torsion=True),
        "working stress": dnv.check_panel(**DECK, UF_allowable=0.8),
        "plate in tension": dnv.check_plate(**PLATE, sigma_x="-50 MPa", sigma_x2="-200 MPa"),
    }
