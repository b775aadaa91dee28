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
from ....core.geometry.batch import GeometryBatch
from ....core.lists.cells import Cell, read_numbers
from ....core.lists.unit_words import last_word
from ....core.survey.height_model import (
    HIGHEST_GEOID,
    METRES_PER_UNIT,
    Georeferenced,
    HeightModel,
    Surface,
)
from ....core.survey.levels import feature_z
from ....core.survey.notation import Coordinate, Notation, NotationError, Problem
from ...crs.datum_shift import DatumShift, DatumShifts
from ...crs.reference_system import Crs, read_crs
from ...framework import compat
from ...framework.i18n import tr
from ...framework.run import Run
from ...layers.lists.messages import excerpt
from ...layers.lists.table import cell_of
from ...layers.rows import numbers
from ...layers.source import Source
from .checks import GeoidCheck, Label, RangeCheck, warn_of_label, warn_of_unit
from .raster import Raster


def _height_property(run: Run) -> QgsProperty | None:
    value = run.parameters.get("HEIGHT")
    if QgsProcessingParameters.isDynamic(run.parameters, "HEIGHT"):
        return QgsProperty(value)
    # Newer versions of qgis_process read these two forms themselves.
    kind, _, text = value.partition(":") if isinstance(value, str) else ("", "", "")
    make = {"field": QgsProperty.fromField, "expression": QgsProperty.fromExpression}.get(kind)
    return make(text) if make else None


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
        #: The field that `HEIGHT` is, unless it is a number or a longer expression.
        self.field = ""
        self._first_unreadable = ""
        self._has_mark_parameter = run.algorithm.parameterDefinition("DECIMAL_MARK") is not None
        self._unit = list(METRES_PER_UNIT)[run.choice("HEIGHT_UNIT")]
        super().__init__(
            constant=run.number("HEIGHT") if self._property is None else None,
            from_z=run.is_set("HEIGHT_FROM_Z") and run.flag("HEIGHT_FROM_Z"),
            metres_per_unit=METRES_PER_UNIT[self._unit],
            geoid_height=run.number("GEOID_HEIGHT"),
        )
        #: How a height that is text is read.
        self.notation = Notation(Coordinate.EASTING, unit=self.metres_per_unit)
        own = read_crs(source.crs) if source and source.crs.isValid() else None
        self._range = RangeCheck(run.log, crs or own)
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
        self._check(run, source)
        if source and self.needs_features:
            self._prepare(run, source)
        for name in filter(run.is_set, ("DEM", "GEOID")):
            self._open(run, name, crs or own)
        self._announce(run, crs, own, any(geoids.values()))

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
        self._range.watch_geoid("GEOID_HEIGHT", self.geoid_height or 0.0)

    def _announce(self, run: Run, crs: Crs | None, own: Crs | None, has_geoid: bool) -> None:
        """Say how the heights are read, and warn if their source says otherwise."""
        text = tr("Height: {height}.").format(height=self.description)
        if not has_geoid:
            text += " " + tr(
                "It counts from the ellipsoid. For heights above sea level, as most terrain "
                "models have, set GEOID_HEIGHT or GEOID."
            )
        run.log.info_once(text)
        systems, label = [crs, own], Label.of_word(self.field, last_word(self.field))
        if dem := self._rasters.get("DEM"):
            systems, label = [*systems, dem.crs], dem.label
        elif own and self.from_z:
            label = Label.of_crs(own)
        warn_of_label(run, label, has_geoid)
        if self.constant != 0:
            warn_of_unit(run, label, self.metres_per_unit, self._unit, [*filter(None, systems)])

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
        self.field = min(expression.referencedColumns()) if expression.isField() else ""
        index = source.fields.lookupField(self.field) if self.field else -1
        self._may_be_text = index < 0 or not source.fields.at(index).isNumeric()

    def _open(self, run: Run, name: str, crs: Crs) -> None:
        self._rasters[name] = raster = Raster(run, name, self._range)
        if name == "DEM":
            shift = DatumShifts.of(run).between(crs.geographic, raster.crs)
            self.dem = Georeferenced(raster.surface, partial(_located, shift))
            self.terrain = self.dem.surface, shift
            return
        # The geoid is so smooth that the choice of the datum shift is not worth a word.
        shift = DatumShift(crs.geographic, raster.crs, run.context.transformContext())
        locate = GeoidCheck(run.log, crs, raster.crs, shift).locate
        self.geoid = Georeferenced(raster.surface, locate)

    def at(self, longitude: Array, latitude: Array, stated: Array | None = None) -> Array:
        return self._range.watch(super().at(longitude, latitude, stated))

    def along(self, start: Pair, end: Pair, stated: Array | None = None) -> Array:
        return self._range.watch(super().along(start, end, stated))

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
        if self.field:
            heights = numbers(features, self.field)
        else:
            heights = np.empty(len(features))
            for row, feature in enumerate(features):
                self._context.setFeature(feature)
                value, known = self._property.valueAsDouble(self._context)
                heights[row] = value if known else np.nan
        left = np.flatnonzero(np.isnan(heights)).tolist() if self._may_be_text else []
        if left:
            # Such as 512,3 or 512.3 m.
            cells = [cell_of(self.value(features[row])) for row in left]
            heights[left], problems = read_numbers(cells, self.notation)
            for row in problems:
                self.unreadable(cells[row], self.notation)
        return heights

    def unreadable(self, cell: Cell, notation: Notation) -> str:
        """Why a cell that is not empty gives no height. The last warning repeats the first."""
        try:
            notation.read(cell)
        except NotationError as error:
            if error.problem is not Problem.EMPTY:
                reason = self._explanation(error.problem).format(text=excerpt(cell, 30))
                self._first_unreadable = self._first_unreadable or reason
                return reason
        return ""

    def _explanation(self, problem: Problem) -> str:
        if problem is Problem.OTHER_UNIT:
            return tr("The height '{text}' is in another unit. Set HEIGHT_UNIT.")
        if problem is Problem.AMBIGUOUS_MARK and self._has_mark_parameter:
            return tr("The height '{text}' may have decimals or thousands. Set DECIMAL_MARK.")
        if problem is Problem.AMBIGUOUS_MARK:
            return tr(
                "The height '{text}' may have decimals or thousands. Write it with a decimal "
                "point, or replace the comma in an expression."
            )
        return tr("'{text}' is no height. Write one number, such as 1250.5.")

    def stated(
        self, features: Sequence[QgsFeature], batch: GeometryBatch | None = None
    ) -> Array | None:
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
        if self._first_unreadable:
            causes.append(self._first_unreadable)
        elif self.from_z:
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
