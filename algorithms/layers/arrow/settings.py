"""GDAL's settings that keep its readers of columns clear of their known faults."""

from __future__ import annotations

from osgeo import gdal
from qgis.core import QgsSqliteUtils

from ..ogr_table import OgrTable
from ..places import quiet_gdal
from .obstacles import has_row

_RACE_MENDED = 3_11_04_00


def reading_settings(file: OgrTable) -> dict[str, str]:
    settings = {
        # At a row without geometry, that driver's own way writes over the geometries before it.
        "OGR_FLATGEOBUF_STREAM_BASE_IMPL": "YES",
        # We read ahead ourselves.
        "OGR_GPKG_NUM_THREADS": "1",
    }
    if file.is_geopackage and int(gdal.VersionInfo()) < _RACE_MENDED and not _counts_from_one(file):
        # The driver would fill batches on a thread, and now and then hand over half of one or hang.
        settings["OGR_GPKG_STREAM_BASE_IMPL"] = "YES"
    return settings


def _counts_from_one(file: OgrTable) -> bool:
    """Whether a GeoPackage's ids run from 1 to the number of rows that it states."""
    stated = {}
    with quiet_gdal():
        counts = file.dataset.ExecuteSQL("SELECT table_name, feature_count FROM gpkg_ogr_contents")
        if counts is not None:
            stated = {row.GetField(0): row.GetField(1) for row in counts}
            file.dataset.ReleaseResultSet(counts)
    count, key = stated.get(file.table.GetName()), file.table.GetFIDColumn()
    if not (count and key):
        return False
    key = QgsSqliteUtils.quotedIdentifier(key)
    return not has_row(file, f"{key} < 1 OR {key} > {int(count)}")
