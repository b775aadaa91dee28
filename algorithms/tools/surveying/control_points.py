"""The control points of a layer or a list, their unit, and the grid on which they are fitted."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np
from qgis.core import QgsProcessingException

from ....core import Strip
from ....core.arrays import Array, Indices, Vectors
from ....core.geometry.batch import Packed
from ....core.survey.footprint import longitude_range
from ....core.survey.notation import Notation
from ...crs import wkt
from ...crs.plain_crs import length_unit
from ...crs.reference_system import Crs, read_crs
from ...crs.site_crs import in_metres
from ...crs.strip_crs import strip_crs
from ...crs.tissot import Tissot
from ...framework import compat
from ...framework.i18n import labels_of, tr
from ...layers.batch import FeatureBatch
from ...pipeline.job import Job
from ...pipeline.loop import read_layer
from ...pipeline.operations import GeometryOperation
from ...pipeline.outcome import Result
from ..parameters.crs_outputs import one_line
from ..parameters.lists import decimal_mark
from ..run import Run
from .list_coordinates import check_axis_names, coordinates_of
from .table import NumberColumn, Table, open_table

SITE_FIELDS, GRID_FIELDS = ("EAST_FIELD", "NORTH_FIELD"), ("GRID_EAST_FIELD", "GRID_NORTH_FIELD")

_MOST_POINTS = 100_000
# A grid whose scale differs more with the direction is unlike any site grid. Cassini's pass.
_MOST_ANISOTROPY = 2e-4
_LARGEST = 1e9
_LONGEST_LABEL = 24
# In the order of the choices of `UNIT`.
_UNITS = {
    "m": wkt.METRE,
    "ft": wkt.parse('LENGTHUNIT["foot",0.3048]'),
    "ftUS": wkt.parse('LENGTHUNIT["US survey foot",0.304800609601219]'),
}


@dataclass
class ControlPoints:
    """All `batches` of a layer, and for its usable `rows` their places and site coordinates."""

    batches: list[FeatureBatch]
    rows: Indices
    crs: Crs
    x: Array
    y: Array
    site: Vectors
    #: The scale of `crs` amid the points.
    grid_scale: float
    ids: list[int]
    names: list[str]

    @property
    def grid(self) -> Vectors:
        return in_metres(self.crs, self.x, self.y)

    def label(self, point: int) -> str:
        """The point's name, or else its feature's id."""
        return self.names[point] or str(self.ids[point])

    def title(self, point: int) -> str:
        number, name = self.ids[point], self.names[point]
        text = tr("Point {name} (feature {id})") if name else tr("Feature {id}")
        return text.format(name=name, id=number)


def open_control(run: Run) -> tuple[Table, Crs, Crs]:
    """`INPUT`, the CRS of its points, and the one to fit on. Both may be geographic."""
    if all(map(run.is_set, GRID_FIELDS)):
        if (grid := run.crs("CRS")) is None:
            text = tr("The list does not say which grid its coordinates are on. Set $CRS.")
            raise QgsProcessingException(text)
        return open_table(run, (*SITE_FIELDS, *GRID_FIELDS, "LABEL_FIELD")), grid, grid
    layer = run.layer
    if (
        any(map(run.is_set, GRID_FIELDS))
        or not layer
        or layer.wkb_type == compat.WkbType.NoGeometry
    ):
        raise QgsProcessingException(
            tr(
                "A list needs the points' places on the grid too. Set $GRID_EAST_FIELD and "
                "$GRID_NORTH_FIELD, and their CRS as $CRS."
            )
        )
    if not layer.crs.isValid():
        raise QgsProcessingException(
            tr("$INPUT has no CRS. Give it the CRS of its points with 'Assign projection'.")
        )
    own = read_crs(layer.crs)
    return Table(run, run.reader()), own, run.crs("CRS") or own


def read_points(table: Table, own: Crs, wanted: Crs, unit: float) -> ControlPoints:
    """`unit` is that of the site coordinates, in metres. Unusable rows get a warning."""
    run, source = table.run, table.reader
    parameters = [*SITE_FIELDS, *filter(run.is_set, GRID_FIELDS)]
    indices = [*map(table.column, parameters)]
    if twice := [name for name, index in zip(parameters, indices) if indices.count(index) > 1]:
        text = tr("{parameters} are the same field. Choose different ones.")
        raise QgsProcessingException(text.format(parameters=labels_of(twice)))
    for pair in zip(indices[::2], indices[1::2]):
        check_axis_names(run.log, *(table.names[index] for index in pair))
    axes = *coordinates_of(False), *coordinates_of(own.is_geographic)
    units = unit, unit, own.definition.unit, own.definition.unit
    columns = [
        NumberColumn(table, index, Notation(axis, decimal_mark(run), None, size), indices)
        for index, axis, size in zip(indices, axes, units)
    ]
    label = _label_field(table, indices)
    reading = _Reading(run.job, own, wanted, columns[:2], run.layer.count if run.layer else 0)
    read = source.batches()
    if columns[2:]:
        read = (_placed(batch, own, columns[2:]) for batch in read)
    read_layer(run.job, read, reading)

    batches, (x, y, longitude, latitude, east, north) = reading.batches, np.hstack(reading.values)
    rows = np.flatnonzero(np.isfinite(x))
    places = longitude[rows], latitude[rows]
    crs, scale = _grid_to_fit_on(run, wanted, *places)
    x, y = (x[rows], y[rows]) if crs is own else crs.system.from_lonlat(*places)
    ids = [number for batch in batches for number in batch.ids]
    values = [value for batch in batches if label >= 0 for value in batch.columns[label].tolist()]
    names = [_name(values[row] if values else None) for row in rows]
    site = (east + 1j * north)[rows]
    return ControlPoints(batches, rows, crs, x, y, site, scale, [ids[row] for row in rows], names)


def _placed(batch: FeatureBatch, crs: Crs, columns: Sequence[NumberColumn]) -> FeatureBatch:
    """A list's rows as points. One whose place cannot be read has the reason among its faults."""
    (east, bad_east), (north, bad_north) = (column.read(batch) for column in columns)
    faults = {**bad_north, **bad_east, **batch.faults}
    east[list(faults)] = north[list(faults)] = np.nan
    return replace(
        batch.with_results(wkb=Packed.of_points(crs.ordered(east, north))), faults=faults
    )


