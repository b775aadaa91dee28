"""Convert coordinate columns."""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingParameterField,
)

from ....core.geometry.longitudes import LongitudeCover
from ...crs.datum_shift import DatumShifts
from ...crs.reference_system import Crs, crs_parameter, read_crs
from ...framework import compat
from ...framework.algorithm import Algorithm
from ...framework.i18n import tr
from ...framework.parameters import add, add_choice, add_crs, add_flag, add_input, add_outputs
from ...framework.run import Run
from ...layers.source import Source
from ...pipeline.factors import add_factor_parameters
from ...pipeline.strip_parameters import add_strip_parameters, choose_strip, layer_crs
from .coordinate_table import CoordinateTable
from .csv_file import mend_seconds_signs
from .list_conversion import ListConversion
from .table_check import why_unloadable

_WGS84_RADIUS = 6378137.0


class ConvertFields(Algorithm):
    ID = "convertfields"
    GROUP = "surveying"

    def displayName(self) -> str:
        return tr("Convert coordinate columns")

    def own_tags(self) -> str:
        return tr("coordinate list,table,CSV,spreadsheet,DMS,degrees minutes seconds,change zone")

    def shortHelpString(self) -> str:
        return tr(
            "Converts two columns of a table into a strip's easting and northing, or back into "
            "longitude and latitude. It adds the scale factor and the convergence, and makes "
            "points. With another strip as the source CRS it changes zones.\n"
            "Values are read as people type them: 10,5 or 10°30′ E or N51:15:00, and 3 500 123,45 "
            "or 3.500.123,45 or 5'412'345.6.\n"
            "Nothing is guessed. A grid value such as 3.500 needs other values in its column that "
            "show the decimal mark, or the advanced parameter for it. So does the letter O, which "
            "is east in German and west in French.\n"
            "A row that cannot be read keeps its place, without a point. The failed features list "
            "it with the reason."
        )

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        add_input(self, tr("A table, with or without geometry."), (compat.ANY_TABLE,))
        for name, label in (
            ("EAST_FIELD", tr("Longitude or easting field")),
            ("NORTH_FIELD", tr("Latitude or northing field")),
        ):
            add(
                self,
                QgsProcessingParameterField(name, label, parentLayerParameterName="INPUT"),
                tr("Numbers or text, in the unit of their CRS."),
            )
        add_crs(
            self,
            "SOURCE_CRS",
            tr("Source CRS"),
            tr(
                "The CRS of the columns; another strip changes zones. If empty: longitude and "
                "latitude on the strip's datum. With INVERSE, a geographic CRS is the result's."
            ),
        )
        add_flag(
            self,
            "INVERSE",
            tr("From the strip to longitude and latitude"),
            tr("The columns hold the strip's coordinates, and longitude and latitude are added."),
        )
        add_flag(
            self,
            "DMS",
            tr("Write degrees, minutes and seconds"),
            tr("With INVERSE, longitude and latitude become text such as 10°30'15.00000\"E."),
        )
        add_strip_parameters(
            self,
            tr(
                "If empty: the layer's CRS or the source CRS, or, if neither is a strip, "
                "Gauss-Krüger through the middle of the data."
            ),
            basic=True,
        )
        marks = [tr("As the column shows"), tr("Point (3.500 is 3½)"), tr("Comma (3.500 is 3500)")]
        add_choice(
            self,
            "DECIMAL_MARK",
            tr("Decimal mark"),
            marks,
            tr("Decides grid values that read both ways, such as 3.500 and 3,500."),
            advanced=True,
        )
        sides = [tr("Refuse it"), tr("East (Ost)"), tr("West (ouest, oeste, ovest)")]
        add_choice(
            self,
            "LETTER_O",
            tr("The letter O"),
            sides,
            tr("What O means on a longitude."),
            advanced=True,
        )
        add_factor_parameters(self)
        add_outputs(
            self, tr("Converted"), tr("The table as points, with new fields."), compat.POINT_LAYER
        )

    def checkParameterValues(
        self, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> tuple[bool, str]:
        accepted, message = super().checkParameterValues(parameters, context)
        # QGIS calls a file that it cannot read "not found".
        cause = "" if accepted else why_unloadable(parameters.get("INPUT"), context)
        return accepted, cause or message

    def process(self, run: Run) -> dict[str, Any]:
        mend_seconds_signs(run)
        source = Source.of(run)
        conversion = (_from_strip if run.flag("INVERSE") else _to_strip)(run, source)
        return {**conversion.write(), **conversion.chosen.outputs}


def _wgs84() -> Crs:
    return read_crs(QgsCoordinateReferenceSystem("EPSG:4326"))


def _to_strip(run: Run, source: Source) -> ListConversion:
    layer = layer_crs(source)
    start = crs_parameter(run, "SOURCE_CRS")
    if start is None:
        start = (
            crs_parameter(run, "DATUM") or crs_parameter(run, "STRIP") or layer or _wgs84()
        ).geographic
        # On an older datum, coordinates from a satellite receiver would be far off.
        doubtful = start.ellipsoid.a != _WGS84_RADIUS and not run.is_set("DATUM")
        (run.log.warn if doubtful else run.log.info)(
            tr(
                "The columns are read as longitude and latitude on {datum}. If they are on "
                "another datum, set SOURCE_CRS."
            ).format(datum=start.definition.base.name)
        )
    table = CoordinateTable(run, source, start)

    def middle(datum: Crs) -> float:
        transformation, cover = (
            DatumShifts.of(run).between(table.crs, datum).transformation,
            LongitudeCover(),
        )
        with np.errstate(all="ignore"):
            for rows in table.rows():
                longitude, _ = transformation.locate(rows.x, rows.y)
                cover.add(longitude, longitude)
        return round(cover.middle(), 6)

    chosen = choose_strip(run, layer if layer and layer.strip else start, True, middle)
    return ListConversion(table, chosen.crs, chosen)


def _from_strip(run: Run, source: Source) -> ListConversion:
    given, strip = crs_parameter(run, "SOURCE_CRS"), crs_parameter(run, "STRIP")
    projected = given if given and not given.is_geographic else None
    if projected and (projected.strip is None or (strip and strip.qgis != projected.qgis)):
        raise QgsProcessingException(
            tr(
                "With INVERSE the columns are in the strip, but SOURCE_CRS is {crs}. Give the "
                "columns' transverse Mercator CRS once, as STRIP or as SOURCE_CRS."
            ).format(crs=projected.name)
        )

    def no_meridian(_: Crs) -> float:
        raise QgsProcessingException(
            tr("Set STRIP, or CENTRAL_MERIDIAN, to say which strip the columns are in.")
        )

    layer = layer_crs(source)
    own = projected or (layer if layer and layer.strip else given or layer or _wgs84())
    chosen = choose_strip(run, own, True, no_meridian)
    end = given if given and given.is_geographic else chosen.crs.geographic
    return ListConversion(CoordinateTable(run, source, chosen.crs), end, chosen)
