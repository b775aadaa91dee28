"""The parameters and fields of scale factor, convergence and height."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
from qgis.core import (
    QgsFeature,
    QgsProcessingAlgorithm,
    QgsProcessingException,
    QgsProcessingFeatureSource,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterEnum,
    QgsProcessingParameters,
    QgsProperty,
    QgsPropertyDefinition,
    QgsWkbTypes,
)

from ...core import Strip
from ...core.cuts import Array
from ...core.road.anchors import anchors
from ...core.road.batch import Batch
from ...core.road.extremes import scale_range
from ...core.road.spaces import Leg
from . import compat
from .base import Run
from .i18n import tr
from .parameters import add, number
from .reading import segmented

_UNITS_PER_DEGREE = (1.0, 400 / 360, math.pi / 180)
_HIGHEST = 1e8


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


def add_factor_block(algorithm: QgsProcessingAlgorithm, basic: bool = False) -> None:
    """`basic` shows the parameters up front."""
    add_angle_unit(algorithm, basic)
    add_height(
        algorithm,
        tr(
            "Adds the elevation factor and the combined factor. Give a number, or use the "
            "data-defined override for a field or for a point's z($geometry). It is the height "
            "above the ellipsoid: the height above sea level plus the geoid's."
        ),
        advanced=not basic,
    )


def units_per_degree(run: Run) -> float:
    return _UNITS_PER_DEGREE[run.choice("ANGLE_UNIT")]


def add_angle_unit(algorithm: QgsProcessingAlgorithm, basic: bool = False) -> None:
    units = [tr("Degrees"), tr("Gon"), tr("Radians")]
    add(
        algorithm,
        QgsProcessingParameterEnum("ANGLE_UNIT", tr("Angle unit"), units, defaultValue=0),
        tr("The unit of the convergence and of other angles that are added."),
        advanced=not basic,
    )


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

    def __init__(self, run: Run, source: QgsProcessingFeatureSource) -> None:
        self._run = run
        self.missing = 0
        self._property, self._constant = _height_property(run), None
        if self._property is None:
            self._constant = run.number("HEIGHT")
            return
        self._context = run.algorithm.createExpressionContext(run.parameters, run.context, source)
        self._context.setFields(source.fields())
        unknown = [
            name
            for name in self._property.referencedFields(self._context, True)
            if source.fields().lookupField(name) < 0 and not name.startswith("#!")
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
            self._run.warn(
                tr(
                    "{count} feature(s) have no usable HEIGHT, so the values that depend on it "
                    "are NULL. Fill in their heights, in metres. z($geometry) reads points only; "
                    "for lines and polygons use z_min($geometry) or z_max($geometry)."
                ).format(count=self.missing)
            )


class FactorBlock:
    """Computes the factor fields. `with_range` adds `scale_min` and `scale_max`."""

    def __init__(
        self,
        run: Run,
        source: QgsProcessingFeatureSource,
        strip: Strip,
        with_range: bool | None = None,
    ) -> None:
        self.strip = strip
        self.units_per_degree = units_per_degree(run)
        self.heights = Heights(run, source)
        if with_range is None:
            with_range = QgsWkbTypes.geometryType(source.wkbType()) != compat.POINT_GEOMETRY
        self._with_range = with_range

    @property
    def names(self) -> list[str]:
        names = ["scale", "scale_ppm", "converg"]
        names += ["scale_min", "scale_max"] * self._with_range
        return names + ["elev_fact", "comb_fact"] * self.heights.given

    def at(self, features: Sequence[QgsFeature], longitude: Array, latitude: Array) -> list[Array]:
        """The columns, but for the range, at one point to a feature on the strip's datum."""
        scale, convergence = self.strip.factors(longitude, latitude)
        columns = [scale, (scale - 1) * 1e6, convergence * self.units_per_degree]
        if self.heights.given:
            elevation = self.strip.ellipsoid.elevation_factor(latitude, self.heights.of(features))
            self.heights.missing += int(np.count_nonzero(np.isnan(elevation) & ~np.isnan(scale)))
            columns += [elevation, scale * elevation]
        return columns

    def columns(self, features: Sequence[QgsFeature], batch: Batch, leg: Leg) -> list[Array]:
        """The columns of `names`; `leg` leads from the batch's coordinates to the strip's datum."""
        batch = segmented(batch)
        with np.errstate(all="ignore"):
            columns = self.at(features, *leg.locate(*anchors(batch)))
            if self._with_range:
                least, greatest = scale_range(batch, leg, self.strip)
                columns[3:3] = np.minimum(least, columns[0]), np.maximum(greatest, columns[0])
        return columns
