"""The geometry type of a layer, and fitting geometries to it."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import QgsProcessingException, QgsWkbTypes

from ...core.geometry.wkb import Kind, kind_of, polygons_of, relabelled
from ..framework import compat
from ..framework.geometries import geometry_of
from ..framework.i18n import tr
from .places import Place
from .source import Source

# These keep to the type that they state. For other files QGIS states that of the first feature.
_TYPED_STORAGE = ("GPKG", "ESRI Shapefile", "FlatGeobuf", "SQLite", "OpenFileGDB")
_MIXED_FORMATS = (".gpkg", ".fgb", ".geojson", ".sqlite")


def is_line_or_polygon(wkb_type: Any) -> bool:
    return QgsWkbTypes.geometryType(wkb_type) in (compat.LINE_GEOMETRY, compat.POLYGON_GEOMETRY)


def stored_type(source: Source, place: Place | None) -> Any:
    """A type that can hold all of the layer's geometries, in the file `place` if there is one."""
    stated, layer = source.wkb_type, source.layer
    if layer is None or not layer.isSpatial() or layer.providerType() != "ogr":
        return stated
    if layer.storageType() in _TYPED_STORAGE:
        return stated
    examples = {data[:5]: data for batch in source.scan() for data in batch.geometries if data}
    types = {stated, *(geometry_of(data).wkbType() for data in examples.values())}
    if len(types) == 1:
        return stated
    if len({QgsWkbTypes.geometryType(each) for each in types}) > 1:
        if place and place.suffix in _MIXED_FORMATS:
            return compat.WkbType.Unknown
        raise QgsProcessingException(
            tr(
                "INPUT mixes points, lines or polygons, which this output cannot hold. Save to a "
                "GeoPackage file, or add the input to the project one geometry type at a time."
            )
        )
    widest = next(filter(QgsWkbTypes.isCurvedType, types), stated)
    if any(map(QgsWkbTypes.isMultiType, types)):
        widest = QgsWkbTypes.multiType(widest)
    has_z, has_m = (any(map(has, types)) for has in (QgsWkbTypes.hasZ, QgsWkbTypes.hasM))
    return QgsWkbTypes.zmType(QgsWkbTypes.flatType(widest), has_z, has_m)


def without_fixed_faces(wkb_type: Any) -> Any:
    """Triangles, TINs and polyhedra that gain vertices become ordinary polygons."""
    name = QgsWkbTypes.displayString(QgsWkbTypes.flatType(wkb_type))
    general = {"Triangle": "Polygon", "TIN": "MultiPolygon", "PolyhedralSurface": "MultiPolygon"}
    if name not in general:
        return wkb_type
    flat = getattr(compat.WkbType, general[name])
    return QgsWkbTypes.zmType(flat, QgsWkbTypes.hasZ(wkb_type), QgsWkbTypes.hasM(wkb_type))


def fitted(geometries: Sequence[bytes], wkb_type: Any) -> list[bytes]:
    """Give geometries the layer's type, on which strict formats insist, if that loses nothing."""
    kind = int(QgsWkbTypes.flatType(wkb_type))
    return [
        data if not data or kind_of(data) == kind else _fitted(data, wkb_type)
        for data in geometries
    ]


def _fitted(data: bytes, wkb_type: Any) -> bytes:
    geometry = geometry_of(polygons_of(data)[0] if kind_of(data) == Kind.TRIANGLE else data)
    own, flat = geometry.wkbType(), QgsWkbTypes.flatType(wkb_type)
    if geometry.type() != QgsWkbTypes.geometryType(flat) or flat == compat.WkbType.Unknown:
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
