"""A traverse on its grid: its known points, its legs, their reductions and the misclosure."""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsProcessingException

from ....core.arrays import Array, Complex, Pair
from ....core.cuts import turn
from ....core.survey import traverse
from ....core.survey.bearings import dms_bearing
from ....core.survey.curves import along_arcs, arc_lengths, tangent_bearings
from ...crs import areas
from ...crs.diagnosis import looks_local, other_unit
from ...crs.geodesics import Geodesics
from ...crs.grids import grid_of, grid_system
from ...crs.reference_system import Crs
from ...framework.i18n import label_of, tr
from ...pipeline.heights import Heights
from ..parameters.common import read_rotation
from ..parameters.factors import units_per_degree
from ..run import Run
from .traverse_legs import GRID, GROUND, Legs

# Metres. Off its map, an inverse projection may give a place that lies elsewhere.
_ROUND_TRIP = 0.1
# Metres. A smaller misclosure is round-off.
_EXACT = 1e-6
#: Even a compass and a chain close better than 1 in this.
WORST_RATIO = 300


class Stations:
    """The grid of a traverse, and its known points.

    `start` and `end` are x and y in the CRS. Other points are north + i·east in metres.
    """

    def __init__(self, run: Run, crs: Crs) -> None:
        self.crs, self.grid = crs, grid_of(crs, "CRS")
        self._axes = grid_system(crs, self.grid)
        self.radial, self.adjust = run.choice("MODE") == 1, run.flag("ADJUST")
        self.is_loop = closed = run.flag("CLOSED") or run.is_set("POLYGON")
        has_end = run.is_set("END")
        self._check_course(closed, has_end)
        self.axis_names = crs.ordered(*crs.axis_names)
        self.start = self._point(run, "START")
        self.end = self._point(run, "END") if has_end else self.start if closed else None

    def _check_course(self, closed: bool, has_end: bool) -> None:
        if self.radial and (closed or has_end or self.adjust):
            text = tr(
                "Legs that all leave from the start have no misclosure. Set $MODE to follow one "
                "another, or leave out $END, $CLOSED, $ADJUST and $POLYGON."
            )
        elif closed and has_end:
            text = tr(
                "A closed loop ends at $START. Set either $CLOSED or $END; a $POLYGON is closed."
            )
        elif self.adjust and not (closed or has_end):
            text = tr("$ADJUST needs a misclosure. Set $END, or $CLOSED for a loop.")
        else:
            return
        raise QgsProcessingException(text)

    def point_of(self, xy: Pair) -> complex:
        (east,), (north,) = self._axes.to_grid(*xy)
        return complex(north, east)

    def coordinates(self, points: Complex) -> Pair:
        """x and y in the CRS; also for differences of points."""
        return self._axes.from_grid(points.imag, points.real)

    def places(self, points: Complex) -> Pair:
        """Longitude and latitude; NaN off the map."""
        with np.errstate(all="ignore"):
            longitude, latitude = self.grid.inverse(points.imag, points.real)
            east, north = self.grid.forward(longitude, latitude)
            on_map = np.hypot(east - points.imag, north - points.real) < _ROUND_TRIP
        return np.where(on_map, longitude, np.nan), np.where(on_map, latitude, np.nan)

    def _point(self, run: Run, name: str) -> Pair:
        xy, own = run.point(name)
        values = {"parameter": label_of(name), "point": _text(xy), "crs": self.crs.name}
        if own and own.qgis != self.crs.qgis:
            shift = run.job.shift(own, self.crs)
            shift.watch(*xy)
            xy = shift.transformation.convert(*xy)
            run.log.info(
                tr("{parameter} is {point} in {own}, which is {moved} on the grid.").format(
                    own=own.name, moved=_text(xy), **values
                )
            )
        away, swapped = self._degrees_away(xy), self._degrees_away(xy[::-1])
        if np.isnan(away):
            raise QgsProcessingException(
                tr(
                    "{parameter} ({point}) is not on the map of {crs}. Check it and $CRS. x, "
                    "usually the easting, comes first."
                ).format(**values)
            )
        factor = other_unit(self.crs)
        is_reduced = run.choice("BEARING_TYPE") or run.choice("DISTANCE_TYPE")
        if away > 0.5 and factor and self._degrees_away((factor * xy[0], factor * xy[1])) == 0:
            run.log.warn(
                tr(
                    "{parameter} ({point}) fits the area of {crs} only if feet and metres were "
                    "mixed up. Give it in the grid's unit, or choose the CRS in its own."
                ).format(**values)
            )
        elif away > 0.5 and looks_local(*xy) and is_reduced:
            run.log.warn(
                tr(
                    "{parameter} ({point}) lies outside the area of {crs}, so the legs get the "
                    "reductions of another place. With assumed coordinates, take bearings and "
                    "distances to be on the grid."
                ).format(**values)
            )
        elif away > 10 or (away > 0.5 and swapped == 0):
            run.log.warn(
                tr(
                    "{parameter} ({point}) lies far outside the area of {crs}. Check it and $CRS. "
                    "x, usually the easting, comes first."
                ).format(**values)
            )
        return xy

    def _degrees_away(self, xy: Pair) -> float:
        """From the CRS's area of use; NaN off its map."""
        longitude, latitude = self.places(np.array([self.point_of(xy)]))
        longitude = longitude + self.crs.definition.prime_meridian
        return areas.degrees_outside(self.crs.qgis.bounds(), longitude, latitude)[0]


