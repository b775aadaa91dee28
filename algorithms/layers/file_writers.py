"""The writers of new files. Each fills a staged file, which is read back before it replaces one."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any, Callable

from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsProcessingContext,
    QgsProcessingException,
    QgsSqliteUtils,
    QgsVectorFileWriter,
    QgsWkbTypes,
)
from qgis.PyQt import sip

from ..crs.prj import shapefile_prj
from ..framework import compat
from ..framework.i18n import tr
from ..framework.log import Log
from .batch import FeatureBatch
from .destination import Destination
from .file_schema import FileSchema
from .formats import GEOPACKAGE, driver_for
from .gdal_calls import (
    cancelable,
    cannot_write,
    copy_table,
    query,
    quiet_gdal,
    root_cause,
    without_spatialite,
    writing,
)
from .guard import refuse_overlap
from .places import Place
from .schema import Schema, free_name, has_fixed_faces
from .snapshots import open_file
from .staging import stage_layer
from .transaction import Transaction, WrittenLayer
from .verification import Expected, refuse_full_disk, verify
from .writer import Writer

_FIELD_ERRORS = (
    QgsVectorFileWriter.WriterError.ErrAttributeTypeUnsupported,
    QgsVectorFileWriter.WriterError.ErrAttributeCreationFailed,
)
# A lost CRS gets a warning of its own.
_HARMLESS = "not exportable to PROJ"

_MAX_CACHE_MEGABYTES = 32


class FileWriter(Writer):
    """Stages a file for a layer that has been fitted to its format as `stored`, and verifies it."""

    def __init__(
        self, destination: Destination, schema: Schema, transaction: Transaction, stored: FileSchema
    ) -> None:
        self._staged, is_imported = stage_layer(transaction, destination)
        # A table that is imported gets its index in the other file.
        self._needs_index = self._staged.format.is_geopackage and not is_imported
        self._stored, self._expected = stored, Expected(schema, self._needs_index)
        self._worker = ThreadPoolExecutor(1)
        self._pending: Future[None] | None = None
        super().__init__(destination, schema, transaction)

    @abstractmethod
    def _store(self, batch: FeatureBatch) -> None: ...

    @abstractmethod
    def _close_file(self) -> None:
        """Writes all out, and stops the run if that fails."""

    def _add(self, batch: FeatureBatch) -> None:
        self._expected.add(batch, self._format)
        self._store(batch)

    def _options_with_index(self) -> list[str]:
        """Leaves a GeoPackage's spatial index to GDAL's writer, which spares opening it again."""
        needs_index, self._needs_index = self._needs_index, False
        return [o for o in self._stored.options if not (needs_index and "SPATIAL_INDEX" in o)]

    def _in_background(self, work: Callable[[], None]) -> None:
        """The file fills on a second core while the next batch is converted."""
        self._wait()
        if self._stored.is_small:
            work()
        else:
            self._pending = self._worker.submit(work)

    def _wait(self) -> None:
        pending, self._pending = self._pending, None
        if pending:
            pending.result()

    def abandon(self) -> None:
        self._worker.shutdown()

    def _finish(self) -> WrittenLayer:
        self._wait()
        self._close_file()
        self.abandon()
        destination, transaction, staged = self._destination, self._transaction, self._staged
        place, context = destination.place, transaction.context
        refuse_full_disk(staged, place)
        if self._needs_index:
            add_spatial_indexes(self._log, staged.path, self._rows)
        if self._stored.crs != self._schema.crs:
            self._write_prj()
        crs = verify(staged, place, self._expected, self._log)
        # Only now is it known which side files GDAL has made.
        for file in () if staged.table else staged.path.parent.iterdir():
            side = Place(str(place.path.with_name(file.name)))
            refuse_overlap(destination.name, side, transaction.inputs)
        if place.exists():
            # QGIS keeps a pool of open files for reading, which would still show the old one.
            transaction.afterwards.append(lambda: open_file(place.uri, context).reload())
        return WrittenLayer(place.uri, self._schema, self._rows, crs)

    def _write_prj(self) -> None:
        """A shapefile cannot state a site grid, and gets the nearest CRS that it can."""
        layer = open_file(self._staged.uri, self._transaction.context)
        extent = layer.extent() if self._rows else None
        sip.delete(layer)
        name = self._destination.place.path.name
        text, warning = shapefile_prj(self._schema.crs, extent, name)
        if text:
            with writing(name):
                self._staged.path.with_suffix(".prj").write_bytes(text.encode())
        self._log.warn(warning)
        self._expected.crs = QgsCoordinateReferenceSystem()


class QgisFileWriter(FileWriter):
    """Gives features to QGIS's own file writer, as "Reproject layer" does."""

    def __init__(
        self, destination: Destination, schema: Schema, transaction: Transaction, stored: FileSchema
    ) -> None:
        self._file: Any = None
        self._last: list[QgsFeature] = []
        super().__init__(destination, schema, transaction, stored)
        if stored.is_small:
            stored = replace(stored, options=self._options_with_index())
        self._file = create_file(self._staged, destination, stored, transaction.context)

    def _store(self, batch: FeatureBatch) -> None:
        features = self._features(batch)
        self._in_background(
            lambda: self._check(self._file.addFeatures(features, QgsFeatureSink.Flag.FastInsert))
        )
        # Features are freed here, not on the other core: QGIS gives up Python's lock for each one,
        # and the threads would take turns thousands of times a batch.
        self._last.clear()
        self._last = features

    def _check(self, succeeded: bool) -> None:
        if not succeeded:
            raise self._failure(self._file.lastError())

    def _close_file(self) -> None:
        self._check(self._file.flushBuffer())

    def abandon(self) -> None:
        super().abandon()
        if self._file is not None:
            sip.delete(self._file)
        self._file, self._last = None, []


