"""A seeded sample of `scripts/fuzz_lists`. A file must give the cells it was written from."""

import pytest
from random_lists import CHECKS


@pytest.mark.parametrize("first", range(0, 300, 100))
@pytest.mark.parametrize("check", CHECKS)
def test_seeded_lists(check, first):
    for seed in range(first, first + 100):
        check(seed)
