"""A verdict holds however the case is put: seeded members of every check, near utilisation 1.

PLATEBOOK_DRAWS=20000 PLATEBOOK_SEED=5 searches further. See docs/reference/validation.md.
"""

import os
from functools import cache

import pytest

from platebook._register import CHECKS

from support.breaches import PROPERTIES, search
from support.draws import loads_of
from support.examples import DEAR, FORMULA_CHECKS

DRAWS = int(os.environ.get("PLATEBOOK_DRAWS", "100"))
SEED = int(os.environ.get("PLATEBOOK_SEED", "0"))
# Options are shared within a batch, so a short search takes small batches.
PER_BATCH = min(100, max(1, DRAWS // 4))
LOADED = [check.name for check in FORMULA_CHECKS if loads_of(check)]

pytestmark = pytest.mark.slow


@cache
def findings(name):
    draws = DRAWS // 2 if name in DEAR else DRAWS
    return search(CHECKS[name], SEED, draws // PER_BATCH, PER_BATCH)


@pytest.mark.parametrize("name", LOADED)
def test_the_search_reaches_the_limit(name):
    assert findings(name).near_one >= 0.15 * findings(name).drawn


@pytest.mark.parametrize("way", PROPERTIES)
@pytest.mark.parametrize("name", LOADED)
def test_the_verdict_holds(name, way):
    breaches = findings(name).breaches[way]
    assert not breaches, "\n\n".join(breaches[:3])
