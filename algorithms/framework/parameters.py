"""Short ways to declare parameters with their help."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingOutputNumber,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterNumber,
)

from . import compat
from .i18n import tr


def add(
    algorithm: QgsProcessingAlgorithm,
    parameter: QgsProcessingParameterDefinition,
    help_text: str,
    advanced: bool = False,
) -> None:
    parameter.setHelp(help_text)
    if advanced:
        parameter.setFlags(parameter.flags() | compat.ADVANCED)
    algorithm.addParameter(parameter)


def add_crs(
    algorithm: QgsProcessingAlgorithm, name: str, label: str, help_text: str, advanced: bool = False
) -> None:
    add(algorithm, QgsProcessingParameterCrs(name, label, optional=True), help_text, advanced)


def add_flag(algorithm: QgsProcessingAlgorithm, name: str, label: str, help_text: str) -> None:
    add(algorithm, QgsProcessingParameterBoolean(name, label, False), help_text)


def add_choice(
    algorithm: QgsProcessingAlgorithm,
    name: str,
    label: str,
    options: list[str],
    help_text: str,
    advanced: bool = False,
) -> None:
    """The first option is the default."""
    add(algorithm, QgsProcessingParameterEnum(name, label, options, False, 0), help_text, advanced)


def number(
    name: str, label: str, default: float | None = None, decimals: int = 12
) -> QgsProcessingParameterNumber:
    """An optional number. Its box keeps twelve decimals, which 13°20′ needs."""
    parameter = QgsProcessingParameterNumber(name, label, compat.DOUBLE_PARAMETER, default, True)
    parameter.setMetadata({"widget_wrapper": {"decimals": decimals}})
    return parameter


def add_input(
    algorithm: QgsProcessingAlgorithm,
    help_text: str,
    types: Sequence[Any] = (compat.ANY_GEOMETRY_LAYER,),
) -> None:
    parameter = QgsProcessingParameterFeatureSource("INPUT", tr("Input layer"), list(types))
    add(algorithm, parameter, help_text)


def add_outputs(
    algorithm: QgsProcessingAlgorithm,
    label: str,
    help_text: str,
    layer_type: Any = compat.ANY_GEOMETRY_LAYER,
) -> None:
    """`OUTPUT`, `FAILED` and `FAILED_COUNT`."""
    add(algorithm, QgsProcessingParameterFeatureSink("OUTPUT", label, layer_type), help_text)
    failed = QgsProcessingParameterFeatureSink(
        "FAILED", tr("Failed features"), optional=True, createByDefault=False
    )
    add(
        algorithm,
        failed,
        tr(
            "Copies of the features that could not be converted, as they came in, with a field "
            "that gives the reason. Their rows stay in the main output too."
        ),
    )
    algorithm.addOutput(QgsProcessingOutputNumber("FAILED_COUNT", tr("Number of failed features")))


def add_report(algorithm: QgsProcessingAlgorithm, help_text: str) -> None:
    parameter = QgsProcessingParameterFileDestination(
        "REPORT", tr("Report"), tr("HTML files (*.html)"), optional=True
    )
    add(algorithm, parameter, help_text)
