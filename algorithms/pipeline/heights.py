"""The heights of a run: read from their source, checked, and counted where they lack."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np
from qgis.core import (
    QgsExpression,
    QgsExpressionContext,
    QgsFields,
    QgsProcessingException,
    QgsProperty,
    QgsWkbTypes,
)

from ...core.arrays import Array, Mask, Pair
from ...core.geometry.batch import GeometryBatch
from ...core.lists.cells import Cell, read_numbers
from ...core.lists.unit_words import last_word
from ...core.survey.height_model import (
    HIGHEST_GEOID,
    METRES_PER_UNIT,
    Georeferenced,
    HeightModel,
    Surface,
)
from ...core.survey.levels import feature_z
from ...core.survey.notation import Coordinate, Notation, NotationError, Problem, decimal_marks
from ..crs.datum_shift import DatumShift
from ..crs.reference_system import Crs, read_crs
from ..framework import compat
from ..framework.i18n import is_offered, label_of, labels_of, tr
from ..framework.log import Log
from ..layers.batch import Column, FeatureBatch, ValueColumn
from ..layers.lists.messages import excerpt
from ..layers.reader import Reader
from ..layers.snapshots import RasterSnapshot
from .checks import FactorCheck
from .height_sources import (
    GeoidLocator,
    HeightLabel,
    HeightRange,
    HeightRaster,
    warn_of_label,
    warn_of_old_datum,
    warn_of_unit,
)
from .job import Check, Job


def _located(shift: DatumShift, longitude: Array, latitude: Array) -> Pair:
    """In the coordinates of the shift's target."""
    way = shift.transformation
    return way.target.from_lonlat(*way.shift(longitude, latitude))


def _refuse_several(given: dict[str, bool]) -> None:
    names = [name for name, is_given in given.items() if is_given]
    if len(names) > 1:
        raise QgsProcessingException(
            tr("{parameters} exclude one another. Keep one of them.").format(
                parameters=labels_of(names)
            )
        )


class HeightSettings(NamedTuple):
    """Where heights come from: a constant, an expression, Z or a terrain model.

    `unit` is None if the user has not chosen one, and `is_unit_assumed` if it is merely the grid's.
    With a geoid, heights count from sea level.
    `context` is that of the expression. `offers_decimal_mark` says that the tool has that remedy.
    """

    constant: float | None = None
    expression: QgsProperty | None = None
    context: QgsExpressionContext | None = None
    from_z: bool = False
    dem: RasterSnapshot | None = None
    unit: str | None = None
    is_unit_assumed: bool = False
    geoid_height: float | None = None
    geoid: RasterSnapshot | None = None
    offers_decimal_mark: bool = False


