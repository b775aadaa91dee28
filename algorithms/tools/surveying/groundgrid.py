"""Make a ground grid."""

from __future__ import annotations

import math
from typing import Any, NamedTuple

import numpy as np
from qgis.core import (
    QgsProcessingException,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingParameterCrs,
    QgsProcessingParameterPoint,
)

from ....core.arrays import Array
from ....core.survey.similarity import Similarity
from ...crs import areas, wkt
from ...crs.grids import grid_of
from ...crs.plain_crs import length_unit
from ...crs.reference_system import Crs
from ...crs.site_crs import Site, in_metres, moved_crs
from ...crs.tissot import Tissot
from ...framework.i18n import label_of, tr
from ...framework.log import Log
from ...pipeline.checks import FactorCheck
from ...pipeline.heights import Heights
from ..algorithm import Algorithm
from ..parameters.common import add, add_flag, add_wkt_output, number
from ..parameters.crs_outputs import add_crs_outputs, add_name, given_name, hand_on
from ..parameters.factors import add_height, read_heights
from ..run import Run
from .control_points import Unit

_LEAST_FACTOR, _GREATEST_FACTOR = 0.1, 10.0
_LARGEST_OFFSET = 1e9
# In degrees. Grids are often used somewhat beyond their stated area.
_BEYOND_AREA = 3.0
# Metres above the ellipsoid: where nearly all sites lie, and where mines and summits do too.
_USUAL, _POSSIBLE = (-150.0, 5000.0), (-4000.0, 9000.0)
# A project's factor is a mean, and may be this far from the one at its base point.
_MOST_DIFFERENCE = 5e-5


class GroundGrid(Algorithm):
    ID = "groundgrid"
    GROUP = "surveying"
    BASIC = (
        "CRS BASE_POINT COMBINED_FACTOR HEIGHT HEIGHT_UNIT GEOID_HEIGHT TRUE_NORTH NAME SAVE_CRS"
    )

    def displayName(self) -> str:
        return tr("Make a ground grid")

    def search_words(self) -> str:
        return tr(
            "grid to ground,ground coordinates,surface coordinates,modified State Plane,combined "
            "scale factor,surface adjustment factor,project grid,true north,custom CRS"
        )

    def shortHelpString(self) -> str:
        return tr(
            "Makes a CRS whose lengths are those on the ground, by scaling a grid about a base "
            "point: ground = base + (grid − base) / combined factor.\n"
            "Give the combined factor, or a height from which it is computed at the base point. "
            "The factor is a grid length over a ground length, so it is mostly below 1.\n"
            "Save the result among your CRSs. Then reproject into it for ground coordinates, or "
            "assign it to a drawing that has them. QGIS needs no plugin for that."
        )

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        add(
            self,
            QgsProcessingParameterCrs("CRS", tr("Grid"), "ProjectCrs"),
            tr("The projected CRS to start from. The ground grid keeps its unit and its axes."),
        )
        add(
            self,
            QgsProcessingParameterPoint(
                "BASE_POINT", tr("Base point (easting,northing)"), optional=True
            ),
            tr(
                "The point that keeps its coordinates: x,y on the grid, or a click on the map. If "
                "empty: the grid's origin, 0,0."
            ),
        )
        add(
            self,
            number("COMBINED_FACTOR", tr("Combined factor")),
            tr("A grid length over a ground length. If empty, it is computed from the height."),
        )
        add_height(
            self,
            tr("The height of the ground, from which the factor at the base point is computed."),
            from_z=False,
            per_feature=False,
        )
        add_flag(
            self,
            "TRUE_NORTH",
            tr("Turn to true north"),
            tr("Also turns the grid about the base point, by the convergence there."),
        )
        for name, label in (
            ("EAST_OFFSET", tr("Add to the easting")),
            ("NORTH_OFFSET", tr("Add to the northing")),
        ):
            add(
                self,
                number(name, label, decimals=4),
                tr(
                    "In the grid's unit, after scaling. A large offset keeps ground coordinates "
                    "from being mistaken for grid ones."
                ),
            )
        add_name(self, tr("If empty, it is named after the grid and the factor."))
        add_crs_outputs(self)
        add_wkt_output(self, "CRS_WKT", tr("CRS as WKT"))
        self.addOutput(QgsProcessingOutputString("STATEMENT", tr("Statement for a plat")))
        self.addOutput(QgsProcessingOutputNumber("COMBINED_FACTOR", tr("Combined factor")))
        self.addOutput(
            QgsProcessingOutputNumber("ROTATION", tr("Rotation: the grid bearing of site north"))
        )

    def process(self, run: Run) -> dict[str, Any]:
        crs = _grid(run)
        base = base_point(run, crs)
        offset = run.number("EAST_OFFSET") or 0.0, run.number("NORTH_OFFSET") or 0.0
        factor, rotation = _factor(run, crs, base), 0.0
        FactorCheck(run.job).watch(factor)
        if run.flag("TRUE_NORTH"):
            rotation = 0 - _factors_at(crs, base, "TRUE_NORTH")[1]
        step = Similarity.about(
            in_metres(crs, base.x, base.y)[0] if base else 0j, 1 / factor, rotation
        )
        step = step._replace(shift=step.shift + _shift(crs, *offset))

        name = tr("{grid}, ground {factor:.10g}").format(
            grid=crs.definition.tree.name, factor=factor
        )
        name = given_name(run) or name + (", " + tr("true north")) * bool(rotation)
        site = Site.around(crs, base.x, base.y) if base else Site.in_middle_of(crs)
        made = moved_crs(crs, step, name, length_unit(crs.definition), site, keep_directions=True)
        prj = hand_on(run, made, site, name)
        if prj and prj.is_equivalent and not base:
            run.log.warn(
                tr(
                    "Without $BASE_POINT the .prj file is fitted in the middle of the grid's area, "
                    "and may be metres off at your site. Hand on the WKT or a GeoPackage instead, "
                    "or a shapefile from Wide Strip, which is fitted to its data."
                )
            )
        text = wkt.text_of(made.qgis, name)
        statement = _statement(crs, base, factor, rotation, offset)
        run.remarks.append(statement)
        run.figure = tr("Combined factor {factor:.10g}").format(factor=factor)
        results = {"CRS_WKT": text, "COMBINED_FACTOR": factor, "ROTATION": rotation}
        return {**results, "STATEMENT": statement}