def _name(value: object) -> str:
    return "" if compat.is_null(value) else one_line(str(value))[:_LONGEST_LABEL]


class _Reading(GeometryOperation):
    """Collects a layer's `batches`, and the `values` of each.

    Those are x, y, longitude, latitude and the two site coordinates, or NaN for an unusable row.
    """

    def __init__(
        self, job: Job, own: Crs, wanted: Crs, columns: Sequence[NumberColumn], count: int
    ) -> None:
        super().__init__(job, own, wanted)
        self._columns, self._count = columns, count
        self.batches: list[FeatureBatch] = []
        self.values: list[Array] = []

    def apply(self, batch: FeatureBatch) -> Result:
        self.batches.append(batch)
        if max(sum(map(len, self.batches)), self._count) > _MOST_POINTS:
            text = tr("$INPUT has more than {limit} features. Select the control points.")
            raise QgsProcessingException(text.format(limit=_MOST_POINTS))
        vertices, xy = batch.geometries, np.full((2, len(batch)), np.nan)
        single = vertices.vertex_counts == 1
        xy[:, single] = [axis[single[vertices.vertex_feature]] for axis in (vertices.x, vertices.y)]
        (east, bad_east), (north, bad_north) = (column.read(batch) for column in self._columns)
        with np.errstate(all="ignore"):
            places = self.shift.transformation.locate(*xy)
            is_shown = np.isfinite(self.end.system.from_lonlat(*places)[0])
        huge = tr("Its site coordinates exceed {limit:g}. Correct them.").format(limit=_LARGEST)
        no_place = tr("It is not a single point on the map. Correct its geometry.")
        off_map = tr("It lies off the map. Check its coordinates and their CRS.")
        reasons = {
            **dict.fromkeys(
                np.flatnonzero(np.nan_to_num(np.hypot(east, north)) > _LARGEST).tolist(), huge
            ),
            **bad_north,
            **bad_east,
            **dict.fromkeys(np.flatnonzero(~is_shown).tolist(), off_map),
            **dict.fromkeys(np.flatnonzero(~single).tolist(), no_place),
            **batch.faults,
        }
        self.values.append(np.array([*xy, *places, east, north]))
        self.values[-1][:, list(reasons)] = np.nan
        return Result([], reasons, len(batch) - len(reasons))

    def refusal(self, has_failed_output: bool) -> str:
        return tr("$INPUT has no usable control point.")


def _label_field(table: Table, coordinates: list[int]) -> int:
    if (chosen := table.column("LABEL_FIELD")) is not None:
        return chosen
    fields = table.reader.fields
    texts = (i for i in range(fields.count()) if fields.at(i).type() == compat.TEXT_FIELD)
    return next((index for index in texts if index not in coordinates), -1)


def _grid_to_fit_on(run: Run, wanted: Crs, longitude: Array, latitude: Array) -> tuple[Crs, float]:
    """With its scale amid the points."""
    meridian = round((sum(longitude_range(longitude)) / 2 + 180) % 360 - 180, 8)
    if wanted.definition.conversion is not None:
        middle = np.array([[meridian], [latitude.mean()]])
        found = Tissot(wanted).deformation(*middle).distortion()
        largest, smallest = float(found.largest_scale[0]), float(found.smallest_scale[0])
        if largest / smallest - 1 < _MOST_ANISOTROPY:
            return wanted, largest
        if run.is_set("CRS"):
            raise QgsProcessingException(
                tr(
                    "$CRS: {crs} distorts angles here, so no site grid is similar to it. Choose a "
                    "conformal grid, or leave $CRS empty."
                ).format(crs=wanted.name)
            )
    run.log.info(
        tr(
            "{crs} is no conformal grid, so the fit is made on a strip of scale 1 through the "
            "points, at {meridian:.10g}°. Its north is true north there."
        ).format(crs=wanted.name, meridian=meridian)
    )
    return read_crs(strip_crs(Strip(wanted.ellipsoid, meridian), wanted.definition)), 1.0


class Unit(NamedTuple):
    """The unit of a site grid, as its node of WKT."""

    node: wkt.Node

    @classmethod
    def of(cls, run: Run, grid: Crs) -> Unit:
        """`UNIT`, or else that of the grid."""
        if run.is_set("UNIT"):
            return cls(list(_UNITS.values())[run.choice("UNIT")])
        return cls.of_grid(grid)

    @classmethod
    def of_grid(cls, grid: Crs) -> Unit:
        return cls(length_unit(grid.definition))

    @property
    def metres(self) -> float:
        return float(self.node.text(1))

    @property
    def name(self) -> str:
        """EPSG's plain "foot" would leave a reader in doubt which one it is."""
        return tr("international foot") if self.symbol == "ft" else self.node.name

    @property
    def symbol(self) -> str:
        known = (
            key for key, node in _UNITS.items() if abs(Unit(node).metres - self.metres) < 1e-10
        )
        return next(known, self.node.name)