class Heights(HeightModel, Check):
    """The heights of a run. As a check, it reports the features that lack one.

    `crs` is the grid, on whose datum all places are given in degrees. `at` and `along` work on
    arrays. Only an expression `needs_features`.
    """

    def __init__(
        self, job: Job, settings: HeightSettings, reader: Reader | None, crs: Crs | None = None
    ) -> None:
        Check.__init__(self, job)
        self._log, self._settings, self._unit = job.log, settings, settings.unit or "m"
        self._property = settings.expression
        self._missing, self._first_unreadable = 0, ""
        #: For the combined factors that are made with these heights.
        self.factors = FactorCheck(job)
        #: The index of the field that holds the heights, or −1 if none does.
        self.field = -1
        super().__init__(
            constant=settings.constant,
            from_z=settings.from_z,
            metres_per_unit=METRES_PER_UNIT[self._unit],
            geoid_height=settings.geoid_height,
        )
        #: How a height that is text is read.
        self.notation = Notation(Coordinate.EASTING, unit=self.metres_per_unit)
        own = read_crs(reader.crs) if reader and reader.crs.isValid() else None
        self._range = HeightRange(job.log, crs or own)
        has_height = self.needs_features or self.constant is not None
        sources = {"HEIGHT": has_height, "HEIGHT_FROM_Z": self.from_z, "DEM": bool(settings.dem)}
        geoids = {"GEOID_HEIGHT": self.geoid_height is not None, "GEOID": bool(settings.geoid)}
        _refuse_several(sources)
        _refuse_several(geoids)
        self.given = any(sources.values())
        self._rasters: dict[str, HeightRaster] = {}
        #: `DEM` in its own unit, and the way from our datum to its coordinates.
        self.terrain: tuple[Surface, DatumShift] | None = None
        if not self.given:
            if any(geoids.values()):
                job.log.warn(
                    tr(
                        "A geoid is given but no height, so nothing is reduced to the ground. Set "
                        "$HEIGHT, $HEIGHT_FROM_Z or $DEM. For sea level, $HEIGHT is 0."
                    )
                )
            return
        self._check(reader)
        if self.needs_features:
            self._prepare(reader.fields)
        self._open_rasters(job, crs or own)
        self._announce(crs, own, any(geoids.values()))

    def _check(self, reader: Reader | None) -> None:
        kind = reader.wkb_type if reader else compat.WkbType.NoGeometry
        self._may_use_z = QgsWkbTypes.hasZ(kind) and is_offered("HEIGHT_FROM_Z")
        if self.from_z and kind != compat.WkbType.Unknown and not QgsWkbTypes.hasZ(kind):
            raise QgsProcessingException(
                tr("$HEIGHT_FROM_Z is set, but $INPUT has no Z. Use $Z_FIELD, $HEIGHT or $DEM.")
            )
        if abs(self.geoid_height or 0) > HIGHEST_GEOID:
            raise QgsProcessingException(
                tr(
                    "$GEOID_HEIGHT is {value:g}. Give the geoid's height above the ellipsoid in "
                    "metres, such as −30 or 47. The height of the ground goes into $HEIGHT."
                ).format(value=self.geoid_height)
            )
        self._range.watch_geoid("GEOID_HEIGHT", self.geoid_height or 0.0)

    def _announce(self, crs: Crs | None, own: Crs | None, has_geoid: bool) -> None:
        """Say how the heights are read, and warn if their source says otherwise."""
        text = tr("Height: {height}.").format(height=self.description)
        if not has_geoid:
            text += " " + tr(
                "It counts from the ellipsoid. For heights above sea level, as most terrain models "
                "have, set $GEOID_HEIGHT or $GEOID."
            )
        self._log.info_once(text)
        if crs:
            warn_of_old_datum(self._log, self.geoid_height or 0.0, crs)
        name = self._fields.at(self.field).name() if self.field >= 0 else ""
        systems, label = [crs, own], HeightLabel.of_word(name, last_word(name))
        if dem := self._rasters.get("DEM"):
            systems, label = [*systems, dem.crs], dem.label
        elif own and self.from_z:
            label = HeightLabel.of_crs(own)
        warn_of_label(self._log, label, has_geoid)
        if self.constant != 0:
            warn_of_unit(self._log, label, self._settings.unit, [*filter(None, systems)])
        source = dem.crs if dem else own
        is_assumed = self._settings.is_unit_assumed and self._settings.unit and source
        if is_assumed and self.constant is None and not label.metres_per_unit:
            theirs = 1.0 if source.is_geographic else source.definition.unit
            if abs(theirs / self.metres_per_unit - 1) > 1e-3:
                text = tr(
                    "The heights are read in the grid's unit, '{unit}', but come from a layer in "
                    "{crs}. Set $HEIGHT_UNIT to say which unit they have."
                )
                self._log.warn(text.format(unit=self._unit, crs=source.name))

    def _prepare(self, fields: QgsFields) -> None:
        self._fields, self._context = fields, QgsExpressionContext(self._settings.context)
        self._context.setFields(fields)
        unknown = [
            name
            for name in self._property.referencedFields(self._context, True)
            if fields.lookupField(name) < 0 and not name.startswith("#!")
        ]
        if unknown or not self._property.prepare(self._context):
            raise QgsProcessingException(
                tr(
                    "$HEIGHT: {expression} cannot be evaluated on this layer. Check its field "
                    "names and its syntax."
                ).format(expression=self._property.asExpression())
            )
        expression = QgsExpression(self._property.asExpression())
        if expression.isField():
            self.field = fields.lookupField(min(expression.referencedColumns()))

    def _open_rasters(self, job: Job, crs: Crs) -> None:
        if layer := self._settings.dem:
            self._rasters["DEM"] = raster = HeightRaster(layer, "DEM", self._range, job.log)
            shift = job.shift(crs.geographic, raster.crs)
            self.dem = Georeferenced(raster.surface, partial(_located, shift))
            self.terrain = self.dem.surface, shift
        if layer := self._settings.geoid:
            self._rasters["GEOID"] = raster = HeightRaster(layer, "GEOID", self._range, job.log)
            # The geoid is so smooth that the choice of the datum shift is not worth a word.
            shift = job.quiet_shift(crs.geographic, raster.crs)
            self.geoid = Georeferenced(
                raster.surface, GeoidLocator(job.log, crs, raster.crs, shift).locate
            )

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

    def column(self, batch: FeatureBatch) -> Column:
        """The expression's values as the user gave them, which may be text or NULL."""
        if self.field >= 0:
            return batch.columns[self.field]
        values = []
        for feature in batch.to_features(self._fields):
            self._context.setFeature(feature)
            values.append(self._property.value(self._context)[0])
        return ValueColumn(values)

    def of(self, batch: FeatureBatch) -> Array:
        """The expression's values as numbers in their own unit; NaN where there is none."""
        column = self.column(batch)
        heights = column.numbers()
        may_be_text = self.field < 0 or not self._fields.at(self.field).isNumeric()
        if left := np.flatnonzero(np.isnan(heights)).tolist() if may_be_text else []:
            # Such as 512,3 or 512.3 m.
            cells = [*map(column.cells().__getitem__, left)]
            heights[left], problems = read_numbers(cells, self.notation)
            # Beside 1560,350, the comma of 560,200 is a decimal mark too.
            marks = decimal_marks(map(str, column.cells())) if problems else ()
            for row, problem in problems.items():
                if (
                    problem is Problem.AMBIGUOUS_MARK
                    and len(marks) == 1
                    and min(marks) in str(cells[row])
                ):
                    notation = replace(self.notation, decimal_mark=min(marks))
                    heights[left[row]] = notation.read(cells[row])
                else:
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
            return tr("The height '{text}' is in another unit. Set $HEIGHT_UNIT.")
        if problem is Problem.AMBIGUOUS_MARK and self._settings.offers_decimal_mark:
            return tr("The height '{text}' may have decimals or thousands. Set $DECIMAL_MARK.")
        if problem is Problem.AMBIGUOUS_MARK:
            return tr(
                "The height '{text}' may have decimals or thousands. Write it with a decimal "
                "point, or replace the comma in an expression."
            )
        return tr("'{text}' is no height. Write one number, such as 1250.5.")

    def stated(self, batch: FeatureBatch, geometries: GeometryBatch | None = None) -> Array | None:
        """What each feature says of its height, for `at`; None if features have no say.

        That is the expression's value, or the Z of a point, of a line's middle or of a polygon's
        rings. The `geometries` must have no arcs.
        """
        if self.from_z and geometries is not None:
            return feature_z(geometries, geometries.z())
        return self.of(batch) if self.needs_features else None

    def count_missing(self, lacking: Mask) -> None:
        """Notes the features whose values are NULL for want of a height."""
        self._missing += int(np.count_nonzero(lacking))

    def report(self, log: Log) -> None:
        if not self._missing:
            return
        causes = []
        if self._first_unreadable:
            causes.append(self._first_unreadable)
        elif self.from_z:
            causes.append(tr("Fill in their Z."))
        elif "DEM" not in self._rasters and (self.needs_features or not self._rasters):
            causes.append(tr("Fill in their $HEIGHT."))
            causes += [tr("For their Z, use $HEIGHT_FROM_Z.")] * self._may_use_z
        causes += [
            tr("They may lie outside {parameter}, or on its no-data.").format(
                parameter=label_of(name)
            )
            for name in self._rasters
        ]
        text = tr(
            "{count} feature(s) have no usable $HEIGHT, so the values that depend on it are NULL."
        )
        log.warn(" ".join([text.format(count=self._missing), *causes]))
