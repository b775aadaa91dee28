"""The parameters of factors and of heights.

A height comes from one of `HEIGHT`, `HEIGHT_FROM_Z` and `DEM`, in `HEIGHT_UNIT`. With
`GEOID_HEIGHT` or `GEOID` it counts from sea level.
"""

from __future__ import annotations

import math

from qgis.core import (
    QgsExpressionContext,
    QgsProcessingAlgorithm,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterEnum,
    QgsProcessingParameterRasterLayer,
    QgsProperty,
    QgsPropertyDefinition,
    QgsWkbTypes,
)

from ....core.projection import ConformalGrid
from ....core.survey.height_model import METRES_PER_UNIT
from ...crs.reference_system import Crs, read_crs
from ...framework import compat
from ...framework.i18n import tr
from ...layers.reader import Reader
from ...pipeline.factors import FactorFields
from ...pipeline.heights import Heights, HeightSettings
from ..run import Run
from .common import add, add_choice, add_replace_switch, number

_UNITS_PER_DEGREE = (1.0, 400 / 360, math.pi / 180)
_AS_GRID = len(METRES_PER_UNIT)


def add_factor_switch(algorithm: QgsProcessingAlgorithm, default: bool) -> None:
    label = tr("Add scale factor and convergence")
    add(
        algorithm,
        QgsProcessingParameterBoolean("ADD_FACTORS", label, default),
        tr(
            "Adds the fields scale, scale_ppm and converg; lines and polygons also get scale_min "
            "and scale_max."
        ),
    )
    add_replace_switch(algorithm)


def add_factor_parameters(algorithm: QgsProcessingAlgorithm) -> None:
    add_angle_unit(algorithm)
    add_height(
        algorithm,
        tr(
            "Adds the elevation factor and the combined factor. Give a number, or use the "
            "data-defined override for a field."
        ),
    )


def add_angle_unit(algorithm: QgsProcessingAlgorithm) -> None:
    units = [tr("Degrees"), tr("Gon"), tr("Radians")]
    add_choice(
        algorithm,
        "ANGLE_UNIT",
        tr("Angle unit"),
        units,
        tr("The unit of the convergence and of other angles that are added."),
    )


def units_per_degree(run: Run) -> float:
    return _UNITS_PER_DEGREE[run.choice("ANGLE_UNIT")]


def read_factors(run: Run, reader: Reader, grid: ConformalGrid, crs: Crs) -> FactorFields:
    """The factor fields for a layer on a grid, whose CRS is `crs`."""
    with_range = QgsWkbTypes.geometryType(reader.wkb_type) != compat.POINT_GEOMETRY
    heights = read_heights(run, reader, crs)
    return FactorFields(run.job, grid, heights, units_per_degree(run), with_range)


def unit_names() -> list[str]:
    """In the order of `METRES_PER_UNIT`."""
    return [tr("Metres"), tr("Feet"), tr("US survey feet")]


def add_unit(
    algorithm: QgsProcessingAlgorithm,
    name: str,
    label: str,
    help_text: str,
    default: int | None = None,
) -> None:
    """A script gets metres, as it always has, and a dialog the grid's unit."""
    options = [*unit_names(), tr("The grid's unit")]
    parameter = QgsProcessingParameterEnum(name, label, options, False, default, True)
    parameter.setGuiDefaultValueOverride(_AS_GRID)
    add(algorithm, parameter, help_text)


def read_unit(run: Run, name: str, grid: Crs) -> str | None:
    """A key of `METRES_PER_UNIT`; None if it is not set, or the grid's unit is none of these."""
    if run.choice(name) != _AS_GRID:
        return [*METRES_PER_UNIT][run.choice(name)] if run.is_set(name) else None
    own = 1.0 if grid.is_geographic else grid.definition.unit
    return next((key for key, unit in METRES_PER_UNIT.items() if abs(unit - own) < 1e-10), None)


def add_height(
    algorithm: QgsProcessingAlgorithm,
    help_text: str,
    from_z: bool = True,
    per_feature: bool = True,
) -> None:
    """`HEIGHT` with this help, and its companions.

    A tool without geometries has no `from_z`, and one without `INPUT` no `per_feature`.
    """
    height = number("HEIGHT", tr("Height"))
    if per_feature:
        height.setIsDynamic(True)
        height.setDynamicLayerParameterName("INPUT")
        template = QgsPropertyDefinition.StandardPropertyTemplate.Double
        height.setDynamicPropertyDefinition(
            QgsPropertyDefinition("HEIGHT", height.description(), template)
        )
    meaning = tr("It counts from the ellipsoid, unless a geoid is set.")
    add(algorithm, height, f"{help_text} {meaning}")
    text = tr("The unit of the height, of Z and of the terrain model. If not set: metres.")
    add_unit(algorithm, "HEIGHT_UNIT", tr("Height unit"), text)
    companions = [
        (
            QgsProcessingParameterBoolean("HEIGHT_FROM_Z", tr("Take heights from Z"), False, True),
            tr("Uses each point's Z instead of the height above."),
        ),
        (
            QgsProcessingParameterRasterLayer("DEM", tr("Terrain model"), optional=True),
            tr("Takes the heights from the first band of this raster, in any CRS."),
        ),
        (
            number("GEOID_HEIGHT", tr("Geoid height (metres)"), decimals=4),
            tr(
                "For heights above sea level: the height of the geoid above the ellipsoid, which "
                "is added to them. It is about −30 in the USA and 47 in Germany."
            ),
        ),
        (
            QgsProcessingParameterRasterLayer("GEOID", tr("Geoid model"), optional=True),
            tr("A raster of geoid heights in metres, such as egm96_15.gtx, instead of one number."),
        ),
    ]
    for parameter, text in companions:
        if from_z or parameter.name() != "HEIGHT_FROM_Z":
            add(algorithm, parameter, text)


def read_heights(run: Run, reader: Reader | None, crs: Crs, z_field: str = "") -> Heights:
    """The heights for a grid in `crs`. A tool without an input has no `reader`.

    A list has its Z in `z_field`.
    """
    expression, from_z = run.expression("HEIGHT") if reader else None, run.flag("HEIGHT_FROM_Z")
    if from_z and z_field and not run.is_set("HEIGHT"):
        expression, from_z = QgsProperty.fromField(z_field), False
    # Where there is no grid yet, the layer's stands for it.
    is_own = crs.is_geographic and reader and reader.crs.isValid()
    settings = HeightSettings(
        constant=run.number("HEIGHT") if expression is None else None,
        expression=expression,
        context=run.expression_context or QgsExpressionContext(),
        from_z=from_z,
        dem=run.raster("DEM"),
        unit=read_unit(run, "HEIGHT_UNIT", read_crs(reader.crs) if is_own else crs),
        is_unit_assumed=run.choice("HEIGHT_UNIT") == _AS_GRID,
        geoid_height=run.number("GEOID_HEIGHT"),
        geoid=run.raster("GEOID"),
        offers_decimal_mark=run.offers("DECIMAL_MARK"),
    )
    return Heights(run.job, settings, reader, crs)
