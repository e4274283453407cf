"""DNV-RP-C201's reference girders, and a girder of each standard to vary."""

import json

from support.cases import DATA, read_cases

TABLE = DATA / "dnv-girder-cases.csv"
EXPECTED = json.loads((DATA / "dnv-girder-expected.json").read_text(encoding="utf-8"))["cases"]

# girder-01 without its loads, and the loads.
FIELD = {"s": "700 mm", "l": "3000 mm", "t": "15 mm", "stiffener": "T 300x10+120x15"}
FIELD |= {"L_G": "8400 mm", "f_y": "355 MPa"}
GIRDER = FIELD | {"L_P": "18 m", "girder": "T 900x20+300x25", "L_GT": "2800 mm"}
LOADS = {"sigma_x": "100 MPa", "sigma_y": "45 MPa", "tau": "25 MPa", "p": "80 kPa"}
LOADED = GIRDER | LOADS | {"pressure_side": "plate"}


def reference_case(case):
    check, inputs = dict(read_cases(TABLE))[case]
    return check(**inputs)


# A deep girder for API 2V, with panels of 600, 700 and three times 966.7 mm.
DEEP = {"d_w": "4200 mm", "t": "14 mm", "b_top": "800 mm", "t_top": "40 mm", "L_G": "30 m"}
DEEP |= {"n": 4, "s_1": "600 mm", "s_2": "700 mm", "stiffener": "FB 190x16", "l": "2 m"}
DEEP |= {"transverse": "T 250x12+200x16", "f_y": "345 MPa", "L_b": "2 m", "l_T": "2.1 m"}
DEEP_LOADED = DEEP | {"M": "18000 kN*m", "V": "2000 kN"}
