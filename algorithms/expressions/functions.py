"""The expression functions: a grid's coordinates and factors, and measures for labels."""

from __future__ import annotations

import math
from functools import partial
from typing import Any, Callable

import numpy as np
from qgis.core import QgsGeometry, QgsProcessingException, QgsWkbTypes

from ...core.geometry.batch import GeometryBatch
from ...core.survey import levels
from ...core.survey.bearings import MOST_DECIMALS, dms_angle, dms_bearing, quadrant_bearing
from ...core.survey.height_model import HIGHEST_GEOID, METRES_PER_UNIT, HeightModel, without_marks
from ..framework.geometries import segmented
from ..framework.i18n import tr
from .calls import Argument, Call, Function, geometry_argument


def strip_argument() -> Argument:
    text = tr(
        "a conformal projected CRS as a code or WKT, or the central meridian of a Gauss-Krüger "
        "strip. Default: the layer's CRS."
    )
    return Argument("strip", text, "")


def crs_argument(text: str = "") -> Argument:
    return Argument("crs", text or tr("the geometry's CRS. Default: the layer's."), "")


def _scale(context: Any, geometry: QgsGeometry, strip: Any, crs: Any) -> float:
    return Call(strip, crs, context).to_grid.factors(geometry)[0].scale


def _convergence(context: Any, geometry: QgsGeometry, strip: Any, crs: Any) -> float:
    return Call(strip, crs, context).to_grid.factors(geometry)[0].convergence


def _project(context: Any, geometry: QgsGeometry, strip: Any, crs: Any) -> QgsGeometry:
    return Call(strip, crs, context).project(geometry)


def _unproject(context: Any, geometry: QgsGeometry, strip: Any, crs: Any) -> QgsGeometry:
    return Call(strip, crs, context).unproject(geometry)


def strip_functions() -> list[Function]:
    first = geometry_argument(), strip_argument()
    place = "make_point(12, 50), 'EPSG:25832', 'EPSG:4258'"
    source = tr(
        "the geometry's CRS. Default: the layer's; but without a strip, longitude and latitude on "
        "the layer's datum."
    )
    target = tr("the result's CRS. Default: longitude and latitude on the strip's datum.")
    return [
        Function(
            "strip_scale",
            _scale,
            tr(
                "Returns a strip's point scale, the central meridian's included. Lines take it at "
                "their middle and polygons at a point inside."
            ),
            [*first, crs_argument()],
            (f"round(strip_scale({place}), 6)", "1.000168"),
        ),
        Function(
            "strip_convergence",
            _convergence,
            tr(
                "Returns the bearing of grid north in degrees, clockwise from true north. On a map "
                "in the strip, a symbol rotated by minus this angle points to true north."
            ),
            [*first, crs_argument()],
            (f"round(strip_convergence({place}), 4)", "2.299"),
        ),
        Function(
            "strip_project",
            _project,
            tr(
                "Projects a geometry into a strip of any width. Vertices are moved, and lines and "
                "polygons are split at the strip's cut."
            ),
            [*first, crs_argument(source)],
            (f"geom_to_wkt(strip_project({place}), 0)", "'Point (714984 5542944)'"),
        ),
        Function(
            "strip_unproject",
            _unproject,
            tr("Projects a geometry back from a strip of any width."),
            [*first, crs_argument(target)],
            (
                "geom_to_wkt(strip_unproject(make_point(714984, 5542944), 'EPSG:25832'), 4)",
                "'Point (12 50)'",
            ),
        ),
    ]


def _number(name: str, value: Any, limit: float = 1e8) -> float:
    try:
        if abs(float(value)) <= limit:
            return float(value)
    except (TypeError, ValueError):
        pass
    raise QgsProcessingException(
        tr("{argument} is '{value}'. Give a number between -{limit:g} and {limit:g}.").format(
            argument=name, value=str(value)[:40], limit=limit
        )
    )


def _metres_per(unit: Any) -> float:
    for symbol, metres in METRES_PER_UNIT.items():
        if symbol.lower() == str(unit).lower():
            return metres
    raise QgsProcessingException(
        tr("unit is '{value}'. Give 'm', 'ft' or 'ftUS'.").format(value=str(unit)[:40])
    )


def _heights(geometry: QgsGeometry, height: Any, unit: Any, geoid_height: Any) -> HeightModel:
    from_z = height in ("z", "Z")
    if from_z and not QgsWkbTypes.hasZ(geometry.wkbType()):
        raise QgsProcessingException(tr("The geometry has no Z. Give the height as a number."))
    return HeightModel(
        None if from_z else float(without_marks(np.array(_number("height", height)))),
        from_z,
        _metres_per(unit),
        _number("geoid_height", geoid_height, HIGHEST_GEOID),
    )


def _ground_length(context: Any, geometry: QgsGeometry, crs: Any, **given: Any) -> float:
    heights = _heights(geometry, **given)
    reduction = Call("", crs, context).to_ellipsoid.reduction(geometry)
    return reduction.ground_lengths(heights, None)[0] / heights.metres_per_unit


def _ground_area(context: Any, geometry: QgsGeometry, crs: Any, **given: Any) -> float:
    heights = _heights(geometry, **given)
    reduction = Call("", crs, context).to_ellipsoid.reduction(geometry)
    return reduction.ground_areas(heights, None)[0] / heights.metres_per_unit**2


