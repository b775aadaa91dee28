"""A pseudoconic or pseudoazimuthal projection as a CRS, and back."""

from __future__ import annotations

from qgis.core import QgsCoordinateReferenceSystem

from ...core import Ellipsoid
from ...core.pseudo import Bonne, EquidistantPseudoazimuthal, Pseudoazimuthal, Wiechel
from ..framework.i18n import tr
from . import wkt
from .definitions import METRE_AXES, Definition, parameter
from .strip_crs import latitude_label, meridian_label

_BONNE = wkt.parse('METHOD["Bonne",ID["EPSG",9827]]')
_SINUSOIDAL = wkt.parse('METHOD["Sinusoidal"]')
# PROJ lacks these methods, but keeps their names and parameters. Stored layers hold the names.
_AZIMUTHAL: dict[type[Pseudoazimuthal], str] = {
    Wiechel: "Wiechel",
    EquidistantPseudoazimuthal: "Equidistant pseudoazimuthal",
}
# EPSG's name comes first, then those in older text.
_LATITUDE = ("latitude of natural origin", "standard parallel 1", "latitude of origin")
_LONGITUDE = ("longitude of natural origin", "central meridian", "longitude of center")


def read_pseudo(definition: Definition, ellipsoid: Ellipsoid) -> Bonne | Pseudoazimuthal | None:
    """The projection that a CRS describes, or None if it is not one of these."""
    given = definition.parameters
    latitude, longitude = (
        next((given[name] for name in names if name in given), 0.0)
        for names in (_LATITUDE, _LONGITUDE)
    )
    offsets = given.get("false easting", 0.0), given.get("false northing", 0.0)
    if definition.method == "bonne":
        return Bonne(ellipsoid, longitude, latitude, *offsets)
    if definition.method == "sinusoidal":
        return Bonne(ellipsoid, longitude, 0.0, *offsets)
    for kind, name in _AZIMUTHAL.items():
        if definition.method == name.lower():
            if abs(latitude) != 90 or any(offsets):
                raise ValueError(tr("the origin must be a pole, with no false easting or northing"))
            return kind(ellipsoid, longitude, latitude < 0, given.get("twist", kind.twist))
    return None


def pseudo_title(projection: Bonne | Pseudoazimuthal) -> str:
    """Such as Bonne 15E 45N, in ASCII, since a shapefile's CRS holds nothing else."""
    meridian = meridian_label(projection.central_meridian)
    if isinstance(projection, Pseudoazimuthal):
        side = "south" if projection.south else "north"
        is_usual = projection.twist == type(projection).twist
        twist = "" if is_usual else f" twist{wkt.digits(projection.twist)}"
        return f"{_AZIMUTHAL[type(projection)]} {side} {meridian}{twist}"
    parallel = projection.standard_parallel
    special = {0.0: "Sinusoidal", 90.0: "Stab-Werner", -90.0: "Stab-Werner south"}
    if parallel in special:
        return f"{special[parallel]} {meridian}"
    return f"Bonne {meridian} {latitude_label(parallel)}"


def pseudo_crs(
    projection: Bonne | Pseudoazimuthal, datum: Definition
) -> QgsCoordinateReferenceSystem:
    """The CRS of a projection on a datum."""
    if isinstance(projection, Pseudoazimuthal):
        method = wkt.node("METHOD", wkt.quoted(_AZIMUTHAL[type(projection)]))
        latitude = -90.0 if projection.south else 90.0
        others = [parameter("Twist", projection.twist, wkt.UNITY)]
    else:
        latitude = projection.standard_parallel
        # PROJ refuses a Bonne map on the equator.
        method = _BONNE if latitude else _SINUSOIDAL
        others = [
            parameter("False easting", projection.false_easting, wkt.METRE, 8806),
            parameter("False northing", projection.false_northing, wkt.METRE, 8807),
        ]
    origin = [
        parameter("Latitude of natural origin", latitude, wkt.DEGREE, 8801),
        parameter("Longitude of natural origin", projection.central_meridian, wkt.DEGREE, 8802),
    ]
    parameters = [*(origin if latitude else origin[1:]), *others]
    return datum.projected_crs(pseudo_title(projection), method, parameters, METRE_AXES)
