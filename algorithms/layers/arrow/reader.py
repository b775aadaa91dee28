"""A file's rows in batches of columns."""

from __future__ import annotations

import struct
from collections.abc import Generator, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from functools import cached_property
from itertools import dropwhile, islice
from typing import Any, Callable

import numpy as np
from osgeo import gdal, ogr
from qgis.core import QgsFeature, QgsProcessingException, QgsVectorLayer, QgsWkbTypes

from ....core.arrays import Array, Indices
from ....core.geometry.batch import RING, GeometryBatch, Packed
from ....core.geometry.wkb import Kind
from ...framework.i18n import tr
from ..ogr_table import OgrTable, multipolygon_of
from ..places import quiet_gdal
from .columns import BOOLEAN, NUMBERS, CArray, Column, CSchema, children
from .settings import reading_settings

# Large enough to spread the cost of a call into numpy, small enough for the processor's cache.
_MAX_FEATURES = 16_384
_MAX_BYTES = 2_500_000
# GDAL is asked for about so much of the file at a time.
_READ_BYTES = 5_000_000


def _unreadable(name: str, cause: object) -> QgsProcessingException:
    return QgsProcessingException(
        tr(
            "Reading '{name}' failed: {cause}. Check that the file is whole, and that nothing "
            "changes it during the run."
        ).format(name=name, cause=str(cause).rstrip("."))
    )


def _with_closed_rings(batch: GeometryBatch) -> GeometryBatch:
    """QGIS closes them as it reads."""
    rings = batch.run_role == RING
    first = batch.run_start[rings]
    last = first + batch.run_size[rings] - 1
    is_open = (batch.x[first] != batch.x[last]) | (batch.y[first] != batch.y[last])
    if not is_open.any():
        return batch
    geometries, rows = batch.geometries, np.unique(batch.run_feature[rings][is_open])
    # The parts of a compound ring are open by nature.
    rows = rows[np.isin(geometries.codes()[rows] % 1000, (Kind.POLYGON, Kind.MULTI_POLYGON))]
    for row in rows.tolist():
        shape = ogr.CreateGeometryFromWkb(geometries[row])
        shape.CloseRings()
        geometries[row] = bytes(shape.ExportToIsoWkb(ogr.wkbNDR))
    return GeometryBatch(geometries) if len(rows) else batch


class Rows(Sequence):
    """A batch's attributes. Used as a list of features, it has QGIS read them."""

    def __init__(
        self,
        ids: Indices,
        columns: dict[str, Column],
        fetch: Callable[[Indices], list[QgsFeature]],
    ) -> None:
        self.ids, self.columns, self._fetch = ids, columns, fetch

    def numbers(self, name: str) -> Array | None:
        column = self.columns.get(name)
        return column.numbers() if column and column.format in (*NUMBERS, BOOLEAN) else None

    @cached_property
    def _features(self) -> list[QgsFeature]:
        return self._fetch(self.ids)

    def __len__(self) -> int:
        return len(self.ids)

    def __getitem__(self, row: Any) -> Any:
        return self._features[row]

    def __iter__(self) -> Iterator[QgsFeature]:
        return iter(self._features)