def _statement(
    crs: Crs, base: BasePoint | None, factor: float, rotation: float, offset: tuple[float, float]
) -> str:
    """What a plat must say of its coordinates, so that a reader can get back onto the grid."""
    ways = crs.ordered(*crs.definition.directions)
    letters = {"east": tr("E"), "north": tr("N"), "west": tr("W"), "south": tr("S")}
    names = [letters[way] for way in ways] if len({*ways}) == 2 else ["x", "y"]

    def pair(east: float, north: float) -> str:
        return f"{names[1]} {north:.4f}, {names[0]} {east:.4f}"

    code = f" ({crs.qgis.authid()})" if crs.code else ""
    text = tr(
        "Coordinates are ground coordinates, derived from {grid} by dividing by the combined "
        "factor {factor:.12g} about the base point {base}. The unit is the {unit}."
    ).format(
        grid=crs.definition.tree.name + code,
        factor=factor,
        base=pair(*crs.ordered(base.x[0], base.y[0])) if base else pair(0, 0),
        unit=Unit.of_grid(crs).name,
    )
    if rotation:
        text += " " + tr(
            "They are turned about that point, so that their north lies {rotation:.8f}° clockwise "
            "from grid north."
        ).format(rotation=rotation)
    if any(offset):
        text += " " + tr("Then {offset} is added.").format(offset=pair(*offset))
    return text


def _grid(run: Run) -> Crs:
    crs = run.required_crs("CRS")
    if crs.definition.conversion is None:
        raise QgsProcessingException(
            tr(
                "$CRS: {crs} is not a projected CRS. Choose the grid that the combined factor "
                "belongs to, or design one with 'Design a low-distortion grid'."
            ).format(crs=crs.name)
        )
    return crs


def _shift(crs: Crs, east: float, north: float) -> complex:
    """In metres east and north. On a westing or a southing it counts along that axis."""
    if max(abs(east), abs(north)) > _LARGEST_OFFSET:
        text = tr("The offsets exceed {limit:g}. Give smaller ones.")
        raise QgsProcessingException(text.format(limit=_LARGEST_OFFSET))
    names = crs.axis_names
    east, north = east * (-1) ** ("westing" in names), north * (-1) ** ("southing" in names)
    return complex(east, north) * crs.definition.unit


def _factors_at(crs: Crs, base: BasePoint | None, purpose: str) -> tuple[float, float]:
    """The scale and the convergence, which the parameter `purpose` needs."""
    grid = grid_of(crs, "CRS")
    if base is None:
        raise QgsProcessingException(
            tr("{parameter} needs a place. Set $BASE_POINT to a point of the project.").format(
                parameter=label_of(purpose)
            )
        )
    scale, convergence = (float(value[0]) for value in grid.factors(base.longitude, base.latitude))
    if not math.isfinite(scale):
        text = tr("{crs} has no scale at $BASE_POINT. Choose a point of the project.")
        raise QgsProcessingException(text.format(crs=crs.name))
    return scale, convergence


def _factor(run: Run, crs: Crs, base: BasePoint | None) -> float:
    given, heights = run.number("COMBINED_FACTOR"), read_heights(run, None, crs)
    if given is None:
        if not heights.given:
            raise QgsProcessingException(
                tr("Give $COMBINED_FACTOR, or a $BASE_POINT and its $HEIGHT or a $DEM.")
            )
        return _from_height(run, crs, base, heights)
    if not _LEAST_FACTOR <= given <= _GREATEST_FACTOR:
        text = tr("$COMBINED_FACTOR is {value:g}. Give a factor near 1, such as 0.99987.")
        raise QgsProcessingException(text.format(value=given))
    if heights.given and base:
        compare_factors(run.log, given, _from_height(run, crs, base, heights))
    else:
        check_factor(run.log, given, crs, base)
    return given


