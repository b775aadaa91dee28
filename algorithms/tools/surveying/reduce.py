"""Reduce lengths and areas."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from qgis.core import QgsFeature, QgsProcessingException, QgsWkbTypes

from ....core.arrays import Array
from ....core.geometry.batch import Batch
from ...crs.diagnosis import Diagnosis
from ...framework import compat
from ...framework.algorithm import Algorithm
from ...framework.i18n import tr
from ...framework.log import Log
from ...framework.parameters import add_input, add_outputs
from ...framework.run import Run
from ...pipeline import messages
from ...pipeline.factors import FactorFields, add_angle_unit
from ...pipeline.heights import add_height
from ...pipeline.job import Computed, Job, Schema
from ...pipeline.strip_parameters import add_strip_parameters, input_crs, strip_for_layer
from .reduction import Reduction

_LINE_FIELDS = ("grid_len", "ell_len", "line_scale", "ground_len")
_CHORD_FIELDS = ("grid_brg", "true_az", "arc_chord")
_AREA_FIELDS = ("grid_area", "ell_area", "grnd_area")
_GROUND_FIELDS = ("ground_len", "grnd_area")


class Reduce(Algorithm):
    ID = "reduce"
    GROUP = "surveying"

    def displayName(self) -> str:
        return tr("Reduce lengths and areas")

    def own_tags(self) -> str:
        return tr("grid to ground,distance,geodesic,line scale,bearing,azimuth,arc to chord,t-T")

    def shortHelpString(self) -> str:
        return tr(
            "Measures lines and polygons on a strip's grid, on the ellipsoid and, with a height, "
            "on the ground. Lengths are in metres and areas in square metres, whatever the unit "
            "of the CRS. Geometry and CRS stay as they are.\n"
            "Lines get grid_len, ell_len, line_scale and ground_len. For the chord from the first "
            "vertex to the last they get grid_brg, true_az and arc_chord: grid bearing = true "
            "azimuth − convergence + arc_chord.\n"
            "Polygons get grid_area, ell_area and grnd_area.\n"
            "Neighbouring vertices are joined by a straight line on the grid and by a geodesic on "
            "the ellipsoid. Densify edges that should follow another course, such as a parallel.\n"
            "A feature that crosses the strip's cut gets no grid values and counts as failed."
        )

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        add_input(
            self, tr("Lines or polygons in any CRS."), (compat.LINE_LAYER, compat.POLYGON_LAYER)
        )
        add_strip_parameters(self)
        add_angle_unit(self, basic=True)
        add_height(
            self,
            tr(
                "Adds the length or area on the ground. Give a number, or use the data-defined "
                "override for each feature's mean height. It is the height above the ellipsoid: "
                "the height above sea level plus the geoid's."
            ),
            advanced=False,
        )
        add_outputs(self, tr("Reduced"), tr("The input layer with the new fields."))

    def process(self, run: Run) -> dict[str, Any]:
        job = Job.of(run)
        crs = input_crs(run, job.source)
        chosen = strip_for_layer(run, job.source, crs)
        factors = FactorFields(run, job.source, chosen.strip)
        wkb_type = job.stored_type()
        names = _field_names(wkb_type, factors.heights.given)
        shift = job.shifts.between(crs, chosen.crs)
        long_way_round = invalid = 0

        def compute(features: Sequence[QgsFeature], batch: Batch) -> Computed:
            nonlocal long_way_round, invalid
            if not len(batch.x):
                return Computed([np.full(len(batch), np.nan)] * len(names), {}, 0)
            with np.errstate(all="ignore"):
                reduction = Reduction(batch, shift.transformation, chosen.strip)
                columns = _columns(reduction, features, factors)
            reasons = dict.fromkeys(np.flatnonzero(reduction.torn).tolist(), _torn_reason())
            for row, failure in reduction.failures.items():
                reasons[row] = messages.reason(failure, crs, chosen.crs)
            long_way_round += int(np.count_nonzero(reduction.long_way_round))
            invalid += reduction.invalid_polygons
            return Computed([columns[name] for name in names], reasons, len(reduction.failures))

        label = tr("reduced in {strip}").format(strip=chosen.label)
        schema = Schema(names, wkb_type, job.source.crs, label)
        results = job.write(schema, compute, shift, Diagnosis(crs, chosen.stated_meridian))
        _warn(job.log, long_way_round, invalid)
        factors.heights.finish()
        return {**results, **chosen.outputs}


def _field_names(wkb_type: Any, with_height: bool) -> list[str]:
    kind = QgsWkbTypes.geometryType(wkb_type)
    if kind == compat.POINT_GEOMETRY or wkb_type == compat.WkbType.NoGeometry:
        raise QgsProcessingException(
            tr(
                "INPUT has neither lines nor polygons. For points use 'Add scale factor and "
                "convergence', or join them first with 'Points to path'."
            )
        )
    names = [*_LINE_FIELDS, *_CHORD_FIELDS] * (kind != compat.POLYGON_GEOMETRY)
    names += [*_AREA_FIELDS] * (kind != compat.LINE_GEOMETRY)
    return [name for name in names if with_height or name not in _GROUND_FIELDS]


def _columns(
    reduction: Reduction, features: Sequence[QgsFeature], factors: FactorFields
) -> dict[str, Array]:
    grid_length, length = reduction.lengths()
    grid_area, area = reduction.areas()
    elevation = np.full(len(features), np.nan)
    if factors.heights.given:
        elevation = reduction.elevation_factors(factors.heights.of(features))
        factors.heights.missing += int(np.sum(np.isnan(elevation) & (np.fmax(length, area) >= 0)))
    values = (
        *(grid_length, length, grid_length / length, length / elevation),
        *(angle * factors.units_per_degree for angle in reduction.directions()),
        *(grid_area, area, area / elevation**2),
    )
    return dict(zip(_LINE_FIELDS + _CHORD_FIELDS + _AREA_FIELDS, values))


def _torn_reason() -> str:
    return tr(
        "The feature meets the strip's cut, so it has no length or area on the grid. Choose a "
        "nearer central meridian, or split it first with 'Project to a wide strip'."
    )


def _warn(log: Log, long_way_round: int, invalid: int) -> None:
    if long_way_round:
        log.warn(
            tr(
                "{count} feature(s) have an edge that spans over 180° of longitude. It was "
                "measured the short way round. If the long way is meant, densify it first."
            ).format(count=long_way_round)
        )
    if invalid:
        log.warn(
            tr(
                "{count} polygon(s) are invalid on the grid, so their areas may be wrong: loops "
                "cancel and overlaps count twice. Run 'Fix geometries', or densify long edges."
            ).format(count=invalid)
        )
