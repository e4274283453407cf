"""Every branch of DNV-RP-C201 as a cell: handcalcs' own print gives the plain function's value.

The standards have a file each, so that several processes share them.
"""

import pytest

from platebook._register import STANDARDS

from support.rendering import prove_cells


@pytest.mark.slow
@pytest.mark.parametrize("key", ["dnv"])
def test_handcalcs_prints_what_is_computed(key):
    prove_cells(STANDARDS[key].equations)
