"""Project a raster."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from qgis.core import (
    QgsProcessingException,
    QgsProcessingParameterExtent,
    QgsProcessingParameterRasterDestination,
    QgsProcessingParameterRasterLayer,
    QgsRectangle,
)

from ....core.arrays import Array, Pair
from ...crs import wkt
from ...crs.reference_system import Crs
from ...crs.vertical import height_datum, with_unchanged_heights
from ...framework.i18n import tr
from ...layers.rasters import BLOCK, GeoTiffWriter, RasterReader, small_cache
from ...pipeline.checks import CoordinateCheck, DisplayCheck
from ...pipeline.rasters.mapping import (
    MAX_SCALE,
    Frame,
    RasterMapping,
    image_box,
    located,
    period_of,
)
from ...pipeline.rasters.warp import KERNELS, NEAREST, Kernel, Warp
from ..algorithm import Algorithm
from ..appearance import load_raster
from ..parameters.common import add, add_choice, number, positive, read_extent
from ..parameters.grid_warnings import check_meridian
from ..parameters.grids import (
    add_strip_parameters,
    add_target_crs,
    choose_strip,
    crs_or_datum,
    read_target_crs,
)
from ..parameters.shifts import add_operation, choose_operation
from ..run import Run

MAX_CELLS = 4_000_000_000
#: A kernel takes no more of the input's columns or rows into one cell, since it reads all at once.
MAX_RATIO = 500
# The share of the progress bar at which the cells are written, and the overviews begin.
_WRITTEN = 0.85


class ProjectRaster(Algorithm):
    ID = "projectraster"
    BASIC = (
        "INPUT STRIP CONVENTION CENTRAL_MERIDIAN DATUM TARGET_CRS OPERATION RESOLUTION RESAMPLING"
    )
    MAKES_STRIP = True

    def displayName(self) -> str:
        return tr("Project a raster")

    def search_words(self) -> str:
        return tr("warp,reproject,resample,orthophoto,terrain,DEM,relief,image,GeoTIFF,NTv2")

    def shortHelpString(self) -> str:
        return tr(
            "Projects a raster into one strip of any width, up to the whole ellipsoid, or into any "
            "other CRS, with the same datum shift as your vector layers.\n"
            "With the defaults you get a Gauss-Krüger strip through the middle of the raster, and "
            "its cells keep their size and their values. Bands, no-data, palettes and the style "
            "stay. Cells off the map or off the input are transparent.\n"
            "The limit is {limit:,} cells."
        ).format(limit=MAX_CELLS)

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        raster = QgsProcessingParameterRasterLayer("INPUT", tr("Input raster"))
        add(self, raster, tr("Any raster that GDAL reads, in any CRS."))
        add_strip_parameters(
            self,
            tr("If empty: Gauss-Krüger on the layer's datum, through the middle of the data."),
        )
        add_target_crs(self)
        add_operation(self)
        add(
            self,
            number("RESOLUTION", tr("Size of a cell (in the new CRS's unit)")),
            tr(
                "In the unit of the new CRS. If empty, cells keep their size on the ground near "
                "the middle of the data."
            ),
        )
        add_choice(
            self,
            "RESAMPLING",
            tr("Resampling"),
            [tr("Nearest cell"), tr("Bilinear"), tr("Cubic"), tr("Average"), tr("Mode")],
            tr(
                "The nearest cell and the mode never mix classes. Take bilinear for terrain, cubic "
                "for photos, and the average for much larger cells."
            ),
        )
        add(
            self,
            QgsProcessingParameterExtent("EXTENT", tr("Extent"), optional=True),
            tr("A rectangle in any CRS. If empty: the image of the whole input."),
        )
        add(
            self,
            QgsProcessingParameterRasterDestination("OUTPUT", tr("Projected raster")),
            tr("A tiled, compressed GeoTIFF with overviews."),
        )

    def process(self, run: Run) -> dict[str, Any]:
        with small_cache(), np.errstate(all="ignore"):
            return _project(run)


def _project(run: Run) -> dict[str, Any]:
    log, job, layer, output = run.log, run.job, run.raster("INPUT"), run.outputs["OUTPUT"]
    if layer is None:
        raise QgsProcessingException(run.algorithm.invalidRasterError(run.parameters, "INPUT"))
    if output.place.format.driver != "GTiff":
        raise QgsProcessingException(tr("$OUTPUT is a GeoTIFF. Give it a name that ends in .tif."))
    raster, start = RasterReader(layer, job.transaction), crs_or_datum(run, layer.crs)
    end, label, meridian = _target(run, raster, start)
    choose_operation(run, [start], end)
    shift = job.shift(start, end)
    mapping = RasterMapping(raster, shift.transformation)
    CoordinateCheck(job, start, shift, meridian).watch(*mapping.probes)
    strides = mapping.strides()
    if not len(strides):
        raise _no_image(run, end)
    frame = _frame(run, mapping, end, strides)
    log.info(tr("{columns:,} × {rows:,} cells of the size {cell:.10g}.").format(**frame._asdict()))
    ratio = np.median(np.hypot(*strides.T), axis=1) * frame.cell
    warp = Warp(mapping, frame, kernel := _kernel(run, raster, ratio), ratio, log)
    size = frame.columns, frame.rows
    writer = GeoTiffWriter(job.transaction, output, raster, size, frame.geotransform)
    log.stage = 0, _WRITTEN
    if not warp.run(writer):
        raise _no_image(run, end)
    log.stage = _WRITTEN, 1
    writer.finish(end.qgis, kernel.overviews)
    _check_image(run, mapping, end)
    run.new_crs = end.qgis
    text = tr("{output}: {columns:,} × {rows:,} cells in {crs}.")
    run.remarks.append(text.format(output=tr("Projected raster"), crs=end.name, **frame._asdict()))
    run.figure = tr("{columns:,} × {rows:,} cells").format(**frame._asdict())
    load_raster(run, "OUTPUT", f"{layer.name} ({label})", layer.style)
    return {"STRIP_WKT": wkt.text_of(end.qgis)}


def _target(run: Run, raster: RasterReader, start: Crs) -> tuple[Crs, str, float | None]:
    """The result's CRS, its name for a layer, and the central meridian that was asked for."""

    def on(datum: Crs) -> RasterMapping:
        return RasterMapping(raster, run.job.quiet_shift(start, datum).transformation)

    if end := read_target_crs(run):
        label, meridian = end.name, None
    else:
        chosen = choose_strip(run, start, False, lambda datum: on(datum).middle_longitude())
        end, label, meridian = chosen.crs, chosen.label, chosen.stated_meridian
        check_meridian(run, start, end, meridian, lambda: on(start).probes)
    own, wanted = height_datum(start.qgis), height_datum(end.qgis)
    if wanted and wanted.name != (own and own.name):
        text = tr("The cells keep their values, so the result does not state {wanted}.")
        run.log.warn(text.format(wanted=wanted.name))
    return with_unchanged_heights(end, own), label, meridian