class ArrowReader:
    """For a layer that `obstacles` has passed. `features` reads it through QGIS."""

    def __init__(
        self, layer: QgsVectorLayer, file: OgrTable, features: Callable[[], Iterator[QgsFeature]]
    ) -> None:
        self._layer, self._features, self._name = layer, features, layer.name()
        self._is_multi = QgsWkbTypes.isMultiType(layer.wkbType())
        definition = file.table.GetLayerDefn()
        fields = map(definition.GetFieldDefn, range(definition.GetFieldCount()))
        self.types = (
            {file.table.GetFIDColumn(): ogr.OFTInteger64} if file.table.GetFIDColumn() else {}
        )
        self.types.update({field.GetName(): field.GetType() for field in fields})
        files = map(gdal.VSIStatL, file.dataset.GetFileList() or [])
        size = sum(found.size for found in files if found)
        rows = _READ_BYTES * max(layer.featureCount(), 1) // max(size, 1)
        self._rows = min(max(rows, 64), _MAX_FEATURES)

    def batches(self, with_fields: bool) -> Iterator[tuple[Rows, GeometryBatch]]:
        through_qgis: list[Iterator[QgsFeature]] = []

        def fetch(ids: Indices) -> list[QgsFeature]:
            if not through_qgis:
                through_qgis.append(self._features())
            ahead = dropwhile(lambda feature: feature.id() != ids[0], through_qgis[0])
            features = list(islice(ahead, len(ids)))
            if [feature.id() for feature in features] != ids.tolist():
                raise _unreadable(self._name, tr("its features have changed"))
            return features

        names = list(self.types) * with_fields
        file = OgrTable.of(self._layer)
        if file is None:
            raise _unreadable(self._name, tr("its features have changed"))
        with closing(self._read(file, with_fields)) as parts, ThreadPoolExecutor(1) as worker:
            # Another core reads the next batch while this one is used.
            pending = worker.submit(lambda: next(parts, None))
            while part := pending.result():
                pending = worker.submit(lambda: next(parts, None))
                (key, *fields), batch = part
                fields = [key, *fields][len(fields) + 1 - len(names) :]
                yield Rows(key.values(), dict(zip(names, fields)), fetch), batch

    def _read(
        self, file: OgrTable, with_fields: bool
    ) -> Generator[tuple[list[Column], GeometryBatch], None, None]:
        """The ids and the fields, and the geometries."""
        settings = reading_settings(file)
        with quiet_gdal() as errors:
            if not with_fields:
                file.table.SetIgnoredFields([field.GetName() for field in file.table.schema])
            stream = file.table.GetArrowStream([f"MAX_FEATURES_IN_BATCH={self._rows}"])
            schema = stream.GetSchema()
        try:
            while not errors:
                with quiet_gdal() as errors, gdal.config_options(settings):
                    array = stream.GetNextRecordBatch()
                if errors:
                    break
                if array is None:
                    return
                pairs = zip(children(schema, CSchema), children(array, CArray))
                *fields, shapes = (Column(field.format, values, array) for field, values in pairs)
                for start, stop in self._parts(shapes.bounds()):
                    batch = self._batch(shapes.part(start, stop).packed())
                    yield [column.part(start, stop) for column in fields], batch
            raise _unreadable(self._name, errors[0])
        finally:
            # It must end before its file does.
            stream = None

    def _parts(self, bounds: Indices) -> Iterator[tuple[int, int]]:
        """Equal stretches of rows, each with about `_MAX_BYTES` of geometry or less."""
        if (np.diff(bounds) < 0).any():
            raise _unreadable(self._name, tr("a geometry is damaged"))
        count = -(-(bounds[-1] - bounds[0]) // _MAX_BYTES)
        inner = np.searchsorted(bounds, np.linspace(bounds[0], bounds[-1], count + 1)[1:-1])
        cuts = np.unique([0, *inner, len(bounds) - 1]).tolist()
        return zip(cuts, cuts[1:])

    def _batch(self, geometries: Packed) -> GeometryBatch:
        try:
            # A GeoPackage hands over WKB as it is stored, in any byte order and dialect.
            codes = geometries.codes()
            big_endian = (geometries.buffer[geometries.bounds[:-1]] == 0) & (codes > 0)
            for row in np.flatnonzero(big_endian | (codes >= 4000)).tolist():
                shape = ogr.CreateGeometryFromWkb(geometries[row])
                geometries[row] = bytes(shape.ExportToIsoWkb(ogr.wkbNDR))
            if self._is_multi:
                kinds = geometries.codes() % 1000
                for row in np.flatnonzero(kinds >= Kind.POLYHEDRAL_SURFACE).tolist():
                    geometries[row] = multipolygon_of(geometries[row])
                geometries = geometries.as_multi((kinds >= Kind.POINT) & (kinds <= Kind.POLYGON))
            return _with_closed_rings(GeometryBatch(geometries))
        except (ValueError, IndexError, AttributeError, RuntimeError, struct.error):
            raise _unreadable(self._name, tr("a geometry is damaged")) from None
