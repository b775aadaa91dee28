"""A strip as a transverse Mercator CRS, and back."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsCoordinateReferenceSystem

from ...core import Ellipsoid, Strip
from . import wkt
from .definitions import METRE_AXES, Definition, parameter
from .wkt import Node

_METHOD = wkt.parse('METHOD["Transverse Mercator",ID["EPSG",9807]]')
_SOUTH_METHOD = wkt.parse('METHOD["Transverse Mercator (South Orientated)",ID["EPSG",9808]]')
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
    """Such as 13.3333E, in ASCII, since a shapefile's CRS holds nothing else."""
    return f"{round(abs(longitude), 4):g}{'W' if longitude < 0 else 'E'}"


def strip_crs(
    strip: Strip, datum: Definition, axes: Sequence[Node] = METRE_AXES
) -> QgsCoordinateReferenceSystem:
    """The CRS of a strip on a datum."""
    parameters = [
        parameter(name, getattr(strip, field), unit, code)
        for field, name, unit, code, _ in _PARAMETERS
    ]
    directions = [axis.text(1) for axis in axes if axis.keyword == "AXIS"]
    # Only this method keeps such axes in a shapefile, and PROJ allows it no offsets.
    southward = directions == ["west", "south"] and strip.false_easting == strip.false_northing == 0
    title = f"Wide strip {meridian_label(strip.central_meridian)}"
    return datum.projected_crs(title, _SOUTH_METHOD if southward else _METHOD, parameters, axes)