class TranslatingWriter(FileWriter):
    """Fills a GeoPackage through QGIS's provider, and has GDAL translate that to the format.

    QGIS's file writer drops Z and M from a layer of mixed types, and fails on collections with Z
    and TINs. In SQLite and KML it puts a row without geometry at 0, 0.
    """

    def __init__(
        self, destination: Destination, schema: Schema, transaction: Transaction, stored: FileSchema
    ) -> None:
        self._layer: Any = None
        super().__init__(destination, schema, transaction, stored)
        self._own, options = self._staged, stored.options
        if not self._staged.format.is_geopackage:
            self._own = Place(str(self._staged.path.parent.with_name("source.gpkg")))
            key, shape = (free_name(stored.fields, each) for each in ("fid", "geom"))
            options = [*GEOPACKAGE.layer_options, f"FID={key}", f"GEOMETRY_NAME={shape}"]
        kind = compat.WkbType.Unknown if stored.dimensions else stored.wkb_type
        table = FileSchema(stored.fields, kind, stored.crs, options)
        in_utf8 = replace(destination, encoding="")
        sip.delete(create_file(self._own, in_utf8, table, transaction.context))
        self._layer = open_file(self._own.uri, transaction.context)
        # Where each of the GeoPackage's fields is among ours, or −1. Its first one is the key.
        names, given = self._layer.fields().names(), stored.fields.names()
        self._indices = [given.index(each) if each in given else -1 for each in names]
        if self._indices and stored.renumbers:
            self._indices[0] = -1
        elif self._indices and self._own is self._staged and self._indices[0] < 0:
            self._indices[0] = stored.fields.lookupField(names[0])

    def _store(self, batch: FeatureBatch) -> None:
        features, provider = self._features(batch), self._layer.dataProvider()
        for feature in features:
            values = [*feature.attributes(), None]
            feature.setAttributes([values[index] for index in self._indices])
            if not self._stored.dimensions:
                _complete(feature, self._stored.wkb_type)
        if not provider.addFeatures(features)[0]:
            raise self._failure(" ".join(provider.errors()[-1:]))

    def _close_file(self) -> None:
        self.abandon()
        if self._own is self._staged:
            return
        with quiet_gdal() as errors:
            copy_table(self._own.file, self._staged.file, self._options(), self._log)
        self._log.check_canceled()
        if errors := [text for text in errors if _HARMLESS not in text]:
            refuse_full_disk(self._staged, self._destination.place)
            raise QgsProcessingException(
                tr(
                    "The format of '{path}' cannot hold one of the features: {cause}. Save as "
                    "GeoPackage instead."
                ).format(path=self._destination.place.file, cause=root_cause(errors[0]))
            )

    def _options(self) -> list[str]:
        """Those of ogr2ogr."""
        staged, stored, kind = self._staged, self._stored, self._format
        driver = driver_for(staged.suffix)
        options = ["-f", driver, "-nln", staged.table or staged.path.stem]
        for each in kind.file_options or QgsVectorFileWriter.defaultDatasetOptions(driver):
            options += ["-dsco", each]
        for each in stored.options or QgsVectorFileWriter.defaultLayerOptions(driver):
            options += ["-lco", each]
        if kind.states_encoding:
            options += ["-lco", f"ENCODING={self._destination.encoding or 'UTF-8'}"]
        if has_fixed_faces(stored.wkb_type) and not kind.holds_fixed_faces:
            z, m = QgsWkbTypes.hasZ(stored.wkb_type), QgsWkbTypes.hasM(stored.wkb_type)
            options += ["-nlt", "MULTIPOLYGON" + "Z" * z + "M" * m]
        elif kind.states_dimensions and stored.dimensions:
            options += ["-dim", f"XY{stored.dimensions}"]
        return options

    def abandon(self) -> None:
        super().abandon()
        if self._layer is not None:
            sip.delete(self._layer)
        self._layer = None


