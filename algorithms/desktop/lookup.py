"""What the panel shows of a point and of a line, computed as the tools compute it."""

from __future__ import annotations

import copy
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsGeometry,
    QgsPointXY,
    QgsProcessingException,
    QgsRectangle,
)

from ...core.arrays import Array, Pair
from ...core.geometry import wkb
from ...core.geometry.batch import GeometryBatch
from ...core.geometry.coordinate_systems import Transformation
from ...core.lists.typed_point import Reading, readings_of
from ...core.projection import ConformalGrid
from ...core.survey.height_model import HeightModel
from ...core.survey.zones import POLAR, Zones, ZoneSystem, references, utm_name
from ..crs import areas
from ..crs.datum_shift import DatumShift
from ..crs.grids import conformal_grid, grid_of
from ..crs.reference_system import Crs, read_crs
from ..framework.geometries import geometry_of
from ..framework.i18n import tr
from ..layers.lists.messages import excerpt
from ..pipeline.checks import factor_doubt
from ..pipeline.reduction import Reduction, own_axes
from ..pipeline.transform import transforming

_FLAT = wkb.Dimensions(False, False)
# In degrees. Grids are often used somewhat beyond their stated area.
_BEYOND_AREA = 3.0
# Metres. Off its map, an inverse projection may give a place that lies elsewhere.
_ROUND_TRIP = 0.1
_STEPS_TO_A_LEG = 32


@dataclass(frozen=True)
class Spot:
    """A point in the CRS that it was given in, so that a change of grid loses nothing."""

    crs: Crs
    x: float
    y: float

    @property
    def xy(self) -> Pair:
        return np.array([self.x]), np.array([self.y])

    @cached_property
    def place(self) -> Pair:
        """Longitude and latitude on its own datum."""
        return self.crs.system.to_lonlat(*self.xy)


class ChosenCrs(NamedTuple):
    """A CRS with the grid that it is."""

    crs: Crs
    grid: ConformalGrid


class _Way(NamedTuple):
    """One way to read typed text: what its two values are, and in which CRS."""

    first: str
    second: str
    crs: str

    @classmethod
    def of(cls, reading: Reading, crs: Crs) -> _Way:
        first, second = axis_labels(crs)[:: -1 if reading.is_north_first else 1]
        return cls(first, second, crs.definition.base.name if crs.is_geographic else crs.name)


def axis_labels(crs: Crs) -> tuple[str, str]:
    """Of the axis that runs east or west, and of the other."""
    east, north = crs.axis_names
    if crs.is_geographic:
        return tr("Longitude"), tr("Latitude")
    return (
        tr("Westing") if east == "westing" else tr("Easting"),
        tr("Southing") if north == "southing" else tr("Northing"),
    )


