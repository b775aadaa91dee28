"""A UTM zone as people write it: 32, 32N, 32U, UPS N, or an EPSG code."""

from __future__ import annotations

import re
from typing import NamedTuple

from ..survey.zones import BANDS

#: The northings of band S, from 32° to 40° N, with the bow of its parallels and some slack.
BAND_S = (3_530_000.0, 4_450_000.0)
#: No northing of band N is larger.
BAND_N_TOP = 900_000.0

_POLAR_CODES = {"UPS N": "5041", "UPS S": "5042"}
_LABEL = re.compile(
    r"(?:UTM)?[ _-]?(?:ZONE)?[ _-]?0?(?P<zone>[1-9]|[1-5][0-9]|60)(?:[.,]0+)? ?"
    rf"(?P<letter>[{BANDS}]|NORTH|SOUTH|NORD|SÜD)?"
    r"|(?:EPSG[ :]*)?(?P<code>[1-9][0-9]{3,5})(?:\.0+)?"
)


class ZoneLabel(NamedTuple):
    """`south` is None where the label does not say: without a letter, and with S."""

    zone: int = 0
    letter: str = ""
    south: bool | None = None
    code: int = 0

    @property
    def band(self) -> str:
        """The letter, if it can only be a latitude band."""
        return "" if self.letter in ("N", "S") else self.letter


def read_label(text: str) -> ZoneLabel | None:
    """
    >>> read_label("34 h").south, read_label("32S").south, read_label("EPSG:25832").code
    (True, None, 25832)
    """
    text = " ".join(text.upper().split())
    match = _LABEL.fullmatch(_POLAR_CODES.get(text, text))
    if match is None:
        return None
    if match["code"]:
        return ZoneLabel(code=int(match["code"]))
    zone, letter = int(match["zone"]), match["letter"] or ""
    if len(letter) > 1:
        return ZoneLabel(zone, south=letter[0] == "S")
    return ZoneLabel(zone, letter, None if letter in ("", "S") else letter < "N")
