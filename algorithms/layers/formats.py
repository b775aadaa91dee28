"""What each file format needs in order to hold a layer."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureRequest,
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsProcessingException,
    QgsWkbTypes,
)

from ...core.geometry.batch import GeometryBatch, Packed
from ...core.geometry.wkb import Kind
from ..framework import compat
from ..framework.fields import free_name
from ..framework.geometries import geometry_of
from ..framework.i18n import tr
from ..framework.log import Log
from .containers import is_view
from .places import JSON_LINES, missing_extension, place_of
from .source import Source

_OPEN_TYPES = (compat.WkbType.Unknown, compat.WkbType.GeometryCollection)
_CASE_SENSITIVE = (".geojson", ".geojsonl", ".geojsons", ".csv", ".xlsx", ".ods")
# These hold NaN, or no geometry at all. Memory and database servers have no suffix.
_TAKES_NAN = ("", ".gpkg", ".fgb", ".sqlite", ".parquet", ".csv", ".dbf", ".xlsx", ".ods")
# A spreadsheet would compute these. A sign before a number or an angle is harmless.
_FORMULAS = {
    ".csv": re.compile(r"\s*(=.|[-+@].*([^\W\d]\w*\(|[|!]))", re.DOTALL),
    ".ods": re.compile("of:="),
}


@dataclass
class Layout:
    """An output layer's schema, and the options for creating it."""

    fields: QgsFields
    wkb_type: Any
    crs: QgsCoordinateReferenceSystem
    flags: Any = field(default_factory=QgsFeatureSink.SinkFlags)
    options: list[str] = field(default_factory=list)
    # Of a layer of mixed types or collections: "Z", "M" or both, if any feature has them.
    dimensions: str = ""
    needs_detour: bool = False

    @property
    def renumbers(self) -> bool:
        return bool(self.flags & QgsFeatureSink.SinkFlag.RegeneratePrimaryKey)

    def fit(self, suffix: str, source: Source | None, log: Log) -> None:
        """Adapt it to a format, with a warning for each loss."""
        if suffix == ".shp" and self.wkb_type == compat.WkbType.NoGeometry:
            raise QgsProcessingException(
                tr(
                    "The result is a table without geometry, which a shapefile cannot hold. Save "
                    "as GeoPackage, CSV or XLSX."
                )
            )
        if QgsWkbTypes.flatType(self.wkb_type) in _OPEN_TYPES:
            types = {self.wkb_type, *(source.geometry_types if source else ())}
            self.dimensions = "Z" * any(map(QgsWkbTypes.hasZ, types))
            self.dimensions += "M" * any(map(QgsWkbTypes.hasM, types))
        self.needs_detour = bool(self.dimensions) or _qgis_fails(suffix, self.wkb_type)
        if suffix == ".dxf":
            lost = [name for name in self.fields.names() if name not in dxf_fields(self.fields)]
            log.warn_once(
                tr(
                    "DXF holds no CRS, no M and no fields but its own, such as Layer and Text. "
                    "These fields are left out: {fields}. To keep all, save as GeoPackage."
                ).format(fields=", ".join(lost) or "–")
            )
        if suffix not in _CASE_SENSITIVE or self.needs_detour:
            self.fields = _distinct(self.fields, log)
        if suffix in (".fgb", ".gpkg"):
            # FlatGeobuf's index would reorder the rows; a GeoPackage gets its own afterwards.
            self.options.append("SPATIAL_INDEX=NO")
        if suffix == ".gpkg":
            self.options.append(f"GEOMETRY_NAME={free_name(self.fields, 'geom')}")
            self._settle_key(source, log)

    def _settle_key(self, source: Source | None, log: Log) -> None:
        column = self.fields.lookupField("fid")
        if source is None or column < 0:
            return
        if self.fields.field(column).type() not in (compat.INTEGER_FIELD, compat.LONG_FIELD):
            self.options.append(f"FID={free_name(self.fields, 'fid')}")
        elif _has_unusable_fids(source, log):
            log.warn_once(
                tr(
                    "Some values of the field 'fid' are equal or empty, which a GeoPackage "
                    "forbids, so the features were renumbered. To keep the values, rename "
                    "the field first."
                )
            )
            self.flags |= QgsFeatureSink.SinkFlag.RegeneratePrimaryKey


def has_fixed_faces(wkb_type: Any) -> bool:
    return int(QgsWkbTypes.flatType(wkb_type)) in (Kind.TIN, Kind.POLYHEDRAL_SURFACE)


