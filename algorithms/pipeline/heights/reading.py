"""The heights of a run: read from its parameters, checked, and counted where they lack."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

import numpy as np
from qgis.core import (
    QgsExpression,
    QgsFeature,
    QgsProcessingException,
    QgsProcessingParameters,
    QgsProperty,
    QgsWkbTypes,
)

from ....core.arrays import Array, Pair
from ....core.geometry.batch import Batch
from ....core.survey.height_model import HIGHEST_GEOID, METRES_PER_UNIT, Georeferenced, HeightModel
from ....core.survey.levels import feature_z
from ....core.survey.surface import Surface
from ...crs import wkt
from ...crs.datum_shift import DatumShift, DatumShifts
from ...crs.reference_system import Crs, read_crs
from ...framework import compat
from ...framework.i18n import tr
from ...framework.run import Run
from ...layers.rows import numbers
from ...layers.source import Source
from .raster import Raster


def _height_property(run: Run) -> QgsProperty | None:
    value = run.parameters.get("HEIGHT")
    if QgsProcessingParameters.isDynamic(run.parameters, "HEIGHT"):
        return QgsProperty(value)
    # Newer versions of qgis_process read these two forms themselves.
    kind, _, text = value.partition(":") if isinstance(value, str) else ("", "", "")
    make = {"field": QgsProperty.fromField, "expression": QgsProperty.fromExpression}.get(kind)
    return make(text) if make else None


def _is_in_feet(crs: Crs) -> bool:
    return not crs.is_geographic and abs(crs.definition.unit - 0.3048) < 1e-4


def _vertical_axis(tree: wkt.Node) -> wkt.Node | None:
    """That of a compound CRS, whose heights count from sea level."""
    if tree.keyword == "VERTCRS":
        return tree.find("AXIS")
    parts = tree.all("VERTCRS", "BOUNDCRS", "SOURCECRS", "COMPOUNDCRS")
    return next(filter(None, map(_vertical_axis, parts)), None)


def _located(shift: DatumShift, longitude: Array, latitude: Array) -> Pair:
    """In the coordinates of the shift's target."""
    way = shift.transformation
    return way.target.from_lonlat(*way.shift(longitude, latitude))


def _refuse_several(given: dict[str, bool]) -> None:
    names = [name for name, is_given in given.items() if is_given]
    if len(names) > 1:
        raise QgsProcessingException(
            tr("{parameters} exclude one another. Keep one of them.").format(
                parameters=", ".join(names)
            )
        )