def _no_image(run: Run, end: Crs) -> QgsProcessingException:
    text = tr(
        "No cell of the result would lie on the raster, on the map of {crs}. Check the raster's "
        "CRS, $EXTENT and $RESOLUTION."
    )
    return QgsProcessingException(f"{run.job.suspicion()} {text.format(crs=end.name)}".strip())


def _frame(run: Run, mapping: RasterMapping, end: Crs, strides: Array) -> Frame:
    box, own = read_extent(run, end) or (None, None)
    is_exact = own is not None and own.qgis == end.qgis
    if not is_exact:
        box, is_cut_off = image_box(
            mapping.lonlat if own is None else _within(run, box, own, end), end.system
        )
        if box is None:
            raise _no_image(run, end)
        if is_cut_off:
            text = tr(
                "The map of {crs} has no end, so the result stops where it enlarges {scale:g} "
                "times. For more, set $EXTENT in that CRS."
            )
            run.log.warn(text.format(crs=end.name, scale=MAX_SCALE))
    cell = positive(run, "RESOLUTION")
    if cell is None:
        cell = float(f"{np.median(np.abs(np.linalg.det(strides))) ** -0.5:.3g}")
        quarter = 90 / end.system.degrees_per_unit
        if (
            end.is_geographic
            and max(box.width(), box.yMaximum(), -box.yMinimum()) > 0.999 * quarter
        ):
            # A whole number of cells then reaches the poles and the antimeridian.
            cell = quarter / max(round(quarter / cell), 1)
    if not _fits(box, cell):
        fitting = math.sqrt(box.area() / MAX_CELLS) or cell
        while not _fits(box, float(f"{fitting:.2g}")):
            fitting *= 1.01
        raise QgsProcessingException(
            tr(
                "With cells of {cell:.10g}, the result would pass the limit of {limit:,} cells. "
                "Set $RESOLUTION to {fitting:g} or more, or choose a smaller $EXTENT."
            ).format(cell=cell, limit=MAX_CELLS, fitting=float(f"{fitting:.2g}"))
        )
    return Frame.around(box, cell, aligned=not is_exact)


