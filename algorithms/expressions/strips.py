"""The functions strip_scale, strip_convergence, strip_project and strip_unproject."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsGeometry

from ..framework.i18n import tr
from .calls import Call
from .function import Argument, Function, geometry_argument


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
