"""GDAL's feature styles, in which a drawing's colours, dashes and lettering travel."""

from __future__ import annotations

import cmath
import math
import re
from functools import lru_cache
from uuid import uuid4

from osgeo import gdal

from ..gdal_calls import quiet_gdal

#: GDAL's own name for a field of styles, so that ogr2ogr honours it too.
STYLE_FIELD = "OGR_STYLE"

_SETTING = re.compile(r'(?<=[(,])(\w+):("(?:\\.|[^"\\])*"|[^,)]*)', re.DOTALL)
_NUMBER = re.compile(r"[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d\d?)?(?=g|$| |\")")


def settings_of(style: str) -> dict[str, str]:
    """Such as {"c": "#ff0000"} from PEN(c:#ff0000). Of several, the first counts."""
    return dict(reversed(_SETTING.findall(style)))


def numbers_in(text: str) -> list[float]:
    """Those without a unit, or in the units of the map."""
    return [*map(float, _NUMBER.findall(text))]


def number(settings: dict[str, str], key: str, default: float = 0.0) -> float:
    return next(iter(numbers_in(settings.get(key, ""))), default)


def turned(style: str, change: complex) -> str:
    """A text's style after the drawing round it has been multiplied by `change`."""
    old = settings_of(style)
    new = {"a": f"{(number(old, 'a') + math.degrees(cmath.phase(change))) % 360:.6f}"}
    if size := number(old, "s"):
        new["s"] = f"{size * abs(change):.9g}g"
    if offset := complex(number(old, "dx"), number(old, "dy")) * change:
        new.update(dx=f"{offset.real:.9g}g", dy=f"{offset.imag:.9g}g")
    return f"LABEL({','.join(f'{key}:{value}' for key, value in {**old, **new}.items())})"


@lru_cache(None)
def colour_number(colour: str) -> tuple[int, bool]:
    """The nearest of CAD's 255 colours to one like #ff0000, and whether it is just that."""
    wanted = bytes.fromhex(colour[1:7])
    misses = [sum((a - b) ** 2 for a, b in zip(wanted, each)) for each in _palette()]
    return misses.index(min(misses)) + 1, not min(misses)


@lru_cache(None)
def _palette() -> list[bytes]:
    """GDAL tells it by reading a point in each colour. So a colour keeps the number that it had."""
    path = f"/vsimem/{uuid4().hex}.dxf"
    points = "".join(f"0\nPOINT\n62\n{index}\n10\n0\n20\n0\n" for index in range(1, 256))
    gdal.FileFromMemBuffer(path, f"0\nSECTION\n2\nENTITIES\n{points}0\nENDSEC\n0\nEOF\n")
    with quiet_gdal(catch=False):
        drawing = gdal.OpenEx(path, gdal.OF_VECTOR)
        styles = [feature.GetStyleString() for feature in drawing.GetLayer(0)]
    gdal.Unlink(path)
    return [bytes.fromhex(settings_of(style)["c"][1:7]) for style in styles]
