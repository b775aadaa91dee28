"""A layer's schema as one file format can hold it, with a warning for each loss."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsField,
    QgsFields,
    QgsProcessingException,
    QgsWkbTypes,
)

from ..crs.prj import needs_equivalent
from ..framework import compat
from ..framework.i18n import tr
from ..framework.log import Log
from .destination import Destination, missing_extension
from .reader import Reader
from .schema import Schema, free_name, has_fixed_faces, has_open_type
from .texts import TextRules


@dataclass
class FileSchema:
    """The fields, type and CRS that a file's table is created with, and GDAL's options for it."""

    fields: QgsFields
    wkb_type: Any
    crs: QgsCoordinateReferenceSystem
    options: list[str] = field(default_factory=list)
    #: Of a layer of mixed types or collections: "Z", "M" or both, if any feature has them.
    dimensions: str = ""
    #: Whether the field fid gets new values, since its own cannot be a key.
    renumbers: bool = False
    #: Whether QGIS's file writer would fail, or spoil the layer.
    is_translated: bool = False
    #: Whether so few rows will come that neither a second core nor Cancel is worth preparing.
    is_small: bool = False


def file_schema(
    schema: Schema, destination: Destination, source: Reader | None, log: Log
) -> FileSchema:
    """`source` is the input that the rows come from, if there is one."""
    place, kind, wkb_type = destination.place, destination.format, schema.wkb_type
    if wkb_type == compat.WkbType.NoGeometry and not kind.holds_tables_without_geometry:
        raise QgsProcessingException(
            tr(
                "The result is a table without geometry, which a shapefile cannot hold. Save "
                "as GeoPackage, CSV or XLSX."
            )
        )
    if not (schema.fields.count() or kind.holds_rows_without_fields):
        raise QgsProcessingException(
            tr(
                "The result has no field, and the format of '{path}' needs one. Add a field, or "
                "save as GeoPackage."
            ).format(path=place.path.name)
        )
    result = FileSchema(QgsFields(), wkb_type, schema.crs, [*kind.layer_options])
    result.is_small = source is not None and source.is_small
    result.options += ["LAUNDER=NO"] * any(sign in place.table for sign in kind.laundered)
    texts = TextRules(kind, destination.encoding, log)
    for each in map(QgsField, schema.fields.toList()):
        each.setName(texts.fitted_name(each.name()))
        result.fields.append(each)
    if kind.has_prj and needs_equivalent(schema.crs):
        # The .prj file is written afterwards, when the data's extent is known.
        result.crs = QgsCoordinateReferenceSystem()
    if has_open_type(wkb_type):
        types = {wkb_type, *(source.geometry_types if source else ())}
        result.dimensions = "Z" * any(map(QgsWkbTypes.hasZ, types))
        result.dimensions += "M" * any(map(QgsWkbTypes.hasM, types))
    result.is_translated = bool(
        result.dimensions
        or has_fixed_faces(wkb_type)
        or (kind.needs_translation and kind.needs_translation(wkb_type))
        or (kind.is_misnamed_by_qgis and missing_extension(place.suffix))
    )
    if kind.own_fields:
        known = *kind.own_fields, "subclasses", "entityhandle"
        lost = [name for name in result.fields.names() if name.lower() not in known]
        lost += ["M"] * QgsWkbTypes.hasM(wkb_type)
        text = tr(
            "DXF holds no CRS, no M and no fields but its own, such as Layer and Text. "
            "These fields are left out: {fields}. To keep all, save as GeoPackage."
        )
        if lost:
            log.warn_once(text.format(fields=", ".join(lost)))
    # What is translated goes through a GeoPackage, which ignores case.
    if result.is_translated or not kind.is_case_sensitive:
        result.fields = _distinct(result.fields, log)
    if kind.is_geopackage:
        result.options.append(f"GEOMETRY_NAME={free_name(result.fields, 'geom')}")
        _settle_key(result, source, log)
    return result


def _settle_key(schema: FileSchema, source: Reader | None, log: Log) -> None:
    """A GeoPackage takes a field called fid for its key."""
    index = schema.fields.lookupField("fid")
    if source is None or index < 0:
        return
    if schema.fields.field(index).type() not in (compat.INTEGER_FIELD, compat.LONG_FIELD):
        schema.options.append(f"FID={free_name(schema.fields, 'fid')}")
    elif source.has_unusable_keys(source.fields.lookupField("fid")):
        log.warn_once(
            tr(
                "Some values of the field 'fid' are equal or empty, which a GeoPackage "
                "forbids, so the features were renumbered. To keep the values, rename "
                "the field first."
            )
        )
        schema.renumbers = True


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
