"""Reading an output file back. QGIS reports no error that arises while it closes one."""

from __future__ import annotations

import struct
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsProcessingContext,
    QgsProcessingException,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.PyQt import sip

from ...core.geometry.batch import GeometryBatch, Packed
from ...core.lists.dbf import cells, cut_numbers
from ..crs.reference_system import read_crs
from ..framework import compat
from ..framework.i18n import tr
from ..framework.log import Log
from .places import Place, quiet_gdal
from .source import open_file

# GDAL can read these back, so a file that it cannot open is a damaged one.
_READABLE = (".gpkg", ".shp", ".fgb", ".geojson", ".sqlite")
# These store any coordinate as it is.
_FAITHFUL = (".gpkg", ".shp", ".fgb")
_SHAPEFILE_TEXT_BYTES = 254


@dataclass
class Written:
    """What a file should hold; `bare` counts the rows without vertices."""

    crs: QgsCoordinateReferenceSystem
    coordinates_in_columns: bool = False
    rows: int = 0
    bare: int = 0
    extent: QgsRectangle | None = None

    def add(self, features: Sequence[QgsFeature], place: Place | None) -> None:
        """Note no more than the format's checks need."""
        self.rows += len(features)
        if place is None:
            return
        if place.suffix == ".fgb":
            self.bare += sum(feature.geometry().isEmpty() for feature in features)
        if place.suffix not in _FAITHFUL:
            for geometry in (feature.geometry() for feature in features):
                if not geometry.isEmpty():
                    box = geometry.boundingBox()
                    self.extent = _joined(box if self.extent is None else self.extent, box)

    def add_geometries(self, geometries: Packed, place: Place | None) -> None:
        """The same for a format that stores any coordinate as it is."""
        self.rows += len(geometries)
        if place and place.suffix == ".fgb":
            self.bare += int(np.count_nonzero(GeometryBatch(geometries).vertex_counts == 0))


def _corners(box: QgsRectangle) -> list[float]:
    return [box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()]


def _joined(one: QgsRectangle, other: QgsRectangle) -> QgsRectangle:
    # QGIS's own union skips a box that is the single point 0, 0.
    mine, theirs = _corners(one), _corners(other)
    return QgsRectangle(*map(min, mine[:2], theirs[:2]), *map(max, mine[2:], theirs[2:]))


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


def _read(path: Path, position: int, layout: str) -> tuple[int, ...]:
    """Zeros if the file ends too early."""
    size = struct.calcsize(layout)
    with path.open("rb") as file:
        file.seek(max(position, 0))
        return struct.unpack(layout, file.read(size).ljust(size, b"\0"))


def _shapefile_is_whole(path: Path) -> bool:
    """Each of its files states its own length in its header."""
    for suffix in (".shp", ".shx", ".dbf"):
        file = next(filter(Path.exists, map(path.with_suffix, (suffix, suffix.upper()))), None)
        if file is None:
            return False
        if suffix == ".dbf":
            rows, header, row = _read(file, 4, "<IHH")
            stated = header + rows * row
        else:
            stated = 2 * _read(file, 24, ">I")[0]
        if not 0 < stated <= file.stat().st_size:
            return False
    return True


def _reaches_last_feature(place: Place) -> bool:
    with quiet_gdal():
        dataset = gdal.OpenEx(place.file, gdal.OF_VECTOR)
        table = dataset.GetLayer(0)
        count = table.GetFeatureCount()
        return not count or table.GetFeature(count - 1) is not None
    return False


def _ends_whole(place: Place) -> bool:
    """These formats give the right count even if their end is missing."""
    if place.suffix == ".shp":
        return _shapefile_is_whole(place.path)
    if place.suffix == ".csv":
        return _read(place.path, place.path.stat().st_size - 1, "B") == (ord("\n"),)
    if place.suffix == ".fgb":
        return _reaches_last_feature(place)
    return True


def verify(
    log: Log, context: QgsProcessingContext, staged: Place, place: Place, written: Written
) -> None:
    """Stop if rows are missing, and warn of what the format could not hold."""
    if written.rows == 0:
        return
    layer = open_file(staged.uri, context)
    try:
        _verify(log, layer, staged, place, written)
    finally:
        # A traceback would keep the file open.
        sip.delete(layer)


