"""GDAL copies a staged table into another file."""

from __future__ import annotations

from contextlib import ExitStack

from osgeo import gdal, ogr

from ...framework.log import Log


def copy_table(source: str, target: str | gdal.Dataset, options: list[str], log: Log) -> None:
    """Call it inside `quiet_gdal`. `options` are those of ogr2ogr."""
    with ExitStack() as stack:
        if hasattr(gdal, "config_options"):
            # GDAL 3.8 and later copy in columns. That declares every time to be UTC, and before
            # GDAL 3.11.4 a GeoPackage's own reader of columns has a race.
            settings = {"OGR_GPKG_STREAM_BASE_IMPL": "YES"}
            if _has_times(source):
                settings["OGR2OGR_USE_ARROW_API"] = "NO"
            stack.enter_context(gdal.config_options(settings))
        gdal.VectorTranslate(
            target, source, options=options, callback=lambda *_: int(not log.is_canceled)
        )


def _has_times(path: str) -> bool:
    file = gdal.OpenEx(path, gdal.OF_VECTOR)
    table = file and file.GetLayer(0)
    return table is not None and any(field.GetType() == ogr.OFTDateTime for field in table.schema)
