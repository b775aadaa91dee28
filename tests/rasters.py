"""Small rasters for the tests."""

from pathlib import Path

import numpy as np
from osgeo import gdal, osr
from qgis.core import QgsProjUtils


def raster(path, values, left, top, cell, system="EPSG:25832", no_data=None, scale=None):
    """A GeoTIFF, as its path. `values` has a row from the top down."""
    values = np.asarray(values, "<f8")
    rows, columns = values.shape
    dataset = gdal.GetDriverByName("GTiff").Create(str(path), columns, rows, 1, gdal.GDT_Float64)
    dataset.SetGeoTransform((left, cell, 0, top, 0, -cell))
    if system:
        reference = osr.SpatialReference()
        reference.SetFromUserInput(system)
        dataset.SetProjection(reference.ExportToWkt())
    band = dataset.GetRasterBand(1)
    band.WriteRaster(0, 0, columns, rows, values.tobytes())
    if no_data is not None:
        band.SetNoDataValue(no_data)
    if scale is not None:
        band.SetScale(scale)
    dataset.FlushCache()
    return str(path)


def egm96():
    """The geoid in Debian's proj-data."""
    paths = (Path(folder) / "egm96_15.gtx" for folder in QgsProjUtils.searchPaths())
    return str(next(filter(Path.exists, paths)))
