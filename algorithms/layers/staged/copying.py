"""GDAL copies a staged table into another file."""

from __future__ import annotations

from contextlib import ExitStack

from osgeo import gdal, ogr

from ...framework.log import Log


def copy_table(source: str, target: str | gdal.Dataset, options: list[str], log: Log) -> None:
    """Call it inside `quiet_gdal`. `options` are those of ogr2ogr."""
    with ExitStack() as stack:
        if hasattr(gdal, "config_option") and _has_times(source):
            # GDAL 3.8 and later would copy in columns, and so declare every time to be UTC.
            stack.enter_context(gdal.config_option("OGR2OGR_USE_ARROW_API", "NO"))
        gdal.VectorTranslate(
            target, source, options=options, callback=lambda *_: int(not log.is_canceled)
        )


def _has_times(path: str) -> bool:
    file = gdal.OpenEx(path, gdal.OF_VECTOR)
    table = file and file.GetLayer(0)
    return table is not None and any(field.GetType() == ogr.OFTDateTime for field in table.schema)
