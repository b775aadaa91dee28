"""One run of an algorithm: its parameters as plain values."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from typing import Any, Callable

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
    QgsVectorLayer,
)

from .compat import is_null
from .i18n import tr
from .log import Log
from .staging import Staging


@dataclass
class Run:
    """A tool reads its parameters from this once, before the work starts."""

    algorithm: QgsProcessingAlgorithm
    parameters: dict[str, Any]
    context: QgsProcessingContext
    log: Log
    staging: Staging = field(default_factory=Staging)
    # The layer parameters whose file the tool reads itself, so that QGIS need not open it.
    own_files: dict[str, str] = field(default_factory=dict)
    # By sink parameter: its number of rows with its CRS, and what styles it when it is loaded.
    written: dict[str, tuple[int, QgsCoordinateReferenceSystem]] = field(default_factory=dict)
    styles: dict[str, Callable[[QgsVectorLayer], None]] = field(default_factory=dict)
    # For the summary: what was done other than writing layers.
    remarks: list[str] = field(default_factory=list)

    def is_set(self, name: str) -> bool:
        """Dialogs, batch rows and models each have their own way of leaving a value out."""
        value = self.parameters.get(name)
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            value = self.plain(name)
        if isinstance(value, QgsCoordinateReferenceSystem):
            return value.isValid()
        return not (is_null(value) or (isinstance(value, str) and not value.strip()))

    def number(self, name: str) -> float | None:
        # QGIS itself reads any text in an optional number as 0.
        given = self.plain(name)
        if not self.is_set(name) or is_null(given):
            return None
        try:
            value = float(given)
        except (TypeError, ValueError):
            value = math.nan
        if not math.isfinite(value):
            raise QgsProcessingException(
                tr(
                    "{parameter} is '{value}'. Give a finite number with a decimal point, such as "
                    "10.5, or leave it empty."
                ).format(parameter=name, value=given)
            )
        return value

    def choice(self, name: str) -> int:
        return self.algorithm.parameterAsEnum(self.parameters, name, self.context)

    def flag(self, name: str) -> bool:
        return self.algorithm.parameterAsBoolean(self.parameters, name, self.context)

    def plain(self, name: str) -> Any:
        """A parameter's value without Processing's wrappers."""
        value = self.parameters.get(name)
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            value = value.sink
        elif isinstance(value, QgsProcessingFeatureSourceDefinition):
            value = value.source
        if isinstance(value, QgsProperty):
            value = value.value(self.context.expressionContext())[0]
        return value
