"""Small rasters for the tests."""

from pathlib import Path

import numpy as np
from layers import run
from osgeo import gdal, osr
from qgis.core import QgsProjUtils


def raster(
    path, values, left, top, cell, system="EPSG:25832", no_data=None, scale=None, kind="Float64"
):
    """A GeoTIFF, as its path. `values` has a row from the top down, or a table to a band."""
    values = np.asarray(values, "<f8")
    *_, rows, columns = values.shape
    dataset = gdal.GetDriverByName("GTiff").Create(
        str(path), columns, rows, values.size // (rows * columns), gdal.GetDataTypeByName(kind)
    )
    dataset.SetGeoTransform((left, cell, 0, top, 0, -cell))
    if system:
        reference = osr.SpatialReference()
        reference.SetFromUserInput(system)
        dataset.SetProjection(reference.ExportToWkt())
    dataset.WriteRaster(0, 0, columns, rows, values.tobytes(), buf_type=gdal.GDT_Float64)
    band = dataset.GetRasterBand(1)
    if no_data is not None:
        band.SetNoDataValue(no_data)
    if scale is not None:
        band.SetScale(scale)
    dataset.FlushCache()
    return str(path)


class Grid:
    """A raster as GDAL reads it, with the coordinates of its cells' centres."""

    def __init__(self, path):
        self.path, self.file = str(path), gdal.Open(str(path))
        self.band = self.file.GetRasterBand(1)
        shape = self.file.RasterYSize, self.file.RasterXSize
        data = self.file.ReadRaster(buf_type=gdal.GDT_Float64)
        self.values = np.frombuffer(data).reshape(-1, *shape)
        self.shown = np.frombuffer(self.band.GetMaskBand().ReadRaster(), "u1").reshape(shape) > 0
        self.left, self.cell, _, self.top, _, _ = self.file.GetGeoTransform()
        self.x, self.y = centres(self.left, self.top, self.cell, *shape[::-1])


def centres(left, top, cell, columns, rows):
    return np.meshgrid(
        left + cell * (np.arange(columns) + 0.5), top - cell * (np.arange(rows) + 0.5)
    )


def project_raster(source, path, **parameters):
    """The result as a `Grid`, which also has the run's `result`."""
    result = run("projectraster", source, OUTPUT=str(path), **parameters)
    grid = Grid(result["OUTPUT"])
    grid.result = result
    return grid


def egm96():
    """The geoid in Debian's proj-data."""
    paths = (Path(folder) / "egm96_15.gtx" for folder in QgsProjUtils.searchPaths())
    return str(next(filter(Path.exists, paths)))
