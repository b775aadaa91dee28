"""The geometry type of a layer, and fitting geometries to it."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from qgis.core import QgsProcessingException, QgsWkbTypes

from ...core.geometry.batch import Packed
from ...core.geometry.wkb import Kind, kind_of, polygons_of, relabelled
from ..framework import compat
from ..framework.geometries import geometry_of
from ..framework.i18n import tr
from .ogr_table import multipolygon_of
from .places import Place
from .source import Source

_ONE_TYPE_FORMATS = (".shp", ".gdb", ".gpx")


def is_line_or_polygon(wkb_type: Any) -> bool:
    return QgsWkbTypes.geometryType(wkb_type) in (compat.LINE_GEOMETRY, compat.POLYGON_GEOMETRY)


def stored_type(source: Source, place: Place | None) -> Any:
    """A type that can hold all of the layer's geometries, in the file `place` if there is one."""
    types = source.geometry_types
    if len(types) == 1:
        return next(iter(types))
    if len({QgsWkbTypes.geometryType(each) for each in types}) > 1:
        if place and place.suffix not in _ONE_TYPE_FORMATS:
            return compat.WkbType.Unknown
        raise QgsProcessingException(
            tr(
                "INPUT mixes points, lines or polygons, which this output cannot hold. Save to a "
                "GeoPackage file, or add the input to the project one geometry type at a time."
            )
        )
    flat = {QgsWkbTypes.flatType(each) for each in types}
    if len(flat) > 1:
        flat = set(map(without_fixed_faces, flat))
    widest = max(flat, key=lambda each: (QgsWkbTypes.isCurvedType(each), int(each)))
    if any(map(QgsWkbTypes.isMultiType, flat)):
        widest = QgsWkbTypes.multiType(widest)
    has_z, has_m = (any(map(has, types)) for has in (QgsWkbTypes.hasZ, QgsWkbTypes.hasM))
    return QgsWkbTypes.zmType(widest, has_z, has_m)


def without_fixed_faces(wkb_type: Any) -> Any:
    """Triangles, TINs and polyhedra that gain vertices become ordinary polygons."""
    name = QgsWkbTypes.displayString(QgsWkbTypes.flatType(wkb_type))
    general = {"Triangle": "Polygon", "TIN": "MultiPolygon", "PolyhedralSurface": "MultiPolygon"}
    if name not in general:
        return wkb_type
    flat = getattr(compat.WkbType, general[name])
    return QgsWkbTypes.zmType(flat, QgsWkbTypes.hasZ(wkb_type), QgsWkbTypes.hasM(wkb_type))


def fitted(geometries: Sequence[bytes], wkb_type: Any) -> Packed:
    """Give geometries the layer's type, on which strict formats insist, if that loses nothing."""
    kind, result = int(QgsWkbTypes.flatType(wkb_type)), Packed.of(geometries)
    if Kind.MULTI_POINT <= kind <= Kind.MULTI_POLYGON:
        codes = result.codes()
        result = result.as_multi((codes < 4000) & (codes % 1000 == kind - 3))
    codes = result.codes()
    # The older numbers for types with Z have their top bit set.
    for row in np.flatnonzero((codes > 0) & ((codes & 0xFFFF) % 1000 != kind)).tolist():
        result[row] = _fitted(result[row], wkb_type)
    return result


def _fitted(data: bytes, wkb_type: Any) -> bytes:
    flat = QgsWkbTypes.flatType(wkb_type)
    if flat == compat.WkbType.Unknown:
        return data
    # QGIS would turn these into empty polygons.
    if kind_of(data) == Kind.TRIANGLE:
        (data,) = polygons_of(data)
    elif kind_of(data) in (Kind.TIN, Kind.POLYHEDRAL_SURFACE):
        data = multipolygon_of(data)
    geometry = geometry_of(data)
    own = geometry.wkbType()
    if geometry.type() != QgsWkbTypes.geometryType(flat):
        return data
    parts = geometry.coerceToType(
        QgsWkbTypes.zmType(flat, QgsWkbTypes.hasZ(own), QgsWkbTypes.hasM(own))
    )
    if len(parts) != 1:
        return data
    data = parts[0].asWkb().data()
    # QGIS leaves straight members in a multiline or multipolygon.
    return (
        relabelled(data, int(flat)) if int(flat) in (Kind.MULTI_CURVE, Kind.MULTI_SURFACE) else data
    )