def _qgis_fails(suffix: str, wkb_type: Any) -> bool:
    """Whether QGIS's file writer would fail, misname the file, or put missing points at 0, 0."""
    if has_fixed_faces(wkb_type):
        return True
    if suffix == ".sqlite":
        return QgsWkbTypes.flatType(wkb_type) == compat.WkbType.Point
    if suffix in (".kml", ".kmz"):
        return not (wkb_type == compat.WkbType.NoGeometry or QgsWkbTypes.isCurvedType(wkb_type))
    return suffix == ".dxf" or (suffix in JSON_LINES and bool(missing_extension(suffix)))


def dxf_fields(fields: QgsFields) -> list[str]:
    return [name for name in fields.names() if name.lower() in ("layer", "text", "linetype")]


def _distinct(fields: QgsFields, log: Log) -> QgsFields:
    """The fields, with names that differ in more than case."""
    result, taken, seen = QgsFields(), QgsFields(fields), set()
    for each in map(QgsField, fields.toList()):
        name = each.name()
        if name.lower() in seen:
            each.setName(free_name(taken, name))
            taken.append(each)
            log.warn_once(
                tr(
                    "This format takes no notice of case in a field's name, so '{old}' is saved "
                    "as '{new}'."
                ).format(old=name, new=each.name())
            )
        seen.add(name.lower())
        result.append(each)
    return result


def _has_unusable_fids(source: Source, log: Log) -> bool:
    """Whether the field `fid` cannot serve as a GeoPackage's key."""
    column = source.fields.lookupField("fid")
    layer = source.layer
    if layer is not None and not layer.isModified() and layer.primaryKeyAttributes() == [column]:
        place = place_of(layer)
        if place is None or not is_view(place):
            return False
    request = QgsFeatureRequest().setFlags(compat.NO_GEOMETRY).setSubsetOfAttributes([column])

    def key(value: Any) -> int:
        log.check_canceled()
        # GDAL takes −1 for "no id yet".
        return -1 if compat.is_null(value) else value

    features = source.features(request)
    keys = np.sort(np.fromiter((key(feature[column]) for feature in features), np.int64))
    unset = keys == -1
    return not unset.all() and bool(unset.any() or (np.diff(keys) == 0).any())


class PlainText:
    """Puts an apostrophe before text that a spreadsheet would take for a formula."""

    def __init__(self, suffix: str, log: Log) -> None:
        self._formula, self._log = _FORMULAS.get(suffix), log

    def _escaped(self, value: Any) -> Any:
        if not (self._formula and isinstance(value, str) and self._formula.match(value)):
            return value
        self._log.warn_once(
            tr(
                "Some texts would run as formulas in a spreadsheet, so they are saved with an "
                "apostrophe in front. To keep them as they are, save as XLSX or GeoPackage."
            )
        )
        return f"'{value}"

    def fields(self, fields: QgsFields) -> QgsFields:
        result = QgsFields()
        for each in map(QgsField, fields.toList()):
            each.setName(self._escaped(each.name()))
            result.append(each)
        return result

    def features(self, features: Sequence[QgsFeature]) -> Sequence[QgsFeature]:
        if self._formula:
            for feature in features:
                for column, value in enumerate(feature.attributes()):
                    if (escaped := self._escaped(value)) is not value:
                        feature[column] = escaped
        return features


class UnknownZ:
    """Turns a Z that is NaN into 0, where the format would refuse the file or drop the geometry."""

    def __init__(self, suffix: str, layout: Layout, log: Log) -> None:
        has_z = QgsWkbTypes.hasZ(layout.wkb_type) or "Z" in layout.dimensions
        self._is_needed, self._log = has_z and suffix not in _TAKES_NAN, log

    def mend(self, features: Sequence[QgsFeature]) -> None:
        if self._is_needed:
            rows, geometries = self._zeroed([each.geometry().asWkb().data() for each in features])
            for row in rows:
                features[row].setGeometry(geometry_of(geometries[row]))

    def mended(self, geometries: Packed) -> Packed:
        return self._zeroed(geometries)[1] if self._is_needed else geometries

    def _zeroed(self, geometries: Sequence[bytes]) -> tuple[list[int], Packed]:
        rows, result = GeometryBatch(geometries).with_known_z()
        if rows:
            self._log.warn_once(
                tr(
                    "This format cannot hold a Z that is NaN, so such a Z is saved as 0. To tell "
                    "it from a real height of 0, save as GeoPackage."
                )
            )
        return rows, result
