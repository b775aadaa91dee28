"""Convert a coordinate list."""

from __future__ import annotations

import re
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingException,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterString,
)

from ....core.geometry.longitudes import LongitudeCover
from ....core.lists.cells import read_numbers
from ....core.lists.headers import clear_columns
from ....core.survey.notation import Coordinate, Notation
from ...crs import areas
from ...crs.grids import conformal_grid
from ...crs.reference_system import Crs, read_crs
from ...framework import compat
from ...framework.i18n import tr
from ..algorithm import Algorithm
from ..parameters.common import add, add_choice, add_crs, add_flag, add_outputs, add_replace_switch
from ..parameters.factors import add_factor_parameters
from ..parameters.grid_warnings import check_longitudes, check_meridian
from ..parameters.grids import (
    ChosenGrid,
    add_own_grid,
    add_strip_parameters,
    choose_strip,
    described_strip,
    layer_crs,
    uses_own_grid,
)
from ..parameters.lists import add_list_field, add_list_input, add_list_parameters, column_letters
from ..parameters.shifts import add_shift_parameters
from ..run import Run
from .list_conversion import ListConversion
from .list_coordinates import FIELD_PARAMETERS, CoordinateTable
from .list_zones import are_apart, wgs84
from .table import Table, open_table


class ConvertFields(Algorithm):
    ID = "convertfields"
    GROUP = "surveying"
    BASIC = "INPUT COLUMNS EAST_FIELD NORTH_FIELD Z_FIELD SOURCE_CRS STRIP INVERSE"
    READS_LISTS = True

    def displayName(self) -> str:
        return tr("Convert a coordinate list")

    def search_words(self) -> str:
        return tr(
            "table,columns,CSV,TXT,Excel,spreadsheet,DMS,degrees minutes seconds,UTM,change zone,"
            "PNEZD,NMEA,MGRS,GSI,SDR33,LandXML,import points,coordinate list,"
            "GK,Gauss-Krüger,Gauss-Krueger,Gauss-Kruger,Gauß-Krüger"
        )

    def shortHelpString(self) -> str:
        return tr(
            "Makes points of a list, and adds their scale factor and convergence. They stay on "
            "the grid of the source CRS, or move to another grid or to longitude and latitude.\n"
            "Choose a text file or a workbook as it is. Its encoding, delimiter and header are "
            "found, and the log says how it was read. Coordinates in Leica GSI, Sokkia SDR33 and "
            "LandXML, and MGRS references, are read too.\n"
            "Values are read as people type them: 10,5 or 10°30′ E or N51:15:00, and 3 500 123,45 "
            "or 3.500.123,45 or 5'412'345.6. One that has two readings, such as 3.500, needs "
            "other values that settle it, or an advanced parameter.\n"
            "A row that cannot be read keeps its place, without a point. The failed features list "
            "it with the reason."
        )

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        add_list_input(self, tr("A text file, a workbook, or any table."))
        add(
            self,
            QgsProcessingParameterString(
                "COLUMNS", tr("Order of the columns (such as PNEZD)"), optional=True
            ),
            tr(
                "Instead of the fields, a letter to each column, such as PNEZD or PENZD: P point, "
                "N north, E east, Z height, D description, - any other. PNNNEEE reads degrees, "
                "minutes and seconds from columns of their own."
            ),
        )
        for name, label in (
            ("EAST_FIELD", tr("Longitude or easting field")),
            ("NORTH_FIELD", tr("Latitude or northing field")),
        ):
            help_text = tr(
                "Numbers or text, in the unit of their CRS. If empty: by the order of the "
                "columns, or by a clear header such as lon, lat, easting or northing."
            )
            add_list_field(self, name, label, help_text, optional=True)
        add_list_field(
            self,
            "Z_FIELD",
            tr("Z field"),
            tr("Makes 3D points. Z is taken as it is, unless heights are converted."),
            optional=True,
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
        add_strip_parameters(
            self,
            tr("Longitudes and latitudes need it, or a central meridian."),
            tr("Grid (if empty: the source CRS)"),
        )
        add_flag(
            self,
            "INVERSE",
            tr("From the grid to longitude and latitude"),
            tr("The columns hold the grid's coordinates, and longitude and latitude are added."),
        )
        add(
            self,
            QgsProcessingParameterBoolean("DMS", tr("Write degrees, minutes and seconds"), False),
            tr("With INVERSE, longitude and latitude become text such as 10°30'15.00000\"E."),
        )
        add_own_grid(
            self,
            tr("Keep the points on their own grid"),
            tr(
                "Points on a Lambert, stereographic or other conformal grid stay there, unless a "
                "grid is given. If off, they go to a Gauss-Krüger strip through their middle."
            ),
        )
        self._add_reading_parameters()
        add_list_parameters(self)
        add_factor_parameters(self)
        add_shift_parameters(self)
        add_replace_switch(self)
        add_outputs(
            self, tr("Converted"), tr("The table as points, with new fields."), compat.POINT_LAYER
        )

    def _add_reading_parameters(self) -> None:
        add_list_field(
            self,
            "ZONE_FIELD",
            tr("UTM zone field"),
            tr("Each row's own zone, as 32, 32N, 32U or an EPSG code, on the source CRS's datum."),
            optional=True,
        )
        add(
            self,
            QgsProcessingParameterBoolean("ONE_ZONE", tr("Keep all eastings in one zone"), False),
            tr("For a wide strip, in which the first digits of an easting are no zone number."),
        )
        add_choice(
            self,
            "ANGLE_FORMAT",
            tr("Angle format"),
            [tr("As written"), tr("Packed (DDD.MMSS)"), tr("NMEA (DDMM.mmm)")],
            tr("What a bare number means. 10°30′15″ is 10.3015 packed, and 1030.25 in NMEA."),
        )
        add_choice(
            self,
            "LETTER_O",
            tr("The letter O"),
            [tr("Refuse it"), tr("East (Ost)"), tr("West (ouest, oeste, ovest)")],
            tr("What O means on a longitude."),
        )

    def process(self, run: Run) -> dict[str, Any]:
        table = open_table(run, FIELD_PARAMETERS, column_letters(run))
        conversion = (_from_strip if run.flag("INVERSE") else _to_strip)(run, table)
        run.styles["OUTPUT"] = conversion.style()
        grid = conversion.chosen.outputs if conversion.chosen else {"STRIP_WKT": ""}
        return {**run.convert(table.reader, conversion), **grid}


def _to_strip(run: Run, table: Table) -> ListConversion:
    layer = layer_crs(table.reader)
    start = run.crs("SOURCE_CRS") or _unstated_crs(run, table, layer)
    coordinates = CoordinateTable(table, start)
    own, sample = coordinates.sample()

    def middle(datum: Crs) -> float:
        cover, shifts, reason, count = LongitudeCover(), {}, "", 0
        with np.errstate(all="ignore"):
            for points in coordinates.points():
                reason = reason or points.reasons.get(0, "")
                count += len(points.east) - len(points.reasons)
                for crs, _, x, y in points.groups:
                    if id(crs) not in shifts:
                        shifts[id(crs)] = run.job.quiet_shift(crs, datum)
                    longitude, _ = shifts[id(crs)].transformation.locate(x, y)
                    cover.add(longitude, longitude)
        if reason and not count and run.log.audience.in_dialog:
            # The question for a grid, which would come next, would only mislead.
            raise QgsProcessingException(f"{tr('No row could be converted.')} {reason}")
        return round(cover.middle(), 6)

    grid = layer if layer and layer.strip else start if table.references is None else own
    is_new = table.records is not None or table.references is not None
    chosen = choose_strip(run, grid, True, middle, uses_own_grid(run, grid, is_new))
    check_meridian(run, own, chosen.crs, chosen.stated_meridian, lambda: sample)
    return ListConversion(coordinates, chosen.crs, chosen)


def _unstated_crs(run: Run, table: Table, layer: Crs | None) -> Crs:
    """The CRS of the columns where `SOURCE_CRS` is empty."""
    if table.records:
        crs = _stated_in_file(run, table) or run.crs("STRIP")
        if crs is None:
            text = tr(
                "{format} holds grid coordinates, but this file names no CRS. Set $SOURCE_CRS."
            )
            raise QgsProcessingException(text.format(format=table.records.format_name))
        return crs
    return _grid_of_second_pair(run, table) or _assumed_datum(run, table, layer)


def _stated_in_file(run: Run, table: Table) -> Crs | None:
    text = table.records.crs_text if table.records else ""
    # As WKT or as a code alone, so that a file cannot have QGIS open another.
    make = QgsCoordinateReferenceSystem
    crs = make.fromOgcWmsCrs(text) if re.fullmatch(r"EPSG:\d+", text) else make.fromWkt(text)
    if not (text and crs.isValid()):
        return None
    run.log.info(tr("The file states the CRS {crs}.").format(crs=read_crs(crs).name))
    return read_crs(crs)


def _grid_of_second_pair(run: Run, table: Table) -> Crs | None:
    """`STRIP`, if a list has columns named as angles and as grid values, and only those fit it.

    Länge and Breite are also the German for a length and a width.
    """
    angles, grid = (clear_columns(table.names, are_angles) for are_angles in (True, False))
    is_chosen = any(map(run.is_set, ("EAST_FIELD", "NORTH_FIELD", "COLUMNS"))) or table.has_zones
    if is_chosen or angles == grid or not table.first_rows:
        return None
    columns = [each[0] for each in (*angles, *grid)]
    longitude, latitude, east, north = (
        read_numbers(table.first_rows[column], Notation(axis))[0]
        for column, axis in zip(columns, Coordinate)
    )
    names = dict(zip(("lon", "lat", "east", "north"), (table.names[c] for c in columns)))
    if strip := run.crs("STRIP"):
        area = strip.qgis.bounds()
        with np.errstate(all="ignore"):
            place = strip.system.to_lonlat(*strip.ordered(east, north))
        angles_fit, grid_fits = (
            np.mean(areas.degrees_outside(area, *each) < 0.25) > 0.5
            for each in ((longitude, latitude), place)
        )
        if np.mean(np.hypot(longitude - place[0], latitude - place[1]) < 0.02) > 0.5:
            return None
        if areas.is_stated(area) and angles_fit != grid_fits:
            if angles_fit:
                return None
            text = tr(
                "'{east}' and '{north}' were read on {crs}, since '{lon}' and '{lat}' lie outside "
                "its area as longitude and latitude. To say which is meant, set $SOURCE_CRS."
            )
            run.log.warn(text.format(crs=strip.name, **names))
            return strip
    text = tr(
        "'{lon}' and '{lat}' were read as longitude and latitude, but '{east}' and '{north}' may "
        "be the coordinates. To say which are meant, set $SOURCE_CRS."
    )
    run.log.warn(text.format(**names))
    return None


def _assumed_datum(run: Run, table: Table, layer: Crs | None) -> Crs:
    # A reference names no datum, and whoever reads one takes it for WGS 84.
    own = run.crs("DATUM") or run.crs("STRIP") or layer if table.references is None else None
    crs = (own or wgs84()).geographic
    if not table.has_zones:
        text = tr(
            "The columns are read as longitude and latitude on {datum}. If they are on another "
            "datum, set $SOURCE_CRS."
        )
    else:
        text = tr("The zones are taken to be on {datum}. For another datum, set $SOURCE_CRS.")
    # On an older datum, coordinates from a satellite receiver would be far off.
    is_doubtful = not run.is_set("DATUM") and are_apart(run, crs, wgs84())
    (run.log.warn if is_doubtful else run.log.info)(text.format(datum=crs.definition.base.name))
    return crs


def _from_strip(run: Run, table: Table) -> ListConversion:
    given, strip = run.crs("SOURCE_CRS"), run.crs("STRIP")
    layer, chosen = layer_crs(table.reader), None
    if not table.has_zones:
        chosen = _grid_of_columns(run, given, strip, layer or _stated_in_file(run, table))
        start = chosen.crs
    else:
        start = run.crs("DATUM") or strip or given or _assumed_datum(run, table, layer)
    coordinates = CoordinateTable(table, start)
    if given and given.is_geographic:
        return ListConversion(coordinates, given, chosen)
    own, sample = coordinates.sample()
    check_longitudes(run, own, lambda: sample, "SOURCE_CRS")
    if not run.is_set("DATUM") and are_apart(run, start, wgs84()):
        run.log.warn(
            tr(
                "Longitude and latitude are on {datum}, and differ from those that a satellite "
                "receiver or a web map shows, often by 100 m or more. For those, give the grid as "
                "$STRIP and set $SOURCE_CRS to EPSG:4326."
            ).format(datum=start.definition.base.name)
        )
    return ListConversion(coordinates, start.geographic, chosen)


def _grid_of_columns(
    run: Run, given: Crs | None, strip: Crs | None, layer: Crs | None
) -> ChosenGrid:
    own = given if given and not given.is_geographic else None
    if own and (
        not conformal_grid(own)
        or (strip and strip.qgis != own.qgis)
        or (run.is_set("CENTRAL_MERIDIAN") and not (strip or own.strip))
    ):
        raise QgsProcessingException(
            tr(
                "With $INVERSE the columns are in the strip, but $SOURCE_CRS is {crs}. Give the "
                "columns' grid once, as $STRIP or as $SOURCE_CRS. It must be conformal."
            ).format(crs=own.name)
        )
    if own is None and layer and conformal_grid(layer):
        own = layer
    missing = tr("Set $STRIP, or $CENTRAL_MERIDIAN, to say which strip the columns are in.")
    chosen = described_strip(run, own or given or (layer or wgs84()).geographic, missing)
    stated = strip or own
    if stated and run.is_set("DATUM") and are_apart(run, stated, chosen.crs):
        run.log.warn(
            tr(
                "With $DATUM, the columns are taken to be on {datum} already, and are not shifted "
                "from {crs}. To shift them, give that datum as $SOURCE_CRS instead."
            ).format(datum=chosen.crs.definition.base.name, crs=stated.name)
        )
    return chosen
