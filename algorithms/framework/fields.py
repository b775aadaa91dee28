"""Adding fields and their values to features."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import compress, repeat
from typing import Any

import numpy as np
from qgis.core import QgsFeature, QgsFeatureSink, QgsField, QgsFields, QgsGeometry

from ...core.arrays import Mask
from . import compat
from .i18n import tr
from .log import Log

_SHAPEFILE_NAME_LENGTH = 10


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


def with_fields(log: Log, fields: QgsFields, added: Sequence[str | QgsField]) -> QgsFields:
    """`fields` and more; a bare name is a real number. Nothing is overwritten."""
    result = QgsFields(fields)
    for entry in added:
        field = QgsField(entry, compat.DOUBLE_FIELD) if isinstance(entry, str) else QgsField(entry)
        name = free_name(result, field.name())
        log.new_fields[name] = field.name()
        if name != field.name():
            log.info(
                tr("The field '{taken}' exists already, so the new one is '{name}'.").format(
                    taken=field.name(), name=name
                )
            )
            field.setName(name)
        result.append(field)
    return result


def has_value(column: np.ndarray) -> Mask:
    """A column holds numbers, or as objects also texts and None."""
    return np.not_equal(column, np.array(None)) if column.dtype == object else np.isfinite(column)


def append_columns(features: Sequence[QgsFeature], columns: Sequence[np.ndarray]) -> None:
    """Add one value of each column to each feature, with NULL for NaN and None."""
    if not features:
        return
    first = len(features[0].attributes())
    for feature in features:
        feature.resizeAttributes(first + len(columns))
    # One value at a time is faster than a new list, and leaves the other attributes alone.
    for field, column in enumerate(columns, first):
        known = has_value(column)
        for feature, value in zip(compress(features, known.tolist()), column[known].tolist()):
            feature[field] = value


def set_geometries(features: Sequence[QgsFeature], geometries: Sequence[bytes]) -> None:
    """From WKB; an empty byte string is no geometry."""
    geometry = QgsGeometry()
    for feature, data in zip(features, geometries):
        if data:
            geometry.fromWkb(data)
            feature.setGeometry(geometry)
        else:
            feature.clearGeometry()


def add_rows(
    sink: QgsFeatureSink, columns: Sequence[Sequence[Any]], geometries: Sequence[bytes]
) -> bool:
    """Whether the sink took them all. It must copy what it gets, as a temporary layer does."""
    # One feature serves for all rows, since making one takes as long as storing it.
    feature, geometry = QgsFeature(), QgsGeometry()
    for data, values in zip(geometries, map(list, zip(*columns)) if columns else repeat([])):
        feature.setAttributes(values)
        if data:
            geometry.fromWkb(data)
            feature.setGeometry(geometry)
        else:
            feature.clearGeometry()
        if not sink.addFeature(feature):
            return False
    return True
