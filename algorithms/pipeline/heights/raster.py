"""The first band of a raster as a surface: a terrain model or a geoid."""

from __future__ import annotations

from collections import OrderedDict

import numpy as np
from osgeo import gdal
from qgis.core import Qgis, QgsProcessingException, QgsRectangle

from ....core.arrays import Array, Indices
from ....core.survey.height_model import HIGHEST_GEOID, Surface, without_marks
from ...crs.reference_system import read_crs
from ...framework.i18n import tr
from ...framework.run import Run
from ...layers.places import quiet_gdal
from .checks import Label, RangeCheck

_TILE = 256
_KEPT_TILES = 256


class Raster:
    """The raster parameter `name`. Only the tiles that are asked for are read."""

    def __init__(self, run: Run, name: str, check: RangeCheck) -> None:
        layer = run.algorithm.parameterAsRasterLayer(run.parameters, name, run.context)
        if layer is None or not layer.isValid():
            raise QgsProcessingException(run.algorithm.invalidRasterError(run.parameters, name))
        # A layer's own provider belongs to the thread that draws it.
        self._provider = provider = layer.dataProvider().clone()
        self._parameter, self._log, self.name = name, run.log, layer.name()
        self._check = check
        if not (provider.xSize() and provider.ySize()):
            raise QgsProcessingException(
                tr(
                    "{parameter}: '{name}' is a map service without cells of its own. Export the "
                    "area as a GeoTIFF of heights."
                ).format(parameter=name, name=self.name)
            )
        if not layer.crs().isValid():
            raise QgsProcessingException(
                tr("{parameter}: '{name}' has no CRS. Set it in the layer's properties.").format(
                    parameter=name, name=self.name
                )
            )
        self.crs = read_crs(layer.crs(), name)
        self._file = layer.source() if layer.providerType() == "gdal" else ""
        if provider.bandCount() >= 3 and provider.sourceDataType(1) == Qgis.DataType.Byte:
            run.log.warn(
                tr(
                    "{parameter}: '{name}' looks like a picture, whose red is read as the height. "
                    "Give a raster whose first band holds heights."
                ).format(parameter=name, name=self.name)
            )
        box = provider.extent()
        self._tiles: OrderedDict[int, Array] = OrderedDict()
        self._frame = (
            box.xMinimum(),
            box.yMaximum(),
            box.width() / provider.xSize(),
            box.height() / provider.ySize(),
        )

    @property
    def label(self) -> Label:
        """From a vertical CRS, or else from the band's unit, which QGIS does not tell."""
        label = Label.of_crs(self.crs)
        if label.name or not self._file:
            return label._replace(name=self.name)
        with quiet_gdal():
            if dataset := gdal.OpenEx(self._file, gdal.OF_RASTER):
                label = Label.of_word(self.name, dataset.GetRasterBand(1).GetUnitType())
        return label

    @property
    def surface(self) -> Surface:
        """In the coordinates of `crs`."""
        turn = 360 / self.crs.system.degrees_per_unit if self.crs.is_geographic else 0.0
        size = self._provider.xSize(), self._provider.ySize()
        return Surface(self._cells, *self._frame, *size, turn)

    def _cells(self, column: Indices, row: Indices) -> Array:
        across = self._provider.xSize() // _TILE + 1
        keys = row // _TILE * across + column // _TILE
        order = np.argsort(keys, kind="stable")
        values = np.empty(len(keys))
        for group in np.split(order, np.flatnonzero(np.diff(keys[order])) + 1) if len(keys) else ():
            key = int(keys[group[0]])
            if key not in self._tiles:
                self._tiles[key] = self._read(key % across * _TILE, key // across * _TILE)
                if len(self._tiles) > _KEPT_TILES:
                    self._tiles.popitem(last=False)
            self._tiles.move_to_end(key)
            values[group] = self._tiles[key][row[group] % _TILE, column[group] % _TILE]
        return values

    def _read(self, column: int, row: int) -> Array:
        self._log.check_canceled()
        provider, (left, top, width, height) = self._provider, self._frame
        columns, rows = min(_TILE, provider.xSize() - column), min(_TILE, provider.ySize() - row)
        x, y = left + column * width, top - row * height
        box = QgsRectangle(x, y - rows * height, x + columns * width, y)
        block = provider.block(1, box, columns, rows)
        if not (block.isValid() and block.convert(Qgis.DataType.Float64)):
            raise QgsProcessingException(
                tr("{parameter}: '{name}' cannot be read as numbers. Check the file.").format(
                    parameter=self._parameter, name=self.name
                )
            )
        values = without_marks(np.frombuffer(block.data().data(), float).reshape(rows, columns))
        with np.errstate(all="ignore"):
            if block.hasNoDataValue():
                values[np.isclose(values, block.noDataValue(), rtol=1e-7, atol=0)] = np.nan
            for span in provider.userNoDataValues(1):
                values[~((values < span.min()) | (values > span.max()))] = np.nan
        largest = np.nan_to_num(np.abs(values)).max()
        if self._parameter == "GEOID" and largest > HIGHEST_GEOID:
            raise QgsProcessingException(
                tr(
                    "GEOID: '{name}' holds values up to {value:g}, which no geoid reaches. Give "
                    "geoid heights in metres. A terrain model goes into DEM."
                ).format(name=self.name, value=largest)
            )
        if self._parameter == "GEOID":
            self._check.watch_geoid("GEOID", largest)
        return values
