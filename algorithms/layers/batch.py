"""Some rows of a layer on their way from a reader to a writer.

Each column stays in the form in which it was read: in QGIS's features, in GDAL's buffers, or as the
cells of a list. It is turned into Python's values only if someone asks for those.
"""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, Callable

import numpy as np
from qgis.core import QgsFeature, QgsFields, QgsGeometry
from qgis.PyQt.QtCore import QLocale

from ...core.arrays import Array, Mask
from ...core.geometry.batch import GeometryBatch
from ...core.lists.cells import Cell
from ..framework import compat
from ..framework.i18n import tr


class Column(ABC):
    """One field's values in a batch."""

    @abstractmethod
    def tolist(self) -> list[Any]:
        """The values as QGIS takes them, with None or QGIS's own mark for NULL."""

    def numbers(self) -> Array:
        """With NaN for NULL, and for what is no number."""
        return np.array([*map(_number, self.tolist())], float)

    def cells(self) -> Sequence[Cell]:
        """As they were typed: texts, and numbers where the table holds numbers. NULL is ""."""
        return [*map(_cell, self.tolist())]


class ValueColumn(Column):
    """Python's values."""

    def __init__(self, values: Iterable[Any]) -> None:
        self._values = list(values)

    def tolist(self) -> list[Any]:
        return self._values


class ArrayColumn(Column):
    """Computed numbers with NaN for NULL, or an array of objects with None for it."""

    def __init__(self, array: np.ndarray) -> None:
        self.array = array

    def known(self) -> Mask:
        """Which values are not NULL."""
        array = self.array
        return np.not_equal(array, np.array(None)) if array.dtype == object else np.isfinite(array)

    def tolist(self) -> list[Any]:
        values = self.array.tolist()
        for row in np.flatnonzero(~self.known()).tolist():
            values[row] = None
        return values


class FeatureColumn(Column):
    """The attribute with this index, where it is: in QGIS's features."""

    def __init__(self, features: Sequence[QgsFeature], index: int) -> None:
        self._features, self.index = features, index

    def tolist(self) -> list[Any]:
        return [feature[self.index] for feature in self._features]


