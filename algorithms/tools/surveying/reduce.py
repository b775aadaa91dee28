"""Measure on grid and ground."""

from __future__ import annotations

from collections import Counter
from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsProcessingException, QgsProcessingParameterBoolean, QgsWkbTypes

from ....core.arrays import Array
from ....core.survey.height_model import METRES_PER_UNIT
from ...crs.reference_system import Crs
from ...framework import compat
from ...framework.i18n import tr
from ...layers.batch import FeatureBatch
from ...layers.formats import Format
from ...layers.reader import Reader
from ...pipeline.checks import count_short_way
from ...pipeline.heights import Heights
from ...pipeline.job import Count, Job
from ...pipeline.loop import Plan
from ...pipeline.operations import GeometryOperation
from ...pipeline.outcome import Result
from ...pipeline.reduction import Reduction, own_axes
from ..algorithm import Algorithm
from ..parameters.common import add, add_input, add_outputs, add_replace_switch
from ..parameters.factors import (
    add_angle_unit,
    add_height,
    add_unit,
    read_heights,
    read_unit,
    units_per_degree,
)
from ..parameters.grids import ChosenGrid, add_grid_parameters, grid_for_layer, input_crs
from ..run import Run

_LINE_FIELDS = ("grid_len", "ell_len", "line_scale", "ground_len")
_CHORD_FIELDS = ("grid_brg", "true_az", "arc_chord")
_AREA_FIELDS = ("grid_area", "ell_area", "grnd_area")
_GROUND_FIELDS = ("ground_len", "grnd_area")


class _Units(NamedTuple):
    """How many of the output's units make a metre, and a degree."""

    per_metre: float
    per_degree: float


