"""Filling the result tile by tile. The mapping is ours, and the kernels are GDAL's.

Each cell of a tile gets its position in the input. The cells are then split into pieces whose
window of the input is small, which also parts the two sides of a tear. GDAL's warper takes a
piece's positions as the geolocation arrays of its target. The nearest cell needs no kernel.
"""

from __future__ import annotations

import os
import uuid
from collections import deque
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from typing import Any, Callable, NamedTuple

import numpy as np
from osgeo import gdal
from qgis.core import QgsProcessingException

from ....core import lattice
from ....core.arrays import Array, Indices, Mask
from ...framework.i18n import tr
from ...framework.log import Log
from ...layers.gdal_calls import quiet_gdal, root_cause
from ...layers.rasters import BLOCK, VISIBLE, Cells, GeoTiffWriter, RasterReader
from .mapping import Frame, RasterMapping

# In cells of the input, or of the result if those are smaller.
_TOLERANCE = 1 / 32
_FIRST_STEP = 32
_WINDOW_BYTES, _TILE_BYTES = 16 << 20, 8 << 20
_MOST_WORKERS = 4
# GDAL's mark for a node of a geolocation array that has no position.
_NOWHERE = -1e9


class Kernel(NamedTuple):
    """A way to resample, by GDAL's names for it in the warper and for overviews.

    `covers` says that it takes all that lies under a cell, and so needs the cell's corners.
    """

    name: str
    overviews: str
    covers: bool = False


NEAREST = Kernel("near", "NEAREST")
#: In the order of `RESAMPLING`.
KERNELS = (
    NEAREST,
    Kernel("bilinear", "AVERAGE"),
    Kernel("cubic", "AVERAGE"),
    Kernel("average", "AVERAGE", covers=True),
    Kernel("mode", "MODE", covers=True),
)


