"""`convertfields` beside "Create points layer from table" followed by "Reproject layer"."""

from __future__ import annotations

import tempfile
from collections.abc import Iterator
from functools import partial
from pathlib import Path

import numpy as np
from figures import maps

from .layer_rows import STRIP
from .timing import Row, race

COUNT = 1_000_000
COLUMNS = {"EAST_FIELD": "lon", "NORTH_FIELD": "lat", "SOURCE_CRS": "EPSG:4326", "STRIP": STRIP}


def write_list(path: Path, count: int) -> Path:
    chance = np.random.default_rng(1)
    with path.open("w") as file:
        file.write("name,lon,lat,height,code\n")
        for row in range(count):
            lon, lat, height = chance.uniform((12, 47, 0), (18, 55, 900)).tolist()
            file.write(f"P{row},{lon:.8f},{lat:.8f},{height:.3f},fence\n")
    return path


def with_qgis(source: Path, output: str) -> None:
    """The points in between stay in memory, which is QGIS's default and its fastest way."""
    import processing

    fields = {"XFIELD": "lon", "YFIELD": "lat", "TARGET_CRS": "EPSG:4326", "OUTPUT": "memory:"}
    points = processing.run("native:createpointslayerfromtable", {"INPUT": str(source), **fields})
    target = {"TARGET_CRS": STRIP, "OUTPUT": output}
    processing.run("native:reprojectlayer", {"INPUT": points["OUTPUT"], **target})
    Path(output).unlink(missing_ok=True)


def with_wide_strip(source: Path, output: str) -> None:
    import processing

    processing.run("widestrip:convertfields", {"INPUT": str(source), "OUTPUT": output, **COLUMNS})
    Path(output).unlink(missing_ok=True)


def rows(rounds: int) -> Iterator[Row]:
    maps.start_qgis()
    with tempfile.TemporaryDirectory() as folder:
        source = write_list(Path(folder) / "list.csv", COUNT)
        for name, output in (("memory", "memory:"), ("GeoPackage", f"{folder}/output.gpkg")):
            ours, theirs = (partial(way, source, output) for way in (with_wide_strip, with_qgis))
            times = race(ours, theirs, rounds, whole_runs=True)
            work = f"`convertfields`, {COUNT:,} rows of CSV to {name}"
            yield Row(work, "Create points, Reproject layer", *times, COUNT, "row", 1.0)
