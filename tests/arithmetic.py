"""Runs the core as on a processor without AVX-512, whatever this one has."""

from contextlib import contextmanager

import pytest

from widestrip.core.auto import functions, mapping, real_functions

STAND_INS = {
    "tan": real_functions.rational_tan,
    "periodic_tan": real_functions.reduced_tan,
    "arctan2": real_functions.arctan2_by_quotient,
}


@contextmanager
def without_avx512():
    with pytest.MonkeyPatch.context() as patch:
        for name, function in STAND_INS.items():
            patch.setattr(functions, name, function)
        patch.setattr(mapping, "ARRAY", functions.ARRAY._replace(**STAND_INS))
        yield