class Warp:
    """`ratio` has the input's columns and rows that go into one cell, near the middle.

    It sets the width of a kernel for the whole run, so that the result does not show its tiles.
    """

    def __init__(
        self, mapping: RasterMapping, frame: Frame, kernel: Kernel, ratio: Array, log: Log
    ) -> None:
        self._mapping, self._frame, self._kernel, self._log = mapping, frame, kernel, log
        self._raster = raster = mapping.raster
        self._ratio, self._tolerance = ratio, _TOLERANCE * min(1, *ratio)
        self._cell_bytes = raster.planes * raster.dtype.itemsize
        # A small result starts with a finer lattice, lest the whole map fall between its nodes.
        self._step = min(_FIRST_STEP, 1 << (min(frame.columns, frame.rows) // 32).bit_length())

    def run(self, writer: GeoTiffWriter) -> int:
        """Returns the number of cells that lie on the input."""
        tiles, workers, count = self._tiles(), min(os.cpu_count() or 1, _MOST_WORKERS), 0
        # Only kernels run on other threads. A tile is written after those before it in this queue.
        waiting: deque[Callable[[], object]] = deque()

        def later(action: Callable[[], object]) -> None:
            waiting.append(action)
            while len(waiting) > 2 * workers:
                waiting.popleft()()

        with ThreadPoolExecutor(workers) as pool:
            for done, (columns, rows) in enumerate(tiles):
                self._log.check_canceled()
                self._log.progress(done / len(tiles))
                cells = self._raster.blank(len(rows), len(columns))
                nodes = lattice.sample(self._position, columns, rows, self._step, self._tolerance)
                inside = self._is_inside(nodes[:, 1:-1, 1:-1])
                count += np.count_nonzero(inside)
                for task in self._fill(cells, nodes, inside):
                    later(pool.submit(task).result)
                later(partial(writer.write, columns.start, rows.start, cells))
            while waiting:
                waiting.popleft()()
        return count

    def _position(self, column: Array, row: Array) -> tuple[Array, Array]:
        return self._mapping.position(*self._frame.centres(column, row))

    def _is_inside(self, position: Array) -> Mask:
        (column, row), raster = position, self._raster
        return (column >= 0) & (column < raster.width) & (row >= 0) & (row < raster.height)

    def _tiles(self) -> list[tuple[range, range]]:
        """In the order of the input's rows, so that a file in strips is not unpacked many times."""
        frame = self._frame
        side = 2 * BLOCK if (2 * BLOCK) ** 2 * self._cell_bytes <= _TILE_BYTES else BLOCK
        tiles = [
            (range(left, min(left + side, frame.columns)), range(top, min(top + side, frame.rows)))
            for top in range(0, frame.rows, side)
            for left in range(0, frame.columns, side)
        ]
        middles = np.array([[each[len(each) // 2] for each in tile] for tile in tiles], float)
        return [tiles[n] for n in np.argsort(self._position(*middles.T)[1], kind="stable")]

    def _fill(self, cells: Cells, nodes: Array, inside: Mask) -> Iterator[Callable[[], None]]:
        """Fills the cells that take the nearest value, and gives tasks that fill the others."""
        position = nodes[:, 1:-1, 1:-1].reshape(2, -1)
        nearest = inside if self._kernel is NEAREST else np.zeros_like(inside)
        # How far a kernel reaches from a cell's position. GDAL's widest has a radius of two.
        reach = np.broadcast_to(np.c_[2 * np.maximum(self._ratio, 1) + 2], position.shape)
        if self._kernel.covers and inside.any():
            # Corners are interpolated between cells. Across a tear, that would span the input.
            strides, torn = lattice.strides(nodes, self._mapping.period)
            nearest = inside & lattice.grown(torn | lattice.grown(np.isnan(nodes[0]))[1:-1, 1:-1])
            nodes = np.where(np.pad(torn, 1), np.nan, nodes)
            reach = reach + strides.reshape(2, -1)
        for index, own, corner, window in self._pieces(position, np.flatnonzero(nearest), None):
            column, row = own.astype(np.intp)
            source = (row - corner[1]) * window.shape[2] + (column - corner[0])
            for plane, values in zip(cells, window):
                plane.ravel()[index] = values.take(source)
        others = np.flatnonzero(inside & ~nearest)
        for index, _, corner, window in self._pieces(position, others, reach):
            yield partial(self._resample, cells, index, nodes, corner, window)

    def _pieces(
        self, position: Array, index: Indices, reach: Array | None
    ) -> Iterator[tuple[Indices, Array, Indices, Cells]]:
        """Some of the cells at a time, their positions, and a corner and window of the input."""
        if not len(index):
            return
        self._log.check_canceled()
        raster, period = self._raster, 0 if reach is None else self._mapping.period
        own = position if len(index) == position.shape[1] else position.take(index, axis=1)
        low, high = own.min(axis=1), own.max(axis=1)
        margin = np.ones(2) if reach is None else reach.take(index, axis=1).max(axis=1)
        span, whole = high - low, np.array([raster.width, raster.height])
        start, end = np.floor(low - margin).astype(np.intp), np.ceil(high + margin).astype(np.intp)
        bounded = slice(1 if period else 0, 2)
        start[bounded], end[bounded] = (
            np.maximum(start, 0)[bounded],
            np.minimum(end, whole)[bounded],
        )
        # Within half a turn, it is plain on which side of the window a neighbour lies.
        is_too_wide = period and span[0] > period / 2
        is_too_large = np.prod(end - start, dtype=float) * self._cell_bytes > _WINDOW_BYTES
        if is_too_wide or (is_too_large and (span > margin).any()):
            axis = 0 if is_too_wide else int(np.argmax(span / margin))
            first = own[axis] < (low[axis] + high[axis]) / 2
            yield from self._pieces(position, index[first], reach)
            yield from self._pieces(position, index[~first], reach)
        else:
            yield index, own, start, self._window(*map(int, (*start, *end)), period)

    def _window(self, left: int, top: int, right: int, bottom: int, period: int) -> Cells:
        """With a `period`, it goes on round the earth."""
        parts, column = [], left
        while column < right:
            first = column % period if period else column
            count = min(right - column, (period or right) - first)
            parts.append(self._raster.read(first, top, count, bottom - top))
            column += count
        window = np.concatenate(parts, axis=2) if len(parts) > 1 else parts[0]
        if self._mapping.has_rim:
            self._extend_to_rim(window, left, top)
        return window

    def _extend_to_rim(self, window: Cells, left: int, top: int) -> None:
        """A cell that the edge of the input's map cuts is transparent if its centre is off the map.

        It gets a neighbour's value, or else that edge would show as a seam in the result.
        """
        visible = self._raster.visible(window)
        row, column = np.nonzero(lattice.grown(visible) & ~visible)
        off_map = self._mapping.is_off_map(left + column + 0.5, top + row + 0.5)
        row, column, visible = row[off_map], column[off_map], np.pad(visible, 1)
        # The neighbours at the sides come last, and so prevail over those at the corners.
        for down, across in ((-1, -1), (-1, 1), (1, -1), (1, 1), (0, -1), (0, 1), (-1, 0), (1, 0)):
            has = visible[row + down + 1, column + across + 1]
            window[:, row[has], column[has]] = window[:, row[has] + down, column[has] + across]

    def _resample(
        self, cells: Cells, index: Indices, nodes: Array, corner: Indices, window: Cells
    ) -> None:
        row, column = np.divmod(index, cells.shape[2])
        top, left, size = row[0], column.min(), np.array(window.shape[:0:-1])
        own = np.zeros((row[-1] - top + 3, column.max() - left + 3), bool)
        own[row - top + 1, column - left + 1] = True
        near = (
            nodes[:, top : top + own.shape[0], left : left + own.shape[1]] - corner[:, None, None]
        )
        near[0] = lattice.unwrapped(near[0], size[0] / 2, self._mapping.period)
        near[:, ~(lattice.grown(own) if self._kernel.covers else own) | np.isnan(near[0])] = (
            _NOWHERE
        )
        scales = [min(1 / ratio, 1) for ratio in self._ratio]
        result = _warped(self._raster, window, near, self._kernel, scales)
        np.copyto(
            cells[:, top : row[-1] + 1, left : left + own.shape[1] - 2],
            result[:, 1:-1, 1:-1],
            where=own[1:-1, 1:-1],
        )


def _in_memory(raster: RasterReader, cells: Cells) -> gdal.Dataset:
    planes, rows, columns = cells.shape
    dataset = gdal.GetDriverByName("MEM").Create("", columns, rows, planes, raster.type)
    dataset.WriteRaster(0, 0, columns, rows, cells.tobytes())
    if raster.no_data is not None:
        for number in range(1, planes + 1 - raster.has_alpha):
            dataset.GetRasterBand(number).SetNoDataValue(raster.no_data)
    return dataset


def _warped(
    raster: RasterReader, window: Cells, position: Array, kernel: Kernel, scales: list[float]
) -> Cells:
    """A window's values at some positions in it, by GDAL."""
    # GDAL looks along its target's border to see whether the window is needed at all. So the
    # positions get a gap, and then a border that lies in the window.
    gap = np.pad(position, ((0, 0), (1, 1), (1, 1)), constant_values=_NOWHERE)
    framed = np.pad(gap, ((0, 0), (2, 2), (2, 2)), constant_values=0.5)
    framed[:, 0, 0] = 0
    result = raster.blank(framed.shape[1] - 2, framed.shape[2] - 2)
    path, data = f"/vsimem/widestrip-{uuid.uuid4().hex}.tif", None
    options: list[Any] = ["-r", kernel.name, "-et", 0, "-wm", 4000]
    for option in (
        "SRC_METHOD=NO_GEOTRANSFORM",
        "DST_METHOD=GEOLOC_ARRAY",
        # GDAL prepares the way back too, which we do not need. This makes that brief.
        "GEOLOC_BACKMAP_OVERSAMPLE_FACTOR=0.1",
    ):
        options += ["-to", option]
    settings = [f"XSCALE={scales[0]}", f"YSCALE={scales[1]}", f"SOURCE_EXTRA={max(window.shape)}"]
    settings += ["SRC_FILL_RATIO_HEURISTICS=NO", "UNIFIED_SRC_NODATA=NO"]
    if raster.has_alpha or raster.needs_mask:
        options += ["-srcalpha", "-dstalpha"]
    if raster.needs_mask:
        settings += [f"SRC_ALPHA_MAX={VISIBLE}", f"DST_ALPHA_MAX={VISIBLE}"]
    for setting in settings:
        options += ["-wo", setting]
    with quiet_gdal() as errors:
        _, rows, columns = framed.shape
        arrays = gdal.GetDriverByName("GTiff").Create(
            path, columns, rows, 2, gdal.GDT_Float64, ["INTERLEAVE=BAND"]
        )
        arrays.GetRasterBand(1).SetNoDataValue(_NOWHERE)
        arrays.WriteRaster(0, 0, columns, rows, framed.tobytes())
        del arrays
        target = _in_memory(raster, result)
        where = {"X_DATASET": path, "X_BAND": "1", "Y_DATASET": path, "Y_BAND": "2"}
        where.update(PIXEL_OFFSET="-0.5", LINE_OFFSET="-0.5", PIXEL_STEP="1", LINE_STEP="1")
        target.SetMetadata(where, "GEOLOCATION")
        if gdal.Warp(target, _in_memory(raster, window), options=[*map(str, options)]):
            data = target.ReadRaster()
    gdal.Unlink(path)
    if data is None:
        text = tr(
            "GDAL {version} could not resample the raster: {cause}. Set $RESAMPLING to the nearest "
            "cell, or update QGIS."
        )
        cause = root_cause("".join(errors[:1]))
        raise QgsProcessingException(text.format(version=gdal.__version__, cause=cause))
    return np.frombuffer(data, raster.dtype).reshape(result.shape)[:, 2:-2, 2:-2]
