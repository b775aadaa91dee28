"""Reading an output file back, since QGIS and GDAL report few of the errors in writing one.

A result replaces nothing until it is known to be whole. What cannot be read back is not.
"""

from __future__ import annotations

import os
import tempfile
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from osgeo import gdal, ogr
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingException

from ...core.arrays import Array
from ...core.geometry.batch import GeometryBatch
from ..crs.datum_shift import same_datum
from ..crs.reference_system import read_crs
from ..framework import compat
from ..framework.geometries import segmented
from ..framework.i18n import tr
from ..framework.log import Log
from .batch import FeatureBatch
from .formats import Format
from .gdal_calls import quiet_gdal, stated_crs, without_spatialite, writing
from .places import Place
from .schema import Schema

# A disk with less room than this counts as full.
_SPARE_BYTES = 16_384


class Expected:
    """What a file should hold. `bare` counts the rows without vertices."""

    def __init__(self, schema: Schema, is_indexed: bool) -> None:
        self.is_indexed = is_indexed
        is_table = schema.wkb_type == compat.WkbType.NoGeometry
        self.crs = QgsCoordinateReferenceSystem() if is_table else schema.crs
        self.coordinates_in_columns = schema.coordinates_in_columns
        self.rows = self.bare = 0
        #: West, south, east and north; NaN while there is no vertex, or if the format needs none.
        self.corners = np.full(4, np.nan)

    def add(self, batch: FeatureBatch, kind: Format) -> None:
        """Notes no more of a batch than the format's checks need."""
        self.rows += len(batch)
        if kind.may_drop_bare_rows:
            self.bare += int(np.count_nonzero(batch.geometries.vertex_counts == 0))
        if not kind.keeps_coordinates:
            widen_for(self.corners, batch.geometries)


def widen_for(corners: Array, geometries: GeometryBatch) -> None:
    """An arc may bulge beyond its vertices, so its chords count."""
    vertices = segmented(geometries)
    widen(corners, vertices.x, vertices.y)


def widen(corners: Array, x: Array, y: Array) -> None:
    """Moves west, south, east and north out to hold some points. They start as NaN."""
    for axis, values in enumerate((x, y)):
        corners[axis] = np.fmin.reduce(values, initial=corners[axis])
        corners[axis + 2] = np.fmax.reduce(values, initial=corners[axis + 2])


class _Found(NamedTuple):
    """What a file does hold. `extent` is west, east, south and north, if it has to be checked."""

    rows: int
    has_geometry: bool
    crs: QgsCoordinateReferenceSystem
    extent: Sequence[float] | None


def verify(
    staged: Place, place: Place, expected: Expected, log: Log
) -> QgsCoordinateReferenceSystem | None:
    """Stops if rows are missing, and warns of what the format could not hold.

    `place` is where the file will go. Returns the CRS that it states.
    """
    kind = place.format
    if expected.rows == 0:
        # Many formats cannot be opened without a row. `refuse_full_disk` has to do.
        return None
    with writing(place.file):
        if not staged.exists() or (kind.is_whole and not kind.is_whole(staged.path)):
            if expected.bare < expected.rows:
                raise incomplete(place, expected.rows)
            raise QgsProcessingException(
                tr(
                    "This version of GDAL cannot write '{path}', since no row has a geometry. Save "
                    "as GeoPackage or CSV."
                ).format(path=place.path.name)
            )
    if not kind.is_readable:
        return None
    found = _read_back(staged, expected, log)
    _check_count(found.rows, place, expected, log)
    for warning in kind.losses(staged.path, place.path.name) if kind.losses else ():
        log.warn(warning)
    if expected.crs.isValid() and kind.holds_crs:
        _check_geometry(log, place, found, expected)
    return found.crs


def _read_back(staged: Place, expected: Expected, log: Log) -> _Found:
    """Through GDAL, since making a layer of QGIS takes longer than a small run's work."""
    kind, found = staged.format, _Found(0, False, QgsCoordinateReferenceSystem(), None)
    try:
        with quiet_gdal(), without_spatialite(kind.is_geopackage):
            dataset = gdal.OpenEx(staged.file, gdal.OF_VECTOR)
            table = dataset and dataset.GetLayer(staged.table or 0)
            if table is not None:
                is_counted = kind.is_whole or kind.is_sqlite
                rows = (
                    table.GetFeatureCount() if is_counted else sum(_counts(dataset, log).values())
                )
                is_spatial = table.GetGeomType() != ogr.wkbNone
                # GDAL's writer drops an index that does not fit on the disk, and says nothing.
                if is_spatial and expected.is_indexed:
                    rows *= table.TestCapability(ogr.OLCFastSpatialFilter)
                found = _Found(rows, is_spatial, stated_crs(table), None)
                # This comes last, since a driver that knows no extent may raise.
                if is_spatial and not np.isnan(expected.corners).any():
                    found = found._replace(extent=table.GetExtent(can_return_null=True))
        return found
    finally:
        # A traceback would keep the file open.
        table = dataset = None