class Lookup:
    """Values are named like the tools' fields, in degrees and in the grid's unit.

    Whatever cannot be done raises a `QgsProcessingException` with a sentence for the user.
    """

    def __init__(
        self,
        shown: QgsCoordinateReferenceSystem,
        chosen: QgsCoordinateReferenceSystem,
        context: QgsCoordinateTransformContext,
    ) -> None:
        """`shown` is the map's CRS. If `chosen` is invalid, the grid is that or a UTM zone."""
        self._context = context
        self._shifts: dict[tuple[int, int], tuple[DatumShift, Crs, Crs]] = {}
        self._zones: dict[tuple[int, bool], ChosenCrs] = {}
        self._map = read_crs(shown, tr("The map")) if shown.isValid() else None
        #: None if each point has its UTM zone.
        self.fixed: ChosenCrs | None = None
        if chosen.isValid():
            crs = self._map if chosen == shown else read_crs(chosen, tr("Grid"))
            self.fixed = ChosenCrs(crs, grid_of(crs, tr("Grid")))
        elif self._map and (grid := conformal_grid(self._map)):
            self.fixed = ChosenCrs(self._map, grid)
        self._wgs84 = read_crs(QgsCoordinateReferenceSystem("EPSG:4326"))
        self._datum = self.fixed.crs.geographic if self.fixed else self._wgs84

    def clicked(self, x: float, y: float) -> Spot:
        if self._map is None:
            raise QgsProcessingException(tr("The project has no CRS. Set one, or type the point."))
        spot = Spot(self._map, x, y)
        if not _is_on_map(spot):
            raise QgsProcessingException(tr("That place is off the map. Choose one on it."))
        return spot

    def typed(
        self, lines: Sequence[str], first: Spot | None, view: QgsRectangle, notes: list[str]
    ) -> list[Spot]:
        """A point for each line, all read in one order. `first` is that of the line so far.

        Where the order is open, the grid's area decides, then the `view` of the map, then custom.
        """
        plane = self.fixed.crs if self.fixed else self._map
        if plane is None or plane.is_geographic:
            plane = self.grid_at(first).crs if first else None
        options = [self._options(line, plane) for line in lines]

        def rank(way: _Way) -> tuple[int, float, int]:
            spots = [each[way] for each in options if way in each]
            hidden = sum(not self._is_in(view, spot) for spot in spots)
            return -len(spots), sum(map(self._degrees_away, spots)), hidden

        best = sorted({way: None for each in options for way in each}, key=rank)
        ways = [next(way for way in best if way in each) for each in options]
        text = tr("Read as {first}, {second} in {crs}.")
        notes += [text.format(**way._asdict()) for way in [*dict.fromkeys(ways)][:3]]
        return [each[way] for each, way in zip(options, ways)]

    def _options(self, text: str, plane: Crs | None) -> dict[_Way, Spot]:
        """What a text may mean, the usual first. Grid values are those of the CRS `plane`."""
        readings = readings_of(text, plane.definition.unit if plane else 1.0)
        if len(readings) == 2 and readings[0].zone:
            problem = tr(
                "The S may mean south or the latitude band. Write {zone} south or {zone} north."
            )
            raise QgsProcessingException(problem.format(zone=readings[0].zone[0]))
        # Only on a site are grid values as small as degrees.
        if readings and not (plane and plane.definition.is_derived):
            readings = [each for each in readings if each.are_angles == readings[0].are_angles]
        options = {
            _Way.of(reading, spot.crs): spot
            for reading in readings
            if (spot := self._spot(reading, plane)) and _is_on_map(spot)
        }
        if options:
            return options
        problem = tr(
            "'{text}' is no point. Write it like 51.25 N 10.5 E; E 604685.2 N 5678652.1; "
            "32N 604685 5678652 or 32U PB 04685 78652."
        )
        if readings:
            problem = tr("'{text}' is not on the map of this grid. Check it, or choose a grid.")
        if readings and plane is None:
            problem = tr("'{text}' has grid values. Put their UTM zone first, or choose a grid.")
        raise QgsProcessingException(problem.format(text=excerpt(text)))

    def _spot(self, reading: Reading, plane: Crs | None) -> Spot | None:
        if reading.zone:
            return Spot(self._zone(*reading.zone).crs, reading.east, reading.north)
        if not reading.are_angles:
            return Spot(plane, *plane.ordered(reading.east, reading.north)) if plane else None
        datum = self._datum
        place = np.array([[reading.east - datum.definition.prime_meridian], [reading.north]])
        (x,), (y,) = datum.system.from_lonlat(*place)
        return Spot(datum, x, y)

    def _degrees_away(self, spot: Spot) -> float:
        """From the area of the grid, if there is one."""
        if self.fixed is None:
            return 0.0
        longitude, latitude = spot.place
        longitude = longitude + spot.crs.definition.prime_meridian
        away = areas.degrees_outside(self.fixed.crs.qgis.bounds(), longitude, latitude)[0]
        # Far out, as in a wide strip, the nearer of two places is no likelier.
        return float(np.clip(away - areas.MARGIN, 0, _BEYOND_AREA))

    def _is_in(self, view: QgsRectangle, spot: Spot) -> bool:
        with suppress(QgsProcessingException):
            way = self._map and self._shift(spot.crs, self._map).transformation
            return bool(way and areas.holds(view, *way.convert(*spot.xy))[0])
        return False

    def _shift(self, start: Crs, end: Crs) -> DatumShift:
        # The CRSs are kept with it, so that their ids stay theirs.
        if (id(start), id(end)) not in self._shifts:
            self._shifts[id(start), id(end)] = DatumShift(start, end, self._context), start, end
        return self._shifts[id(start), id(end)][0]

    def _zone(self, zone: int, south: bool) -> ChosenCrs:
        if (zone, south) not in self._zones:
            code = 5041 + south if zone == POLAR else 32600 + 100 * south + zone
            crs = read_crs(QgsCoordinateReferenceSystem(f"EPSG:{code}"))
            self._zones[zone, south] = ChosenCrs(crs, grid_of(crs, tr("Grid")))
        return self._zones[zone, south]

    def _located(self, spot: Spot, end: Crs, notes: list[str]) -> Pair:
        """Longitude and latitude on the datum of `end`. A shift to it is named in the `notes`."""
        shift = self._shift(spot.crs, end)
        place = shift.transformation.shift(*spot.place)
        names = {"source": spot.crs.definition.base.name, "target": end.definition.base.name}
        if np.isnan(place[1][0]):
            text = tr("The datum shift from {source} to {target} does not reach this place.")
            raise QgsProcessingException(text.format(**names))
        if shift.used:
            # A shift remembers every place that it has seen, and only this one counts.
            (here := copy.copy(shift)).watch(*spot.xy)
            text = tr("Datum shift from {source} to {target}: {operation}.")
            notes.append(text.format(operation=shift.used.title, **names))
            if here.ballpark:
                notes[-1] += " " + tr("Here it may be off by hundreds of metres.")
        return place

    def grid_at(self, spot: Spot) -> ChosenCrs:
        if self.fixed:
            return self.fixed
        longitude, latitude = self._located(spot, self._wgs84, [])
        return self._zone(int(ZoneSystem.UTM.zone_at(longitude, latitude)[0]), latitude[0] < 0)

    def point(
        self, spot: Spot, on: ChosenCrs, height: float | None, notes: list[str]
    ) -> dict[str, Any]:
        """`x` and `y` are the grid's. Longitude counts from Greenwich, on the grid's datum."""
        crs, grid = on
        longitude, latitude = self._located(spot, crs, notes)
        x, y = spot.xy if spot.crs is crs else crs.system.from_lonlat(longitude, latitude)
        scale, convergence = (float(each[0]) for each in grid.factors(longitude, latitude))
        if not np.isfinite(x[0] + scale):
            text = tr("That place is not on the map of {crs}. Choose another grid.")
            raise QgsProcessingException(text.format(crs=crs.name))
        if not crs.strip and self._degrees_away(spot) >= _BEYOND_AREA:
            text = tr(
                "That place lies far outside the area of {crs}. West longitudes need a minus sign "
                "or a W."
            )
            notes.append(text.format(crs=crs.name))
        east, north = crs.ordered(float(x[0]), float(y[0]))
        values: dict[str, Any] = {"x": float(x[0]), "y": float(y[0])}
        values.update(easting=east, northing=north, scale=scale, scale_ppm=(scale - 1) * 1e6)
        values["converg"] = convergence
        if height is not None:
            metres = height * crs.definition.unit
            values["elev_fact"] = float(grid.ellipsoid.elevation_factor(latitude, metres)[0])
            values["comb_fact"] = scale * values["elev_fact"]
            notes += filter(None, [factor_doubt(values["comb_fact"])])
        from_greenwich = longitude[0] + crs.definition.prime_meridian
        values.update(
            longitude=float((from_greenwich + 180) % 360 - 180), latitude=float(latitude[0])
        )
        return {**values, **self._reference(spot, notes)}

    def _reference(self, spot: Spot, notes: list[str]) -> dict[str, str]:
        """On WGS 84, which is what readers of MGRS assume. Another planet has none."""
        own: list[str] = []
        try:
            longitude, latitude = self._located(spot, self._wgs84, own)
        except QgsProcessingException:
            return {}
        notes += [
            tr("For MGRS: {message}").format(message=note) for note in own if note not in notes
        ]
        zones = Zones.at(ZoneSystem.UTM, self._wgs84.ellipsoid, longitude, latitude)
        (reference,) = references(zones, latitude, *zones.forward(longitude, latitude))
        return {"zone": utm_name(zones.number[0], zones.south[0]), "mgrs": reference}

    def legs(self, places: Array, on: ChosenCrs, height: float | None) -> dict[str, Array]:
        """From each row of x and y on the grid to the next. NaN where a leg has no such value."""
        lines = [wkb.line(places[row : row + 2], _FLAT) for row in range(len(places) - 1)]
        reduction, unit = self._reduction(lines, on), on.crs.definition.unit
        values = dict(zip(("grid_brg", "true_az"), reduction.directions()))
        values.update(zip(("grid_dist", "ell_dist"), np.array(reduction.lengths) / unit))
        # At a pole every direction is south, or north.
        is_polar = np.abs(on.crs.system.to_lonlat(*places[:-1].T)[1]) > 90 - 1e-9
        values["true_az"] = np.where(is_polar, np.nan, values["true_az"])
        if height is not None:
            values["grnd_dist"] = reduction.ground_lengths(HeightModel(height * unit), None) / unit
        return values

    def area(
        self, places: Array, on: ChosenCrs, height: float | None, notes: list[str]
    ) -> dict[str, float]:
        """Of the ring through some rows of x and y on the grid."""
        reduction = self._reduction([wkb.polygon([np.vstack([places, places[:1]])], _FLAT)], on)
        if reduction.invalid_polygons:
            notes.append(tr("Closed back to point 1, the line crosses itself or encloses nothing."))
            return {}
        unit, found = on.crs.definition.unit, dict(zip(("grid_area", "ell_area"), reduction.areas))
        if height is not None:
            found["grnd_area"] = reduction.ground_areas(HeightModel(height * unit), None)
        return {name: float(value[0]) / unit**2 for name, value in found.items()}

    def _reduction(self, geometries: Sequence[bytes], on: ChosenCrs) -> Reduction:
        way = Transformation(on.crs.system, on.crs.system)
        axes = own_axes(on.crs, on.crs, on.grid, way)
        return Reduction(GeometryBatch(geometries), way, on.grid, axes)

    def on_map(self, places: Array, on: ChosenCrs) -> tuple[QgsGeometry, QgsGeometry]:
        """The points, and the grid's straight lines between them, in the map's CRS."""
        if self._map is None:
            return QgsGeometry(), QgsGeometry()
        way = self._shift(on.crs, self._map).transformation
        points = np.column_stack(way.convert(*places.T))
        marks = QgsGeometry.fromMultiPointXY([QgsPointXY(*p) for p in points if np.isfinite(p[0])])
        if len(places) < 2:
            return marks, QgsGeometry()
        line = geometry_of(wkb.line(places, _FLAT))
        if on.crs is not self._map:
            batch = GeometryBatch([line.densifyByCount(_STEPS_TO_A_LEG).asWkb().data()])
            line = geometry_of(transforming([way], 0, lambda: None).convert(batch).geometries[0])
        return marks, line


def _is_on_map(spot: Spot) -> bool:
    system, place = spot.crs.system, spot.place
    if spot.crs.is_geographic or spot.crs.projection or np.isnan(place[1][0]):
        return bool(np.isfinite(place[1][0]))
    x, y = system.from_lonlat(*place)
    return bool(np.hypot(x - spot.x, y - spot.y)[0] * spot.crs.definition.unit < _ROUND_TRIP)
