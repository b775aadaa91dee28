"""The parameters of factors and of heights.

A height comes from one of `HEIGHT`, `HEIGHT_FROM_Z` and `DEM`, in `HEIGHT_UNIT`. With
`GEOID_HEIGHT` or `GEOID` it counts from sea level.
"""

from __future__ import annotations

import math

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterEnum,
    QgsProcessingParameterRasterLayer,
    QgsPropertyDefinition,
    QgsWkbTypes,
)

from ....core.projection import ConformalGrid
from ....core.survey.height_model import METRES_PER_UNIT
from ...crs.reference_system import Crs
from ...framework import compat
from ...framework.i18n import tr
from ...layers.reader import Reader
from ...pipeline.factors import FactorFields
from ...pipeline.heights import Heights, HeightSettings
from ..run import Run
from .common import add, add_choice, add_replace_switch, number

_UNITS_PER_DEGREE = (1.0, 400 / 360, math.pi / 180)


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


def add_factor_parameters(
    algorithm: QgsProcessingAlgorithm, basic: bool = False, from_z: bool = True
) -> None:
    """`basic` shows the parameters up front. A table has no `from_z`."""
    add_angle_unit(algorithm, basic)
    add_height(
        algorithm,
        tr(
            "Adds the elevation factor and the combined factor. Give a number, or use the "
            "data-defined override for a field."
        ),
        advanced=not basic,
        from_z=from_z,
    )


def add_angle_unit(algorithm: QgsProcessingAlgorithm, basic: bool = False) -> None:
    units = [tr("Degrees"), tr("Gon"), tr("Radians")]
    add_choice(
        algorithm,
        "ANGLE_UNIT",
        tr("Angle unit"),
        units,
        tr("The unit of the convergence and of other angles that are added."),
        advanced=not basic,
    )


def units_per_degree(run: Run) -> float:
    return _UNITS_PER_DEGREE[run.choice("ANGLE_UNIT")]


def read_factors(run: Run, reader: Reader, grid: ConformalGrid, crs: Crs) -> FactorFields:
    """The factor fields for a layer on a grid, whose CRS is `crs`."""
    with_range = QgsWkbTypes.geometryType(reader.wkb_type) != compat.POINT_GEOMETRY
    heights = read_heights(run, reader, crs)
    return FactorFields(run.log, grid, heights, units_per_degree(run), with_range)


def unit_names() -> list[str]:
    """In the order of `METRES_PER_UNIT`."""
    return [tr("Metres"), tr("Feet"), tr("US survey feet")]


def add_height(
    algorithm: QgsProcessingAlgorithm,
    help_text: str,
    advanced: bool,
    from_z: bool = True,
    per_feature: bool = True,
) -> None:
    """`HEIGHT` with this help, and its companions, which are always advanced.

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
    meaning = tr(
        "It is in metres above the ellipsoid, unless a height unit or a geoid is set under "
        "Advanced Parameters."
    )
    add(algorithm, height, f"{help_text} {meaning}", advanced)
    companions = [
        (
            QgsProcessingParameterEnum(
                "HEIGHT_UNIT", tr("Height unit"), unit_names(), optional=True
            ),
            tr("The unit of the height, of Z and of the terrain model. If not set: metres."),
        ),
        (
            QgsProcessingParameterBoolean("HEIGHT_FROM_Z", tr("Take heights from Z"), False, True),
            tr("Uses the geometry's Z instead of the height above."),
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
            add(algorithm, parameter, text, advanced=True)


def read_heights(run: Run, reader: Reader | None, crs: Crs) -> Heights:
    """The heights for a grid in `crs`. A tool without an input has no `reader`."""
    expression = run.expression("HEIGHT") if reader else None
    settings = HeightSettings(
        constant=run.number("HEIGHT") if expression is None else None,
        expression=expression,
        context=run.expression_context,
        from_z=run.flag("HEIGHT_FROM_Z"),
        dem=run.raster("DEM"),
        unit=[*METRES_PER_UNIT][run.choice("HEIGHT_UNIT")] if run.is_set("HEIGHT_UNIT") else None,
        geoid_height=run.number("GEOID_HEIGHT"),
        geoid=run.raster("GEOID"),
        offers_decimal_mark=run.offers("DECIMAL_MARK"),
    )
    return Heights(run.job, settings, reader, crs)