def refuse_full_disk(staged: Place, place: Place) -> None:
    """Stops if the disk has filled up, as a file that was just closed may have done it.

    Most of GDAL's writers ignore a failed write, and no reading shows that a .prj file is empty.
    """
    with writing(place.file), tempfile.TemporaryFile(
        dir=staged.path.parent.parent, buffering=0
    ) as probe:
        # A write that only partly fits raises no error, but the next one does.
        for _ in range(2):
            probe.write(os.urandom(_SPARE_BYTES // 2))


def row_counts(file: str) -> dict[str, int]:
    """The rows that can really be read of each table, by its lower-case name; 0 after an error."""
    with quiet_gdal():
        if dataset := gdal.OpenEx(file, gdal.OF_VECTOR):
            return _counts(dataset)
    return {}


def _counts(dataset: gdal.Dataset, log: Log | None = None) -> dict[str, int]:
    counts: dict[str, int] = {}
    try:
        with quiet_gdal() as errors:
            for table in map(dataset.GetLayer, range(dataset.GetLayerCount())):
                errors.clear()
                count = 0
                while table.GetNextFeature() is not None and not errors:
                    count += 1
                    if log and not count % 1000:
                        log.check_canceled()
                counts[table.GetName().lower()] = 0 if errors else count
        return counts
    finally:
        table = dataset = None


def incomplete(place: Place, rows: int) -> QgsProcessingException:
    return QgsProcessingException(
        tr(
            "'{path}' is incomplete; it should hold {count} feature(s). Free some disk space, or "
            "choose another folder or format."
        ).format(path=place.file, count=rows)
    )


def _check_count(found: int, place: Place, expected: Expected, log: Log) -> None:
    if expected.bare and found == expected.rows - expected.bare:
        log.warn(
            tr(
                "This version of GDAL leaves rows without geometry out of this format, so '{path}' "
                "will open without {count} of them. Save as GeoPackage to keep them."
            ).format(path=place.path.name, count=expected.bare)
        )
    elif found < expected.rows:
        raise incomplete(place, expected.rows)


def _check_geometry(log: Log, place: Place, found: _Found, expected: Expected) -> None:
    crs, name = found.crs, place.path.name
    if not found.has_geometry:
        if expected.coordinates_in_columns:
            return
        text = tr(
            "The format of '{path}' holds the attributes but no geometry. To keep that, save as "
            "GeoPackage; for a list of coordinates, use 'Convert a coordinate list'."
        )
    elif _same_meaning(_without_epoch(expected.crs), _without_epoch(crs)):
        if np.isnan(crs.coordinateEpoch()) and not np.isnan(
            epoch := expected.crs.coordinateEpoch()
        ):
            log.warn(
                tr(
                    "'{path}' does not hold the coordinate epoch {epoch:g}. Save as GeoPackage, or "
                    "set the epoch after loading."
                ).format(path=name, epoch=epoch)
            )
        if not _same_extent(expected.corners, found.extent):
            raise QgsProcessingException(
                tr(
                    "The format of '{path}' cannot hold coordinates so large, and has changed "
                    "them. Save as GeoPackage instead."
                ).format(path=name)
            )
        return
    elif not _same_extent(expected.corners, found.extent):
        text = tr(
            "The format of '{path}' does not allow this CRS, so GDAL has changed the coordinates. "
            "Save as GeoPackage to keep them."
        )
    else:
        text = tr(
            "The format of '{path}' cannot hold this CRS, so the file will open without it or "
            "with a wrong one. Save as GeoPackage instead, or assign the CRS after loading."
        )
    log.warn(text.format(path=name))


def _without_epoch(crs: QgsCoordinateReferenceSystem) -> QgsCoordinateReferenceSystem:
    copy = QgsCoordinateReferenceSystem(crs)
    copy.setCoordinateEpoch(np.nan)
    return copy


def _same_meaning(
    written: QgsCoordinateReferenceSystem, read: QgsCoordinateReferenceSystem
) -> bool:
    if written == read or not read.isValid():
        return written == read
    try:
        meant, found = read_crs(written), read_crs(read)
    except QgsProcessingException:
        return False
    middle = meant.system.cut.central_meridian if meant.system.cut else 0.0
    lonlat = middle + np.array([1.0, 2.0]), np.array([40.0, -30.0])
    mine, theirs = (np.array(crs.system.from_lonlat(*lonlat)) for crs in (meant, found))
    slack = 1e-8 / meant.system.degrees_per_unit
    same_size = abs(meant.ellipsoid.a - found.ellipsoid.a) < 1e-3
    shift_kept = (
        not meant.definition.binding or found.definition.binding or found.qgis_geographic.authid()
    )
    return bool(same_size and shift_kept) and np.allclose(
        mine, theirs, rtol=0, atol=slack, equal_nan=True
    )


def is_equivalent(one: QgsCoordinateReferenceSystem, other: QgsCoordinateReferenceSystem) -> bool:
    """Whether two CRSs differ in names at most, as after a file has stored one of them."""
    return one == other or (
        _same_meaning(one, other)
        and same_datum(read_crs(one).qgis_geographic, read_crs(other).qgis_geographic)
    )


def _same_extent(meant: Array, found: Sequence[float] | None) -> bool:
    """Roughly, since formats round coordinates and straighten arcs."""
    if found is None:
        return True
    slack = 0.1 + 0.01 * max(meant[2:] - meant[:2])
    return np.allclose(meant[[0, 2, 1, 3]], found, rtol=0, atol=slack)