def _verify(log: Log, layer: QgsVectorLayer, staged: Place, place: Place, written: Written) -> None:
    if not layer.isValid() and place.suffix not in _READABLE:
        return
    found = layer.featureCount() if layer.isValid() else 0
    if place.suffix == ".fgb" and written.bare and found == written.rows - written.bare:
        log.warn(
            tr(
                "This version of GDAL leaves rows without geometry out of a FlatGeobuf file, so "
                "'{path}' lacks {count} of them. Save as GeoPackage to keep them."
            ).format(path=place.path.name, count=written.bare)
        )
        found = written.rows
    if 0 <= found < written.rows or not _ends_whole(staged):
        raise QgsProcessingException(
            tr(
                "'{path}' is incomplete; it should hold {count} feature(s). Free some disk space, "
                "or choose another folder or format."
            ).format(path=place.path, count=written.rows)
        )
    if place.suffix == ".shp":
        _check_texts(log, staged, place)
        _check_numbers(log, staged, place)
    if written.crs.isValid() and place.suffix != ".dxf":
        _check_geometry(log, place, layer, written)


def _check_texts(log: Log, staged: Place, place: Place) -> None:
    """GDAL cuts a long text after a whole character, which takes up to 4 bytes."""
    with staged.path.with_suffix(".dbf").open("rb") as table:
        columns = cells(table, "C", _SHAPEFILE_TEXT_BYTES)
        full = {name for name, column in columns if (column[:, -4:] > ord(" ")).any()}
    if full:
        log.warn(
            tr(
                "A shapefile cuts texts off after {limit} bytes, and some in '{path}' reach that "
                "limit. Check these fields, or save as GeoPackage: {fields}"
            ).format(limit=_SHAPEFILE_TEXT_BYTES, path=place.path.name, fields=_listed(full))
        )


def _check_numbers(log: Log, staged: Place, place: Place) -> None:
    with staged.path.with_suffix(".dbf").open("rb") as table:
        cut = cut_numbers(table)
    if cut:
        log.warn(
            tr(
                "Some numbers are too long for their fields, so '{path}' holds only their first "
                "digits, which makes them wrong. Widen these fields, or save as GeoPackage: "
                "{fields}"
            ).format(path=place.path.name, fields=_listed(cut))
        )


def _listed(names: set[bytes]) -> str:
    return ", ".join(sorted(name.decode("utf-8", "replace") for name in names))


def _check_geometry(log: Log, place: Place, layer: QgsVectorLayer, written: Written) -> None:
    crs, name = layer.dataProvider().crs(), place.path.name
    if layer.wkbType() == compat.WkbType.NoGeometry:
        if written.coordinates_in_columns:
            return
        text = tr(
            "The format of '{path}' holds the attributes but no geometry. To keep that, save as "
            "GeoPackage; for a list of coordinates, use 'Convert a coordinate list'."
        )
    elif _same_meaning(_without_epoch(written.crs), _without_epoch(crs)):
        if np.isnan(crs.coordinateEpoch()) and not np.isnan(epoch := written.crs.coordinateEpoch()):
            log.warn(
                tr(
                    "'{path}' does not hold the coordinate epoch {epoch:g}. Save as GeoPackage, or "
                    "set the epoch after loading."
                ).format(path=name, epoch=epoch)
            )
        if written.extent is not None and not _same_extent(written.extent, layer.extent()):
            raise QgsProcessingException(
                tr(
                    "The format of '{path}' cannot hold coordinates so large, and has changed "
                    "them. Save as GeoPackage instead."
                ).format(path=name)
            )
        return
    elif written.extent is not None and not _same_extent(written.extent, layer.extent()):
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


def _same_extent(meant: QgsRectangle, found: QgsRectangle) -> bool:
    """Roughly, since formats round coordinates and straighten arcs."""
    if found.isNull() and not meant.isNull():
        # QGIS gives a layer of collections no extent.
        return True
    slack = 0.1 + 0.01 * max(meant.width(), meant.height())
    return np.allclose(_corners(meant), _corners(found), rtol=0, atol=slack)
