"""The quick way to indent gives the text of the standard library."""

import json

import pytest

from platebook._report.records import to_json


def test_it_is_that_of_json_dumps():
    flat = {"a": 1.5e-7, "b": None, 'c "},\n{': "σ,\n x", "d": True}
    nested = [flat, {"e": [flat, flat], "f": {}, "g": (1, [2, []]), "σ": "x"}]
    for data in (flat, [], 3, nested, [flat], [flat, {}], [{"h": "},\n  {"}, {"i": "}"}, flat]):
        assert to_json(data) == json.dumps(data, indent=1) + "\n"


def test_nan_is_refused():
    with pytest.raises(ValueError, match="not JSON compliant"):
        to_json({"steps": [{"value": float("nan")}]})
