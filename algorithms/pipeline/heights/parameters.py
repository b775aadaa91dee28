"""The parameters of heights.

A height comes from one of `HEIGHT`, `HEIGHT_FROM_Z` and `DEM`, in `HEIGHT_UNIT`. With
`GEOID_HEIGHT` or `GEOID` it counts from sea level.
"""

from __future__ import annotations

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterEnum,
    QgsProcessingParameterRasterLayer,
    QgsPropertyDefinition,
)

from ...framework.i18n import tr
from ...framework.parameters import add, number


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
