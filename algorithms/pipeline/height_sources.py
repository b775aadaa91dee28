"""Rasters of heights, and signs that heights are not what the parameters say."""

from __future__ import annotations

from collections import OrderedDict
from typing import NamedTuple

import numpy as np
from osgeo import gdal, osr
from qgis.core import Qgis, QgsProcessingException, QgsRectangle

from ...core.arrays import Array, Indices, Pair
from ...core.lists import unit_words
from ...core.survey.height_model import HIGHEST_GEOID, METRES_PER_UNIT, Surface, without_marks
from ..crs import wkt
from ..crs.datum_operations import metres_apart
from ..crs.datum_shift import DatumShift
from ..crs.diagnosis import is_in_feet
from ..crs.reference_system import Crs, read_crs
from ..framework.i18n import label_of, tr
from ..framework.log import Log
from ..layers.gdal_calls import quiet_gdal
from ..layers.snapshots import RasterSnapshot

_TILE = 256
_KEPT_TILES = 256
# Metres: the deepest trench and the highest summit.
_LOWEST, _HIGHEST = -11_100, 9_000
# Metres. The geoid lies between −107 and 86, and local ellipsoids were fitted to it.
_HIGHEST_GEOID = 150
_EARTH_RADII = 6.3e6, 6.4e6
# Metres. Ellipsoids that differ by less in size and position give the same factor to 2 ppm.
_SAME_ELLIPSOID = 12.0
_SAME_DATUM = 30.0


class HeightRaster:
    """The raster of the parameter `name`. Only the tiles that are asked for are read."""

    def __init__(self, layer: RasterSnapshot, name: str, check: HeightRange, log: Log) -> None:
        self._provider = provider = layer.provider
        self._parameter, self._log, self.name = name, log, layer.name
        self._check = check
        if not (provider.xSize() and provider.ySize()):
            raise QgsProcessingException(
                tr(
                    "{parameter}: '{name}' is a map service without cells of its own. Export the "
                    "area as a GeoTIFF of heights."
                ).format(parameter=label_of(name), name=self.name)
            )
        if not layer.crs.isValid():
            raise QgsProcessingException(
                tr("{parameter}: '{name}' has no CRS. Set it in the layer's properties.").format(
                    parameter=label_of(name), name=self.name
                )
            )
        self.crs = read_crs(layer.crs, name)
        self._file = layer.address.source if layer.address.provider == "gdal" else ""
        if provider.bandCount() >= 3 and provider.sourceDataType(1) == Qgis.DataType.Byte:
            log.warn(
                tr(
                    "{parameter}: '{name}' looks like a picture, whose red is read as the height. "
                    "Give a raster whose first band holds heights."
                ).format(parameter=label_of(name), name=self.name)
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
    def label(self) -> HeightLabel:
        """From a vertical CRS, or else from the band's unit, which QGIS does not tell."""
        label = HeightLabel.of_crs(self.crs)
        if label.name or not self._file:
            return label._replace(name=self.name)
        with quiet_gdal():
            if dataset := gdal.OpenEx(self._file, gdal.OF_RASTER):
                label = HeightLabel.of_word(self.name, dataset.GetRasterBand(1).GetUnitType())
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
                    parameter=label_of(self._parameter), name=self.name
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
                    "$GEOID: '{name}' holds values up to {value:g}, which no geoid reaches. Give "
                    "geoid heights in metres. A terrain model goes into $DEM."
                ).format(name=self.name, value=largest)
            )
        if self._parameter == "GEOID":
            self._check.watch_geoid("GEOID", largest)
        return values


class HeightLabel(NamedTuple):
    """What the source of the heights, called `name`, says about them."""

    name: str = ""
    unit_name: str = ""
    metres_per_unit: float | None = None
    from_sea_level: bool = False
    is_depth: bool = False

    @classmethod
    def of_word(cls, name: str, word: str) -> HeightLabel:
        return cls(name, word, unit_words.metres_in(word))

    @classmethod
    def of_crs(cls, crs: Crs) -> HeightLabel:
        axis = _vertical_axis(wkt.parse(_whole_definition(crs)))
        if axis is None:
            return cls()
        unit = axis.find("LENGTHUNIT")
        return cls(crs.name, unit.name if unit else "", axis.unit, True, axis.text(1) == "down")


def _whole_definition(crs: Crs) -> str:
    """Older versions of QGIS keep the code of a compound CRS, but not its vertical part."""
    if crs.code.startswith("EPSG:"):
        with quiet_gdal():
            reference = osr.SpatialReference()
            if reference.SetFromUserInput(crs.code) == 0:
                return reference.ExportToWkt(["FORMAT=WKT2_2018"])
    return wkt.text_of(crs.qgis)


def _vertical_axis(tree: wkt.Node) -> wkt.Node | None:
    """That of a compound CRS."""
    if tree.keyword == "VERTCRS":
        return tree.find("AXIS")
    parts = tree.all("VERTCRS", "BOUNDCRS", "SOURCECRS", "COMPOUNDCRS")
    return next(filter(None, map(_vertical_axis, parts)), None)


