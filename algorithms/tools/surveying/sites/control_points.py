"""A layer's control points, and the grid on which they are fitted."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from qgis.core import QgsFeature, QgsProcessingException

from .....core import Strip
from .....core.arrays import Array, Indices, Vectors
from .....core.survey.footprint import longitude_range
from .....core.survey.notation import Coordinate, Notation
from ....crs.datum_shift import DatumShifts
from ....crs.diagnosis import Diagnosis
from ....crs.reference_system import Crs, crs_parameter, read_crs
from ....crs.site_crs import in_metres
from ....crs.strip_crs import strip_crs
from ....crs.tissot import Tissot
from ....framework import compat
from ....framework.i18n import tr
from ....framework.run import Run
from ....layers.lists.columns import Column
from ....layers.lists.parameters import decimal_mark
from ....layers.lists.table import Rows, Table
from ....layers.source import Source
from ....pipeline.crs_outputs import one_line

_MOST_POINTS = 100_000
# A grid whose scale differs more with the direction is unlike any site grid. Cassini's pass.
_MOST_ANISOTROPY = 2e-4
_LARGEST = 1e9
_LONGEST_LABEL = 24


@dataclass
class ControlPoints:
    """All features, and for those in `rows` their places and their site coordinates as typed."""

    features: list[QgsFeature]
    rows: Indices
    crs: Crs
    x: Array
    y: Array
    site: Vectors
    #: The scale of `crs` amid the points.
    grid_scale: float
    label_field: int

    @property
    def grid(self) -> Vectors:
        return in_metres(self.crs, self.x, self.y)

    def label(self, point: int) -> str:
        """The point's name, or else its feature's id."""
        return self._name(point) or str(self.features[self.rows[point]].id())

    def title(self, point: int) -> str:
        number, name = self.features[self.rows[point]].id(), self._name(point)
        text = tr("Point {name} (feature {id})") if name else tr("Feature {id}")
        return text.format(name=name, id=number)

    def _name(self, point: int) -> str:
        value = self.features[self.rows[point]][self.label_field] if self.label_field >= 0 else None
        return "" if compat.is_null(value) else one_line(str(value))[:_LONGEST_LABEL]


def layer_and_grid(run: Run, source: Source) -> tuple[Crs, Crs]:
    """The layer's CRS, and the one that the user wants to fit on, which may be geographic."""
    if not source.crs.isValid():
        raise QgsProcessingException(
            tr("INPUT has no CRS. Give it the CRS of its points with 'Assign projection'.")
        )
    own = read_crs(source.crs)
    return own, crs_parameter(run, "CRS") or own


def read_points(run: Run, source: Source, own: Crs, wanted: Crs, unit: float) -> ControlPoints:
    """`unit` is that of the site coordinates, in metres. Unusable rows get a warning."""
    indices = [_field(run, source, name) for name in ("EAST_FIELD", "NORTH_FIELD")]
    if indices[0] == indices[1]:
        raise QgsProcessingException(
            tr("EAST_FIELD and NORTH_FIELD are the same field. Choose two different ones.")
        )
    features, x, y = _places(source)
    site, reasons = _site_coordinates(run, source, features, indices, unit)
    diagnosis, shift = Diagnosis(own), DatumShifts.of(run).between(own, wanted)
    diagnosis.watch(x, y)
    shift.watch(x, y)
    with np.errstate(all="ignore"):
        longitude, latitude = shift.transformation.locate(x, y)
        shown = np.isfinite(wanted.system.from_lonlat(longitude, latitude)[0])
    no_place = tr("It is not a single point on the map. Correct its geometry.")
    reasons.update(dict.fromkeys(np.flatnonzero(~shown).tolist(), no_place))

    rows = np.array([row for row in range(len(features)) if row not in reasons], np.intp)
    first = tr("Check its filter and its selection, and that it has geometry.")
    if reasons:
        row = min(reasons)
        first = tr("Feature {id}: {reason}").format(id=features[row].id(), reason=reasons[row])
    if not len(rows):
        parts = tr("INPUT has no usable control point."), diagnosis.suspicion(), first
        raise QgsProcessingException(" ".join(filter(None, parts)))
    if diagnosis.suspicion():
        run.log.warn(diagnosis.suspicion())
    if reasons:
        text = tr("{count} feature(s) were left out of the fit. {first}")
        run.log.warn(text.format(count=len(reasons), first=first))

    places = longitude[rows], latitude[rows]
    crs, scale = _grid_to_fit_on(run, wanted, *places)
    x, y = (x[rows], y[rows]) if crs is own else crs.system.from_lonlat(*places)
    label = _label_field(run, source, indices)
    return ControlPoints(features, rows, crs, x, y, site[rows], scale, label)


def _field(run: Run, source: Source, parameter: str) -> int:
    name = run.algorithm.parameterAsString(run.parameters, parameter, run.context)
    index = source.fields.lookupField(name)
    if index < 0:
        raise QgsProcessingException(
            tr("{parameter}: INPUT has no field '{name}'. Choose one of: {fields}.").format(
                parameter=parameter, name=name, fields=", ".join(source.fields.names()[:20])
            )
        )
    return index


def _label_field(run: Run, source: Source, coordinates: list[int]) -> int:
    if run.is_set("LABEL_FIELD"):
        return _field(run, source, "LABEL_FIELD")
    fields = source.fields
    texts = (i for i in range(fields.count()) if fields.at(i).type() == compat.TEXT_FIELD)
    return next((index for index in texts if index not in coordinates), -1)


def _places(source: Source) -> tuple[list[QgsFeature], Array, Array]:
    """NaN for a feature that is not one point."""
    features: list[QgsFeature] = []
    places = [np.empty((2, 0))]
    for more, batch in source.batches():
        features += more
        if max(len(features), source.qgis.featureCount()) > _MOST_POINTS:
            text = tr("INPUT has more than {limit} features. Select the control points.")
            raise QgsProcessingException(text.format(limit=_MOST_POINTS))
        single = batch.vertex_counts == 1
        vertices = single[batch.vertex_feature]
        places.append(np.full((2, len(more)), np.nan))
        places[-1][:, single] = batch.x[vertices], batch.y[vertices]
    x, y = np.hstack(places)
    return features, x, y


def _site_coordinates(
    run: Run, source: Source, features: list[QgsFeature], indices: list[int], unit: float
) -> tuple[Vectors, dict[int, str]]:
    table, mark = Table(run, source), decimal_mark(run)
    columns = [
        Column(table, i, Notation(axis, mark, None, unit), indices)
        for i, axis in zip(indices, (Coordinate.EASTING, Coordinate.NORTHING))
    ]
    (east, bad_east), (north, bad_north) = (column.read(Rows(features)) for column in columns)
    site = east + 1j * north
    huge = tr("Its site coordinates exceed {limit:g}. Correct them.").format(limit=_LARGEST)
    too_large = np.flatnonzero(np.abs(np.nan_to_num(site)) > _LARGEST).tolist()
    return site, {**dict.fromkeys(too_large, huge), **bad_north, **bad_east}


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
                    "CRS: {crs} distorts angles here, so no site grid is similar to it. Choose a "
                    "conformal grid, or leave CRS empty."
                ).format(crs=wanted.name)
            )
    run.log.info(
        tr(
            "{crs} is no conformal grid, so the fit is made on a strip of scale 1 through the "
            "points, at {meridian:.10g}°. Its north is true north there."
        ).format(crs=wanted.name, meridian=meridian)
    )
    return read_crs(strip_crs(Strip(wanted.ellipsoid, meridian), wanted.definition)), 1.0
