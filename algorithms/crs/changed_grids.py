"""A copy of a grid with other values, such as another meridian, or on another datum."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

from qgis.core import QgsProcessingException

from ...core import Strip
from ...core.cuts import turn
from ..framework.i18n import label_of, tr
from . import areas, wkt
from .datum_shift import same_datum
from .definitions import METRE_AXES
from .reference_system import Crs, read_crs
from .strip_crs import strip_crs
from .wkt import Node

# How the names of the parameters begin that each value stands for, in EPSG's other methods.
_ROLES = {
    "central_meridian": ("longitude of",),
    "scale": ("scale factor",),
    "origin_latitude": ("latitude of natural", "latitude of false", "latitude of projection"),
    "false_easting": ("false easting", "easting at"),
    "false_northing": ("false northing", "northing at"),
}
# A copy whose meridian lies more degrees than this beside its grid's area is for another region.
_SAME_REGION = 6.0


def changed_strip(start: Crs | None, datum: Crs, values: dict[str, Any], in_metres: bool) -> Crs:
    """A strip, or else Gauss-Krüger, with other values. `in_metres` gives it plain axes."""
    base = start.strip if start and start.strip else Strip(datum.ellipsoid)
    values = _meridian_kept(start, base.central_meridian, datum, values)
    strip = replace(base, ellipsoid=datum.ellipsoid, **values)
    if start is None:
        return read_crs(strip_crs(strip, datum.definition))
    axes = METRE_AXES if in_metres else start.definition.axes
    usage = _usage(start, datum, values.get("central_meridian"))
    crs = read_crs(strip_crs(strip, datum.definition, [*axes, *usage]))
    return start if strip == base and _same_axes(crs, start) and _on_datum(start, datum) else crs


def changed_grid(start: Crs, datum: Crs, values: dict[str, Any]) -> Crs:
    """A grid in another projection with other values, as far as its method has them."""
    if not values and _on_datum(start, datum):
        return start
    definition, conversion = start.definition, start.definition.conversion
    if definition.is_derived or conversion is None:
        raise not_applicable(next(iter(values), "datum").upper(), start)
    parameters = conversion.all("PARAMETER")
    places = {
        field: place
        for field, names in _ROLES.items()
        for place, entry in enumerate(parameters)
        if entry.name.lower().startswith(names)
    }
    if "central_meridian" in places:
        values = _meridian_kept(start, parameters[places["central_meridian"]].value, datum, values)
    changes = []
    for field, value in values.items():
        if field not in places:
            raise not_applicable(field.upper(), start)
        entry = parameters[places[field]]
        if wkt.digits(entry.value) != wkt.digits(value):
            items = entry.items[0], value / entry.unit, *entry.items[2:]
            parameters[places[field]] = wkt.node("PARAMETER", *items)
            changes.append(f"{field.replace('_', ' ')} {wkt.digits(value)}")
    if not changes and _on_datum(start, datum):
        return start
    title = ", ".join([definition.tree.name.rpartition(" / ")[2], *changes])
    axes = [*definition.axes, *_usage(start, datum, values.get("central_meridian"))]
    method = conversion.child("METHOD")
    return read_crs(datum.definition.projected_crs(title, method, parameters, axes), "STRIP")


def not_applicable(parameter: str, crs: Crs) -> QgsProcessingException:
    return QgsProcessingException(
        tr(
            "{parameter} does not apply to {crs}, whose method is '{method}'. Leave it at its "
            "default, or choose a transverse Mercator CRS as $STRIP."
        ).format(parameter=label_of(parameter), crs=crs.name, method=crs.definition.method)
    )


def _meridian_kept(
    start: Crs | None, meridian: float, datum: Crs, values: dict[str, Any]
) -> dict[str, Any]:
    """A grid's meridian stays where it is on the earth, whatever it is counted from."""
    moved = start.definition.prime_meridian - datum.definition.prime_meridian if start else 0
    return {"central_meridian": meridian + moved, **values} if moved else values


def _on_datum(start: Crs, datum: Crs) -> bool:
    return same_datum(datum.qgis_geographic, start.qgis_geographic)


def _usage(start: Crs, datum: Crs, new_meridian: float | None) -> list[Node]:
    """The area of use for a copy of a grid. With it, QGIS gives both the same datum shift."""
    area = start.qgis.bounds()
    if new_meridian is not None:
        offset = turn(areas.middle(area)[0], new_meridian + datum.definition.prime_meridian)
        if abs(offset) - areas.width(area) / 2 > _SAME_REGION:
            return []
    return start.definition.usage if _on_datum(start, datum) else []


def _same_axes(one: Crs, other: Crs) -> bool:
    mine, theirs = one.definition, other.definition
    return (mine.unit, mine.directions) == (theirs.unit, theirs.directions)