def _from_height(run: Run, crs: Crs, base: BasePoint | None, heights: Heights) -> float:
    scale, _ = _factors_at(crs, base, "DEM" if heights.terrain else "HEIGHT")
    height = float(heights.at(base.longitude, base.latitude)[0])
    elevation = float(crs.ellipsoid.elevation_factor(base.latitude[0], height))
    if not _LEAST_FACTOR <= elevation <= _GREATEST_FACTOR:
        raise QgsProcessingException(
            tr(
                "There is no usable height at $BASE_POINT. Check $HEIGHT, and that $DEM and $GEOID "
                "cover the point."
            )
        )
    run.log.info(
        tr(
            "At the base point the scale is {scale:.10f}. At {height:.2f} m above the ellipsoid "
            "the elevation factor is {elevation:.10f}."
        ).format(scale=scale, height=height, elevation=elevation)
    )
    return round(scale * elevation, 12)


class BasePoint(NamedTuple):
    """On the grid and in degrees; each is an array of one value."""

    x: Array
    y: Array
    longitude: Array
    latitude: Array


def base_point(run: Run, grid: Crs) -> BasePoint | None:
    """None for the grid's origin, which need not be a place on its map."""
    if not run.is_set("BASE_POINT"):
        return None
    (x, y), own = run.point("BASE_POINT")
    with np.errstate(all="ignore"):
        if own and own.qgis != grid.qgis:
            shift = run.job.shift(own, grid)
            shift.watch(x, y)
            x, y = shift.transformation.convert(x, y)
        elif x[0] == y[0] == 0:
            return None
        longitude, latitude = grid.system.to_lonlat(x, y)
    if not math.isfinite(longitude[0]):
        raise QgsProcessingException(
            tr("$BASE_POINT is not on the map of {crs}. Give its x and y on that grid.").format(
                crs=grid.name
            )
        )
    from_greenwich = longitude + grid.definition.prime_meridian
    if own is None and grid.code and abs(x[0]) <= 180 and abs(y[0]) <= 90:
        text = tr(
            "$BASE_POINT is read on the grid, but looks like degrees. If it is, add its CRS, as in "
            "{x:.10g},{y:.10g} [EPSG:4326]."
        )
        run.log.warn(text.format(x=x[0], y=y[0]))
    elif areas.degrees_outside(grid.qgis.bounds(), from_greenwich, latitude)[0] > _BEYOND_AREA:
        run.log.warn(
            tr(
                "$BASE_POINT lies far outside the area of {crs}. Check that the easting comes "
                "first, and that both values are in the grid's unit."
            ).format(crs=grid.name)
        )
    return BasePoint(x, y, longitude, latitude)


def compare_factors(log: Log, given: float, computed: float) -> None:
    """`computed` is the factor that the height gives."""
    if abs(given - computed) <= _MOST_DIFFERENCE:
        log.info(tr("The height gives the factor {factor:.10f}.").format(factor=computed))
    elif abs(1 / given - computed) < abs(given - computed) / 2:
        log.warn(_inverted(given))
    else:
        log.warn(
            tr(
                "$COMBINED_FACTOR is used, but the height gives {factor:.10f} at the base point. "
                "Check both, or leave one of them empty."
            ).format(factor=computed)
        )


def check_factor(log: Log, given: float, crs: Crs, base: BasePoint | None) -> None:
    """Judge it at the base point, or else over the grid's area of use."""
    longitude, latitude = (base.longitude, base.latitude) if base else _area(crs)
    scale = np.sqrt(Tissot(crs).deformation(longitude, latitude).distortion().area_scale)
    scale = scale[np.isfinite(scale)]
    if not len(scale):
        return

    def share(factor: float, limits: tuple[float, float]) -> float:
        heights = crs.ellipsoid.a * (scale / factor - 1)
        return float(np.mean((limits[0] <= heights) & (heights <= limits[1])))

    if share(given, _USUAL) < share(1 / given, _USUAL) / 4:
        log.warn(_inverted(given))
    elif not share(given, _POSSIBLE):
        log.warn(
            tr(
                "$COMBINED_FACTOR is {factor:.10g}, which fits no height on earth in this grid. "
                "Check its digits and the CRS."
            ).format(factor=given)
        )
    elif base:
        text = tr("At the base point this factor holds about {height:.0f} m above the ellipsoid.")
        log.info(text.format(height=round(crs.ellipsoid.a * (scale[0] / given - 1), -1) + 0))


def _inverted(given: float) -> str:
    return tr(
        "$COMBINED_FACTOR looks inverted. It is a grid length over a ground length, and "
        "{given:.10g} is used as such. If your source gives ground over grid, enter "
        "{inverse:.12f}."
    ).format(given=given, inverse=1 / given)


def _area(crs: Crs) -> tuple[Array, Array]:
    area = crs.qgis.bounds()
    if not areas.is_stated(area):
        return Site.in_middle_of(crs)[:2]
    across, up = (share.ravel() for share in np.meshgrid(*[(np.arange(16) + 0.5) / 16] * 2))
    west = area.xMinimum() - crs.definition.prime_meridian
    return west + across * areas.width(area), area.yMinimum() + up * area.height()