class Reduce(Algorithm):
    ID = "reduce"
    GROUP = "surveying"
    BASIC = "INPUT STRIP HEIGHT HEIGHT_UNIT HEIGHT_FROM_Z DEM GEOID_HEIGHT LENGTH_UNIT ANGLE_UNIT"

    def displayName(self) -> str:
        return tr("Measure on grid and ground")

    def search_words(self) -> str:
        return tr(
            "grid to ground,reduce,reduction,length,area,distance,geodesic,line scale,bearing,"
            "azimuth,inverse,arc to chord,t-T"
        )

    def shortHelpString(self) -> str:
        return tr(
            "Measures lines and polygons on a conformal grid, on the ellipsoid and, with a height, "
            "on the ground. Geometry and CRS stay as they are.\n"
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
        add_grid_parameters(self)
        add_height(
            self,
            tr(
                "Adds the length or area on the ground. Give a number, or use the data-defined "
                "override for each feature's mean height."
            ),
        )
        add_unit(
            self,
            "LENGTH_UNIT",
            tr("Length unit"),
            tr("The unit of the lengths that are added. Areas are in its square."),
            default=0,
        )
        add_angle_unit(self)
        add_replace_switch(self)
        add(
            self,
            QgsProcessingParameterBoolean("PASS_POINTS", tr("Let points pass"), False, True),
            tr("For a model that takes any layer: points are copied as they are, not refused."),
        )
        add_outputs(self, tr("Reduced"), tr("The input layer with the new fields."))

    def process(self, run: Run) -> dict[str, Any]:
        source = run.reader()
        crs = input_crs(run, source)
        chosen = grid_for_layer(run, source, crs)
        heights = read_heights(run, source, chosen.crs)
        run.length_unit = unit = read_unit(run, "LENGTH_UNIT", chosen.crs) or "m"
        run.log.info(tr("Lengths are in {unit}, and areas in {unit}².").format(unit=unit))
        units = _Units(1 / METRES_PER_UNIT[unit], units_per_degree(run))
        measures = _Measures(run.job, crs, chosen, heights, units, run.flag("PASS_POINTS"))
        results = run.convert(source, measures)
        run.figure = measures.total(unit)
        return {**results, **chosen.outputs}


class _Measures(GeometryOperation):
    """Adds the lengths or areas of a layer in `crs` on the `chosen` grid."""

    def __init__(
        self,
        job: Job,
        crs: Crs,
        chosen: ChosenGrid,
        heights: Heights,
        units: _Units,
        passes_points: bool,
    ) -> None:
        super().__init__(job, crs, chosen.crs, chosen.stated_meridian)
        self.label = tr("reduced in {strip}").format(strip=chosen.label)
        self._grid, self._heights, self._units = chosen.grid, heights, units
        self._passes_points = passes_points
        self._axes = own_axes(crs, chosen.crs, chosen.grid, self.shift.transformation)
        self._short_way = count_short_way(job)
        text = tr(
            "{count} polygon(s) are invalid on the grid, so their areas may be wrong: loops cancel "
            "and overlaps count twice. Run 'Fix geometries', or densify long edges."
        )
        self._invalid = Count(job, text)
        self._sums: Counter[str] = Counter()

    def total(self, unit: str) -> str:
        """Of the lengths or else the areas, on the ground if there are heights."""
        for name, text in (
            ("ground_len", tr("Ground length {total:,.3f} {unit}")),
            ("grnd_area", tr("Ground area {total:,.2f} {unit}²")),
            ("grid_len", tr("Grid length {total:,.3f} {unit}")),
            ("grid_area", tr("Grid area {total:,.2f} {unit}²")),
        ):
            if self._sums[name]:
                return text.format(total=self._sums[name], unit=unit)
        return ""

    def plan(self, reader: Reader, output: Format) -> Plan:
        plan = super().plan(reader, output)
        self._names = _field_names(plan.wkb_type, self._heights.given, self._passes_points)
        return plan._replace(added=self._names)

    def apply(self, batch: FeatureBatch) -> Result:
        if not (self._names and len(batch.geometries.x)):
            return self.result(batch, [np.full(len(batch), np.nan)] * len(self._names), {})
        with np.errstate(all="ignore"):
            reduction = Reduction(
                batch.geometries, self.shift.transformation, self._grid, self._axes
            )
            columns = _columns(reduction, batch, self._heights, self._units)
            self._invalid.add(reduction.invalid_polygons)
        self._sums.update({name: np.nansum(columns[name]) for name in self._names})
        self._short_way.add(np.count_nonzero(reduction.long_way_round))
        result = self.result(batch, map(columns.get, self._names), reduction.failures)
        # These count as failed, but have their values on the ellipsoid.
        torn = dict.fromkeys(np.flatnonzero(reduction.torn).tolist(), _torn_reason())
        return result._replace(reasons={**torn, **result.reasons})


def _field_names(wkb_type: Any, with_height: bool, passes_points: bool) -> list[str]:
    kind = QgsWkbTypes.geometryType(wkb_type)
    if kind == compat.POINT_GEOMETRY and passes_points:
        return []
    if kind == compat.POINT_GEOMETRY or wkb_type == compat.WkbType.NoGeometry:
        raise QgsProcessingException(
            tr(
                "$INPUT has neither lines nor polygons. For points use 'Scale factor and "
                "convergence', or join them first with 'Points to path'."
            )
        )
    names = [*_LINE_FIELDS, *_CHORD_FIELDS] * (kind != compat.POLYGON_GEOMETRY)
    names += [*_AREA_FIELDS] * (kind != compat.LINE_GEOMETRY)
    return [name for name in names if with_height or name not in _GROUND_FIELDS]


def _columns(
    reduction: Reduction, batch: FeatureBatch, heights: Heights, units: _Units
) -> dict[str, Array]:
    (grid_length, length), (grid_area, area) = reduction.lengths, reduction.areas
    lengths = {"grid_len": grid_length, "ell_len": length}
    areas = {"grid_area": grid_area, "ell_area": area}
    if heights.given:
        stated = heights.stated(batch)
        lengths["ground_len"] = reduction.ground_lengths(heights, stated)
        areas["grnd_area"] = reduction.ground_areas(heights, stated)
        lacking = np.isnan(lengths["ground_len"]) & ~np.isnan(length)
        lacking |= np.isnan(areas["grnd_area"]) & ~np.isnan(area)
        heights.count_missing(lacking)
        heights.factors.watch(grid_length / lengths["ground_len"])
        heights.factors.watch(np.sqrt(grid_area / areas["grnd_area"]))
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
        "nearer central meridian, or split it first with 'Project a layer to a strip or grid'."
    )
