"""`projectraster` beside gdalwarp, with the same grid, kernel, compression and overviews."""

from __future__ import annotations

import multiprocessing
import tempfile
import time
from collections.abc import Iterator
from functools import partial
from pathlib import Path

import numpy as np
from figures import maps
from osgeo import gdal

from .timing import Row, peak_megabytes, race

KERNELS = "near", "bilinear", "cubic", "average"
# West, north, the size of a cell, columns and rows.
EUROPE, WORLD = (-10, 70, 0.01, 5000, 3500), (-180, 90, 0.05, 7200, 3600)
HUGE = -180, 90, 0.009, 40_000, 20_000


def write_terrain(path: Path, west: float, north: float, cell: float, *size: int) -> Path:
    """Waves with some noise, as 16-bit heights, in compressed strips."""
    file = gdal.GetDriverByName("GTiff").Create(
        str(path), *size, 1, gdal.GDT_Int16, ["COMPRESS=DEFLATE", "ZLEVEL=1", "BIGTIFF=YES"]
    )
    file.SetGeoTransform((west, cell, 0, north, 0, -cell))
    file.SetProjection("EPSG:4326")
    file.GetRasterBand(1).SetNoDataValue(-32768)
    columns, rows = size
    noise = np.random.default_rng(0).integers(0, 8, (100, columns))
    for top in range(0, rows, 100):
        waves = np.outer(np.sin(np.arange(top, top + 100) / 90), np.sin(np.arange(columns) / 130))
        file.WriteRaster(0, top, columns, 100, (900 * waves + noise).astype("i2").tobytes())
    return path


def ours(source: Path, kernel: int, cell: float | None = None) -> None:
    import processing

    given = {"CENTRAL_MERIDIAN": 15, "RESAMPLING": kernel, "RESOLUTION": cell}
    output = source.with_name("ours.tif")
    output.unlink(missing_ok=True)
    processing.run(
        "widestrip:projectraster", {"INPUT": str(source), "OUTPUT": str(output), **given}
    )


def theirs(source: Path, kernel: int, threads: bool) -> None:
    """Without `threads`, it is what "Warp (reproject)" runs, and has no overviews."""
    like, output = gdal.Open(str(source.with_name("ours.tif"))), source.with_name("theirs.tif")
    left, cell, _, top, _, _ = like.GetGeoTransform()
    output.unlink(missing_ok=True)
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    result = gdal.Warp(
        str(output),
        str(source),
        dstSRS=like.GetProjection(),
        outputBounds=(left, top - cell * like.RasterYSize, left + cell * like.RasterXSize, top),
        width=like.RasterXSize,
        height=like.RasterYSize,
        resampleAlg=KERNELS[kernel],
        multithread=threads,
        warpOptions=["NUM_THREADS=ALL_CPUS"] * threads,
        creationOptions=["TILED=YES", "COMPRESS=DEFLATE", "PREDICTOR=2"]
        + ["NUM_THREADS=ALL_CPUS"] * threads,
    )
    if threads:
        factors = [2 << n for n in range(like.GetRasterBand(1).GetOverviewCount())]
        gdal.SetConfigOption("GDAL_NUM_THREADS", "ALL_CPUS")
        result.BuildOverviews("AVERAGE" if kernel else "NEAREST", factors)
        gdal.SetConfigOption("GDAL_NUM_THREADS", None)
    del result
    gdal.PopErrorHandler()


def alone(source: Path, kernel: int) -> str:
    """The time and the peak memory of a new process, QGIS itself included."""
    maps.start_qgis()
    start = time.perf_counter()
    ours(source, kernel)
    seconds, result = time.perf_counter() - start, gdal.Open(str(source.with_name("ours.tif")))
    size = f"{result.RasterXSize:,} × {result.RasterYSize:,}"
    return f"{KERNELS[kernel]}: {size} cells in {seconds:.0f} s, {peak_megabytes():.0f} MB"


def rows(rounds: int) -> Iterator[Row]:
    maps.start_qgis()
    with tempfile.TemporaryDirectory() as folder:
        for name, grid, cell, floor in (("Europe", EUROPE, None, 1), ("World", WORLD, 8000, 0.5)):
            source = write_terrain(Path(folder, "in.tif"), *grid)
            for kernel, threads in np.ndindex(len(KERNELS), 2):
                runs = partial(ours, source, kernel, cell), partial(theirs, source, kernel, threads)
                peer = "gdalwarp on all cores, gdaladdo" if threads else "gdalwarp"
                yield Row(
                    f"{name}, {KERNELS[kernel]}",
                    peer,
                    *race(*runs, rounds, True),
                    floor=None if threads else floor,
                )
        print("\nThe world in 40,000 × 20,000 cells")
        source = write_terrain(Path(folder, "in.tif"), *HUGE)
        with multiprocessing.get_context("spawn").Pool(1) as pool:
            print(pool.apply(alone, [source, 1]))
