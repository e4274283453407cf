"""What the tests of several standards ask of a calculation."""

import numpy as np
import pytest


def warns(calc, words):
    return any(words in warning for warning in calc.warnings)


def assert_cases_match_array(calc, every):
    messages = calc.message
    for i in range(0, len(messages), every):
        one = calc.case(i)
        assert (one.ok, one.governing, one.message) == (calc.ok[i], calc.governing[i], messages[i])
        in_array = {s.symbol: s.value[i] for s in calc.steps if not np.isnan(s.value[i])}
        assert {s.symbol: s.value for s in one.steps} == pytest.approx(in_array, rel=1e-9)
        assert set(one.warnings) <= set(calc.warnings)
