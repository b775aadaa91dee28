"""Draw isolines of distortion."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any, Callable, NamedTuple

import numpy as np
from osgeo import gdal, ogr
from qgis.core import QgsProcessingException

from ....core.arrays import Array, Vectors
from ....core.distortion import Distortion
from ....core.drawing.isolines import SampledMeasure
from ...framework import compat
from ...framework.i18n import tr
from ...layers.gdal_calls import MEMORY_DRIVER
from ..algorithm import Algorithm
from ..parameters.common import add, add_choice, number, positive
from ..run import Run
from ..styles import Style, style_isolines
from .coverage import off_map
from .drawing import Drawing, DrawnRow, add_drawing, add_map, refuse_too_many

MAX_LEVELS = 500
# What numerical derivatives cannot resolve, in ppm and in degrees.
_PPM_NOISE, _ANGLE_NOISE = 2e-3, 2e-7
_NO_DATA = 9.0


class Measure(NamedTuple):
    """One of the quantities that isolines can show.

    `key` is stored in the output; values are in degrees or in ppm.
    """

    key: str
    title: str
    is_angle: bool
    of: Callable[[Distortion], Array]


def _measures() -> list[Measure]:
    """Stored models hold positions in this order."""
    return [
        Measure("scale", tr("Scale error"), False, lambda d: (d.largest_scale - 1) * 1e6),
        Measure("convergence", tr("Meridian convergence"), True, lambda d: d.convergence),
        Measure("area", tr("Area error"), False, lambda d: (d.area_scale - 1) * 1e6),
        Measure("angle", tr("Angular distortion"), True, lambda d: d.angular_distortion),
    ]


class Isolines(Algorithm):
    ID = "isolines"
    GROUP = "distortion"
    BASIC = "CRS EXTENT MEASURE SPACING"

    def displayName(self) -> str:
        return tr("Draw isolines of distortion")

    def search_words(self) -> str:
        return tr(
            "contours,isocols,scale error,scale factor,ppm,meridian convergence,area,angle,Tissot"
        )

    def shortHelpString(self) -> str:
        return tr(
            "Draws labelled lines of equal scale error, meridian convergence, area error or "
            "angular distortion for any projected CRS, at round values.\n"
            "The scale error is the scale minus 1, in parts per million (mm per km). Where the "
            "scale depends on the direction, the largest counts.\n"
            "A value that the measure only touches, such as 0 on the central meridian of a "
            "Gauss-Krüger strip, gets no line.\n"
            "Each value is one feature, with the fields measure, value (ppm or degrees) and "
            "label. The limit is {limit} values."
        ).format(limit=MAX_LEVELS)

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        add_map(self)
        titles = [measure.title for measure in _measures()]
        add_choice(self, "MEASURE", tr("Measure"), titles, tr("What is the same along each line."))
        add(
            self,
            number("SPACING", tr("Spacing (ppm or degrees)")),
            tr(
                "Between neighbouring values: ppm for the errors (10000 is 1 %), degrees for the "
                "angles. If empty: round values, in steps of 1, 2, 5, 10… if the error soars."
            ),
        )
        add_drawing(self, tr("Isolines"), tr("One feature for each value."), compat.LINE_LAYER)

    def process(self, run: Run) -> dict[str, Any]:
        drawing = Drawing(run)
        measure, spacing = _measures()[run.choice("MEASURE")], positive(run, "SPACING")

        def values(longitude: Array, latitude: Array) -> Array:
            run.log.check_canceled()
            return measure.of(drawing.tissot.deformation(longitude, latitude).distortion())

        noise = _ANGLE_NOISE if measure.is_angle else _PPM_NOISE
        is_bearing = measure.key == "convergence"
        surface = SampledMeasure(values, drawing.region, drawing.crs.system, noise, is_bearing)
        known = surface.known_values
        if not known.size:
            raise off_map(drawing.crs)
        if surface.is_level:
            raise QgsProcessingException(
                tr(
                    "{measure}: it is {value} all over this extent of {crs}, so it has no "
                    "isolines. Choose another $MEASURE."
                ).format(
                    measure=measure.title,
                    value=_label(round(float(known[0]), 2), measure),
                    crs=drawing.crs.name,
                )
            )
        if spacing:
            refuse_too_many(float(np.ptp(known)) / spacing, MAX_LEVELS)
        levels = surface.levels(spacing) if spacing else surface.round_levels(measure.is_angle)

        def rows() -> Iterator[DrawnRow]:
            for done, level in enumerate(levels.tolist()):
                run.log.progress(done / len(levels))
                (line,) = drawing.lines([surface.isoline(level, between_signs)], tolerance=0)
                yield line, [measure.key, level, _label(level, measure, largest)]

        largest = float(np.abs(levels).max(initial=0))
        fields = ["measure", "value", "label"]
        style = Style(measure.title, style_isolines)
        return drawing.write(rows(), fields, compat.WkbType.MultiLineString, style)


def _label(value: float, measure: Measure, largest: float = 0.0) -> str:
    """Errors are in per cent on a map where the `largest` reaches 1 %."""
    if measure.is_angle:
        unit = "°"
    else:
        value, unit = (value / 1e4, " %") if largest >= 1e4 else (value, " ppm")
    sign = "−" if value < 0 else "+" * (value > 0 and measure.key != "angle")
    return f"{sign}{abs(value):.10g}{unit}"


def between_signs(signs: Array) -> list[Vectors]:
    """GDAL's contours between −1 and +1 in a table that may hold NaN, as column + i·row."""
    rows, columns = signs.shape
    raster = gdal.GetDriverByName("MEM").Create("", columns, rows, 1, gdal.GDT_Float64)
    raster.SetGeoTransform((-0.5, 1, 0, -0.5, 0, 1))
    band = raster.GetRasterBand(1)
    band.WriteRaster(0, 0, columns, rows, np.nan_to_num(signs, nan=_NO_DATA).tobytes())
    store = ogr.GetDriverByName(MEMORY_DRIVER).CreateDataSource("")
    layer = store.CreateLayer("contours", geom_type=ogr.wkbLineString)
    if gdal.ContourGenerateEx(band, layer, ["FIXED_LEVELS=0", f"NODATA={_NO_DATA}"]):
        raise QgsProcessingException(
            tr("GDAL could not trace the lines: {cause}").format(cause=gdal.GetLastErrorMsg())
        )
    lines = [np.array(feature.GetGeometryRef().GetPoints()) for feature in layer]
    return [line[:, 0] + 1j * line[:, 1] for line in lines]
