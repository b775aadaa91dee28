"""A strip as a transverse Mercator CRS, and back."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsCoordinateReferenceSystem

from ...core import Ellipsoid, Strip
from . import wkt
from .definitions import METRE_AXES, SOUTH_METHOD, Definition, parameter
from .wkt import Node

_METHOD = wkt.parse('METHOD["Transverse Mercator",ID["EPSG",9807]]')
_METHOD_NAMES = (
    "transverse mercator",
    "transverse mercator (south orientated)",
    "transverse mercator 3d",
    "transverse mercator complex",
    "gauss kruger",
)
# A field of `Strip`, with its EPSG name, unit and code, and its name in older text.
_PARAMETERS = (
    ("origin_latitude", "Latitude of natural origin", wkt.DEGREE, 8801, "latitude of origin"),
    ("central_meridian", "Longitude of natural origin", wkt.DEGREE, 8802, "central meridian"),
    ("scale", "Scale factor at natural origin", wkt.UNITY, 8805, "scale factor"),
    ("false_easting", "False easting", wkt.METRE, 8806, "false easting"),
    ("false_northing", "False northing", wkt.METRE, 8807, "false northing"),
)


def read_strip(definition: Definition, ellipsoid: Ellipsoid) -> Strip | None:
    """The strip that a CRS describes, or None if it is not transverse Mercator."""
    if definition.method not in _METHOD_NAMES:
        return None
    given = definition.parameters
    values = {
        field: given[name]
        for field, epsg_name, _, _, old_name in _PARAMETERS
        for name in (old_name, epsg_name.lower())
        if name in given
    }
    if "south" in definition.method:
        # This method adds its offsets to the westing and the southing.
        values.update(
            {field: 0 - values.get(field, 0) for field in ("false_easting", "false_northing")}
        )
    return Strip(ellipsoid, **values)  # type: ignore[arg-type]


def meridian_label(longitude: float) -> str:
    """Such as 9.8566E, in ASCII, since a shapefile's CRS holds nothing else."""
    return wkt.digits(abs(longitude)) + ("W" if longitude < 0 else "E")


def latitude_label(latitude: float) -> str:
    return wkt.digits(abs(latitude)) + ("S" if latitude < 0 else "N")


def strip_label(strip: Strip, axes: Sequence[Node] = METRE_AXES) -> str:
    """The meridian, and all that differs from plain Gauss-Krüger: 9E k0.9996 FE500000."""
    words = [meridian_label(strip.central_meridian)]
    if strip.origin_latitude:
        words.append(latitude_label(strip.origin_latitude))
    values = ("k", strip.scale, 1), ("FE", strip.false_easting, 0), ("FN", strip.false_northing, 0)
    words += [symbol + wkt.digits(value) for symbol, value, plain in values if value != plain]
    system = Node("", tuple(axes))
    unit = system.child("AXIS").find("LENGTHUNIT") or system.find("LENGTHUNIT")
    if unit and float(unit.text(1)) != 1:
        words.append(unit.name)
    words += [way for way in _directions(axes) if way in ("west", "south")]
    return " ".join(words)


def _directions(axes: Sequence[Node]) -> list[str]:
    return [axis.text(1) for axis in axes if axis.keyword == "AXIS"]


def strip_crs(
    strip: Strip, datum: Definition, axes: Sequence[Node] = METRE_AXES
) -> QgsCoordinateReferenceSystem:
    """The CRS of a strip on a datum."""
    parameters = [
        parameter(name, getattr(strip, field), unit, code)
        for field, name, unit, code, _ in _PARAMETERS
    ]
    directions = _directions(axes)
    # Only this method keeps such axes in a shapefile, and PROJ allows it no offsets.
    southward = directions == ["west", "south"] and strip.false_easting == strip.false_northing == 0
    title = f"Wide strip {strip_label(strip, axes)}"
    return datum.projected_crs(title, SOUTH_METHOD if southward else _METHOD, parameters, axes)