def _text(xy: Pair) -> str:
    return f"{xy[0][0]:.12g}, {xy[1][0]:.12g}"


class _Geodesic(NamedTuple):
    """The legs on the ellipsoid. The elevation factor is NaN without a height."""

    start: Pair
    azimuth: Array
    length: Array
    elevation_factor: Array


class Route:
    """Draws the legs, so that "Measure on grid and ground" would give them back.

    `vectors` are their chords. After `close`, `starts`, `middles` and `ends` are rows of x and y.
    """

    def __init__(self, run: Run, stations: Stations, heights: Heights, legs: Legs) -> None:
        self.stations, self.legs, self._heights, self._log = stations, legs, heights, run.log
        self._is_true = np.full(len(legs.places), run.choice("BEARING_TYPE") == 1)
        self._surface, rotation = run.choice("DISTANCE_TYPE"), read_rotation(run) or 0
        self._units_per_degree = units_per_degree(run)
        if self._surface == GROUND and not heights.given:
            raise QgsProcessingException(
                tr("Distances on the ground need a height. Set $HEIGHT or $DEM.")
            )
        if self._surface != GROUND and heights.given:
            run.log.info(
                tr(
                    "The height adds fields but moves no point. If the distances were measured on "
                    "the ground, set $DISTANCE_TYPE."
                )
            )
        self._geodesics = Geodesics(stations.grid.ellipsoid)
        self._origin = stations.point_of(stations.start)
        self._corrections: Complex | None = None
        bearing, is_tangent = legs.bearing + rotation, np.isnan(legs.bearing)
        self.vectors = self._solve(tangent_bearings(bearing, legs.turn))
        if (self._is_true & is_tangent).any():
            # A true azimuth changes along a leg, so a curve is made tangent on the grid.
            drawn = np.where(is_tangent, np.nan, np.angle(self.vectors, deg=True))
            self._is_true = ~is_tangent
            self.vectors = self._solve(
                np.where(is_tangent, tangent_bearings(drawn, legs.turn), bearing)
            )

    def _solve(self, bearing: Array) -> Complex:
        observed = traverse.vectors(bearing, self.legs.distance)
        try:
            vectors = traverse.grid_legs(
                self._origin, observed, self._observe, self.stations.radial
            )
        except traverse.LegError as error:
            text = tr(
                "The leg leaves the map of {crs}, or is too long for it. Check the distance, its "
                "unit and $START."
            )
            raise self.legs.refusal(error.leg, text.format(crs=self.stations.crs.name)) from error
        if self._surface == GROUND:
            lacking = np.isnan(self._geodesic_of(vectors).elevation_factor)
            if lacking.any():
                text = tr(
                    "The leg has no height, which a distance on the ground needs. Fill in its "
                    "$HEIGHT, or use a $DEM and a $GEOID that cover it."
                )
                raise self.legs.refusal(int(lacking.argmax()), text)
        return vectors

    def _observe(self, rows: slice, starts: Complex, vectors: Complex) -> Complex:
        self._log.check_canceled()
        self._log.progress(0.5 * rows.start / len(self.legs.places))
        geodesic = self._geodesic(rows, starts, vectors)
        is_true = self._is_true[rows]
        if self._surface == GRID and not is_true.any():
            return np.where(np.isnan(geodesic.length), np.nan, vectors)
        # A first guess may miss a raster that the leg itself lies on.
        ground = geodesic.length / np.nan_to_num(geodesic.elevation_factor, nan=1.0)
        distance = (abs(vectors) + 0 * ground, geodesic.length, ground)[self._surface]
        bearing = np.where(is_true, np.radians(geodesic.azimuth), np.angle(vectors))
        return distance * np.exp(1j * bearing)

    def _geodesic(self, rows: slice, starts: Complex, vectors: Complex) -> _Geodesic:
        start, end = (self.stations.places(points) for points in (starts, starts + vectors))
        path = np.column_stack([*start, *end]).reshape(-1, 2)
        with np.errstate(all="ignore"):
            length = self._geodesics.edge_lengths(path, np.arange(len(path) - 1) % 2 == 0)[::2]
            azimuth = self._geodesics.azimuths(path[::2], path[1::2])
            stated = None if self.legs.height is None else self.legs.height[rows]
            # The latitudes are those that "Measure on grid and ground" takes.
            latitude = (start[1] + end[1]) / 2
            if self._heights.given and not self._heights.has_raster:
                latitude = self.stations.places(starts + vectors / 2)[1]
            height = self._heights.along(start, end, stated)
            factor = self.stations.grid.ellipsoid.elevation_factor(latitude, height)
        return _Geodesic(start, azimuth, length, factor)

    def _geodesic_of(self, vectors: Complex) -> _Geodesic:
        starts = traverse.starts(self._origin, vectors, self.stations.radial)
        return self._geodesic(slice(None), starts, vectors)

    def close(self) -> dict[str, Any]:
        """Report the misclosure, adjust if that is wanted, and return the numbers."""
        results = self._closure()
        self.length, (self.starts, self.ends) = results["LENGTH"], self._segments()
        halves = along_arcs(self.vectors, self.legs.turn, 0.5)
        self.middles = self.starts + np.column_stack(self.stations.coordinates(halves))
        return results

    def _closure(self) -> dict[str, Any]:
        stations, unit = self.stations, self.stations.crs.definition.unit
        length = float(arc_lengths(abs(self.vectors), self.legs.turn).sum())
        reached = self.vectors.sum()
        results: dict[str, Any] = dict.fromkeys(
            ("MISCLOSURE", "MISCLOSURE_X", "MISCLOSURE_Y", "MISCLOSURE_RATIO")
        )
        results["LENGTH"] = length / unit
        if stations.end is None:
            if not stations.radial and len(self.vectors) > 2 and abs(reached) < length / 100:
                self._log.info(
                    tr("The last point is near $START. For the misclosure of a loop, set $CLOSED.")
                )
            return results
        misclosure = reached - (stations.point_of(stations.end) - self._origin)
        (x,), (y,) = stations.coordinates(np.array([misclosure]))
        results.update(
            MISCLOSURE=float(abs(misclosure) / unit), MISCLOSURE_X=float(x), MISCLOSURE_Y=float(y)
        )
        if abs(misclosure) > _EXACT:
            results["MISCLOSURE_RATIO"] = float(length / abs(misclosure))
        self._report(results, misclosure)
        if stations.adjust:
            if not length:
                raise QgsProcessingException(tr("All distances are 0, so $ADJUST has no length."))
            self._corrections = traverse.compass_rule(self.vectors, misclosure)
            self.vectors = self.vectors + np.diff(self._corrections, prepend=0)
            self._log.info(tr("The misclosure was distributed by the compass rule."))
        return results

    def _report(self, results: dict[str, Any], misclosure: complex) -> None:
        ratio = results["MISCLOSURE_RATIO"]
        if ratio is None:
            self._log.info(tr("The traverse closes exactly."))
            return
        self._log.info(
            tr(
                "Misclosure: {MISCLOSURE:.4f} in {LENGTH:.3f}, or 1:{MISCLOSURE_RATIO:,.0f}. "
                "Computed minus known: x {MISCLOSURE_X:+.4f}, y {MISCLOSURE_Y:+.4f}, grid bearing "
                "{bearing}. Lengths are in the grid's unit."
            ).format(bearing=dms_bearing(float(np.angle(misclosure, deg=True))), **results)
        )
        if ratio < WORST_RATIO:
            self._log.warn(
                tr(
                    "A misclosure of 1:{ratio:.0f} points to a blunder. Check the units, the types "
                    "of bearing and distance, and the legs that run along the misclosure."
                ).format(ratio=ratio)
            )

    def _segments(self) -> tuple[Array, Array]:
        """Rows of x and y at the legs' starts, and at their ends. Known points stay exact."""
        stations, first = self.stations, np.column_stack(self.stations.start)
        reached = self.vectors if stations.radial else np.cumsum(self.vectors)
        ends = first + np.column_stack(stations.coordinates(reached))
        if stations.adjust and stations.end:
            ends[-1:] = np.column_stack(stations.end)
        if stations.radial:
            return np.repeat(first, len(ends), axis=0), ends
        return np.vstack([first, ends[:-1]]), ends

    def reductions(self) -> dict[str, Array]:
        """The fields of the legs as they are drawn, with lengths in the unit of the list."""
        vectors, geodesic = self.vectors, self._geodesic_of(self.vectors)
        grid = np.where(abs(vectors) > _EXACT, abs(vectors), np.nan)
        bearing, azimuth = np.angle(vectors, deg=True) + 0 * grid, geodesic.azimuth + 0 * grid
        convergence = self.stations.grid.factors(*geodesic.start).convergence
        angles = {
            # Twice, since a tiny negative angle first rounds to 360.
            "grid_brg": bearing % 360 % 360,
            "true_az": azimuth % 360 % 360,
            "converg": convergence,
            "arc_chord": turn(azimuth - convergence, bearing),
        }
        columns = {name: angle * self._units_per_degree for name, angle in angles.items()}
        columns["grid_dist"] = abs(vectors) / self.legs.unit
        columns["ell_dist"] = geodesic.length / self.legs.unit
        columns["line_scale"] = grid / geodesic.length
        if self._heights.given:
            self._heights.count_missing(np.isnan(geodesic.elevation_factor))
            columns["grnd_dist"] = columns["ell_dist"] / geodesic.elevation_factor
            columns["elev_fact"] = geodesic.elevation_factor
            columns["comb_fact"] = columns["line_scale"] * geodesic.elevation_factor
        if self._surface != GRID or self._heights.given:
            self._heights.factors.watch(columns.get("comb_fact", columns["line_scale"]))
        if self._corrections is not None:
            columns["corr_x"], columns["corr_y"] = self.stations.coordinates(self._corrections)
        return columns
