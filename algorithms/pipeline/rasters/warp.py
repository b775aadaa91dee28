"""Filling the result tile by tile. The mapping is ours, and the kernels are GDAL's.

GDAL's warper takes a tile's lattice of positions in the input as the geolocation arrays of its
target. Where the mapping is not smooth, each cell gets its own position. The cells are then split
into pieces whose window of the input is small, which also parts the two sides of a tear.

The nearest cell needs no kernel, and is simply looked up. That is as fast, and works also where
GDAL is too old to take geolocation arrays for a target, as 3.3 is.
"""

from __future__ import annotations

import os
import uuid
from collections import deque
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from typing import Callable, NamedTuple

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
        # How far a kernel reaches from a cell's position. GDAL's widest has a radius of two.
        self._reach = np.ones(2) if kernel is NEAREST else 2 * np.maximum(ratio, 1) + 2
        self._has_met_input = False
        self._cell_bytes = raster.planes * raster.dtype.itemsize
        # A small result starts with a finer lattice, lest the whole map fall between its nodes.
        self._step = min(_FIRST_STEP, 1 << (min(frame.columns, frame.rows) // 32).bit_length())

    def run(self, writer: GeoTiffWriter) -> bool:
        """Returns whether any cell lies on the input."""
        tiles, workers = self._tiles(), min(os.cpu_count() or 1, _MOST_WORKERS)
        # Only GDAL's warper runs on other threads. A tile is written when its turn in here comes.
        waiting: deque[Callable[[], object]] = deque()

        def later(action: Callable[[], object]) -> None:
            waiting.append(action)
            while len(waiting) > 3 * workers:
                waiting.popleft()()

        with ThreadPoolExecutor(workers) as pool:
            for done, (columns, rows) in enumerate(tiles):
                self._log.check_canceled()
                self._log.progress(done / len(tiles))
                cells = self._raster.blank(len(rows), len(columns))
                found = lattice.sample(self._position, columns, rows, self._step, self._tolerance)
                for task in self._fill(cells, *found):
                    later(pool.submit(task).result)
                later(partial(writer.write, columns.start, rows.start, cells))
            while waiting:
                waiting.popleft()()
        return self._has_met_input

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

    def _fill(self, cells: Cells, nodes: Array, step: int) -> Iterator[Callable[[], None]]:
        """Fills some of a tile's cells, and gives tasks that fill the others."""
        low, high = np.fmin.reduce(nodes, (1, 2)), np.fmax.reduce(nodes, (1, 2))
        if not ((high >= 0) & (low < (self._raster.width, self._raster.height))).all():
            return
        start, end = self._bounds(low - self._reach, high + self._reach, self._mapping.period)
        is_smooth = step > 1 and not np.isnan(nodes).any() and self._is_small(start, end)
        if (
            self._kernel is not NEAREST
            and is_smooth
            and self._is_inside(nodes[:, 1:-2, 1:-2]).any()
        ):
            self._has_met_input, window = True, self._window(start, end, self._mapping.period)
            yield partial(self._warp_tile, window, start, nodes, step, cells)
        else:
            yield from self._fill_by_cells(cells, _at_each(cells, nodes, step))

    def _fill_by_cells(self, cells: Cells, nodes: Array) -> Iterator[Callable[[], None]]:
        position = np.ascontiguousarray(nodes[:, 1:-1, 1:-1])
        inside, position = self._is_inside(position), position.reshape(2, -1)
        self._has_met_input |= bool(inside.any())
        nearest = inside if self._kernel is NEAREST else np.zeros_like(inside)
        strides = None
        if self._kernel.covers:
            # Corners are interpolated between cells. Across a tear, that would span the input.
            strides, torn = lattice.strides(nodes, self._mapping.period)
            nearest = inside & lattice.grown(torn)
            nodes[:, 1:-1, 1:-1][:, torn] = np.nan
            strides = strides.reshape(2, -1)
        for index, own, corner, window in self._pieces(position, np.flatnonzero(nearest), None):
            column, row = own.astype(np.intp)
            source = (row - corner[1]) * window.shape[2] + (column - corner[0])
            for plane, values in zip(cells, window):
                plane.ravel()[index] = values.take(source)
        others = np.flatnonzero(inside & ~nearest)
        for index, _, corner, window in self._pieces(position, others, strides):
            yield partial(self._warp_piece, window, corner, nodes, index, cells)

    def _pieces(
        self, position: Array, index: Indices, strides: Array | None
    ) -> Iterator[tuple[Indices, Array, Indices, Cells]]:
        """Some of the cells at a time, their positions, and a corner and window of the input."""
        if not len(index):
            return
        self._log.check_canceled()
        period = self._mapping.period
        own = position if len(index) == position.shape[1] else position.take(index, axis=1)
        low, high = own.min(axis=1), own.max(axis=1)
        margin = self._reach + (0 if strides is None else strides.take(index, axis=1).max(axis=1))
        span, (start, end) = high - low, self._bounds(low - margin, high + margin, period)
        # Within half a turn, it is plain on which side of the window a neighbour lies.
        is_too_wide = period and span[0] > period / 2
        if is_too_wide or (not self._is_small(start, end) and (span > margin).any()):
            axis = 0 if is_too_wide else int(np.argmax(span / margin))
            first = own[axis] < (low[axis] + high[axis]) / 2
            yield from self._pieces(position, index[first], strides)
            yield from self._pieces(position, index[~first], strides)
        else:
            yield index, own, start, self._window(start, end, period)

    def _bounds(self, low: Array, high: Array, period: int) -> tuple[Indices, Indices]:
        """Whole columns and rows around some positions, as far as the input has them."""
        least, most = np.array([0.0, 0]), np.array([self._raster.width, self._raster.height], float)
        if period:
            least[0], most[0] = -np.inf, np.inf
        start, end = np.clip([np.floor(low), np.ceil(high)], least, most).astype(np.intp)
        return start, end

    def _is_small(self, start: Indices, end: Indices) -> bool:
        return bool(np.prod(end - start, dtype=float) * self._cell_bytes <= _WINDOW_BYTES)

    def _window(self, start: Indices, end: Indices, period: int) -> Cells:
        """With a `period`, it goes on round the earth."""
        left, top, right, bottom = map(int, (*start, *end))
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

    def _warp_tile(
        self, window: Cells, corner: Indices, nodes: Array, step: int, cells: Cells
    ) -> None:
        self._warp(window, nodes - corner[:, None, None], step, cells)
        if self._kernel.covers and not self._is_inside(nodes).all():
            # GDAL also covers a cell whose centre is off the input.
            outside = ~self._is_inside(_at_each(cells, nodes, step)[:, 1:-1, 1:-1])
            np.copyto(cells, self._raster.blank(1, 1), where=outside)

    def _warp_piece(
        self, window: Cells, corner: Indices, nodes: Array, index: Indices, cells: Cells
    ) -> None:
        row, column = np.divmod(index, cells.shape[2])
        top, left, bottom, right = row[0], column.min(), row[-1] + 1, column.max() + 1
        own = np.zeros((bottom - top + 2, right - left + 2), bool)
        own[row - top + 1, column - left + 1] = True
        # GDAL looks along its target's border to see whether the window is needed at all. So the
        # positions get a gap around them, and then a border that lies in the window.
        framed = np.full((2, len(own) + 6, own.shape[1] + 6), 0.5)
        framed[:, 0, 0], framed[:, 2:-2, 2:-2] = 0, _NOWHERE
        near = nodes[:, top : bottom + 2, left : right + 2] - corner[:, None, None]
        near[0] = lattice.unwrapped(near[0], window.shape[2] / 2, self._mapping.period)
        needed = lattice.grown(own) & ~np.isnan(near[0]) if self._kernel.covers else own
        np.copyto(framed[:, 3:-3, 3:-3], near, where=needed)
        result = self._raster.blank(framed.shape[1] - 2, framed.shape[2] - 2)
        self._warp(window, framed, 1, result)
        np.copyto(cells[:, top:bottom, left:right], result[:, 3:-3, 3:-3], where=own[1:-1, 1:-1])

    def _warp(self, window: Cells, nodes: Array, step: int, cells: Cells) -> None:
        """Fills blank cells, by a lattice of their positions in the window."""
        raster, no_data, table = self._raster, self._raster.no_data, None
        values = slice(len(raster.bands) - raster.has_alpha)
        if self._kernel.name == "mode" and raster.needs_double(window):
            # GDAL 3.10 finds the mode in 32-bit floats. So it gets each value's rank instead.
            table = np.unique(np.append(window[values], cells[0, 0, 0]))
            no_data = None if no_data is None else int(table.searchsorted(cells[0, 0, 0]))
            for each in (window, cells):
                each[values] = table.searchsorted(each[values])
        path, data = f"/vsimem/widestrip-{uuid.uuid4().hex}.tif", None
        where = {"X_DATASET": path, "X_BAND": 1, "Y_DATASET": path, "Y_BAND": 2}
        where.update(PIXEL_OFFSET=0.5 - step, LINE_OFFSET=0.5 - step)
        where.update(PIXEL_STEP=step, LINE_STEP=step)
        with quiet_gdal() as errors:
            size = nodes.shape[:0:-1]
            arrays = gdal.GetDriverByName("GTiff").Create(
                path, *size, 2, gdal.GDT_Float64, ["INTERLEAVE=BAND"]
            )
            arrays.GetRasterBand(1).SetNoDataValue(_NOWHERE)
            arrays.WriteRaster(0, 0, *size, nodes.tobytes())
            del arrays
            source, target = (_in_memory(raster, each, no_data) for each in (window, cells))
            target.SetMetadata({key: str(value) for key, value in where.items()}, "GEOLOCATION")
            if gdal.Warp(target, source, options=self._options(max(window.shape))):
                data = target.ReadRaster()
        gdal.Unlink(path)
        if data is None:
            text = tr(
                "GDAL {version} could not resample the raster: {cause}. Set $RESAMPLING to the "
                "nearest cell, or update QGIS."
            )
            cause = root_cause("".join(errors[:1]))
            raise QgsProcessingException(text.format(version=gdal.__version__, cause=cause))
        cells[:] = np.frombuffer(data, cells.dtype).reshape(cells.shape)
        if table is not None:
            cells[values] = table[cells[values].astype(np.intp)]

    def _options(self, window_size: int) -> list[str]:
        """As for gdalwarp, which is to take the whole window at once."""
        raster, (across, down) = self._raster, np.minimum(1 / self._ratio, 1)
        options = (
            f"-r {self._kernel.name} -et 0 -wm 4000 "
            f"-wo XSCALE={across} -wo YSCALE={down} -wo SOURCE_EXTRA={window_size} "
            "-wo SRC_FILL_RATIO_HEURISTICS=NO -wo UNIFIED_SRC_NODATA=NO "
            "-to SRC_METHOD=NO_GEOTRANSFORM -to DST_METHOD=GEOLOC_ARRAY "
            # GDAL prepares the way back too, which we do not need. This makes that brief.
            "-to GEOLOC_BACKMAP_OVERSAMPLE_FACTOR=0.1"
        )
        if raster.has_alpha or raster.needs_mask:
            options += " -srcalpha -dstalpha"
        if raster.needs_mask:
            options += f" -wo SRC_ALPHA_MAX={VISIBLE} -wo DST_ALPHA_MAX={VISIBLE}"
        return options.split()


def _at_each(cells: Cells, nodes: Array, step: int) -> Array:
    return lattice.interpolated(nodes, step, cells.shape[2], cells.shape[1])


def _in_memory(raster: RasterReader, cells: Cells, no_data: float | None) -> gdal.Dataset:
    planes, rows, columns = cells.shape
    dataset = gdal.GetDriverByName("MEM").Create("", columns, rows, planes, raster.type)
    dataset.WriteRaster(0, 0, columns, rows, cells.tobytes())
    if no_data is not None:
        for number in range(1, planes + 1 - raster.has_alpha):
            dataset.GetRasterBand(number).SetNoDataValue(no_data)
    return dataset
