"""GDAL's contouring, on an array."""

from __future__ import annotations

import numpy as np
from osgeo import gdal, ogr
from qgis.core import QgsProcessingException

from ....core.arrays import Array, Vectors
from ...framework.i18n import tr

_NO_DATA = 9.0
# GDAL 3.11 merged its two drivers for data in memory.
_VECTOR_DRIVER = "MEM" if int(gdal.VersionInfo()) >= 3_110_000 else "Memory"


def between_signs(diagnosis: Array) -> list[Vectors]:
    """The lines between −1 and +1 in a table that may hold NaN, as column + i·row."""
    rows, columns = diagnosis.shape
    raster = gdal.GetDriverByName("MEM").Create("", columns, rows, 1, gdal.GDT_Float64)
    raster.SetGeoTransform((-0.5, 1, 0, -0.5, 0, 1))
    band = raster.GetRasterBand(1)
    band.WriteRaster(0, 0, columns, rows, np.nan_to_num(diagnosis, nan=_NO_DATA).tobytes())
    store = ogr.GetDriverByName(_VECTOR_DRIVER).CreateDataSource("")
    layer = store.CreateLayer("contours", geom_type=ogr.wkbLineString)
    if gdal.ContourGenerateEx(band, layer, ["FIXED_LEVELS=0", f"NODATA={_NO_DATA}"]):
        raise QgsProcessingException(
            tr("GDAL could not trace the lines: {cause}").format(cause=gdal.GetLastErrorMsg())
        )
    lines = [np.array(feature.GetGeometryRef().GetPoints()) for feature in layer]
    return [line[:, 0] + 1j * line[:, 1] for line in lines]