@dataclass
class FeatureBatch:
    """Each row's id, its geometry in WKB, which is empty for none, and a column for each field.

    `features` are the rows as QGIS has read them, if it has, and `is_moved` says that their
    geometries are out of date. For a list, `line_of` names the line or row of the file that a row
    comes from, and `faults` has the reason for each row whose cells may be in the wrong columns.
    """

    ids: Sequence[int]
    wkb: Sequence[bytes]
    columns: Sequence[Column]
    features: list[QgsFeature] | None = None
    is_moved: bool = False
    line_of: Callable[[int], str] | None = None
    faults: Mapping[int, str] = field(default_factory=dict)

    @classmethod
    def of_rows(cls, wkb: Sequence[bytes], rows: Iterable[Sequence[Any]]) -> FeatureBatch:
        """New features, from their geometries and the values of each."""
        return cls(range(len(wkb)), wkb, [*map(ValueColumn, zip(*rows))])

    def __len__(self) -> int:
        return len(self.ids)

    @cached_property
    def geometries(self) -> GeometryBatch:
        return GeometryBatch(self.wkb)

    def cells(self, index: int) -> Sequence[Cell]:
        return self.columns[index].cells()

    def place(self, row: int) -> str:
        """Where the user finds a row."""
        return self.line_of(row) if self.line_of else tr("Feature {id}").format(id=self.ids[row])

    def with_results(
        self,
        columns: Iterable[np.ndarray] = (),
        wkb: Sequence[bytes] | None = None,
        dropped: Collection[int] = (),
    ) -> FeatureBatch:
        """The same rows with more columns, perhaps new geometries, and without some old columns."""
        kept = [column for index, column in enumerate(self.columns) if index not in dropped]
        result = replace(self, columns=[*kept, *map(ArrayColumn, columns)])
        return result if wkb is None else replace(result, wkb=wkb, is_moved=True)

    def with_values(self, changed: Mapping[int, Array]) -> FeatureBatch:
        """With other values in some columns. Features that QGIS has read are changed in place."""
        columns = list(self.columns)
        for index, values in changed.items():
            if isinstance(columns[index], FeatureColumn):
                for feature, value in zip(self.features, values.tolist()):
                    is_real = isinstance(feature[index], float)
                    if values.dtype == object:
                        feature[index] = value
                    elif math.isfinite(value):
                        feature[index] = value if is_real or value % 1 else int(value)
                    elif is_real:
                        feature[index] = None
            else:
                columns[index] = ArrayColumn(values)
        return replace(self, columns=columns) if changed else self

    def take(self, rows: Sequence[int]) -> FeatureBatch:
        """A copy of some rows, which can be written without spoiling this batch."""
        features = None if self.features is None else [QgsFeature(self.features[r]) for r in rows]
        columns = [
            FeatureColumn(features, column.index)
            if isinstance(column, FeatureColumn)
            else ValueColumn(map(column.tolist().__getitem__, rows))
            for column in self.columns
        ]
        ids, wkb = [self.ids[row] for row in rows], [self.wkb[row] for row in rows]
        line_of = self.line_of and (lambda row: self.line_of(rows[row]))
        return FeatureBatch(ids, wkb, columns, features, self.is_moved, line_of)

    def rows(self) -> Iterator[list[Any]]:
        """The values of each row."""
        values = [column.tolist() for column in self.columns]
        return map(list, zip(*values)) if values else ([] for _ in self.ids)

    def to_features(self, fields: QgsFields | None = None) -> list[QgsFeature]:
        """The rows as features. Expressions need the `fields`, and writers do not.

        Features that QGIS has read are brought up to date in place, since that is faster and
        leaves their own attributes alone. So a batch with results can be written only once.
        """
        if self.features is None:
            features = [*map(QgsFeature, map(int, self.ids))]
            for feature, values in zip(features, self.rows()):
                if fields is not None:
                    feature.setFields(fields, False)
                feature.setAttributes(values)
        else:
            features = self.features
            self._update_attributes(features)
        if self.features is None or self.is_moved:
            # Methods that are looked up once take half the time.
            geometry, set_geometry = QgsGeometry(), QgsFeature.setGeometry
            from_wkb = geometry.fromWkb
            for feature, data in zip(features, self.wkb):
                if data:
                    from_wkb(data)
                    set_geometry(feature, geometry)
                else:
                    feature.clearGeometry()
        return features

    def _update_attributes(self, features: Sequence[QgsFeature]) -> None:
        kept = [column.index for column in self.columns if isinstance(column, FeatureColumn)]
        for index in reversed(range(len(features[0].attributes()) if features else 0)):
            for feature in features if index not in kept else ():
                feature.deleteAttribute(index)
        resize, count = QgsFeature.resizeAttributes, len(self.columns)
        for feature in features if count > len(kept) else ():
            resize(feature, count)
        for index, column in enumerate(self.columns[len(kept) :], len(kept)):
            for feature, value in zip(features, column.tolist()):
                if value is not None:
                    feature[index] = value


def copies_with_results(
    batches: Iterable[FeatureBatch],
    columns: Sequence[np.ndarray],
    wkb: Sequence[bytes] | None = None,
) -> Iterator[FeatureBatch]:
    """Copies of a layer's batches, with results that were computed for all its rows at once."""
    rows = slice(0, 0)
    for batch in batches:
        rows = slice(rows.stop, rows.stop + len(batch))
        copy = batch.take(range(len(batch)))
        yield copy.with_results((column[rows] for column in columns), wkb and wkb[rows])


def _number(value: object) -> float:
    if isinstance(value, (int, float)):
        return value
    if isinstance(value, str):
        number, is_number = QLocale.c().toDouble(value)
        if is_number and "," not in value:
            return number
    return np.nan


def _cell(value: Any) -> Cell:
    if isinstance(value, (str, int, float)) and not isinstance(value, bool):
        return value
    # A date or a time is no coordinate, though its digits might read as one.
    return "" if compat.is_null(value) else f"<{type(value).__name__}>"
