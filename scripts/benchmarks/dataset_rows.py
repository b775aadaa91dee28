"""`projectdataset` beside ogr2ogr, on 50 tables in three zones with a million features."""

from __future__ import annotations

import multiprocessing
import tempfile
from collections.abc import Iterator
from functools import partial
from pathlib import Path

from figures import maps
from osgeo import gdal, osr

from .sample_layers import write_sample
from .timing import Row, peak_megabytes, race

TABLES, FEATURES = 50, 20_000
# The geometry of each third of the tables, and its vertices.
KINDS = ("Point", 1), ("LineString", 12), ("Polygon", 12)


def write_dataset(folder: Path) -> Path:
    path = folder / "zones.gpkg"
    samples = [
        write_sample(folder / f"{kind}.gpkg", kind, FEATURES, size, ((7.5, 49), (10.5, 53)))
        for kind, size in KINDS
    ]
    for number in range(TABLES):
        options = ["-t_srs", f"EPSG:{31466 + number // 3 % 3}", "-nln", f"table{number}"]
        source = str(samples[number % 3])
        gdal.VectorTranslate(str(path), source, options=options + ["-update"] * (number > 0))
    return path


def ours(source: Path, target: str) -> None:
    import processing

    (output := source.with_name("ours.gpkg")).unlink(missing_ok=True)
    parameters = {"INPUT": [str(source)], "STRIP": target, "OUTPUT": str(output)}
    processing.run("widestrip:projectdataset", parameters)


def theirs(source: Path, target: str) -> None:
    (output := source.with_name("theirs.gpkg")).unlink(missing_ok=True)
    gdal.VectorTranslate(str(output), str(source), options=["-t_srs", target])


def memory_alone(source: Path) -> float:
    """Of a new process, QGIS itself included."""
    maps.start_qgis()
    ours(source, "EPSG:25832")
    return peak_megabytes()


def rows(rounds: int) -> Iterator[Row]:
    maps.start_qgis()
    zone = osr.SpatialReference()
    zone.ImportFromEPSG(31467)
    strip = zone.CloneGeogCS()
    strip.SetTM(0, 10.5, 1, 0, 0)
    with tempfile.TemporaryDirectory() as folder:
        source = write_dataset(Path(folder))
        for work, target in (("Into a strip", strip.ExportToWkt()), ("To ETRS89", "EPSG:25832")):
            times = race(
                partial(ours, source, target), partial(theirs, source, target), rounds, True
            )
            yield Row(work, "ogr2ogr", *times, TABLES * FEATURES, "feature", floor=1)
        with multiprocessing.get_context("spawn").Pool(1) as pool:
            print(f"\nPeak memory: {pool.apply(memory_alone, [source]):.0f} MB")