def warn_of_label(log: Log, label: HeightLabel, has_geoid: bool) -> None:
    if label.is_depth:
        text = tr(
            "In {crs}, Z is a depth, but it is read as a height. For points, set $HEIGHT to the "
            "expression -z($geometry) instead."
        )
    elif label.from_sea_level and not has_geoid:
        text = tr(
            "In {crs}, Z counts from sea level, but it is read as the height above the ellipsoid. "
            "That can be 16 ppm off. Set $GEOID_HEIGHT or $GEOID."
        )
    else:
        return
    log.warn(text.format(crs=label.name))


def warn_of_unit(log: Log, label: HeightLabel, given: str | None, systems: list[Crs]) -> None:
    """Heights are read in the `given` unit, or in metres. `systems` are the CRSs in play."""
    symbol = given or "m"
    unit = METRES_PER_UNIT[symbol]
    in_feet = [crs for crs in systems if not crs.is_geographic and is_in_feet(crs)]
    # The kinds of foot differ by a few millimetres on the highest mountain.
    if label.metres_per_unit and abs(label.metres_per_unit / unit - 1) > 1e-3:
        text = tr(
            "{source} gives its heights in '{theirs}', but they are read in '{ours}'. Set "
            "$HEIGHT_UNIT to say which unit they have."
        )
        log.warn(text.format(source=label.name, theirs=label.unit_name, ours=symbol))
    elif in_feet and not given:
        text = tr(
            "{crs} is in feet, but the heights are read as metres. Set $HEIGHT_UNIT to say which "
            "unit they have."
        )
        log.warn(text.format(crs=in_feet[0].name))


class HeightRange:
    """Warns once of a ground or geoid height that the earth lacks. `crs` tells the planet."""

    def __init__(self, log: Log, crs: Crs | None) -> None:
        self._log = log
        is_earth = crs is None or _EARTH_RADII[0] < crs.ellipsoid.a < _EARTH_RADII[1]
        self._is_due = self._geoid_is_due = is_earth

    def watch_geoid(self, parameter: str, largest: float) -> None:
        if self._geoid_is_due and abs(largest) > _HIGHEST_GEOID:
            self._geoid_is_due = False
            text = tr(
                "{parameter} reaches {height:g} m, but the earth's geoid stays within 110 m of the "
                "ellipsoid. The height of the ground goes into $HEIGHT or $DEM."
            )
            self._log.warn(text.format(parameter=label_of(parameter), height=largest))

    def watch(self, heights: Array) -> Array:
        with np.errstate(invalid="ignore"):
            beyond = heights[(heights < _LOWEST) | (heights > _HIGHEST)]
        if self._is_due and len(beyond):
            self._is_due = False
            text = tr(
                "A height of {height:.0f} m was used, which no ground on the earth has. Check "
                "$HEIGHT_UNIT and the source of the heights. If it marks a missing value, make it "
                "NULL or no-data."
            )
            self._log.warn(text.format(height=beyond[0]))
        return heights


def warn_of_old_datum(log: Log, geoid_height: float, grid: Crs) -> None:
    """An old datum was fitted to its region's geoid, so a large value is likely a receiver's."""
    if abs(geoid_height) > 20 and abs(grid.ellipsoid.a - 6378137) > _SAME_ELLIPSOID:
        text = tr(
            "$GEOID_HEIGHT must count from the grid's own ellipsoid, {ellipsoid}, where it is "
            "mostly near 0. A value for WGS 84 or ETRS89 makes an error of 1 ppm for each 6 m."
        )
        log.warn_once(text.format(ellipsoid=grid.definition.ellipsoid.name))


class GeoidLocator:
    """Finds places in a `geoid`, and warns if it counts from another ellipsoid than the `grid`.

    An ellipsoid of the same size may lie elsewhere, which the datum shift shows.
    """

    def __init__(self, log: Log, grid: Crs, geoid: Crs, shift: DatumShift) -> None:
        self._log, self._grid, self._geoid, self._shift = log, grid, geoid, shift
        self._is_due = True
        if abs(geoid.ellipsoid.a - grid.ellipsoid.a) > _SAME_ELLIPSOID:
            self._warn()

    def locate(self, longitude: Array, latitude: Array) -> Pair:
        """In the geoid's coordinates."""
        way = self._shift.transformation
        shifted = way.shift(longitude, latitude)
        if self._is_due:
            ends = (self._grid, (longitude, latitude)), (self._geoid, shifted)
            here, there = ((x + crs.definition.prime_meridian, y) for crs, (x, y) in ends)
            apart = metres_apart(here, there, self._grid.ellipsoid.a)
            self._is_due = bool(np.isnan(apart).all())
            if np.nan_to_num(apart).max(initial=0) > _SAME_DATUM:
                self._warn()
        return way.target.from_lonlat(*shifted)

    def _warn(self) -> None:
        self._is_due = False
        theirs, ours = (
            f"{crs.definition.ellipsoid.name} ({crs.definition.base.name})"
            for crs in (self._geoid, self._grid)
        )
        text = tr(
            "$GEOID counts from the ellipsoid {theirs}, but the grid lies on {ours}. Each 6 m "
            "between them is 1 ppm. Give a geoid of the grid's datum; for many old datums "
            "$GEOID_HEIGHT is near 0."
        )
        self._log.warn(text.format(theirs=theirs, ours=ours))