class Heights(HeightModel):
    """The heights of a run. `crs` is its grid, on whose datum all places are given in degrees.

    `at` and `along` work on arrays. Only a data-defined `HEIGHT` `needs_features`.
    """

    def __init__(self, run: Run, source: Source | None, crs: Crs | None = None) -> None:
        self._log = run.log
        #: The tool counts here the features whose values are NULL for want of a height.
        self.missing = 0
        self._property = _height_property(run) if source else None
        self._unit = list(METRES_PER_UNIT)[run.choice("HEIGHT_UNIT")]
        super().__init__(
            constant=run.number("HEIGHT") if self._property is None else None,
            from_z=run.is_set("HEIGHT_FROM_Z") and run.flag("HEIGHT_FROM_Z"),
            metres_per_unit=METRES_PER_UNIT[self._unit],
            geoid_height=run.number("GEOID_HEIGHT"),
        )
        has_height = self.needs_features or self.constant is not None
        sources = {"HEIGHT": has_height, "HEIGHT_FROM_Z": self.from_z, "DEM": run.is_set("DEM")}
        geoids = {"GEOID_HEIGHT": self.geoid_height is not None, "GEOID": run.is_set("GEOID")}
        _refuse_several(sources)
        _refuse_several(geoids)
        self.given = any(sources.values())
        self._rasters: dict[str, Raster] = {}
        #: `DEM` in its own unit, and the way from our datum to its coordinates.
        self.terrain: tuple[Surface, DatumShift] | None = None
        if not self.given:
            if any(geoids.values()):
                run.log.warn(
                    tr(
                        "A geoid is given but no height, so nothing is reduced to the ground. Set "
                        "HEIGHT, HEIGHT_FROM_Z or DEM. For sea level, HEIGHT is 0."
                    )
                )
            return
        own = read_crs(source.crs) if source and source.crs.isValid() else None
        self._check(run, source)
        self._warn_of_crs(run, crs, own)
        if source and self.needs_features:
            self._prepare(run, source)
        for name in filter(run.is_set, ("DEM", "GEOID")):
            self._open(run, name, crs or own)

    def _check(self, run: Run, source: Source | None) -> None:
        kind = source.wkb_type if source else compat.WkbType.NoGeometry
        if self.from_z and kind != compat.WkbType.Unknown and not QgsWkbTypes.hasZ(kind):
            raise QgsProcessingException(
                tr("HEIGHT_FROM_Z is set, but INPUT has no Z. Use HEIGHT or DEM instead.")
            )
        if abs(self.geoid_height or 0) > HIGHEST_GEOID:
            raise QgsProcessingException(
                tr(
                    "GEOID_HEIGHT is {value:g}. Give the geoid's height above the ellipsoid in "
                    "metres, such as −30 or 47. The height of the ground goes into HEIGHT."
                ).format(value=self.geoid_height)
            )

    def _warn_of_crs(self, run: Run, crs: Crs | None, own: Crs | None) -> None:
        in_feet = next((each for each in (crs, own) if each and _is_in_feet(each)), None)
        axis = _vertical_axis(wkt.parse(wkt.text_of(own.qgis))) if own and self.from_z else None
        if own and axis:
            in_feet = own if abs(axis.unit - 0.3048) < 1e-4 else in_feet
            if self.geoid_height is None and not run.is_set("GEOID"):
                run.log.warn(
                    tr(
                        "In {crs}, Z counts from sea level, but it is read as the height above the "
                        "ellipsoid. That can be 16 ppm off. Set GEOID_HEIGHT or GEOID."
                    ).format(crs=own.name)
                )
        if in_feet and not run.is_set("HEIGHT_UNIT") and self.constant != 0:
            run.log.warn(
                tr(
                    "{crs} is in feet, but the heights are read as metres. Set HEIGHT_UNIT to say "
                    "which unit they have."
                ).format(crs=in_feet.name)
            )

    def _prepare(self, run: Run, source: Source) -> None:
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
        expression = QgsExpression(self._property.asExpression())
        self._field = min(expression.referencedColumns()) if expression.isField() else ""

    def _open(self, run: Run, name: str, crs: Crs) -> None:
        self._rasters[name] = raster = Raster(run, name)
        if name == "DEM":
            shift = DatumShifts.of(run).between(crs.geographic, raster.crs)
            self.dem = Georeferenced(raster.surface, partial(_located, shift))
            self.terrain = self.dem.surface, shift
            return
        # The geoid is so smooth that the choice of the datum shift is not worth a word.
        shift = DatumShift(crs.geographic, raster.crs, run.context.transformContext())
        self.geoid = Georeferenced(raster.surface, partial(_located, shift))
        if abs(raster.crs.ellipsoid.a - crs.ellipsoid.a) > 1:
            run.log.warn(
                tr(
                    "GEOID counts from the ellipsoid {theirs}, but the grid lies on {ours}. Each "
                    "6 m between them is 1 ppm. Give a geoid of the grid's datum; for many old "
                    "datums GEOID_HEIGHT is near 0."
                ).format(
                    theirs=raster.crs.definition.ellipsoid.name, ours=crs.definition.ellipsoid.name
                )
            )

    @property
    def needs_features(self) -> bool:
        return self._property is not None

    @property
    def description(self) -> str:
        """For a report; empty if no height is given."""
        if not self.given:
            return ""
        unit = self._unit
        if self.constant is not None:
            text = f"{self.constant:g} {unit}"
        else:
            text = self._rasters["DEM"].name if "DEM" in self._rasters else "Z"
            text = text if self._property is None else self._property.asExpression()
            text += f" ({unit})" * (unit != "m")
        if "GEOID" in self._rasters:
            geoid = self._rasters["GEOID"].name
        elif self.geoid_height is not None:
            geoid = f"{self.geoid_height:g} m"
        else:
            return text
        return tr("{height} above the geoid ({geoid})").format(height=text, geoid=geoid)

    def value(self, feature: QgsFeature) -> object:
        """`HEIGHT` as the user gave it, which may be text or NULL."""
        if self._property is None:
            return self.constant
        self._context.setFeature(feature)
        return self._property.value(self._context)[0]

    def of(self, features: Sequence[QgsFeature]) -> Array:
        """`HEIGHT` in its own unit; NaN where there is none. Call it before changing features."""
        if self._property is None:
            return np.full(len(features), np.nan if self.constant is None else self.constant)
        if self._field:
            return numbers(features, self._field)
        heights = np.empty(len(features))
        for row, feature in enumerate(features):
            self._context.setFeature(feature)
            value, known = self._property.valueAsDouble(self._context)
            heights[row] = value if known else np.nan
        return heights

    def stated(self, features: Sequence[QgsFeature], batch: Batch | None = None) -> Array | None:
        """What each feature says of its height, for `at`; None if features have no say.

        That is its `HEIGHT`, or the Z of a point, of a line's middle or of a polygon's rings.
        The batch must have no arcs.
        """
        if self.from_z and batch is not None:
            return feature_z(batch, batch.z())
        return self.of(features) if self.needs_features else None

    def finish(self) -> None:
        if not self.missing:
            return
        causes = []
        if self.from_z:
            causes.append(tr("Fill in their Z."))
        elif "DEM" not in self._rasters and (self.needs_features or not self._rasters):
            causes.append(
                tr("Fill in their HEIGHT. For the Z of lines and polygons use HEIGHT_FROM_Z.")
            )
        causes += [
            tr("They may lie outside {parameter}, or on its no-data.").format(parameter=name)
            for name in self._rasters
        ]
        text = tr(
            "{count} feature(s) have no usable HEIGHT, so the values that depend on it are NULL."
        )
        self._log.warn(" ".join([text.format(count=self.missing), *causes]))
