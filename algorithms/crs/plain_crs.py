"""Plain projections as CRSs: what every program can read."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

from qgis.core import QgsCoordinateReferenceSystem

from ...core import Grid, Strip
from ...core.lambert import Lambert
from ...core.oblique import ObliqueMercator
from ...core.survey.families import Design
from ...core.survey.similarity import Similarity
from . import wkt
from .definitions import METRE_AXES, Definition, parameter
from .reference_system import Crs
from .strip_crs import meridian_label, strip_crs
from .wkt import Node, node, quoted

_LAMBERT = wkt.parse('METHOD["Lambert Conic Conformal (1SP)",ID["EPSG",9801]]')
_OBLIQUE = wkt.parse('METHOD["Hotine Oblique Mercator (variant B)",ID["EPSG",9815]]')
# These grow about their false origin with their parameter "Scale factor …".
_SCALABLE = (
    "hotine oblique mercator (variant a)",
    "hotine oblique mercator (variant b)",
    "oblique stereographic",
    "polar stereographic (variant a)",
    "mercator (variant a)",
)
_SKEW = "angle from rectified to skew grid"
# In degrees. A cone whose meridian moves further would bring its cut near the site.
_FARTHEST_MERIDIAN = 90.0


def plane_axes(unit: Node, directions: Sequence[str] = ("east", "north")) -> list[Node]:
    """Axes in the order of x and y, which no version of QGIS or PROJ exchanges."""
    axes = (
        node("AXIS", quoted(f"{way}ing ({way[0].upper()})"), way, node("ORDER", order), unit)
        for order, way in enumerate(directions, 1)
    )
    return [node("CS", "Cartesian", 2), *axes]


def length_unit(definition: Definition) -> Node:
    tree = definition.tree
    return tree.child("AXIS").find("LENGTHUNIT") or tree.find("LENGTHUNIT") or wkt.METRE


def renamed(crs: QgsCoordinateReferenceSystem, name: str) -> QgsCoordinateReferenceSystem:
    definition = Definition.of(crs)
    tree = definition.tree.without("ID")
    return definition.bound(Node(tree.keyword, (quoted(wkt.legible(name)), *tree.items[1:])))


def design_crs(
    design: Design, datum: Definition, axes: Sequence[Node] = METRE_AXES
) -> QgsCoordinateReferenceSystem:
    """The CRS of a projection on a datum."""
    if isinstance(design, Strip):
        return strip_crs(design, datum, axes)
    label = meridian_label(design.central_meridian)
    if isinstance(design, ObliqueMercator):
        method, title = _OBLIQUE, f"Oblique Mercator {_label(design.line.latitude)} {label}"
        values = [
            ("Latitude of projection centre", design.line.latitude, wkt.DEGREE, 8811),
            ("Longitude of projection centre", design.line.longitude, wkt.DEGREE, 8812),
            ("Azimuth of initial line", design.line.azimuth, wkt.DEGREE, 8813),
            ("Angle from Rectified to Skew Grid", design.skew, wkt.DEGREE, 8814),
            ("Scale factor on initial line", design.scale, wkt.UNITY, 8815),
            ("Easting at projection centre", design.false_easting, wkt.METRE, 8816),
            ("Northing at projection centre", design.false_northing, wkt.METRE, 8817),
        ]
    else:
        method, title = _LAMBERT, f"Lambert {_label(design.origin_latitude)} {label}"
        values = [
            ("Latitude of natural origin", design.origin_latitude, wkt.DEGREE, 8801),
            ("Longitude of natural origin", design.central_meridian, wkt.DEGREE, 8802),
            ("Scale factor at natural origin", design.scale, wkt.UNITY, 8805),
            ("False easting", design.false_easting, wkt.METRE, 8806),
            ("False northing", design.false_northing, wkt.METRE, 8807),
        ]
    return datum.projected_crs(title, method, [parameter(*value) for value in values], axes)


def plain_crs(
    crs: Crs, step: Similarity, axes: Sequence[Node]
) -> QgsCoordinateReferenceSystem | None:
    """The grid after the `step`, if its own projection has the parameters for that."""
    definition = crs.definition
    if cone := _cone(crs):
        reach = _FARTHEST_MERIDIAN * abs(math.sin(math.radians(cone.origin_latitude)))
        is_near = abs(step.rotation) <= reach
        return design_crs(cone.moved(*step), definition, axes) if is_near else None
    # The Swiss grids are computed by formulas of their own, which know no other skew.
    azimuths = [value for name, value in definition.parameters.items() if "azimuth" in name]
    can_turn = _SKEW in definition.parameters and all(abs(value) % 180 != 90 for value in azimuths)
    if step.rotation and not can_turn:
        return None
    if definition.method in _SCALABLE:
        return _with_other_parameters(definition, step, axes)
    design = crs.exact.strip
    if design is None:
        return None
    origin = step(complex(design.false_easting, design.false_northing))
    changes = {"false_easting": origin.real, "false_northing": origin.imag}
    return design_crs(replace(design, scale=design.scale * step.scale, **changes), definition, axes)


def _cone(crs: Crs) -> Lambert | None:
    given = crs.definition.parameters.get
    if crs.definition.method == "lambert conic conformal (1sp)":
        return Lambert(
            crs.ellipsoid,
            given("latitude of natural origin", 0.0),
            given("longitude of natural origin", 0.0),
            given("scale factor at natural origin", 1.0),
            given("false easting", 0.0),
            given("false northing", 0.0),
        )
    if crs.definition.method != "lambert conic conformal (2sp)":
        return None
    return Lambert.with_two_parallels(
        crs.ellipsoid,
        (
            given("latitude of 1st standard parallel", 0.0),
            given("latitude of 2nd standard parallel", 0.0),
        ),
        (given("longitude of false origin", 0.0), given("latitude of false origin", 0.0)),
        Grid(given("easting at false origin", 0.0), given("northing at false origin", 0.0)),
    )


def _with_other_parameters(
    definition: Definition, step: Similarity, axes: Sequence[Node]
) -> QgsCoordinateReferenceSystem:
    given, conversion = definition.parameters, definition.conversion
    origin = step(
        complex(*(sum(given[name] for name in given if word in name) for word in ("east", "north")))
    )

    def changed(entry: Node) -> Node:
        name = entry.name.lower()
        if name.startswith("scale factor"):
            value, unit = entry.value * step.scale, wkt.UNITY
        elif name == _SKEW:
            value, unit = (entry.value - step.rotation) % 360, wkt.DEGREE
        elif "easting" in name or "northing" in name:
            value, unit = origin.real if "easting" in name else origin.imag, wkt.METRE
        else:
            return entry
        return node("PARAMETER", entry.items[0], value, unit, *entry.all("ID"))

    method, parameters = conversion.child("METHOD"), conversion.all("PARAMETER")
    return definition.projected_crs(method.name, method, [*map(changed, parameters)], axes)


def _label(latitude: float) -> str:
    return f"{round(abs(latitude), 4):g}{'S' if latitude < 0 else 'N'}"
