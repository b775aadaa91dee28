"""The parameter `HEIGHT`."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from qgis.core import (
    QgsFeature,
    QgsProcessingAlgorithm,
    QgsProcessingException,
    QgsProcessingParameters,
    QgsProperty,
    QgsPropertyDefinition,
)

from ...core.arrays import Array
from ..framework.i18n import tr
from ..framework.parameters import add, number
from ..framework.run import Run
from ..layers.source import Source

_HIGHEST = 1e8


def add_height(algorithm: QgsProcessingAlgorithm, help_text: str, advanced: bool) -> None:
    height = number("HEIGHT", tr("Ellipsoidal height (metres)"))
    height.setIsDynamic(True)
    height.setDynamicLayerParameterName("INPUT")
    height.setDynamicPropertyDefinition(
        QgsPropertyDefinition(
            "HEIGHT", height.description(), QgsPropertyDefinition.StandardPropertyTemplate.Double
        )
    )
    add(algorithm, height, help_text, advanced)


def _height_property(run: Run) -> QgsProperty | None:
    value = run.parameters.get("HEIGHT")
    if QgsProcessingParameters.isDynamic(run.parameters, "HEIGHT"):
        return QgsProperty(value)
    # Newer versions of qgis_process read these two forms themselves.
    kind, _, text = value.partition(":") if isinstance(value, str) else ("", "", "")
    make = {"field": QgsProperty.fromField, "expression": QgsProperty.fromExpression}.get(kind)
    return make(text) if make else None


class Heights:
    """`HEIGHT`: not given, one number, or a value for each feature."""

    def __init__(self, run: Run, source: Source) -> None:
        self._log = run.log
        self.missing = 0
        self._property, self._constant = _height_property(run), None
        if self._property is None:
            self._constant = run.number("HEIGHT")
            return
        self._context = run.algorithm.createExpressionContext(
            run.parameters, run.context, source.qgis
        )
        self._context.setFields(source.fields)
        unknown = [
            name
            for name in self._property.referencedFields(self._context, True)
            if source.fields.lookupField(name) < 0 and not name.startswith("#!")
        ]
        if unknown or not self._property.prepare(self._context):
            raise QgsProcessingException(
                tr(
                    "HEIGHT: {expression} cannot be evaluated on this layer. Check its field names "
                    "and its syntax."
                ).format(expression=self._property.asExpression())
            )

    @property
    def given(self) -> bool:
        return self._property is not None or self._constant is not None

    @property
    def description(self) -> str:
        """For a report; empty if no height is given."""
        if self._property is not None:
            return self._property.asExpression()
        return "" if self._constant is None else f"{self._constant:g} m"

    def value(self, feature: QgsFeature) -> object:
        """The height as the user gave it, which may be text or NULL."""
        if self._property is None:
            return self._constant
        self._context.setFeature(feature)
        return self._property.value(self._context)[0]

    def of(self, features: Sequence[QgsFeature]) -> Array:
        """NaN where there is none. Call it before changing the features."""
        if self._property is None:
            return np.full(len(features), np.nan if self._constant is None else self._constant)
        heights = np.empty(len(features))
        for row, feature in enumerate(features):
            self._context.setFeature(feature)
            value, known = self._property.valueAsDouble(self._context)
            # Rasters mark a missing height with a huge number.
            heights[row] = value if known and abs(value) < _HIGHEST else np.nan
        return heights

    def finish(self) -> None:
        if self.missing:
            self._log.warn(
                tr(
                    "{count} feature(s) have no usable HEIGHT, so the values that depend on it "
                    "are NULL. Fill in their heights, in metres. z($geometry) reads points only; "
                    "for lines and polygons use z_min($geometry) or z_max($geometry)."
                ).format(count=self.missing)
            )