def _combined_factor(
    context: Any, geometry: QgsGeometry, strip: Any, crs: Any, **given: Any
) -> float:
    heights, z = _heights(geometry, **given), None
    if heights.from_z:
        batch = segmented(GeometryBatch([geometry.asWkb().data()]))
        z = levels.feature_z(batch, batch.z())
    operation = Call(strip, crs, context).to_grid
    factors, place = operation.factors(geometry)
    return (
        factors.scale
        * operation.grid.ellipsoid.elevation_factor(place[1], heights.at(*place, z))[0]
    )


def _true_azimuth(context: Any, geometry: QgsGeometry, crs: Any) -> float:
    return Call("", crs, context).to_ellipsoid.reduction(geometry).directions()[1][0]


def _grid_bearing(context: Any, geometry: QgsGeometry, strip: Any, crs: Any) -> float:
    return Call(strip, crs, context).to_grid.reduction(geometry).directions()[0][0]


def _text(write: Callable[[float, int], str], context: Any, decimals: Any, **given: Any) -> Any:
    ((name, degrees),) = given.items()
    if isinstance(degrees, float) and math.isnan(degrees):
        return None
    if decimals not in range(MOST_DECIMALS + 1):
        raise QgsProcessingException(
            tr("decimals is '{value}'. Give a whole number from 0 to {limit}.").format(
                value=str(decimals)[:40], limit=MOST_DECIMALS
            )
        )
    return write(_number(name, degrees), int(decimals))


def label_functions() -> list[Function]:
    geometry, strip, crs = geometry_argument(), strip_argument(), crs_argument()
    heights = (
        Argument("height", tr("the height, or 'z' for the geometry's Z")),
        Argument(
            "unit",
            tr(
                "of the height, and of a length or area that is returned: 'm', 'ft' or 'ftUS'. "
                "Default: 'm', whatever the unit of the CRS."
            ),
            "m",
        ),
        Argument(
            "geoid_height",
            tr(
                "for a height above sea level, the geoid's height above the ellipsoid in metres. "
                "Default: 0, for an ellipsoidal height."
            ),
            0.0,
        ),
    )
    angle = (
        Argument("bearing", tr("in degrees, clockwise from north")),
        Argument("decimals", tr("of the seconds. Default: 0."), 0),
    )
    line = "make_line(make_point(560000, 5260000), make_point(563000, 5264000))"
    square = "geom_from_wkt('Polygon((5e5 5e6, 500100 5e6, 500100 5000100, 5e5 5000100, 5e5 5e6))')"
    utm = "crs:='EPSG:25832'"
    return [
        Function(
            "strip_ground_length",
            _ground_length,
            tr("Returns the horizontal length of a line on the ground, at its height."),
            [geometry, *heights, crs],
            (f"round(strip_ground_length({line}, 900, {utm}), 3)", "5002.474"),
        ),
        Function(
            "strip_ground_area",
            _ground_area,
            tr("Returns the horizontal area of a polygon on the ground, at its height."),
            [geometry, *heights, crs],
            (f"round(strip_ground_area({square}, 900, {utm}), 1)", "10010.8"),
        ),
        Function(
            "strip_combined_factor",
            _combined_factor,
            tr(
                "Returns the point scale times the elevation factor: grid distance = ground "
                "distance × this factor. Lines take it at their middle and polygons at a point "
                "inside."
            ),
            [geometry, *heights, strip, crs],
            (f"round(strip_combined_factor({line}, 900, strip:='EPSG:25832'), 6)", "0.999505"),
        ),
        Function(
            "strip_true_azimuth",
            _true_azimuth,
            tr(
                "Returns the azimuth of the geodesic from a line's first vertex to its last, in "
                "degrees clockwise from true north."
            ),
            [geometry, crs],
            (f"round(strip_true_azimuth({line}, {utm}), 4)", "37.4573"),
        ),
        Function(
            "strip_grid_bearing",
            _grid_bearing,
            tr(
                "Returns the bearing of the chord from a line's first vertex to its last, in "
                "degrees clockwise from grid north."
            ),
            [geometry, strip, crs],
            (f"round(strip_grid_bearing({line}, 'EPSG:25832'), 4)", "36.8699"),
        ),
        Function(
            "strip_bearing_dms",
            partial(_text, dms_bearing),
            tr("Writes a bearing in degrees, minutes and seconds, from 0° up to 360°."),
            angle,
            ("strip_bearing_dms(305.289218, 1)", "'305°17''21.2\"'"),
        ),
        Function(
            "strip_angle_dms",
            partial(_text, dms_angle),
            tr("Writes a signed angle, such as a convergence, in degrees, minutes and seconds."),
            (Argument("angle", tr("in degrees")), angle[1]),
            ("strip_angle_dms(-1.00111)", "'-1°00''04\"'"),
        ),
        Function(
            "strip_bearing_quadrant",
            partial(_text, quadrant_bearing),
            tr("Writes a bearing as the angle from north or south towards east or west."),
            angle,
            ("strip_bearing_quadrant(305.289218)", "'N 54°42''39\" W'"),
        ),
    ]