def _complete(feature: QgsFeature, wkb_type: Any) -> None:
    """Gives a feature the layer's Z and M, as QGIS's file writer does."""
    geometry = feature.geometry()
    if geometry.wkbType() != wkb_type and not geometry.isNull():
        if QgsWkbTypes.hasZ(wkb_type):
            geometry.get().addZValue(0)
        if QgsWkbTypes.hasM(wkb_type):
            geometry.get().addMValue(0)
        feature.setGeometry(geometry)


def create_file(
    place: Place, destination: Destination, stored: FileSchema, context: QgsProcessingContext
) -> QgsVectorFileWriter:
    """Has QGIS begin a file at `place`, in the encoding of the `destination` that it stands for."""
    driver = driver_for(place.suffix)
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.layerName = driver, place.table
    if place.format.is_geopackage and place.exists():
        options.actionOnExistingFile = (
            QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
        )
    options.fileEncoding = destination.encoding or "UTF-8"
    own = [*place.format.file_options]
    options.datasourceOptions = own or QgsVectorFileWriter.defaultDatasetOptions(driver)
    options.layerOptions = stored.options or QgsVectorFileWriter.defaultLayerOptions(driver)
    if destination.encoding and place.format.is_recoded_by_gdal:
        options.fileEncoding = "UTF-8"
        options.layerOptions = [f"ENCODING={_iconv_name(destination.encoding)}"]
    kind, flags = stored.wkb_type, QgsFeatureSink.SinkFlags()
    if place.format.is_written_untyped and kind != compat.WkbType.NoGeometry:
        kind = compat.WkbType.Unknown
    if stored.renumbers:
        flags |= QgsFeatureSink.SinkFlag.RegeneratePrimaryKey
    with without_spatialite(place.format.is_geopackage and not place.exists()):
        writer: Any = QgsVectorFileWriter.create(
            place.file, stored.fields, kind, stored.crs, context.transformContext(), options, flags
        )
    if error := writer.hasError():
        cause = writer.errorMessage()
        # Some drivers crash if they are closed after their folder has gone.
        sip.delete(writer)
        if error in _FIELD_ERRORS:
            raise QgsProcessingException(
                tr(
                    "The format of '{path}' cannot hold one of the fields: {cause}. Drop or "
                    "convert that field, or save as GeoPackage."
                ).format(path=destination.place.file, cause=root_cause(cause))
            )
        raise cannot_write(destination.place.file, cause)
    return writer


def _iconv_name(encoding: str) -> str:
    """GDAL knows windows-1252 only as CP1252."""
    return encoding.upper().replace("WINDOWS-", "CP").replace("SHIFT_JIS", "CP932")


def add_spatial_indexes(log: Log, path: Path, rows: int, names: Sequence[str | int] = (0,)) -> None:
    """Indexes a GeoPackage's first table, or those with these `names`, so that Cancel can stop it.

    GDAL would do so while the file closes, which takes longer than writing the features and cannot
    be interrupted.
    """
    with quiet_gdal() as errors:
        dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_UPDATE | gdal.OF_VERBOSE_ERROR)
        for name in names if dataset is not None else ():
            if not (errors or log.is_canceled):
                errors += cancelable(log, dataset, partial(_build_index, dataset, name, rows))
    with quiet_gdal():
        dataset = None
    log.check_canceled()
    if errors:
        raise cannot_write(path.name, errors[0])


def _build_index(dataset: gdal.Dataset, name: str | int, rows: int) -> list[str]:
    with quiet_gdal() as errors:
        table = dataset.GetLayer(name)
        if table is not None and table.GetGeometryColumn():
            names = map(QgsSqliteUtils.quotedString, (table.GetName(), table.GetGeometryColumn()))
            for statement in (
                # With SQLite's default of 2 MB, a large index keeps rereading its pages.
                f"PRAGMA cache_size = {-1024 * min(2 + rows // 10_000, _MAX_CACHE_MEGABYTES)}",
                # The file is new, so there is nothing in it for a power cut to lose.
                "PRAGMA synchronous = OFF",
                f"SELECT CreateSpatialIndex({','.join(names)})",
            ):
                query(dataset, statement)
    return errors
