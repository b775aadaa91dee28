"""What a layer holds: its fields, its geometry type and its CRS."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsField,
    QgsFields,
    QgsProcessingException,
    QgsWkbTypes,
)

from ...core.geometry.batch import Packed
from ...core.geometry.wkb import Kind, collection, kind_of, parse, polygons_of, relabelled
from ..framework import compat
from ..framework.geometries import geometry_of
from ..framework.i18n import tr
from ..framework.log import Log
from .formats import Format

_SHAPEFILE_NAME_LENGTH = 10


@dataclass(frozen=True)
class Schema:
    """An output layer. `title` is its name in the project, unless the user gives one.

    `added` maps the name of each new field to the one that it was meant to have. With
    `coordinates_in_columns`, a format that holds no geometry earns no warning.
    """

    fields: QgsFields
    wkb_type: Any
    crs: QgsCoordinateReferenceSystem
    title: str = ""
    coordinates_in_columns: bool = False
    added: Mapping[str, str] = field(default_factory=dict)

    def with_fields(self, entries: Sequence[str | QgsField], log: Log) -> Schema:
        """With more fields, of which a bare name is a real number. Nothing is overwritten."""
        fields, added = QgsFields(self.fields), dict(self.added)
        for entry in entries:
            new = (
                QgsField(entry, compat.DOUBLE_FIELD) if isinstance(entry, str) else QgsField(entry)
            )
            name = free_name(fields, new.name())
            added[name] = new.name()
            if name != new.name():
                log.info(
                    tr("The field '{taken}' exists already, so the new one is '{name}'.").format(
                        taken=new.name(), name=name
                    )
                )
                new.setName(name)
            fields.append(new)
        return replace(self, fields=fields, added=added)


def free_name(fields: QgsFields, name: str) -> str:
    """The name, with a suffix if it is taken; it still fits a shapefile."""
    taken = {taken.lower()[:cut] for taken in fields.names() for cut in (None, 10)}
    candidate, number = name, 1
    while candidate.lower() in taken:
        number += 1
        candidate = f"{name}_{number}"
        if len(candidate) > _SHAPEFILE_NAME_LENGTH:
            candidate = f"{name[: _SHAPEFILE_NAME_LENGTH - len(str(number))]}{number}"
    return candidate


def is_line_or_polygon(wkb_type: Any) -> bool:
    return QgsWkbTypes.geometryType(wkb_type) in (compat.LINE_GEOMETRY, compat.POLYGON_GEOMETRY)


def has_open_type(wkb_type: Any) -> bool:
    """Whether a layer of this type can hold any geometry, with or without Z and M."""
    flat = QgsWkbTypes.flatType(wkb_type)
    return flat in (compat.WkbType.Unknown, compat.WkbType.GeometryCollection)


def has_fixed_faces(wkb_type: Any) -> bool:
    """Whether it is a TIN or a polyhedral surface, whose faces can take no further vertex."""
    return int(QgsWkbTypes.flatType(wkb_type)) in (Kind.TIN, Kind.POLYHEDRAL_SURFACE)


def stored_type(types: Collection[Any], output: Format) -> Any:
    """The type that a layer needs in order to hold geometries of all these types."""
    if len(types) == 1:
        return next(iter(types))
    if len({QgsWkbTypes.geometryType(each) for each in types}) > 1:
        if output.holds_mixed_types:
            return compat.WkbType.Unknown
        raise QgsProcessingException(
            tr(
                "$INPUT mixes points, lines or polygons, which this output cannot hold. Save to a "
                "GeoPackage or a DXF, or add the input to the project one geometry type at a time."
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


def with_type(geometries: Sequence[bytes], wkb_type: Any) -> Packed:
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


def multipolygon_of(faces: bytes) -> bytes:
    """From a triangle, a TIN or a polyhedral surface."""
    return collection(Kind.MULTI_POLYGON, polygons_of(faces), parse(faces).dimensions)
