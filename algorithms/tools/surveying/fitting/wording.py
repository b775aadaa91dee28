"""A design and its errors in words."""

from __future__ import annotations

import math

from .....core.oblique import ObliqueMercator
from .....core.strip import Strip
from .....core.survey.families import Design
from ....framework.i18n import tr


def projection_names() -> list[str]:
    """In the order of `FAMILIES`."""
    return [tr("Transverse Mercator"), tr("Lambert with one parallel"), tr("Oblique Mercator")]


def ppm_text(error: float) -> str:
    """An error in parts per million, to at least three digits unless it is next to nothing."""
    size = abs(error) * 1e6
    decimals = min(4, max(1, 2 - math.floor(math.log10(size)))) if size else 1
    return f"{round(error * 1e6, decimals) + 0:.{decimals}f}".replace("-", "−")


def percent_text(share: float) -> str:
    """Rounded down, so that 100% means all."""
    return f"{math.floor(share * 1000 + 1e-6) / 10:.1f}%"


def angle_text(degrees: float) -> str:
    """In degrees, and also in minutes if those are whole."""
    minutes = round(abs(degrees) * 60)
    if minutes % 60 == 0 or abs(abs(degrees) * 60 - minutes) > 1e-9:
        return f"{degrees:.15g}°"
    return f"{degrees:.12g}° ({'-' * (degrees < 0)}{minutes // 60}°{minutes % 60:02}′)"


def parameter_rows(design: Design) -> list[tuple[str, str]]:
    if isinstance(design, ObliqueMercator):
        rows = [
            (tr("Projection"), projection_names()[2]),
            (tr("Longitude of the centre"), angle_text(design.line.longitude)),
            (tr("Latitude of the centre"), angle_text(design.line.latitude)),
            (tr("Azimuth and skew of the centre line"), angle_text(design.skew)),
            (tr("Scale at the centre"), f"{design.scale:.15g}"),
        ]
    elif isinstance(design, Strip):
        rows = [
            (tr("Projection"), projection_names()[0]),
            (tr("Central meridian"), angle_text(design.central_meridian)),
            (tr("Latitude of origin"), angle_text(design.origin_latitude)),
            (tr("Scale on the central meridian"), f"{design.scale:.15g}"),
        ]
    else:
        rows = [
            (tr("Projection"), projection_names()[1]),
            (tr("Central meridian"), angle_text(design.central_meridian)),
            (tr("Standard parallel and latitude of origin"), angle_text(design.origin_latitude)),
            (tr("Scale on the standard parallel"), f"{design.scale:.15g}"),
        ]
    return [
        *rows,
        (tr("False easting (metres)"), f"{design.false_easting:.0f}"),
        (tr("False northing (metres)"), f"{design.false_northing:.0f}"),
    ]
