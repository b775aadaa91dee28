"""Signs that heights, though readable, are not what the parameters say."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from osgeo import osr

from ....core.arrays import Array, Pair
from ....core.lists import unit_words
from ...crs import wkt
from ...crs.datum_operations import metres_apart
from ...crs.datum_shift import DatumShift
from ...crs.diagnosis import is_in_feet
from ...crs.reference_system import Crs
from ...framework.i18n import tr
from ...framework.log import Log
from ...framework.run import Run
from ...layers.places import quiet_gdal

# Metres: the deepest trench and the highest summit.
_LOWEST, _HIGHEST = -11_100, 9_000
# Metres. The geoid lies between −107 and 86, and local ellipsoids were fitted to it.
_HIGHEST_GEOID = 150
_EARTH_RADII = 6.3e6, 6.4e6
# Metres. Ellipsoids that differ by less in size and position give the same factor to 2 ppm.
_SAME_ELLIPSOID = 12.0
_SAME_DATUM = 30.0


class Label(NamedTuple):
    """What the source of the heights, called `name`, says about them."""

    name: str = ""
    unit_name: str = ""
    metres_per_unit: float | None = None
    from_sea_level: bool = False
    is_depth: bool = False

    @classmethod
    def of_word(cls, name: str, word: str) -> Label:
        return cls(name, word, unit_words.metres_in(word))

    @classmethod
    def of_crs(cls, crs: Crs) -> Label:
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


def warn_of_label(run: Run, label: Label, has_geoid: bool) -> None:
    if label.is_depth:
        text = tr(
            "In {crs}, Z is a depth, but it is read as a height. For points, set HEIGHT to the "
            "expression -z($geometry) instead."
        )
    elif label.from_sea_level and not has_geoid:
        text = tr(
            "In {crs}, Z counts from sea level, but it is read as the height above the "
            "ellipsoid. That can be 16 ppm off. Set GEOID_HEIGHT or GEOID."
        )
    else:
        return
    run.log.warn(text.format(crs=label.name))


def warn_of_unit(run: Run, label: Label, unit: float, symbol: str, systems: list[Crs]) -> None:
    """Heights are read in the `unit` of so many metres. `systems` are the CRSs in play."""
    in_feet = [crs for crs in systems if not crs.is_geographic and is_in_feet(crs)]
    # The kinds of foot differ by a few millimetres on the highest mountain.
    if label.metres_per_unit and abs(label.metres_per_unit / unit - 1) > 1e-3:
        text = tr(
            "{source} gives its heights in '{theirs}', but they are read in '{ours}'. Set "
            "HEIGHT_UNIT to say which unit they have."
        )
        run.log.warn(text.format(source=label.name, theirs=label.unit_name, ours=symbol))
    elif in_feet and not run.is_set("HEIGHT_UNIT"):
        text = tr(
            "{crs} is in feet, but the heights are read as metres. Set HEIGHT_UNIT to say "
            "which unit they have."
        )
        run.log.warn(text.format(crs=in_feet[0].name))


class RangeCheck:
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
                "ellipsoid. The height of the ground goes into HEIGHT or DEM."
            )
            self._log.warn(text.format(parameter=parameter, height=largest))

    def watch(self, heights: Array) -> Array:
        with np.errstate(invalid="ignore"):
            beyond = heights[(heights < _LOWEST) | (heights > _HIGHEST)]
        if self._is_due and len(beyond):
            self._is_due = False
            text = tr(
                "A height of {height:.0f} m was used, which no ground on the earth has. Check "
                "HEIGHT_UNIT and the source of the heights. If it marks a missing value, make it "
                "NULL or no-data."
            )
            self._log.warn(text.format(height=beyond[0]))
        return heights


class GeoidCheck:
    """Warns if a `geoid` counts from another ellipsoid than that of the `grid`.

    One of the same size may lie elsewhere, which the datum shift shows.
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
            "GEOID counts from the ellipsoid {theirs}, but the grid lies on {ours}. Each "
            "6 m between them is 1 ppm. Give a geoid of the grid's datum; for many old "
            "datums GEOID_HEIGHT is near 0."
        )
        self._log.warn(text.format(theirs=theirs, ours=ours))
