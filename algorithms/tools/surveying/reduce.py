"""Measure on grid and ground."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from qgis.core import (
    QgsFeature,
    QgsProcessingException,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterEnum,
    QgsWkbTypes,
)

from ....core.arrays import Array
from ....core.geometry.batch import GeometryBatch
from ....core.survey.height_model import METRES_PER_UNIT
from ...crs.diagnosis import Diagnosis
from ...framework import compat
from ...framework.algorithm import Algorithm
from ...framework.i18n import tr
from ...framework.log import Log
from ...framework.parameters import add, add_input, add_outputs
from ...framework.run import Run
from ...pipeline import messages
from ...pipeline.factors import add_angle_unit, units_per_degree
from ...pipeline.grid_parameters import add_grid_parameters, grid_for_layer
from ...pipeline.heights import Heights, add_height, unit_names
from ...pipeline.job import Computed, Job, Schema
from ...pipeline.replacing import add_replace_switch
from ...pipeline.strip_parameters import input_crs
from .reduction import Reduction, own_axes

_LINE_FIELDS = ("grid_len", "ell_len", "line_scale", "ground_len")
_CHORD_FIELDS = ("grid_brg", "true_az", "arc_chord")
_AREA_FIELDS = ("grid_area", "ell_area", "grnd_area")
_GROUND_FIELDS = ("ground_len", "grnd_area")


class _Units(NamedTuple):
    per_metre: float
    per_degree: float


class Reduce(Algorithm):
    ID = "reduce"
    GROUP = "surveying"

    def displayName(self) -> str:
        return tr("Measure on grid and ground")

    def search_words(self) -> str:
        return tr(
            "grid to ground,reduce,reduction,length,area,distance,geodesic,line scale,bearing,"
            "azimuth,arc to chord,t-T"
        )

    def shortHelpString(self) -> str:
        return tr(
            "Measures lines and polygons on a conformal grid, on the ellipsoid and, with a height, "
            "on the ground. Lengths are in metres and areas in square metres, whatever the unit "
            "of the CRS, unless a length unit is set. Geometry and CRS stay as they are.\n"
            "Lines get grid_len, ell_len, line_scale and ground_len. For the chord from the first "
            "vertex to the last they get grid_brg, true_az and arc_chord: grid bearing = true "
            "azimuth − convergence + arc_chord.\n"
            "Polygons get grid_area, ell_area and grnd_area.\n"
            "Neighbouring vertices are joined by a straight line on the grid and by a geodesic on "
            "the ellipsoid. Densify edges that should follow another course, such as a parallel.\n"
            "A feature that crosses the map's cut gets no grid values and counts as failed."
        )

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        add_input(
            self, tr("Lines or polygons in any CRS."), (compat.LINE_LAYER, compat.POLYGON_LAYER)
        )
        add_height(
            self,
            tr(
                "Adds the length or area on the ground. Give a number, or use the data-defined "
                "override for each feature's mean height."
            ),
            advanced=False,
        )
        add(
            self,
            QgsProcessingParameterEnum(
                "LENGTH_UNIT", tr("Length unit"), unit_names(), False, 0, True
            ),
            tr("The unit of the lengths that are added. Areas are in its square."),
            advanced=True,
        )
        add_grid_parameters(self)
        add_angle_unit(self, basic=True)
        add_replace_switch(self)
        add(
            self,
            QgsProcessingParameterBoolean("PASS_POINTS", tr("Let points pass"), False, True),
            tr("For a model that takes any layer: points are copied as they are, not refused."),
            advanced=True,
        )
        add_outputs(self, tr("Reduced"), tr("The input layer with the new fields."))

    def process(self, run: Run) -> dict[str, Any]:
        job = Job.of(run)
        crs = input_crs(run, job.source)
        chosen = grid_for_layer(run, job.source, crs)
        heights = Heights(run, job.source, chosen.crs)
        metres_per_unit = list(METRES_PER_UNIT.values())[run.choice("LENGTH_UNIT")]
        units = _Units(1 / metres_per_unit, units_per_degree(run))
        wkb_type = job.stored_type()
        passes = run.is_set("PASS_POINTS") and run.flag("PASS_POINTS")
        names = _field_names(wkb_type, heights.given, passes)
        shift = job.shifts.between(crs, chosen.crs)
        axes = own_axes(crs, chosen.crs, chosen.grid, shift.transformation)
        long_way_round = invalid = 0

        def compute(features: Sequence[QgsFeature], batch: GeometryBatch) -> Computed:
            nonlocal long_way_round, invalid
            if not (names and len(batch.x)):
                return Computed([np.full(len(batch), np.nan)] * len(names), {}, 0)
            with np.errstate(all="ignore"):
                reduction = Reduction(batch, shift.transformation, chosen.grid, axes)
                columns = _columns(reduction, features, heights, units)
                invalid += reduction.invalid_polygons
            reasons = dict.fromkeys(np.flatnonzero(reduction.torn).tolist(), _torn_reason())
            for row, failure in reduction.failures.items():
                reasons[row] = messages.reason(failure, crs, chosen.crs)
            long_way_round += int(np.count_nonzero(reduction.long_way_round))
            return Computed([columns[name] for name in names], reasons, len(reduction.failures))

        label = tr("reduced in {strip}").format(strip=chosen.label)
        schema = Schema(names, wkb_type, job.source.crs, label)
        results = job.write(schema, compute, shift, Diagnosis(crs, chosen.stated_meridian))
        _warn(job.log, long_way_round, invalid)
        heights.finish()
        return {**results, **chosen.outputs}


def _field_names(wkb_type: Any, with_height: bool, passes_points: bool) -> list[str]:
    kind = QgsWkbTypes.geometryType(wkb_type)
    if kind == compat.POINT_GEOMETRY and passes_points:
        return []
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
    reduction: Reduction, features: Sequence[QgsFeature], heights: Heights, units: _Units
) -> dict[str, Array]:
    (grid_length, length), (grid_area, area) = reduction.lengths, reduction.areas
    lengths = {"grid_len": grid_length, "ell_len": length}
    areas = {"grid_area": grid_area, "ell_area": area}
    if heights.given:
        stated = heights.stated(features)
        lengths["ground_len"] = reduction.ground_lengths(heights, stated)
        areas["grnd_area"] = reduction.ground_areas(heights, stated)
        lacking = np.isnan(lengths["ground_len"]) & ~np.isnan(length)
        lacking |= np.isnan(areas["grnd_area"]) & ~np.isnan(area)
        heights.missing += int(np.count_nonzero(lacking))
    angles = zip(_CHORD_FIELDS, reduction.directions())
    return {
        "line_scale": grid_length / length,
        **{name: values * units.per_metre for name, values in lengths.items()},
        **{name: values * units.per_metre**2 for name, values in areas.items()},
        **{name: values * units.per_degree for name, values in angles},
    }


def _torn_reason() -> str:
    return tr(
        "The feature meets the strip's cut, so it has no length or area on the grid. Choose a "
        "nearer central meridian, or split it first with 'Project to a grid or wide strip'."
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