def _fits(box: QgsRectangle, cell: float) -> bool:
    """A narrow result is stored in whole blocks all the same."""
    return max(box.width() / cell, BLOCK) * max(box.height() / cell, BLOCK) <= MAX_CELLS


def _within(run: Run, box: QgsRectangle, own: Crs, end: Crs) -> Any:
    """Longitude and latitude at shares of a rectangle's sides, on the datum of `end`."""
    way = run.job.quiet_shift(own, end).transformation

    def lonlat(across: Array, up: Array) -> Pair:
        x, y = box.xMinimum() + across * box.width(), box.yMinimum() + up * box.height()
        return way.shift(*located(way.source, 0, x, y))

    return lonlat


def _kernel(run: Run, raster: RasterReader, ratio: Array) -> Kernel:
    kernel = KERNELS[run.choice("RESAMPLING")]
    if kernel is not NEAREST and ratio.max() > MAX_RATIO:
        raise QgsProcessingException(
            tr(
                "One new cell would span {ratio:,.0f} old ones, and the limit for this $RESAMPLING "
                "is {limit}. Lower $RESOLUTION, or take the nearest cell."
            ).format(ratio=ratio.max(), limit=MAX_RATIO)
        )
    if kernel is not NEAREST and raster.has_signed_bytes:
        text = tr(
            "Before GDAL 3.7, signed bytes can only take the nearest cell. Set $RESAMPLING so."
        )
        raise QgsProcessingException(text)
    if kernel.overviews == "AVERAGE" and raster.has_classes:
        run.log.warn(
            tr(
                "The raster's values stand for colours or classes, and this $RESAMPLING mixes them "
                "into wrong ones. Take the nearest cell or the mode."
            )
        )
    return kernel


def _check_image(run: Run, mapping: RasterMapping, end: Crs) -> None:
    """Says what share of the raster has no image, and what is awkward about the rest."""
    x, y, lost = mapping.images()
    DisplayCheck(run.job, end, run.algorithm.displayName()).watch(x, y)
    turn, known = period_of(end.system), np.sort(x[np.isfinite(x)])
    if turn and np.diff(known).max(initial=0) > turn / 2 and not run.is_set("EXTENT"):
        text = tr(
            "The raster crosses the edge of the map, so the result is as wide as the world. For a "
            "small one, give $EXTENT in the new CRS, with x from about {west:.7g} to {east:.7g}."
        )
        gap = np.diff(known).argmax()
        run.log.warn(text.format(west=known[gap + 1], east=known[gap] + turn))
    if lost and not run.is_set("EXTENT"):
        text = tr(
            "About {share:.2g}% of the raster is left out, since it lies off the map of {crs} or "
            "beyond the grid of the datum shift. To keep it, choose another CRS or $OPERATION."
        )
        run.log.warn(text.format(share=100 * lost, crs=end.name))
