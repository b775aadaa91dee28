"""Units as they are named beside a number, in a column's name or in a raster's metadata."""

from __future__ import annotations

import math
import re

_US_FOOT, _ROD = 1200 / 3937, 5.0292
_METRES = {
    word: metres
    for metres, words in (
        (1.0, "m metre metres meter meters"),
        (0.3048, "' ft foot feet"),
        (_US_FOOT, "usft ftus footus usfoot usfeet ussurveyfoot ussurveyfeet"),
        (20.1168, "ch chs chain chains"),
        (0.201168, "lk lks link links"),
        (_ROD, "rd rds rod rods pole poles perch perches"),
    )
    for word in words.split()
}
# "Grad" is left out: it is the degree in German and the gon in English.
_DEGREES = {"°": 1.0, "deg": 1.0, "degrees": 1.0, "gon": 0.9, "grads": 0.9, "rad": 180 / math.pi}
_LAST_WORD = re.compile(r".*[(\[](.+)[)\]]|.+[ _/]([^ _/]+)")


def _plain(word: str) -> str:
    return re.sub(r"[ _.-]", "", word).lower()


def metres_in(word: str) -> float | None:
    """None if the word is no unit of length.

    >>> metres_in("Feet"), metres_in("NAVD88")
    (0.3048, None)
    """
    return _METRES.get(_plain(word))


def degrees_in(word: str) -> float | None:
    return _DEGREES.get(_plain(word))


def may_be(named: float, unit: float) -> bool:
    """Whether a length in the `named` unit may be one in `unit`. Both are in metres.

    A plain foot or chain is that of any country, and those agree to 20 ppm.
    """
    return math.isclose(named, unit, rel_tol=1e-9 if named == _US_FOOT else 2e-5)


def last_word(name: str) -> str:
    """Where a column's name would have its unit.

    >>> last_word("Dist (US ft)"), last_word("elev_m"), last_word("m")
    ('US ft', 'm', '')
    """
    match = _LAST_WORD.fullmatch(name[:100].strip())
    word = match[1] or match[2] if match else ""
    # In a name, a rod or a pole is more likely what the prism stands on.
    return "" if metres_in(word) == _ROD else word
